"""Moth-Flame Optimization, as its author's code runs it.

The flames lag an iteration behind the moths. A moth without a flame of its own circles the last one in use,
but measures its distance from the flame of its own number.

The program is MFO.m. In plain NumPy: tests/optimizers/test_mfo.py.
"""

from optaudit.engine.compile import Floats, kernel
from optaudit.engine.maths import exp, sin_cos_of_turns
from optaudit.engine.random import fill_uniform, flat
from optaudit.engine.search import Run, compiled_search, integer_zeros, zeros
from optaudit.optimizers.spec import Cost, Loop, Optimizer, Step
from optaudit.optimizers.steps import clip_and_evaluate, copy, keep_best, random_population


@kernel
def spiral(moth: Floats, own_flame: Floats, flame: Floats, a: float, b: float, r: Floats) -> None:
    """D e^(b t) cos(2 pi t) + flame, with D = |own flame - moth| and t uniform in [a, 1]."""
    for d in range(moth.size):
        D, t = abs(own_flame[d] - moth[d]), (a - 1) * r[d] + 1
        moth[d] = D * exp(b * t) * sin_cos_of_turns(t)[1] + flame[d]


@compiled_search
def search(run: Run, b: float) -> None:
    n = run.population
    x, values, r = random_population(run), zeros(run, n), zeros(run, (n, run.dim))
    # The flames, and behind them the moths of the iteration before.
    flames, flame_values = zeros(run, (2 * n, run.dim)), zeros(run, 2 * n)
    order, spare = integer_zeros(run, 2 * n), zeros(run, x.shape)
    for t in range(1, run.iterations + 1):
        clip_and_evaluate(run, x, values)
        if t == 1:
            copy(flat(flames[:n]), flat(x))
            copy(flame_values[:n], values)
        keep_best(flames, flame_values[: n if t == 1 else 2 * n], n, order, spare)
        copy(flat(flames[n:]), flat(x))
        copy(flame_values[n:], values)
        in_use, a = int(n - t * ((n - 1) / run.iterations) + 0.5), -1 - t / run.iterations
        fill_uniform(run.rng, r)
        for i in range(n):
            spiral(x[i], flames[i], flames[min(i, in_use - 1)], a, b, r[i])


OPTIMIZER = Optimizer(
    name="MFO",
    title="Moth-Flame Optimization",
    citation="Mirjalili, Knowl.-Based Syst., 2015, doi:10.1016/j.knosys.2015.07.006",
    search=search,
    cost=lambda population, parameters: Cost(start=0, per_iteration=population),
    parameters={"b": 1},
    modifiers=("stalled_schedule", "no_clipping"),
    steps=(
        Step("Draw N moths in the box"),
        Loop(
            "for each iteration",
            (
                Step("Clip and evaluate every moth"),
                Step("Keep as flames the best N of the flames and the previous moths"),
                Step("Lower the number of flames in use, from N to 1"),
                Loop("for each moth", (Step("Spiral around its flame"),)),
            ),
        ),
    ),
)
