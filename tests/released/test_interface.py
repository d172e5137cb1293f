"""A program written against the first release keeps working. Things may be added, and nothing taken away."""

import csv
import json
from pathlib import Path

import pytest

import optaudit
from optaudit.cli import main
from optaudit.optimizers.registry import get_optimizer
from tests.released import surface

RELEASE = json.loads(Path(__file__).with_name("release-1.json").read_bytes())
COMPILED = """
from optaudit.engine.maths import sin
from optaudit.engine.random import uniform
from optaudit.engine.search import Run, compiled_search, evaluate, zeros
from optaudit.optimizers.spec import Cost, Optimizer


@compiled_search
def search(run: Run, width: float) -> None:
    x = zeros(run, run.dim)
    for t in range(run.iterations):
        x[0] = width + 0 * sin(uniform(run.rng))
        evaluate(run, x)


OPTIMIZER = Optimizer(
    name="Mine", title="", citation="", search=search, parameters={"width": 3}, cost=lambda n, _: Cost(0, 1)
)
"""
IN_NUMPY = """
def optimize(f, lower, upper, population, iterations, rng, width=3):
    f([width] + [0] * (len(lower) - 1))
"""


def accepts_the_same_calls(released, now):
    by_name = {it.split()[0]: it for it in now}
    added = [it for it in now if it.split()[0] not in {it.split()[0] for it in released}]
    positional = [it.split()[0] for it in released if "POSITIONAL" in it]
    return (
        all(by_name.get(it.split()[0], "").startswith(it) for it in released)
        and list(by_name)[: len(positional)] == positional
        and all("=" in it or "VAR_" in it for it in added)
    )


def test_a_changed_signature_is_noticed():
    described = surface.parameters
    released = described(lambda a, b=1: None)
    assert accepts_the_same_calls(released, described(lambda a, b=1, c=2: None))
    for broken in (lambda a: None, lambda a, b=2: None, lambda a, c=0, b=1: None, lambda a, b=1, *, c: None):
        assert not accepts_the_same_calls(released, described(broken))


def test_python_names_keep_their_parameters():
    now = surface.python_names(everything=True)
    assert [name for name in RELEASE["python"] if name not in now] == []
    signatures = {name: released for name, released in RELEASE["python"].items() if released}
    assert [name for name, it in signatures.items() if not accepts_the_same_calls(it, now[name])] == []


def test_flags_and_their_choices_remain():
    now = surface.flags()
    assert [
        (name, it) for name, flags in RELEASE["flags"].items() for it in flags if it not in now[name]
    ] == []


def test_optimizers_keep_their_parameters_and_readings():
    for name, (parameters, readings) in RELEASE["optimizers"].items():
        optimizer = get_optimizer(name)
        assert set(parameters) <= optimizer.parameters.keys() and set(readings) <= optimizer.readings.keys()


def test_the_json_of_check_keeps_its_keys(tmp_path):
    assert set(RELEASE["check_keys"]) - set(surface.check_keys(tmp_path)) == set()


@pytest.mark.parametrize("number", range(len(surface.RUNS)))
def test_seeded_runs_keep_their_values(number):
    released, now = RELEASE["runs"][number], surface.seeded_run(surface.RUNS[number])
    assert (now["values"], now["evaluations"]) == (released["values"], released["evaluations"])
    assert set(released["keys"]) <= set(now["keys"])


@pytest.mark.parametrize("source", [COMPILED, IN_NUMPY], ids=["compiled", "numpy"])
def test_a_users_optimizer_still_runs(tmp_path, source):
    (file := tmp_path / "mine.py").write_text(source)
    assert optaudit.run("Mine", "classical:F1", iterations=2, file=file)["values"] == [3**2]


@pytest.mark.parametrize(("rows", "status"), [("F1,GWO,3,2,4\n", 0), ("F1,GWO,9,2,4\n", 1), (None, 2)])
def test_check_keeps_its_exit_statuses_and_csv_columns(tmp_path, capsys, rows, status):
    if rows:
        (tmp_path / "table.csv").write_text(f"Function,Algorithm,Mean,Best,Worst\n{rows}")
    assert main(["check", str(tmp_path / "table.csv"), "--format", "csv"]) == status
    if rows:
        header = next(csv.reader(capsys.readouterr().out.splitlines()))
        assert header[: len(RELEASE["check_columns"])] == RELEASE["check_columns"]


def test_the_version_is_printed(capsys):
    with pytest.raises(SystemExit, match="0"):
        main(["--version"])
    assert capsys.readouterr().out.startswith("optaudit 0.")
