"""Whale Optimization Algorithm, as its authors' code runs it: A, C, p and l are scalars per whale.

The program is WOA.m. In plain NumPy: tests/optimizers/test_woa.py.
"""

from optaudit.engine.compile import Floats, kernel
from optaudit.engine.maths import exp, sin_cos_of_turns
from optaudit.engine.random import fill_uniform, pick, uniform
from optaudit.engine.search import Run, compiled_search, zeros
from optaudit.optimizers.spec import Choice, Cost, Loop, Optimizer, Step
from optaudit.optimizers.steps import clip_and_evaluate, random_population


@kernel
def encircle(whale: Floats, guide: Floats, A: float, C: float) -> None:
    """guide - A |C guide - x|."""
    for d in range(whale.size):
        whale[d] = guide[d] - A * abs(C * guide[d] - whale[d])


@kernel
def spiral(whale: Floats, best: Floats, turns: float) -> None:
    """|best - x| e^l cos(2 pi l) + best, where l is `turns`."""
    radius = exp(turns) * sin_cos_of_turns(turns)[1]
    for d in range(whale.size):
        whale[d] = abs(best[d] - whale[d]) * radius + best[d]


@kernel
def assemble_stranger(run: Run, stranger: Floats, x: Floats) -> None:
    """The code draws its random whale anew for each coordinate, from a population that is partly moved."""
    fill_uniform(run.rng, stranger)
    for d in range(run.dim):
        stranger[d] = x[pick(stranger[d], run.population), d]


@compiled_search
def search(run: Run, a_start: float) -> None:
    x, values, stranger = random_population(run), zeros(run, run.population), zeros(run, run.dim)
    for t in range(run.iterations):
        clip_and_evaluate(run, x, values)
        tau = t / run.iterations
        a = a_start * (1 - tau)
        for i in range(run.population):
            A, C = 2 * a * uniform(run.rng) - a, 2 * uniform(run.rng)
            turns, p = 1 - (2 + tau) * uniform(run.rng), uniform(run.rng)
            if p >= 0.5:
                spiral(x[i], run.best, turns)
            elif abs(A) < 1:
                encircle(x[i], run.best, A, C)
            else:
                assemble_stranger(run, stranger, x)
                encircle(x[i], stranger, A, C)


_ENCIRCLE = Choice(
    "|A| < 1?", yes=(Step("Encircle the best point"),), no=(Step("Encircle random other whales"),)
)
OPTIMIZER = Optimizer(
    name="WOA",
    title="Whale Optimization Algorithm",
    citation="Mirjalili and Lewis, Adv. Eng. Softw. 95, 51, 2016, doi:10.1016/j.advengsoft.2016.01.008",
    search=search,
    cost=lambda population, parameters: Cost(start=0, per_iteration=population),
    parameters={"a_start": 2},
    modifiers=("stalled_schedule", "no_clipping"),
    steps=(
        Step("Draw N whales in the box"),
        Loop(
            "for each iteration",
            (
                Step("Clip and evaluate every whale, and update the best point"),
                Step("Lower a linearly towards 0"),
                Loop(
                    "for each whale",
                    (Choice("p < 0.5?", yes=(_ENCIRCLE,), no=(Step("Spiral around the best point"),)),),
                ),
            ),
        ),
    ),
)
