from dataclasses import replace

import numpy as np
import pytest

from optaudit.audit.studies.dispatch.objective import dispatch_problem
from optaudit.audit.studies.dispatch.printed import read_dispatches, system_of
from optaudit.audit.studies.dispatch.reference import Blend
from optaudit.inputs.paper.applications import DispatchTable
from optaudit.inputs.paper.load import load_paper
from tests.studies.studies import LBO


@pytest.fixture(scope="module")
def paper():
    return load_paper(LBO)


@pytest.fixture(scope="module")
def systems(paper):
    return {table.number: system_of(paper, table) for table in paper.tables(DispatchTable)}


@pytest.mark.parametrize(
    ("index", "algorithm", "cost_table", "cost", "emission", "loss"),
    [
        (0, "PSO", 0, 25494.95, 311.150, 11.6919),
        (1, "LFA", 0, 113246, 4139.89, 84.37),
        (2, "MABC", 1, 129995, 176682, 0),
    ],
)
def test_formulas_give_published_totals(paper, index, algorithm, cost_table, cost, emission, loss):
    table = paper.tables(DispatchTable)[index]
    system = system_of(paper, table)
    (dispatch,) = (it for it in read_dispatches(paper, table, system.size) if it.algorithm == algorithm)
    outputs = np.array([float(cell.printed) for cell in dispatch.outputs])
    totals = system.cost(outputs, cost_table), system.emission(outputs), system.loss(outputs)
    assert totals == pytest.approx((cost, emission, loss), rel=1e-5)


def test_the_max_max_penalty_leads_to_a_published_dispatch(systems):
    penalty = systems["15"].max_max_penalty()
    best = Blend(systems["15"], penalty / (1 + penalty)).solve()
    assert best.outputs == pytest.approx([128.8280, 192.5792, 190.2858], abs=2e-3)


@pytest.mark.parametrize("number", ["15", "16", "17"])
def test_every_point_stands_for_a_feasible_dispatch(systems, number):
    system = systems[number]
    problem = dispatch_problem("test", system, penalty=2.5)
    shares = np.random.default_rng(0).random((50, system.size)) ** np.geomspace(0.02, 50, 50)[:, None]
    for point in [system.lower, system.upper, *(system.lower + shares * (system.upper - system.lower))]:
        outputs = system.balanced(point)
        assert abs(outputs.sum() - system.demand - outputs @ system.loss_matrix @ outputs) < 1e-9
        assert (system.lower <= outputs).all() and (outputs <= system.upper).all()
        assert problem(point) == pytest.approx(
            system.cost(outputs) + 2.5 * system.emission(outputs), rel=1e-12
        )


@pytest.mark.parametrize(
    ("number", "weight", "least"),
    [
        ("15", 0, 25465.47),
        ("15", 1, 311.0785),
        ("16", 0, 111497.63),
        ("16", 1, 3932.24),
        ("17", 1, 176682.26),
    ],
)
def test_solution_and_bound_enclose_the_known_optimum(systems, number, weight, least):
    blend = Blend(systems[number], weight)
    best = blend.solve()
    assert best.value == pytest.approx(least, rel=1e-6)
    assert least * (1 - 1e-4) < blend.lower_bound(best.outputs) <= best.value


def test_the_bound_is_below_the_proven_optimum_of_forty_valve_points(systems):
    blend = Blend(systems["17"], 0.0, cost_table=1)
    assert 121300 < blend.lower_bound(blend.solve().outputs) <= 121412.54


@pytest.mark.parametrize("weight", [0.0, 0.3, 1.0])
def test_the_bound_holds_against_exhaustive_search_from_any_tangent(systems, weight):
    system = replace(systems["15"], valve=np.array([[300.0, 200.0, 150.0], [0.09, 0.13, 0.2]]))
    axes = np.linspace(system.lower, system.upper, 16).T
    points = np.stack(np.meshgrid(*axes), axis=-1).reshape(-1, 3)
    blend = Blend(system, weight)
    least = min(blend.value(system.balanced(point)) for point in points)
    for near in (system.lower, system.upper, blend.solve().outputs):
        assert 0.95 * least < blend.lower_bound(near) <= least
