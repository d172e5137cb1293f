"""Elementary functions that vectorise, and give the same bits on every CPU.

They use only IEEE 754 arithmetic and have no branches. Errors are stated against libm, in units in the last
place (ulp). `math.sqrt`, `abs` and `np.floor` are exact already; `**` with a float exponent calls libm.
"""

import math

from optaudit.engine.compile import Floats, kernel, routine
from optaudit.engine.pointers import bits_of, float_from_bits

# Adding this rounds a number below 2^51 to a whole one, which then stands in the low bits of the sum.
_ROUNDER = 1.5 * 2.0**52
# Constants in pieces, short enough for their products with a whole number to be exact.
_HALF_PI = (1.5707963109016418, 1.5893254712295857e-08, 6.123233932053594e-17, 6.36831716351095e-25)
_LN2 = (0.6931471803691238, 1.9082149292705877e-10)
_SMALL_ANGLE = 1e7  # up to here the high half of k in `_reduce` is 0
_SMALLEST_NORMAL = 2.0**-1022
_BITS_OF_SQRT_HALF = 0x3FE6A09E667F3BCD

# Taylor coefficients after the leading terms, lowest power first.
_SIN = tuple((-1) ** k / math.factorial(2 * k + 1) for k in range(1, 9))
_COS = tuple((-1) ** k / math.factorial(2 * k) for k in range(1, 9))
_EXP = tuple(1 / math.factorial(k) for k in range(2, 14))
_ATANH = tuple(2 / (2 * k + 1) for k in range(1, 11))


@kernel
def _polynomial(x: float, coefficients: tuple[float, ...]) -> float:
    """Horner's rule on the even and the odd powers side by side, which halves the wait for the result."""
    square = x * x
    even, odd = coefficients[-2], coefficients[-1]
    for k in range(len(coefficients) - 4, -1, -2):
        even = even * square + coefficients[k]
        odd = odd * square + coefficients[k + 1]
    return even + x * odd


@kernel
def clamp(x: float, low: float, high: float) -> float:
    """The nearest number to x in [low, high]; nan stays nan."""
    x = low if x < low else x
    return high if x > high else x


@kernel
def _reduce(x: float) -> tuple[float, int]:
    """r and k with x = r + k pi/2 (Cody and Waite's method, with k in two halves). Only k mod 4 is valid."""
    rounded = x * (2 / math.pi) + _ROUNDER
    k = rounded - _ROUNDER
    high = (k + _ROUNDER * 2.0**25) - _ROUNDER * 2.0**25
    low = k - high
    r = x - high * _HALF_PI[0] - low * _HALF_PI[0] - high * _HALF_PI[1] - low * _HALF_PI[1]
    r = r - high * _HALF_PI[2] - (low * _HALF_PI[2] + k * _HALF_PI[3])
    return clamp(r, -1.0, 1.0), bits_of(rounded)


@kernel
def _sin_in_quadrant(r: float, quadrant: int) -> float:
    """sin(r + quadrant pi/2), for |r| up to about pi/4."""
    square = r * r
    sine = r + r * square * _polynomial(square, _SIN)
    cosine = 1.0 + square * _polynomial(square, _COS)
    return float_from_bits(bits_of(cosine if quadrant & 1 else sine) ^ ((quadrant & 2) << 62))


@kernel
def sin(x: float) -> float:
    """Within 2 ulp + 1e-24 for |x| <= 1e7, and 2 ulp + 1e-17 for |x| <= 1e14.

    Beyond that, the result is in [-1, 1] and its error at most 4 times the gap from x to the next float: past
    1e15, where that gap is a large part of a period, it means nothing.
    """
    r, quadrant = _reduce(x)
    return _sin_in_quadrant(r, quadrant)


