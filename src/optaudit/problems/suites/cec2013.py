"""The minima of CEC-2013 (Liang, Qu, Suganthan and Hernández-Díaz, 2013), for checks alone."""

from optaudit.problems.cec_recipes import F6, SCHWEFEL_FAULT, ZERO_BELOW
from optaudit.problems.definition import Definition, within
from optaudit.problems.suite import Suite

_NAMES = (
    *("Sphere", "Rotated elliptic", "Rotated bent cigar", "Rotated discus", "Different powers"),
    *("Rotated Rosenbrock", "Rotated Schaffer F7", "Rotated Ackley", "Rotated Weierstrass"),
    *("Rotated Griewank", "Rastrigin", "Rotated Rastrigin", "Non-continuous rotated Rastrigin"),
    *("Schwefel", "Rotated Schwefel", "Rotated Katsuura", "Lunacek bi-Rastrigin"),
    *("Rotated Lunacek bi-Rastrigin", "Griewank-Rosenbrock", F6),
    *(f"Composition {number}" for number in range(1, 9)),
)
_WITH_SCHWEFEL = (14, 15, 22, 23, 24, 25, 26, 27, 28)


def _definition(number: int, name: str) -> Definition:
    bias = 100.0 * (number - 15 if number < 15 else number - 14)  # none is 0
    return Definition(
        name,
        "",
        "",
        within(100),
        bias,
        dims=(10, 2, 5, *range(20, 101, 10)),
        allowance=ZERO_BELOW,
        multimodal=number > 5,
        plateau=(bias + 20, bias + 21.4) if number == 8 else None,
        library_fault=SCHWEFEL_FAULT if number in _WITH_SCHWEFEL else "",
    )


FUNCTIONS = {f"F{number}": _definition(number, name) for number, name in enumerate(_NAMES, start=1)}
SUITE = Suite("cec2013", "CEC-2013", FUNCTIONS, cec_year=2013, biased=True, zero_below=ZERO_BELOW)
