"""Say which columns each phrase of a header stands for."""

from dataclasses import replace
from itertools import pairwise

from optaudit.inputs.readers.formats.pdf.columns import nearest_column, split_at_columns
from optaudit.inputs.readers.formats.pdf.geometry import Rect, around
from optaudit.inputs.readers.formats.pdf.phrases import Phrase, joined
from optaudit.inputs.readers.formats.pdf.regions import Line

HeaderRow = dict[int, Phrase]  # a phrase over several columns stands in each
UNPLACED = "it is not clear which columns this heading stands over"


def set_header(
    lines: list[Line], columns: list[Rect], first_value: int, rules: list[Rect]
) -> list[HeaderRow]:
    """The lines are set from the lowest up, since the lower ones show where the groups of columns are."""
    rows: list[HeaderRow] = []
    corner: HeaderRow = {}
    spanned = False
    values = range(first_value, len(columns))
    for line in reversed(lines):
        over = [
            it
            for it in line
            if nearest_column(columns, it) >= first_value or _leans(it, columns, first_value)
        ]
        for phrase in (it for it in line if it not in over):
            for part in split_at_columns(phrase, columns):
                _stack(corner, nearest_column(columns, part), part)
        if not over:
            continue
        groups = _underlined(over, columns, rules) or (rows and _repeating(over, rows[0], columns, values))
        row = groups or _one_by_one(over, columns, values, rows[0] if rows else None)
        spans = len(set(row.values())) < len(row)
        if rows and not spans and not spanned and _is_wrapped(row, rows[0], len(values)):
            for column, phrase in row.items():
                _stack(rows[0], column, phrase)
        else:
            rows.insert(0, row)
            spanned = spans
    if rows:
        rows[0] = corner | rows[0]
    return rows


def _leans(phrase: Phrase, columns: list[Rect], first_value: int) -> bool:
    return (
        0 < first_value < len(columns)
        and phrase.left > columns[first_value - 1].right
        and (phrase.overlap(columns[first_value]) > 0)
    )


def _stack(row: HeaderRow, column: int, phrase: Phrase) -> None:
    parts = [phrase, row[column]] if column in row else [phrase]
    row[column] = joined(sorted(parts, key=lambda it: (round(it.baseline / it.size), it.left)))


def _is_wrapped(upper: HeaderRow, lower: HeaderRow, width: int) -> bool:
    """Whether two lines are one row of cells, some of which take both."""
    gap = min(it.baseline for it in lower.values()) - max(it.baseline for it in upper.values())
    size = next(iter(lower.values())).size
    citations = all(phrase.text[0] in "[(" for phrase in lower.values())
    return gap < 1.45 * size and (len(upper) < width or len(lower) < width or citations)


def _underlined(phrases: Line, columns: list[Rect], rules: list[Rect]) -> HeaderRow | None:
    """A short rule under a phrase marks its columns."""
    row: HeaderRow = {}
    marked = False
    for phrase in phrases:
        under = [
            rule
            for rule in rules
            if 0 < rule.middle - phrase.baseline < 1.3 * phrase.size
            and [other for other in phrases if rule.covers(other.centre)] == [phrase]
            and not rule.covers(columns[0].centre)
        ]
        spanned = [at for at, column in enumerate(columns) if under and under[0].covers(column.centre)]
        marked = marked or len(spanned) > 1
        for column in spanned or [nearest_column(columns, phrase)]:
            if row.setdefault(column, phrase) is not phrase:
                return None
    return row if marked else None


def _repeating(phrases: Line, lower: HeaderRow, columns: list[Rect], values: range) -> HeaderRow | None:
    """Over `Mean Std Mean Std`, a name holds until the labels under it start again."""
    groups: list[list[int]] = []
    seen: set[str] = set()
    for column in (column for column in values if column in lower):
        label = lower[column].text.lower().rstrip(".")
        again = label in seen and lower[column] is not lower.get(column - 1)
        if not groups or again:
            groups.append([])
            seen = set()
        groups[-1].append(column)
        seen.add(label)
    if len(groups) < 2 or len(groups) == len(values):
        return None
    extents = [around(columns[column] for column in group) for group in groups]
    row: HeaderRow = {}
    owners: dict[int, Phrase] = {}
    for phrase in phrases:
        own = nearest_column(columns, phrase)
        if own not in lower and columns[own].overlap(phrase) > 0:
            row[own] = phrase
        elif owners.setdefault(nearest_column(extents, phrase), phrase) is not phrase:
            return None
    if len(owners) < len(groups):
        return None
    return row | {column: phrase for index, phrase in owners.items() for column in groups[index]}


def _one_by_one(phrases: Line, columns: list[Rect], values: range, lower: HeaderRow | None) -> HeaderRow:
    parts = phrases
    if len(phrases) < len(values):
        split = [part for phrase in phrases for part in split_at_columns(phrase, columns)]
        parts = split if len(split) == len(values) or not lower else phrases
    if len(parts) == len(values) and all(
        part.overlap(columns[at]) > -2 * part.size for at, part in zip(values, parts, strict=True)
    ):
        return dict(zip(values, parts, strict=True))
    row: HeaderRow = {}
    for part in parts:
        for column in _columns_under(part, parts, columns, values, lower):
            if column in row:
                row[column] = replace(joined([row[column], part]), doubt=UNPLACED)
            else:
                row[column] = part
    return row


def _columns_under(
    phrase: Phrase, line: Line, columns: list[Rect], values: range, lower: HeaderRow | None
) -> list[int]:
    """Its own column, or the widest run of columns that it is centred over."""
    own = nearest_column(columns, phrase)
    met = [at for at in values if columns[at].overlap(phrase) > 0.5 * phrase.size]
    if len(met) == 1 and (not lower or own not in lower or abs(lower[own].centre - phrase.centre) < 1):
        return met
    if len(met) == 1 and lower and abs(lower[own].left - phrase.left) < 1:
        return met
    bounds = [-1e9, *((a.right + b.left) / 2 for a, b in pairwise(line)), 1e9]
    at = line.index(phrase)
    free = [
        it for it in values if bounds[at] < columns[it].centre < bounds[at + 1] and (not lower or it in lower)
    ]
    runs = [free[start:end] for start in range(len(free)) for end in range(start + 1, len(free) + 1)]
    centred = [
        run
        for run in runs
        if abs((columns[run[0]].left + columns[run[-1]].right) / 2 - phrase.centre) < 1.2 * phrase.size
    ]
    return max(centred, key=len) if centred and (lower or len(met) != 1) else met or [own]
