"""Cost + penalty * emission of a dispatch, after it has been balanced."""

import math

import numpy as np

from optaudit.audit.studies.dispatch.system import System
from optaudit.engine.compile import Floats, Words, objective
from optaudit.engine.maths import exp, sin
from optaudit.problems.problem import Problem

# `data` is the demand, the penalty and whether there are losses, then these rows of one value a unit.
_HEADER = 3
_LOWER, _UPPER, _A, _B, _C, _G, _H, _ALPHA, _BETA, _GAMMA, _ETA, _DELTA, _ROOM, _FLOW, _MATRIX = range(15)


def dispatch_problem(name: str, system: System, penalty: float) -> Problem:
    """A point stands for the dispatch `system.balanced(point)`, so that every point is feasible."""
    rows = [
        [system.demand, penalty, system.loss_matrix.any()],
        system.lower,
        system.upper,
        system.cost_tables[0],
        system.valve,
        system.emission_terms,
        np.zeros((2, system.size)),
        system.loss_matrix,
    ]
    return Problem(
        id=name,
        name="Economic-emission dispatch",
        dim=system.size,
        lower=system.lower,
        upper=system.upper,
        minimum=math.nan,
        kernel=f"{__name__}:penalised_cost",
        data=np.concatenate([np.ravel(np.array(row, dtype=np.float64)) for row in rows]),
    )


@objective
def penalised_cost(x: Floats, data: Floats, rng: Words) -> float:
    n = x.size
    demand, penalty, lossy = data[0], data[1], data[2] != 0.0
    rows = data[_HEADER:]
    room, flow, matrix = rows[_ROOM * n :], rows[_FLOW * n :], rows[_MATRIX * n :]

    surplus = -demand
    for i in range(n):
        flow[i] = 0.0
        if lossy:
            for j in range(n):
                flow[i] += matrix[i * n + j] * x[j]
        surplus += x[i] * (1.0 - flow[i])

    # Along x + share * room, the surplus is surplus + slope * share - bend * share^2.
    limits = rows[(_UPPER if surplus < 0.0 else _LOWER) * n :]
    slope, bend = 0.0, 0.0
    for i in range(n):
        room[i] = limits[i] - x[i]
        slope += room[i] * (1.0 - 2.0 * flow[i])
    if lossy:
        for i in range(n):
            for j in range(n):
                bend += room[i] * matrix[i * n + j] * room[j]
    share = 2.0 * abs(surplus) / (abs(slope) + math.sqrt(slope * slope + 4.0 * bend * surplus))

    total = 0.0
    for i in range(n):
        p = x[i] + share * room[i]
        cost = (rows[_A * n + i] * p + rows[_B * n + i]) * p + rows[_C * n + i]
        cost += abs(rows[_G * n + i] * sin(rows[_H * n + i] * (rows[_LOWER * n + i] - p)))
        emission = (rows[_ALPHA * n + i] * p + rows[_BETA * n + i]) * p + rows[_GAMMA * n + i]
        emission += rows[_ETA * n + i] * exp(rows[_DELTA * n + i] * p)
        total += cost + penalty * emission
    return total
