"""The engineering designs, scored feasible first. `optaudit.problems.constraints` describes the data."""

import numpy as np

from optaudit.engine.compile import Floats, Objective, Words, kernel, objective
from optaudit.problems import design_equations
from optaudit.problems.constraints import INFEASIBLE, Equations

_MOST_VIOLATION = 1e6  # also for a constraint that divides 0 by 0


def _feasible_first(equations: Equations) -> Objective:
    compiled = kernel(equations)

    def score(x: Floats, data: Floats, rng: Words) -> float:
        dim, count = x.size, int(data[0])
        lower, upper, steps, design = data[1:], data[1 + dim :], data[1 + 2 * dim :], data[1 + 3 * dim :]
        excess, constants = design[dim:], design[dim + count :]
        violation = 0.0
        for i in range(dim):
            design[i] = steps[i] * np.floor(x[i] / steps[i] + 0.5) if steps[i] else x[i]
            violation += max(lower[i] - x[i], x[i] - upper[i], 0.0) / (upper[i] - lower[i])
        cost = compiled(design, constants, excess)
        for i in range(count):
            violation += max(excess[i], 0.0) if excess[i] < _MOST_VIOLATION else _MOST_VIOLATION
        return cost if violation == 0.0 else INFEASIBLE * (1.0 + violation)

    return objective(score)


pressure_vessel = _feasible_first(design_equations.pressure_vessel)
spring = _feasible_first(design_equations.spring)
welded_beam = _feasible_first(design_equations.welded_beam)
speed_reducer = _feasible_first(design_equations.speed_reducer)
three_bar_truss = _feasible_first(design_equations.three_bar_truss)
