import json
import signal
import subprocess
import sys
import time

import numpy as np
import psutil
import pytest

import optaudit
from optaudit.audit.config import Config
from optaudit.audit.design import Design
from optaudit.audit.verdicts.cells import Replication
from optaudit.cli import main
from optaudit.errors import InputError
from optaudit.optimizers.registry import get_optimizer
from optaudit.optimizers.run import minimise
from optaudit.pipeline.simulate import write_batch
from optaudit.runs.define import define
from optaudit.runs.experiment import Request
from optaudit.runs.store import RunStore
from tests.optimizers.harness import RecordedProblem, bowl
from tests.toy_paper import load_toy, write_toy

pytestmark = pytest.mark.usefixtures("needs_octave")

SEARCH = """score = inf;
for k = 1:N * T
  x = lb + rand(1, dim) .* (ub - lb);
  y = fobj(x);
  if y < score, score = y; position = x; end
end"""


def run(path, problem=None, seed=1, **settings):
    settings = settings or {"iterations": 3}
    return minimise(
        get_optimizer("mine", path), problem or RecordedProblem(), population=4, seed=seed, **settings
    )


def octaves():
    return {child.pid for child in psutil.Process().children() if "octave" in child.name()}


def wait_until(condition):
    deadline = time.monotonic() + 60
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.05)


def has_ended(pid):
    try:
        return psutil.Process(pid).status() == psutil.STATUS_ZOMBIE
    except psutil.NoSuchProcess:
        return True


def test_our_objective_is_called_and_numbers_cross_unchanged(program):
    problem = RecordedProblem()
    result = run(program(SEARCH), problem)
    assert result.evaluations == len(problem.points) == 12
    assert result.value == min(map(bowl, problem.points))
    assert [array.tolist() for array in result.returned] == [[result.value], result.point.tolist()]


def test_one_octave_serves_all_runs_and_the_seed_alone_decides_them(program):
    path = program(
        "global G; persistent P; G(end + 1) = 1; P(end + 1) = 1;\nrand(numel(G) + numel(P));" + SEARCH
    )
    first, serving = run(path).value, octaves()
    assert run(path, seed=2).value != first == run(path).value
    assert octaves() == serving and len(serving) == 1


def test_given_iterations_it_runs_its_whole_loop_and_given_evaluations_it_stops_there(program):
    path = program(SEARCH.replace("N * T", "N * T * (20 + randi(20))"))
    assert run(path).evaluations > 12 * 20
    assert [run(path, seed=seed, evaluations=401).evaluations for seed in range(4)] == [401] * 4


def test_a_program_that_catches_every_error_is_stopped_too(program):
    path = program("while true\n try, fobj(rand(1, dim)); end\nend")
    assert run(path, evaluations=30).evaluations == 30
    with pytest.raises(InputError, match="far more than 3 iterations need"):
        run(path)


def test_a_budget_in_evaluations_and_a_global_counter(program):
    body = "global NFE; NFE = 0;\nwhile NFE < Max_NFE, fobj(rand(2, dim)); end"
    path = program(body, "mine(N, Max_NFE, lb, ub, dim, fobj)")
    assert (run(path).evaluations, run(path, evaluations=9).evaluations) == (12, 9)


def test_one_line_says_how_to_call_it_and_declares_parameters(program):
    path = program("options.f(step * ones(1, options.size), 'ignored');", "mine(step, options)", "mine (1).m")
    path.with_suffix(".call").write_text("step = 0.5; mine(step, struct('f', objective, 'size', dim))")
    assert run(path).point.tolist() == [0.5] * 5
    assert run(path, iterations=1, parameters={"step": 0.25}).point.tolist() == [0.25] * 5


@pytest.mark.parametrize("point", ["ones(1, dim) * ub", "ub(1:dim)", "eye(dim) * ub(1:dim, 1)"])
def test_finds_the_form_of_bounds_that_a_program_can_take(program, point):
    path = program(f"fobj({point});", "mine(N, T, lb, ub, dim, fobj)")
    assert optaudit.run("mine", "classical:F1", dim=3, iterations=1, file=path)["values"] == [30_000]


def test_takes_matrices_and_counts_points_that_are_none(program):
    body = """x = [1, 0, 0; 0, 1, 0]; score = fobj(x); position = fobj(x');
    curve = [size(score), size(position), fobj([1i, 0, 0]), fobj([nan, 0, 0]), fobj([99, 0, 0])];"""
    result = run(program(body), RecordedProblem(3))
    by_rows, by_columns, rest = (array.tolist() for array in result.returned)
    assert by_rows == by_columns == [bowl([1, 0, 0]), bowl([0, 1, 0])]
    assert rest == [2, 1, 1, 2, np.inf, np.inf, bowl([2, 0, 0])]
    assert (result.evaluations, result.outside_box, result.with_nan) == (7, 1, 2)


