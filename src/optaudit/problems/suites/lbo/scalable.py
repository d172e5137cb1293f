"""The LBO paper's functions of free dimension, f10-f24 and f52-f68."""

import math
from functools import cache
from typing import Any

import numpy as np

from optaudit.problems.definition import ROUNDING, Definition, within
from optaudit.problems.suites.classical import FUNCTIONS as CLASSICAL
from optaudit.problems.suites.classical import SCHWEFEL_MINIMISER, SCHWEFEL_MINIMUM
from optaudit.problems.suites.lbo.fixed import borrowed

_STEP = CLASSICAL["F6"].forms()
_STEP_FIELDS = ("description", "formula", "kernel", "minimiser", "integer_valued", "note")


def _own(name: str, formula: str, kernel: str, box: tuple[float, float], **others: Any) -> Definition:
    return Definition(name, formula, f"lbo_scalable:{kernel}", box, **others)


@cache
def _michalewicz_valley(i: int) -> tuple[float, float]:
    """The least value of the i-th term on [0, π], and its place.

    The deepest valley is one of those next to π/2, where sin x is greatest. Newton's method on the
    logarithm of the term finds each one's bottom.
    """
    valleys = []
    for k in range(max(i // 4 - 1, 0), min(i // 4 + 2, i)):
        x = math.pi * math.sqrt((k + 0.5) / i)
        for _ in range(8):
            angle, rate = i * x * x / math.pi, 2 * i * x / math.pi
            slope = 1 / math.tan(x) + 20 * rate / math.tan(angle)
            bend = 20 * rate / x / math.tan(angle) - 1 / math.sin(x) ** 2 - 20 * (rate / math.sin(angle)) ** 2
            x -= slope / bend
        valleys.append((-math.sin(x) * math.sin(i * x * x / math.pi) ** 20, x))
    return min(valleys)


# One function to a line or two reads better here than one argument to a line.
# fmt: off
UNIMODAL = {
    "f10": borrowed("F1"),
    "f11": _own("Powell sum", "Σ |xᵢ|ⁱ⁺¹", "powell_sum", within(1), scratch=2, aliases=("Power sum",),
                note="Also printed as Power sum, which is the name of another function."),
    "f12": _own("Schwefel 2.20", "Σ |xᵢ|", "schwefel_2_20", within(100)),
    "f13": borrowed("F4"),
    "f14": borrowed("F6", **{name: getattr(_STEP["no_floor"], name) for name in _STEP_FIELDS},
                    variants={"textbook": {name: getattr(_STEP["standard"], name) for name in _STEP_FIELDS}}),
    "f15": _own("Stepint", "25 + Σ ⌊xᵢ⌋", "stepint", within(5.12), minimum=lambda dim: 25 - 6 * dim,
                minimiser=-5.06, holds_on=(-6, math.inf), integer_valued=True, allowance=0.0),
    "f16": borrowed("F2", box=within(100), note="Often given on [−10, 10]."),
    "f17": _own("Schwefel 2.23", "Σ xᵢ¹⁰", "schwefel_2_23", within(10)),
    "f18": borrowed("F5"),
    "f19": _own("Brown", "Σ [(xᵢ²)^(xᵢ₊₁² + 1) + (xᵢ₊₁²)^(xᵢ² + 1)]", "brown", (-1, 4),
                least_dim=2, scratch=1),
    "f20": _own("Dixon-Price", "(x₁ − 1)² + Σ i(2xᵢ² − xᵢ₋₁)², i = 2…D", "dixon_price", within(10),
                minimiser=lambda dim: 2.0 ** (0.5 ** np.arange(dim) - 1), aliases=("Dixon and Price",),
                local_minima=(2 / 3,)),
    "f21": _own("Powell singular", "Σ [(a + 10b)² + 5(c − d)² + (b − 2c)⁴ + 10(a − d)⁴] over blocks of four",
                "powell_singular", (-4, 5), least_dim=4, aliases=("Power singular", "Powell"),
                note="Coordinates after the last whole block are unused."),
    "f22": _own("Xin-She Yang N.3", "exp(−Σ (xᵢ/15)¹⁰) − 2 exp(−Σ xᵢ²) Π cos² xᵢ", "xin_she_yang_3",
                within(20), minimum=-1, scratch=1,
                note="The minimum of −1 lies in a narrow well. At D = 30 the corners give 4.34e-232."),
    "f23": _own("Perm D, β", "Σₖ [Σⱼ (jᵏ + 0.5)((xⱼ/j)ᵏ − 1)]², j, k = 1…5", "perm", within(5),
                minimiser=(1, 2, 3, 4, 5), dims=(5,), scratch=2, aliases=("Perm", "Perm 0, D, Beta"),
                note="Also printed as Perm 0, D, β, which is the name of another function."),
    "f24": _own("Sum squares", "Σ i xᵢ²", "sum_squares", within(10), aliases=("Sum of squares",)),
}

MULTIMODAL = {
    "f52": _own("Schwefel 2.26", "418.9829 + (1/D) Σ xᵢ sin √|xᵢ|", "mean_schwefel", within(500),
                minimum=1.2727566293725214e-05, minimiser=-SCHWEFEL_MINIMISER, constants=(418.9829, 1),
                scratch=3, holds_on=(-666.29, 525.09), allowance=ROUNDING * 419, aliases=("Schwefel",),
                description="averaged, mirrored and raised by 418.9829",
                note="Averaged over D, mirrored and raised by 418.9829, so −418.983 cannot be reached.",
                variants={"textbook": {
                    "description": "averaged, with a minimum of −418.983", "note": "Averaged over D.",
                    "formula": "−(1/D) Σ xᵢ sin √|xᵢ|", "constants": (0, -1), "minimum": SCHWEFEL_MINIMUM,
                    "minimiser": SCHWEFEL_MINIMISER, "holds_on": CLASSICAL["F8"].holds_on}}),
    "f53": borrowed("F9"),
    "f54": _own("Periodic", "1 + Σ sin² xᵢ − 0.1 exp(−Σ xᵢ²)", "periodic", within(10), minimum=0.9,
                scratch=3),
    "f55": _own("Qing", "Σ (xᵢ² − i)²", "qing", within(500),
                minimiser=lambda dim: np.sqrt(np.arange(1, dim + 1))),
    "f56": _own("Alpine N.1", "Σ |xᵢ sin xᵢ + 0.1xᵢ|", "alpine_1", within(10), aliases=("Alpine",),
                scratch=3),
    "f57": _own("Xin-She Yang N.1", "Σ uᵢ|xᵢ|ⁱ, uᵢ = random[0, 1)", "xin_she_yang_1", within(5),
                scratch=2, noisy=True),
    "f58": borrowed("F10", formula="20 + e − 20 exp(−0.2 √(Σ xᵢ²/D)) − exp(Σ cos(2πxᵢ)/D)",
                    kernel="lbo_scalable:ackley",
                    note="In this order of terms the origin gives −8.88e-16; the next value is 2.66e-15."),
    "f59": _own("Trigonometric 2", "1 + Σ [8 sin²(7(xᵢ − 0.9)²) + 6 sin²(14(x₁ − 0.9)²) + (xᵢ − 0.9)²]",
                "trigonometric_2", within(500), minimum=1, minimiser=0.9, scratch=3,
                note="The minimum is 1, not 0. The middle term uses x₁ for every i."),
    "f60": _own("Salomon", "1 − cos 2π‖x‖ + 0.1‖x‖", "salomon", within(100),
                local_minima=(0.099873, 0.19987, 0.29987)),
    "f61": _own("Styblinski-Tang", "0.5 Σ (xᵢ⁴ − 16xᵢ² + 5xᵢ)", "styblinski_tang", within(5),
                minimum=lambda dim: -39.16616570377141 * dim, minimiser=-2.903534027771177),
    "f62": borrowed("F11", box=within(100), note="Often given on [−600, 600]."),
    "f63": _own("Xin-She Yang N.4", "(Σ sin² xᵢ − exp(−Σ xᵢ²)) exp(−Σ sin² √|xᵢ|)", "xin_she_yang_4",
                within(10), minimum=-1, scratch=3),
    "f64": _own("Xin-She Yang N.2", "Σ |xᵢ| exp(−Σ sin xᵢ²)", "xin_she_yang_2", within(2 * math.pi),
                scratch=3),
    "f65": borrowed("F13", aliases=("Gen. Penalized",)),
    "f66": borrowed("F12"),
    "f67": _own("Michalewicz", "−Σ sin xᵢ sin²⁰(i xᵢ²/π)", "michalewicz", (0, math.pi), holds_on=None,
                scratch=6,
                minimum=lambda dim: math.fsum(_michalewicz_valley(i + 1)[0] for i in range(dim)),
                minimiser=lambda dim: [_michalewicz_valley(i + 1)[1] for i in range(dim)]),
    "f68": borrowed("F7"),
}
# fmt: on
