"""Render the report."""

from optaudit.outcome import Outcome
from optaudit.pipeline.job import Job
from optaudit.report.site import build_site


def run(job: Job) -> None:
    build_site(Outcome.read(job.input("audit")), job.papers, job.config)
