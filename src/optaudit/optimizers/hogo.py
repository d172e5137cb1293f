"""Hide Objects Game Optimization: a reconstruction, from a model's faint, unconfirmed recollection.

Assumed: each of the four steps has a uniform weight per coordinate, and players move as they do in SGO here.

In plain NumPy: tests/optimizers/test_hogo.py.
"""

from optaudit.engine.compile import Floats, kernel
from optaudit.engine.random import fill_uniform
from optaudit.engine.search import Run, compiled_search, evaluate_all, zeros
from optaudit.optimizers.sgo import share_merit
from optaudit.optimizers.spec import Cost, Loop, Optimizer, Reading, Step
from optaudit.optimizers.steps import compare, copy, move_if_better, random_population, roulette


@kernel
def index_of_worst(values: Floats) -> int:
    worst = 0
    for i in range(values.size):
        if values[i] > values[worst]:
            worst = i
    return worst


@compiled_search
def search(run: Run) -> None:
    n = run.population
    x, values, before = random_population(run), zeros(run, n), zeros(run, (n, run.dim))
    voice, last_voice, wheel = zeros(run, n), zeros(run, n), zeros(run, n)
    worst, trial, r = zeros(run, run.dim), zeros(run, run.dim), zeros(run, (4, run.dim))
    evaluate_all(run, x, values)
    for i in range(n):
        copy(before[i], x[i])
    for _ in range(run.iterations):
        copy(last_voice, voice)
        share_merit(voice, values)
        copy(wheel, voice)
        for i in range(1, n):
            wheel[i] += wheel[i - 1]
        copy(worst, x[index_of_worst(values)])
        for i in range(n):
            j = roulette(run.rng, wheel)
            rose, louder = compare(voice[i], last_voice[i]), compare(voice[j], voice[i])
            player, previous, other = x[i], before[i], x[j]
            fill_uniform(run.rng, r)
            for d in range(run.dim):
                trial[d] = (
                    player[d]
                    + r[0, d] * (run.best[d] - player[d])
                    + r[1, d] * (player[d] - worst[d])
                    + r[2, d] * rose * (player[d] - previous[d])
                    + r[3, d] * louder * (other[d] - player[d])
                )
            copy(previous, player)
            move_if_better(run, x, values, i, trial)


OPTIMIZER = Optimizer(
    name="HOGO",
    title="Hide Objects Game Optimization",
    citation="Dehghani et al., Int. J. Intell. Eng. Syst. 13(4), 216, 2020",
    search=search,
    cost=lambda population, parameters: Cost(start=population, per_iteration=population),
    readings={"as_printed": Reading("A reconstruction: the published equations could not be had.")},
    reconstructed=True,
    steps=(
        Step("Draw N players in the box and evaluate them"),
        Loop(
            "for each iteration",
            (
                Step("Set the coach's voice for each player by its value"),
                Loop(
                    "for each player",
                    (
                        Step("Step towards the best player and away from the worst"),
                        Step("Repeat the last move if the voice rose, or reverse it"),
                        Step("Step towards a louder player picked by roulette, or away from a quieter one"),
                        Step("Clip, evaluate, and keep the step if it is better"),
                    ),
                ),
            ),
        ),
    ),
)
