"""The LBO paper's functions of fixed dimension, f1-f9 and f25-f51."""

import math
from dataclasses import replace
from typing import Any

from numpy.typing import ArrayLike

from optaudit.problems.definition import EVERYWHERE, Definition, within
from optaudit.problems.suites.classical import FUNCTIONS as CLASSICAL

_R = "r = √(x² + y²)"
_G = f"G = (|sin x sin y exp|100 − r/π|| + 1)^0.1, {_R}"
_H = f"H = exp|1 − r/π|, {_R}"
_CROSS = (1.3494066171539107, 1.3494066171539107)
_CROSS_HOLDS_ON = within(400)  # beyond r = 200π the exponential grows again
_TABLE = (9.646167670410366, 9.646167670410366)
_SUBNORMAL = 1e-320  # squares underflow to 0 a little before a negative product does
_HARTMANN_6 = CLASSICAL["F20"].forms()


def _plane(
    name: str,
    formula: str,
    kernel: str,
    limit: float | tuple[ArrayLike, ArrayLike],
    minimum: float = 0.0,
    minimiser: tuple[float, float] = (0, 0),
    **others: Any,
) -> Definition:
    box = limit if isinstance(limit, tuple) else within(limit)
    return Definition(name, formula, f"lbo_fixed:{kernel}", box, minimum, minimiser, dims=(2,), **others)


def borrowed(label: str, **changes: Any) -> Definition:
    """A classical function, without its variants."""
    return replace(CLASSICAL[label], **{"variants": {}, **changes})


# One function to a line or two reads better here than one argument to a line.
# fmt: off
UNIMODAL = {
    "f1": _plane("Beale", "(1.5 − x + xy)² + (2.25 − x + xy²)² + (2.625 − x + xy³)²", "beale", 4.5,
                 0, (3, 0.5)),
    "f2": _plane("Booth", "(x + 2y − 7)² + (2x + y − 5)²", "booth", 10, 0, (1, 3)),
    "f3": _plane("Brent", "(x + 10)² + (y + 10)² + exp(−x² − y²)", "brent", 10,
                 1.3838965267367376e-87, (-10, -10), note="The minimum is exp(−200), at a corner."),
    "f4": _plane("Matyas", "0.26(x² + y²) − 0.48xy", "matyas", 10, allowance=_SUBNORMAL),
    "f5": _plane("Schaffer N.4", "0.5 + (cos²(sin|x² − y²|) − 0.5)/(1 + 0.001(x² + y²))²", "schaffer_4", 100,
                 0.29257863203598056, (0, 1.2531318314637332)),
    "f6": _plane("Wayburn-Seader 3", "2x³/3 − 8x² + 33x − xy + 5 + ((x − 4)² + (y − 5)² − 4)²",
                 "wayburn_seader_3", 500, 19.105879794568025, (5.14689674955931, 6.839589743760508)),
    "f7": _plane("Leon", "100(y − x³)² + (1 − x)²", "cube", 1.2, 0, (1, 1),
                 note="Some catalogues have x² for x³, with the same minimum."),
    "f8": _plane("Cube", "0", "zero", 10, 0, (1, 1), description="identically 0",
                 note="The suite's code sums over nothing when given a row vector, so it is 0 everywhere.",
                 variants={"textbook": {"description": "the Cube function itself", "note": "",
                                        "formula": "100(y − x³)² + (1 − x)²", "kernel": "lbo_fixed:cube"}}),
    "f9": _plane("Zettl", "(x² + y² − 2x)² + x/4", "zettl", (-5, 10),
                 -0.003791237220468898, (-0.029895985050660382, 0), aliases=("Zettle",)),
}

