"""Artificial Bee Colony, as Karaboga and Akay's code runs it. N bees tend N/2 food sources.

Sources are compared by a fitness that cannot tell values below about 1e-16 apart, so progress ends there.

The program is runABC.m. In plain NumPy: tests/optimizers/test_abc.py.
"""

import math
from collections.abc import Mapping

from optaudit.engine.compile import Floats, Integers, kernel
from optaudit.engine.random import integer, uniform
from optaudit.engine.search import Run, compiled_search, evaluate, integer_zeros, progress, zeros
from optaudit.optimizers.spec import Cost, Loop, Optimizer, Step
from optaudit.optimizers.steps import another, scatter, within


@kernel
def fitness_of(value: float) -> float:
    return 1 / (1 + value) if value >= 0 else 1 - value


@kernel
def scout(run: Run, x: Floats, fitness: Floats, failures: Integers, i: int) -> None:
    """Replace source i by a random point of the box."""
    scatter(run.rng, x[i : i + 1], run.lower, run.upper)
    fitness[i], failures[i] = fitness_of(evaluate(run, x[i])), 0


@kernel
def forage(run: Run, x: Floats, fitness: Floats, failures: Integers, i: int) -> None:
    """Try x_id + phi (x_id - x_kd) in one coordinate d, with phi in [-1, 1], and keep it if it is fitter."""
    d, k = integer(run.rng, run.dim), another(run.rng, len(x), i)
    before, phi = x[i, d], 2 * uniform(run.rng) - 1
    moved = before + phi * (before - x[k, d])
    x[i, d] = within(moved, run.lower[d], run.upper[d]) if run.clips else moved
    found = fitness_of(evaluate(run, x[i]))
    if found > fitness[i]:
        fitness[i], failures[i] = found, 0
    else:
        x[i, d] = before
        failures[i] += 1


@kernel
def set_appeal(appeal: Floats, fitness: Floats) -> None:
    """The chance that an onlooker who passes a source stops there: 0.9 fitness / greatest fitness + 0.1."""
    greatest = 0.0
    for i in range(fitness.size):
        greatest = max(greatest, fitness[i])
    for i in range(fitness.size):
        appeal[i] = 0.9 * fitness[i] / greatest + 0.1 if 0 < greatest < math.inf else 1.0


@compiled_search
def search(run: Run, limit: float) -> None:
    n = run.population // 2
    x, fitness, appeal = zeros(run, (n, run.dim)), zeros(run, n), zeros(run, n)
    failures = integer_zeros(run, n)
    for i in range(n):
        scout(run, x, fitness, failures, i)
    t = 0
    while progress(run, t) < 1:
        for i in range(n):
            forage(run, x, fitness, failures, i)
        set_appeal(appeal, fitness)
        i, onlookers = 0, n
        while onlookers:
            if uniform(run.rng) < appeal[i]:
                forage(run, x, fitness, failures, i)
                onlookers -= 1
            i = i + 1 if i + 1 < n else 0
        stalest = 0
        for i in range(n):
            stalest = i if failures[i] >= failures[stalest] else stalest
        if failures[stalest] > limit:
            scout(run, x, fitness, failures, stalest)
        t += 1


def cost(population: int, _: Mapping[str, float]) -> Cost:
    sources = population // 2
    return Cost(start=sources, per_iteration=2 * sources + 1, exact=False)


OPTIMIZER = Optimizer(
    name="ABC",
    title="Artificial Bee Colony",
    citation="Karaboga and Basturk, J. Glob. Optim. 39, 459, 2007, doi:10.1007/s10898-007-9149-x",
    search=search,
    cost=cost,
    parameters={"limit": 100},
    limits={"limit": (0, math.inf)},
    modifiers=("no_clipping",),
    min_population=4,
    steps=(
        Step("Draw N/2 food sources in the box and evaluate them"),
        Loop(
            "for each iteration",
            (
                Step("Employed bees: change one coordinate of each source, and keep it if it is fitter"),
                Step("Onlookers: do so N/2 times more, at sources chosen by their fitness"),
                Step("Scout: redraw the source that has failed most often, if that is over the limit"),
            ),
        ),
    ),
)
