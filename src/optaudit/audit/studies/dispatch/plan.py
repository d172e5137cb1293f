"""The power systems that a paper asks to have solved."""

from optaudit.audit.config import Config
from optaudit.audit.studies.dispatch.coefficients import read_system
from optaudit.audit.studies.dispatch.job import DispatchJob
from optaudit.audit.studies.dispatch.system import System
from optaudit.audit.studies.methods import methods_of
from optaudit.inputs.paper.applications import DispatchTable
from optaudit.inputs.paper.load import Paper


def dispatch_tables(paper: Paper) -> list[DispatchTable]:
    return [table for table in paper.spec.tables if isinstance(table, DispatchTable)]


def system_of(paper: Paper, table: DispatchTable) -> System:
    losses = paper.folder / table.losses if table.losses else None
    return read_system(paper.folder / table.units, losses, table.demand)


def dispatch_job(paper: Paper, table: DispatchTable, config: Config) -> DispatchJob:
    system, given = system_of(paper, table), table.penalty.value
    # Rounded, so that the last bits of a library's exp cannot steer the runs.
    penalty = float(f"{system.max_max_penalty():.6g}") if given == "max_max" else given
    return DispatchJob(table.number, system, penalty, methods_of(paper, table, config))


def dispatch_jobs(paper: Paper, config: Config) -> list[DispatchJob]:
    return [dispatch_job(paper, table, config) for table in dispatch_tables(paper)]
