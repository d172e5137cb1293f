"""CEC-2017 (Awad, Ali, Liang, Qu and Suganthan, 2016), F1-F30 in the numbering of the organisers' code.

Where their code and their report differ, this follows the code, which is what papers run.
"""

from typing import Any

import numpy as np

from optaudit.problems.cec_recipes import (
    F6,
    ZERO_BELOW,
    CecFiles,
    Composition,
    Hybrid,
    Recipe,
    Simple,
    cec_function,
)
from optaudit.problems.definition import Definition
from optaudit.problems.problem import Vector
from optaudit.problems.suite import Suite
from optaudit.problems.suites.classical import resting_values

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
    16: {F6: 0.2, "HGBat": 0.2, "Rosenbrock": 0.3, "Schwefel": 0.3},
    17: {"Katsuura": 0.1, "Ackley": 0.2, "Griewank-Rosenbrock": 0.2, "Schwefel": 0.2, "Rastrigin": 0.3},
    18: {"Elliptic": 0.2, "Ackley": 0.2, "Rastrigin": 0.2, "HGBat": 0.2, "Discus": 0.2},
    19: {"Bent cigar": 0.2, "Rastrigin": 0.2, "Griewank-Rosenbrock": 0.2, "Weierstrass": 0.2, F6: 0.2},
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
    26: ((10, 20, 20, 30, 40), {F6: 5e-4, "Schwefel": 1, "Griewank": 10, "Rosenbrock": 1, "Rastrigin": 10}),
    27: (
        (10, 20, 30, 40, 50, 60),
        {"HGBat": 10, "Rastrigin": 10, "Schwefel": 2.5, "Bent cigar": 1e-26, "Elliptic": 1e-6, F6: 5e-4},
    ),
    28: (
        (10, 20, 30, 40, 50, 60),
        {"Ackley": 10, "Griewank": 10, "Discus": 1e-6, "Rosenbrock": 1, "HappyCat": 1, F6: 5e-4},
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


def _hybrid(number: int) -> Hybrid:
    return Hybrid(f"Hybrid {number - 10}", _HYBRID[number])


def recipe(number: int) -> Recipe:
    if number in _SIMPLE:
        return Simple(_SIMPLE[number], rotated=number != 6)
    if number in _HYBRID:
        return _hybrid(number)
    sigmas, factors = _COMPOSITION[number]
    members = tuple(
        (key if isinstance(key, str) else _hybrid(key), factor) for key, factor in factors.items()
    )
    return Composition(f"Composition {number - 20}", sigmas, members)


def _levy_minimiser(dim: int) -> Vector:
    source = CecFiles(2017, 9, dim)
    return source.shift + np.linalg.solve(source.rotation, np.ones(dim))


def _definition(number: int) -> Definition:
    changes: dict[str, Any] = {"multimodal": number > 3, "note": _NOTES.get(number, "")}
    changes |= resting_values(recipe(number).name, 100.0 * number)
    if number == 9:
        changes["minimiser"] = _levy_minimiser
        changes["library_fault"] = (
            "The Python library opfunu calls Schwefel's function F9, and its version 1.0.1 can give values "
            "below that function's minimum"
        )
    return cec_function(recipe(number), 2017, number, 100.0 * number, (10, 30, 50, 100), **changes)


FUNCTIONS = {f"F{number}": _definition(number) for number in range(1, 31)}
SUITE = Suite(
    "cec2017",
    "CEC-2017",
    FUNCTIONS,
    cec_year=2017,
    biased=True,
    zero_below=ZERO_BELOW,
    renumberings={"consecutive": tuple(label for label in FUNCTIONS if label != "F2")},
)
