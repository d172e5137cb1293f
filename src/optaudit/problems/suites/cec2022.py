"""CEC-2022 (Kumar, Price, Mohamed, Hadi and Suganthan, 2021), F1-F12, as the organisers coded it."""

from dataclasses import replace
from typing import Any

from optaudit.problems import cec_layout as kinds
from optaudit.problems.cec_recipes import F6, ZERO_BELOW, Composition, Hybrid, Recipe, Simple, cec_function
from optaudit.problems.definition import Definition
from optaudit.problems.suite import Suite
from optaudit.problems.suites import cec2014

_RING = "Griewank-Rosenbrock"
_RECIPES: dict[int, Recipe] = {  # by bias
    300: Simple("Zakharov"),
    400: Simple("Rosenbrock"),
    600: Simple("Schaffer F7", rotated=False),
    800: Simple("Non-continuous Rastrigin"),
    900: Simple("Levy", kind=kinds.CENTRED_LEVY),
    1800: Hybrid("Hybrid 1", {"Bent cigar": 0.4, "HGBat": 0.4, "Rastrigin": 0.2}),
    2000: Hybrid(
        "Hybrid 2",
        {"HGBat": 0.1, "Katsuura": 0.2, "Ackley": 0.2, "Rastrigin": 0.2, "Schwefel": 0.1, "Schaffer F7": 0.2},
    ),
    2200: Hybrid("Hybrid 3", {"Katsuura": 0.3, "HappyCat": 0.2, _RING: 0.2, "Schwefel": 0.1, "Ackley": 0.2}),
    2300: replace(cec2014.COMPOSITIONS[0], biases=(0, 200, 300, 100, 400)),
    2400: replace(cec2014.COMPOSITIONS[1], sigmas=(20, 10, 10), biases=(0, 200, 100)),
    2600: Composition(
        "Composition 3",
        (20, 20, 30, 30, 20),
        ((F6, 5e-4), ("Schwefel", 1), ("Griewank", 10), ("Rosenbrock", 1), ("Rastrigin", 10)),
        (0, 200, 300, 400, 200),
    ),
    2700: Composition(
        "Composition 4",
        (10, 20, 30, 40, 50, 60),
        (
            ("HGBat", 10),
            ("Rastrigin", 10),
            ("Schwefel", 2.5),
            ("Bent cigar", 1e-26),
            ("Elliptic", 1e-6),
            (F6, 5e-4),
        ),
        (0, 300, 500, 100, 400, 200),
    ),
}
_CHANGES: dict[int, dict[str, Any]] = {
    2: {"local_minima": (403.9866, 408.9161, 444.8955, 449.0845)},
    3: {
        "note": "The organisers' code computes Schaffer's F7, unrotated; their report names the expanded F6.",
        "aliases": (F6, "Shifted and rotated expanded Schaffer F6"),
    },
    4: {"note": "The rounding has no effect in the organisers' code, so this is Rastrigin's function."},
    7: {"note": "The organisers' code gives Schaffer's F7 the first coordinates, not its own share."},
    9: {"local_minima": (2529.284, 2480.781)},  # the wide valley at D = 10 and 20
}


def _definition(number: int, bias: int, recipe: Recipe) -> Definition:
    dims = (10, 20) if isinstance(recipe, Hybrid) else (10, 20, 2)
    return cec_function(recipe, 2022, number, bias, dims, **_CHANGES.get(number, {}))


FUNCTIONS = {
    f"F{number}": _definition(number, bias, recipe)
    for number, (bias, recipe) in enumerate(_RECIPES.items(), start=1)
}
SUITE = Suite("cec2022", "CEC-2022", FUNCTIONS, cec_year=2022, biased=True, zero_below=ZERO_BELOW)
