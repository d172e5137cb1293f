"""Mixed Leader Based Optimizer. Equation numbers are the paper's.

Each r is drawn per coordinate, t counts from 1, and trial points are clipped to the box.

In plain NumPy: tests/optimizers/test_mlbo.py.
"""

from optaudit.engine.compile import Floats, kernel
from optaudit.engine.random import fill_uniform, integer
from optaudit.engine.search import Run, compiled_search, evaluate, evaluate_all, zeros
from optaudit.optimizers.spec import Choice, Cost, Loop, Optimizer, Reading, Step
from optaudit.optimizers.steps import clip, index_of_best, move_if_better, random_population


@kernel
def mix_leader(run: Run, leader: Floats, best: Floats, t: int) -> None:
    """Eqs. 3-5: (1 - I_M) best + I_M random, where I_M = 1 - t/T in the first half of the run and then 0."""
    mixed_index = 1 - t / run.iterations if 2 * t < run.iterations else 0.0
    fill_uniform(run.rng, leader)
    for d in range(run.dim):
        random_member = run.lower[d] + leader[d] * (run.upper[d] - run.lower[d])
        leader[d] = (1 - mixed_index) * best[d] + mixed_index * random_member
    clip(run, leader)  # against rounding


@kernel
def displace(trial: Floats, x: Floats, better: Floats, worse: Floats, r: Floats, factor: float) -> None:
    """Eqs. 6-7: x + r (better - I worse), where those two are x and the leader. As printed, I = 1."""
    for d in range(trial.size):
        trial[d] = x[d] + r[d] * (better[d] - factor * worse[d])


@compiled_search
def search(run: Run, factor_i: float) -> None:
    x, values = random_population(run), zeros(run, run.population)
    leader, trial, r = zeros(run, run.dim), zeros(run, run.dim), zeros(run, x.shape)
    evaluate_all(run, x, values)
    for t in range(1, run.iterations + 1):
        mix_leader(run, leader, x[index_of_best(values)], t)
        leader_value = evaluate(run, leader)
        fill_uniform(run.rng, r)
        for i in range(run.population):
            factor = 1.0 + integer(run.rng, 2) if factor_i else 1.0
            if leader_value < values[i]:
                displace(trial, x[i], leader, x[i], r[i], factor)
            else:
                displace(trial, x[i], x[i], leader, r[i], factor)
            move_if_better(run, x, values, i, trial)  # Eq. 8


OPTIMIZER = Optimizer(
    name="MLBO",
    title="Mixed Leader Based Optimizer",
    citation="Zeidabadi, Doumari, Dehghani and Malik, Int. J. Intell. Eng. Syst., 2021",
    search=search,
    cost=lambda population, parameters: Cost(start=population, per_iteration=population + 1),
    parameters={"factor_i": 0},
    switches=("factor_i",),
    readings={
        "as_printed": Reading("Eqs. 3-8, with r drawn for each coordinate."),
        "factor_i": Reading(
            "In Eq. 6 the subtracted point is multiplied by a factor I, 1 or 2, drawn for each member.",
            {"factor_i": 1},
        ),
    },
    modifiers=("stalled_schedule", "no_memory", "no_clipping"),
    steps=(
        Step("Draw N members in the box and evaluate them", "Eqs. 1-2"),
        Loop(
            "for each iteration",
            (
                Step("Find the best member, and draw a random point in the box", "Eq. 3"),
                Step("Mix the two into the leader, and evaluate it", "Eqs. 4-5"),
                Loop(
                    "for each member",
                    (
                        Choice(
                            "Is the leader better?",
                            yes=(Step("Step towards the leader", "Eqs. 6-7"),),
                            no=(Step("Step away from the leader", "Eqs. 6-7"),),
                        ),
                        Step("Clip, evaluate, and keep the step if it is better", "Eq. 8"),
                    ),
                ),
            ),
        ),
    ),
)
