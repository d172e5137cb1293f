import re
from dataclasses import replace

import numpy as np
import pytest

from optaudit.audit.columns.audit import audit_columns
from optaudit.audit.columns.controls import with_controls
from optaudit.audit.columns.printed import PrintedRow
from optaudit.audit.columns.scoring import Scorer
from optaudit.audit.config import Config
from optaudit.audit.identify import confirm
from optaudit.audit.identify.candidates import Candidate, library
from optaudit.audit.identify.distance import distance
from optaudit.audit.identify.search import Effort
from tests.benchmarks import identification as benchmark
from tests.columns.made_up import FUNCTIONS, MadeUpPool, column, result, task_on, typical_error

MVO = Candidate("MVO")


FEW = [it for it in library() if it.optimizer in ("GWO", "MVO", "PSO", "EO", "SSA", "HHO")]


def identified(label, truth, pool=None, effort=None, **options):
    pool = pool or MadeUpPool()
    printed = with_controls([column(label, truth, pool, **options)], Config())
    (found,) = audit_columns(printed, Scorer(pool), effort or Effort(FEW)).columns
    return found


@pytest.mark.parametrize(
    ("label", "truth", "cause", "words"),
    [
        ("GWO", MVO, "other_optimizer", "MVO"),
        ("GWO", Candidate("GWO", population=100), "settings", "GWO with 100 members"),
        ("GWO", Candidate("GWO", dim=10), "settings", "GWO with 10 dimensions"),
        ("PSO", Candidate("PSO", "cap_6"), "reading", "PSO with its reading cap_6"),
        (
            "EO",
            Candidate("EO", modifiers=("stalled_schedule", "no_memory")),
            "settings",
            "EO with a stalled schedule and no memory step",
        ),
    ],
)
def test_the_cause_is_found_and_explains_the_mismatches(label, truth, cause, words):
    found = identified(label, truth)
    assert (found.verdict, found.cause, found.best_fit) == ("differs", cause, truth.optimizer)
    assert f"behaves as {words}, which" in found.evidence
    assert found.held_out.cells == 10
    assert found.held_out.back > 0.8 > 0.5 > found.held_out.control
    assert len(found.explains) >= 0.9 * (1 - found.back) * found.cells
    assert [point.held_out for point in found.points] == [False, True] * 5


def test_an_unknown_name_is_identified_but_not_judged():
    found = identified("Heron", MVO, named=False)
    assert (found.verdict, found.back, found.best_fit, found.explains) == ("not_testable", None, "MVO", ())


def test_without_the_true_optimizer_the_answer_is_unknown():
    found = identified("GWO", MVO, effort=Effort([it for it in FEW if it.optimizer != "MVO"]))
    assert (found.cause, found.best_fit, found.explains) == ("unknown", "", ())
    assert "the nearest" in found.evidence


def test_a_fit_on_the_screened_half_alone_is_refused():
    found = identified("GWO", [MVO, Candidate("HHO")] * 5)
    assert found.cause == "unknown"
    assert "the nearest on the screened half, MVO, reproduces 0%" in found.evidence


def test_a_fit_on_the_held_out_half_must_cover_the_whole_column_too():
    """MVO made five of the seven screened functions, and five of the six held-out ones."""
    functions = [f"classical:F{number}" for number in range(1, 14)]
    found = identified("GWO", [MVO] * 10 + [Candidate("HHO")] * 3, functions=functions)
    assert found.cause == "unknown"
    assert "reproduces 83%" in found.evidence
    assert "but only 77% on all functions" in found.evidence


def mostly_at_the_optimum(hard):
    """MVO alone solves the classical F1 to F13, but for the `hard` ones."""
    return MadeUpPool(lambda it: 0 if it.algorithm == "MVO" and it.problem not in hard else typical_error(it))


@pytest.mark.parametrize(
    ("truths", "words"),
    [
        (["MVO", "MVO", "MVO"], "behaves as MVO"),
        (["MVO", "DE", "DE"], "but only 33% on the 3 functions whose results are not at the optimum"),
        (["MVO", "MVO"], "but almost all results are at the optimum"),
    ],
)
def test_results_at_the_optimum_name_no_optimizer(truths, words):
    functions = [f"classical:F{number}" for number in range(1, 14)]
    hard = dict(zip(("classical:F2", "classical:F5", "classical:F7"), truths, strict=False))
    truth = [Candidate(hard.get(function, "MVO")) for function in functions]
    found = identified("GWO", truth, mostly_at_the_optimum(hard), functions=functions)
    assert words in found.evidence
    assert (found.cause == "unknown") == words.startswith("but")


