"""Marine Predators Algorithm, as its authors' code runs it. Its phases are kernels that others build on.

The program is MPA.m. In plain NumPy: tests/optimizers/test_mpa.py.
"""

import math

from optaudit.engine.compile import Floats, Integers, kernel
from optaudit.engine.maths import power
from optaudit.engine.random import fill_levy, fill_normal, fill_permutation, fill_uniform, flat, uniform
from optaudit.engine.search import Run, compiled_search, integer_zeros, zeros
from optaudit.optimizers.spec import Choice, Cost, Loop, Optimizer, Step
from optaudit.optimizers.steps import (
    clip_and_evaluate,
    copy,
    fill,
    infinities,
    memory_step,
    random_population,
)

LEVY_FACTOR = 0.05


@kernel
def step_control(tau: float) -> float:
    """CF = (1 - t/T)^(2 t/T)."""
    return power(1 - tau, 2 * tau)


@kernel
def fill_levy_motion(run: Run, motion: Floats, scratch: Floats) -> None:
    fill_levy(run.rng, motion, scratch)
    steps = flat(motion)
    for k in range(steps.size):
        steps[k] *= LEVY_FACTOR


@kernel
def prey_move(run: Run, x: Floats, motion: Floats, r: Floats, P: float) -> None:
    """x + P R m (elite - m x) for each row, where m is Brownian or Levy motion. Draws R into r."""
    fill_uniform(run.rng, r[: len(x)])
    for i in range(len(x)):
        for d in range(run.dim):
            x[i, d] += P * r[i, d] * (motion[i, d] * (run.best[d] - motion[i, d] * x[i, d]))


@kernel
def predator_move(run: Run, x: Floats, motion: Floats, P: float, CF: float) -> None:
    """elite + P CF m (m elite - x) for each row."""
    for i in range(len(x)):
        for d in range(run.dim):
            x[i, d] = run.best[d] + P * CF * (motion[i, d] * (motion[i, d] * run.best[d] - x[i, d]))


@kernel
def forage(run: Run, x: Floats, t: int, P: float, motion: Floats, r: Floats) -> None:
    """The move of iteration t = 0, 1, ... in its third of the run. `motion` and r are scratch, shaped like x.

    As in the authors' code, an iteration at exactly T/3 makes the move of the last third.
    """
    CF, half = step_control(t / run.iterations), len(x) // 2
    if 3 * t < run.iterations:
        fill_normal(run.rng, motion)
        prey_move(run, x, motion, r, P)
    elif run.iterations < 3 * t < 2 * run.iterations:
        fill_levy_motion(run, motion[:half], r)
        prey_move(run, x[:half], motion, r, P)
        fill_normal(run.rng, motion[half:])
        predator_move(run, x[half:], motion[half:], P, CF)
    else:
        fill_levy_motion(run, motion, r)
        predator_move(run, x, motion, P, CF)


@kernel
def long_jumps(run: Run, x: Floats, CF: float, FADs: float, R: Floats, U: Floats) -> None:
    """x + CF (lower + R (upper - lower)), in the coordinates where U < FADs."""
    fill_uniform(run.rng, R)
    fill_uniform(run.rng, U)
    for i in range(len(x)):
        for d in range(run.dim):
            jump = CF * (run.lower[d] + R[i, d] * (run.upper[d] - run.lower[d]))
            x[i, d] += jump if U[i, d] < FADs else 0.0


@kernel
def drift(run: Run, x: Floats, FADs: float, before: Floats, orders: Integers) -> None:
    """x + (FADs (1 - r) + r) (x_j - x_k), with one r for all, and j and k from two random orders."""
    r = uniform(run.rng)
    fill_permutation(run.rng, orders[0])
    fill_permutation(run.rng, orders[1])
    copy(flat(before), flat(x))
    for i in range(len(x)):
        x_j, x_k = before[orders[0, i]], before[orders[1, i]]
        for d in range(run.dim):
            x[i, d] += (FADs * (1 - r) + r) * (x_j[d] - x_k[d])


@kernel
def eddies_and_fads(
    run: Run, x: Floats, CF: float, FADs: float, scratch: Floats, more_scratch: Floats, orders: Integers
) -> None:
    """One coin decides for the whole population. The scratch is shaped like x, and `orders` is 2 by N."""
    if uniform(run.rng) < FADs:
        long_jumps(run, x, CF, FADs, scratch, more_scratch)
    else:
        drift(run, x, FADs, scratch, orders)


@kernel
def evaluate_with_memory(run: Run, x: Floats, values: Floats, memory: Floats, memory_values: Floats) -> None:
    """Marine memory: clip and evaluate, then undo each move that made things worse."""
    clip_and_evaluate(run, x, values)
    memory_step(run, x, values, memory, memory_values)


@compiled_search
def search(run: Run, P: float, FADs: float) -> None:
    x, values = random_population(run), zeros(run, run.population)
    memory, memory_values = zeros(run, x.shape), infinities(run, run.population)
    motion, r, orders = zeros(run, x.shape), zeros(run, x.shape), integer_zeros(run, (2, run.population))
    for t in range(run.iterations):
        evaluate_with_memory(run, x, values, memory, memory_values)
        forage(run, x, t, P, motion, r)
        if t == 0:  # The program starts its memory afresh here, so the first move is always kept.
            fill(memory_values, math.inf)
        evaluate_with_memory(run, x, values, memory, memory_values)
        eddies_and_fads(run, x, step_control(t / run.iterations), FADs, motion, r, orders)


_EVALUATE = Step("Clip and evaluate, update the elite, and undo moves that made things worse")
OPTIMIZER = Optimizer(
    name="MPA",
    title="Marine Predators Algorithm",
    citation="Faramarzi, Heidarinejad, Mirjalili and Gandomi, Expert Syst. Appl., 2020, "
    "doi:10.1016/j.eswa.2020.113377",
    search=search,
    cost=lambda population, parameters: Cost(start=0, per_iteration=2 * population),
    parameters={"P": 0.5, "FADs": 0.2},
    limits={"FADs": (0, 1)},
    modifiers=("stalled_schedule", "no_memory", "no_clipping"),
    steps=(
        Step("Draw N prey in the box"),
        Loop(
            "for each iteration",
            (
                _EVALUATE,
                Choice(
                    "In the first third of the run?",
                    yes=(Step("Brownian steps of the prey"),),
                    no=(
                        Choice(
                            "In the second third?",
                            yes=(Step("Half take Levy steps, half Brownian steps around the elite"),),
                            no=(Step("Levy steps around the elite"),),
                        ),
                    ),
                ),
                _EVALUATE,
                Choice(
                    "r < FADs?",
                    yes=(Step("Long jumps in random coordinates"),),
                    no=(Step("Steps along the difference of two random prey"),),
                ),
            ),
        ),
    ),
)
