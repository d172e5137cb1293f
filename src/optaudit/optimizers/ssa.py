"""Salp Swarm Algorithm, as its authors' code runs it: the first half of the chain lead, not one salp.

The program is SSA.m. In plain NumPy: tests/optimizers/test_ssa.py.
"""

from optaudit.engine.compile import Floats, kernel
from optaudit.engine.maths import exp
from optaudit.engine.random import fill_uniform
from optaudit.engine.search import Run, compiled_search, evaluate_all, zeros
from optaudit.optimizers.spec import Cost, Loop, Optimizer, Step
from optaudit.optimizers.steps import clip_and_evaluate, random_population


@kernel
def lead(run: Run, salp: Floats, c1: float, r: Floats) -> None:
    """food +- c1 (lower + c2 (upper - lower)), with the sign from c3. The food is the best point."""
    fill_uniform(run.rng, r)
    c2, c3 = r[0], r[1]
    for d in range(run.dim):
        step = c1 * ((run.upper[d] - run.lower[d]) * c2[d] + run.lower[d])
        salp[d] = run.best[d] + (step if c3[d] < 0.5 else -step)


@kernel
def follow(salp: Floats, ahead: Floats) -> None:
    for d in range(salp.size):
        salp[d] = (salp[d] + ahead[d]) / 2


@compiled_search
def search(run: Run) -> None:
    x, values, r = random_population(run), zeros(run, run.population), zeros(run, (2, run.dim))
    evaluate_all(run, x, values)
    leaders = run.population // 2
    for t in range(2, run.iterations + 1):
        tau = t / run.iterations
        c1 = 2 * exp(-16 * tau * tau)
        for i in range(leaders):
            lead(run, x[i], c1, r)
        for i in range(leaders, run.population):
            follow(x[i], x[i - 1])
        clip_and_evaluate(run, x, values)


OPTIMIZER = Optimizer(
    name="SSA",
    title="Salp Swarm Algorithm",
    citation="Mirjalili, Gandomi, Mirjalili, Saremi, Faris and Mirjalili, Adv. Eng. Softw., 2017, "
    "doi:10.1016/j.advengsoft.2017.07.002",
    search=search,
    cost=lambda population, parameters: Cost(start=0, per_iteration=population),
    modifiers=("stalled_schedule", "no_clipping"),
    steps=(
        Step("Draw N salps in the box and evaluate them"),
        Loop(
            "for each iteration after the first",
            (
                Step("Lower the radius c1"),
                Step("Scatter the first half of the chain around the best point"),
                Step("Move each other salp halfway to the one ahead"),
                Step("Clip, evaluate and update the best point"),
            ),
        ),
    ),
)
