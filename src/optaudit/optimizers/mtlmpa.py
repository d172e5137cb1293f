"""Modified Teaching-Learning Marine Predators Algorithm. Equation numbers are the paper's.

The paper leaves w_start, w_end and `diff` undefined; they are taken from a third party's script of its
predecessor, MTLBO. `rand` is a scalar per member, and R a vector. The loop around the moves is MPA's.
The elite is the best member so far: the mean, which Eq. 6 evaluates, never becomes the elite.

In plain NumPy: tests/optimizers/test_mtlmpa.py.
"""

import math

from optaudit.engine.compile import Floats, Integers, kernel
from optaudit.engine.maths import cos, sin
from optaudit.engine.random import fill_normal, fill_uniform, integer, uniform
from optaudit.engine.search import Run, compiled_search, evaluate, integer_zeros, progress, zeros
from optaudit.optimizers.mpa import eddies_and_fads, evaluate_with_memory, fill_levy_motion, step_control
from optaudit.optimizers.spec import Choice, Cost, Loop, Optimizer, Reading, Step
from optaudit.optimizers.steps import (
    another,
    clip,
    copy,
    fill,
    index_of_best,
    infinities,
    mean_of_rows,
    random_population,
    rank,
)


@kernel
def teach(
    run: Run,
    x: Floats,
    values: Floats,
    elite: Floats,
    mean: Floats,
    tau: float,
    w: float,
    P: float,
    motion: Floats,
    r: Floats,
) -> None:
    """Eq. 6, with diff = rand (elite - T_F mean) and T_F = 1 or 2. `mean`, `motion` and r are scratch."""
    mean_of_rows(mean, x)
    clip(run, mean)  # against rounding
    mean_value = evaluate(run, mean)
    sine, cosine = sin(math.pi / 2 * tau), cos(math.pi / 2 * tau)
    fill_normal(run.rng, motion)
    fill_uniform(run.rng, r)
    for i in range(run.population):
        prey, R_B, R, rand = x[i], motion[i], r[i], uniform(run.rng)
        if values[i] < mean_value:
            for d in range(run.dim):
                prey[d] = prey[d] * w + rand * P * R[d] * R_B[d] * (elite[d] - R_B[d] * prey[d])
        else:
            diff_rand, teaching_factor = uniform(run.rng), 1.0 + integer(run.rng, 2)
            for d in range(run.dim):
                step = 2 * (rand - 0.5) * P * R[d] * R_B[d] * (mean[d] - R_B[d] * prey[d])
                diff = diff_rand * (elite[d] - teaching_factor * mean[d])
                prey[d] = (prey[d] + step) * sine + diff * cosine * P * R[d]


@kernel
def chase(
    run: Run, x: Floats, elite: Floats, CF: float, P: float, as_mpa: float, motion: Floats, r: Floats
) -> None:
    """Eq. 2, or MPA's own move, for the first half of the population, and Eq. 3 for the second."""
    half = run.population // 2
    fill_levy_motion(run, motion[:half], r)
    fill_uniform(run.rng, r[:half])
    fill_normal(run.rng, motion[half:])
    for i in range(run.population):
        prey, m, R = x[i], motion[i], r[i]
        if i >= half:
            for d in range(run.dim):
                prey[d] = elite[d] + P * CF * (m[d] * (m[d] * elite[d] - prey[d]))
        elif as_mpa:
            for d in range(run.dim):
                prey[d] += P * R[d] * (m[d] * (elite[d] - m[d] * prey[d]))
        else:
            for d in range(run.dim):
                prey[d] = elite[d] + P * R[d] * (m[d] * (m[d] * elite[d] - prey[d]))


@kernel
def learn(
    run: Run,
    x: Floats,
    before: Floats,
    values: Floats,
    elite: Floats,
    order: Integers,
    tau: float,
    P: float,
    levy: Floats,
) -> None:
    """Eq. 7. A neighbour is a random other member of the better half, where it stood before these moves."""
    rank(order, values)
    half, scale, cosine = run.population // 2, P * step_control(tau), cos(math.pi / 2 * tau)
    for place in range(run.population):
        i = order[place]
        prey, R_L = x[i], levy[i]
        j = order[another(run.rng, half, place)] if place < half else order[0]
        if place >= half or values[i] > values[j]:
            guide = before[j] if place < half else elite
            for d in range(run.dim):
                prey[d] += scale * cosine * R_L[d] * (R_L[d] * guide[d] - prey[d])
        else:
            rand = uniform(run.rng)
            for d in range(run.dim):
                prey[d] += scale * R_L[d] * (2 * (rand - 0.5) * R_L[d] * (run.upper[d] - run.lower[d]))


