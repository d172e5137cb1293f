"""Set the phrases of a region in rows and columns."""

import re
from dataclasses import dataclass, field
from itertools import pairwise
from statistics import mode

from optaudit.inputs.labels import dimension_in, function_number, heading_role, read_label, statistic_named
from optaudit.inputs.notation import parse
from optaudit.inputs.readers.formats.pdf.geometry import Rect, around
from optaudit.inputs.readers.formats.pdf.phrases import Phrase, joined
from optaudit.inputs.readers.formats.pdf.regions import Line, has_numbers

GROUP_TITLE = re.compile(
    r"(?i)(?:\S+ ){0,3}(?:\w+-?modal|hybrid|composit\w+|basic)(?: \w+)?(?: functions)?:?"
)
_TITLE_WORD = re.compile(r"^(?![a-z]+$).*[^\W\d]{2}|[fFD] ?[=\d]")  # and not the end of a cell above
RUNS_ON = "a mere space parts it from the next number, so the two may be one"
ASTRIDE = "it does not stand in one column"


@dataclass(eq=False)
class TypesetRow:
    cells: dict[int, Phrase]  # by column
    page: int
    turn: int
    middle: float
    is_title: bool = False  # of the rows under it, such as "Unimodal functions"
    doubts: dict[int, str] = field(default_factory=dict)


@dataclass(eq=False)
class HeadedLines:
    """One header with the lines under it. A wide table is printed as several, one under another."""

    header: list[Line]
    body: list[Line]


def split_panels(lines: list[Line]) -> list[HeadedLines]:
    panels = [HeadedLines([], [])]
    waiting: list[Line] = []
    for line in lines:
        panel = panels[-1]
        if not has_numbers(line) or (not panel.body and _is_numeric_header(line, lines)):
            waiting.append(line)
            continue
        start = next((at for at, words in enumerate(waiting) if _is_header(words, line)), None)
        if not panel.body:
            panel.header = waiting
        elif start is None:
            panel.body += waiting
        else:
            panel.body += waiting[:start]
            panels.append(HeadedLines(waiting[start:], []))
        panels[-1].body.append(line)
        waiting = []
    panels[-1].body += waiting
    return [panel for panel in panels if panel.body]


def _is_numeric_header(line: Line, lines: list[Line]) -> bool:
    """Such as `Dim 10 30 50`, or names with a digit in front."""
    numbers = [phrase for phrase in line if phrase.has_digits]
    words = [phrase for phrase in line if not phrase.is_number]
    if not any("." in phrase.text for other in lines for phrase in other if phrase.has_digits):
        return False
    whole = not any("." in phrase.text or phrase.text == "0" for phrase in numbers)
    rising = len(numbers) > 1 and all(a.text.zfill(9) < b.text.zfill(9) for a, b in pairwise(numbers))
    named = all(heading_role(phrase.text) for phrase in words) and (bool(words) or rising)
    return whole and (named or len(words) > max(2 * len(numbers), 3)) and line is not lines[-1]


def _is_header(words: Line, row: Line) -> bool:
    numbers = [phrase for phrase in row[1:] if phrase.has_digits]
    if not numbers:
        return False
    over = [
        it
        for it in words
        if it.right > numbers[0].left and any(map(str.isalpha, it.text)) and not it.is_number
    ]
    labelled = words[0] not in over and not heading_role(words[0].text)
    # `Winner GWO GWO PSO` and `Best NA NA` are rows, though they hold no number.
    return (
        len(over) > 1
        and len(numbers) > 1
        and not (labelled and len({it.text for it in over}) < len(over) - 1)
    )


def find_columns(body: list[Line]) -> list[Rect]:
    """Rows of the usual length lay the columns down. A phrase across two of them changes neither."""
    columns: list[Rect] = []
    rows = sorted(filter(has_numbers, body), key=len, reverse=True)
    usual = mode(map(len, rows))
    rows.sort(key=lambda row: len(row) != usual)
    for phrase in (phrase for row in rows for phrase in row):
        _widen(columns, phrase)
    values = min(phrase.left for row in rows for phrase in row[1:] if phrase.has_digits) if rows else 0
    floating = [phrase for line in body if not has_numbers(line) for phrase in line if phrase.right < values]
    for phrase in sorted(floating, key=lambda phrase: phrase.width):
        _widen(columns, phrase)
    return _without_splits(sorted(columns, key=lambda column: column.left), rows)


def _widen(columns: list[Rect], phrase: Phrase) -> None:
    met = [column for column in columns if column.overlap(phrase) > 0]
    if not met:
        columns.append(around([phrase]))
    elif len(met) == 1:
        met[0].left, met[0].right = min(met[0].left, phrase.left), max(met[0].right, phrase.right)


def _without_splits(columns: list[Rect], rows: list[Line]) -> list[Rect]:
    """Numbers that are set now left and now right in their cells make two columns that share no row.

    So does a stray space in a long number.
    """
    merged: list[Rect] = []
    used: set[int] = set()
    for column in columns:
        own = [(at, it) for at, row in enumerate(rows) for it in row if column.covers(it.centre)]
        numeric = bool(own) and all(phrase.is_number for _, phrase in own)
        places = {at for at, _ in own}
        ends = len(own) * 3 < len(rows) and all(_ends_number(it, rows[at]) for at, it in own)
        if (
            numeric
            and used
            and (ends or not used & places)
            and column.left - merged[-1].right < own[0][1].size
        ):
            merged[-1] = around([merged[-1], column])
            used |= places
        else:
            merged.append(column)
            used = places if numeric else set()
    return merged


def _ends_number(phrase: Phrase, row: Line) -> bool:
    """Whether a mere space parts it from the number before."""
    return any(before.has_digits and 0 < phrase.left - before.right < 0.4 * phrase.size for before in row)


