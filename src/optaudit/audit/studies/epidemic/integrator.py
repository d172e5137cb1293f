"""SIDARTHE (Giordano et al. 2020), compiled.

A state is S, I, D, A, R, T, H, E as fractions of the population, then the diagnosed part of H.
The rates are in the order of `job.PARAMETERS`.
"""

import numpy as np

from optaudit.audit.studies.epidemic.job import Scheme
from optaudit.engine.compile import Floats, Words, kernel, objective

COMPARTMENTS = ("S", "I", "D", "A", "R", "T", "H", "E", "diagnosed H")
State = tuple[float, float, float, float, float, float, float, float, float]

# `data` is three settings, the state at the start, and then something for each day.
_STEPS, _EULER, _DIAGNOSED_ONLY, _START, _DAYS = 0, 1, 2, 3, 12
_WIDTH = len(COMPARTMENTS)


def pack(scheme: Scheme, start: Floats, days: Floats) -> Floats:
    return np.concatenate([[scheme.steps_per_day, scheme.euler, scheme.diagnosed_only], start, days.ravel()])


def integrate(rates: Floats, start: Floats, days: int, scheme: Scheme) -> Floats:
    """The state at the end of each day, [day, compartment]."""
    data = pack(scheme, start, np.zeros((days, _WIDTH)))
    _record_states(rates, data, np.zeros(1, np.uint64))
    return data[_DAYS:].reshape(days, _WIDTH)


def observe(states: Floats, scheme: Scheme) -> Floats:
    """Confirmed and recovered cases, [day, series]."""
    return np.column_stack(_observed.py_func(states.T, scheme.diagnosed_only))


@kernel
def _observed(y: State, diagnosed_only: bool) -> tuple[float, float]:
    s, _, d, _, r, t, h, e, diagnosed_h = y
    return (d + r + t + e + diagnosed_h, diagnosed_h) if diagnosed_only else (1.0 - s, h)


@kernel
def _slope(y: State, x: Floats) -> State:
    s, i, d, a, r, t = y[0], y[1], y[2], y[3], y[4], y[5]
    alpha, beta, gamma, delta, epsilon, theta, zeta, eta = x[0], x[1], x[2], x[3], x[4], x[5], x[6], x[7]
    mu, nu, tau, lambda_, kappa, xi, rho, sigma = x[8], x[9], x[10], x[11], x[12], x[13], x[14], x[15]
    infections = s * ((alpha * i + beta * d) + (gamma * a + delta * r))
    diagnosed_healing = rho * d + xi * r + sigma * t
    return (
        -infections,
        infections - (epsilon + zeta + lambda_) * i,
        epsilon * i - (eta + rho) * d,
        zeta * i - (theta + mu + kappa) * a,
        eta * d + theta * a - (nu + xi) * r,
        mu * a + nu * r - (sigma + tau) * t,
        lambda_ * i + kappa * a + diagnosed_healing,
        tau * t,
        diagnosed_healing,
    )


@kernel
def _moved(y: State, step: float, k: State) -> State:
    return (
        y[0] + step * k[0],
        y[1] + step * k[1],
        y[2] + step * k[2],
        y[3] + step * k[3],
        y[4] + step * k[4],
        y[5] + step * k[5],
        y[6] + step * k[6],
        y[7] + step * k[7],
        y[8] + step * k[8],
    )


@kernel
def _next_day(y: State, x: Floats, data: Floats) -> State:
    step = 1.0 / data[_STEPS]
    for _ in range(int(data[_STEPS])):
        k1 = _slope(y, x)
        if data[_EULER]:
            y = _moved(y, step, k1)
        else:
            k2 = _slope(_moved(y, step / 2, k1), x)
            k3 = _slope(_moved(y, step / 2, k2), x)
            k4 = _slope(_moved(y, step, k3), x)
            y = _moved(y, step / 6, _moved(_moved(k1, 1.0, k4), 2.0, _moved(k2, 1.0, k3)))
    return y


@kernel
def _start(data: Floats) -> State:
    y = data[_START:]
    return y[0], y[1], y[2], y[3], y[4], y[5], y[6], y[7], y[8]


@objective
def squared_error(x: Floats, data: Floats, rng: Words) -> float:
    """The mean over both series; `data` ends with each day's confirmed and recovered cases."""
    y, counts, total = _start(data), data[_DAYS:], 0.0
    for day in range(counts.size // 2):
        y = _next_day(y, x, data)
        confirmed, recovered = _observed(y, data[_DIAGNOSED_ONLY] != 0.0)
        total += (confirmed - counts[2 * day]) ** 2 + (recovered - counts[2 * day + 1]) ** 2
    return total / counts.size


@objective
def _record_states(x: Floats, data: Floats, rng: Words) -> float:
    """Fill the end of `data` with each day's state. An objective only so that its machine code is cached."""
    y, states = _start(data), data[_DAYS:]
    for day in range(states.size // _WIDTH):
        y = _next_day(y, x, data)
        for compartment in range(_WIDTH):
            states[day * _WIDTH + compartment] = y[compartment]
    return 0.0
