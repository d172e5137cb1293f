"""Firefly Algorithm, as Yang's code of 2010 runs it: N evaluations an iteration, and a least attraction.

A firefly is drawn to where a brighter one stood, but its distance is measured to where that one has moved.

The program is fa_ndim.m. In plain NumPy: tests/optimizers/test_fa.py.
"""

import math

from optaudit.engine.compile import Floats, kernel
from optaudit.engine.maths import exp, power
from optaudit.engine.random import fill_uniform, flat
from optaudit.engine.search import Run, compiled_search, integer_zeros, zeros
from optaudit.optimizers.spec import Cost, Loop, Optimizer, Step
from optaudit.optimizers.steps import clip_and_evaluate, copy, keep_best, random_population

# The share of the random step that is left at the end of a run.
FINAL_SHARE = 1e-4 / 0.9


@kernel
def attraction(one: Floats, other: Floats, beta_min: float, gamma: float) -> float:
    """beta = beta_min + (1 - beta_min) exp(-gamma r^2), at the distance r."""
    r_squared = 0.0
    for d in range(one.size):
        r_squared += (one[d] - other[d]) * (one[d] - other[d])
    # Past 700 the term is lost in the sum, and subnormal numbers are slow.
    return beta_min + (1 - beta_min) * exp(-min(gamma * r_squared, 700.0))


@kernel
def fly(run: Run, firefly: Floats, brighter: Floats, beta: float, alpha: float, r: Floats) -> None:
    """(1 - beta) x + beta x_j + alpha (r - 0.5) (upper - lower)."""
    fill_uniform(run.rng, r)
    for d in range(run.dim):
        noise = alpha * (r[d] - 0.5) * (run.upper[d] - run.lower[d])
        firefly[d] = firefly[d] * (1 - beta) + brighter[d] * beta + noise


@compiled_search
def search(run: Run, alpha: float, beta_min: float, gamma: float) -> None:
    n = run.population
    x, values, r = random_population(run), zeros(run, n), zeros(run, run.dim)
    order, before = integer_zeros(run, n), zeros(run, x.shape)
    decay = power(FINAL_SHARE, 1 / run.iterations)
    for _ in range(run.iterations):
        alpha *= decay
        clip_and_evaluate(run, x, values)
        keep_best(x, values, n, order, before)
        copy(flat(before), flat(x))
        for i in range(n):
            for j in range(i):
                if values[j] < values[i]:
                    fly(run, x[i], before[j], attraction(x[i], x[j], beta_min, gamma), alpha, r)


OPTIMIZER = Optimizer(
    name="FA",
    title="Firefly Algorithm",
    citation="Yang, Nature-Inspired Metaheuristic Algorithms, 2nd edition, Luniver Press, 2010",
    search=search,
    cost=lambda population, parameters: Cost(start=0, per_iteration=population),
    parameters={"alpha": 0.5, "beta_min": 0.2, "gamma": 1},
    limits={"beta_min": (0, 1), "gamma": (0, math.inf)},
    modifiers=("stalled_schedule", "no_clipping"),
    steps=(
        Step("Draw N fireflies in the box"),
        Loop(
            "for each iteration",
            (
                Step("Shrink the random step alpha"),
                Step("Clip, evaluate and sort the fireflies"),
                Loop("for each firefly and each brighter one", (Step("Fly towards it, with a random step"),)),
            ),
        ),
    ),
)
