"""Gravitational Search Algorithm, as its authors' code runs it: Euclidean distance, to the power 1.

The program is GSA.m. In plain NumPy: tests/optimizers/test_gsa.py.
"""

import math

from optaudit.engine.compile import Floats, Words, kernel
from optaudit.engine.maths import exp
from optaudit.engine.random import fill_uniform, flat, reserve, uniform, uniform_in
from optaudit.engine.search import Run, compiled_search, integer_zeros, zeros
from optaudit.optimizers.spec import Cost, Loop, Optimizer, Reading, Step
from optaudit.optimizers.steps import (
    EPSILON,
    clip_and_evaluate,
    fill,
    random_population,
    rank,
    transpose,
    worst_finite,
)


@kernel
def redraw_strays(run: Run, x: Floats) -> None:
    for i in range(run.population):
        for d in range(run.dim):
            if (x[i, d] < run.lower[d]) | (x[i, d] > run.upper[d]):
                x[i, d] = run.lower[d] + uniform(run.rng) * (run.upper[d] - run.lower[d])


@kernel
def weigh(mass: Floats, values: Floats, best: float) -> None:
    """m = (worst - f) / (worst - best), scaled to a sum of 1. An agent of infinite value has no mass."""
    worst, total = worst_finite(values), 0.0
    for i in range(mass.size):
        share = (worst - values[i]) / (worst - best)
        mass[i] = 1.0 if values[i] == best else share if share > 0 else 0.0
        total += mass[i]
    for i in range(mass.size):
        mass[i] /= total


@kernel
def attract(rng: Words, field: Floats, columns: Floats, source: Floats, mass: float, pull: Floats) -> None:
    """Add r M (source - x) / (distance + eps) to the field at every agent; at the source itself that is 0.

    Agents are columns here, so that the loops run along the population and vectorise at any dimension.
    """
    fill(pull, 0.0)
    for d in range(source.size):
        for i in range(pull.size):
            pull[i] += (source[d] - columns[d, i]) * (source[d] - columns[d, i])
    for i in range(pull.size):
        pull[i] = mass / (math.sqrt(pull[i]) + EPSILON)
    for d in range(source.size):
        block = reserve(rng, pull.size)
        for i in range(pull.size):
            field[d, i] += uniform_in(block, i) * pull[i] * (source[d] - columns[d, i])


@compiled_search
def search(run: Run, G0: float, alpha: float, redraw: float) -> None:
    n = run.population
    x, values = random_population(run), zeros(run, n)
    v, r = zeros(run, x.shape), zeros(run, x.shape)
    columns, field = zeros(run, (run.dim, n)), zeros(run, (run.dim, n))
    mass, pull, order = zeros(run, n), zeros(run, n), integer_zeros(run, n)
    for t in range(1, run.iterations + 1):
        if redraw:
            redraw_strays(run, x)
        clip_and_evaluate(run, x, values)
        rank(order, values)
        weigh(mass, values, values[order[0]])
        tau = t / run.iterations
        gravity = G0 * exp(-alpha * tau)
        k_best = int(n * (2 + 98 * (1 - tau)) / 100 + 0.5)
        transpose(columns, x)
        fill(flat(field), 0.0)
        for j in order[:k_best]:
            attract(run.rng, field, columns, x[j], mass[j], pull)
        fill_uniform(run.rng, r)
        for i in range(n):
            for d in range(run.dim):
                v[i, d] = r[i, d] * v[i, d] + gravity * field[d, i]
                x[i, d] += v[i, d]


OPTIMIZER = Optimizer(
    name="GSA",
    title="Gravitational Search Algorithm",
    citation="Rashedi, Nezamabadi-pour and Saryazdi, Inf. Sci., 2009, doi:10.1016/j.ins.2009.03.004",
    search=search,
    cost=lambda population, parameters: Cost(start=0, per_iteration=population),
    parameters={"G0": 100, "alpha": 20, "redraw": 1},
    switches=("redraw",),
    readings={"clipped": Reading("A coordinate that leaves the box is clipped, not redrawn.", {"redraw": 0})},
    modifiers=("stalled_schedule",),
    steps=(
        Step("Draw N agents in the box, at rest"),
        Loop(
            "for each iteration",
            (
                Step("Redraw coordinates that left the box, and evaluate every agent"),
                Step("Weigh the agents by their values, and lower G and the number K of attractors"),
                Loop("for each of the K heaviest", (Step("Add its randomly weighted pull on every agent"),)),
                Step("Update the velocities and move"),
            ),
        ),
    ),
)
