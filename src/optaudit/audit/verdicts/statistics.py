"""Statistics of runs, safe for values such as 1e-228."""

from collections.abc import Callable

import numpy as np
from numpy.typing import NDArray

from optaudit.problems.problem import Problem

Values = NDArray[np.float64]

SMALLEST_DOUBLE = 5e-324
_LOCATIONS: dict[str, Callable[..., Values]] = {
    "mean": np.mean,
    "median": np.median,
    "best": np.min,
    "worst": np.max,
}


def statistic_of(name: str, values: Values, ddof: int = 1) -> Values:
    """`mean`, `std`, `median`, `best` or `worst` along the last axis."""
    if name == "std":
        return scaled_std(values, ddof)
    return _LOCATIONS[name](values, axis=-1)


def scaled_std(values: Values, ddof: int) -> Values:
    """The std, with deviations scaled so that their squares neither underflow nor overflow."""
    # Subtracting a member first is exact for near-equal values, so identical runs give exactly 0.
    offsets = values - values[..., :1]
    scale = np.maximum(np.abs(offsets).max(axis=-1, keepdims=True), SMALLEST_DOUBLE)
    return np.std(offsets / scale, axis=-1, ddof=ddof) * scale[..., 0]


def error_floor(problem: Problem) -> float:
    """The error that stands for zero on a log scale: the least that the function can tell from zero."""
    if problem.integer_valued:
        return 1.0
    return max(problem.resolution, float(np.spacing(abs(problem.minimum))), SMALLEST_DOUBLE)


def log_error(errors: Values | float, floor: float) -> Values:
    return np.log10(np.maximum(errors, 0) + floor)
