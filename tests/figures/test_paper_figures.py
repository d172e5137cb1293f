import subprocess
import sys

import pytest

from optaudit.audit.config import Config
from optaudit.audit.figures.paper_figures import draw_figures
from optaudit.audit.figures.plan import requests
from optaudit.outcome import Outcome
from optaudit.pipeline.job import Job
from optaudit.pipeline.simulate import write_batch
from optaudit.pipeline.steps import draw
from optaudit.problems import cec_data
from optaudit.runs.store import RunStore
from tests.figures.drawn import store_of, toy_design
from tests.toy_paper import write_toy

STATED = {"basis": "stated", "why": "Made up."}
KINDS = [
    {"kind": "flowchart", "algorithm": "GWO"},
    {"kind": "population_schematic", "algorithm": "GWO"},
    {"kind": "move_schematic", "algorithm": "GWO"},
    {"kind": "boxplot", "of_tables": [1]},
    {"kind": "convergence", "of_tables": [1]},
    {"kind": "landscape", "problems": ["F1", "F16"]},
    {"kind": "sweep", "algorithm": "GWO", "parameter": "beta", "values": [1, 9], "of_tables": [1], "runs": 3},
]
USER_FILE = """
def optimize(f, lower, upper, population, iterations, rng):
    for _ in range(iterations):
        f(rng.uniform(lower, upper, (population, len(lower))))
"""


def only_result(design, store=None):
    (result,) = draw_figures(design, store or RunStore([]), "figures").figures
    return result


def test_the_step_draws_every_kind_from_real_runs(tmp_path):
    figures = [{"number": number, "title": ""} | kind for number, kind in enumerate(KINDS, 1)]
    write_toy(tmp_path, figures=figures, algorithms={"GWO": STATED | {"optimizer": "LBO"}, "TLBO": STATED})
    config = Config(papers=("toy",), reference_tables=tmp_path, results=tmp_path / "results", smoke=True)
    outputs = {"part": tmp_path / "draw.json", "pictures": config.results / "figures/toy/paper"}
    job = Job(config, {"runs": [tmp_path / "runs.parquet"]}, outputs)
    write_batch(job.input("runs"), requests(job.design))
    draw.run(job)
    results = Outcome.read(outputs["part"]).figures
    assert [result.status for result in results] == ["redrawn"] * 3 + ["regenerated"] * 4
    for number, result in enumerate(results, 1):
        assert result.picture.path == f"figures/toy/paper/figure_{number}.png"
        path = config.results / result.picture.path
        assert path.read_bytes().startswith(b"\x89PNG")
        assert path.with_suffix(".pdf").read_bytes().startswith(b"%PDF")


def test_another_process_writes_the_same_bytes(tmp_path):
    design, _ = toy_design(tmp_path, KINDS[0])
    only_result(design)
    code = (
        "import sys; from pathlib import Path;"
        "from optaudit.audit.figures.flowchart import draw_flowchart;"
        "from optaudit.audit.figures.style import save_picture;"
        "from optaudit.optimizers.gwo import OPTIMIZER;"
        "save_picture(draw_flowchart(OPTIMIZER).figure, Path(sys.argv[1]), 'again', '')"
    )
    subprocess.run([sys.executable, "-c", code, tmp_path], check=True)
    for suffix in ("png", "pdf"):
        first = tmp_path / "results" / "figures" / f"figure_1.{suffix}"
        assert first.read_bytes() == (tmp_path / f"again.{suffix}").read_bytes()


@pytest.mark.parametrize("kind", KINDS[3:], ids=lambda kind: kind["kind"])
def test_without_minionpy_a_figure_says_what_is_missing(tmp_path, monkeypatch, kind):
    monkeypatch.setattr(cec_data, "installed", lambda: False)
    design, _ = toy_design(tmp_path, kind, problems={"F1": "cec2017:F1", "F16": "cec2017:F5"})
    result = only_result(design)
    assert (result.status, result.picture) == ("missing_data", None)
    assert "minionpy" in result.note


def test_what_can_be_drawn_is_drawn_and_labels_stay_text(tmp_path):
    label = r"$\nonsense{$"
    design, _ = toy_design(
        tmp_path,
        KINDS[3],
        algorithms={"GWO": STATED | {"rerun": False}, label: STATED | {"optimizer": "TLBO"}},
        problems={label: "classical:F1"},
        table=f",,GWO,{label}\n{label},Ave,1,2\n",
    )
    store = store_of(tmp_path, requests(design), lambda _, run: ([20], [[0, 5e-324, float("inf")][run % 3]]))
    result = only_result(design, store)
    assert result.status == "regenerated"
    assert "GWO is not implemented" in result.note


@pytest.mark.parametrize(
    ("kind", "status"), list(zip(KINDS, ["missing_data", "redrawn", "missing_data"], strict=False))
)
def test_a_users_optimizer_need_not_describe_itself(tmp_path, kind, status):
    (tmp_path / "toy").mkdir()
    (tmp_path / "toy" / "mine.py").write_text(USER_FILE)
    design, _ = toy_design(tmp_path, kind, algorithms={"GWO": STATED | {"file": "mine.py"}, "TLBO": STATED})
    assert only_result(design).status == status
