"""Put a number that a narrow column breaks over two lines together again."""

import re
from dataclasses import replace

from optaudit.inputs.labels import function_number, read_label
from optaudit.inputs.readers.formats.pdf.columns import TypesetRow
from optaudit.inputs.readers.formats.pdf.phrases import Phrase, joined

MAY_GO_ON = "it may be part of a number that is broken over two lines"
_SIGN = "[-−–+]"
_OPEN = re.compile(rf"{_SIGN}? ?[\d.,]+ ?(?:[eE] ?{_SIGN}?|×(?: ?10)?)|.*\d ?±")
_TAIL = re.compile(rf"(?:[eE] ?{_SIGN}? ?\d+|× ?10\^{_SIGN}?\d+)")
_EXPONENT_BEGUN = re.compile(rf".*\d ?[eE]{_SIGN}0")
_LONE_SIGN = re.compile("[-−–]")


def join_wrapped(rows: list[TypesetRow]) -> list[TypesetRow]:
    kept: list[TypesetRow] = []
    for row in rows:
        above = kept[-1] if kept and not (kept[-1].is_title or row.is_title) else None
        if above and _interlocks(above, row):
            above.cells |= row.cells
            above.doubts |= row.doubts
            above.middle = row.middle if _has_label(row) else above.middle
            continue
        if above:
            _pass_up(above, row)
        if row.cells:
            kept.append(row)
    return kept


def _has_label(row: TypesetRow) -> bool:
    """Whether it starts with one of its own, and not with the rest of the label above."""
    first = row.cells[min(row.cells)]
    label = read_label(first.text)
    known = label.statistics or label.no_result or label.dim or function_number(first.text) is not None
    goes_on = not known and re.match(r"[a-z]{3}|[(\[]", first.text) is not None
    return not (first.is_number or _TAIL.fullmatch(first.text) or goes_on)


def _interlocks(above: TypesetRow, row: TypesetRow) -> bool:
    """Cells of one line stand half a line lower than their neighbours of two."""
    size = next(iter(row.cells.values())).size
    return row.middle - above.middle < 0.8 * size and above.cells.keys().isdisjoint(row.cells)


def _pass_up(above: TypesetRow, row: TypesetRow) -> None:
    """Move the ends of numbers to the row above."""
    pairs = {
        column: (upper, lower)
        for column, lower in row.cells.items()
        if (upper := above.cells.get(column)) and lower.baseline - upper.baseline < 1.6 * upper.size
    }
    numbers = [column for column, cell in row.cells.items() if cell.is_number]
    unlabelled = not _has_label(row) and min(numbers, default=1) > min(above.cells)
    sparse = unlabelled and len(numbers) < sum(cell.is_number for cell in above.cells.values())
    for column, (upper, lower) in pairs.items():
        signed = _LONE_SIGN.fullmatch(upper.text) and lower.has_digits
        begun = _EXPONENT_BEGUN.fullmatch(upper.text) and lower.text.isdecimal()
        if (
            (_OPEN.fullmatch(upper.text) and lower.has_digits and not _has_label(row))
            or (_TAIL.fullmatch(lower.text) and upper.has_digits)
            or (signed and sparse)
            or (begun and unlabelled)
        ):
            above.cells[column] = replace(joined([upper, lower]), text=upper.text + lower.text)
            del row.cells[column]
        elif unlabelled and (signed or _may_lack_digits(upper, lower, sparse)):
            above.doubts[column] = row.doubts[column] = MAY_GO_ON
        elif signed and lower.baseline - upper.baseline < 1.25 * upper.size and not _has_label(above):
            row.doubts[column] = MAY_GO_ON


def _may_lack_digits(upper: Phrase, lower: Phrase, sparse: bool) -> bool:
    """Bare digits under a long number may be its last ones. Under `Mean`, a std of 0 has a full row."""
    bare = re.fullmatch(rf"\.?\d+(?:[eE]{_SIGN}?\d+)?|{_SIGN}\d+", lower.text) is not None
    return bare and upper.has_digits and len(upper.text) > 4 and (sparse or lower.text != "0")
