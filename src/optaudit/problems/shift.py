"""Move a function's minimiser within its box, while the least value stays what it is."""

import hashlib
import math
from dataclasses import replace
from numbers import Integral

import numpy as np

from optaudit.errors import InputError
from optaudit.problems.problem import Problem, Vector

# A scattered coordinate moves by between these shares of the range, or by less where there is less room.
_LEAST_MOVE, _GREATEST_MOVE = 0.05, 0.25
# An optimizer that clips to the box would find a minimiser on its edge without searching.
_MARGIN = 0.05

Range = tuple[float, float]


def shifted(problem: Problem, holds_on: Range | None, shift: float) -> Problem:
    """Every coordinate moves by the same share of its range."""
    if not math.isfinite(shift):
        raise InputError(f"{problem.id}: the shift must be a finite fraction of the range, not {shift}")
    offset = shift * (problem.upper - problem.lower)
    minimiser = problem.minimiser - offset
    if np.any(minimiser < problem.lower) or np.any(minimiser > problem.upper):
        raise InputError(f"{problem.id}: a shift of {shift:g} takes the minimiser out of the box")
    if (
        holds_on is None
        or np.any(problem.lower + offset < holds_on[0])
        or np.any(problem.upper + offset > holds_on[1])
    ):
        raise InputError(
            f"{problem.id}: a shift of {shift:g} brings in points where the function may fall below "
            f"its minimum of {problem.minimum:g}"
        )
    return replace(problem, offset=offset, minimiser=minimiser)


def scattered(problem: Problem, holds_on: Range | None, seed: int) -> Problem:
    """Each coordinate moves by its own amount, up or down, so no diagonal leads to the minimum."""
    if isinstance(seed, bool) or not isinstance(seed, Integral) or seed < 0:
        raise InputError(f"{problem.id}: the scatter is a seed, a whole number from 1 up, not {seed!r}")
    if holds_on is None:
        raise InputError(
            f"{problem.id}: a scatter brings in points where the function may fall below "
            f"its minimum of {problem.minimum:g}"
        )
    width = problem.upper - problem.lower
    # A positive offset moves the minimiser down, and brings in points above the box.
    down = np.minimum(problem.minimiser - problem.lower - _MARGIN * width, holds_on[1] - problem.upper)
    up = np.minimum(problem.upper - problem.minimiser - _MARGIN * width, problem.lower - holds_on[0])
    coin, share = (_draws(f"{problem.id} {int(seed)} {use}", problem.dim) for use in ("direction", "size"))
    free = np.minimum(down, up) >= _LEAST_MOVE * width
    moves_down = np.where(free, coin < 0.5, down >= up)
    reach = np.clip(np.where(moves_down, down, up), 0, _GREATEST_MOVE * width)
    least = _LEAST_MOVE / _GREATEST_MOVE
    offset = np.where(moves_down, reach, -reach) * (least + (1 - least) * share)
    return replace(problem, offset=offset, minimiser=problem.minimiser - offset)


def _draws(seed: str, count: int) -> Vector:
    """Uniform on [0, 1), and the same with every version of NumPy."""
    words = np.frombuffer(hashlib.shake_256(seed.encode()).digest(8 * count), dtype="<u8")
    return (words >> np.uint64(11)) * 2.0**-53
