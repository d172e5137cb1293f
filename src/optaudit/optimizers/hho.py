"""Harris Hawks Optimization, as its authors' code runs it.

A dive evaluates its target and, once more, the hawk's own position. Neither can become the rabbit, the best
point, before the next iteration. The code evaluates targets outside the box; here they are clipped first,
unless the modifier `no_clipping` is on.

The program is HHO.m. In plain NumPy: tests/optimizers/test_hho.py.
"""

from optaudit.engine.compile import Floats, kernel
from optaudit.engine.random import fill_levy, fill_uniform, integer, uniform
from optaudit.engine.search import Run, compiled_search, evaluate_aside, progress, zeros
from optaudit.optimizers.spec import Choice, Cost, Loop, Optimizer, Step
from optaudit.optimizers.steps import clip, clip_and_evaluate, copy, mean_of_rows, random_population


@kernel
def explore(run: Run, hawk: Floats, x: Floats, mean: Floats) -> None:
    """X_rand - r1 |X_rand - 2 r2 X|, or by a coin (rabbit - mean) - r1 (lower + r2 (upper - lower))."""
    q, other = uniform(run.rng), x[integer(run.rng, run.population)]
    r1, r2 = uniform(run.rng), uniform(run.rng)
    if q < 0.5:
        for d in range(run.dim):
            hawk[d] = other[d] - r1 * abs(other[d] - 2 * r2 * hawk[d])
    else:
        for d in range(run.dim):
            hawk[d] = (run.best[d] - mean[d]) - r1 * ((run.upper[d] - run.lower[d]) * r2 + run.lower[d])


@kernel
def besiege(hawk: Floats, rabbit: Floats, E: float, J: float) -> None:
    """Softly, (rabbit - X) - E |J rabbit - X|, or if |E| < 0.5 hard, rabbit - E |rabbit - X|."""
    if abs(E) >= 0.5:
        for d in range(hawk.size):
            hawk[d] = (rabbit[d] - hawk[d]) - E * abs(J * rabbit[d] - hawk[d])
    else:
        for d in range(hawk.size):
            hawk[d] = rabbit[d] - E * abs(rabbit[d] - hawk[d])


@kernel
def strike(run: Run, hawk: Floats, target: Floats) -> bool:
    """Move the hawk to the target if that is better."""
    clip(run, target)
    is_better = evaluate_aside(run, target) < evaluate_aside(run, hawk)
    if is_better:
        copy(hawk, target)
    return is_better


@kernel
def dive(run: Run, hawk: Floats, start: Floats, E: float, J: float, scratch: Floats) -> None:
    """Try Y = rabbit - E |J rabbit - start|, and if that fails Z = Y + S Levy."""
    Y, Z, S = scratch[0], scratch[1], scratch[2]
    for d in range(run.dim):
        Y[d] = run.best[d] - E * abs(J * run.best[d] - start[d])
    copy(Z, Y)
    if not strike(run, hawk, Z):
        fill_levy(run.rng, Z, S)
        fill_uniform(run.rng, S)
        for d in range(run.dim):
            Z[d] = Y[d] + S[d] * Z[d]
        strike(run, hawk, Z)


@compiled_search
def search(run: Run) -> None:
    x, values = random_population(run), zeros(run, run.population)
    mean, before, scratch = zeros(run, run.dim), zeros(run, run.dim), zeros(run, (3, run.dim))
    t = 0
    while progress(run, t) < 1:
        energy = 2 * (1 - progress(run, t))
        clip_and_evaluate(run, x, values)
        mean_of_rows(mean, x)
        for i in range(run.population):
            hawk, E = x[i], energy * (2 * uniform(run.rng) - 1)
            copy(before, hawk)
            if abs(E) >= 1:
                explore(run, hawk, x, mean)
            else:
                r, J = uniform(run.rng), 2 * (1 - uniform(run.rng))
                if r >= 0.5:
                    besiege(hawk, run.best, E, J)
                else:
                    dive(run, hawk, before if abs(E) >= 0.5 else mean, E, J, scratch)
            # The next hawk sees the mean of a population that is partly moved.
            for d in range(run.dim):
                mean[d] += (hawk[d] - before[d]) / run.population
        t += 1


_ATTACK = Choice(
    "r >= 0.5?",
    yes=(Step("Besiege the rabbit, softly or hard"),),
    no=(Step("Dive at the rabbit, then with a Levy step; keep the first that is better"),),
)
OPTIMIZER = Optimizer(
    name="HHO",
    title="Harris Hawks Optimization",
    citation="Heidari, Mirjalili, Faris, Aljarah, Mafarja and Chen, Future Gener. Comput. Syst., 2019, "
    "doi:10.1016/j.future.2019.02.028",
    search=search,
    cost=lambda population, parameters: Cost(start=0, per_iteration=5 * population, exact=False),
    modifiers=("no_clipping",),
    evaluates_aside=True,
    steps=(
        Step("Draw N hawks in the box"),
        Loop(
            "for each iteration",
            (
                Step("Clip and evaluate every hawk; the best point is the rabbit"),
                Loop(
                    "for each hawk",
                    (
                        Step("Draw the rabbit's energy E from a range that shrinks"),
                        Choice("|E| >= 1?", yes=(Step("Perch at a random place"),), no=(_ATTACK,)),
                    ),
                ),
            ),
        ),
    ),
)
