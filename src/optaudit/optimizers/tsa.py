"""Tunicate Swarm Algorithm, as its authors' code runs it.

That code never takes its branch for a step of the opposite sign. As A is symmetric about 0, none is needed.

The program is TSA.m. In plain NumPy: tests/optimizers/test_tsa.py.
"""

import math

import numpy as np

from optaudit.engine.random import fill_uniform, uniform
from optaudit.engine.search import Run, compiled_search, zeros
from optaudit.optimizers.spec import Cost, Loop, Optimizer, Step
from optaudit.optimizers.steps import clip_and_evaluate, random_population


@compiled_search
def search(run: Run, P_min: float, P_max: float) -> None:
    x, values, r = random_population(run), zeros(run, run.population), zeros(run, (4, run.dim))
    for _ in range(run.iterations):
        clip_and_evaluate(run, x, values)
        social_force = np.floor(P_min + uniform(run.rng) * (P_max - P_min))
        for i in range(run.population):
            fill_uniform(run.rng, r)
            for d in range(run.dim):
                a = (r[0, d] + r[1, d] - 2 * r[2, d]) / social_force
                x[i, d] = run.best[d] + a * abs(run.best[d] - r[3, d] * x[i, d])
        for i in range(1, run.population):
            previous = x[i - 1]
            for d in range(run.dim):
                x[i, d] = (x[i, d] + previous[d]) / 2


OPTIMIZER = Optimizer(
    name="TSA",
    title="Tunicate Swarm Algorithm",
    citation="Kaur, Awasthi, Sangal and Dhiman, Eng. Appl. Artif. Intell. 90, 103541, 2020, "
    "doi:10.1016/j.engappai.2020.103541",
    search=search,
    cost=lambda population, parameters: Cost(start=0, per_iteration=population),
    parameters={"P_min": 1, "P_max": 4},
    limits={"P_min": (1, math.inf), "P_max": (1, math.inf)},
    modifiers=("no_clipping",),
    steps=(
        Step("Draw N tunicates in the box"),
        Loop(
            "for each iteration",
            (
                Step("Clip and evaluate every tunicate, and update the best point"),
                Step("Draw the social force M"),
                Loop("for each tunicate", (Step("Jet propulsion: jump to a point around the best"),)),
                Loop("for each tunicate after the first", (Step("Swarm: move midway to the one before"),)),
            ),
        ),
    ),
)
