"""Tables of power dispatches, and the table that lists their systems."""

from optaudit.audit.config import Config
from optaudit.audit.kinds.kind import Kind, Reruns
from optaudit.audit.studies.dispatch.checks import DispatchChecks
from optaudit.audit.studies.dispatch.exhibit import dispatch_exhibit, regenerated_table
from optaudit.audit.studies.dispatch.printed import dispatch_job, read_dispatches, system_of
from optaudit.audit.studies.dispatch.recompute import recompute_table
from optaudit.audit.studies.dispatch.study import DispatchStudy, judge_dispatches
from optaudit.errors import InputError
from optaudit.inputs.paper.applications import DispatchSystemsTable, DispatchTable
from optaudit.inputs.paper.load import Paper
from optaudit.outcome import Outcome, TableResult


def read(paper: Paper, table: DispatchTable) -> None:
    read_dispatches(paper, table, dispatch_job(paper, table, Config()).system.size)


def check(paper: Paper, table: DispatchTable) -> Outcome:
    checks = DispatchChecks(table, recompute_table(paper, table))
    return Outcome(findings=tuple(checks.findings()), checked=tuple(checks.checked()))


def replicate(reruns: Reruns, table: DispatchTable) -> Outcome:
    from optaudit.audit.studies.dispatch.picture import draw_front

    paper = reruns.paper
    columns = recompute_table(paper, table)
    study = DispatchStudy(table, dispatch_job(paper, table, reruns.design.config), columns, reruns.study_runs)
    checks = DispatchChecks(table, columns)
    figure, caption = draw_front(study)
    picture = reruns.picture(figure, f"dispatch/front_{table.number}", caption)
    return Outcome(
        cells=tuple(judge_dispatches(study)),
        findings=tuple(checks.front(study.bounds)),
        tables=(regenerated_table(paper, study),),
        exhibits=(dispatch_exhibit(paper, study, checks.provenance, picture),),
    )


def check_systems(paper: Paper, table: DispatchSystemsTable) -> Outcome:
    sheet = paper.sheets[table.number]
    if len(sheet.rows) != len(table.described) + 1 or len(sheet.rows[0]) != 3:
        raise InputError(
            f"{sheet.path}: expected a header and {len(table.described)} rows of name, units, demand"
        )
    for row, number in enumerate(table.described, start=1):
        if not (described := paper.table(DispatchTable, number)):
            raise paper.error(table.number, f"`described` names {number}, which is no dispatch table")
        system = system_of(paper, described)
        for column, name, value in ((1, "number of units", system.size), (2, "demand", system.demand)):
            printed = sheet.cell(row, column).printed
            if printed and float(printed) != value:
                cause = f"the {name} is {printed}, but table {number} is set up with {value:g}"
                raise sheet.error(row, column, cause)
    return Outcome(tables=(TableResult(paper=paper.id, number=table.number, status="transcribed"),))


KIND = Kind(read, check, replicate)
SYSTEMS = Kind(check_systems, check_systems)
