"""Signs that a conversion, as from a scan, has moved cells out of their rows."""

from optaudit.inputs.notation import parse
from optaudit.inputs.readers.grid import quoted
from optaudit.inputs.readers.layouts.blocks import TableBlock

_MANY_DAMAGED = 8
_REACH = 3  # rows over which a slip has been seen to run on


def rows_with_merged_cells(block: TableBlock, columns: list[int]) -> dict[int, str]:
    """Where a conversion has put two numbers in one cell, the row's other cells may be a neighbour's."""
    merged = {}
    for row in block.body:
        for text in (block.grid.rows[row][column] for column in columns):
            if " " in text and parse(text).form == "damaged" and _holds_several_numbers(text):
                merged[row] = f"{quoted(text)} is several cells in one, so others may have shifted"
    return merged


def _holds_several_numbers(text: str) -> bool:
    return sum(parse(word).form == "number" and not word.isdecimal() for word in text.split()[:20]) > 1


def suspect_rows(block: TableBlock, columns: list[int], merged: dict[int, str]) -> dict[int, str]:
    """In a table that has such cells, the rows near one or near a gap. In one that is badly damaged, all."""
    contents = [parse(block.grid.rows[row][column]) for row in block.body[:200] for column in columns]
    damaged = sum(it.form == "damaged" for it in contents)
    if damaged >= _MANY_DAMAGED and damaged * 8 > sum(bool(it.numbers) for it in contents):
        return dict.fromkeys(block.body, "many cells of this table are damaged")
    suspect: dict[int, str] = {}
    for row in block.body if merged else ():
        if row in merged or not all(parse(block.grid.rows[row][column]).numbers for column in columns):
            reason = f"cells of this table have run together, and row {row + 1} is damaged"
            suspect |= dict.fromkeys(range(row - _REACH, row + _REACH + 1), reason)
    return suspect
