import csv

import numpy as np
import pytest

from optaudit.audit.config import Config
from optaudit.audit.design import Design
from optaudit.audit.fair import plan as fair
from optaudit.errors import MissingDataError
from optaudit.optimizers import minion
from optaudit.outcome import Outcome
from optaudit.pipeline.job import Job
from optaudit.pipeline.steps import centre_bias, fair_ranking
from optaudit.runs.define import define
from optaudit.runs.simulate import simulate
from tests.toy_paper import load_toy, write_toy
from tests.verdicts.made_up_runs import MadeUpRuns, algorithms

ALONE = {"table": ",,GWO\nF1,Ave,1.5\n", "algorithms": algorithms("GWO")}
needs_minionpy = pytest.mark.skipif(not minion.installed(), reason="minionpy is not installed")


def error(it):
    if it.algorithm == "GWO":
        return 1e-2 if it.shift else 1e-50
    return {"SGO": 1e-7, "TLBO": 1e-4, "RS": 1e3}.get(it.algorithm, 1.0)


def run_step(step, root, **changes):
    write_toy(root, **changes)
    results = root / "results"
    outputs = {
        "part": root / "part.json",
        "table": results / "centre_bias.csv",
        "pictures": results / "figures",
    }
    job = Job(Config(papers="toy", reference_tables=root, results=results), {}, outputs)
    vars(job)["store"] = MadeUpRuns(error, spread=0)
    step.run(job)
    (exhibit,) = Outcome.read(outputs["part"]).exhibits
    assert all((root / "results" / picture.path).is_file() for picture in exhibit.pictures)
    return exhibit


def test_the_protocol_is_kudelas(tmp_path):
    requests = fair.centre_bias_requests(Design(load_toy(tmp_path), Config()))
    assert len(set(requests)) == 2 * 13 * 2
    settings = {
        (it.runs, it.experiment.dim, it.experiment.evaluations, it.experiment.shift) for it in requests
    }
    assert settings == {(20, 30, 50_000, 0), (20, 30, 50_000, 0.1)}


def test_centre_bias_covers_readings_reconstructions_and_a_users_file(tmp_path):
    field = algorithms("GWO", "TLBO", "SGO", "MLBO", "Mine", "Other")
    field["Mine"]["file"], field["Other"]["rerun"] = "mine.py", False
    (write_toy(tmp_path) / "mine.py").write_text(
        "def optimize(f, lower, upper, population, iterations, rng): ..."
    )
    exhibit = run_step(centre_bias, tmp_path, algorithms=field, proposed="MLBO")
    with (tmp_path / "results/centre_bias.csv").open() as file:
        rows = {(it["algorithm"], it["reading"]): it for it in csv.DictReader(file)}
    found = {key: (it["basis"], float(it["ratio"]), it["biased"]) for key, it in rows.items()}
    assert found == {
        ("GWO", "as_printed"): ("stated", pytest.approx(1e6), "true"),  # 1e-2 over the floor of 1e-8
        ("SGO", "as_printed"): ("reconstructed", 1, "false"),
        ("MLBO", "factor_i"): ("assumed", 1, "false"),
        **{(name, "as_printed"): ("stated", 1, "false") for name in ("TLBO", "MLBO", "Mine")},
    }
    assert "1 of 4 optimizers" in exhibit.headline


@needs_minionpy
def test_a_reconstruction_is_shown_and_not_ranked(tmp_path):
    exhibit = run_step(fair_ranking, tmp_path, algorithms=algorithms("GWO", "TLBO", "SGO"))
    assert (
        "GWO ranks 2nd of 5, significantly behind TLBO and significantly ahead of L-SHADE" in exhibit.headline
    )
    ranks, _, errors = exhibit.grids
    assert ranks.rows[2] == ("GWO", "2.00", "1.00", "2.00")
    assert "SGO" not in str(ranks) and errors.rows[-1][0] == "SGO (reconstruction)"


def test_one_optimizer_is_ranked_without_minionpy(tmp_path, monkeypatch):
    monkeypatch.setattr(minion, "installed", lambda: False)
    exhibit = run_step(fair_ranking, tmp_path, **ALONE)
    assert "1st of 2" in exhibit.headline
    assert "L-SHADE and CMA-ES are left out" in " ".join(exhibit.paragraphs)
    with pytest.raises(MissingDataError, match="minionpy"):
        next(simulate(define("CMA-ES", "classical:F1", population=10, evaluations=100), 1))


def test_a_paper_with_nothing_to_run(tmp_path):
    absent = ALONE | {"algorithms": {"GWO": {"basis": "stated", "why": "Made up.", "rerun": False}}}
    assert "not ranked" in run_step(fair_ranking, tmp_path, **absent).headline
    assert "No optimizer" in run_step(centre_bias, tmp_path, **absent).headline


@needs_minionpy
@pytest.mark.parametrize("name", fair.LIBRARY_YARDSTICKS)
def test_a_yardstick_solves_a_shifted_sphere_and_does_not_start_at_the_centre(name):
    def values(evaluations, shift):
        experiment = define(name, "classical:F1", dim=5, population=1, evaluations=evaluations, shift=shift)
        return np.array([result.value for result in simulate(experiment, 3)])

    assert values(6000, 0.1).max() < 1e-8
    assert values(10, 0).min() > 1
