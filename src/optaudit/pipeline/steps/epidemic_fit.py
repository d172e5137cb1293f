"""Fit one paper's epidemic model."""

from optaudit.audit.studies.epidemic.job import Series
from optaudit.audit.studies.epidemic.outbreak import fit_epidemic
from optaudit.audit.studies.epidemic.printed import epidemic_job, study_of
from optaudit.pipeline.job import Job


def run(job: Job) -> None:
    series = job.input("series")
    if study := study_of(job.paper):
        fit_epidemic(epidemic_job(job.paper, study, job.config), Series.read(series), job.outputs["runs"])
