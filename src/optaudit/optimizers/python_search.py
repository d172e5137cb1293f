"""Runs an optimizer that is written in Python, a user's or a library's, on the compiled evaluator."""

import inspect
from collections.abc import Callable, Mapping
from contextlib import suppress
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from optaudit.engine.compile import Floats
from optaudit.engine.evaluator import Evaluator


class BudgetSpent(BaseException):
    """Ends a run. It is no Exception, so that an optimizer's `except Exception` cannot swallow it."""


class BudgetedObjective:
    """The `f` that a Python optimizer is given."""

    def __init__(self, evaluator: Evaluator, *, is_exact: bool = False) -> None:
        self._evaluator = evaluator
        self.is_exact = is_exact
        """Whether the budget was given in evaluations."""

    @property
    def budget(self) -> int:
        """The most evaluations that the run may make."""
        return self._evaluator.limit

    @property
    def used(self) -> int:
        return self._evaluator.count

    def __call__(self, x: ArrayLike) -> Any:
        """The value at a point, or the values at a matrix's rows. Asking past the budget ends the run."""
        points, dim = np.asarray(x, dtype=np.float64), self._evaluator.dim
        if points.ndim not in (1, 2) or points.shape[-1] != dim:
            raise ValueError(
                f"f takes a point of {dim} numbers or rows of {dim}, not the shape {points.shape}"
            )
        values = self.batch(points) if points.ndim == 2 else self._evaluator.value_at(points)
        if self._evaluator.refused:
            raise BudgetSpent
        return values

    def batch(self, points: ArrayLike) -> Floats:
        """The values at a matrix's rows, inf past the budget: for libraries that cannot be interrupted."""
        return self._evaluator.evaluate(np.asarray(points))


def run_python_search(
    optimize: Callable[..., Any],
    f: BudgetedObjective,
    box: tuple[Floats, Floats],
    population: int,
    iterations: int,
    seed: int,
    parameters: Mapping[str, float],
) -> Any:
    """What `optimize` returns, or None if it was stopped. The result is the best point that it evaluated."""
    lower, upper = (np.array(bound, dtype=np.float64) for bound in box)
    rng = np.random.default_rng(seed)
    arguments = inspect.signature(optimize).parameters
    # Parameters are floats, but one whose default is an int may be used as a count.
    counts = {name for name in parameters if name in arguments and isinstance(arguments[name].default, int)}
    values = {name: int(v) if name in counts and v.is_integer() else v for name, v in parameters.items()}
    with suppress(BudgetSpent):
        return optimize(f, lower, upper, population, iterations, rng, **values)
    return None
