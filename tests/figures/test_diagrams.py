from dataclasses import replace
from itertools import combinations
from types import SimpleNamespace

import numpy as np
import pytest

from optaudit.audit.figures import ladybug_move as move
from optaudit.audit.figures.flowchart import lay_out
from optaudit.audit.figures.landscape import surface
from optaudit.audit.figures.trace import bowl, trace
from optaudit.engine.random import new_state, uniform
from optaudit.optimizers.lbo import follow
from optaudit.optimizers.registry import all_optimizers, get_optimizer
from optaudit.optimizers.spec import Choice, Loop, Step
from optaudit.problems.catalogue import get_problem

AWKWARD = replace(
    get_optimizer("GWO"),
    name="Awkward",
    steps=(Loop("empty", ()), Choice("Either?", yes=(), no=(Loop("inner", (Choice("Or?", (Step(""),)),)),))),
)


def bounds(node, shrink=0.001):
    x, y = node.width / 2 - shrink, node.height / 2 - shrink
    return node.x - x, node.x + x, node.y - y, node.y + y


def overlap(a, b):
    return a[0] < b[1] and b[0] < a[1] and a[2] < b[3] and b[2] < a[3]


@pytest.mark.parametrize("optimizer", [*all_optimizers(), AWKWARD], ids=lambda it: it.name)
def test_nothing_in_a_flowchart_runs_through_a_shape(optimizer):
    chart = lay_out(optimizer)
    shapes = [bounds(node) for node in chart.nodes if node.shape != "label"]
    assert not any(overlap(a, b) for a, b in combinations(shapes, 2))
    for edge in chart.edges:
        for (x1, y1), (x2, y2) in zip(edge.points, edge.points[1:], strict=False):
            segment = (min(x1, x2), max(x1, x2), min(y1, y2), max(y1, y2))
            assert not any(overlap(segment, shape) for shape in shapes)


def test_a_flowchart_loops_back_and_puts_each_answer_on_its_side():
    steps = (Loop("again", (Choice("Good?", yes=(Step("Keep", "Eq. 1"),), no=(Step("Drop"),)),)),)
    chart = lay_out(replace(AWKWARD, steps=steps))
    at = {node.text.replace("\u00a0", " "): node for node in chart.nodes}
    assert max(at["Keep (Eq. 1)"].x, at["yes"].x) < at["Good?"].x < min(at["Drop"].x, at["no"].x)
    (back,) = [edge for edge in chart.edges if edge.points[-1][1] < edge.points[0][1]]
    assert back.arrow
    assert back.points[0][1] > at["Drop"].y
    assert back.points[-1] == pytest.approx((-at["Again"].width / 2, at["Again"].y))


def test_the_drawn_move_ends_where_the_implemented_one_does():
    rng = new_state(3)
    path = move.path_of([uniform(rng), uniform(rng), uniform(rng)])
    members = np.array([move.POINTS[name] for name in ("$x_{j-1}$", "$x_j$", "$x_i$")])
    child = np.zeros(2)
    follow.py_func(SimpleNamespace(rng=new_state(3), dim=2), child, members, 2, 1, 60 ** (1 / 60))
    assert path[-1] == pytest.approx(child)


def test_a_trace_is_what_the_optimizer_evaluated():
    asked = []

    def optimize(f, lower, upper, population, iterations, rng):
        asked.clear()
        for _ in range(iterations):
            asked.extend(points := rng.uniform(lower, upper, (population, 2)))
            f(points)

    log = trace(replace(AWKWARD, search=optimize, cost=None, parameters={}, readings={}), {}, 5, 40)
    assert log[:, :2] == pytest.approx(np.array(asked))
    assert log[:, 2] == pytest.approx(bowl(log[:, 0], log[:, 1]))


def test_a_landscape_is_the_function_over_its_box():
    x, y, z = surface(get_problem("classical:F5", 2), 5)
    assert (x[0, 0], y[-1, -1]) == (-30, 30)
    assert z == pytest.approx(100 * (y - x**2) ** 2 + (x - 1) ** 2)


def test_further_coordinates_are_held_at_the_minimiser():
    x, y, z = surface(get_problem("classical:F5", 4), 5)
    assert z == pytest.approx(100 * (y - x**2) ** 2 + (x - 1) ** 2 + 100 * (1 - y**2) ** 2 + (y - 1) ** 2)
