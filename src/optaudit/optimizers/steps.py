"""Steps that several optimizers share. A population is a matrix `x`, a row per member, with its `values`."""

import math

from optaudit.engine.compile import Floats, Integers, Words, array_kernel, kernel, routine
from optaudit.engine.pointers import address_of, floats_at
from optaudit.engine.random import fill_uniform, integer, uniform
from optaudit.engine.search import Run, evaluate, evaluate_all, zeros

# MATLAB's eps, which several authors add to a distance before they divide by it.
EPSILON = 2.0**-52


@kernel
def copy(target: Floats, source: Floats) -> None:
    """target[:] = source, for vectors."""
    for k in range(target.size):
        target[k] = source[k]


@kernel
def fill(target: Floats, value: float) -> None:
    for k in range(target.size):
        target[k] = value


@kernel
def transpose(target: Floats, source: Floats) -> None:
    for i in range(target.shape[0]):
        for j in range(target.shape[1]):
            target[i, j] = source[j, i]


@array_kernel
def reshaped(array: Floats, shape: tuple[int, ...]) -> Floats:
    """Another view of a C-ordered array. The sizes must agree."""
    return floats_at(address_of(array), shape)


@kernel
def compare(a: float, b: float) -> float:
    """sign(a - b), also when both are infinite."""
    return 1.0 if a > b else -1.0 if a < b else 0.0


@kernel
def within(x: float, low: float, high: float) -> float:
    """The nearest number to x in [low, high]; low for nan, so that no point ever leaves the box."""
    x = x if x > low else low
    return x if x < high else high


@kernel
def clip(run: Run, point: Floats) -> None:
    for d in range(run.dim if run.clips else 0):
        point[d] = within(point[d], run.lower[d], run.upper[d])


@kernel
def clip_all(run: Run, x: Floats) -> None:
    for i in range(len(x)):
        clip(run, x[i])


@routine
def scatter(rng: Words, x: Floats, lower: Floats, upper: Floats) -> None:
    """Draw every row of x uniformly from a box."""
    fill_uniform(rng, x)
    for i in range(len(x)):
        for d in range(lower.size):
            x[i, d] = min(lower[d] + x[i, d] * (upper[d] - lower[d]), upper[d])


@array_kernel
def random_population(run: Run) -> Floats:
    x = zeros(run, (run.population, run.dim))
    scatter(run.rng, x, run.lower, run.upper)
    return x


@kernel
def mean_of_rows(mean: Floats, x: Floats) -> None:
    fill(mean, 0.0)
    for i in range(len(x)):
        for d in range(mean.size):
            mean[d] += x[i, d]
    for d in range(mean.size):
        mean[d] /= len(x)


@kernel
def index_of_best(values: Floats) -> int:
    """The first of the least values."""
    best = 0
    for i in range(values.size):
        if values[i] < values[best]:
            best = i
    return best


@kernel
def worst_finite(values: Floats) -> float:
    """The greatest value below inf; -inf if there is none."""
    worst = -math.inf
    for i in range(values.size):
        if worst < values[i] < math.inf:
            worst = values[i]
    return worst


@kernel
def another(rng: Words, count: int, i: int) -> int:
    """A random one of 0, ..., count - 1 other than i, from one uniform number."""
    j = integer(rng, count - 1)
    return j + 1 if j >= i else j


@kernel
def roulette(rng: Words, cumulative: Floats) -> int:
    """An index drawn in proportion to weights, given their running sum, from one uniform number."""
    threshold = uniform(rng) * cumulative[-1]
    index = 0
    for i in range(cumulative.size - 1):
        index += cumulative[i] < threshold
    return index


@kernel
def move_if_better(run: Run, x: Floats, values: Floats, i: int, trial: Floats) -> None:
    """Clip and evaluate a trial point, and move member i there if it is strictly better."""
    clip(run, trial)
    value = evaluate(run, trial)
    if value < values[i] or not run.remembers:
        values[i] = value
        copy(x[i], trial)


@kernel
def restore_if_worse(x: Floats, values: Floats, memory: Floats, memory_values: Floats) -> None:
    """Send each member back to its remembered point if that was better; else remember the new one."""
    for i in range(len(x)):
        if memory_values[i] < values[i]:
            values[i] = memory_values[i]
            copy(x[i], memory[i])
        else:
            memory_values[i] = values[i]
            copy(memory[i], x[i])


@kernel
def memory_step(run: Run, x: Floats, values: Floats, memory: Floats, memory_values: Floats) -> None:
    """`restore_if_worse`, which the modifier `no_memory` turns off."""
    if not run.remembers:
        fill(memory_values, math.inf)
    restore_if_worse(x, values, memory, memory_values)


@kernel
def clip_and_evaluate(run: Run, x: Floats, values: Floats) -> None:
    clip_all(run, x)
    evaluate_all(run, x, values)


@array_kernel
def infinities(run: Run, size: int) -> Floats:
    """Values that any evaluated point will beat."""
    values = zeros(run, size)
    fill(values, math.inf)
    return values


@kernel
def update_leaders(leaders: Floats, scores: Floats, x: Floats, values: Floats) -> None:
    """The rule of GWO's code: a point takes the first slot that it beats, unless it ties with an earlier one.

    The leader that it displaces is dropped, not moved down.
    """
    for i in range(len(x)):
        for slot in range(scores.size):
            if values[i] < scores[slot]:
                scores[slot] = values[i]
                copy(leaders[slot], x[i])
            if values[i] == scores[slot]:
                break


@routine
def rank(order: Integers, values: Floats) -> None:
    """Fill `order` with the indices of `values`, least first and ties in their order. No value may be nan.

    Counting each value's predecessors takes quadratic time but vectorises, which suits a population's size.
    One pass over the values serves four of them.
    """
    n, last = values.size, values.size - 1
    for i in range(n):
        order[i] = 0
    for i in range(0, n, 4):
        a, b, c, d = values[i], values[min(i + 1, last)], values[min(i + 2, last)], values[min(i + 3, last)]
        below_a = below_b = below_c = below_d = 0
        for j in range(n):
            below_a += values[j] < a
            below_b += values[j] < b
            below_c += values[j] < c
            below_d += values[j] < d
        places = below_a, below_b, below_c, below_d
        for k in range(min(4, n - i)):
            # The high bits of a place count the equal values that have asked for it.
            ties = order[places[k]] >> 32
            order[places[k]] += 1 << 32
            order[places[k] + ties] += i + k
    for i in range(n):
        order[i] &= (1 << 32) - 1


@routine
def keep_best(x: Floats, values: Floats, count: int, order: Integers, spare: Floats) -> None:
    """Move the best `count` members to the front, best first.

    `order` has room for an index per member, and `spare` for `count` rows of x.
    """
    rank(order, values)
    for i in range(count):
        spare[i, 0] = values[order[i]]
    for i in range(count):
        values[i] = spare[i, 0]
        copy(spare[i], x[order[i]])
    for i in range(count):
        copy(x[i], spare[i])
