"""CEC-2017 (Awad, Ali, Liang, Qu and Suganthan, 2016), F1-F30 in the numbering of the organisers' code.

Where their code and their report differ, this follows the code, which is what papers run.
"""

import math
from functools import partial

import numpy as np

from optaudit.problems import cec_data
from optaudit.problems import cec_layout as kinds
from optaudit.problems.cec_layout import Component, Part, pack
from optaudit.problems.definition import Definition, within
from optaudit.problems.problem import Vector
from optaudit.problems.suite import Suite
from optaudit.problems.suites.classical import resting_values

# Each basic function's kind, and the factor that takes [−100, 100] to its own range.
BASICS = {
    "Bent cigar": (kinds.SPHERE, 1.0),
    "Discus": (kinds.SPHERE, 1.0),
    "Elliptic": (kinds.SPHERE, 1.0),
    "Sum of different powers": (kinds.DIFFERENT_POWERS, 1.0),
    "Zakharov": (kinds.ZAKHAROV, 1.0),
    "Rosenbrock": (kinds.ROSENBROCK, 0.02048),
    "Rastrigin": (kinds.RASTRIGIN, 0.0512),
    "Non-continuous Rastrigin": (kinds.RASTRIGIN, 0.0512),
    "Schaffer F7": (kinds.SCHAFFER_F7, 1.0),
    "Lunacek bi-Rastrigin": (kinds.TWO_FUNNELS, 0.2),
    "Levy": (kinds.LEVY, 1.0),
    "Schwefel": (kinds.SCHWEFEL, 10.0),
    "Ackley": (kinds.ACKLEY, 1.0),
    "Weierstrass": (kinds.WEIERSTRASS, 0.005),
    "Griewank": (kinds.GRIEWANK, 6.0),
    "Katsuura": (kinds.KATSUURA, 0.05),
    "HappyCat": (kinds.HAPPY_CAT, 0.05),
    "HGBat": (kinds.HGBAT, 0.05),
    "Griewank-Rosenbrock": (kinds.GRIEWANK_ROSENBROCK, 0.05),
    "Expanded Schaffer F6": (kinds.SCHAFFER_F6, 1.0),
}
_F6 = "Expanded Schaffer F6"

_SIMPLE = {
    1: "Bent cigar",
    2: "Sum of different powers",
    3: "Zakharov",
    4: "Rosenbrock",
    5: "Rastrigin",
    6: "Schaffer F7",
    7: "Lunacek bi-Rastrigin",
    8: "Non-continuous Rastrigin",
    9: "Levy",
    10: "Schwefel",
}
# Each part's share of the coordinates.
_HYBRID = {
    11: {"Zakharov": 0.2, "Rosenbrock": 0.4, "Rastrigin": 0.4},
    12: {"Elliptic": 0.3, "Schwefel": 0.3, "Bent cigar": 0.4},
    13: {"Bent cigar": 0.3, "Rosenbrock": 0.3, "Lunacek bi-Rastrigin": 0.4},
    14: {"Elliptic": 0.2, "Ackley": 0.2, "Schaffer F7": 0.2, "Rastrigin": 0.4},
    15: {"Bent cigar": 0.2, "HGBat": 0.2, "Rastrigin": 0.3, "Rosenbrock": 0.3},
    16: {_F6: 0.2, "HGBat": 0.2, "Rosenbrock": 0.3, "Schwefel": 0.3},
    17: {"Katsuura": 0.1, "Ackley": 0.2, "Griewank-Rosenbrock": 0.2, "Schwefel": 0.2, "Rastrigin": 0.3},
    18: {"Elliptic": 0.2, "Ackley": 0.2, "Rastrigin": 0.2, "HGBat": 0.2, "Discus": 0.2},
    19: {"Bent cigar": 0.2, "Rastrigin": 0.2, "Griewank-Rosenbrock": 0.2, "Weierstrass": 0.2, _F6: 0.2},
    20: {"HGBat": 0.1, "Katsuura": 0.1, "Ackley": 0.2, "Rastrigin": 0.2, "Schwefel": 0.2, "Schaffer F7": 0.2},
}
# Each component's σ, and its λ. A number stands for that hybrid function.
_COMPOSITION: dict[int, tuple[tuple[int, ...], dict[str | int, float]]] = {
    21: ((10, 20, 30), {"Rosenbrock": 1, "Elliptic": 1e-6, "Rastrigin": 1}),
    22: ((10, 20, 30), {"Rastrigin": 1, "Griewank": 10, "Schwefel": 1}),
    23: ((10, 20, 30, 40), {"Rosenbrock": 1, "Ackley": 10, "Schwefel": 1, "Rastrigin": 1}),
    24: ((10, 20, 30, 40), {"Ackley": 10, "Elliptic": 1e-6, "Griewank": 10, "Rastrigin": 1}),
    25: (
        (10, 20, 30, 40, 50),
        {"Rastrigin": 10, "HappyCat": 1, "Ackley": 10, "Discus": 1e-6, "Rosenbrock": 1},
    ),
    26: ((10, 20, 20, 30, 40), {_F6: 5e-4, "Schwefel": 1, "Griewank": 10, "Rosenbrock": 1, "Rastrigin": 10}),
    27: (
        (10, 20, 30, 40, 50, 60),
        {"HGBat": 10, "Rastrigin": 10, "Schwefel": 2.5, "Bent cigar": 1e-26, "Elliptic": 1e-6, _F6: 5e-4},
    ),
    28: (
        (10, 20, 30, 40, 50, 60),
        {"Ackley": 10, "Griewank": 10, "Discus": 1e-6, "Rosenbrock": 1, "HappyCat": 1, _F6: 5e-4},
    ),
    29: ((10, 30, 50), {15: 1, 16: 1, 17: 1}),
    30: ((10, 30, 50), {15: 1, 18: 1, 19: 1}),
}
_SCHAFFER_NOTE = "The organisers' code gives Schaffer's F7 the first coordinates, not its own share."
_NOTES = {
    2: "Withdrawn by the organisers. Papers that leave it out may number F3-F30 as F2-F29.",
    6: "The organisers' code computes Schaffer's F7, unrotated; their report names the expanded F6.",
    8: "The rounding has no effect in the organisers' code, so this is Rastrigin's function on other data.",
    9: "The minimiser is o + M⁻¹(1, …, 1), not o.",
    14: _SCHAFFER_NOTE,
    20: _SCHAFFER_NOTE,
}


