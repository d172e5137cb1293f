"""Imperialist Competitive Algorithm, as its author's code of 2008 runs it.

Countries keep their rows of x. `ruler[k]` is the row of empire k's imperialist, and `owner[i]` the empire
that has row i as a colony; either may be NONE. Two guards are added: every empire starts with a colony, so
there are at most N/2 empires, and the weakest empire loses nothing if it wins the competition.

The program is ImperialistCompetitveAlgorithm_GlobalOptimizationStrategy.m. In plain NumPy:
tests/optimizers/test_ica.py.
"""

import math
from typing import NamedTuple

from optaudit.engine.compile import Floats, Integers, kernel
from optaudit.engine.random import fill_permutation, fill_uniform, integer, uniform
from optaudit.engine.search import (
    Run,
    compiled_search,
    evaluate,
    evaluate_all,
    integer_zeros,
    progress,
    zeros,
)
from optaudit.optimizers.spec import Choice, Cost, Loop, Optimizer, Reading, Step
from optaudit.optimizers.steps import clip, copy, keep_best, random_population, scatter, within

NONE = -1
REVOLUTION_DAMPING = 0.99
UNITING_DISTANCE = 0.02
COMPETITION_PROBABILITY = 0.11


class World(NamedTuple):
    x: Floats
    costs: Floats
    owner: Integers
    ruler: Integers
    colonies: Integers
    """How many each empire has."""
    total_costs: Floats


@kernel
def found_empires(run: Run, world: World, order: Integers, spare: Floats) -> None:
    """The best countries rule, and share the rest by their power. The last empire takes the remainder.

    As in the code, each takes its colonies from the start of one and the same random order, so they overlap.
    """
    x, costs, empires = world.x, world.costs, world.ruler.size
    keep_best(x, costs, run.population, order, spare)
    ceiling = (1.3 if costs[empires - 1] > 0 else 0.7) * costs[empires - 1]
    power = 0.0
    for k in range(empires):
        power += ceiling - costs[k]
    fill_permutation(run.rng, order[: run.population - empires])
    row = empires
    for k in range(empires):
        share, most = (ceiling - costs[k]) / power, run.population - row - (empires - 1 - k)
        wanted = (share if share >= 0 else 1 / empires) * (run.population - empires) + 0.5
        world.ruler[k], world.owner[k] = k, NONE
        world.colonies[k] = most if k == empires - 1 else int(within(wanted, 1.0, float(most)))
        for place in range(world.colonies[k]):
            copy(x[row], spare[empires + order[place]])
            world.owner[row] = k
            row += 1


@kernel
def move_colonies(run: Run, world: World, k: int, beta: float, revolution_rate: float, r: Floats) -> None:
    """Empire k's colonies assimilate, x + 2 beta R (imperialist - x), but a random few are redrawn."""
    imperialist, left = world.x[world.ruler[k]], world.colonies[k]
    rebels = int(revolution_rate * left + 0.5)
    for i in range(run.population):
        if world.owner[i] == k:
            colony = world.x[i]
            # Selection sampling: exactly `rebels` are chosen, and every set is as likely.
            if rebels and integer(run.rng, left) < rebels:
                scatter(run.rng, world.x[i : i + 1], run.lower, run.upper)
                rebels -= 1
            else:
                fill_uniform(run.rng, r)
                for d in range(run.dim):
                    colony[d] += 2 * beta * r[d] * (imperialist[d] - colony[d])
                clip(run, colony)
            left -= 1
            world.costs[i] = evaluate(run, colony)


@kernel
def crown_best(world: World, k: int) -> None:
    """The best colony, if it is better, changes places with the imperialist."""
    old = best = world.ruler[k]
    for i in range(world.owner.size):
        if world.owner[i] == k and world.costs[i] < world.costs[best]:
            best = i
    world.owner[old] = k
    world.owner[best], world.ruler[k] = NONE, best


@kernel
def set_total_cost(world: World, k: int, xi: float) -> None:
    """The imperialist's cost plus xi times the mean of its colonies' costs."""
    total = 0.0
    for i in range(world.owner.size):
        total += world.costs[i] if world.owner[i] == k else 0.0
    world.total_costs[k] = world.costs[world.ruler[k]] + xi * total / world.colonies[k]


@kernel
def dissolve(world: World, loser: int, winner: int, keep_colonies: bool) -> None:
    """The loser's imperialist becomes a colony of the winner. Its colonies follow, or are dropped."""
    for i in range(world.owner.size):
        if world.owner[i] == loser:
            world.owner[i] = winner if keep_colonies else NONE
    world.owner[world.ruler[loser]] = winner
    world.colonies[winner] += 1 + (world.colonies[loser] if keep_colonies else 0)
    world.ruler[loser], world.colonies[loser] = NONE, 0


