"""Keep the runs that identification asks for, as ordinary run files.

Which runs those are depends on the printed numbers, so Snakemake cannot plan them. It would also delete a
declared output before each rerun. The files therefore stay in their folder, and any run in them is used again
as long as its code is today's.
"""

import hashlib
from collections.abc import Iterator
from functools import partial
from pathlib import Path

from optaudit.audit.columns.pool import RunPool
from optaudit.errors import InputError
from optaudit.pipeline.simulate import write_batch
from optaudit.runs.batches import Batch
from optaudit.runs.experiment import Experiment, Request
from optaudit.runs.staleness import code_hashes
from optaudit.runs.store import RunStore


class StoredPool(RunPool):
    most_runs_per_batch = 600  # each batch becomes a file

    def __init__(self, planned: RunStore, folder: Path, workers: int = 1) -> None:
        super().__init__(planned, workers)
        self._folder = folder
        self._files: dict[Experiment, tuple[Path, RunStore]] = {}
        self.used: set[Path] = set()
        for unfinished in folder.glob(".partial.*"):  # of a killed job, whose batches may not recur
            unfinished.unlink()
        for path in sorted(folder.glob("[!.]*.parquet")):
            try:
                store = RunStore([path])
                current = store.codes == code_hashes(store.experiments)
            except InputError:  # damaged, or of an optimizer that is gone: what is needed is made again
                continue
            if current:
                self._index(path, store)

    def _index(self, path: Path, store: RunStore) -> None:
        self._files.update(dict.fromkeys(store.experiments, (path, store)))

    def _store_with(self, experiment: Experiment) -> RunStore | None:
        if planned := super()._store_with(experiment):
            return planned
        if experiment not in self._files:
            return None
        path, store = self._files[experiment]
        self.used.add(path)
        return store

    def _make(self, batches: list[list[Request]]) -> Iterator[list[Request]]:
        for batch, path in self._spread(partial(_write, self._folder), batches):
            self._index(path, RunStore([path]))
            for request in batch:  # a file may have held fewer runs of it
                self._ends.pop(request.experiment, None)
                self._has(request)
                del self._files[request.experiment]  # thousands of files' footers would fill the memory
            yield batch


def _write(folder: Path, requests: list[Request]) -> Path:
    batch = Batch(tuple(requests))
    path = folder / f"{hashlib.sha256((batch.code() + batch.to_json()).encode()).hexdigest()[:16]}.parquet"
    write_batch(path, requests)
    return path
