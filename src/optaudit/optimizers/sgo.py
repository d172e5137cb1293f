"""Shell Game Optimization: a reconstruction, from a model's recollection that no source could confirm.

Assumed: players move in turn, are clipped, and keep a step only if it is better, as in MLBO, which shares
two of its authors.

In plain NumPy: tests/optimizers/test_sgo.py.
"""

import math

from optaudit.engine.compile import Floats, kernel
from optaudit.engine.random import fill_uniform, integer, uniform
from optaudit.engine.search import Run, compiled_search, evaluate_all, zeros
from optaudit.optimizers.spec import Cost, Loop, Optimizer, Reading, Step
from optaudit.optimizers.steps import compare, move_if_better, random_population, worst_finite


@kernel
def share_merit(shares: Floats, values: Floats) -> None:
    """(f_i - f_worst) / sum(f_j - f_worst). An infinite value has no share; if none has, all are equal."""
    worst, total = worst_finite(values), 0.0
    for i in range(values.size):
        shares[i] = worst - values[i] if values[i] < worst else 0.0
        total += shares[i]
    for i in range(values.size):
        shares[i] = shares[i] / total if 0 < total < math.inf else 1 / values.size


@kernel
def guess(run: Run, accuracy: float) -> tuple[float, float, float]:
    """The weights of the three shells: right at the first guess, at the second, or at neither."""
    if accuracy > uniform(run.rng):
        return 1.0, 0.0, 0.0
    if accuracy > uniform(run.rng):
        return (0.5, 0.5, 0.0) if uniform(run.rng) < 0.5 else (0.5, 0.0, 0.5)
    return 0.0, 0.5, 0.5


@compiled_search
def search(run: Run) -> None:
    x, values, accuracy = random_population(run), zeros(run, run.population), zeros(run, run.population)
    trial, r = zeros(run, run.dim), zeros(run, (3, run.dim))
    evaluate_all(run, x, values)
    for _ in range(run.iterations):
        share_merit(accuracy, values)
        for i in range(run.population):
            j, k = integer(run.rng, run.population), integer(run.rng, run.population)
            g1, g2, g3 = guess(run, accuracy[i])
            g2, g3 = g2 * compare(values[i], values[j]), g3 * compare(values[i], values[k])
            player, second, third = x[i], x[j], x[k]
            fill_uniform(run.rng, r)
            for d in range(run.dim):
                trial[d] = (
                    player[d]
                    + g1 * r[0, d] * (run.best[d] - player[d])
                    + g2 * r[1, d] * (second[d] - player[d])
                    + g3 * r[2, d] * (third[d] - player[d])
                )
            move_if_better(run, x, values, i, trial)


OPTIMIZER = Optimizer(
    name="SGO",
    title="Shell Game Optimization",
    citation="Dehghani, Montazeri, Malik, Givi and Guerrero, Int. J. Intell. Eng. Syst. 13(3), 246, 2020",
    search=search,
    cost=lambda population, parameters: Cost(start=population, per_iteration=population),
    readings={"as_printed": Reading("A reconstruction: the published equations could not be had.")},
    reconstructed=True,
    steps=(
        Step("Draw N players in the box and evaluate them"),
        Loop(
            "for each iteration",
            (
                Step("Rate each player's accuracy by its value"),
                Loop(
                    "for each player",
                    (
                        Step("Take the best player and two random ones as shells, and guess among them"),
                        Step("Step towards the guessed shells that are better, and away from the worse"),
                        Step("Clip, evaluate, and keep the step if it is better"),
                    ),
                ),
            ),
        ),
    ),
)