@routine
def sines(angles: Floats, scratch: Floats) -> None:
    """Replace each angle by its `sin`, to the same bits but faster. `scratch` is twice as long.

    Two short loops keep the processor busier than one long one.
    """
    rests, quadrants = scratch[: angles.size], scratch[angles.size :]
    small = True
    for i in range(angles.size):
        small &= abs(angles[i]) <= _SMALL_ANGLE
        quadrants[i] = rounded = angles[i] * (2 / math.pi) + _ROUNDER
        k = rounded - _ROUNDER
        rests[i] = angles[i] - k * _HALF_PI[0] - k * _HALF_PI[1] - (k * _HALF_PI[2] + k * _HALF_PI[3])
    if small:
        for i in range(angles.size):
            angles[i] = _sin_in_quadrant(rests[i], bits_of(quadrants[i]))
    else:
        for i in range(angles.size):
            angles[i] = sin(angles[i])


@kernel
def cos(x: float) -> float:
    """As accurate as `sin`."""
    r, quadrant = _reduce(x)
    return _sin_in_quadrant(r, quadrant + 1)


@kernel
def sin_cos_of_turns(turns: float) -> tuple[float, float]:
    """The sine and cosine of 2 pi turns, within 1e-15, for |turns| <= 1e14."""
    rounded = 4.0 * turns + _ROUNDER
    r = (4.0 * turns - (rounded - _ROUNDER)) * (math.pi / 2)
    return _sin_in_quadrant(r, bits_of(rounded)), _sin_in_quadrant(r, bits_of(rounded) + 1)


@kernel
def split_exponent(x: float) -> tuple[float, int]:
    """r and k with exp(x) = exp(r) 2^k and |r| <= log(2) / 2, for |x| < 1000."""
    rounded = x * (1 / 0.6931471805599453) + _ROUNDER
    k = rounded - _ROUNDER
    return x - k * _LN2[0] - k * _LN2[1], bits_of(rounded) - bits_of(_ROUNDER)


@kernel
def exp_near_zero(r: float) -> float:
    """For the r of `split_exponent`."""
    return 1.0 + (r + r * r * _polynomial(r, _EXP))


@kernel
def power_of_two(k: int) -> float:
    """For k from -1022 to 1023."""
    return float_from_bits((k + 1023) << 52)


@kernel
def exp(x: float) -> float:
    """Within 1 ulp, subnormal results included."""
    r, exponent = split_exponent(clamp(x, -746.0, 710.0))
    # 2^k in two factors, since it may itself be out of range.
    half = exponent >> 1
    return exp_near_zero(r) * power_of_two(half) * power_of_two(exponent - half)


@kernel
def log_of_normal(x: float, exponent_shift: int) -> float:
    """log(x 2^exponent_shift) for an x that is positive, finite and not subnormal."""
    exponent = (bits_of(x) - _BITS_OF_SQRT_HALF) >> 52
    f = float_from_bits(bits_of(x) - (exponent << 52)) - 1.0
    k = float_from_bits(bits_of(_ROUNDER) + exponent + exponent_shift) - _ROUNDER
    # log(1 + f) = 2 atanh(s), arranged so that the exact f carries most of the result.
    s = f / (2.0 + f)
    tail = s * s * _polynomial(s * s, _ATANH)
    half_square = 0.5 * f * f
    return k * _LN2[0] + (f - (half_square - (s * (half_square + tail) + k * _LN2[1])))


@kernel
def log(x: float) -> float:
    """Within 1 ulp, subnormal arguments included."""
    subnormal = x < _SMALLEST_NORMAL
    result = log_of_normal(x * (2.0**54 if subnormal else 1.0), -54 if subnormal else 0)
    result = result if x < math.inf else x
    result = -math.inf if x == 0.0 else result
    return math.nan if x < 0.0 else result


@kernel
def power(x: float, y: float) -> float:
    """x^y for x >= 0, within 2 + 3 |y log x| ulp."""
    result = exp(y * log(x))
    return 1.0 if (y == 0.0) | (x == 1.0) else result


@kernel
def inverse_cbrt(x: float) -> float:
    """x^(-1/3), within 2 ulp, for an x that is positive, finite and not subnormal."""
    # A third of the exponent, negated, is within 4% of the root; each step then cubes the error.
    third = (((bits_of(x) >> 32) & 0x7FFFFFFF) * 0x55555556) >> 32
    root = float_from_bits((0x553EF0FF - third) << 32)
    for _ in range(3):
        error = 1.0 - (x * root) * (root * root)
        root += root * error * (1 / 3 + 2 / 9 * error)
    return root
