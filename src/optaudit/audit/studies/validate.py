"""Check a paper's case studies before anything is run."""

from optaudit.audit.config import Config
from optaudit.audit.studies.cells import read_cell
from optaudit.audit.studies.dispatch.plan import dispatch_job, dispatch_tables
from optaudit.audit.studies.dispatch.printed import read_dispatches
from optaudit.audit.studies.epidemic.plan import epidemic_job, study_of
from optaudit.audit.studies.epidemic.printed import read_errors, read_parameters
from optaudit.audit.studies.methods import table_error
from optaudit.errors import InputError
from optaudit.inputs.paper.applications import DispatchSystemsTable, EpidemicFigure, EpidemicParametersTable
from optaudit.inputs.paper.load import Paper


def validate_applications(paper: Paper) -> None:
    """Raise InputError at the first cell or setting that cannot be used."""
    systems = {}
    for table in dispatch_tables(paper):
        system = dispatch_job(paper, table, Config()).system
        read_dispatches(paper, table, system.size)
        systems[table.number] = {"number of units": system.size, "demand": system.demand}
    for overview in paper.spec.tables:
        if isinstance(overview, DispatchSystemsTable):
            _validate_overview(paper, overview, systems)
    _validate_epidemic(paper)


def _validate_overview(
    paper: Paper, table: DispatchSystemsTable, systems: dict[str, dict[str, float]]
) -> None:
    sheet = paper.sheets[table.number]
    if len(sheet.rows) != len(table.described) + 1 or len(sheet.rows[0]) != 3:
        raise InputError(
            f"{sheet.path}: expected a header and {len(table.described)} rows of name, units, demand"
        )
    for row, number in enumerate(table.described, start=1):
        if number not in systems:
            raise table_error(paper, table.number, f"`described` names {number}, which is no dispatch table")
        for column, (name, value) in enumerate(systems[number].items(), start=1):
            printed = read_cell(paper, table, row, column, algorithm="", statistic=name).printed
            if printed and float(printed) != value:
                raise sheet.error(
                    row, column, f"the {name} is {printed}, but table {number} is set up with {value:g}"
                )


def _validate_epidemic(paper: Paper) -> None:
    study = study_of(paper)
    for item in [*paper.spec.tables, *paper.spec.figures]:
        if isinstance(item, EpidemicParametersTable | EpidemicFigure):
            where = f"{paper.folder / 'paper.yaml'} or a file that it includes, {item.kind} {item.number}"
            if study is None or item.country not in study.populations:
                raise InputError(
                    f"{where}: no epidemic_errors table has {item.country} among its `populations`"
                )
            if isinstance(item, EpidemicParametersTable) and item.algorithm not in study.algorithms:
                raise InputError(
                    f"{where}: {item.algorithm} is not among the algorithms of table {study.number}"
                )
    if study:
        if unknown := [country for country in study.quoted_leads if country not in study.populations]:
            raise table_error(
                paper, study.number, f"`quoted_leads` names {unknown[0]}, which has no population"
            )
        epidemic_job(paper, study, Config())
        read_parameters(paper, study)
        read_errors(paper, study)
