"""CEC-2014 (Liang, Qu and Suganthan, 2013), F1-F30, as the organisers coded it."""

from optaudit.problems.cec_recipes import F6, ZERO_BELOW, Composition, Hybrid, Recipe, Simple, cec_function
from optaudit.problems.definition import Definition
from optaudit.problems.suite import Suite
from optaudit.problems.suites.classical import resting_values

_DIMS = (10, 20, 30, 50, 100)
_RING = "Griewank-Rosenbrock"
_AT_ORIGIN = 200.0  # every composition has its third component there

_SIMPLE = (
    *map(Simple, ("Elliptic", "Bent cigar", "Discus", "Rosenbrock", "Ackley", "Weierstrass", "Griewank")),
    *(Simple(name, rotated) for name in ("Rastrigin", "Schwefel") for rotated in (False, True)),
    *map(Simple, ("Katsuura", "HappyCat", "HGBat", _RING, F6)),
)
HYBRIDS = (
    Hybrid("Hybrid 1", {"Schwefel": 0.3, "Rastrigin": 0.3, "Elliptic": 0.4}),
    Hybrid("Hybrid 2", {"Bent cigar": 0.3, "HGBat": 0.3, "Rastrigin": 0.4}),
    Hybrid("Hybrid 3", {"Griewank": 0.2, "Weierstrass": 0.2, "Rosenbrock": 0.3, F6: 0.3}),
    Hybrid("Hybrid 4", {"HGBat": 0.2, "Discus": 0.2, _RING: 0.3, "Rastrigin": 0.3}),
    Hybrid("Hybrid 5", {F6: 0.1, "HGBat": 0.2, "Rosenbrock": 0.2, "Schwefel": 0.2, "Elliptic": 0.3}),
    Hybrid("Hybrid 6", {"Katsuura": 0.1, "HappyCat": 0.2, _RING: 0.2, "Schwefel": 0.2, "Ackley": 0.3}),
)
COMPOSITIONS = (
    Composition(
        "Composition 1",
        (10, 20, 30, 40, 50),
        (
            ("Rosenbrock", 1),
            ("Elliptic", 1e-6),
            ("Bent cigar", 1e-26),
            ("Discus", 1e-6),
            (Simple("Elliptic", rotated=False), 1e-6),
        ),
    ),
    Composition(
        "Composition 2",
        (20, 20, 20),
        ((Simple("Schwefel", rotated=False), 1), ("Rastrigin", 1), ("HGBat", 1)),
    ),
    Composition("Composition 3", (10, 30, 50), (("Schwefel", 0.25), ("Rastrigin", 1), ("Elliptic", 1e-7))),
    Composition(
        "Composition 4",
        (10, 10, 10, 10, 10),
        (("Schwefel", 0.25), ("HappyCat", 1), ("Elliptic", 1e-7), ("Weierstrass", 2.5), ("Griewank", 10)),
    ),
    Composition(
        "Composition 5",
        (10, 10, 10, 20, 20),
        (("HGBat", 10), ("Rastrigin", 10), ("Schwefel", 2.5), ("Weierstrass", 25), ("Elliptic", 1e-6)),
    ),
    Composition(
        "Composition 6",
        (10, 20, 30, 40, 50),
        ((_RING, 2.5), ("HappyCat", 10), ("Schwefel", 2.5), (F6, 5e-4), ("Elliptic", 1e-6)),
    ),
    Composition("Composition 7", (10, 30, 50), tuple((hybrid, 1) for hybrid in HYBRIDS[:3])),
    Composition("Composition 8", (10, 30, 50), tuple((hybrid, 1) for hybrid in HYBRIDS[3:])),
)
# The error of F23 in the wide valley where most optimizers end, at D = 10, 20, 30, 50 and 100.
_F23_VALLEYS = (329.457, 330.057, 315.244, 344.005, 348.235)


def _definition(number: int, recipe: Recipe) -> Definition:
    bias = 100.0 * number
    dims = _DIMS if 17 <= number <= 22 or number > 28 else (*_DIMS, 2)
    if isinstance(recipe, Composition):
        errors = (_AT_ORIGIN, *(_F23_VALLEYS if number == 23 else ()))
        note = f"The origin gives exactly {bias + _AT_ORIGIN:g}, so ties there can be honest."
        return cec_function(
            recipe, 2014, number, bias, dims, local_minima=tuple(bias + error for error in errors), note=note
        )
    return cec_function(recipe, 2014, number, bias, dims, **resting_values(recipe.name, bias))


_RECIPES: tuple[Recipe, ...] = (*_SIMPLE, *HYBRIDS, *COMPOSITIONS)
FUNCTIONS = {f"F{number}": _definition(number, recipe) for number, recipe in enumerate(_RECIPES, start=1)}
SUITE = Suite("cec2014", "CEC-2014", FUNCTIONS, cec_year=2014, biased=True, zero_below=ZERO_BELOW)
