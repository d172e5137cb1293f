"""Emperor Penguin Optimizer: a reconstruction, from secondary descriptions that disagree.

This follows the one in earlier versions of mealpy, and evaluates the moved points. The temperature's switch
compares a uniform number with 1, so its offset is always 1. The result does not converge on the sphere.

In plain NumPy: tests/optimizers/test_epo.py.
"""

from optaudit.engine.maths import exp
from optaudit.engine.random import fill_uniform
from optaudit.engine.search import Run, compiled_search, evaluate_all, zeros
from optaudit.optimizers.spec import Cost, Loop, Optimizer, Reading, Step
from optaudit.optimizers.steps import clip_and_evaluate, random_population


@compiled_search
def search(run: Run, M: float) -> None:
    """best - A |S best - R x|, with A = M (T' + |best - x|) R - T' and S = |f exp(-t/l) - exp(-t)|."""
    x, values, r = random_population(run), zeros(run, run.population), zeros(run, (4, run.dim))
    evaluate_all(run, x, values)
    for t in range(run.iterations):
        temperature, decay = 1 + run.iterations / (run.iterations - t), exp(-float(t))
        for i in range(run.population):
            fill_uniform(run.rng, r)
            for d in range(run.dim):
                A = M * (temperature + abs(run.best[d] - x[i, d])) * r[0, d] - temperature
                f, length = 2 + r[1, d], 1.5 + 0.5 * r[2, d]
                S = abs(f * exp(-t / length) - decay)
                x[i, d] = run.best[d] - A * abs(S * run.best[d] - r[3, d] * x[i, d])
        clip_and_evaluate(run, x, values)


OPTIMIZER = Optimizer(
    name="EPO",
    title="Emperor Penguin Optimizer",
    citation="Dhiman and Kumar, Knowl.-Based Syst. 159, 20, 2018, doi:10.1016/j.knosys.2018.06.001",
    search=search,
    cost=lambda population, parameters: Cost(start=population, per_iteration=population),
    parameters={"M": 2},
    readings={"as_printed": Reading("A reconstruction from secondary descriptions that disagree.")},
    reconstructed=True,
    steps=(
        Step("Draw N penguins in the box and evaluate them"),
        Loop(
            "for each iteration",
            (
                Step("Update the huddle's temperature"),
                Loop("for each penguin", (Step("Move to a point around the best"),)),
                Step("Clip, evaluate and update the best point"),
            ),
        ),
    ),
)
