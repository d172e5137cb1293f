"""Give each row the label of its group, which is printed once: at the group's top, or in its middle."""

import re
from itertools import pairwise

from optaudit.inputs.labels import function_number, read_label
from optaudit.inputs.readers.formats.pdf.columns import TypesetRow
from optaudit.inputs.readers.formats.pdf.phrases import Phrase, joined

_SUMMARY = re.compile(r"(?i)mean|ave(?:rage)?\.?|final|overall|total|sum")  # as in `Final | ranking`
UNGROUPED = "it is not clear which label this row belongs to"


def label_columns(rows: list[TypesetRow], width: int) -> list[int]:
    """Those that hold words, and leading ones with a whole number now and then, such as the dimension."""
    labels: list[int] = []
    for column in range(width):
        cells = [row.cells[column] for row in rows if column in row.cells and not row.is_title]
        words = [cell for cell in cells if not cell.is_number]
        leading = len(labels) == column
        worded = len(words) * 2 >= len(cells) and any(
            character.isalpha() for it in words for character in it.text
        )
        whole = all(cell.text.isdecimal() for cell in cells if cell.has_digits)
        named = sum(
            function_number(it.text) is not None or bool(read_label(it.text).statistics) for it in words
        )
        if (worded and (leading or named * 2 > len(cells))) or (
            leading and whole and (column == 0 or len(cells) * 2 <= len(rows))
        ):
            labels.append(column)
    return labels


def spread_labels(rows: list[TypesetRow], labels: list[int]) -> None:
    rows = [row for row in rows if not row.is_title]
    for column in reversed(labels):
        inner = column + 1 if column + 1 in labels else None
        # A row such as "Mean rank" has a label of its own, and no place in a group.
        members = [row for row in rows if not _stands_alone(row, column, inner)]
        if all(column in row.cells for row in members) or not any(column in row.cells for row in members):
            continue
        _join_lines(members, column)
        groups = (
            _from_the_top(members, column, inner) or _by_cycle(members, inner) or _centred(members, column)
        )
        for group in groups or [[row] for row in members]:
            _label(group, column)


def _join_lines(rows: list[TypesetRow], column: int) -> None:
    """A long label runs on beside the next rows."""
    for above, row in reversed(list(pairwise(rows))):
        upper, lower = above.cells.get(column), row.cells.get(column)
        if upper and lower and above.page == row.page and lower.top - upper.bottom < 0.4 * lower.size:
            label = read_label(lower.text)
            if (
                re.match("[a-z]{3}", lower.text)
                and not label.statistics
                and function_number(lower.text) is None
            ):
                above.cells[column] = joined([upper, row.cells.pop(column)])


def _stands_alone(row: TypesetRow, column: int, inner: int | None) -> bool:
    if column not in row.cells:
        return False
    text = row.cells[column].text
    if inner is None or inner not in row.cells:
        return read_label(text).no_result
    return _SUMMARY.fullmatch(text) is not None and read_label(row.cells[inner].text).no_result


def _name(row: TypesetRow, column: int | None) -> str:
    cell = row.cells.get(column) if column is not None else None
    return cell.text.lower().rstrip(".") if cell and any(map(str.isalnum, cell.text)) else ""


def _from_the_top(rows: list[TypesetRow], column: int, inner: int | None) -> list[list[TypesetRow]]:
    labelled = [row for row in rows if _name(row, column)]
    level = [
        row for row in labelled if abs(row.cells[column].top - row.middle) < 0.75 * row.cells[column].size
    ]
    level = [row for row in level if row.middle - row.cells[column].top > 0.25 * row.cells[column].size]
    starts = {_name(row, inner) for row in labelled}
    if not labelled or len(level) < 0.8 * len(labelled):
        return []
    if _by_cycle(rows, inner):
        # With a label on the first row, only wrapped names leave the cycle in doubt.
        tops = [row for row in labelled if _name(row, inner) == _name(labelled[0], inner)]
        wrapped = len(starts) > 1 and not all(function_number(row.cells[column].text) for row in labelled)
        continued = labelled[0] is not rows[0]
        if wrapped or (
            continued and (len(tops) < len(labelled) or not _starts_cycle(rows, labelled[0], inner))
        ):
            return []
    elif labelled[0] is not rows[0]:
        return []
    groups: list[list[TypesetRow]] = []
    for row in rows:
        if not groups or row in labelled:
            groups.append([])
        groups[-1].append(row)
    return groups


def _starts_cycle(rows: list[TypesetRow], first: TypesetRow, inner: int | None) -> bool:
    """Whether the rows above the first label end a group from another page: the last group is whole."""
    names = [_name(row, inner) for row in rows]
    start = rows.index(first)
    return names[-1] == names[start - 1]


def _by_cycle(rows: list[TypesetRow], inner: int | None) -> list[list[TypesetRow]]:
    """A group ends where the labels beside it, such as Mean and Std, start again."""
    groups: list[list[TypesetRow]] = []
    seen: set[str] = set()
    previous = None
    for row in rows:
        name = _name(row, inner)
        cell = row.cells.get(inner) if inner is not None else None
        if not groups or (name and name in seen and cell is not previous):
            groups.append([])
            seen = set()
        groups[-1].append(row)
        seen.add(name)
        previous = cell
    return groups if len(groups) > 1 else []


def _centred(rows: list[TypesetRow], column: int) -> list[list[TypesetRow]]:
    """A group reaches as far below its label as above. Nothing, unless that accounts for every row."""
    groups = []
    rest = rows
    for label in [row.cells[column] for row in rows if _name(row, column)]:
        page = [row for row in rest if row.page == rest[0].page]
        misses = [abs((page[0].middle + row.middle) / 2 - label.middle) for row in page]
        if not misses or min(misses) > 0.45 * label.size:
            return []
        count = misses.index(min(misses)) + 1
        groups.append(rest[:count])
        rest = rest[count:]
    return [] if rest else groups


def _label(group: list[TypesetRow], column: int) -> None:
    parts: dict[str, Phrase] = {}
    for row in group:
        if _name(row, column):
            parts.setdefault(row.cells[column].text, row.cells[column])
    numbers = {function_number(text) for text in parts} - {None}
    label = joined(list(parts.values())) if parts and len(numbers) < 2 else None
    for row in group:
        if label:
            row.cells[column] = label
        else:
            row.doubts[column] = UNGROUPED