MULTIMODAL = {
    "f25": _plane("Egg crate", "x² + y² + 25(sin² x + sin² y)", "egg_crate", 5),
    "f26": _plane("Ackley N.3", f"−200 exp(−0.02r) + 5 exp(cos 3x + sin 3y), {_R}", "ackley_3", 32,
                  -195.62902826227935, (0.6825771831515794, -0.36070186306103735)),
    "f27": _plane("Adjiman", "cos x sin y − x/(y² + 1)", "adjiman", (-1, 2),
                  -2.021806783359787, (2, 0.1057834694517169), holds_on=None,
                  note="The textbook has y in [−1, 1], with the same minimum."),
    "f28": _plane("Bird", "sin x exp((1 − cos y)²) + cos y exp((1 − sin x)²) + (x − y)²", "bird", 2 * math.pi,
                  -106.76453674926468, (-1.5821421769300335, -3.1302468034546562)),
    "f29": borrowed("F16", aliases=(*CLASSICAL["F16"].aliases, "Camel 6 hump")),
    "f30": borrowed("F17", box=within(5),
                    note="The textbook's box is [−5, 10] × [0, 15]. This one keeps one of its three minima."),
    "f31": borrowed("F18"),
    "f32": borrowed("F19"),
    "f33": replace(_HARTMANN_6["p_0.1415"], variants={"textbook": {
        name: getattr(_HARTMANN_6["standard"], name)
        for name in ("description", "constants", "minimum", "minimiser", "note")}}),
    "f34": _plane("Cross-in-tray", f"−0.0001 G, {_G}", "cross_in_tray", 10, -2.062611870822737, _CROSS,
                  holds_on=_CROSS_HOLDS_ON),
    "f35": _plane("Bartels Conn", "|x² + y² + xy| + |sin x| + |cos y|", "bartels_conn", 500, 1),
    "f36": _plane("Bukin 6", "100 √|y − 0.01x²| + 0.01|x + 10|", "bukin_6", ((-15, -3), (-5, -3)),
                  180.32756377319947, (-5, -3), holds_on=None, description="with y fixed at −3",
                  note="The suite sets both bounds of y to −3. The textbook has y in [−3, 3] and minimum 0.",
                  variants={"textbook": {"description": "with y in [−3, 3]", "box": ((-15, -3), (-5, 3)),
                                         "minimum": 0.0, "minimiser": (-10, 1), "holds_on": EVERYWHERE,
                                         "note": ""}}),
    "f37": _plane("Carrom table", f"−(H cos x cos y)²/30, {_H}", "carrom_table", 10,
                  -24.15681554739119, _TABLE, holds_on=None),
    "f38": _plane("Chichinadze", "x² − 12x + 11 + 10 cos(πx/2) + 8 sin(5πx/2) − exp(−(y − 0.5)²/2)/√5",
                  "chichinadze", 30, -42.94438701899097, (6.18986658698431, 0.5), constants=2.5 * math.pi,
                  description="with sin(5πx/2)",
                  note="The often printed minimum of −43.3159 belongs to the form with sin 5πx.",
                  variants={"textbook": {
                      "description": "with sin 5πx", "constants": 5 * math.pi, "note": "",
                      "formula": "x² − 12x + 11 + 10 cos(πx/2) + 8 sin 5πx − exp(−(y − 0.5)²/2)/√5",
                      "minimum": -43.31586207214262, "minimiser": (5.901328532544065, 0.5)}}),
    "f39": _plane("Cross", f"1/G, {_G}", "cross", 10, 4.8482218789961626e-05, _CROSS,
                  holds_on=_CROSS_HOLDS_ON, note="The often printed minimum of 0 cannot be reached."),
    "f40": _plane("Cross-leg table", f"−1/G, {_G}", "cross_leg_table", 10, -1),
    "f41": _plane("Crowned cross", f"0.0001 G, {_G}", "crowned_cross", 10, 0.0001),
    "f42": _plane("Easom", "−cos x cos y exp(−(x − π)² − (y − π)²)", "easom", 100, -1, (math.pi, math.pi)),
    "f43": _plane("Giunta", "0.6 + Σ [sin aᵢ + sin² aᵢ + sin(4aᵢ)/50], aᵢ = 16xᵢ/15 − 1", "giunta", 1,
                  0.06447042053690565, (0.4673200253979606, 0.4673200253979606),
                  note="The often printed minimum of 0.060447 cannot be reached."),
    "f44": Definition("Helical valley", "100[(x₃ − 10θ)² + (√(x₁² + x₂²) − 1)²] + x₃², θ = atan2(x₂, x₁)/2π",
                      "lbo_fixed:helical_valley", within(10), 0, (1, 0, 0), dims=(3,),
                      note="The textbook's θ is greater by 1 where x₁ and x₂ are both negative."),
    "f45": _plane("Himmelblau", "(x² + y − 11)² + (x + y² − 7)²", "himmelblau", 5, 0, (3, 2)),
    "f46": _plane("Holder table", f"−|H sin x cos y|, {_H}", "holder_table", 10, -19.208502567886732,
                  (8.055023475736563, 9.664590019241272), holds_on=None, aliases=("Holder",)),
    "f47": _plane("Pen holder", f"−exp(−1/|H cos x cos y|), {_H}", "pen_holder", 11,
                  -0.9635348327265058, _TABLE, holds_on=None),
    "f48": _plane("Test-tube holder", "−4|sin x cos y exp|cos((x² + y²)/200)||", "test_tube_holder", 10,
                  -10.872300105622745, (1.5706026141658023, 0), holds_on=within(17)),
    "f49": _plane("Shubert", "S(x) S(y), S(t) = Σ k cos((k + 1)t + k), k = 1…5", "shubert", 10,
                  -186.73090883102384, (-7.0835064076515595, -7.708313735499347)),
    "f50": borrowed("F23", aliases=("Shekel",)),
    "f51": _plane("Three-hump camel", "2x² − 1.05x⁴ + x⁶/6 + xy + y²", "three_hump_camel", 5,
                  allowance=_SUBNORMAL),
}
# fmt: on
