"""The basic functions of the CEC suites. Each takes its argument already shifted, rotated and scaled."""

import math

import numpy as np

from optaudit.engine.compile import Floats, kernel, routine
from optaudit.engine.maths import cos, exp, power, sin, sin_cos_of_turns
from optaudit.problems.kernels.arithmetic import (
    TWO_PI,
    cos_of_turns,
    fourth_power,
    product,
    rising_powers,
    sin_squared,
    square,
    sum_of,
    sum_of_cosines,
    sum_of_squares,
)

_SCHWEFEL_CENTRE = 420.9687462275036


@routine
def different_powers(z: Floats, scratch: Floats) -> float:
    rising_powers(z, 1, scratch)
    return sum_of(scratch[: z.size])


@routine
def zakharov(z: Floats) -> float:
    weighted = 0.0
    for i in range(z.size):
        weighted += 0.5 * (i + 1) * z[i]
    return sum_of_squares(z) + square(weighted) + fourth_power(weighted)


@kernel
def _valley(first: float, second: float) -> float:
    """One term of Rosenbrock's function, moved so that its minimum is at the origin."""
    return 100.0 * square(square(first + 1.0) - (second + 1.0)) + square(first)


@routine
def rosenbrock(z: Floats) -> float:
    total = 0.0
    for i in range(z.size - 1):
        total += _valley(z[i], z[i + 1])
    return total


@routine
def rastrigin(z: Floats) -> float:
    total = 0.0
    for i in range(z.size):
        total += z[i] * z[i] - 10.0 * cos_of_turns(z[i]) + 10.0
    return total


@routine
def schaffer_f7(z: Floats) -> float:
    total = 0.0
    for i in range(z.size - 1):
        radius = math.sqrt(square(z[i]) + square(z[i + 1]))
        total += math.sqrt(radius) * (1.0 + sin_squared(50.0 * power(radius, 0.2)))
    return square(total / (z.size - 1))


@routine
def two_funnels(z: Floats) -> float:
    """Lunacek's function without its ripples."""
    steepness = 1.0 - 1.0 / (2.0 * math.sqrt(z.size + 20.0) - 8.2)
    separation = 2.5 + math.sqrt(5.25 / steepness)
    second = 0.0
    for i in range(z.size):
        second += square(z[i] + separation)
    return min(sum_of_squares(z), z.size + steepness * second)


@routine
def ripples(z: Floats) -> float:
    return 10.0 * (z.size - sum_of_cosines(z))


@routine
def levy(z: Floats, centre: float) -> float:
    total = 0.0
    for i in range(z.size - 1):
        w = 1.0 + (z[i] - centre) / 4.0
        total += square(w - 1.0) * (1.0 + 10.0 * sin_squared(math.pi * w + 1.0))
    first, last = 1.0 + (z[0] - centre) / 4.0, 1.0 + (z[-1] - centre) / 4.0
    return sin_squared(math.pi * first) + total + square(last - 1.0) * (1.0 + sin_squared(TWO_PI * last))


@kernel
def _folded(size: float) -> float:
    """Where Schwefel's function is read beyond 500."""
    return 500.0 - (size - 500.0 * np.floor(size / 500.0))


@routine
def schwefel(z: Floats) -> float:
    total = 0.0
    for i in range(z.size):
        w = z[i] + _SCHWEFEL_CENTRE
        excess = max(abs(w) - 500.0, 0.0)
        size = _folded(abs(w)) if excess > 0.0 else abs(w)
        total += square(excess) * (1e-4 / z.size) - math.copysign(size, w) * sin(math.sqrt(abs(size)))
    return total + 418.9828872724338 * z.size


@routine
def ackley(z: Floats) -> float:
    funnel = exp(-0.2 * math.sqrt(sum_of_squares(z) / z.size))
    return math.e - 20.0 * funnel - exp(sum_of_cosines(z) / z.size) + 20.0


