"""The unofficial MATLAB port of CEC-2019 in the FDO repository (Abdullah), which many papers run."""

from dataclasses import replace
from typing import Any

import numpy as np

from optaudit.problems import cec_data
from optaudit.problems import cec_layout as kinds
from optaudit.problems.cec_layout import Component, pack
from optaudit.problems.definition import Definition
from optaudit.problems.problem import Vector
from optaudit.problems.suites.cec2019 import official
from optaudit.problems.suites.classical import resting_values

_UNSCALED = "The port rotates by Mᵀ and does not scale."


def _port(number: int, **changes: Any) -> Definition:
    return replace(official.FUNCTIONS[f"F{number}"], description="the MATLAB port", **changes)


def _rotated(number: int, kind: int, bias: float, formula: str, note: str = "", **changes: Any) -> Definition:
    def data(dim: int) -> Vector:
        rows = cec_data.rotations(2019, number, dim)[0].T
        return pack(bias, [Component(cec_data.shifts(2019, number, dim)[0], [(kind, rows)])])

    changes.setdefault("minimum", bias)
    changes |= resting_values(official.FUNCTIONS[f"F{number}"].name, bias)
    note = f"{_UNSCALED} {note}".strip()
    return _port(number, formula=f"{formula}, z = Mᵀ(x − o)", constants=data, note=note, **changes)


def _happy_cat_minimiser(dim: int) -> Vector:
    rows = cec_data.rotations(2019, 9, dim)[0].T
    return cec_data.shifts(2019, 9, dim)[0] + np.linalg.solve(rows, np.full(dim, -np.sqrt(10)))


FUNCTIONS = {
    "F1": _port(
        1,
        formula="Σ min(P(±1.2) − d, 0)² + Σ (Wₖ − d sign(Wₖ − d))², k = 0…288, d = 72.661, "
        "Wₖ = P(−1) + … + P(k/144 − 1), P(t) = Σ xᵢt⁹⁻ⁱ",
        kernel="cec_unrotated:ported_chebyshev",
        minimum=31395.70174116854,
        minimiser=(
            *(50.07413150352009, 27.0742917710956, -99.34582938656912, -29.828095210967817),
            *(57.22004800732721, 8.461610679184703, -9.770465626522176, -0.5095891489457934),
            0.23777239354870291,
        ),
        lower_bound=0.0,
        holds_on=None,
        note="The port never resets its running sum, and compares it with d, not 1. "
        "The minimum is the best found, not proven.",
    ),
    "F2": _port(
        2,
        formula="Σ |(xᵢ + 4(k − 1))/(i + k − 1) − δᵢₖ|, i, k = 1…4",
        kernel="cec_unrotated:ported_hilbert",
        minimum=607 / 35,
        minimiser=(-4, -1, -3, -4, *[0] * 12),
        note="The port adds an index to the value that it should select, so x₅ to x₁₆ are unused.",
    ),
    "F3": _port(
        3,
        formula="12.7120622568 + Σ (Cₚ⁻² − 2/Cₚ) over the pairs i < j of six atoms, "
        "Cₚ the running sum of ((a − 4)² + (a − 2)² + a²)³, a = x₃ᵢ₋₁ − x₃ⱼ₋₁",
        kernel="cec_unrotated:ported_lennard_jones",
        minimum=12.70240421795632,
        minimiser=np.kron(
            (2.32428310407991, 0.41074511654031, 0.22142089243909, 0.15316025422528, 0.08590307571495, 0),
            (0, 1, 0),
        ),
        lower_bound=12.6991,  # since Cₚ ≥ 512 p
        holds_on=None,
        note="The port uses six of the 18 variables and never resets its running sum. "
        "The minimum is the best found, not proven.",
    ),
    "F4": _rotated(
        4, kinds.RASTRIGIN, 0.0, "Σ [zᵢ² − 10 cos 2πzᵢ + 10]", "It does not add 1.", allowance=0.0
    ),
    "F5": _rotated(5, kinds.GRIEWANK, 1.0, "2 + Σ zᵢ²/4000 − Π cos(zᵢ/√i)"),
    "F6": _rotated(6, kinds.WEIERSTRASS, 1.0, "1 + Σ Σ 0.5ᵏ[cos 2π3ᵏ(zᵢ + 0.5) − cos π3ᵏ], k = 0…20"),
    "F7": _rotated(
        7,
        kinds.PORTED_SCHWEFEL,
        0.0,
        "4189.829 − Σ g(zᵢ + 420.9687462275036), g(w) = w sin(|w|/2) for |w| ≤ 500",
        "It halves where it should take a square root, and does not add 1. "
        "The minimum is the best found, not proven.",
        minimum=-616.8494463290333,
        minimiser=(
            *(-91.69809535477556, 23.522002124367827, 60.14972730610177, -83.61740466742866),
            *(-41.452673122636334, 97.54196117169919, -99.52759567569646, -10.505790643561612),
            *(-52.65374390285556, 92.72815511232353),
        ),
        lower_bound=-742.52,  # every w is positive in the box, and there g stays under 493.2345
        holds_on=None,
    ),
    "F8": _rotated(
        8,
        kinds.PORTED_SCHAFFER_F6,
        1.0,
        "1 + Σ [0.5 + sin² √s − 0.5/(1 + 0.001s)²], s = zᵢ² + zⱼ² for (i, j) = (1, 2), …, (9, 10), (9, 1)",
        "It divides only the 0.5, and closes the ring with the wrong pair.",
    ),
    "F9": _rotated(
        9,
        kinds.PORTED_HAPPY_CAT,
        0.0,
        "|‖z‖² − 100|/4 + (0.5‖z‖² + Σ zᵢ)/10 + 0.5",
        "It takes a quarter for the fourth root, 100 for 10, and does not add 1.",
        minimum=2.337722339831621,  # 5.5 − √10
        minimiser=_happy_cat_minimiser,
    ),
    "F10": _rotated(
        10,
        kinds.ACKLEY,
        0.0,
        "20 + e − 20 exp(−0.2 √(‖z‖²/10)) − exp(Σ cos(2πzᵢ)/10)",
        "It does not add 1.",
        allowance=2.0**-47,
        resolution=2.0**-51,
    ),
}
