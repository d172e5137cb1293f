"""The engineering designs: their best values are found again, and runs report feasible points."""

import itertools
import math

import numpy as np
import pytest
from scipy.optimize import minimize

import optaudit
from optaudit.cli import main
from optaudit.problems.catalogue import get_problem
from optaudit.problems.constraints import INFEASIBLE
from optaudit.thresholds import BELOW_BEST_KNOWN, DESIGN_SLACK
from tests.problems.cases import every_form

FORMS = every_form("design")


def local_minimum(problem, lower, upper, start, slack):
    evaluate, scale = problem.constraints.evaluate, np.maximum(start, 1e-3)
    found = minimize(
        lambda u: np.log(evaluate(u * scale)[0]),
        start / scale,
        method="SLSQP",
        bounds=np.column_stack([lower, upper]) / scale[:, None],
        constraints={"type": "ineq", "fun": lambda u: slack - evaluate(u * scale)[1]},
        options={"ftol": 1e-12, "maxiter": 60},
    )
    cost, excess = evaluate(found.x * scale)
    return cost if excess.max() <= slack + 1e-9 else math.inf


def least_cost(problem, slack=0.0):
    """By SLSQP from the cheapest feasible of many random points. It never sees the stored minimiser."""
    lower, upper = np.maximum(problem.lower, 1e-9), problem.upper.copy()
    if problem.constraints.steps:
        return least_cost_with_plates(problem, slack)
    shares = np.random.default_rng(0).random((problem.dim, 20_000)) ** 2
    points = lower[:, None] + shares * (upper - lower)[:, None]
    cost, excess = problem.constraints.evaluate(points)
    starts = np.lexsort((cost, np.maximum(excess, 0).sum(axis=0)))[:3]
    return min(local_minimum(problem, lower, upper, points[:, start], slack) for start in starts)


def least_cost_with_plates(problem, slack):
    """For each pair of plates, a fine grid of radii up to the greatest, each with the least length."""
    least = math.inf
    for shell, head in itertools.product(np.arange(10, 24) / 16, np.arange(4, 14) / 16):
        radius = np.linspace(30, min(shell / 0.0193, head / 0.00954) / (1 - slack), 400)
        length = np.maximum(1296000 * (1 - slack) / (np.pi * radius**2) - 4 / 3 * radius, 10)
        cost, excess = problem.constraints.evaluate(np.broadcast_arrays(shell, head, radius, length))
        kept = (length <= problem.upper[3]) & (excess.max(axis=0) <= slack + 1e-12)
        least = min(least, cost[kept].min(initial=math.inf))
    return least


@pytest.mark.parametrize(("id", "variant"), FORMS)
def test_a_search_from_random_points_finds_the_best_known_cost(id, variant):
    problem = get_problem(id, variant=variant)
    assert least_cost(problem) == pytest.approx(problem.minimum, rel=1e-7)


@pytest.mark.parametrize(("id", "variant"), FORMS)
def test_slack_in_the_constraints_gains_less_than_the_check_allows(id, variant):
    problem = get_problem(id, variant=variant)
    assert least_cost(problem, DESIGN_SLACK) >= problem.minimum * (1 - BELOW_BEST_KNOWN)


@pytest.mark.parametrize(
    ("id", "variant", "point", "cost"),
    [  # as printed by Mirjalili, Mirjalili and Lewis (2014) and Braik, Sheta and Al-Hiary (2020)
        ("pressure_vessel", "plates", (0.8125, 0.4375, 42.091266, 176.7465), 6061.0777),
        ("spring", None, (0.05148, 0.351661, 11.632201), 0.0127048),
        ("welded_beam", "weak_weld_and_bar", (0.2489, 6.173, 8.1789, 0.2533), 2.4331),
        ("speed_reducer", None, (3.5, 0.7, 17, 7.3, 7.71532, 3.350215, 5.286654), 2994.471),
        ("three_bar_truss", None, (0.78868, 0.40825), 100 * (math.sqrt(2) + math.sqrt(6) / 2)),
    ],
)
def test_published_designs_are_feasible_at_their_printed_cost(id, variant, point, cost):
    computed, excess = get_problem(f"design:{id}", variant=variant).constraints.evaluate(point)
    assert computed == pytest.approx(cost, rel=2e-5)
    assert excess.max() < 1e-6


@pytest.mark.parametrize(("id", "variant"), FORMS)
def test_a_feasible_point_scores_its_cost_and_beats_every_other(id, variant):
    problem = get_problem(id, variant=variant)
    rng = np.random.default_rng(1)
    for point in problem.minimiser * rng.uniform(0.9, 1.1, (40, problem.dim)):
        cost, excess = problem.constraints.evaluate(problem.constraints.snapped(point))
        if excess.max() <= 0 and np.all((problem.lower <= point) & (point <= problem.upper)):
            assert problem(point) == cost
        else:
            assert problem(point) > INFEASIBLE
    assert 10 * problem.constraints.evaluate(problem.upper)[0] < INFEASIBLE


def test_a_constraint_that_divides_zero_by_zero_is_broken():
    assert INFEASIBLE < get_problem("design:three_bar_truss")([0, 0]) < math.inf


def test_a_run_reports_the_best_feasible_point(capsys):
    result = optaudit.run("GWO", "design:pressure_vessel", variant="plates", runs=3, iterations=300)
    problem = get_problem("design:pressure_vessel", variant="plates")
    assert result["feasible"] == [True] * 3 and result["handling"] == "feasible_first"
    for value, point in zip(result["values"], result["points"], strict=True):
        assert problem.minimum <= value == problem(point) < 7500
        assert (point[0] * 16).is_integer()
    assert main(["run", "GWO", "design:welded_beam"]) == 0
    assert "best feasible point: h = 0.20" in capsys.readouterr().out


def test_a_run_without_a_feasible_point_says_so(capsys):
    settings = ["--population", "4", "--iterations", "1"]
    assert main(["run", "GWO", "design:speed_reducer", *settings]) == 0
    assert "no feasible point" in capsys.readouterr().out
    result = optaudit.run("GWO", "design:speed_reducer", population=4, iterations=1)
    assert (result["values"], result["points"], result["feasible"]) == ([None], [None], [False])