def nearest_column(columns: list[Rect], phrase: Rect) -> int:
    return max(range(len(columns)), key=lambda index: columns[index].overlap(phrase))


def split_at_columns(phrase: Phrase, columns: list[Rect]) -> list[Phrase]:
    """In a tight table, a space may be all that parts two cells."""
    groups: dict[int, list[Phrase]] = {}
    for word in phrase.words:
        if sum(column.overlap(word) > 0.3 * word.size for column in columns) > 1:
            return [phrase]
        groups.setdefault(nearest_column(columns, word), []).append(word)
    return [joined(words) for words in groups.values()] if len(groups) > 1 else [phrase]


def set_rows(body: list[Line], columns: list[Rect], page: int, turn: int) -> list[TypesetRow]:
    """A line without numbers is a title, a row of words, or text that belongs to the nearest row."""
    rows: list[TypesetRow] = []
    loose: list[Phrase] = []
    full = [line for line in body if has_numbers(line)]
    first_value = min((it.left for line in full for it in line[1:] if it.has_digits), default=0.0)
    for line in body:
        first = line[0]
        clear = all(abs(other[0].baseline - first.baseline) > 0.9 * first.size for other in full)
        if has_numbers(line) or (clear and _has_entries(line, first_value) and _fits(line, columns)):
            rows.append(TypesetRow({}, page, turn, first.middle))
            for phrase in line:
                _place(rows[-1], phrase, columns)
            _doubt_halves(rows[-1])
        elif (
            clear
            and len(line) == 1
            and (_is_title(first, columns, first_value, not rows) or _heads_rows(first, full))
        ):
            rows.append(TypesetRow({0: first}, page, turn, first.middle, is_title=True))
        else:
            loose += line
    numbers = [row for row in rows if not row.is_title]
    for phrase in loose:
        _place(_row_of(phrase, numbers, nearest_column(columns, phrase)), phrase, columns)
    return rows


def _doubt_halves(row: TypesetRow) -> None:
    pairs = list(pairwise(sorted((at, it) for at, it in row.cells.items() if it.has_digits)))
    widest = max((right.left - left.right for (_, left), (_, right) in pairs), default=0.0)
    for (first, left), (second, right) in pairs:
        gap = right.left - left.right
        one = "." in left.text and parse(left.text + right.text).form == "number"
        if one and gap < min(0.4 * left.size, widest / 2):
            row.doubts[first] = row.doubts[second] = RUNS_ON


def _has_entries(line: Line, first_value: float) -> bool:
    """Words in several columns of values, or a label with a range, as in `Constant [0, 2]`."""
    entries = [phrase for phrase in line if phrase.right > first_value]
    return len(entries) > 1 or (len(line) > len(entries) == 1 and entries[0].text[0] == "[")


def _fits(line: Line, columns: list[Rect]) -> bool:
    return len({nearest_column(columns, phrase) for phrase in line}) == len(line)


def _is_title(phrase: Phrase, columns: list[Rect], first_value: float, is_first: bool) -> bool:
    if phrase.is_number or ("=" in phrase.text and len(phrase.text) > 25):
        return False
    worded = _TITLE_WORD.search(phrase.text) is not None
    return (phrase.right > first_value and worded) or (
        is_first and function_number(phrase.text) is None and len(columns) < 2
    )


def _heads_rows(phrase: Phrase, full: list[Line]) -> bool:
    """`F1` or `D = 30` on a line of its own, over the labels of the rows that follow."""
    label = next((line[0] for line in full if line[0].baseline > phrase.baseline), None)
    if not label or label.is_number or label.overlap(phrase) < -0.5 * phrase.size:
        return False
    if function_number(phrase.text) is not None:
        return function_number(label.text) is None
    over_statistics = statistic_named(label.text) is not None and phrase.text[0].isupper()
    is_statistic = bool(read_label(phrase.text).statistics)
    return bool(dimension_in(phrase.text) or GROUP_TITLE.fullmatch(phrase.text)) or (
        over_statistics and not is_statistic
    )


def _row_of(phrase: Phrase, rows: list[TypesetRow], column: int) -> TypesetRow:
    """Text between two rows goes to the nearer. A full line down, it continues the cell above."""
    above = [row for row in rows if row.middle < phrase.middle]
    nearest = min(rows, key=lambda row: abs(row.middle - phrase.middle) - 0.1 * (row.middle < phrase.middle))
    if above and (cell := above[-1].cells.get(column)) and phrase.top - cell.bottom < 0.4 * phrase.size:
        hanging = abs(cell.top + cell.size / 2 - above[-1].middle) < 0.2 * cell.size
        if hanging and function_number(phrase.text) is None:
            return above[-1]
    return nearest


def _place(row: TypesetRow, phrase: Phrase, columns: list[Rect]) -> None:
    met = [index for index, column in enumerate(columns) if column.overlap(phrase) > 0]
    if len(met) > 1 and any(word.has_digits for word in phrase.words):
        parts = split_at_columns(phrase, columns)
        if len(parts) > 1 and all(part.has_digits for part in parts[1:]):
            for part in parts:
                _place(row, part, columns)
            return
    column = met[0] if met and not phrase.is_number else nearest_column(columns, phrase)
    if phrase.has_digits and sum(columns[index].overlap(phrase) > phrase.size for index in met) > 1:
        row.doubts[column] = ASTRIDE
    if earlier := row.cells.get(column):
        parts = sorted([earlier, phrase], key=lambda it: it.left)
        if abs(earlier.baseline - phrase.baseline) > 0.7 * phrase.size:
            parts.sort(key=lambda it: it.baseline)
        phrase = joined(parts)
    row.cells[column] = phrase
