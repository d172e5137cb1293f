"""What the Snakefile needs to know: the papers, the batches of runs, and which job needs which files."""

import hashlib
import json
import sys
import sysconfig
from collections.abc import Callable
from functools import cached_property
from importlib import metadata
from itertools import product
from pathlib import Path
from typing import Any

from optaudit.audit.calibration import trials as calibration
from optaudit.audit.columns.of_paper import control_requests
from optaudit.audit.config import Config
from optaudit.audit.design import Design
from optaudit.audit.fair import plan as fair
from optaudit.audit.figures import plan as figures
from optaudit.audit.kinds.register import validate_paper
from optaudit.errors import InputError
from optaudit.fingerprint import source_hash
from optaudit.inputs.paper.files import files_of_paper
from optaudit.inputs.paper.load import load_paper, paper_ids
from optaudit.inputs.published.load import published_files, shipped_folders, users_folders
from optaudit.optimizers.registry import all_optimizers
from optaudit.pipeline.applications import CaseStudies
from optaudit.pipeline.lock import record_holder
from optaudit.problems.catalogue import unavailable
from optaudit.runs.batches import make_batches
from optaudit.runs.experiment import Request

# What a paper's runs are for, and which runs that takes.
PURPOSES: dict[str, Callable[[Design], list[Request]]] = {
    "tables": Design.requests,
    "controls": control_requests,
    "calibration": calibration.requests,
    "figures": figures.requests,
    "centre_bias": fair.centre_bias_requests,
    "yardsticks": fair.yardstick_requests,
}
_SECONDS_TO_RESTORE, _SECONDS_TO_START = 0.1, 2.0
_STEP_SECONDS = {
    "columns": 600,
    "epidemic_fit": 70,
    "dispatch_solve": 12,
    "calibrate": 15,
    "draw": 15,
    "replicate": 10,
}


class Plan(CaseStudies):
    """The Snakefile calls these methods through workflow/planner.py, so they take and give plain JSON."""

    def __init__(self, config: Config) -> None:
        folder = config.reference_tables
        self.papers = {name: load_paper(folder / name) for name in paper_ids(folder)}
        if not self.papers:
            raise InputError(f"{folder}: no folder here has a paper.yaml")
        if unknown := [name for name in config.papers if name not in self.papers]:
            raise InputError(f"config, papers: no {unknown[0]} in {folder}; it has {', '.join(self.papers)}")
        for paper in self.papers.values():
            validate_paper(paper)
        super().__init__(self.papers, list(dict.fromkeys(config.papers or self.papers)), config)
        designs = {name: Design(paper, config) for name, paper in self.papers.items()}
        self._requests = {
            (purpose, name): [] if config.findings_only else requests(design)
            for purpose, requests in PURPOSES.items()
            for name, design in designs.items()
        }
        self._codes: dict[str, str] = {}
        # Batches span all papers, selected or not, so that `papers=` never makes finished runs stale.
        self.batches = make_batches(
            *([it for purpose in PURPOSES for it in self._requests[purpose, name]] for name in self.papers)
        )
        self._batch_of = {
            request.experiment: name for name, batch in self.batches.items() for request in batch.requests
        }

    def settings(self) -> dict[str, Any]:
        return self.config.model_dump(mode="json") | {
            "papers": self.selected,
            "version": metadata.version("optaudit"),
            "platform": f"{sys.implementation.cache_tag} {sysconfig.get_platform()}",
        }

    def all_papers(self) -> list[str]:
        return list(self.papers)

    def batch_seconds(self, batch: str) -> float:
        return self.batches[batch].seconds

    def job_seconds(self, rule: str, output: str, wildcards: dict[str, str]) -> float:
        """Roughly, for the progress bar."""
        if output in self._fingerprints and Path(self.restored(output)).exists():
            return _SECONDS_TO_RESTORE
        if "batch" in wildcards:
            return _SECONDS_TO_START + self.batch_seconds(wildcards["batch"])
        seconds = 0 if self.config.smoke else _STEP_SECONDS.get(rule, 0)
        return _SECONDS_TO_START + seconds

    def batch_requests(self, batch: str) -> str:
        return self.batches[batch].to_json()

    def batch_code(self, batch: str) -> str:
        if batch not in self._codes:
            self._codes[batch] = self.batches[batch].code()
        return self._codes[batch]

    def batch_file(self, batch: str) -> str:
        return f"{self.config.results.as_posix()}/runs/benchmarks/{batch}.parquet"

    def run_files(self, purposes: list[str], *papers: str) -> list[str]:
        requests = [request for key in product(purposes, papers) for request in self._requests[key]]
        names = sorted({self._batch_of[request.experiment] for request in requests})
        return list(map(self.batch_file, names))

    def all_run_files(self) -> list[str]:
        return self.run_files(list(PURPOSES), *self.selected)

    def fingerprints(self) -> dict[str, str]:
        """For each run file of this audit, a hash of the settings, code and data that make it."""
        return self._fingerprints

    def restored(self, run_file: str) -> str:
        """Where `optaudit reproduce --from` leaves an archived copy of this file."""
        return f"{self.config.results.as_posix()}/runs/restored/{self._fingerprints.get(run_file)}.parquet"

    def salvaged(self, run_file: str) -> str:
        """Where it leaves the archived part of this file."""
        return f"{self.config.results.as_posix()}/runs/salvaged/{self._fingerprints.get(run_file)}.parquet"

    @cached_property
    def _fingerprints(self) -> dict[str, str]:
        needed = set(self.all_run_files())
        recipes = self.study_recipes() | {
            self.batch_file(name): self.batch_requests(name) + self.batch_code(name)
            for name in self.batches
            if self.batch_file(name) in needed
        }
        return {path: hashlib.sha256(text.encode()).hexdigest()[:32] for path, text in recipes.items()}

    def paper_files(self, *papers: str) -> list[str]:
        """With the published tables, which are searched for each paper's columns."""
        own = (path for paper in papers for path in files_of_paper(self.papers[paper]))
        published = published_files([*shipped_folders(), *users_folders(self.config.reference_tables)])
        return [path.as_posix() for path in (*own, *published)]

    def report_sources(self) -> list[str]:
        report = Path(__file__).parent.parent / "report"
        return sorted(map(str, [*report.glob("templates/*"), *report.glob("static/*")]))

    def bundled_source(self) -> str:
        from optaudit.archive.contents import source_digest  # slow to import, and rarely needed

        return source_digest(Path(), self.config.reference_tables)

    def record_lock_holder(self, pid: int) -> None:
        record_holder(Path(".snakemake"), pid)

    def step(self, name: str, paper: str | None = None, **options: Any) -> str:
        """A step's job as JSON. Snakemake reruns a job when this changes, so it holds the code's hash."""
        optimizers = [optimizer.module for optimizer in all_optimizers()]
        config = self.config.model_copy(update={"papers": (paper,) if paper else tuple(self.selected)})
        return json.dumps(
            {
                "step": name,
                # What `./run findings` has checked stands when the rest is added.
                "config": config.model_dump(mode="json", exclude={"findings_only"} if paper else None),
                "options": options,
                "code": source_hash(f"optaudit.pipeline.steps.{name}", *optimizers)[:16],
                "unavailable": len(unavailable()),
            }
        )
