"""Put a bundle's runs where the workflow's jobs take them, in place of making them again."""

import shutil
from collections import Counter
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path

from optaudit.archive.contents import benchmark_runs
from optaudit.files import atomic_path
from optaudit.pipeline.plan import Plan
from optaudit.pipeline.simulate import write_batch
from optaudit.report.export.results import run_listing
from optaudit.runs.batches import Batch
from optaudit.runs.current import current_experiments
from optaudit.runs.store import RunStore


@dataclass
class Restoration:
    """A file with today's fingerprint is taken whole. Of any other, each experiment that is still current."""

    plan: Plan
    archived: Path  # the bundle's results
    changed: Counter[str] = field(default_factory=Counter)  # experiments by optimizer
    absent: Counter[str] = field(default_factory=Counter)
    notes: list[str] = field(default_factory=list)

    @cached_property
    def _store(self) -> RunStore:
        return benchmark_runs(self.archived)

    def restore(self) -> None:
        listing = run_listing(self.archived)
        stored = {row["fingerprint"]: self.archived / row["path"] for row in listing}
        self._restore_pool([row["path"] for row in listing if row["kind"] == "identification"])
        if not any(stored):
            self.notes.append("The first release identified no columns, so the runs for that are made now.")
        batches = {self.plan.batch_file(name): batch for name, batch in self.plan.batches.items()}
        for path, fingerprint in self.plan.fingerprints().items():
            if Path(path).exists():
                continue
            if fingerprint in stored:
                _copy(stored[fingerprint], Path(self.plan.restored(path)))
            elif path in batches:
                self._salvage(path, batches[path])
            else:
                self.notes.append(
                    f"No archived file has today's code and settings, so this is made again: {path}"
                )

    def _restore_pool(self, names: list[str]) -> None:
        """Identification itself takes what is current from its folder, and makes the rest."""
        for name in names:
            if not (target := self.plan.config.results / name).exists():
                _copy(self.archived / name, target)
        pool = RunStore(self.archived / name for name in names)
        # A file that only the runs name is no program that the user has agreed to run.
        built_in = [experiment for experiment in pool.experiments if not experiment.file]
        stale = set(built_in) - set(current_experiments(pool, among=built_in))
        self.changed.update(experiment.algorithm for experiment in stale)

    def _salvage(self, path: str, batch: Batch) -> None:
        store = self._store
        held = [
            request.experiment
            for request in batch.requests
            if request.experiment in store and len(store.values(request)) == request.runs
        ]
        current = set(current_experiments(store, among=held))
        for request in batch.requests:
            if request.experiment not in current:
                reason = self.changed if request.experiment in held else self.absent
                reason[request.experiment.algorithm] += 1
        if kept := [request for request in batch.requests if request.experiment in current]:
            whole = len(kept) == len(batch.requests)
            write_batch(Path(self.plan.restored(path) if whole else self.plan.salvaged(path)), kept, store)

    def account(self) -> list[str]:
        """What will be made again, and why."""
        lines = [
            f"{reason}: {', '.join(f'{name} ({count:,})' for name, count in sorted(counts.items()))}."
            for reason, counts in (
                ("The code has changed, so these experiments are made again", self.changed),
                ("The bundle lacks these experiments, so they are made now", self.absent),
            )
            if counts
        ]
        return [*lines, *self.notes] or ["The bundle has every run, and none is made again."]


def _copy(source: Path, target: Path) -> None:
    with atomic_path(target) as temporary:
        shutil.copyfile(source, temporary)
