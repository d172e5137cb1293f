"""Put a file's engineering designs, and its statistics of their costs, through the checks on designs."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from functools import lru_cache, partial
from pathlib import Path

from optaudit.checks.designs import check_designs
from optaudit.checks.printed_design import PrintedDesign, is_cost, read_designs
from optaudit.checks.sample import LOCATIONS
from optaudit.inputs.cell_names import cell_name, column_name
from optaudit.inputs.designs import DesignList, PlacedNumber, design_named, find_designs
from optaudit.inputs.readers.document import DocumentTable, Value
from optaudit.inputs.readers.grid import Omission, quoted
from optaudit.inputs.readers.layouts.kinds import LISTS_DESIGNS
from optaudit.outcome import Cell, Outcome
from optaudit.review.interpret import InterpretedTable

# The reader may take a table of designs for one of these. There the costs must confirm it.
_LOOK_ALIKES = ("results", "parameters", "other")
_MOST_DESIGNS = 200
_MOST_CELLS_OF_LOOK_ALIKE = 2000
_UNKNOWN = "it lists designs, but not of a problem that optaudit knows, in the usual variables and units"


def check_printed_designs(table: InterpretedTable) -> Outcome:
    designs = printed_designs(table)
    taken = {table.value_of[cell].place for design in designs for cell in design.cells}
    costs = (cost for cost in _costs(table) if table.value_of[cost.cells[0]].place not in taken)
    return check_designs([*designs, *costs])


@lru_cache(maxsize=1)
def printed_designs(table: InterpretedTable) -> list[PrintedDesign]:
    """Also tells the document, once, what became of the tables that its reader left to this."""
    document = table.document
    document.skipped[:] = [omission for omission in document.skipped if omission.reason != LISTS_DESIGNS]
    names = Counter(map(_name, document.tables))
    designs = []
    for source in document.tables:
        name = _name(source)
        if names[name] > 1 and source.body:
            name = f"{name or 'Table'} at row {source.body[0] + 1}"
        small = len(source.body) * source.grid.width <= _MOST_CELLS_OF_LOOK_ALIKE
        if source.kind == "designs" and max(len(source.body), source.grid.width) > _MOST_DESIGNS:
            _skip(source, table, f"it lists over {_MOST_DESIGNS} designs, as the record of a search does")
        elif source.kind == "designs" or (source.kind in _LOOK_ALIKES and small):
            designs += _designs_in(source, name, table)
    return designs


def _name(source: DocumentTable) -> str:
    return f"Table {source.number}" if source.number else source.grid.name


def _designs_in(source: DocumentTable, name: str, table: InterpretedTable) -> list[PrintedDesign]:
    grid, found = source.grid, []
    for listed in _lists(source, Path(table.file).stem):
        trial = read_designs(listed, _loose_cell)
        if not trial or (source.kind != "designs" and not any(design.cost_follows for design in trial)):
            continue
        found += read_designs(replace(listed, problem=trial[0].id), partial(_cell, source, name, table))
        for row, column in (place for line in listed.lines for place in line.damaged):
            reason = grid.doubts.get(
                (row, column), f"{quoted(grid.rows[row][column])} is not readable as a number"
            )
            table.document.unread.append(grid.omit(row, column, reason))
    lines = {grid.place(cell.row) for design in found for cell in design.point} | {
        f"{grid.name} column {column_name(cell.column)}".strip() for design in found for cell in design.point
    }
    table.document.skipped[:] = [
        omission for omission in table.document.skipped if omission.place not in lines
    ]
    if source.kind == "designs" and not found:
        _skip(source, table, _UNKNOWN)
    return found


def _skip(source: DocumentTable, table: InterpretedTable, reason: str) -> None:
    grid = source.grid
    extent = f"{grid.name} {cell_name(source.body[0], 0)}:{cell_name(source.body[-1], grid.width - 1)}"
    table.document.skipped.append(Omission(extent.strip(), reason, grid.page))


def _lists(source: DocumentTable, file_name: str) -> list[DesignList]:
    grid = source.grid
    rows = [list(row) for row in grid.rows] if grid.doubts else grid.rows
    for row, column in grid.doubts:
        if row in source.body:
            rows[row][column] += "?"  # so that it is no number
    titles = [source.caption, grid.name, grid.heading, file_name]
    return find_designs(rows, source.header, source.body, titles)


def _loose_cell(number: PlacedNumber, meaning: dict[str, str]) -> Cell:
    """One that does not count as read."""
    return Cell(paper="", table="", row=number.row, column=number.column, printed=number.printed)


def _cell(
    source: DocumentTable, name: str, table: InterpretedTable, number: PlacedNumber, meaning: dict[str, str]
) -> Cell:
    grid, (row, column, label, printed) = source.grid, number
    for value in table.results if source.part else ():
        if (value.part, value.place) == (source.part, grid.place(row, column)):
            return table.cell(value)  # the reader has it as a result
    value = Value(
        place=grid.place(row, column),
        part=source.part,
        row=row,
        column=column,
        problem=meaning["problem"],
        problem_name="",
        algorithm=meaning["algorithm"],
        statistic=meaning["statistic"],
        dim=None,
        setting=meaning.get("setting", ""),
        printed=printed,
        statistic_label=label,
        table=name,
        page=grid.page_of(row, column),
        box=grid.boxes.get((row, column)),
    )
    return table.cell(value)


def design_of(value: Value, table: InterpretedTable) -> str:
    """The id of the design that a result's label names, or else its table's caption."""
    captions = (source.caption for source in table.document.tables if source.part == value.part)
    return design_named(f"{value.problem} {value.problem_name}".strip() or next(captions, ""))


def _costs(table: InterpretedTable) -> Iterator[PrintedDesign]:
    """The best, mean and so on of a results table."""
    for value in table.results:
        id = design_of(value, table) if value.statistic in LOCATIONS else ""
        if id and table.quantity(value) != "errors" and is_cost(id, value.printed):
            yield PrintedDesign(id, (), table.cell(value))
