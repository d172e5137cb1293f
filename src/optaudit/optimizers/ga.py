"""A real-coded genetic algorithm, with the operators and rates of Table 1 of the SLOA paper.

That table leaves the rest open. Assumed here: Boltzmann weights for the roulette, mutants made beside the
children, a mutation width of a tenth of the range, and survival of the best N.

In plain NumPy: tests/optimizers/test_ga.py.
"""

import math
from collections.abc import Mapping

from optaudit.engine.compile import Floats, Integers, kernel
from optaudit.engine.maths import exp
from optaudit.engine.random import fill_normal, fill_uniform, integer
from optaudit.engine.search import Run, compiled_search, evaluate_all, integer_zeros, zeros
from optaudit.optimizers.spec import Cost, Loop, Optimizer, Reading, Step
from optaudit.optimizers.steps import clip_and_evaluate, copy, keep_best, roulette, scatter, worst_finite


@kernel
def brood_sizes(population: int, crossover_rate: float, mutant_share: float) -> tuple[int, int]:
    """How many children, who come in pairs, and how many mutants. There is always one pair."""
    return 2 * max(1, int(crossover_rate * population / 2 + 0.5)), int(mutant_share * population + 0.5)


@kernel
def build_wheel(wheel: Floats, values: Floats, worst: float, pressure: float) -> None:
    """The running sum of exp(-pressure f / |worst f so far|), scaled so that the best, the first, has 1."""
    for i in range(wheel.size):
        weight = exp(-pressure * (values[i] - values[0]) / abs(worst))
        wheel[i] = 1.0 if values[i] == values[0] else weight if weight > 0 else 0.0
    for i in range(1, wheel.size):
        wheel[i] += wheel[i - 1]


@kernel
def cross(run: Run, children: Floats, x: Floats, wheel: Floats, r: Floats, overshoot: float) -> None:
    """Whole arithmetic crossover, with alpha in [-overshoot, 1 + overshoot] for each gene."""
    fill_uniform(run.rng, r)
    for pair in range(len(r)):
        mother, father = x[roulette(run.rng, wheel)], x[roulette(run.rng, wheel)]
        first, second = children[2 * pair], children[2 * pair + 1]
        for d in range(run.dim):
            alpha = r[pair, d] * (1 + 2 * overshoot) - overshoot
            first[d] = alpha * mother[d] + (1 - alpha) * father[d]
            second[d] = alpha * father[d] + (1 - alpha) * mother[d]


@kernel
def mutate(run: Run, mutants: Floats, x: Floats, genes: Integers, z: Floats, width: float) -> None:
    """Copy random members, and add Gaussian noise to as many distinct genes as z has columns."""
    fill_normal(run.rng, z)
    for m in range(len(mutants)):
        copy(mutants[m], x[integer(run.rng, run.population)])
        for k in range(z.shape[1]):
            j = k + integer(run.rng, run.dim - k)
            d = genes[j]
            genes[j], genes[k] = genes[k], d
            mutants[m, d] += width * (run.upper[d] - run.lower[d]) * z[m, k]


@compiled_search
def search(
    run: Run,
    crossover_rate: float,
    overshoot: float,
    mutant_share: float,
    mutation_rate: float,
    mutation_width: float,
    pressure: float,
) -> None:
    n = run.population
    children, mutants = brood_sizes(n, crossover_rate, mutant_share)
    total = n + children + mutants
    x, values, wheel = zeros(run, (total, run.dim)), zeros(run, total), zeros(run, n)
    r, z = zeros(run, (children // 2, run.dim)), zeros(run, (mutants, math.ceil(mutation_rate * run.dim)))
    order, spare, genes = integer_zeros(run, total), zeros(run, (n, run.dim)), integer_zeros(run, run.dim)
    for d in range(run.dim):
        genes[d] = d
    scatter(run.rng, x[:n], run.lower, run.upper)
    evaluate_all(run, x[:n], values)
    keep_best(x, values[:n], n, order, spare)
    worst = worst_finite(values[:n])
    for _ in range(run.iterations):
        build_wheel(wheel, values, worst, pressure)
        cross(run, x[n:], x, wheel, r, overshoot)
        mutate(run, x[n + children :], x, genes, z, mutation_width)
        clip_and_evaluate(run, x[n:], values[n:])
        worst = max(worst, worst_finite(values))
        keep_best(x, values, n, order, spare)


def cost(population: int, parameters: Mapping[str, float]) -> Cost:
    brood = brood_sizes.py_func(population, parameters["crossover_rate"], parameters["mutant_share"])
    return Cost(start=population, per_iteration=sum(brood))


OPTIMIZER = Optimizer(
    name="GA",
    title="Genetic Algorithm",
    citation="Goldberg and Holland, Mach. Learn. 3, 95, 1988",
    search=search,
    cost=cost,
    parameters={
        "crossover_rate": 0.8,
        "overshoot": 0.5,
        "mutant_share": 0.3,
        "mutation_rate": 0.05,
        "mutation_width": 0.1,
        "pressure": 8,
    },
    limits={
        "crossover_rate": (0, 1),
        "mutant_share": (0, 1),
        "mutation_rate": (0, 1),
        "pressure": (0, math.inf),
    },
    readings={
        "as_printed": Reading(
            "The mutation probability of 0.05 is the share of a mutant's genes that change."
        ),
        "few_mutants": Reading(
            "The probability of 0.05 is the share of members that mutate, in a tenth of their genes.",
            {"mutant_share": 0.05, "mutation_rate": 0.1},
        ),
    },
    modifiers=("no_clipping",),
    steps=(
        Step("Draw N members in the box and evaluate them"),
        Loop(
            "for each generation",
            (
                Loop("for each pair of children", (Step("Pick two parents by roulette and blend them"),)),
                Loop("for each mutant", (Step("Copy a random member and add noise to some genes"),)),
                Step("Clip and evaluate children and mutants"),
                Step("Keep the best N of parents, children and mutants"),
            ),
        ),
    ),
)
