import json
import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

import optaudit
from optaudit.pipeline.simulate import write_batch
from optaudit.runs.current import current_experiments
from optaudit.runs.define import define
from optaudit.runs.experiment import Request
from optaudit.runs.store import RunStore, write_runs

HASHES = """
import json
from optaudit.runs.define import define
from optaudit.runs.staleness import code_hashes
cases = ["GWO classical:F1", "GWO classical:F9", "GWO classical:F10", "SCA classical:F1"]
hashes = code_hashes(define(*case.split(), population=9, iterations=9) for case in cases)
print(json.dumps(dict(zip(cases, hashes.values()))))
"""
NEW_SUITE = """
from optaudit.problems.suite import Suite
ALL += (Suite("mine", "mine", {"F1": classical.FUNCTIONS["F2"]}),)
"""


def hashes(root):
    environment = os.environ | {"PYTHONPATH": str(root), "PYTHONDONTWRITEBYTECODE": "1"}
    return json.loads(subprocess.check_output([sys.executable, "-c", HASHES], env=environment))


@pytest.fixture(scope="module")
def before():
    return hashes(Path(optaudit.__file__).parents[1])


@pytest.mark.parametrize(
    ("edits", "stale"),
    [
        (
            {
                "problems/suites/__init__.py": NEW_SUITE,
                "problems/catalogue.py": "ADDED = 1",
                "problems/kernels/unimodal.py": "# A comment.",
                "engine/evaluator.py": '"""A docstring."""',
                "problems/suites/classical.py": 'object.__setattr__(FUNCTIONS["F1"], "aliases", ("Ball",))',
            },
            [],
        ),
        (
            {"problems/suites/classical.py": 'object.__setattr__(FUNCTIONS["F9"], "box", (-5, 5))'},
            ["GWO classical:F9"],
        ),
        (
            {"problems/kernels/multimodal.py": "ADDED = 1", "optimizers/sca.py": "ADDED = 1"},
            ["GWO classical:F9", "GWO classical:F10", "SCA classical:F1"],
        ),
        (
            {"engine/evaluator.py": "ADDED = 1"},
            ["GWO classical:F1", "GWO classical:F9", "GWO classical:F10", "SCA classical:F1"],
        ),
    ],
)
def test_an_edit_makes_stale_the_runs_that_it_can_change_and_no_others(tmp_path, before, edits, stale):
    package = shutil.copytree(Path(optaudit.__file__).parent, tmp_path / "optaudit")
    for name, addition in edits.items():
        with (package / name).open("a", encoding="utf-8") as file:
            print(addition, file=file)
    assert [case for case, code in hashes(tmp_path).items() if code != before[case]] == stale


def test_stored_runs_are_current_by_their_hash_or_else_by_their_first_run(tmp_path):
    same, other = (define("GWO", id, population=8, iterations=9) for id in ("classical:F1", "classical:F2"))
    path = tmp_path / "runs.parquet"
    write_batch(path, [Request(same, 2), Request(other, 2)])
    store = RunStore([path])
    assert current_experiments(store) == [same, other]
    rows, codes = {it: store.table(it).to_pylist() for it in (same, other)}, store.codes

    write_runs(path, rows.items(), codes | {other: "older"})
    assert current_experiments(RunStore([path])) == [same]

    rows[same][0]["curve"][1] *= 1 + 1e-15
    write_runs(path, rows.items())
    assert current_experiments(RunStore([path])) == [other]
