"""Cuckoo search, as Yang's code runs it: no nest is redrawn; `pa` is the share of coordinates that stay.

The program is cuckoo_search_new.m. In plain NumPy: tests/optimizers/test_cs.py.
"""

from optaudit.engine.compile import Floats, Integers, kernel
from optaudit.engine.random import fill_levy, fill_normal, fill_permutation, fill_uniform, uniform
from optaudit.engine.search import Run, compiled_search, evaluate_all, integer_zeros, zeros
from optaudit.optimizers.spec import Cost, Loop, Optimizer, Step
from optaudit.optimizers.steps import clip_and_evaluate, copy, random_population

LEVY_FACTOR = 0.01


@kernel
def fly(run: Run, eggs: Floats, x: Floats, z: Floats) -> None:
    """x + 0.01 Levy (x - best) Z."""
    fill_levy(run.rng, eggs, z)
    fill_normal(run.rng, z)
    for i in range(run.population):
        for d in range(run.dim):
            eggs[i, d] = x[i, d] + LEVY_FACTOR * eggs[i, d] * (x[i, d] - run.best[d]) * z[i, d]


@kernel
def discover(run: Run, eggs: Floats, x: Floats, orders: Integers, pa: float) -> None:
    """x + r (x_j - x_k) in the coordinates where R > pa, with one r for the whole population."""
    fill_uniform(run.rng, eggs)
    r = uniform(run.rng)
    fill_permutation(run.rng, orders[0])
    fill_permutation(run.rng, orders[1])
    for i in range(run.population):
        one, other = x[orders[0, i]], x[orders[1, i]]
        for d in range(run.dim):
            step = r * (one[d] - other[d])
            eggs[i, d] = x[i, d] + (step if eggs[i, d] > pa else 0.0)


@kernel
def hatch(run: Run, x: Floats, values: Floats, eggs: Floats, egg_values: Floats) -> None:
    """Each egg takes over its nest unless it is worse."""
    clip_and_evaluate(run, eggs, egg_values)
    for i in range(run.population):
        if egg_values[i] <= values[i] or not run.remembers:
            values[i] = egg_values[i]
            copy(x[i], eggs[i])


@compiled_search
def search(run: Run, pa: float) -> None:
    x, values = random_population(run), zeros(run, run.population)
    eggs, egg_values = zeros(run, x.shape), zeros(run, run.population)
    z, orders = zeros(run, x.shape), integer_zeros(run, (2, run.population))
    evaluate_all(run, x, values)
    for _ in range(run.iterations):
        fly(run, eggs, x, z)
        hatch(run, x, values, eggs, egg_values)
        discover(run, eggs, x, orders, pa)
        hatch(run, x, values, eggs, egg_values)


_HATCH = Step("Clip, evaluate, and keep each step that is not worse")
OPTIMIZER = Optimizer(
    name="CS",
    title="Cuckoo Search",
    citation="Yang and Deb, Proc. NaBIC, 2009, doi:10.1109/NABIC.2009.5393690",
    search=search,
    cost=lambda population, parameters: Cost(start=population, per_iteration=2 * population),
    parameters={"pa": 0.25},
    limits={"pa": (0, 1)},
    modifiers=("no_memory", "no_clipping"),
    steps=(
        Step("Draw N nests in the box and evaluate them"),
        Loop(
            "for each iteration",
            (
                Step("Take a Levy step from each nest, scaled by its distance from the best"),
                _HATCH,
                Step("Step along the difference of two random nests, in random coordinates"),
                _HATCH,
            ),
        ),
    ),
)