@pytest.mark.parametrize(
    ("function", "mean", "as_errors", "expected"),
    [
        ("F1", "0.000", False, False),
        ("F1", "1.2e-90", False, True),
        ("F10", "8.88e-16", False, False),
        ("F8", "-1.26e4", False, False),
        ("F8", "-11080.1", False, True),
        ("F8", "-20000.0", False, True),
        ("F8", "0.00", True, False),
    ],
)
def test_the_printed_digits_decide_what_is_off_the_optimum(function, mean, as_errors, expected):
    problem = f"classical:{function}"
    row = PrintedRow(task_on(problem), 30, (result("X", problem, "mean", mean),), None, as_errors=as_errors)
    assert row.off_optimum is expected


def test_a_run_may_end_further_from_a_mean_whose_std_is_large():
    def from_a_mean_of_one(std, value):
        results = [result("X", FUNCTIONS[0], *it) for it in (("mean", "1.000000"), ("std", std))]
        return distance(
            PrintedRow(task_on(FUNCTIONS[0]), 30, tuple(results), None), np.array([value]), 0, 1e-9
        )

    assert from_a_mean_of_one("0", 1) == 0
    # One order of magnitude counts as 4 asinh(1/4) = 0.990, and 0.990 / (0.990 + 0.3) = 0.767.
    assert from_a_mean_of_one("0", 0.1) == pytest.approx(0.767, abs=1e-3)
    assert from_a_mean_of_one("3.1", 0.1) == 0
    assert from_a_mean_of_one("3.1", np.inf) == 1


def test_two_optimizers_that_fit_alike_leave_the_answer_open():
    pool = MadeUpPool(lambda it: typical_error(replace(it, algorithm="MVO") if it.algorithm == "SSA" else it))
    found = identified("GWO", MVO, pool)
    assert found.cause == "unknown"
    assert "for the runner-up" in found.evidence


def test_fewer_runs_than_stated_are_found():
    """The printed runs all lie 30% below ours: chance allows that for three runs, and not for thirty."""
    pool = MadeUpPool(lambda it: typical_error(it) * (0.7 if it.seed == 77 else 1), spread=0.2)
    assert identified("GWO", MVO, pool).best_fit_words == "MVO with 3 runs"


def test_the_screen_never_runs_a_held_out_function():
    pool = MadeUpPool()
    identified("GWO", MVO, pool)
    screened = {
        it.experiment.problem
        for it in pool.made
        if it.runs < confirm.RUNS and it.experiment.seed < confirm.SEED
    }
    assert screened == set(FUNCTIONS[::2])


@pytest.mark.parametrize(("truth", "functions"), [(Candidate("GWO"), FUNCTIONS), (MVO, FUNCTIONS[:5])])
def test_a_column_that_matches_or_is_too_short_costs_no_search(truth, functions):
    pool = MadeUpPool()
    identified("GWO", truth, pool, functions=functions)
    assert {it.experiment.seed for it in pool.made} == {0, 77}


def test_a_slip_that_changes_nothing_is_not_claimed():
    pool = MadeUpPool(lambda it: typical_error(replace(it, parameters=())), spread=0.8)
    assert identified("GWO", replace(MVO, modifiers=("no_clipping",)), pool).best_fit_words == "MVO"


def test_no_reconstruction_is_a_candidate():
    assert not {"SLO", "EPO", "SGO", "HOGO"} & {it.optimizer for it in library()}


def test_the_benchmark_counts_a_right_answer_and_no_wrong_one(monkeypatch, capsys):
    monkeypatch.setattr(benchmark, "library", lambda: FEW)
    monkeypatch.setattr(benchmark, "SHARE_WITH_A_DEPARTURE", 0)
    benchmark.measure(1, 1, MadeUpPool())
    assert re.search(r"All \| 1 of 1 .*\| 0 of 1 .*\| 0 of 1 ", capsys.readouterr().out)
