"""Krill Herd, as its author's code runs it: with crossover and without mutation.

Two of the paper's motions have no effect in that code and are left out: diffusion is never added, and the
test for a neighbour is never true. The code has no guards. Here a pull that is not finite, because all costs
are equal or a distance is 0, is no pull, and a coordinate that is nan is repaired like one below the box.

The program is KH.m. In plain NumPy: tests/optimizers/test_kh.py.
"""

import math

from optaudit.engine.compile import Floats, kernel
from optaudit.engine.random import fill_uniform, integer, uniform
from optaudit.engine.search import Run, compiled_search, evaluate, evaluate_all, evaluate_aside, zeros
from optaudit.optimizers.spec import Cost, Loop, Optimizer, Reading, Step
from optaudit.optimizers.steps import copy, fill, index_of_best, random_population, within, worst_finite


@kernel
def repair(run: Run, point: Floats, best: Floats) -> None:
    """A coordinate outside the box moves to a random place between its bound and the best point."""
    below, above = uniform(run.rng), uniform(run.rng)
    for d in range(run.dim):
        low, high, value = run.lower[d], run.upper[d], point[d]
        value = value if value >= low else below * low + (1 - below) * best[d]
        value = value if value <= high else above * high + (1 - above) * best[d]
        point[d] = within(value, low, high)  # against rounding


@kernel
def locate_food(run: Run, food: Floats, x: Floats, K: Floats, best: Floats) -> None:
    """sum(x_i / K_i) / sum(1 / K_i)."""
    fill(food, 0.0)
    total = 0.0
    for i in range(run.population):
        weight = 1 / K[i]
        total += weight
        for d in range(run.dim):
            food[d] += weight * x[i, d]
    for d in range(run.dim):
        food[d] /= total
    repair(run, food, best)


@kernel
def squared_distances(x: Floats, a: Floats, b: Floats, c: Floats) -> tuple[float, float, float]:
    """From x to three points. In one loop the three sums do not wait for each other."""
    to_a = to_b = to_c = 0.0
    for d in range(x.size):
        to_a += (a[d] - x[d]) * (a[d] - x[d])
        to_b += (b[d] - x[d]) * (b[d] - x[d])
        to_c += (c[d] - x[d]) * (c[d] - x[d])
    return to_a, to_b, to_c


@kernel
def pull(gain: float, spread: float, squared_distance: float) -> float:
    """What multiplies the way to a point that is better by `gain`: gain / (K_worst - K_best) / distance."""
    factor = gain / spread / math.sqrt(squared_distance)
    return factor if gain > 0 and factor < math.inf else 0.0


@kernel
def cross(run: Run, krill: Floats, x: Floats, lag: float, r: Floats) -> None:
    """Each coordinate stays with probability 0.8 + 0.2 lag, or else is that of one random krill."""
    mate, keep = x[integer(run.rng, run.population)], 0.8 + 0.2 * (lag if lag > 0 else 0.0)
    fill_uniform(run.rng, r)
    for d in range(run.dim):
        own, other = krill[d], mate[d]
        r[d] = own if r[d] < keep else other
    copy(krill, r)


@compiled_search
def search(run: Run, V_f: float, N_max: float) -> None:
    x, K, r = random_population(run), zeros(run, run.population), zeros(run, run.dim)
    own, K_own = zeros(run, x.shape), zeros(run, run.population)
    induced, foraging = zeros(run, x.shape), zeros(run, x.shape)
    best, food, centre = zeros(run, run.dim), zeros(run, run.dim), zeros(run, run.dim)
    evaluate_all(run, x, K)
    copy(K_own, K)
    for i in range(run.population):
        copy(own[i], x[i])
    dt, K_food = 0.0, math.inf
    for d in range(run.dim):
        dt += (run.upper[d] - run.lower[d]) / (2 * run.dim)
    for t in range(1, run.iterations + 1):
        # The best krill so far: the food, though evaluated, is not one.
        leader = index_of_best(K_own)
        copy(best, own[leader])
        K_best, tau = K_own[leader], t / run.iterations
        locate_food(run, centre, x, K, best)
        K_centre = evaluate_aside(run, centre)
        if K_centre <= K_food:
            K_food = K_centre
            copy(food, centre)
        spread, w = worst_finite(K) - K_best, 0.1 + 0.8 * (1 - tau)
        for i in range(run.population):
            krill, N, F, memory = x[i], induced[i], foraging[i], own[i]
            to_best, to_food, to_own = squared_distances(krill, best, food, memory)
            by_best = 2 * (1 + uniform(run.rng) * tau) * pull(K[i] - K_best, spread, to_best)
            by_food = 2 * (1 - tau) * pull(K[i] - K_food, spread, to_food)
            by_own = pull(K[i] - K_own[i], spread, to_own)
            for d in range(run.dim):
                N[d] = w * N[d] + N_max * by_best * (best[d] - krill[d])
                F[d] = w * F[d] + V_f * (by_food * (food[d] - krill[d]) + by_own * (memory[d] - krill[d]))
            cross(run, krill, x, (K[i] - K_best) / spread, r)
            for d in range(run.dim):
                krill[d] += dt * (N[d] + F[d])
            repair(run, krill, best)
            K[i] = evaluate(run, krill)
            if K[i] < K_own[i]:
                K_own[i] = K[i]
                copy(memory, krill)


OPTIMIZER = Optimizer(
    name="KH",
    title="Krill Herd",
    citation="Gandomi and Alavi, Commun. Nonlinear Sci. Numer. Simul. 17, 4831, 2012, "
    "doi:10.1016/j.cnsns.2012.05.010",
    search=search,
    evaluates_aside=True,
    cost=lambda population, parameters: Cost(start=population, per_iteration=population + 1),
    parameters={"V_f": 0.02, "N_max": 0.01},
    readings={"as_printed": Reading("The author's code, in which diffusion and neighbours have no effect.")},
    modifiers=("stalled_schedule",),
    steps=(
        Step("Draw N krill in the box and evaluate them"),
        Loop(
            "for each iteration",
            (
                Step("Evaluate the herd's weighted centre; it is the food unless the last food was better"),
                Loop(
                    "for each krill",
                    (
                        Step("Update its motions towards the best krill, the food and its own best point"),
                        Step("Take some coordinates from a random krill"),
                        Step("Move, return to the box, evaluate, and update its own best point"),
                    ),
                ),
            ),
        ),
    ),
)
