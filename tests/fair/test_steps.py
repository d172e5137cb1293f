import csv
from dataclasses import replace

import numpy as np
import pytest

from optaudit.audit.config import Config
from optaudit.audit.design import Design
from optaudit.audit.fair import plan as fair
from optaudit.audit.fair.likeness import strength_caveat
from optaudit.errors import MissingDataError
from optaudit.optimizers import minion
from optaudit.outcome import Cell, CellResult, Outcome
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
        return 1e-2 if it.scatter else 1e-50
    return {"SGO": 1e-7, "TLBO": 1e-4, "RS": 1e3}.get(it.algorithm, 1.0)


def run_step(step, root, error=error, **changes):
    write_toy(root, **{"fair_test": "full"} | changes)
    results = root / "results"
    outputs = {
        "part": root / "part.json",
        "table": results / "centre_bias.csv",
        "pictures": results / "figures",
    }
    job = Job(Config(papers="toy", reference_tables=root, results=results), {"parts": []}, outputs)
    vars(job)["store"] = MadeUpRuns(error, spread=0)
    step.run(job)
    (exhibit,) = Outcome.read(outputs["part"]).exhibits
    assert all((root / "results" / picture.path).is_file() for picture in exhibit.pictures)
    return exhibit


def test_the_protocol_is_kudelas(tmp_path):
    requests = fair.centre_bias_requests(Design(load_toy(tmp_path), Config()))
    assert len(set(requests)) == 2 * 13 * 2
    settings = {
        (it.runs, it.experiment.dim, it.experiment.evaluations, it.experiment.scatter) for it in requests
    }
    assert settings == {(20, 30, 50_000, 0), (20, 30, 50_000, 1)}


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


def test_a_paper_pays_only_for_the_fair_test_that_it_asks_for(tmp_path):
    def optimizers(**changes):
        design = Design(load_toy(tmp_path, **changes), Config())
        requests = [*fair.centre_bias_requests(design), *fair.yardstick_requests(design)]
        return {request.experiment.algorithm for request in requests}

    assert optimizers() == {"GWO", "TLBO", "RS"}
    assert optimizers(fair_test="skip") == set()
    assert ("CMA-ES" in optimizers(claims=[{"id": "c", "where": "", "claim": ""}])) == minion.installed()


def test_the_authors_program_is_named_in_both_headlines(tmp_path):
    def error(it):
        return {"LBO": (1e-2 if it.scatter else 1e-50) if it.parameters else 1e4}.get(it.algorithm, 1.0)

    reading = {"id": "code", "summary": "the program", "evidence": "Named.", "algorithms": ["LBO"]}
    paper = {
        "table": ",,LBO\nF1,Ave,1.5\n",
        "algorithms": algorithms("LBO"),
        "proposed": "LBO",
        "readings": [reading | {"optimizer_reading": "matlab", "program": True}],
        "fair_test": "basic",
    }
    bias = run_step(centre_bias, tmp_path, error, **paper).headline
    assert "0 of 1 optimizers" in bias and "LBO (matlab) by a factor of 1e6" in bias
    ranking = run_step(fair_ranking, tmp_path, error, **paper).headline
    assert "LBO ranks 2nd of 2" in ranking and "With the program, it ranks 1st of 2" in ranking


def test_an_optimizer_that_searches_the_diagonal_gains_nothing_from_it(tmp_path):
    program = tmp_path / "diagonal.py"
    program.write_text(
        "import numpy as np\n"
        "def optimize(f, lower, upper, population, iterations, rng):\n"
        "    f(lower + np.linspace(0, 1, 101)[:, None] * (upper - lower))\n"
    )
    competitor, config = fair.Competitor("Diagonal", str(program)), Config(smoke=True)
    centred, scattered = (competitor.requests(config, shifted=it)[0].experiment for it in (False, True))
    errors = [next(simulate(it, 1)).value for it in (centred, replace(centred, shift=0.1), scattered)]
    assert errors[:2] == pytest.approx([0, 0], abs=1e-20)
    assert errors[2] > 1000


def test_a_caveat_says_whether_our_optimizer_is_stronger_than_the_papers():
    def caveat(worse, better):
        cell = Cell(paper="toy", table="1", row=1, column=1, algorithm="GWO", statistic="mean")
        verdicts = ["printed_worse"] * worse + ["printed_better"] * better
        return strength_caveat(
            "GWO", [CellResult(cell=cell, verdict=it, basis="stated", reason="") for it in verdicts]
        )

    assert "flatter" in caveat(61, 2) and "understate" in caveat(0, 6)
    assert caveat(5, 0) == caveat(12, 8) == caveat(0, 0) == ""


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
