"""Whether 1,234 is about one or about a thousand."""

from optaudit.errors import InputError
from optaudit.inputs.notation import DecimalMark
from optaudit.inputs.readers.document import Document
from optaudit.inputs.readers.grid import TextGrid, quoted
from optaudit.inputs.readers.layouts.cells import BlockReading
from optaudit.inputs.readers.layouts.meaning import Found


def decimal_marks(
    readings: list[BlockReading], told: DecimalMark | None, notes: Document
) -> list[DecimalMark | None]:
    """The mark of each block; None where it is moot. A block that leaves it open is emptied and reported."""
    if told:
        return [told] * len(readings)
    try:
        return [_mark(readings, notes)] * len(readings)
    except InputError as doubt:
        marks = [_own_mark(reading, notes) for reading in readings]
        # In a document of several tables, one in doubt does not cost the others.
        if not any(reading.found and reading.block.grid.name for reading in readings):
            raise doubt
        return marks


def _own_mark(reading: BlockReading, notes: Document) -> DecimalMark | None:
    try:
        return _mark([reading], notes)
    except InputError as doubt:
        notes.unread.append(reading.block.omit(str(doubt)))
        reading.found, reading.standings = [], []
        return None


def _mark(readings: list[BlockReading], notes: Document) -> DecimalMark | None:
    """The other numbers must agree."""
    marks: set[DecimalMark] = set()
    ambiguous: dict[bool, tuple[TextGrid, Found]] = {}  # the first with a comma, and the first without
    for reading in readings:
        for found in reading.found + reading.standings:
            if found.number.ambiguous:
                ambiguous.setdefault("." in str(found.number.comma), (reading.block.grid, found))
            elif found.number.point != found.number.comma:
                marks.add("point" if found.number.point else "comma")
    if not ambiguous or (True not in ambiguous and "comma" not in marks):
        return None
    mark = next(iter(marks)) if len(marks) == 1 else None
    grid, found = ambiguous.get(mark != "comma") or next(iter(ambiguous.values()))
    where = f"{grid.place(found.row, found.column)}: {quoted(grid.rows[found.row][found.column])}"
    # A decimal point among decimal commas is as likely a slip as a sign of thousands.
    if mark is None or (mark == "comma" and False in ambiguous):
        raise InputError(
            f"cell {where} may be {found.number.point} or {found.number.comma}; give --decimal point or "
            f"--decimal comma"
        )
    if mark == "point":
        notes.assumed.append(
            f"Cell {where} is {found.number.point}, as other cells have decimal points (--decimal)."
        )
    return mark
