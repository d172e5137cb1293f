"""Classical F8-F13. Terms stand in the usual order, which decides the last digits near the minimum."""

import math

from optaudit.engine.compile import Floats, Words, kernel, objective
from optaudit.engine.maths import exp, sines
from optaudit.problems.kernels.arithmetic import (
    MATLAB_E,
    TWO_PI,
    cos_of_turns,
    fourth_power,
    product,
    schwefel_sum,
    sin_squared,
    square,
    sum_of_cosines,
    sum_of_squares,
)


@objective
def schwefel_2_26(x: Floats, data: Floats, rng: Words) -> float:
    return 0.0 - schwefel_sum(x, data)


@objective
def rastrigin(x: Floats, data: Floats, rng: Words) -> float:
    total = 0.0
    for i in range(x.size):
        total += x[i] * x[i] - 10.0 * cos_of_turns(x[i]) + 10.0
    return total


@objective
def ackley(x: Floats, data: Floats, rng: Words) -> float:
    funnel = exp(-0.2 * math.sqrt(sum_of_squares(x) / x.size))
    return -20.0 * funnel - exp(sum_of_cosines(x) / x.size) + 20.0 + MATLAB_E


@objective
def griewank(x: Floats, data: Floats, rng: Words) -> float:
    """data: 1/(2π√i), then scratch."""
    cosines = data[x.size :]
    for i in range(x.size):
        cosines[i] = cos_of_turns(x[i] * data[i])
    return sum_of_squares(x) / 4000.0 - product(cosines) + 1.0


@kernel
def _penalty(x: Floats, limit: float) -> float:
    outside = False
    for i in range(x.size):
        outside |= not abs(x[i]) <= limit
    total = 0.0
    for i in range(x.size if outside else 0):  # a search spends most of its time inside
        total += 100.0 * fourth_power(max(abs(x[i]) - limit, 0.0))
    return total


@objective
def penalized_1(x: Floats, data: Floats, rng: Words) -> float:
    y, waves = data[: x.size], data[x.size : 2 * x.size]
    for i in range(x.size):
        y[i] = 1.0 + (x[i] + 1.0) / 4.0
        waves[i] = math.pi * y[i]
    sines(waves, data[2 * x.size :])
    total = 0.0
    for i in range(x.size - 1):
        total += square(y[i] - 1.0) * (1.0 + 10.0 * square(waves[i + 1]))
    return math.pi / x.size * (10.0 * square(waves[0]) + total + square(y[-1] - 1.0)) + _penalty(x, 10.0)


@objective
def penalized_2(x: Floats, data: Floats, rng: Words) -> float:
    waves = data[: x.size + 1]
    for i in range(x.size):
        waves[i] = 3.0 * math.pi * x[i]
    waves[-1] = TWO_PI * x[-1]
    sines(waves, data[waves.size :])
    total = 0.0
    for i in range(x.size - 1):
        total += square(x[i] - 1.0) * (1.0 + square(waves[i + 1]))
    last = square(x[-1] - 1.0) * (1.0 + square(waves[-1]))
    return 0.1 * (square(waves[0]) + total + last) + _penalty(x, 5.0)


@objective
def penalized_2_plus_one(x: Floats, data: Floats, rng: Words) -> float:
    total = 0.0
    for i in range(x.size):
        total += square(x[i] - 1.0) * (1.0 + sin_squared(3.0 * math.pi * x[i] + 1.0))
    last = square(x[-1] - 1.0) * (1.0 + sin_squared(TWO_PI * x[-1]))
    return 0.1 * (sin_squared(3.0 * math.pi * x[0]) + total + last) + _penalty(x, 5.0)
