import numpy as np
import pytest

import optaudit
from optaudit.audit.columns.pool import RunPool
from optaudit.pipeline import stored_pool
from optaudit.pipeline.stored_pool import StoredPool
from optaudit.runs.define import define
from optaudit.runs.experiment import Request
from optaudit.runs.store import RunStore

SETTINGS = {"dim": 5, "population": 10, "iterations": 20, "seed": 1000}
REQUESTS = [Request(define(name, "classical:F1", **SETTINGS), 3) for name in ("GWO", "TLBO")]


def filled(folder, workers=1):
    pool = StoredPool(RunStore([]), folder, workers)
    pool.provide(REQUESTS)
    return pool


def contents(folder):
    return {path.name: path.read_bytes() for path in folder.iterdir()}


@pytest.mark.filterwarnings("ignore:.*fork:DeprecationWarning")
def test_runs_are_those_of_optaudit_run_however_they_are_made(tmp_path):
    expected = optaudit.run("GWO", "classical:F1", runs=3, **SETTINGS)["values"]
    in_memory = RunPool(workers=2)
    in_memory.provide(REQUESTS)
    ends = [pool.ends(REQUESTS[0]) for pool in (in_memory, filled(tmp_path / "a"), filled(tmp_path / "b", 2))]
    assert [it.values.tolist() for it in ends] == [expected] * 3
    assert np.array_equal(ends[0].starts, ends[1].starts)
    assert contents(tmp_path / "a") == contents(tmp_path / "b")
    assert RunStore((tmp_path / "a").iterdir()).values(REQUESTS[0]).tolist() == expected


def test_stored_runs_are_used_again_unless_they_are_damaged_or_their_code_changed(tmp_path, monkeypatch):
    first = filled(tmp_path)
    again = StoredPool(RunStore([]), tmp_path)
    assert (again.missing(REQUESTS), again.used) == ([], first.used)
    whole = contents(tmp_path)
    min(first.used).write_bytes(b"cut short")
    assert len(StoredPool(RunStore([]), tmp_path).missing(REQUESTS)) == 1
    filled(tmp_path)
    assert contents(tmp_path) == whole
    monkeypatch.setattr(stored_pool, "code_hashes", lambda experiments: dict.fromkeys(experiments, "edited"))
    assert StoredPool(RunStore([]), tmp_path).missing(REQUESTS) == REQUESTS