@routine
def weierstrass(z: Floats, scratch: Floats) -> float:
    """Each term is 2 × 0.5ᵏ sin²(3ᵏπz). Cubing cos + i sin triples the angle, so one sine does for all 21."""
    sines, cosines, sums = scratch[: z.size], scratch[z.size :], scratch[2 * z.size :]
    for i in range(z.size):
        sines[i], cosines[i] = sin_cos_of_turns(0.5 * z[i])
        sums[i] = 0.0
    weight = 2.0
    for _ in range(7):
        for i in range(z.size):
            sine, cosine, total = sines[i], cosines[i], sums[i]
            for share in (1.0, 0.5, 0.25):
                ss, cc = sine * sine, cosine * cosine
                total += weight * share * ss
                sine, cosine = sine * (3.0 * cc - ss), cosine * (cc - 3.0 * ss)
            sines[i], cosines[i], sums[i] = sine, cosine, total
        weight *= 0.125
    return sum_of(sums[: z.size])


@routine
def griewank(z: Floats, scratch: Floats) -> float:
    for i in range(z.size):
        scratch[i] = cos_of_turns(z[i] / (TWO_PI * math.sqrt(i + 1.0)))
    return 1.0 + sum_of_squares(z) / 4000.0 - product(scratch[: z.size])


@routine
def katsuura(z: Floats) -> float:
    factors = 1.0  # under 1e131 with 100 coordinates
    for i in range(z.size):
        teeth = 0.0
        for j in range(1, 33):
            scaled = z[i] * float(1 << j)
            teeth += abs(scaled - np.floor(scaled + 0.5)) / float(1 << j)
        factors *= 1.0 + (i + 1) * teeth
    return 10.0 / square(z.size) * (power(factors, 10.0 / power(float(z.size), 1.2)) - 1.0)


@kernel
def _moments(z: Floats, centre: float) -> tuple[float, float]:
    total = squares = 0.0
    for i in range(z.size):
        total += z[i] - centre
        squares += square(z[i] - centre)
    return total, squares


@routine
def happy_cat(z: Floats) -> float:
    total, squares = _moments(z, 1.0)
    return math.sqrt(math.sqrt(abs(squares - z.size))) + (0.5 * squares + total) / z.size + 0.5


@routine
def hgbat(z: Floats) -> float:
    total, squares = _moments(z, 1.0)
    return math.sqrt(abs(square(squares) - square(total))) + (0.5 * squares + total) / z.size + 0.5


@kernel
def _next_in_ring(z: Floats, scratch: Floats) -> Floats:
    for i in range(z.size - 1):
        scratch[i] = z[i + 1]
    scratch[z.size - 1] = z[0]
    return scratch


@routine
def griewank_rosenbrock(z: Floats, scratch: Floats) -> float:
    following = _next_in_ring(z, scratch)
    total = 0.0
    for i in range(z.size):
        height = _valley(z[i], following[i])
        total += height * height / 4000.0 - cos(height) + 1.0
    return total


@routine
def schaffer_f6(z: Floats, scratch: Floats) -> float:
    following = _next_in_ring(z, scratch)
    total = 0.0
    for i in range(z.size):
        squares = square(z[i]) + square(following[i])
        total += 0.5 + (sin_squared(math.sqrt(squares)) - 0.5) / square(1.0 + 0.001 * squares)
    return total


@routine
def ported_schwefel(z: Floats) -> float:
    total = 0.0
    for i in range(z.size):
        w = z[i] + _SCHWEFEL_CENTRE
        excess = max(abs(w) - 500.0, 0.0)
        size = _folded(abs(w)) if excess > 0.0 else abs(w)
        angle = math.sqrt(abs(size)) if excess > 0.0 else 0.5 * size
        total += math.copysign(size, w) * sin(angle) - square(excess) / 1e5
    return 4189.829 - total


@kernel
def _ported_schaffer_term(first: float, second: float) -> float:
    squares = square(first) + square(second)
    return 0.5 + sin_squared(math.sqrt(squares)) - 0.5 / square(1.0 + 0.001 * squares)


@routine
def ported_schaffer_f6(z: Floats) -> float:
    total = 0.0
    for i in range(z.size - 1):
        total += _ported_schaffer_term(z[i], z[i + 1])
    return total + _ported_schaffer_term(z[-2], z[0])


@routine
def ported_happy_cat(z: Floats) -> float:
    total, squares = _moments(z, 0.0)
    return abs(squares - 100.0) / 4.0 + (0.5 * squares + total) / 10.0 + 0.5
