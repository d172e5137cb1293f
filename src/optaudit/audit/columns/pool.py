"""Runs that are made when they are first asked for, and then shared."""

import math
import multiprocessing
import os
import signal
import sys
from collections.abc import Callable, Iterable, Iterator, Sequence
from concurrent.futures import ProcessPoolExecutor, as_completed
from dataclasses import dataclass
from operator import attrgetter
from typing import TypeVar

import numpy as np

from optaudit.audit.verdicts.statistics import Values
from optaudit.grouping import grouped
from optaudit.runs.experiment import Experiment, Request
from optaudit.runs.simulate import simulate
from optaudit.runs.store import RunStore

BatchProduct = TypeVar("BatchProduct")


@dataclass(frozen=True)
class RunEnds:
    """Each run's best value after its first population, and at its end."""

    starts: Values
    values: Values

    def first(self, runs: int) -> "RunEnds":
        return RunEnds(self.starts[:runs], self.values[:runs])

    @classmethod
    def read(cls, store: RunStore, experiment: Experiment) -> "RunEnds":
        table = store.table(experiment, ["value", "curve"])
        curves = table["curve"].combine_chunks()
        return cls(curves.values.to_numpy()[curves.offsets.to_numpy()[:-1]], table["value"].to_numpy())


class RunPool:
    """Takes runs from `store` if it has them, and keeps the others in memory."""

    most_runs_per_batch = 60  # progress is reported, and work is spread, batch by batch

    def __init__(self, store: RunStore | None = None, workers: int = 1) -> None:
        self._store = store
        self._workers = workers
        self._ends: dict[Experiment, RunEnds] = {}

    def ends(self, request: Request) -> RunEnds:
        if not self._has(request):
            self.provide([request])
        return self._ends[request.experiment].first(request.runs)

    def provide(self, requests: Iterable[Request], report: Callable[[list[Request]], object] = len) -> None:
        """Make the runs that are missing. `report` is given each batch when it is made."""
        for batch in self._make(_batches(self.missing(requests), self.most_runs_per_batch)):
            report(batch)

    def missing(self, requests: Iterable[Request]) -> list[Request]:
        """Each experiment once, with the most runs that are asked of it."""
        runs: dict[Experiment, int] = {}
        for request in requests:
            if not self._has(request):
                runs[request.experiment] = max(request.runs, runs.get(request.experiment, 0))
        return [Request(*item) for item in runs.items()]

    def _has(self, request: Request) -> bool:
        experiment = request.experiment
        if experiment not in self._ends and (store := self._store_with(experiment)):
            self._ends[experiment] = RunEnds.read(store, experiment)
        return experiment in self._ends and len(self._ends[experiment].values) >= request.runs

    def _store_with(self, experiment: Experiment) -> RunStore | None:
        return self._store if self._store and experiment in self._store else None

    def _make(self, batches: list[list[Request]]) -> Iterator[list[Request]]:
        for batch, ends in self._spread(_simulate_batch, batches):
            self._ends.update(zip((request.experiment for request in batch), ends, strict=True))
            yield batch

    def _spread(
        self, work: Callable[[list[Request]], BatchProduct], batches: list[list[Request]]
    ) -> Iterator[tuple[list[Request], BatchProduct]]:
        workers = min(self._workers, len(batches))
        # Any other way to start a worker would run the calling script again, and only Linux forks safely.
        if workers < 2 or sys.platform != "linux" or multiprocessing.current_process().daemon:
            yield from ((batch, work(batch)) for batch in batches)
            return
        # The workers inherit the machine code. Each new one would otherwise load or compile it again.
        experiments = [request.experiment for batch in batches for request in batch]
        for needs in (attrgetter("algorithm", "file"), attrgetter("problem", "variant")):
            for alike in grouped(experiments, needs).values():
                simulate(alike[0], runs=0)
        # Ctrl-C ends a worker at once, and without a traceback.
        executor = ProcessPoolExecutor(
            workers, multiprocessing.get_context("fork"), signal.signal, (signal.SIGINT, signal.SIG_DFL)
        )
        try:
            futures = {executor.submit(work, batch): batch for batch in batches}
            yield from ((futures[future], future.result()) for future in as_completed(futures))
        finally:
            executor.shutdown(cancel_futures=True)


def available_cores() -> int:
    return len(os.sched_getaffinity(0)) if sys.platform == "linux" else 1


def _batches(requests: Sequence[Request], most_runs: int) -> list[list[Request]]:
    """Each has one optimizer. They do not depend on the number of workers."""
    ordered = sorted(requests, key=lambda request: request.experiment.key)
    groups = grouped(ordered, lambda request: request.experiment.algorithm)
    batches = []
    for _, group in sorted(groups.items()):
        parts = min(len(group), math.ceil(sum(request.runs for request in group) / most_runs))
        batches += [group[part::parts] for part in range(parts)]
    return batches


def _simulate_batch(batch: list[Request]) -> list[RunEnds]:
    return [
        RunEnds(
            *np.array([(run.curve[0], run.value) for run in simulate(request.experiment, request.runs)]).T
        )
        for request in batch
    ]
