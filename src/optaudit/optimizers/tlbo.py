"""Teaching-learning-based optimization: each phase runs over the whole class before the next begins.

In plain NumPy: tests/optimizers/test_tlbo.py.
"""

from optaudit.engine.compile import Floats, kernel
from optaudit.engine.random import fill_uniform, integer
from optaudit.engine.search import Run, compiled_search, evaluate_all, zeros
from optaudit.optimizers.spec import Cost, Loop, Optimizer, Step
from optaudit.optimizers.steps import another, copy, mean_of_rows, move_if_better, random_population


@kernel
def teach(run: Run, trial: Floats, learner: Floats, teacher: Floats, mean: Floats, r: Floats) -> None:
    """x + r (teacher - T_F mean), with T_F = 1 or 2."""
    teaching_factor = 1.0 + integer(run.rng, 2)
    for d in range(run.dim):
        trial[d] = learner[d] + r[d] * (teacher[d] - teaching_factor * mean[d])


@kernel
def learn(run: Run, trial: Floats, x: Floats, values: Floats, i: int, r: Floats) -> None:
    """A step away from a random partner who is worse, or else towards that partner."""
    j = another(run.rng, run.population, i)
    direction = -1.0 if values[i] < values[j] else 1.0
    learner, partner = x[i], x[j]
    for d in range(run.dim):
        trial[d] = learner[d] + r[d] * direction * (partner[d] - learner[d])


@compiled_search
def search(run: Run) -> None:
    x, values = random_population(run), zeros(run, run.population)
    teacher, mean, trial = zeros(run, run.dim), zeros(run, run.dim), zeros(run, run.dim)
    r = zeros(run, (run.population, run.dim))
    evaluate_all(run, x, values)
    for _ in range(run.iterations):
        copy(teacher, run.best)
        mean_of_rows(mean, x)
        fill_uniform(run.rng, r)
        for i in range(run.population):
            teach(run, trial, x[i], teacher, mean, r[i])
            move_if_better(run, x, values, i, trial)
        fill_uniform(run.rng, r)
        for i in range(run.population):
            learn(run, trial, x, values, i, r[i])
            move_if_better(run, x, values, i, trial)


OPTIMIZER = Optimizer(
    name="TLBO",
    title="Teaching-Learning-Based Optimization",
    citation="Rao, Savsani and Vakharia, Comput.-Aided Des., 2011, doi:10.1016/j.cad.2010.12.015",
    search=search,
    cost=lambda population, parameters: Cost(start=population, per_iteration=2 * population),
    modifiers=("no_memory", "no_clipping"),
    steps=(
        Step("Draw N learners in the box and evaluate them"),
        Loop(
            "for each iteration",
            (
                Step("Take the best learner as teacher, and the mean of the class"),
                Loop(
                    "for each learner",
                    (
                        Step("Step by the teacher less T_F times the mean"),
                        Step("Keep the step if it is better"),
                    ),
                ),
                Loop(
                    "for each learner",
                    (
                        Step("Step towards a better random partner, or away from a worse one"),
                        Step("Keep the step if it is better"),
                    ),
                ),
            ),
        ),
    ),
)
