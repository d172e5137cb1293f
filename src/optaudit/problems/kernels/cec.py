"""Every shifted and rotated CEC function. `optaudit.problems.cec_layout` describes the data."""

import math

from optaudit.engine.compile import Floats, Words, kernel, objective, routine
from optaudit.engine.maths import exp
from optaudit.problems import cec_layout as kinds
from optaudit.problems.kernels import cec_basics as basics
from optaudit.problems.kernels.arithmetic import square, sum_of_squares


@kernel
def _basic(kind: int, z: Floats, scratch: Floats) -> float:
    if kind == kinds.SPHERE:
        return sum_of_squares(z)
    if kind == kinds.DIFFERENT_POWERS:
        return basics.different_powers(z, scratch)
    if kind == kinds.ZAKHAROV:
        return basics.zakharov(z)
    if kind == kinds.ROSENBROCK:
        return basics.rosenbrock(z)
    if kind == kinds.RASTRIGIN:
        return basics.rastrigin(z)
    if kind == kinds.SCHAFFER_F7:
        return basics.schaffer_f7(z)
    if kind == kinds.TWO_FUNNELS:
        return basics.two_funnels(z)
    if kind == kinds.RIPPLES:
        return basics.ripples(z)
    if kind == kinds.LEVY:
        return basics.levy(z, 1.0)
    if kind == kinds.CENTRED_LEVY:
        return basics.levy(z, 0.0)
    if kind == kinds.SCHWEFEL:
        return basics.schwefel(z)
    if kind == kinds.ACKLEY:
        return basics.ackley(z)
    if kind == kinds.WEIERSTRASS:
        return basics.weierstrass(z, scratch)
    if kind == kinds.GRIEWANK:
        return basics.griewank(z, scratch)
    if kind == kinds.KATSUURA:
        return basics.katsuura(z)
    if kind == kinds.HAPPY_CAT:
        return basics.happy_cat(z)
    if kind == kinds.HGBAT:
        return basics.hgbat(z)
    if kind == kinds.GRIEWANK_ROSENBROCK:
        return basics.griewank_rosenbrock(z, scratch)
    if kind == kinds.SCHAFFER_F6:
        return basics.schaffer_f6(z, scratch)
    if kind == kinds.PORTED_SCHWEFEL:
        return basics.ported_schwefel(z)
    if kind == kinds.PORTED_SCHAFFER_F6:
        return basics.ported_schaffer_f6(z)
    if kind == kinds.PORTED_HAPPY_CAT:
        return basics.ported_happy_cat(z)
    return math.nan


@routine
def _transform(x: Floats, shift: Floats, columns: Floats, z: Floats) -> None:
    """z = M(x − o). Adding whole columns vectorises, yet keeps each row's terms in order."""
    rows = z.size
    for i in range(rows):
        z[i] = 0.0
    fives = x.size - x.size % 5
    for j in range(0, fives, 5):
        c0, c1, c2 = columns[j * rows :], columns[(j + 1) * rows :], columns[(j + 2) * rows :]
        c3, c4 = columns[(j + 3) * rows :], columns[(j + 4) * rows :]
        y0, y1, y2 = x[j] - shift[j], x[j + 1] - shift[j + 1], x[j + 2] - shift[j + 2]
        y3, y4 = x[j + 3] - shift[j + 3], x[j + 4] - shift[j + 4]
        for i in range(rows):
            z[i] = z[i] + y0 * c0[i] + y1 * c1[i] + y2 * c2[i] + y3 * c3[i] + y4 * c4[i]
    for j in range(fives, x.size):
        for i in range(rows):
            z[i] += (x[j] - shift[j]) * columns[j * rows + i]


@kernel
def _weight(x: Floats, shift: Floats, sigma: float) -> float:
    distance = 0.0
    for i in range(x.size):
        distance += square(x[i] - shift[i])
    if distance == 0.0:
        return 1e99
    return exp(-distance / (2.0 * x.size * sigma * sigma)) / math.sqrt(distance)


@objective
def blend(x: Floats, data: Floats, rng: Words) -> float:
    bias, count = data[0], int(data[1])
    rest = data[2:]
    weights = weighted = plain = 0.0
    for _ in range(count):
        sigma, factor, own_bias, rows, parts = rest[0], rest[1], rest[2], int(rest[3]), int(rest[4])
        sizes, shift = rest[5:], rest[5 + 2 * parts :]
        columns = shift[x.size :]
        rest = columns[rows * x.size :]
        scratch = data[data.size - kinds.SCRATCH_PER_ROW * rows :]
        z = scratch[:rows]
        _transform(x, shift, columns, z)
        value = 0.0
        for part in range(parts):
            length = int(sizes[2 * part + 1])
            value += _basic(int(sizes[2 * part]), z[:length], scratch[rows:])
            z = z[length:]
        if count == 1:
            return bias + value
        value = factor * value + own_bias
        weight = _weight(x, shift, sigma)
        weights += weight
        weighted += weight * value
        plain += value
    # Far outside the box every weight underflows, and the components count equally.
    return bias + (weighted / weights if weights > 0.0 else plain / count)
