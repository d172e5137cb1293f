import numpy as np
import pytest
from scipy.optimize import minimize

from optaudit.problems.catalogue import get_problem
from tests.checks.rows import found, kinds, row

HABIT = [row("F1", mean="13.2405", std="4.77e-15"), row("F7", mean="5.68e-3", std="7.76e-19")]


def test_one_pattern_with_its_cells():
    (finding,) = found(*HABIT, row("F9", mean="62.4114", std="2.54e-14"), row("F2", mean="2.4", std="0.6"))
    assert (finding.check, finding.severity, len(finding.cells)) == ("noise_std", "implausible", 6)
    assert "In 3 results" in finding.message
    assert "7.76e-19/5.68e-3 ≤ 1.4e-16, though every evaluation draws a random number" in finding.message


@pytest.mark.parametrize(
    ("problem", "mean", "std"),
    [
        ("F16", "-1.0316", "6.3e-16"),  # the optimum
        ("F21", "-5.0552", "9.1e-16"),  # a local optimum
        ("F14", "12.671", "3.2e-13"),
        ("lbo:f20", "0.6667", "4.68e-15"),
        ("F10", "4.44e-15", "0"),  # a step of double precision
        ("F12", "1.57e-32", "5.57e-48"),
        ("F5", "29", "0"),  # the origin
        ("F6", "3", "0"),  # a plateau
        ("lbo:f22", "4.34e-232", "0"),
        ("F2", "2.70e-228", "0"),  # underflow
        ("F3", "2.59e3", "0.000"),  # too few digits to tell
        ("Mystery", "17.342", "7e-15"),
    ],
)
def test_what_runs_can_share_is_left_out(problem, mean, std):
    (finding,) = found(*HABIT, row(problem, mean=mean, std=std))
    assert {cell.problem for cell in finding.cells} == {"F1", "F7"}


def test_a_multimodal_function_alone_may_have_an_unlisted_well():
    assert kinds(row("cec2017:F25", dim=10, mean="2897.74", std="9.2e-13")) == []


def test_a_column_of_multimodal_functions_with_the_habit():
    means = {"F9": "62.41", "F10": "3.221", "F11": "1.231", "F13": "1.208"}
    rows = [row(label, mean=mean, std="3e-14") for label, mean in means.items()]
    assert kinds(*rows) == [("noise_std", "implausible")]


@pytest.mark.parametrize(
    ("id", "dim", "start", "index"),
    [
        ("classical:F5", 5, [-0.96, 0.94, 0.88, 0.78, 0.6], 0),
        ("classical:F5", 12, [-1] + [1] * 11, 1),
        ("classical:F9", 3, [1, 1, 0], 1),
        ("classical:F11", 2, [3.14, 4.44], 0),
        ("classical:F11", 3, [3.14, 0, 5.43], 1),
        ("classical:F13", 2, [0.67, 1], 0),
        ("classical:F14", 2, [-16, -32], 0),
        ("classical:F16", 2, [1.7, -0.8], 0),
        ("classical:F18", 2, [-0.6, -0.4], 0),
        ("classical:F21", 4, [8, 8, 8, 8], 0),
        ("classical:F22", 4, [1, 1, 1, 1], 1),
        ("classical:F23", 4, [5, 5, 3, 3], 2),
        ("lbo:f60", 2, [1, 0], 0),
    ],
)
def test_local_search_finds_the_listed_minima(id, dim, start, index):
    problem = get_problem(id, dim)
    start = np.array(start, dtype=float)
    result = minimize(
        problem, start, method="L-BFGS-B", bounds=[(x - 0.2, x + 0.2) for x in start], tol=1e-14
    )
    assert result.fun == pytest.approx(problem.local_minima[index], rel=1e-4)
