"""The form in which one kernel evaluates every shifted and rotated CEC function.

A function blends components. A component multiplies x − o by one matrix, cuts the result into parts, and
adds up a basic function of each part. Scaling, shuffling and conditioning all go into the matrix.

data: bias, number of components, each component, then scratch.
A component: σ, λ, bias, number of rows and of parts, (kind, length) of each part, o, the matrix by columns.
"""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

(
    SPHERE,
    DIFFERENT_POWERS,
    ZAKHAROV,
    ROSENBROCK,
    RASTRIGIN,
    SCHAFFER_F7,
    TWO_FUNNELS,
    RIPPLES,
    LEVY,
    SCHWEFEL,
    ACKLEY,
    WEIERSTRASS,
    GRIEWANK,
    KATSUURA,
    HAPPY_CAT,
    HGBAT,
    GRIEWANK_ROSENBROCK,
    SCHAFFER_F6,
    PORTED_SCHWEFEL,
    PORTED_SCHAFFER_F6,
    PORTED_HAPPY_CAT,
    CENTRED_LEVY,
) = range(22)

SCRATCH_PER_ROW = 4  # the product, and three vectors for the basic function

Part = tuple[int, NDArray[np.float64]]
"""A kind of basic function, and the rows that make its argument from x − o."""


@dataclass(frozen=True)
class Component:
    shift: NDArray[np.float64]
    parts: Sequence[Part]
    sigma: float = 1.0
    factor: float = 1.0
    bias: float = 0.0


def pack(bias: float, components: Sequence[Component]) -> NDArray[np.float64]:
    pieces = [np.array([bias, len(components)], dtype=np.float64)]
    most_rows = 0
    for component in components:
        matrix = np.vstack([rows for _, rows in component.parts])
        sizes = [number for kind, rows in component.parts for number in (kind, len(rows))]
        header = [
            component.sigma,
            component.factor,
            component.bias,
            len(matrix),
            len(component.parts),
            *sizes,
        ]
        pieces += [np.array(header), component.shift, matrix.T.ravel()]
        most_rows = max(most_rows, len(matrix))
    return np.concatenate([*pieces, np.zeros(SCRATCH_PER_ROW * most_rows)])
