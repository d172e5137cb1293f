"""The LBO paper's f10-f24 and f52-f68, where they are not classical."""

import math

import numpy as np

from optaudit.engine.compile import Floats, Words, array_kernel, kernel, objective
from optaudit.engine.maths import cos, exp, log, sines
from optaudit.engine.random import fill_uniform
from optaudit.problems.kernels.arithmetic import (
    MATLAB_E,
    TWO_PI,
    fourth_power,
    product,
    rising_powers,
    schwefel_sum,
    sin_squared,
    square,
    sum_of,
    sum_of_cosines,
    sum_of_sizes,
    sum_of_squares,
)


@kernel
def _tenth_power(x: float) -> float:
    return square(x * fourth_power(x))


@array_kernel
def _sines_of(x: Floats, scratch: Floats) -> Floats:
    """In the first third of `scratch`."""
    waves = scratch[: x.size]
    for i in range(x.size):
        waves[i] = x[i]
    sines(waves, scratch[x.size :])
    return waves


@objective
def powell_sum(x: Floats, data: Floats, rng: Words) -> float:
    rising_powers(x, 2, data)
    return sum_of(data[: x.size])


@objective
def schwefel_2_20(x: Floats, data: Floats, rng: Words) -> float:
    return sum_of_sizes(x)


@objective
def stepint(x: Floats, data: Floats, rng: Words) -> float:
    total = 25.0
    for i in range(x.size):
        total += np.floor(x[i])
    return total


@objective
def schwefel_2_23(x: Floats, data: Floats, rng: Words) -> float:
    total = 0.0
    for i in range(x.size):
        total += _tenth_power(x[i])
    return total


@objective
def brown(x: Floats, data: Floats, rng: Words) -> float:
    logs = data
    for i in range(x.size):
        logs[i] = log(max(x[i] * x[i], 5e-324))  # finite, since 0 × log 0 would be nan
    total = 0.0
    for i in range(x.size - 1):
        left, right = square(x[i]), square(x[i + 1])
        total += left * exp(right * logs[i]) + right * exp(left * logs[i + 1])
    return total


@objective
def dixon_price(x: Floats, data: Floats, rng: Words) -> float:
    total = 0.0
    for i in range(x.size - 1):
        total += (i + 2) * square(2.0 * square(x[i + 1]) - x[i])
    return square(x[0] - 1.0) + total


@objective
def powell_singular(x: Floats, data: Floats, rng: Words) -> float:
    total = 0.0
    for block in range(x.size // 4):
        a, b, c, d = x[4 * block], x[4 * block + 1], x[4 * block + 2], x[4 * block + 3]
        squares = square(a + 10.0 * b) + 5.0 * square(c - d)
        total += squares + fourth_power(b - 2.0 * c) + 10.0 * fourth_power(a - d)
    return total


@objective
def xin_she_yang_3(x: Floats, data: Floats, rng: Words) -> float:
    wall = 0.0
    for i in range(x.size):
        wall += _tenth_power(x[i] / 15.0)
    well = exp(-sum_of_squares(x))
    if well == 0.0:  # as in nearly all of the box
        return exp(-wall)
    for i in range(x.size):
        data[i] = square(cos(x[i]))
    return exp(-wall) - 2.0 * well * product(data)


@objective
def perm(x: Floats, data: Floats, rng: Words) -> float:
    index_powers, ratio_powers = data[:5], data[5:]
    for j in range(5):
        index_powers[j] = ratio_powers[j] = 1.0
    total = 0.0
    for _ in range(5):
        inner = 0.0
        for j in range(5):
            index_powers[j] *= j + 1
            ratio_powers[j] *= x[j] / (j + 1)
            inner += (index_powers[j] + 0.5) * (ratio_powers[j] - 1.0)
        total += inner * inner
    return total


@objective
def sum_squares(x: Floats, data: Floats, rng: Words) -> float:
    total = 0.0
    for i in range(x.size):
        total += (i + 1) * square(x[i])
    return total


@objective
def mean_schwefel(x: Floats, data: Floats, rng: Words) -> float:
    """data: the constant, the sign of the mean, then scratch."""
    return data[0] + data[1] * schwefel_sum(x, data[2:]) / x.size


@objective
def periodic(x: Floats, data: Floats, rng: Words) -> float:
    return 1.0 + sum_of_squares(_sines_of(x, data)) - 0.1 * exp(-sum_of_squares(x))


@objective
def qing(x: Floats, data: Floats, rng: Words) -> float:
    total = 0.0
    for i in range(x.size):
        total += square(square(x[i]) - (i + 1))
    return total


@objective
def alpine_1(x: Floats, data: Floats, rng: Words) -> float:
    waves = _sines_of(x, data)
    total = 0.0
    for i in range(x.size):
        total += abs(x[i] * waves[i] + 0.1 * x[i])
    return total


@objective
def xin_she_yang_1(x: Floats, data: Floats, rng: Words) -> float:
    rising_powers(x, 1, data)
    powers, weights = data[: x.size], data[x.size :]
    fill_uniform(rng, weights)
    total = 0.0
    for i in range(x.size):
        total += weights[i] * powers[i]
    return total


@objective
def ackley(x: Floats, data: Floats, rng: Words) -> float:
    funnel = exp(-0.2 * math.sqrt(sum_of_squares(x) / x.size))
    ripples = MATLAB_E * exp(sum_of_cosines(x) / x.size - 1.0)  # so that exp(1) is MATLAB's here too
    return 20.0 + MATLAB_E - 20.0 * funnel - ripples


@objective
def trigonometric_2(x: Floats, data: Floats, rng: Words) -> float:
    middle = 6.0 * sin_squared(14.0 * square(x[0] - 0.9))
    waves = data[: x.size]
    for i in range(x.size):
        waves[i] = 7.0 * square(x[i] - 0.9)
    sines(waves, data[x.size :])
    total = 0.0
    for i in range(x.size):
        total += 8.0 * square(waves[i]) + middle + square(x[i] - 0.9)
    return 1.0 + total


@objective
def salomon(x: Floats, data: Floats, rng: Words) -> float:
    norm = math.sqrt(sum_of_squares(x))
    return 1.0 - cos(TWO_PI * norm) + 0.1 * norm


@objective
def styblinski_tang(x: Floats, data: Floats, rng: Words) -> float:
    total = 0.0
    for i in range(x.size):
        total += fourth_power(x[i]) - 16.0 * square(x[i]) + 5.0 * x[i]
    return 0.5 * total


@objective
def xin_she_yang_4(x: Floats, data: Floats, rng: Words) -> float:
    waves = data[: x.size]
    for i in range(x.size):
        waves[i] = math.sqrt(abs(x[i]))
    sines(waves, data[x.size :])
    damping = sum_of_squares(waves)
    return (sum_of_squares(_sines_of(x, data)) - exp(-sum_of_squares(x))) * exp(-damping)


@objective
def xin_she_yang_2(x: Floats, data: Floats, rng: Words) -> float:
    waves = data[: x.size]
    for i in range(x.size):
        waves[i] = x[i] * x[i]
    sines(waves, data[x.size :])
    return sum_of_sizes(x) * exp(-sum_of(waves))


@objective
def michalewicz(x: Floats, data: Floats, rng: Words) -> float:
    waves = data[: 2 * x.size]
    slow, fast = waves[: x.size], waves[x.size :]
    for i in range(x.size):
        slow[i], fast[i] = x[i], np.int32(i + 1) * square(x[i]) / math.pi
    sines(waves, data[waves.size :])
    total = 0.0
    for i in range(x.size):
        total += slow[i] * square(_tenth_power(fast[i]))
    return -total
