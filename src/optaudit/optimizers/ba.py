"""Bat Algorithm, as Yang's demonstration code runs it, with a constant loudness and pulse rate.

That code clips the bat and not its trial point. Here the trial is clipped, unless `no_clipping` is on.

The program is bat_algorithm.m. In plain NumPy: tests/optimizers/test_ba.py.
"""

from optaudit.engine.compile import Floats, kernel
from optaudit.engine.random import fill_normal, uniform
from optaudit.engine.search import Run, compiled_search, evaluate, evaluate_all, zeros
from optaudit.optimizers.spec import Choice, Cost, Loop, Optimizer, Step
from optaudit.optimizers.steps import clip, copy, random_population, within


@kernel
def fly(run: Run, trial: Floats, bat: Floats, v: Floats, frequency: float) -> None:
    """v += (x - best) frequency, and the trial is x + v. Only then does the code clip the bat."""
    for d in range(run.dim):
        v[d] += (bat[d] - run.best[d]) * frequency
        trial[d] = bat[d] + v[d]
        bat[d] = within(bat[d], run.lower[d], run.upper[d])


@kernel
def walk(run: Run, trial: Floats, step: float) -> None:
    """best + step Z, with Z from N(0, 1)."""
    fill_normal(run.rng, trial)
    for d in range(run.dim):
        trial[d] = run.best[d] + step * trial[d]


@compiled_search
def search(run: Run, loudness: float, pulse_rate: float, f_min: float, f_max: float, step: float) -> None:
    x, values = random_population(run), zeros(run, run.population)
    v, trial = zeros(run, x.shape), zeros(run, run.dim)
    evaluate_all(run, x, values)
    for _ in range(run.iterations):
        for i in range(run.population):
            # The code has f_min - f_max here, which turns the velocity towards the best point.
            fly(run, trial, x[i], v[i], f_min + (f_min - f_max) * uniform(run.rng))
            if uniform(run.rng) > pulse_rate:
                walk(run, trial, step)
            clip(run, trial)
            value = evaluate(run, trial)
            if uniform(run.rng) < loudness and (value <= values[i] or not run.remembers):
                values[i] = value
                copy(x[i], trial)


OPTIMIZER = Optimizer(
    name="BA",
    title="Bat Algorithm",
    citation="Yang, Nature Inspired Cooperative Strategies for Optimization, 2010",
    search=search,
    cost=lambda population, parameters: Cost(start=population, per_iteration=population),
    parameters={"loudness": 0.5, "pulse_rate": 0.5, "f_min": 0, "f_max": 2, "step": 0.001},
    limits={"loudness": (0, 1), "pulse_rate": (0, 1)},
    modifiers=("no_memory", "no_clipping"),
    steps=(
        Step("Draw N bats in the box, at rest, and evaluate them"),
        Loop(
            "for each iteration",
            (
                Loop(
                    "for each bat",
                    (
                        Step("Change the velocity by a random frequency times the distance from the best"),
                        Choice(
                            "r > pulse rate?",
                            yes=(Step("Try a small random step from the best point"),),
                            no=(Step("Try a step along the velocity"),),
                        ),
                        Step("Clip and evaluate; keep it if it is not worse and r < loudness"),
                    ),
                ),
            ),
        ),
    ),
)