@kernel
def update_elite(elite: Floats, elite_value: float, x: Floats, values: Floats) -> float:
    """Returns its value. The elite outlasts its member, whose first move is kept even if it is worse."""
    best = index_of_best(values)
    if values[best] < elite_value or elite_value == math.inf:
        copy(elite, x[best])
    return min(values[best], elite_value)


@compiled_search
def search(run: Run, P: float, FADs: float, w_start: float, w_end: float, mpa_phase_2: float) -> None:
    x, values = random_population(run), zeros(run, run.population)
    memory, memory_values = zeros(run, x.shape), infinities(run, run.population)
    motion, r, orders = zeros(run, x.shape), zeros(run, x.shape), integer_zeros(run, (2, run.population))
    elite, mean = zeros(run, run.dim), zeros(run, run.dim)
    t, elite_value = 0, math.inf
    while progress(run, t) < 1:
        tau = progress(run, t)
        evaluate_with_memory(run, x, values, memory, memory_values)
        elite_value = update_elite(elite, elite_value, x, values)
        if tau < 1 / 3:
            teach(run, x, values, elite, mean, tau, w_start - (w_start - w_end) * tau, P, motion, r)
        elif 1 / 3 < tau < 2 / 3:
            chase(run, x, elite, step_control(tau), P, mpa_phase_2, motion, r)
        else:
            fill_levy_motion(run, motion, r)
            learn(run, x, memory, values, elite, orders[0], tau, P, motion)
        if t == 0:  # As in MPA's program, the first move is always kept.
            fill(memory_values, math.inf)
        evaluate_with_memory(run, x, values, memory, memory_values)
        elite_value = update_elite(elite, elite_value, x, values)
        eddies_and_fads(run, x, step_control(tau), FADs, motion, r, orders)  # Eq. 5
        t += 1


_EVALUATE = Step("Clip and evaluate, undo moves that made things worse, and update the elite")
OPTIMIZER = Optimizer(
    name="MTLMPA",
    title="Modified Teaching-Learning Marine Predators Algorithm",
    citation="Ma, Chang, Lin, Zhang, Song and Chen, Math. Biosci. Eng., 2023",
    search=search,
    cost=lambda population, parameters: Cost(start=0, per_iteration=2 * population + 1, exact=False),
    parameters={"P": 0.5, "FADs": 0.2, "w_start": 0.9, "w_end": 0.2, "mpa_phase_2": 0},
    limits={"FADs": (0, 1)},
    switches=("mpa_phase_2",),
    readings={
        "as_printed": Reading("Eqs. 2, 3 and 5-7, taken literally."),
        "mpa_phase_2": Reading(
            "In the second third of the run, the first half of the prey move as in MPA, not by Eq. 2.",
            {"mpa_phase_2": 1},
        ),
    },
    min_population=4,
    modifiers=("stalled_schedule", "no_memory", "no_clipping"),
    steps=(
        Step("Draw N prey in the box"),
        Loop(
            "for each iteration",
            (
                _EVALUATE,
                Choice(
                    "In the first third of the run?",
                    yes=(
                        Step("Evaluate the mean position"),
                        Step("Prey that beat it follow the elite; the rest follow it and the elite", "Eq. 6"),
                    ),
                    no=(
                        Choice(
                            "In the second third?",
                            yes=(Step("Half take Levy steps, half Brownian, around the elite", "Eqs. 2-3"),),
                            no=(
                                Step("The better half follow a better neighbour, or search alone", "Eq. 7"),
                                Step("The worse half follow the elite", "Eq. 7"),
                            ),
                        ),
                    ),
                ),
                _EVALUATE,
                Choice(
                    "r < FADs?",
                    yes=(Step("Long jumps in random coordinates", "Eq. 5"),),
                    no=(Step("Steps along the difference of two random prey", "Eq. 5"),),
                ),
            ),
        ),
    ),
)