def scaled_part(name: str, rows: Vector) -> Part:
    """The basic function `name` of `rows` (x − o), with its range and conditioning put into the rows."""
    kind, scale = BASICS[name]
    index = np.arange(len(rows))
    weights = np.full(len(rows), scale)
    if name == "Bent cigar":
        weights[1:] = 1000.0
    elif name == "Discus":
        weights[0] = 1000.0
    elif name == "Elliptic":
        # Rounded, so that the last bit of the C library's pow decides nothing.
        weights = np.array([float(f"{10 ** (3 * i / index[-1]):.13e}") for i in index])
    return kind, weights[:, None] * rows


def _lunacek(rows: Vector, shift: Vector, rotation: Vector | None = None) -> list[Part]:
    """Two funnels of the coordinates, mirrored where o is negative, and ripples of their rotation."""
    mirror = np.where(shift[: len(rows)] < 0, -1.0, 1.0)
    kind, funnels = scaled_part("Lunacek bi-Rastrigin", mirror[:, None] * rows)
    return [(kind, funnels), (kinds.RIPPLES, funnels if rotation is None else rotation * funnels.diagonal())]


def _simple_parts(name: str, shift: Vector, rotation: Vector) -> list[Part]:
    if name == "Lunacek bi-Rastrigin":
        return _lunacek(np.eye(shift.size), shift, rotation)
    return [scaled_part(name, np.eye(shift.size) if name == "Schaffer F7" else rotation)]


def _hybrid_parts(shares: dict[str, float], shift: Vector, shuffled: Vector) -> list[Part]:
    cuts = np.cumsum([math.ceil(share * shift.size) for share in shares.values()])[:-1]
    parts = []
    for name, rows in zip(shares, np.split(shuffled, cuts), strict=True):
        if name == "Lunacek bi-Rastrigin":
            parts += _lunacek(rows, shift)
        else:
            parts.append(scaled_part(name, shuffled[: len(rows)] if name == "Schaffer F7" else rows))
    return parts


def _data(number: int, dim: int) -> Vector:
    shifts, rotations = cec_data.shifts(2017, number, dim), cec_data.rotations(2017, number, dim)
    sigmas, members = _COMPOSITION.get(number, ((1,), {_SIMPLE.get(number, number): 1.0}))
    components = []
    for k, (member, factor) in enumerate(members.items()):
        if isinstance(member, str):
            parts = _simple_parts(member, shifts[k], rotations[k])
        else:
            order = cec_data.permutations(2017, number, dim)[k].astype(int)
            parts = _hybrid_parts(_HYBRID[member], shifts[k], rotations[k][order])
        components.append(Component(shifts[k], parts, sigmas[k], factor))
    return pack(100.0 * number, components)


def _minimiser(number: int, dim: int) -> Vector:
    shift = cec_data.shifts(2017, number, dim)[0]
    if _SIMPLE.get(number) == "Levy":
        return shift + np.linalg.solve(cec_data.rotations(2017, number, dim)[0], np.ones(dim))
    return shift


def _name_and_formula(number: int) -> tuple[str, str]:
    if number in _SIMPLE:
        return _SIMPLE[number], f"{_SIMPLE[number]} of M(x − o)"
    if number in _HYBRID:
        shares = " + ".join(f"{name} ({share:.0%})" for name, share in _HYBRID[number].items())
        return f"Hybrid {number - 10}", f"{shares} of the shuffled M(x − o)"
    members = (m if isinstance(m, str) else f"Hybrid {m - 10}" for m in _COMPOSITION[number][1])
    return f"Composition {number - 20}", f"Blend of {', '.join(members)}, each with its own M and o"


def _definition(number: int) -> Definition:
    name, formula = _name_and_formula(number)
    return Definition(
        name,
        f"{formula}, + {100 * number}",
        "cec:blend",
        within(100),
        100.0 * number,
        partial(_minimiser, number),
        dims=(10, 30, 50, 100),
        constants=partial(_data, number),
        allowance=1e-8,  # the organisers' own threshold; Schwefel's part cancels 419 D
        multimodal=number > 3,
        needs_cec_data=True,
        note=_NOTES.get(number, ""),
        aliases=(f"Shifted and rotated {name}",) if number in _SIMPLE else (),
        **resting_values(name, 100.0 * number),
    )


FUNCTIONS = {f"F{number}": _definition(number) for number in range(1, 31)}
SUITE = Suite(
    "cec2017",
    "CEC-2017",
    FUNCTIONS,
    cec_year=2017,
    biased=True,
    zero_below=1e-8,
    renumberings={"consecutive": tuple(label for label in FUNCTIONS if label != "F2")},
)
