"""Grey Wolf Optimizer, as its authors' code runs it.

The program is GWO.m. In plain NumPy: tests/optimizers/test_gwo.py.
"""

from optaudit.engine.compile import kernel
from optaudit.engine.random import fill_uniform
from optaudit.engine.search import Run, compiled_search, zeros
from optaudit.optimizers.spec import Cost, Loop, Optimizer, Step
from optaudit.optimizers.steps import clip_and_evaluate, infinities, random_population, update_leaders


@kernel
def encircle(leader: float, wolf: float, a: float, r1: float, r2: float) -> float:
    """One coordinate of a wolf's step around one leader."""
    A = 2 * a * r1 - a
    C = 2 * r2
    D = abs(C * leader - wolf)
    return leader - A * D


@compiled_search
def search(run: Run, a_start: float) -> None:
    x, values = random_population(run), zeros(run, run.population)
    leaders, scores = zeros(run, (3, run.dim)), infinities(run, 3)
    r = zeros(run, (6, run.dim))
    for t in range(run.iterations):
        clip_and_evaluate(run, x, values)
        update_leaders(leaders, scores, x, values)
        a = a_start * (1 - t / run.iterations)
        for i in range(run.population):
            fill_uniform(run.rng, r)
            for d in range(run.dim):
                by_alpha = encircle(leaders[0, d], x[i, d], a, r[0, d], r[1, d])
                by_beta = encircle(leaders[1, d], x[i, d], a, r[2, d], r[3, d])
                by_delta = encircle(leaders[2, d], x[i, d], a, r[4, d], r[5, d])
                x[i, d] = (by_alpha + by_beta + by_delta) / 3


OPTIMIZER = Optimizer(
    name="GWO",
    title="Grey Wolf Optimizer",
    citation="Mirjalili, Mirjalili and Lewis, Adv. Eng. Softw., 2014, doi:10.1016/j.advengsoft.2013.12.007",
    search=search,
    cost=lambda population, parameters: Cost(start=0, per_iteration=population),
    parameters={"a_start": 2.0},
    min_population=3,
    modifiers=("stalled_schedule", "no_clipping"),
    steps=(
        Step("Draw N wolves in the box"),
        Loop(
            "for each iteration",
            (
                Step("Clip and evaluate every wolf"),
                Step("Update the leaders alpha, beta and delta"),
                Step("Lower a linearly towards 0"),
                Loop("for each wolf", (Step("Move to the mean of three steps, one around each leader"),)),
            ),
        ),
    ),
)
