"""Read the printed parameters and errors of an epidemic study."""

from dataclasses import dataclass

from optaudit.audit.studies.cells import label_at, read_cell
from optaudit.audit.studies.epidemic.job import PARAMETERS
from optaudit.audit.studies.epidemic.plan import calendar_of
from optaudit.inputs.paper.applications import EpidemicErrorsTable, EpidemicParametersTable
from optaudit.inputs.paper.load import Paper
from optaudit.outcome import Cell

MEASURES = ("MAE", "MSE")


@dataclass(frozen=True)
class PrintedParameters:
    table: EpidemicParametersTable
    windows: tuple[tuple[Cell, ...], ...]  # each in the order of PARAMETERS

    @property
    def cells(self) -> list[Cell]:
        return [cell for window in self.windows for cell in window]

    @property
    def rates(self) -> list[list[float]]:
        """An unreadable one counts as 0."""
        return [[float(cell.printed or 0) for cell in window] for window in self.windows]


def read_parameters(paper: Paper, study: EpidemicErrorsTable) -> list[PrintedParameters]:
    tables = [table for table in paper.spec.tables if isinstance(table, EpidemicParametersTable)]
    return [_read_parameters(paper, study, table) for table in tables]


def _read_parameters(
    paper: Paper, study: EpidemicErrorsTable, table: EpidemicParametersTable
) -> PrintedParameters:
    sheet, calendar = paper.sheets[table.number], calendar_of(study)
    if (columns := len(sheet.rows[0]) - 1) != calendar.windows:
        raise sheet.error(
            0, columns, f"{columns} columns of numbers, but the study has {calendar.windows} windows"
        )
    rows: dict[str, int] = {}
    for row in range(1, len(sheet.rows)):
        name = label_at(paper, table, row, 0)
        if name not in PARAMETERS or name in rows:
            raise sheet.error(row, 0, f"{name!r} is repeated, or is none of {' '.join(PARAMETERS)}")
        rows[name] = row
    if absent := [name for name in PARAMETERS if name not in rows]:
        raise sheet.error(len(sheet.rows), 0, f"no row for {absent[0]}")
    windows = []
    for column, last_day in enumerate(calendar.dates[calendar.length :: calendar.length], start=1):
        names = {"algorithm": table.algorithm, "problem": table.country, "setting": f"window={last_day}"}
        windows.append(
            tuple(read_cell(paper, table, rows[it], column, statistic=it, **names) for it in PARAMETERS)
        )
    return PrintedParameters(table, tuple(windows))


def read_errors(paper: Paper, study: EpidemicErrorsTable) -> dict[tuple[str, str, str], Cell]:
    """By country, algorithm and measure."""
    sheet, cells, country = paper.sheets[study.number], {}, ""
    if not sheet.has(1, 2):
        raise sheet.error(1, 2, "expected numbers beside two columns of labels")
    for row in range(1, len(sheet.rows)):
        if sheet.rows[row][0] or not country:
            country = label_at(paper, study, row, 0)
        if country not in study.populations:
            raise sheet.error(row, 0, f"{country!r} is not among the table's `populations`")
        if (measure := label_at(paper, study, row, 1)) not in MEASURES:
            raise sheet.error(row, 1, f"{measure!r} is neither MAE nor MSE")
        for column in range(2, len(sheet.rows[0])):
            if (algorithm := label_at(paper, study, 0, column)) not in study.algorithms:
                raise sheet.error(0, column, f"{algorithm!r} is not among the table's `algorithms`")
            if (country, algorithm, measure) in cells:
                raise sheet.error(row, column, f"a second {measure} of {algorithm} for {country}")
            cells[country, algorithm, measure] = read_cell(
                paper, study, row, column, algorithm=algorithm, statistic=measure, problem=country
            )
    return cells
