import hashlib
import json
import shlex
import subprocess
import sys

import pytest

import optaudit
from optaudit.cli import main
from optaudit.errors import InputError
from optaudit.pipeline.simulate import write_batch
from optaudit.runs.define import define
from optaudit.runs.experiment import Request
from optaudit.runs.store import RunStore

EXPERIMENT = define(
    "GWO", "classical:F9", dim=5, population=8, iterations=20, parameters={"a_start": 1.5}, shift=0.1
)


@pytest.fixture(scope="module")
def run_file(tmp_path_factory):
    path = tmp_path_factory.mktemp("runs") / "runs.parquet"
    write_batch(path, [Request(EXPERIMENT, 4)])
    return path


def test_a_seed_is_the_documented_hash_of_the_runs_identity():
    identity = (
        '{"algorithm": "GWO", "dim": 5, "evaluations": null, "file": null, "iterations": 20, "parameters": '
        '[["a_start", 1.5]], "population": 8, "problem": "classical:F9", "seed": 0, "shift": 0.1, "variant": '
        '"standard"}#3'
    )
    assert EXPERIMENT.run_seed(3) == int.from_bytes(hashlib.sha256(identity.encode()).digest()[:8], "little")


def test_a_scatter_has_seeds_of_its_own_and_a_command_that_repeats_it(tmp_path, capsys):
    plain, moved = (define("GWO", "classical:F1", population=8, iterations=9, scatter=it) for it in (0, 1))
    assert plain.run_seed(0) != moved.run_seed(0)
    write_batch(tmp_path / "runs", [Request(moved, 1)])
    (row,) = RunStore([tmp_path / "runs"]).table(moved).to_pylist()
    assert main([*shlex.split(moved.command(1))[1:], "--format", "json"]) == 0
    assert json.loads(capsys.readouterr().out)["values"] == [row["value"]]
    assert optaudit.problem("classical:F1", scatter=1)(row["point"]) == row["value"]


def test_a_stored_run_is_whole(run_file):
    problem = optaudit.problem("classical:F9", dim=5, shift=0.1)
    rows = RunStore([run_file]).table(EXPERIMENT).to_pylist()
    assert [row["seed"] for row in rows] == [EXPERIMENT.run_seed(run) for run in range(4)]
    for row in rows:
        assert problem(row["point"]) == row["value"] == row["curve"][-1]
        assert row["evaluations"] == row["curve_evaluations"][-1] == 8 * 20


def test_the_printed_command_gives_the_stored_numbers(run_file, capsys):
    assert main([*shlex.split(EXPERIMENT.command(3))[1:], "--format", "json"]) == 0
    values = json.loads(capsys.readouterr().out)["values"]
    assert values == RunStore([run_file]).values(Request(EXPERIMENT, 3)).tolist()
    assert len(set(values)) == 3


def test_a_truncated_run_file_is_named(run_file, tmp_path):
    broken = tmp_path / "broken.parquet"
    broken.write_bytes(run_file.read_bytes()[:-20])
    with pytest.raises(InputError, match=r"broken\.parquet: not a readable run file"):
        RunStore([broken])


def test_the_public_function_spends_the_budget_exactly():
    assert optaudit.run("TLBO", "classical:F1", evaluations=777, runs=2)["evaluations"] == [777, 777]


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ("WOLF classical:F1", "no optimizer 'WOLF'"),
        ("GWO classical:F1 --set q=1", "no parameter 'q'"),
        ("GWO classical:F1 --runs 0", "at least 1"),
        ("GWO classical:F1 --population 1", "population"),
        ("GWO classical:F16 --dim 5", "classical:F16"),
    ],
)
def test_bad_settings_exit_with_the_cause(arguments, cause, capsys):
    assert main(["run", *arguments.split()]) == 2
    assert cause in capsys.readouterr().err


def test_list_shows_readings_and_variants(capsys):
    assert main(["list"]) == 0
    listing = capsys.readouterr().out
    assert all(text in listing for text in ("--reading per_member", "--variant no_floor", "cec2017:F5"))


def test_a_job_of_runs_does_not_import_pandas(tmp_path):
    script = """
import sys
from pathlib import Path
from optaudit.pipeline.simulate import write_batch
from optaudit.runs.define import define
from optaudit.runs.experiment import Request
write_batch(Path(sys.argv[1]), [Request(define("GWO", "classical:F1", population=5, iterations=3), 2)])
print("pandas" in sys.modules)
"""
    output = subprocess.check_output([sys.executable, "-c", script, tmp_path / "runs.parquet"], text=True)
    assert output.strip() == "False"
