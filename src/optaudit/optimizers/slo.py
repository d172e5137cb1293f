"""Seven-spot Ladybird Optimization: a reconstruction, from a model's recollection that no source confirms.

Every parameter's value is assumed. A grid of patches would need 2^D ladybirds or more, so the patches here
are slabs along the first coordinate. Lengths are shares of each coordinate's range.

In plain NumPy: tests/optimizers/test_slo.py.
"""

import math

from optaudit.engine.compile import Floats, kernel
from optaudit.engine.maths import clamp
from optaudit.engine.random import fill_uniform, uniform
from optaudit.engine.search import Run, compiled_search, integer_zeros, zeros
from optaudit.optimizers.spec import Choice, Cost, Loop, Optimizer, Reading, Step
from optaudit.optimizers.steps import clip_and_evaluate, copy, infinities, random_population

MAX_SPEED = 0.2


@kernel
def fly(run: Run, ladybird: Floats, target: Floats, c: float, noise: float, r: Floats) -> None:
    """v = c r (target - x) + a little noise, limited to a fifth of the range."""
    attraction = c * uniform(run.rng)
    fill_uniform(run.rng, r)
    for d in range(run.dim):
        width = run.upper[d] - run.lower[d]
        velocity = attraction * (target[d] - ladybird[d]) + noise * width * (2 * r[d] - 1)
        ladybird[d] += clamp(velocity, -MAX_SPEED * width, MAX_SPEED * width)


@kernel
def restart(run: Run, ladybird: Floats, neighbourhood: float, r: Floats) -> None:
    fill_uniform(run.rng, r)
    for d in range(run.dim):
        ladybird[d] = run.best[d] + neighbourhood * (run.upper[d] - run.lower[d]) * (2 * r[d] - 1)


@compiled_search
def search(run: Run, patches: float, c: float, noise: float, limit: float, neighbourhood: float) -> None:
    n, count = run.population, int(min(patches, run.population))
    x, values, r = random_population(run), zeros(run, n), zeros(run, run.dim)
    own, own_values = zeros(run, x.shape), infinities(run, n)
    idle, patch_best = integer_zeros(run, n), integer_zeros(run, count)
    for i in range(n):
        patch = i % count
        x[i, 0] = run.lower[0] + (x[i, 0] - run.lower[0] + patch * (run.upper[0] - run.lower[0])) / count
        patch_best[patch] = patch
    for t in range(run.iterations):
        clip_and_evaluate(run, x, values)
        for i in range(n):
            idle[i] += 1
            if values[i] < own_values[i] or t == 0:
                own_values[i], idle[i] = values[i], 0
                copy(own[i], x[i])
                if values[i] < own_values[patch_best[i % count]]:
                    patch_best[i % count] = i
        for i in range(n):
            if idle[i] >= limit:
                restart(run, x[i], neighbourhood, r)
                idle[i] = 0
            else:
                fly(run, x[i], own[i if t % 2 else patch_best[i % count]], c, noise, r)


OPTIMIZER = Optimizer(
    name="SLO",
    title="Seven-spot Ladybird Optimization",
    citation="Wang, Zhu and Huang, Sci. World J., 378515, 2013, doi:10.1155/2013/378515",
    search=search,
    cost=lambda population, parameters: Cost(start=0, per_iteration=population),
    parameters={"patches": 4, "c": 2, "noise": 0.001, "limit": 10, "neighbourhood": 0.01},
    limits={"patches": (1, math.inf), "limit": (1, math.inf)},
    readings={"as_printed": Reading("A reconstruction: the published equations could not be had.")},
    reconstructed=True,
    steps=(
        Step("Cut the box into patches, and draw N ladybirds in them"),
        Loop(
            "for each iteration",
            (
                Step("Clip, evaluate, and update the best points of each ladybird, each patch and all"),
                Loop(
                    "for each ladybird",
                    (
                        Choice(
                            "Too long without a gain?",
                            yes=(Step("Restart near the best point"),),
                            no=(Step("Fly towards its patch's best point and its own, by turns"),),
                        ),
                    ),
                ),
            ),
        ),
    ),
)