@kernel
def distance(a: Floats, b: Floats) -> float:
    total = 0.0
    for d in range(a.size):
        total += (a[d] - b[d]) * (a[d] - b[d])
    return math.sqrt(total)


@kernel
def unite_first_close_pair(world: World, threshold: float, xi: float) -> None:
    for j in range(world.ruler.size):
        for k in range(j + 1, world.ruler.size):
            first, second = world.ruler[j], world.ruler[k]
            if first != NONE and second != NONE and distance(world.x[first], world.x[second]) <= threshold:
                winner, loser = (j, k) if world.costs[first] < world.costs[second] else (k, j)
                dissolve(world, loser, winner, True)
                set_total_cost(world, winner, xi)
                return


@kernel
def compete(run: Run, world: World) -> None:
    """A random colony of the weakest empire goes to argmax(P_k - r_k), with P_k ~ max TC - TC_k, sum 1."""
    total_costs, weakest, power = world.total_costs, NONE, 0.0
    for k in range(world.ruler.size):
        if world.ruler[k] != NONE and (weakest == NONE or total_costs[k] > total_costs[weakest]):
            weakest = k
    for k in range(world.ruler.size):
        power += total_costs[weakest] - total_costs[k] if world.ruler[k] != NONE else 0.0
    # With equal or infinite total costs every score is nan, and nobody wins.
    winner, highest = weakest, -math.inf
    for k in range(world.ruler.size):
        if world.ruler[k] != NONE:
            score = (total_costs[weakest] - total_costs[k]) / power - uniform(run.rng)
            if score > highest:
                winner, highest = k, score
    if winner == weakest:
        return
    place = integer(run.rng, world.colonies[weakest])
    for i in range(run.population):
        if world.owner[i] == weakest:
            world.owner[i] = winner if place == 0 else weakest
            place -= 1
    world.colonies[winner] += 1
    world.colonies[weakest] -= 1
    if world.colonies[weakest] <= 1:
        dissolve(world, weakest, winner, False)


@compiled_search
def search(run: Run, empires: float, beta: float, revolution_rate: float, xi: float) -> None:
    n, count = run.population, int(min(empires, run.population // 2))
    x, costs, owner = random_population(run), zeros(run, n), integer_zeros(run, n)
    ruler, colonies, total_costs = integer_zeros(run, count), integer_zeros(run, count), zeros(run, count)
    order, spare, r = integer_zeros(run, n), zeros(run, x.shape), zeros(run, run.dim)
    world = World(x, costs, owner, ruler, colonies, total_costs)
    evaluate_all(run, x, costs)
    found_empires(run, world, order, spare)
    threshold, t = UNITING_DISTANCE * distance(run.lower, run.upper), 0
    while progress(run, t) < 1:
        t += 1
        revolution_rate *= REVOLUTION_DAMPING
        for k in range(count):
            if ruler[k] != NONE:
                move_colonies(run, world, k, beta, revolution_rate, r)
                crown_best(world, k)
                set_total_cost(world, k, xi)
        unite_first_close_pair(world, threshold, xi)
        if uniform(run.rng) <= COMPETITION_PROBABILITY:
            compete(run, world)


OPTIMIZER = Optimizer(
    name="ICA",
    title="Imperialist Competitive Algorithm",
    citation="Atashpaz-Gargari and Lucas, Proc. IEEE CEC, 4661, 2007, doi:10.1109/CEC.2007.4425083",
    search=search,
    cost=lambda population, parameters: Cost(start=population, per_iteration=population - 1, exact=False),
    parameters={"empires": 8, "beta": 2, "revolution_rate": 0.3, "xi": 0.02},
    limits={"empires": (1, math.inf), "revolution_rate": (0, 1)},
    readings={"as_printed": Reading("The author's code of 2008, with its defaults.")},
    modifiers=("no_clipping",),
    steps=(
        Step("Draw N countries in the box and evaluate them"),
        Step("Make the best imperialists, and share the rest among them as colonies"),
        Loop(
            "until the budget is spent",
            (
                Loop(
                    "for each empire",
                    (
                        Step("Move the colonies towards the imperialist, redraw a few, and evaluate them"),
                        Step("Let the best colony rule if it is better, and update the total cost"),
                    ),
                ),
                Step("Unite the first two empires whose imperialists are close"),
                Choice(
                    "r ≤ 0.11?",
                    yes=(
                        Step("Give a random colony of the weakest empire to a stronger one"),
                        Step("Dissolve the weakest if it has one colony or none"),
                    ),
                ),
            ),
        ),
    ),
)
