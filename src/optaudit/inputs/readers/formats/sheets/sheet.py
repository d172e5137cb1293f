"""What the kinds of spreadsheet have in common."""

from collections.abc import Iterable
from dataclasses import dataclass, field

from optaudit.inputs.cell_names import column_name
from optaudit.inputs.readers.grid import Extraction, Omission, TextGrid, tidy
from optaudit.inputs.readers.limits import MOST_CELLS, check_cells

_MOST_ROWS = 2**20  # of any spreadsheet


@dataclass
class Worksheet:
    name: str
    hidden: bool = False
    cells: dict[tuple[int, int], str] = field(default_factory=dict)  # by row and column, without blanks
    hidden_rows: set[int] = field(default_factory=set)
    hidden_columns: set[int] = field(default_factory=set)
    merged: list[tuple[range, range]] = field(default_factory=list)  # rows and columns
    doubts: dict[tuple[int, int], str] = field(default_factory=dict)


def as_shown(format: str, sheets: Iterable[Worksheet]) -> Extraction:
    extraction = Extraction(format, [])
    size = 0
    for sheet in sheets:
        name = tidy(sheet.name)
        if sheet.hidden:
            extraction.skipped.append(Omission(name, "the sheet is hidden"))
        elif sheet.cells:
            _merge(sheet)
            rows, columns = ({place[axis] for place in sheet.cells} for axis in (0, 1))
            size += len(rows) * (max(columns, default=0) + 1)
            check_cells(max(size, max(rows, default=0) - _MOST_ROWS + MOST_CELLS))
            places = [f"row {row + 1}" for row in sorted(rows & sheet.hidden_rows)]
            places += [f"column {column_name(it)}" for it in sorted(columns & sheet.hidden_columns)]
            extraction.skipped += [Omission(f"{name} {place}", "it is hidden") for place in places]
            extraction.grids.append(TextGrid(_visible_rows(sheet), name, doubts=sheet.doubts))
    return extraction


def _merge(sheet: Worksheet) -> None:
    """A merged cell shows its first text. The others may still be stored, from before the merging."""
    height, width = (max(place[axis] for place in sheet.cells) + 1 for axis in (0, 1))
    areas = [
        (rows[: max(height - rows.start, 0)], columns[: max(width - columns.start, 0)])
        for rows, columns in sheet.merged
    ]
    check_cells(sum(len(rows) * len(columns) for rows, columns in areas) // 2)
    for rows, columns in areas:
        texts = [sheet.cells.pop((row, column), "") for row in rows for column in columns]
        if texts and texts[0]:
            row = next((it for it in rows if it not in sheet.hidden_rows), rows[0])
            column = next((it for it in columns if it not in sheet.hidden_columns), columns[0])
            sheet.cells[row, column] = texts[0]


def _visible_rows(sheet: Worksheet) -> list[list[str]]:
    rows: list[list[str]] = []
    for (row, column), text in sorted(sheet.cells.items()):
        if row not in sheet.hidden_rows and column not in sheet.hidden_columns:
            rows += [[] for _ in range(len(rows), row + 1)]
            rows[row] += [""] * (column - len(rows[row])) + [text]
    return rows
