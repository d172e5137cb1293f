"""Read an epidemic study, with its printed parameters and errors, from a paper's folder."""

from dataclasses import dataclass

from optaudit.audit.config import Config
from optaudit.audit.studies.epidemic.jhu import Wanted
from optaudit.audit.studies.epidemic.job import PARAMETERS, Calendar, EpidemicJob, Scheme
from optaudit.audit.studies.tables import methods_of
from optaudit.inputs.paper.applications import (
    EpidemicErrorsTable,
    EpidemicFigure,
    EpidemicParametersTable,
    Integration,
)
from optaudit.inputs.paper.load import Paper
from optaudit.outcome import Cell

MEASURES = ("MAE", "MSE")


def study_of(paper: Paper) -> EpidemicErrorsTable | None:
    studies = paper.tables(EpidemicErrorsTable)
    if len(studies) > 1:
        raise paper.error(studies[1].number, "a paper can have one epidemic_errors table only")
    return studies[0] if studies else None


def calendar_of(study: EpidemicErrorsTable) -> Calendar:
    return Calendar(study.first_day, study.windows, study.fit_days, study.test_days)


def wanted_by(study: EpidemicErrorsTable) -> Wanted:
    return Wanted(tuple(study.populations), calendar_of(study).dates, study.checksum)


def scheme_of(integration: Integration) -> Scheme:
    return Scheme(
        restart=integration.start == "restart",
        diagnosed_only=integration.observed == "diagnosed",
        euler=integration.method == "euler",
        steps_per_day=integration.steps_per_day,
        seed_cases=tuple(sorted(integration.seed_cases.items())),
    )


def epidemic_job(paper: Paper, study: EpidemicErrorsTable, config: Config) -> EpidemicJob:
    return EpidemicJob(
        populations=study.populations,
        calendar=calendar_of(study),
        scheme=scheme_of(study.fit.value),
        largest_rate=study.largest_rate.value,
        methods=methods_of(paper, study, config),
    )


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
    return [_read_parameters(paper, study, table) for table in paper.tables(EpidemicParametersTable)]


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
        name = sheet.label(row, 0)
        if name not in PARAMETERS or name in rows:
            raise sheet.error(row, 0, f"{name!r} is repeated, or is none of {' '.join(PARAMETERS)}")
        rows[name] = row
    if absent := [name for name in PARAMETERS if name not in rows]:
        raise sheet.error(len(sheet.rows), 0, f"no row for {absent[0]}")
    windows = []
    for column, last_day in enumerate(calendar.dates[calendar.length :: calendar.length], start=1):
        names = {"algorithm": table.algorithm, "problem": table.country, "setting": f"window={last_day}"}
        windows.append(tuple(sheet.cell(rows[it], column, statistic=it, **names) for it in PARAMETERS))
    return PrintedParameters(table, tuple(windows))


def read_errors(paper: Paper, study: EpidemicErrorsTable) -> dict[tuple[str, str, str], Cell]:
    """By country, algorithm and measure."""
    sheet, cells, country = paper.sheets[study.number], {}, ""
    if not sheet.has(1, 2):
        raise sheet.error(1, 2, "expected numbers beside two columns of labels")
    for row in range(1, len(sheet.rows)):
        if sheet.rows[row][0] or not country:
            country = sheet.label(row, 0)
        if country not in study.populations:
            raise sheet.error(row, 0, f"{country!r} is not among the table's `populations`")
        if (measure := sheet.label(row, 1)) not in MEASURES:
            raise sheet.error(row, 1, f"{measure!r} is neither MAE nor MSE")
        for column in range(2, len(sheet.rows[0])):
            if (algorithm := sheet.label(0, column)) not in study.algorithms:
                raise sheet.error(0, column, f"{algorithm!r} is not among the table's `algorithms`")
            if (country, algorithm, measure) in cells:
                raise sheet.error(row, column, f"a second {measure} of {algorithm} for {country}")
            cells[country, algorithm, measure] = sheet.cell(
                row, column, algorithm=algorithm, statistic=measure, problem=country
            )
    return cells


def figures_of(paper: Paper) -> list[EpidemicFigure]:
    return [figure for figure in paper.spec.figures if isinstance(figure, EpidemicFigure)]
