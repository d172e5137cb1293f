"""A problem's constraints, and the way in which a run handles them.

The handling is "feasible first" (Deb's feasibility rules). A feasible point scores its cost. Any other scores
INFEASIBLE × (1 + the sum of its violations), which is more than any cost. So a feasible point beats every
infeasible one, and of two infeasible points the nearer wins. There is no weight to tune.
"""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

HANDLING = "feasible_first"
INFEASIBLE = 1e9

Equations = Callable[[Any, Any, Any], Any]
"""cost = equations(x, constants, excess). It fills `excess`, and works on numbers or on rows of them."""


@dataclass(frozen=True)
class Constraints:
    equations: Equations
    variables: tuple[str, ...]
    limits: tuple[str, ...]
    """What each constraint limits, in words."""
    constants: tuple[float, ...] = ()
    steps: tuple[float, ...] = ()
    """For each variable, what it must be a multiple of, or 0. Empty if all are continuous."""
    misprint: bool = False
    """Whether this form is a slip in copying the problem, and so no fair comparison with the others."""

    def snapped(self, point: ArrayLike) -> NDArray[np.float64]:
        """The design that a point of a search stands for."""
        design = np.array(point, dtype=np.float64)
        for index, step in enumerate(self.steps):
            if step:
                design[index] = step * np.floor(design[index] / step + 0.5)
        return design

    def evaluate(self, points: ArrayLike) -> tuple[NDArray[np.float64], NDArray[np.float64]]:
        """The cost, and the share by which each limit is exceeded: at most 0 where it is kept.

        `points` is one design, or has a design in each column.
        """
        x = np.asarray(points, dtype=np.float64)
        excess = np.zeros((len(self.limits), *x.shape[1:]))
        with np.errstate(all="ignore"):
            return self.equations(x, self.constants, excess), excess

    def packed(self, lower: ArrayLike, upper: ArrayLike) -> NDArray[np.float64]:
        """As the kernels read it: the number of limits, box, steps, scratch for x and excess, constants."""
        dim = len(self.variables)
        scratch = np.zeros(dim + len(self.limits))
        return np.hstack(
            [len(self.limits), lower, upper, self.steps or np.zeros(dim), scratch, self.constants]
        )
