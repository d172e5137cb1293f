"""Solve one paper's power systems."""

from optaudit.audit.studies.dispatch.printed import dispatch_jobs
from optaudit.audit.studies.dispatch.solve import solve_dispatch
from optaudit.pipeline.job import Job


def run(job: Job) -> None:
    solve_dispatch(dispatch_jobs(job.paper, job.config), job.outputs["runs"])
