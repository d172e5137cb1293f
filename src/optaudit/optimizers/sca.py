"""Sine Cosine Algorithm, as its author's code runs it: the first iteration only evaluates the start.

The program is SCA.m. In plain NumPy: tests/optimizers/test_sca.py.
"""

from optaudit.engine.maths import sin_cos_of_turns
from optaudit.engine.random import fill_uniform
from optaudit.engine.search import Run, compiled_search, evaluate_all, zeros
from optaudit.optimizers.spec import Cost, Loop, Optimizer, Step
from optaudit.optimizers.steps import clip_and_evaluate, random_population


@compiled_search
def search(run: Run, a: float) -> None:
    """x + r1 g(r2) |r3 best - x|, with r2 in [0, 2 pi], r3 in [0, 2], and g = sin if r4 < 0.5, else cos."""
    x, values, r = random_population(run), zeros(run, run.population), zeros(run, (3, run.dim))
    evaluate_all(run, x, values)
    for t in range(2, run.iterations + 1):
        r1 = a * (1 - t / run.iterations)
        for i in range(run.population):
            fill_uniform(run.rng, r)
            for d in range(run.dim):
                sine, cosine = sin_cos_of_turns(r[0, d])
                x[i, d] += r1 * (sine if r[2, d] < 0.5 else cosine) * abs(2 * r[1, d] * run.best[d] - x[i, d])
        clip_and_evaluate(run, x, values)


OPTIMIZER = Optimizer(
    name="SCA",
    title="Sine Cosine Algorithm",
    citation="Mirjalili, Knowl.-Based Syst., 2016, doi:10.1016/j.knosys.2015.12.022",
    search=search,
    cost=lambda population, parameters: Cost(start=0, per_iteration=population),
    parameters={"a": 2},
    modifiers=("stalled_schedule", "no_clipping"),
    steps=(
        Step("Draw N agents in the box and evaluate them"),
        Loop(
            "for each iteration after the first",
            (
                Step("Lower the amplitude r1 linearly from a to 0"),
                Loop("for each agent", (Step("Step by a sine or cosine times the distance from the best"),)),
                Step("Clip, evaluate and update the best point"),
            ),
        ),
    ),
)
