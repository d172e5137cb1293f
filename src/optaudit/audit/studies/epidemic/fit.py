"""Fit every window of every country with every method, and store the runs."""

from pathlib import Path

import numpy as np

from optaudit.audit.studies.epidemic.job import EpidemicJob
from optaudit.audit.studies.epidemic.outbreak import Outbreak
from optaudit.audit.studies.epidemic.series import Series
from optaudit.audit.studies.search import search
from optaudit.audit.studies.store import write_runs


def outbreaks_of(job: EpidemicJob, series: Series) -> dict[str, Outbreak]:
    """By country; empty when the data are missing."""
    return {
        country: Outbreak(country, job.populations[country], job.calendar, np.array(counts, np.float64).T)
        for country, counts in series.counts.items()
    }


def fit_epidemic(job: EpidemicJob, series: Series, path: Path) -> None:
    problems = (
        outbreak.problem(window, job.scheme, job.largest_rate)
        for outbreak in outbreaks_of(job, series).values()
        for window in range(job.calendar.windows)
    )
    write_runs(
        path, (run for problem in problems for method in job.methods for run in search(method, problem))
    )
