"""CEC-2020, bound-constrained (Yue and others, 2019), F1-F10.

The standard form is the code that the competition's entrants ran. The organisers later revised F4 and F6.
"""

from dataclasses import replace
from typing import Any

from optaudit.problems.cec_recipes import ZERO_BELOW, Recipe, Simple, cec_function, recipe_fields
from optaudit.problems.definition import Definition
from optaudit.problems.suite import Suite
from optaudit.problems.suites import cec2014, cec2017

_DIMS = (10, 5, 15, 20, 30, 50, 100)
_RING = "Griewank-Rosenbrock"


def _function(recipe: Recipe, number: int, bias: float, **changes: Any) -> Definition:
    """`number` is that of the organisers' data files."""
    return cec_function(recipe, 2020, number, bias, changes.pop("dims", (*_DIMS, 2)), **changes)


def _revised(recipe: Recipe, number: int, bias: float, description: str) -> dict[str, dict[str, Any]]:
    return {"revised": {"description": description, "note": "", **recipe_fields(recipe, 2020, number, bias)}}


_HYBRID_2: Any = replace(cec2017.recipe(16), name="Hybrid 2")

FUNCTIONS = {
    "F1": _function(Simple("Bent cigar"), 1, 100),
    "F2": _function(Simple("Schwefel"), 2, 1100),
    "F3": _function(Simple("Lunacek bi-Rastrigin"), 3, 700),
    "F4": _function(
        Simple(_RING, rotated=False, shifted=False),
        7,
        1900,
        aliases=("Expanded Rosenbrock plus Griewangk", "Expanded Rosenbrock plus Griewank"),
        description="neither shifted nor rotated, as in the competition",
        note="The minimiser is the origin, so exactly 1900 in every run can be honest.",
        variants=_revised(Simple(_RING), 7, 1900, "shifted and rotated, as in the organisers' later code"),
    ),
    "F5": _function(
        replace(cec2014.HYBRIDS[0], first_takes_rest=True),
        4,
        1700,
        dims=_DIMS,
        note="The organisers later replaced the data for D = 5.",
    ),
    "F6": _function(
        _HYBRID_2,
        16,
        1600,
        dims=_DIMS,
        variants=_revised(
            replace(_HYBRID_2, first_takes_rest=True),
            16,
            1600,
            "with other shares at D = 5 and 15, as in the organisers' later code",
        ),
    ),
    "F7": _function(
        replace(cec2014.HYBRIDS[4], name="Hybrid 3", first_takes_rest=True),
        6,
        2100,
        dims=tuple(dim for dim in _DIMS if dim != 5),
        note="At D = 5 the organisers' code divides 0 by 0.",
    ),
    "F8": _function(replace(cec2017.recipe(22), name="Composition 1"), 22, 2200),
    "F9": _function(replace(cec2017.recipe(24), name="Composition 2"), 24, 2400),
    "F10": _function(replace(cec2017.recipe(25), name="Composition 3"), 25, 2500),
}
SUITE = Suite("cec2020", "CEC-2020", FUNCTIONS, cec_year=2020, biased=True, zero_below=ZERO_BELOW)
