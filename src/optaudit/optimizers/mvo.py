"""Multi-Verse Optimizer, as its authors' code runs it.

Its roulette is given the negated values, and so always picks the best universe when values are positive.
Universe i is compared with the i-th least value, not with its own.

The program is MVO.m. In plain NumPy: tests/optimizers/test_mvo.py.
"""

import math

from optaudit.engine.compile import Floats, kernel
from optaudit.engine.maths import power
from optaudit.engine.random import fill_uniform, uniform
from optaudit.engine.search import Run, compiled_search, integer_zeros, zeros
from optaudit.optimizers.spec import Cost, Loop, Optimizer, Step
from optaudit.optimizers.steps import clip_and_evaluate, copy, random_population, rank


@kernel
def white_hole(run: Run, wheel: Floats) -> int:
    """The first place at which the running sum exceeds a random share of its end; the best if none does."""
    threshold = uniform(run.rng) * wheel[-1]
    for place in range(wheel.size):
        if wheel[place] > threshold:
            return place
    return 0


@kernel
def exchange(run: Run, universe: Floats, ranked: Floats, wheel: Floats, rate: float, r: Floats) -> None:
    """With the probability `rate`, a coordinate is copied from a white hole."""
    for d in range(run.dim):
        if r[d] < rate:
            universe[d] = ranked[white_hole(run, wheel), d]


@kernel
def wormhole(run: Run, universe: Floats, WEP: float, TDR: float, r: Floats) -> None:
    """With the probability WEP, a coordinate becomes best +- TDR (lower + r (upper - lower))."""
    for d in range(run.dim):
        distance = TDR * ((run.upper[d] - run.lower[d]) * r[2, d] + run.lower[d])
        arrival = run.best[d] + (distance if r[1, d] < 0.5 else -distance)
        universe[d] = arrival if r[0, d] < WEP else universe[d]


@compiled_search
def search(run: Run, WEP_min: float, WEP_max: float, p: float) -> None:
    n = run.population
    x, values, r = random_population(run), zeros(run, n), zeros(run, (4, run.dim))
    order, ranked, wheel = integer_zeros(run, n), zeros(run, x.shape), zeros(run, n)
    for t in range(1, run.iterations + 1):
        tau = t / run.iterations
        WEP, TDR = WEP_min + tau * (WEP_max - WEP_min), 1 - power(tau, 1 / p)
        clip_and_evaluate(run, x, values)
        rank(order, values)
        total, squares = 0.0, 0.0
        for place in range(n):
            value = values[order[place]]
            copy(ranked[place], x[order[place]])
            total, squares = total - value, squares + value * value
            wheel[place] = total
        copy(x[0], ranked[0])
        for i in range(1, n):
            fill_uniform(run.rng, r)
            exchange(run, x[i], ranked, wheel, values[order[i]] / math.sqrt(squares), r[0])
            wormhole(run, x[i], WEP, TDR, r[1:])


OPTIMIZER = Optimizer(
    name="MVO",
    title="Multi-Verse Optimizer",
    citation="Mirjalili, Mirjalili and Hatamlou, Neural Comput. Appl., 2016, doi:10.1007/s00521-015-1870-7",
    search=search,
    cost=lambda population, parameters: Cost(start=0, per_iteration=population),
    parameters={"WEP_min": 0.2, "WEP_max": 1, "p": 6},
    limits={"p": (0, math.inf)},
    modifiers=("stalled_schedule", "no_clipping"),
    steps=(
        Step("Draw N universes in the box"),
        Loop(
            "for each iteration",
            (
                Step("Clip, evaluate and rank them; the first becomes a copy of the best"),
                Step("Raise the chance WEP, and lower the distance TDR"),
                Loop(
                    "for each other universe",
                    (
                        Step("Copy some coordinates from universes that a roulette picks"),
                        Step("Redraw some coordinates around the best point"),
                    ),
                ),
            ),
        ),
    ),
)
