"""Equilibrium Optimizer, as its authors' code runs it, with the volume V = 1.

The program is EO.m. In plain NumPy: tests/optimizers/test_eo.py.
"""

from optaudit.engine.compile import Floats, kernel
from optaudit.engine.maths import exp, power
from optaudit.engine.random import fill_uniform, integer, uniform
from optaudit.engine.search import Run, compiled_search, zeros
from optaudit.optimizers.spec import Cost, Loop, Optimizer, Step
from optaudit.optimizers.steps import (
    clip_and_evaluate,
    infinities,
    mean_of_rows,
    memory_step,
    random_population,
    update_leaders,
)

CANDIDATES = 4


@kernel
def relax(run: Run, x: Floats, pool: Floats, time: float, a1: float, GP: float, r: Floats) -> None:
    """c + (x - c) F + G (1 - F) / lambda, for a random c of the pool.

    F = a1 sign(R - 0.5) (exp(-lambda time) - 1) and G = GCP (c - lambda x) F. lambda, a uniform, is never 0.
    """
    c = pool[integer(run.rng, len(pool))]
    r1, r2 = uniform(run.rng), uniform(run.rng)
    GCP = 0.5 * r1 if r2 >= GP else 0.0
    fill_uniform(run.rng, r)
    for d in range(run.dim):
        turnover = r[0, d]
        F = (a1 if r[1, d] > 0.5 else -a1) * (exp(-turnover * time) - 1)
        G = GCP * (c[d] - turnover * x[d]) * F
        x[d] = c[d] + (x[d] - c[d]) * F + G / turnover * (1 - F)


@compiled_search
def search(run: Run, a1: float, a2: float, GP: float) -> None:
    x, values, r = random_population(run), zeros(run, run.population), zeros(run, (2, run.dim))
    memory, memory_values = zeros(run, x.shape), infinities(run, run.population)
    pool, scores = zeros(run, (CANDIDATES + 1, run.dim)), infinities(run, CANDIDATES)
    for t in range(run.iterations):
        clip_and_evaluate(run, x, values)
        update_leaders(pool, scores, x, values)
        memory_step(run, x, values, memory, memory_values)
        mean_of_rows(pool[CANDIDATES], pool[:CANDIDATES])
        tau = t / run.iterations
        time = power(1 - tau, a2 * tau)
        for i in range(run.population):
            relax(run, x[i], pool, time, a1, GP, r)


OPTIMIZER = Optimizer(
    name="EO",
    title="Equilibrium Optimizer",
    citation="Faramarzi, Heidarinejad, Stephens and Mirjalili, Knowl.-Based Syst., 2020, "
    "doi:10.1016/j.knosys.2019.105190",
    search=search,
    cost=lambda population, parameters: Cost(start=0, per_iteration=population),
    parameters={"a1": 2, "a2": 1, "GP": 0.5},
    limits={"GP": (0, 1)},
    min_population=CANDIDATES,
    modifiers=("stalled_schedule", "no_memory", "no_clipping"),
    steps=(
        Step("Draw N particles in the box"),
        Loop(
            "for each iteration",
            (
                Step("Clip and evaluate every particle"),
                Step("Update the pool: four candidates and their mean"),
                Step("Undo moves that made things worse"),
                Loop("for each particle", (Step("Relax towards a random point of the pool"),)),
            ),
        ),
    ),
)
