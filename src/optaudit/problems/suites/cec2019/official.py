"""CEC-2019, the 100-digit challenge (Price, Awad, Ali and Suganthan, 2018), as the organisers coded it."""

import math

from optaudit.problems import cec_data
from optaudit.problems.cec_layout import Component, pack
from optaudit.problems.cec_recipes import BASICS, scaled_part
from optaudit.problems.definition import Definition, within
from optaudit.problems.problem import Vector
from optaudit.problems.suites.classical import resting_values

# Six atoms are at rest on the corners of an octahedron with this edge.
_CORNER = 0.9955311786549824 / math.sqrt(2)
_OCTAHEDRON = tuple(sign * _CORNER * (j == axis) for axis in range(3) for sign in (1, -1) for j in range(3))


def _rotated(number: int, name: str, *aliases: str) -> Definition:
    def data(dim: int) -> Vector:
        part = scaled_part(name, cec_data.rotations(2019, number, dim)[0])
        return pack(1.0, [Component(cec_data.shifts(2019, number, dim)[0], [part])])

    return Definition(
        name,
        f"{name} of {BASICS[name][1]:g} M(x − o), + 1",
        "cec:blend",
        within(100),
        1.0,
        lambda dim: cec_data.shifts(2019, number, dim)[0],
        dims=(10,),
        constants=data,
        allowance=1e-10,  # Schwefel's function cancels 4190
        multimodal=True,
        needs_cec_data=True,
        aliases=aliases,
        **resting_values(name, 1.0),
    )


FUNCTIONS = {
    "F1": Definition(
        "Storn's Chebyshev polynomial fitting",
        "1 + Σ max(|P(k/144 − 1)| − 1, 0)² + 2P(1.2)²[P(1.2) < T₈(1.2)], k = 0…288, P(t) = Σ xᵢt⁹⁻ⁱ",
        "cec_unrotated:chebyshev",
        within(8192),
        1.0,
        # Chebyshev's own coefficients lie on the edge of the penalty, where rounding decides the value.
        0,
        dims=(9,),
        constants=[k / 144 - 1.0 for k in range(289)] + [0.0] * 289,  # the nodes, and scratch
        multimodal=True,
        note="In the organisers' code the origin attains the minimum, as Chebyshev's coefficients do.",
        aliases=("Chebyshev", "Storn's Chebyshev"),
    ),
    "F2": Definition(
        "Inverse Hilbert matrix",
        "1 + Σ |(HX − I)ᵢₖ|, H the 4 × 4 Hilbert matrix, X = x by rows",
        "cec_unrotated:hilbert",
        within(16384),
        1.0,
        (16, -120, 240, -140, -120, 1200, -2700, 1680, 240, -2700, 6480, -4200, -140, 1680, -4200, 2800),
        dims=(16,),
        multimodal=True,
        aliases=("Hilbert", "Inverse Hilbert"),
    ),
    "F3": Definition(
        "Lennard-Jones minimum energy cluster",
        "1 + 12.7120622568 + Σ (dᵢⱼ⁻¹² − 2dᵢⱼ⁻⁶) over the pairs of six atoms",
        "cec_unrotated:lennard_jones",
        within(4),
        0.9999999999906615,
        _OCTAHEDRON,
        dims=(18,),
        multimodal=True,
        note="The organisers' constant is rounded, which puts the minimum 9e-12 below 1.",
        aliases=("Lennard-Jones",),
    ),
    "F4": _rotated(4, "Rastrigin"),
    "F5": _rotated(5, "Griewank", "Griewangk"),
    "F6": _rotated(6, "Weierstrass"),
    "F7": _rotated(7, "Schwefel", "Modified Schwefel"),
    "F8": _rotated(8, "Expanded Schaffer F6"),
    "F9": _rotated(9, "HappyCat"),
    "F10": _rotated(10, "Ackley"),
}
