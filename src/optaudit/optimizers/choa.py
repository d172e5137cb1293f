"""Chimp Optimization Algorithm, as its authors' code runs it.

That code departs from the paper in three ways, all kept here. The fourth leader is never updated, and stays
at the origin. The fourth step starts from the third. The chaotic map restarts at each call, so m is 0.7.

The program is Chimp.m. In plain NumPy: tests/optimizers/test_choa.py.
"""

from optaudit.engine.compile import kernel
from optaudit.engine.maths import power
from optaudit.engine.random import fill_uniform
from optaudit.engine.search import Run, compiled_search, zeros
from optaudit.optimizers.spec import Cost, Loop, Optimizer, Reading, Step
from optaudit.optimizers.steps import clip_and_evaluate, infinities, random_population, update_leaders

CHAOS = 0.7


@kernel
def approach(leader: float, chimp: float, a: float, r1: float, r2: float) -> float:
    """A |C leader - m x|, with A = 2 a r1 - a and C = 2 r2. r1 and r2 carry their group's coefficients."""
    return (2 * a * r1 - a) * abs(2 * r2 * leader - CHAOS * chimp)


@compiled_search
def search(run: Run) -> None:
    x, values, r = random_population(run), zeros(run, run.population), zeros(run, (7, run.dim))
    leaders, scores = zeros(run, (3, run.dim)), infinities(run, 3)
    attacker, barrier, chaser = leaders[0], leaders[1], leaders[2]
    for t in range(run.iterations):
        clip_and_evaluate(run, x, values)
        update_leaders(leaders, scores, x, values)
        tau = t / run.iterations
        a, root, cube = 2 - 2 * tau, 2 * power(tau, 1 / 3), 2 * tau * tau * tau
        falls_early, falls_late, rises_early, rises_late = 1.95 - root, 2.5 - cube, 0.5 + root, 0.5 + cube
        for i in range(run.population):
            fill_uniform(run.rng, r)
            chimp = x[i]
            for d in range(run.dim):
                y1 = attacker[d] - approach(
                    attacker[d], chimp[d], a, falls_early * r[0, d], rises_early * r[1, d]
                )
                y2 = barrier[d] - approach(
                    barrier[d], chimp[d], a, falls_early * r[2, d], rises_late * r[3, d]
                )
                y3 = chaser[d] - approach(chaser[d], chimp[d], a, falls_late * r[4, d], rises_early * r[5, d])
                y4 = chaser[d] - approach(0.0, chimp[d], a, falls_late * r[6, d], 0.0)
                chimp[d] = (y1 + y2 + y3 + y4) / 4


OPTIMIZER = Optimizer(
    name="ChOA",
    title="Chimp Optimization Algorithm",
    citation="Khishe and Mosavi, Expert Syst. Appl. 149, 113338, 2020, doi:10.1016/j.eswa.2020.113338",
    search=search,
    cost=lambda population, parameters: Cost(start=0, per_iteration=population),
    readings={"as_printed": Reading("The authors' code, with its three leaders and its constant m = 0.7.")},
    min_population=3,
    modifiers=("stalled_schedule", "no_clipping"),
    steps=(
        Step("Draw N chimps in the box"),
        Loop(
            "for each iteration",
            (
                Step("Clip and evaluate every chimp"),
                Step("Update the leaders: attacker, barrier and chaser"),
                Step("Lower a, and update the four groups' coefficients"),
                Loop("for each chimp", (Step("Move to the mean of four steps around the leaders"),)),
            ),
        ),
    ),
)
