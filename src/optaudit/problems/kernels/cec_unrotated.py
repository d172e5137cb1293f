"""CEC-2019 F1-F3, and the MATLAB port's forms of them."""

import math

from optaudit.engine.compile import Floats, Words, array_kernel, kernel, objective
from optaudit.problems.kernels.arithmetic import square

_CHEBYSHEV_AT_1_2 = 72.66066688
_SAMPLES = 289
_CLUSTER_ENERGY = 12.7120622568


@kernel
def _polynomial(x: Floats, t: float) -> float:
    value = x[0]
    for i in range(1, 9):
        value = value * t + x[i]
    return value


@array_kernel
def _sampled(x: Floats, data: Floats) -> Floats:
    """The polynomial at every node. data: the nodes, then scratch."""
    nodes, samples = data[:_SAMPLES], data[_SAMPLES:]
    for k in range(_SAMPLES):  # in two halves, since short loops keep the processor busier
        samples[k] = (((x[0] * nodes[k] + x[1]) * nodes[k] + x[2]) * nodes[k] + x[3]) * nodes[k] + x[4]
    for k in range(_SAMPLES):
        samples[k] = (((samples[k] * nodes[k] + x[5]) * nodes[k] + x[6]) * nodes[k] + x[7]) * nodes[k] + x[8]
    return samples


@objective
def chebyshev(x: Floats, data: Floats, rng: Words) -> float:
    samples = _sampled(x, data)
    total = 0.0
    for k in range(_SAMPLES):
        total += square(max(abs(samples[k]) - 1.0, 0.0))
    edge = _polynomial(x, 1.2)
    return 1.0 + total + (2.0 * square(edge) if edge < _CHEBYSHEV_AT_1_2 else 0.0)


@objective
def hilbert(x: Floats, data: Floats, rng: Words) -> float:
    total = 0.0
    for i in range(4):
        for k in range(4):
            entry = 0.0
            for j in range(4):
                entry += x[4 * j + k] / (i + j + 1)
            total += abs(entry - 1.0 if i == k else entry)
    return 1.0 + total


@objective
def lennard_jones(x: Floats, data: Floats, rng: Words) -> float:
    total = 0.0
    for i in range(0, 18, 3):
        for j in range(i + 3, 18, 3):
            gap = square(x[i] - x[j]) + square(x[i + 1] - x[j + 1]) + square(x[i + 2] - x[j + 2])
            sixth = gap * gap * gap
            total += (1.0 / sixth - 2.0) / sixth if sixth > 1e-10 else 1e20
    return total + _CLUSTER_ENERGY + 1.0


@objective
def ported_chebyshev(x: Floats, data: Floats, rng: Words) -> float:
    level, samples = 72.661, _sampled(x, data)
    total = running = 0.0
    for k in range(_SAMPLES):
        running += samples[k]
        total += square(running - math.copysign(level, running - level))
    edges = square(min(_polynomial(x, 1.2) - level, 0.0)) + square(min(_polynomial(x, -1.2) - level, 0.0))
    return edges + total


@objective
def ported_hilbert(x: Floats, data: Floats, rng: Words) -> float:
    total = 0.0
    for i in range(4):
        for k in range(4):
            entry = (x[i] + 4.0 * k) / (i + k + 1)
            total += abs(entry - 1.0 if i == k else entry)
    return total


@objective
def ported_lennard_jones(x: Floats, data: Floats, rng: Words) -> float:
    total = running = 0.0
    for i in range(1, 18, 3):
        for j in range(i + 3, 18, 3):
            a = x[i] - x[j]
            gap = square(a - 4.0) + square(a - 2.0) + square(a)
            running += gap * gap * gap
            total += (1.0 / running - 2.0) / running
    return _CLUSTER_ENERGY + total
