"""Particle swarm optimization with one global best and an inertia weight that falls linearly.

The defaults are those of Table 1 of the SLOA paper. A particle that leaves the box is clipped and keeps its
velocity.

In plain NumPy: tests/optimizers/test_pso.py.
"""

import math

from optaudit.engine.compile import Floats, kernel
from optaudit.engine.maths import clamp
from optaudit.engine.random import fill_uniform
from optaudit.engine.search import Run, compiled_search, zeros
from optaudit.optimizers.spec import Cost, Loop, Optimizer, Reading, Step
from optaudit.optimizers.steps import clip_and_evaluate, copy, infinities, random_population


@kernel
def set_speed_limit(run: Run, limit: Floats, fraction: float, cap: float) -> None:
    """The lesser of a fraction of the range and an absolute cap; either is unused if 0."""
    for d in range(run.dim):
        relative = fraction * (run.upper[d] - run.lower[d]) if fraction else math.inf
        limit[d] = min(relative, cap if cap else math.inf)


@compiled_search
def search(
    run: Run,
    c1: float,
    c2: float,
    w_start: float,
    w_end: float,
    velocity_fraction: float,
    velocity_cap: float,
) -> None:
    x, values = random_population(run), zeros(run, run.population)
    v, r = zeros(run, x.shape), zeros(run, (run.population, 2, run.dim))
    own_best, own_best_values = zeros(run, x.shape), infinities(run, run.population)
    best, limit = zeros(run, run.dim), zeros(run, run.dim)
    set_speed_limit(run, limit, velocity_fraction, velocity_cap)
    for t in range(run.iterations):
        clip_and_evaluate(run, x, values)
        for i in range(run.population):
            if values[i] < own_best_values[i] or t == 0:
                own_best_values[i] = values[i]
                copy(own_best[i], x[i])
        copy(best, run.best)
        w = w_start - t * (w_start - w_end) / run.iterations
        fill_uniform(run.rng, r)
        for i in range(run.population):
            for d in range(run.dim):
                cognitive = c1 * r[i, 0, d] * (own_best[i, d] - x[i, d])
                social = c2 * r[i, 1, d] * (best[d] - x[i, d])
                v[i, d] = clamp(w * v[i, d] + cognitive + social, -limit[d], limit[d])
                x[i, d] += v[i, d]


OPTIMIZER = Optimizer(
    name="PSO",
    title="Particle Swarm Optimization",
    citation="Kennedy and Eberhart, Proc. ICNN, 1995, doi:10.1109/ICNN.1995.488968",
    search=search,
    cost=lambda population, parameters: Cost(start=0, per_iteration=population),
    parameters={"c1": 2, "c2": 2, "w_start": 0.9, "w_end": 0.1, "velocity_fraction": 0.1, "velocity_cap": 0},
    limits={"velocity_fraction": (0, math.inf), "velocity_cap": (0, math.inf)},
    readings={
        "cap_6": Reading(
            "The inertia weight falls from 0.9 to 0.2, and speeds are at most 6 whatever the box.",
            {"w_end": 0.2, "velocity_fraction": 0, "velocity_cap": 6},
        )
    },
    modifiers=("stalled_schedule", "no_clipping"),
    steps=(
        Step("Draw N particles in the box, at rest"),
        Loop(
            "for each iteration",
            (
                Step("Clip and evaluate every particle"),
                Step("Update each particle's best point and the swarm's"),
                Step("Lower the inertia weight w"),
                Loop(
                    "for each particle", (Step("Accelerate towards both best points, limit the speed, move"),)
                ),
            ),
        ),
    ),
)
