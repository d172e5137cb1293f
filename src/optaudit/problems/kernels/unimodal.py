"""Classical F1-F7."""

import numpy as np

from optaudit.engine.compile import Floats, Words, objective
from optaudit.engine.pointers import bits_of, float_from_bits
from optaudit.engine.random import uniform
from optaudit.problems.kernels.arithmetic import fourth_power, square, sum_of_squares


@objective
def sphere(x: Floats, data: Floats, rng: Words) -> float:
    return sum_of_squares(x)


@objective
def schwefel_2_22(x: Floats, data: Floats, rng: Words) -> float:
    total, product = 0.0, 1.0
    for i in range(x.size):
        total += abs(x[i])
        product *= abs(x[i])
    return total + product


@objective
def schwefel_1_2(x: Floats, data: Floats, rng: Words) -> float:
    total = partial = 0.0
    for i in range(x.size):
        partial += x[i]
        total += partial * partial
    return total


@objective
def schwefel_2_21(x: Floats, data: Floats, rng: Words) -> float:
    # Sizes order as their bits do, so this vectorises, and a nan wins instead of being passed over.
    largest = 0
    for i in range(x.size):
        largest = max(largest, bits_of(abs(x[i])))
    return float_from_bits(largest)


@objective
def rosenbrock(x: Floats, data: Floats, rng: Words) -> float:
    total = 0.0
    for i in range(x.size - 1):
        total += 100.0 * square(x[i + 1] - x[i] * x[i]) + square(x[i] - 1.0)
    return total


@objective
def step(x: Floats, data: Floats, rng: Words) -> float:
    total = 0.0
    for i in range(x.size):
        total += square(np.floor(x[i] + 0.5))
    return total


@objective
def step_without_floor(x: Floats, data: Floats, rng: Words) -> float:
    total = 0.0
    for i in range(x.size):
        total += square(x[i] + 0.5)
    return total


@objective
def noisy_quartic(x: Floats, data: Floats, rng: Words) -> float:
    total = 0.0
    for i in range(x.size):
        total += np.int32(i + 1) * fourth_power(x[i])  # 64-bit integers convert one by one
    return total + uniform(rng)
