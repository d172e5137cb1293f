"""Small pieces that the families share."""

import math
from fractions import Fraction

import numpy as np

from optaudit.engine.compile import Floats, kernel
from optaudit.engine.maths import sin, sines

TWO_PI = 2 * math.pi
# One unit in the last place above e. With it Ackley gives the 8.88e-16 and 4.44e-15 that papers print.
MATLAB_E = 2.7182818284590455
# Taylor coefficients of sin πt, from exact fractions so that they are the same on every machine.
_SIN_PI = tuple(
    float((-1) ** k * Fraction(math.pi) ** (2 * k + 1) / math.factorial(2 * k + 1)) for k in range(12)
)


@kernel
def square(x: float) -> float:
    return x * x


@kernel
def fourth_power(x: float) -> float:
    return square(x * x)


@kernel
def sin_squared(x: float) -> float:
    return square(sin(x))


@kernel
def cos_of_turns(turns: float) -> float:
    """cos 2π turns as 1 − 2 sin² π turns: within 1.5e-15, and as exact as `cos` where it is near 1.

    It needs one series and no reduction by π, which makes it about twice as fast.
    """
    fraction = turns - np.rint(turns)
    second, fourth = square(fraction), fourth_power(fraction)
    even, odd = _SIN_PI[10], _SIN_PI[11]
    for k in range(8, -1, -2):
        even, odd = even * fourth + _SIN_PI[k], odd * fourth + _SIN_PI[k + 1]
    return 1.0 - 2.0 * square(fraction * (even + second * odd))


@kernel
def sum_of(x: Floats) -> float:
    total = 0.0
    for i in range(x.size):
        total += x[i]
    return total


@kernel
def sum_of_sizes(x: Floats) -> float:
    total = 0.0
    for i in range(x.size):
        total += abs(x[i])
    return total


@kernel
def sum_of_squares(x: Floats) -> float:
    total = 0.0
    for i in range(x.size):
        total += x[i] * x[i]
    return total


@kernel
def sum_of_cosines(x: Floats) -> float:
    """Σ cos 2πxᵢ."""
    total = 0.0
    for i in range(x.size):
        total += cos_of_turns(x[i])
    return total


@kernel
def schwefel_sum(x: Floats, scratch: Floats) -> float:
    """Σ xᵢ sin √|xᵢ|. `scratch` is three times as long as x."""
    waves = scratch[: x.size]
    for i in range(x.size):
        waves[i] = math.sqrt(abs(x[i]))
    sines(waves, scratch[x.size :])
    total = 0.0
    for i in range(x.size):
        total += x[i] * waves[i]
    return total


@kernel
def product(x: Floats) -> float:
    result = 1.0
    for i in range(x.size):
        result *= x[i]
    return result


@kernel
def rising_powers(x: Floats, first: int, out: Floats) -> None:
    """outᵢ = |xᵢ|^(first + i), counting i from 0, by repeated squaring. `out` is twice as long as x."""
    powers, squares = out[: x.size], out[x.size :]
    for i in range(x.size):
        powers[i], squares[i] = 1.0, abs(x[i])
    bit = 1
    while bit < first + x.size:
        for i in range(x.size):
            powers[i] *= squares[i] if (first + i) & bit else 1.0
            squares[i] *= squares[i]
        bit *= 2
