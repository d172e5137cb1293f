"""What the Snakefile needs to know about case studies."""

import hashlib
import json
import sys
from dataclasses import asdict
from pathlib import Path
from typing import Any

import numpy as np

from optaudit.audit.config import Config
from optaudit.audit.studies.dispatch.printed import dispatch_jobs
from optaudit.audit.studies.epidemic import jhu
from optaudit.audit.studies.epidemic.printed import epidemic_job, study_of, wanted_by
from optaudit.audit.studies.search import StudyOptimizer
from optaudit.fingerprint import file_hash, source_hash
from optaudit.inputs.paper.applications import DispatchTable, EpidemicErrorsTable
from optaudit.inputs.paper.load import Paper


class CaseStudies:
    """The `*_step` methods give a job as JSON, which changes only when the job's output would."""

    def __init__(self, papers: dict[str, Paper], selected: list[str], config: Config) -> None:
        self.papers, self.selected, self.config = papers, selected, config
        self._rerun = [] if config.findings_only else selected
        self._found: dict[str, bool] = {}

    def with_dispatch(self) -> list[str]:
        return [name for name in self._rerun if self.papers[name].tables(DispatchTable)]

    def with_epidemic(self) -> list[str]:
        return [name for name in self._rerun if study_of(self.papers[name])]

    def study_recipes(self) -> dict[str, str]:
        """For each run file of a case study, all that decides its content."""
        folder = f"{self.config.results.as_posix()}/runs/applications"
        return {
            f"{folder}/{paper}-dispatch.parquet": self.solve_step(paper) for paper in self.with_dispatch()
        } | {
            f"{folder}/{paper}-epidemic.parquet": self.fit_step(paper)
            + self.series_step(paper, download=False)
            for paper in self.with_epidemic()
        }

    def solve_step(self, paper: str) -> str:
        jobs = dispatch_jobs(self.papers[paper], self.config)
        code = _code("optaudit.audit.studies.dispatch.solve", [it for job in jobs for it in job.methods])
        return self._step("dispatch_solve", paper, [code, [asdict(job) for job in jobs]])

    def fit_step(self, paper: str) -> str:
        job = epidemic_job(self.papers[paper], self._study(paper), self.config)
        code = _code("optaudit.audit.studies.epidemic.outbreak", list(job.methods))
        return self._step("epidemic_fit", paper, [code, asdict(job)])

    def series_step(self, paper: str, *, download: bool) -> str:
        """Look for the data now, before Snakemake decides what is out of date.

        So a failed download is tried again by every run, and work is redone only when the data have arrived.
        """
        wanted = wanted_by(self._study(paper))
        if paper not in self._found:
            address = jhu.ADDRESS if download and not self.config.offline else None
            lookup = jhu.find_series(wanted, download_from=address)
            self._found[paper] = bool(lookup.series.counts)
            for line in lookup.faults if self._found[paper] else (*lookup.faults, jhu.ADVICE):
                print(f"optaudit: {line}", file=sys.stderr)
        return self._step("epidemic_series", paper, [asdict(wanted), self._found[paper]])

    def _study(self, paper: str) -> EpidemicErrorsTable:
        study = study_of(self.papers[paper])
        assert study, "the rules ask only for the papers of `with_epidemic`"
        return study

    def _step(self, name: str, paper: str, settings: list[Any]) -> str:
        config = self.config.model_dump(mode="json", include={"reference_tables", "smoke", "runs_factor"})
        digest = hashlib.sha256(json.dumps(settings, default=_plain).encode()).hexdigest()[:16]
        return json.dumps({"step": name, "config": config | {"papers": [paper]}, "settings": digest})


def _code(module: str, methods: list[StudyOptimizer]) -> list[str]:
    built_in = sorted({method.optimizer.module for method in methods if not method.file})
    # A case study builds its own problems, so no suite has a part in its runs.
    shared = source_hash(module, *built_in, leaving_out=["optaudit.problems.catalogue"])
    return [shared, *(file_hash(Path(it.file)) for it in methods if it.file)]


def _plain(value: object) -> object:
    return value.tolist() if isinstance(value, np.ndarray) else str(value)
