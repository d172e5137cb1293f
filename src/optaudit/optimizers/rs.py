"""Uniform random search: what a budget of evaluations buys without any method.

In plain NumPy: tests/optimizers/test_rs.py.
"""

from optaudit.engine.search import Run, compiled_search, evaluate_all, zeros
from optaudit.optimizers.spec import Cost, Loop, Optimizer, Step
from optaudit.optimizers.steps import scatter


@compiled_search
def search(run: Run) -> None:
    x, values = zeros(run, (run.population, run.dim)), zeros(run, run.population)
    for _ in range(run.iterations):
        scatter(run.rng, x, run.lower, run.upper)
        evaluate_all(run, x, values)


OPTIMIZER = Optimizer(
    name="RS",
    title="Random Search",
    citation="Independent uniform samples of the box",
    search=search,
    cost=lambda population, parameters: Cost(start=0, per_iteration=population),
    min_population=1,
    yardstick=True,
    steps=(
        Loop("for each iteration", (Step("Draw N points in the box, evaluate them, and keep the best"),)),
    ),
)
