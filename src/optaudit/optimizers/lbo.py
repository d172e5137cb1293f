"""Ladybug Beetle Optimization. Equation numbers are the paper's.

The paper and its authors' MATLAB program are different algorithms; the switch `matlab` chooses the program.
The paper gives no mutation probability or rate, so the program's serve for both. Every child, mutants
included, is clipped and then evaluated. The population is kept sorted, best first.

The program is LBO.m. In plain NumPy: tests/optimizers/test_lbo.py.
"""

import math

from optaudit.engine.compile import Floats, Integers, kernel
from optaudit.engine.maths import exp, power
from optaudit.engine.random import fill_normal, fill_uniform, integer, uniform
from optaudit.engine.search import Run, compiled_search, evaluate_all, integer_zeros, progress, zeros
from optaudit.optimizers.spec import Choice, Cost, Loop, Optimizer, Reading, Step
from optaudit.optimizers.steps import (
    clip_and_evaluate,
    compare,
    copy,
    keep_best,
    roulette,
    scatter,
    worst_finite,
)

# The program's constants: its slower decline of the population, and its mutation width per unit of range.
MATLAB_DECLINE = 0.1
MATLAB_WIDTH = 0.1


@kernel
def worst_cost(values: Floats, matlab: float) -> float:
    """Of a sorted population. The program takes the greatest magnitude, with the sign of the last cost."""
    worst = worst_finite(values)
    return compare(worst, 0.0) * max(abs(values[0]), abs(worst)) if matlab and worst > -math.inf else worst


@kernel
def build_wheel(wheel: Floats, values: Floats, worst: float, beta: float) -> None:
    """Eq. 3: the running sum of exp(-beta f / f_worst), scaled so that the greatest weight is 1."""
    greatest = -math.inf
    for i in range(wheel.size):
        exponent = -beta * (values[i] / worst)
        # An infinite cost has no chance. If f_worst is 0 none has, and then all are given the same.
        wheel[i] = exponent if abs(exponent) < math.inf else -math.inf
        greatest = max(greatest, wheel[i])
    for i in range(wheel.size):
        wheel[i] = exp(wheel[i] - greatest) if greatest > -math.inf else 1.0
    for i in range(1, wheel.size):
        wheel[i] += wheel[i - 1]


@kernel
def set_escape_factors(factors: Floats, values: Floats, k: int, matlab: float) -> None:
    """|C_i|^(-k/N), with C_i = f_i / sum f (Eq. 2); the program divides by the mean instead.

    A factor may be inf or nan. The child then lands on the box, nan on the lower bound, as it does in MATLAB.
    """
    total = 0.0
    for i in range(values.size):
        total += values[i]
    divisor = total / values.size if matlab else total
    for i in range(values.size):
        factors[i] = power(abs(values[i] / divisor), -k / values.size)


@kernel
def follow(run: Run, child: Floats, x: Floats, i: int, j: int, factor: float) -> None:
    """Eq. 1: x_i + r1 (x_j - x_i) + r2 (x_j - x_(j-1)) + r3 |C_i|^(-k/N) x_i, with scalar r."""
    r1, r2, r3 = uniform(run.rng), uniform(run.rng), uniform(run.rng)
    own, guide, ahead = x[i], x[j], x[j - 1]
    for d in range(run.dim):
        child[d] = own[d] + r1 * (guide[d] - own[d]) + r2 * (guide[d] - ahead[d]) + r3 * factor * own[d]


@kernel
def follow_as_program(run: Run, child: Floats, x: Floats, i: int, j: int, factor: float, r: Floats) -> None:
    """x_j + R1 (x_j - x_i) + R2 (x_(j-1) - x_j) + rho |C_i|^(-k/N) x_j / upper.

    The program's `randc`, which draws rho, is not published. The authors' Python has U(-0.5, 0.5) there.
    """
    fill_uniform(run.rng, r)
    escape = factor * (uniform(run.rng) - 0.5)
    own, guide, ahead = x[i], x[j], x[j - 1]
    for d in range(run.dim):
        social = guide[d] + r[0, d] * (guide[d] - own[d]) + r[1, d] * (ahead[d] - guide[d])
        child[d] = social + escape * (guide[d] / run.upper[d])


@kernel
def next_gene(run: Run, genes: Integers, taken: int) -> int:
    """A random coordinate other than the first `taken` of `genes`, which it then joins."""
    place = taken + integer(run.rng, run.dim - taken)
    genes[taken], genes[place] = genes[place], genes[taken]
    return genes[taken]


@kernel
def mutate(run: Run, child: Floats, parent: Floats, genes: Integers, count: int) -> None:
    """Eq. 4: redraw so many coordinates in the box."""
    copy(child, parent)
    for taken in range(count):
        d = next_gene(run, genes, taken)
        child[d] = run.lower[d] + uniform(run.rng) * (run.upper[d] - run.lower[d])


@kernel
def mutate_as_program(
    run: Run, child: Floats, parent: Floats, guide: Floats, genes: Integers, z: Floats
) -> None:
    """As many coordinates as z has become those of x_j, plus Gaussian noise."""
    copy(child, parent)
    fill_normal(run.rng, z)
    for taken in range(z.size):
        d = next_gene(run, genes, taken)
        child[d] = guide[d] + MATLAB_WIDTH * (run.upper[d] - run.lower[d]) * z[taken]


