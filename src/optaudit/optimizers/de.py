"""Differential evolution: DE/rand/1/bin, with trial points clipped to the box.

By default F = 0.5 and CR = 0.9, and a generation is made from the one before. The reading `yarpiz` is the
widespread MATLAB program de.m from Yarpiz.

In plain NumPy: tests/optimizers/test_de.py.
"""

from optaudit.engine.compile import Floats, Words, kernel
from optaudit.engine.random import fill_uniform, flat, integer
from optaudit.engine.search import Run, compiled_search, evaluate_all, zeros
from optaudit.optimizers.spec import Cost, Loop, Optimizer, Reading, Step
from optaudit.optimizers.steps import another, copy, move_if_better, random_population


@kernel
def three_others(rng: Words, count: int, i: int) -> tuple[int, int, int]:
    """Three different members, none of them i."""
    a = b = c = another(rng, count, i)
    while b == a:
        b = another(rng, count, i)
    while (c == a) | (c == b):
        c = another(rng, count, i)
    return a, b, c


@kernel
def make_trial(
    run: Run, trial: Floats, x: Floats, i: int, F_min: float, F_max: float, CR: float, r: Floats
) -> None:
    """x_a + F (x_b - x_c) in one random coordinate, and in each other with the probability CR; else x_i."""
    a, b, c = three_others(run.rng, len(x), i)
    x_a, x_b, x_c, x_i = x[a], x[b], x[c], x[i]
    fill_uniform(run.rng, r)
    r[1, integer(run.rng, run.dim)] = 0.0
    for d in range(run.dim):
        F = F_min + r[0, d] * (F_max - F_min)
        mutant = x_a[d] + F * (x_b[d] - x_c[d])
        trial[d] = mutant if r[1, d] <= CR else x_i[d]


@compiled_search
def search(run: Run, F_min: float, F_max: float, CR: float, in_place: float) -> None:
    x, values = random_population(run), zeros(run, run.population)
    last_generation, trial, r = zeros(run, x.shape), zeros(run, run.dim), zeros(run, (2, run.dim))
    parents = x if in_place else last_generation
    evaluate_all(run, x, values)
    for _ in range(run.iterations):
        copy(flat(last_generation), flat(x))
        for i in range(run.population):
            make_trial(run, trial, parents, i, F_min, F_max, CR, r)
            move_if_better(run, x, values, i, trial)


OPTIMIZER = Optimizer(
    name="DE",
    title="Differential Evolution",
    citation="Storn and Price, J. Glob. Optim., 1997",
    search=search,
    cost=lambda population, parameters: Cost(start=population, per_iteration=population),
    parameters={"F_min": 0.5, "F_max": 0.5, "CR": 0.9, "in_place": 0},
    limits={"CR": (0, 1)},
    switches=("in_place",),
    readings={
        "as_printed": Reading("DE/rand/1/bin with F = 0.5 and CR = 0.9."),
        "yarpiz": Reading(
            "F is drawn from 0.2 to 0.8 for each coordinate, CR = 0.2, and a winner is a parent at once.",
            {"F_min": 0.2, "F_max": 0.8, "CR": 0.2, "in_place": 1},
        ),
    },
    modifiers=("no_memory", "no_clipping"),
    min_population=4,
    steps=(
        Step("Draw N members in the box and evaluate them"),
        Loop(
            "for each iteration",
            (
                Loop(
                    "for each member",
                    (
                        Step("Add F times the difference of two random members to a third"),
                        Step("Take some coordinates from that mutant, and the rest from the member"),
                        Step("Clip, evaluate, and keep the trial if it is better"),
                    ),
                ),
            ),
        ),
    ),
)
