"""Audit a paper's dispatch tables against stored runs."""

from collections.abc import Callable

from optaudit.audit.config import Config
from optaudit.audit.studies.dispatch.checks import DispatchChecks
from optaudit.audit.studies.dispatch.exhibit import dispatch_exhibit, regenerated_table
from optaudit.audit.studies.dispatch.plan import dispatch_job, dispatch_tables
from optaudit.audit.studies.dispatch.printed import read_dispatches
from optaudit.audit.studies.dispatch.recompute import Recomputation
from optaudit.audit.studies.dispatch.study import DispatchStudy
from optaudit.audit.studies.dispatch.verdicts import judge_dispatches
from optaudit.audit.studies.store import Runs
from optaudit.inputs.paper.applications import DispatchSystemsTable
from optaudit.inputs.paper.load import Paper
from optaudit.outcome import Outcome, Picture, TableResult


def audit_dispatch(
    paper: Paper, config: Config, runs: Runs, draw: Callable[[DispatchStudy], Picture]
) -> Outcome:
    transcribed = tuple(
        TableResult(paper=paper.id, number=table.number, status="transcribed")
        for table in paper.spec.tables
        if isinstance(table, DispatchSystemsTable)
    )
    parts = [Outcome(tables=transcribed)]
    for table in dispatch_tables(paper):
        job = dispatch_job(paper, table, config)
        columns = [Recomputation(it, job.system) for it in read_dispatches(paper, table, job.system.size)]
        study = DispatchStudy(table, job, columns, runs)
        checks = DispatchChecks(table, columns, study.bounds)
        parts.append(
            Outcome(
                cells=tuple(judge_dispatches(study)),
                findings=tuple(checks.findings()),
                checked=tuple(checks.checked()),
                tables=(regenerated_table(paper, study),),
                exhibits=(dispatch_exhibit(paper, study, checks.provenance, draw(study)),),
            )
        )
    return Outcome.merge(parts)