@kernel
def children_as_printed(
    run: Run,
    children: Floats,
    x: Floats,
    wheel: Floats,
    factors: Floats,
    p_m: float,
    genes: Integers,
    count: int,
) -> None:
    """Algorithm 1: a member follows another, or with probability p_m mutates `count` coordinates."""
    for i in range(len(children)):
        j = 1 + roulette(run.rng, wheel)
        if uniform(run.rng) > p_m:
            follow(run, children[i], x, i, j, factors[i])
        else:
            mutate(run, children[i], x[i], genes, count)


@kernel
def children_as_program(
    run: Run,
    children: Floats,
    x: Floats,
    wheel: Floats,
    factors: Floats,
    p_m: float,
    genes: Integers,
    r: Floats,
    z: Floats,
) -> None:
    for i in range(len(children)):
        j = 1 + roulette(run.rng, wheel)
        if uniform(run.rng) > p_m:
            follow_as_program(run, children[i], x, i, j, factors[i], r)
        else:
            mutate_as_program(run, children[i], x[i], x[j], genes, z)


@compiled_search
def search(
    run: Run,
    beta: float,
    final_fraction: float,
    mutation_probability: float,
    mutation_rate: float,
    least_genes: float,
    matlab: float,
) -> None:
    n = run.population
    # Eq. 1 needs x_j and x_(j-1). The addend keeps a product such as 0.29 * 100 from rounding down to 28.
    fewest = max(2, int(final_fraction * n + 1e-9))
    x, values = zeros(run, (2 * n, run.dim)), zeros(run, 2 * n)
    wheel, factors, r = zeros(run, n), zeros(run, n), zeros(run, (2, run.dim))
    order, spare = integer_zeros(run, 2 * n), zeros(run, (n, run.dim))
    # The paper rounds D x rate to the nearest count (Eq. 4), and the program rounds it up.
    count = math.ceil(mutation_rate * run.dim) if matlab else int(run.dim * mutation_rate + 0.5)
    count = max(count, int(min(least_genes, run.dim)))
    genes, z = integer_zeros(run, run.dim), zeros(run, count)
    for d in range(run.dim):
        genes[d] = d
    scatter(run.rng, x[:n], run.lower, run.upper)
    evaluate_all(run, x[:n], values)
    keep_best(x, values[:n], n, order, spare)
    worst, k = -math.inf, 0
    while progress(run, k) < 1:
        k += 1
        worst = max(worst, worst_cost(values[:n], matlab))
        # Algorithm 1 draws j again whenever it is the best member: the same as leaving that one out.
        build_wheel(wheel[: n - 1], values[1:n], worst, beta)
        set_escape_factors(factors, values[:n], k, matlab)
        children = x[n : 2 * n]
        if matlab:
            children_as_program(run, children, x, wheel[: n - 1], factors, mutation_probability, genes, r, z)
        else:
            children_as_printed(run, children, x, wheel[: n - 1], factors, mutation_probability, genes, count)
        clip_and_evaluate(run, children, values[n:])
        lost = (MATLAB_DECLINE if matlab else 1.0) * uniform(run.rng) * n * progress(run, k)
        survivors = max(fewest, int(n - lost + 0.5))  # Eqs. 5-7
        keep_best(x, values[: 2 * n], survivors, order, spare)
        n = survivors


OPTIMIZER = Optimizer(
    name="LBO",
    title="Ladybug Beetle Optimization",
    citation="Safiri and Nikoofard, J. Supercomput. 79, 3511, 2023, doi:10.1007/s11227-022-04755-2",
    search=search,
    cost=lambda population, parameters: Cost(start=population, per_iteration=population, exact=False),
    parameters={
        "beta": 10,
        "final_fraction": 0.25,
        "mutation_probability": 0.1,
        "mutation_rate": 0.05,
        "least_genes": 0,
        "matlab": 0,
    },
    limits={
        "beta": (0, math.inf),
        "final_fraction": (0, 1),
        "mutation_probability": (0, 1),
        "mutation_rate": (0, 1),
        "least_genes": (0, math.inf),
    },
    switches=("matlab",),
    readings={
        "as_printed": Reading("Eqs. 1-7 and Algorithm 1, with one random number for each term of Eq. 1."),
        "matlab": Reading(
            "The authors' MATLAB program: moves start from the selected member, the third term is scaled by "
            "the box, mutations are Gaussian, and the population shrinks ten times more slowly.",
            {"matlab": 1},
        ),
    },
    modifiers=("stalled_schedule", "no_clipping"),
    steps=(
        Step("Draw N(0) ladybugs in the box, evaluate and sort them"),
        Loop(
            "until the budget is spent",
            (
                Step("Weigh the ladybugs by their costs and the worst cost so far", "Eq. 3"),
                Loop(
                    "for each ladybug i",
                    (
                        Choice(
                            "r > mutation probability?",
                            yes=(
                                Step("Pick ladybug j, never the best, by roulette", "Eq. 3"),
                                Step("Step towards j, from j - 1 to j, and along own position", "Eqs. 1-2"),
                            ),
                            no=(Step("Redraw some coordinates in the box", "Eq. 4"),),
                        ),
                        Step("Clip and evaluate the new position"),
                    ),
                ),
                Step("Lower the population size N, but not below its final share", "Eqs. 5-7"),
                Step("Sort old and new positions, and keep the best N"),
            ),
        ),
    ),
)