@pytest.mark.parametrize("encoding", ["gbk", "utf-8-sig", "utf-16"])
def test_bad_habits_do_no_harm(program, tmp_path, capfd, encoding):
    habits = """% 初始化
    clear all; close all; clc; clearvars; fclose all; disp('开始'); N
    figure(1); h = plot(1:3); h.LineWidth = 2; set(gca, 'x', 1); hold on; drawnow; pause(100); pause;
    junk = 1; clear junk; assert(~exist('junk', 'var')); assert(helper() == 7); save out.mat N;\n"""
    path = program(habits + SEARCH)
    path.write_bytes(path.read_text().replace("\n", "\r\n").encode(encoding))
    (tmp_path / "helper.m").write_text("function y = helper\ny = load('seven.txt');")
    (tmp_path / "seven.txt").write_text("7")
    assert run(path).evaluations == 12
    assert capfd.readouterr() == ("", "") and not (tmp_path / "out.mat").exists()


@pytest.mark.parametrize(
    ("body", "message"),
    [
        ("x = 1;\nhelper(x);", r"helper\.m, line 2: x\(3\): out of bound"),
        ("\n\nx = (1 + ;", r"mine\.m, line 4: .*(syntax|parse)"),
        ("levy(3);", r"mine\.m, line 2: 'levy' undefined.* beside the program"),
        ("fobj(1:2);", r"mine\.m, line 2: .* 1 by 2 array, but a point has 5"),
        ("exit(1);", r"mine\.m: Octave ended during the run"),
    ],
)
def test_a_crash_names_the_file_the_line_and_the_cause(program, tmp_path, body, message):
    (tmp_path / "helper.m").write_text("function helper(x)\nx(3)")
    with pytest.raises(InputError, match=message) as raised:
        run(program(body))
    assert str(raised.value).startswith(str(tmp_path))


def test_a_failed_run_is_reported_and_loses_no_other(program, capsys, tmp_path):
    path = program("if rand < 0.4, error('no colonies'); end\n" + SEARCH)
    options = ["--population", "4", "--iterations", "2", "--runs", "10", "--file", str(path)]
    assert main(["run", "mine", "classical:F1", *options, "--format", "json"]) == 0
    result = json.loads(capsys.readouterr().out)
    failed = {failure["run"] for failure in result["failures"]}
    assert 0 < len(failed) == 10 - len(result["values"]) < 10
    assert result["failures"][0]["message"] == f"{path}, line 2: no colonies"

    # The audit takes further seeds, and stores the true ones.
    experiment = define("mine", "classical:F1", population=4, iterations=2, file=str(path))
    write_batch(tmp_path / "runs.parquet", [Request(experiment, 10)])
    rows = RunStore([tmp_path / "runs.parquet"]).table(experiment).to_pylist()
    assert len(rows) == 10 and failed.isdisjoint(row["run"] + 1 for row in rows)
    assert [row["value"] for row in rows][: 10 - len(failed)] == result["values"]
    assert all(row["seed"] == experiment.run_seed(row["run"]) for row in rows)
    assert "failed and is left out" in capsys.readouterr().err


def test_a_hang_meets_the_time_limit_and_leaves_no_process(program, monkeypatch):
    monkeypatch.setenv("OPTAUDIT_TIME_LIMIT", "0.3")
    with pytest.raises(InputError, match=r"stopped after 0\.3 s"):
        optaudit.run("mine", "classical:F1", runs=1000, file=program("while true, end"))
    assert not octaves()


def test_octave_ends_when_python_is_killed(program, tmp_path):
    note = tmp_path / "pid"
    path = program(f"dlmwrite('{note}', getpid(), 'precision', 12); while true, end")
    python = subprocess.Popen(
        [sys.executable, "-m", "optaudit", "run", "mine", "classical:F1", "--file", path]
    )
    try:
        wait_until(lambda: note.exists() and note.read_text().strip())
    finally:
        python.send_signal(signal.SIGKILL)
        python.wait()
    wait_until(lambda: has_ended(int(note.read_text())))


def test_a_papers_cells_are_judged_by_its_program_and_count_its_failures(program, tmp_path):
    algorithms = {name: {"basis": "stated", "why": "Made up."} for name in ("GWO", "TLBO")}
    algorithms["GWO"]["file"] = "mine.m"
    body = "if rand < 0.3, error('no'); end\nscore = fobj(lb .* ones(1, dim)); position = 0;"
    program(body).rename(write_toy(tmp_path) / "mine.m")
    design = Design(load_toy(tmp_path, algorithms=algorithms), Config(audit_runs=20))
    entry = next(entry for entry in design.paper.entries if entry.cell.algorithm == "GWO")
    write_batch(tmp_path / "runs.parquet", [design.request(entry)])
    result = Replication(design, RunStore([tmp_path / "runs.parquet"])).result(entry, None, "")
    assert result.regenerated == 10 * 100**2
    assert "the program crashed or hung in" in result.assumptions[-1]
