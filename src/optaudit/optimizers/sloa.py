"""Snow Leopard Optimization Algorithm. Equation numbers are the paper's.

The paper does not say how often k, I and j are drawn. Its Algorithm 1 applies Eqs. 3, 5 and 6 inside the loop
over coordinates, so by default they are drawn for each one. Trial points are clipped to the box. The
result is the best member: a prey never joins the population, even if it is better than them all.

In plain NumPy: tests/optimizers/test_sloa.py.
"""

from collections.abc import Mapping

import numpy as np

from optaudit.engine.compile import Floats, kernel
from optaudit.engine.random import fill_uniform, integer, is_below_half, pick, reserve, uniform_in
from optaudit.engine.search import Run, compiled_search, evaluate_all, evaluate_aside, integer_zeros, zeros
from optaudit.optimizers.spec import Cost, Loop, Optimizer, Reading, Step
from optaudit.optimizers.steps import compare, copy, keep_best, move_if_better, scatter


@kernel
def one_or_two(block: np.uint64, index: int) -> float:
    """The factor I of Eq. 5."""
    return 1.0 if is_below_half(block, index) else 2.0


@kernel
def travel(
    run: Run, trial: Floats, x: Floats, values: Floats, i: int, draws: Floats, per_member: float
) -> None:
    """Eqs. 3 and 5: x + r (x_k - I x) sign(F_i - F_k)."""
    r, for_k, x_i = draws[0], draws[1], x[i]
    if per_member:
        fill_uniform(run.rng, r)
        block = reserve(run.rng, 2 * run.dim)
        k, factor = pick(uniform_in(block, 0), run.population), one_or_two(block, run.dim)
        x_k, sign = x[k], compare(values[i], values[k])
        for d in range(run.dim):
            trial[d] = x_i[d] + r[d] * (x_k[d] - factor * x_i[d]) * sign
        return
    fill_uniform(run.rng, draws)
    block = reserve(run.rng, run.dim)
    for d in range(run.dim):
        k = pick(for_k[d], run.population)
        trial[d] = x_i[d] + r[d] * (x[k, d] - one_or_two(block, d) * x_i[d]) * compare(values[i], values[k])


@kernel
def find_prey(run: Run, prey: Floats, x: Floats, values: Floats, per_member: float, for_j: Floats) -> float:
    """Eq. 6: p_d = x_jd. Returns F_p, which costs an evaluation unless the prey is a whole member."""
    if per_member:
        j = integer(run.rng, run.population)
        copy(prey, x[j])
        return values[j]
    fill_uniform(run.rng, for_j)
    for d in range(run.dim):
        prey[d] = x[pick(for_j[d], run.population), d]
    return evaluate_aside(run, prey)


@kernel
def hunt(run: Run, trial: Floats, x_i: Floats, p: Floats, sign: float, P: float, r: Floats) -> None:
    """Eq. 7: x + r ((p - x) P + (p - 2 x) (1 - P)) sign(F_i - F_p)."""
    fill_uniform(run.rng, r)
    for d in range(run.dim):
        trial[d] = x_i[d] + r[d] * ((p[d] - x_i[d]) * P + (p[d] - 2 * x_i[d]) * (1 - P)) * sign


@kernel
def reproduce(cubs: Floats, x: Floats) -> None:
    """Eq. 9: the first member mates with the last, the second with the last but one, and so on."""
    for i in range(len(cubs)):
        mate = x[len(x) - 1 - i]
        for d in range(mate.size):
            cubs[i, d] = (x[i, d] + mate[d]) / 2


@compiled_search
def search(run: Run, P: float, per_member: float) -> None:
    n, with_cubs = run.population, run.population + run.population // 2
    x, values = zeros(run, (with_cubs, run.dim)), zeros(run, with_cubs)
    trial, prey, draws = zeros(run, run.dim), zeros(run, run.dim), zeros(run, (2, run.dim))
    order, spare = integer_zeros(run, with_cubs), zeros(run, (n, run.dim))
    scatter(run.rng, x[:n], run.lower, run.upper)
    evaluate_all(run, x[:n], values)
    for _ in range(run.iterations):
        for i in range(n):
            travel(run, trial, x, values, i, draws, per_member)
            move_if_better(run, x, values, i, trial)
        for i in range(n):
            prey_value = find_prey(run, prey, x, values, per_member, draws[0])
            hunt(run, trial, x[i], prey, compare(values[i], prey_value), P, draws[0])
            move_if_better(run, x, values, i, trial)
        reproduce(x[n:], x[:n])
        evaluate_all(run, x[n:], values[n:])
        keep_best(x, values, n, order, spare)


def cost(population: int, parameters: Mapping[str, float]) -> Cost:
    prey = 0 if parameters["per_member"] else population
    return Cost(start=population, per_iteration=2 * population + prey + population // 2)


OPTIMIZER = Optimizer(
    name="SLOA",
    title="Snow Leopard Optimization Algorithm",
    citation="Coufal, Hubálovský, Hubálovská and Balogh, Mathematics 9, 2832, 2021, doi:10.3390/math9212832",
    search=search,
    cost=cost,
    parameters={"P": 0.375, "per_member": 0},
    switches=("per_member",),
    evaluates_aside=True,
    readings={
        "as_printed": Reading(
            "k, I and the prey's j are drawn for each coordinate, and the prey is evaluated."
        ),
        "per_member": Reading("k, I and the prey's j are drawn once for each member.", {"per_member": 1}),
    },
    modifiers=("no_memory", "no_clipping"),
    steps=(
        Step("Draw N snow leopards in the box and evaluate them", "Eqs. 1-2"),
        Loop(
            "for each iteration",
            (
                Loop(
                    "travel: for each member",
                    (
                        Step("Step with or against a random guide in each coordinate", "Eqs. 3, 5"),
                        Step("Clip, evaluate, and keep the step if it is better", "Eq. 4"),
                    ),
                ),
                Loop(
                    "hunting: for each member",
                    (
                        Step("Assemble a prey from random members and evaluate it", "Eq. 6"),
                        Step("Step towards a better prey, or away from a worse one", "Eq. 7"),
                        Step("Clip, evaluate, and keep the step if it is better", "Eq. 8"),
                    ),
                ),
                Step("Reproduction: evaluate N/2 cubs, each midway between two members", "Eq. 9"),
                Step("Mortality: sort members and cubs, and keep the best N"),
            ),
        ),
    ),
)
