"""Read the printed dispatches of a table."""

from dataclasses import dataclass

from optaudit.audit.studies.cells import label_at, read_cell
from optaudit.inputs.paper.applications import DispatchTable
from optaudit.inputs.paper.load import Paper
from optaudit.outcome import Cell

TOTALS = ("cost", "emission", "loss")


@dataclass(frozen=True)
class PrintedDispatch:
    algorithm: str
    cells: tuple[Cell, ...]  # the whole column
    units: int

    @property
    def outputs(self) -> tuple[Cell, ...]:
        return self.cells[: self.units]

    @property
    def totals(self) -> dict[str, Cell]:
        """Those that have a number."""
        return {cell.statistic: cell for cell in self.cells[self.units :] if cell.printed}

    @property
    def complete(self) -> bool:
        return all(cell.printed for cell in self.outputs)


def read_dispatches(paper: Paper, table: DispatchTable, units: int) -> list[PrintedDispatch]:
    sheet = paper.sheets[table.number]
    rows = len(sheet.rows) - 1
    if rows - units not in (2, 3):
        cause = (
            f"{rows} rows of numbers; expected one for each of the {units} units of {table.units}, "
            "then cost, emission and perhaps loss"
        )
        raise sheet.error(rows, 0, cause)
    statistics = [*(f"G{unit + 1}" for unit in range(units)), *TOTALS][:rows]
    dispatches: dict[str, PrintedDispatch] = {}
    for column in range(1, len(sheet.rows[0])):
        algorithm = label_at(paper, table, 0, column)
        if algorithm in dispatches:
            raise sheet.error(0, column, f"a second column for {algorithm}")
        cells = tuple(
            read_cell(
                paper, table, row, column, algorithm=algorithm, statistic=name, problem=f"{units} units"
            )
            for row, name in enumerate(statistics, start=1)
        )
        dispatches[algorithm] = PrintedDispatch(algorithm, cells, units)
    if table.algorithm not in dispatches:
        raise sheet.error(0, 1, f"no column is labelled {table.algorithm}, the table's `algorithm`")
    return list(dispatches.values())
