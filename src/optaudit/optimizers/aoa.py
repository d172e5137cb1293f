"""Arithmetic Optimization Algorithm, as its authors' code runs it.

Every point is made from the best one alone. The article divides and multiplies when r > MOA; the code, which
is followed here, does so when r < MOA.

The program is AOA.m. In plain NumPy: tests/optimizers/test_aoa.py.
"""

import math

from optaudit.engine.compile import kernel
from optaudit.engine.maths import power
from optaudit.engine.random import fill_uniform
from optaudit.engine.search import Run, compiled_search, evaluate, evaluate_all, zeros
from optaudit.optimizers.spec import Cost, Loop, Optimizer, Reading, Step
from optaudit.optimizers.steps import EPSILON, clip, random_population


@kernel
def operate(best: float, scale: float, MOA: float, MOP: float, r1: float, r2: float) -> float:
    """One of the four operators on a coordinate of the best point. scale = mu (upper - lower) + lower."""
    if r1 < MOA:
        return best / (MOP + EPSILON) * scale if r2 > 0.5 else best * MOP * scale
    return best - MOP * scale if r2 > 0.5 else best + MOP * scale


@compiled_search
def search(run: Run, alpha: float, mu: float, MOA_min: float, MOA_max: float) -> None:
    evaluate_all(run, random_population(run), zeros(run, run.population))
    trial, r = zeros(run, run.dim), zeros(run, (2, run.dim))
    for t in range(1, run.iterations + 1):
        tau = t / run.iterations
        MOA, MOP = MOA_min + tau * (MOA_max - MOA_min), 1 - power(tau, 1 / alpha)
        for _ in range(run.population):
            fill_uniform(run.rng, r)
            for d in range(run.dim):
                scale = (run.upper[d] - run.lower[d]) * mu + run.lower[d]
                trial[d] = operate(run.best[d], scale, MOA, MOP, r[0, d], r[1, d])
            clip(run, trial)
            evaluate(run, trial)


OPTIMIZER = Optimizer(
    name="AOA",
    title="Arithmetic Optimization Algorithm",
    citation="Abualigah, Diabat, Mirjalili, Abd Elaziz and Gandomi, Comput. Methods Appl. Mech. Eng., 2021",
    search=search,
    cost=lambda population, parameters: Cost(start=population, per_iteration=population),
    parameters={"alpha": 5, "mu": 0.499, "MOA_min": 0.2, "MOA_max": 1},
    limits={"alpha": (0, math.inf)},
    readings={
        "as_printed": Reading("The authors' code, with mu = 0.499."),
        "mu_half": Reading("mu = 0.5, which makes every step 0 in a box around the origin.", {"mu": 0.5}),
    },
    modifiers=("stalled_schedule", "no_clipping"),
    steps=(
        Step("Draw N points in the box and evaluate them"),
        Loop(
            "for each iteration",
            (
                Step("Raise the chance MOA, and lower the factor MOP"),
                Loop(
                    "N times",
                    (
                        Step("Divide, multiply, lower or raise each coordinate of the best point"),
                        Step("Clip, evaluate and update the best point"),
                    ),
                ),
            ),
        ),
    ),
)
