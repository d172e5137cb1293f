"""Random numbers from SplitMix64 (Steele, Lea and Flood, OOPSLA 2014).

The k-th number is a function of the counter plus k alone, so filling a block vectorises. The state, `rng`,
is an array that holds the counter. The fills take a C-ordered array of any shape.
"""

import math

import numpy as np

from optaudit.engine.compile import Floats, Integers, Words, array_kernel, kernel, routine
from optaudit.engine.maths import inverse_cbrt, log_of_normal, sin_cos_of_turns
from optaudit.engine.pointers import address_of, float_from_bits, floats_at

_GAMMA = np.uint64(0x9E3779B97F4A7C15)
_MULTIPLIERS = (0xBF58476D1CE4E5B9, 0x94D049BB133111EB)
_FIRST, _SECOND = (np.uint64(multiplier) for multiplier in _MULTIPLIERS)
_BITS_OF_ONE = np.uint64(0x3FF0000000000000)
# Mantegna's scale for the exponent 1.5: (G(2.5) sin(0.75 pi) / (G(1.25) 1.5 2^0.25))^(2/3).
LEVY_SCALE = 0.6965745025576967


def new_state(seed: int) -> Words:
    """The generator for a seed. The seed is scrambled, so that related seeds give unrelated streams."""
    z = int(seed) % 2**64
    for shift, multiplier in zip((30, 27), _MULTIPLIERS, strict=True):
        z = (z ^ (z >> shift)) * multiplier % 2**64
    return np.array([z ^ (z >> 31)], dtype=np.uint64)


@kernel
def _mixed(counter: np.uint64) -> np.uint64:
    z = (counter ^ (counter >> np.uint64(30))) * _FIRST
    return (z ^ (z >> np.uint64(27))) * _SECOND


@kernel
def _uniform_at(counter: np.uint64) -> float:
    z = _mixed(counter)
    z ^= z >> np.uint64(31)
    # The top 52 bits become the fraction of a float in [1, 2); taking 1 - 2^-53 from it is exact.
    return float_from_bits((z >> np.uint64(12)) | _BITS_OF_ONE) - (1.0 - 2.0**-53)


@kernel
def uniform(rng: Words) -> float:
    """One number from U(0, 1): never 0, 1/2 or 1."""
    rng[0] += _GAMMA
    return _uniform_at(rng[0])


@kernel
def reserve(rng: Words, count: int) -> np.uint64:
    """Set aside the next `count` numbers as a block for `uniform_in`, which needs no buffer."""
    block = rng[0]
    rng[0] += np.uint64(count) * _GAMMA
    return block


@kernel
def uniform_in(block: np.uint64, index: int) -> float:
    return _uniform_at(block + np.uint64(index + 1) * _GAMMA)


@kernel
def is_below_half(block: np.uint64, index: int) -> bool:
    """`uniform_in(block, index) < 0.5`, from the top bit alone."""
    return bool(np.int64(_mixed(block + np.uint64(index + 1) * _GAMMA)) >= 0)


@kernel
def pick(number: float, count: int) -> np.uint32:
    """Turn a uniform number into one of 0, ..., count - 1. Being unsigned, it indexes without a sign test."""
    return np.uint32(np.int32(number * count))


@kernel
def integer(rng: Words, count: int) -> int:
    """One of 0, ..., count - 1, from one uniform number."""
    return int(uniform(rng) * count)


@array_kernel
def flat(array: Floats) -> Floats:
    """A C-ordered array as one long vector."""
    return floats_at(address_of(array), array.size)


@kernel
def fill_uniform(rng: Words, out: Floats) -> None:
    """The same numbers as one call of `uniform` per element."""
    _fill_uniform(rng, flat(out))


@kernel
def fill_normal(rng: Words, out: Floats) -> None:
    """Numbers from N(0, 1)."""
    _fill_normal(rng, flat(out))


@kernel
def fill_levy(rng: Words, out: Floats, scratch: Floats) -> None:
    """Levy steps of exponent 1.5 by Mantegna's method, LEVY_SCALE Z / |Z'|^(2/3). `scratch` is as large."""
    steps, divisors = flat(out), flat(scratch)[: out.size]
    _fill_normal(rng, steps)
    _fill_normal(rng, divisors)
    for k in range(steps.size):
        steps[k] *= LEVY_SCALE * inverse_cbrt(divisors[k] * divisors[k])


@routine
def fill_permutation(rng: Words, out: Integers) -> None:
    """A random order of 0, ..., n - 1 (the inside-out Fisher-Yates shuffle), from n uniform numbers."""
    for i in range(out.size):
        j = integer(rng, i + 1)
        out[i] = out[j]
        out[j] = i


@routine
def _fill_uniform(rng: Words, out: Floats) -> None:
    counter = rng[0]
    for k in range(out.size):
        counter += _GAMMA
        out[k] = _uniform_at(counter)
    rng[0] = counter


@routine
def _fill_normal(rng: Words, out: Floats) -> None:
    """The Box-Muller transform: radii from the first half of a uniform block, angles from the second."""
    half = out.size // 2
    first, second = out[:half], out[half:]
    _fill_uniform(rng, out)
    for k in range(half):
        first[k] = math.sqrt(-2.0 * log_of_normal(first[k], 0))
    for k in range(half):
        radius = first[k]
        sine, cosine = sin_cos_of_turns(second[k])
        first[k], second[k] = radius * cosine, radius * sine
    if out.size % 2:
        out[-1] = math.sqrt(-2.0 * log_of_normal(out[-1], 0)) * sin_cos_of_turns(uniform(rng))[1]
