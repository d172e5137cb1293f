"""Every point that an optimizer evaluates in one short run on a function of two variables."""

from collections.abc import Mapping

import numpy as np

from optaudit.engine.compile import Floats, Words, objective
from optaudit.engine.pointers import floats_at
from optaudit.optimizers.run import minimise
from optaudit.optimizers.spec import Optimizer
from optaudit.problems.problem import Problem

# Away from the centre of the box, which many optimizers favour.
MINIMISER = (2.0, -1.5)
BOUND = 5.0


def bowl(x: Floats, y: Floats) -> Floats:
    return (x - MINIMISER[0]) ** 2 + 2 * (y - MINIMISER[1]) ** 2


@objective
def logged_bowl(x: Floats, data: Floats, rng: Words) -> float:
    """`data` holds the address of a log, its number of rows, the rows used so far, and the minimiser."""
    log, row = floats_at(int(data[0]), (int(data[1]), 3)), int(data[2])
    a, b = x[0] - data[3], x[1] - data[4]
    value = a * a + 2 * b * b
    if row < len(log):
        log[row, 0], log[row, 1], log[row, 2] = x[0], x[1], value
        data[2] += 1
    return value


def trace(optimizer: Optimizer, parameters: Mapping[str, float], population: int, evaluations: int) -> Floats:
    """A row (x₁, x₂, value) for each evaluation of the bowl, in order."""
    log = np.full((evaluations, 3), np.nan)
    problem = Problem(
        id="bowl",
        name="Bowl",
        dim=2,
        lower=np.full(2, -BOUND),
        upper=np.full(2, BOUND),
        minimum=0.0,
        kernel=f"{__name__}:logged_bowl",
        # A run works on a copy of `data`, so the log is handed over by its address.
        data=np.array([log.ctypes.data, evaluations, 0, *MINIMISER], dtype=np.float64),
    )
    result = minimise(
        optimizer, problem, population=population, evaluations=evaluations, parameters=parameters, seed=0
    )
    # Trial runs that measure an optimizer's cost come first, and may have written further rows.
    logged = log[: result.evaluations]
    return logged[~np.isnan(logged[:, 2])]
