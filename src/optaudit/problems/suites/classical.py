"""The 23 functions of Yao, Liu and Lin (1999), numbered as most optimizer papers number them.

docs/functions.md says how the minima were computed.
"""

import math
from typing import Any

import numpy as np

from optaudit.problems import constants
from optaudit.problems.definition import Definition, box_variant, within
from optaudit.problems.suite import Suite

SCHWEFEL_MINIMISER = 420.96874635998205
SCHWEFEL_MINIMUM = -418.9828872724337
_PENALTY = "u(x, a) = 100 max(|x| − a, 0)⁴"
_SHEKEL_WELLS = {
    5: (-5.1008, -5.0552, -2.6829, -2.6305),
    7: (-5.1288, -5.0877, -3.7243, -2.7659, -2.7519, -1.8376),
    10: (-5.1756, -5.1285, -3.8354, -2.8711, -2.8066, -2.4273, -2.4217, -1.8595, -1.6766),
}

Optimum = tuple[float, tuple[float, ...]]


def _shekel(
    terms: int, minimum: float, minimiser: tuple[float, ...], a7_5353: Optimum | None = None
) -> Definition:
    """`a7_5353` is the minimum and minimiser under the second table of constants in circulation."""
    variants = {}
    if a7_5353:
        variants["a7_5353"] = {
            "description": "with a₇ = (5, 3, 5, 3) for (5, 5, 3, 3)",
            "constants": constants.shekel(terms, seventh=(5, 3, 5, 3)),
            "minimum": a7_5353[0],
            "minimiser": a7_5353[1],
        }
    return Definition(
        f"Shekel {terms}",
        f"−Σ 1/(‖x − aᵢ‖² + cᵢ), i = 1…{terms}",
        "fixed:shekel",
        (0, 10),
        minimum,
        minimiser,
        dims=(4,),
        constants=constants.shekel(terms),
        multimodal=True,
        local_minima=_SHEKEL_WELLS[terms],
        variants=variants,
    )


FUNCTIONS = {
    "F1": Definition("Sphere", "Σ xᵢ²", "unimodal:sphere", within(100), aliases=("Sphere model", "De Jong")),
    "F2": Definition(
        "Schwefel 2.22",
        "Σ |xᵢ| + Π |xᵢ|",
        "unimodal:schwefel_2_22",
        within(10),
        variants={"box_100": box_variant(100)},
    ),
    "F3": Definition("Schwefel 1.2", "Σ (x₁ + … + xᵢ)²", "unimodal:schwefel_1_2", within(100)),
    "F4": Definition("Schwefel 2.21", "max |xᵢ|", "unimodal:schwefel_2_21", within(100)),
    "F5": Definition(
        "Rosenbrock",
        "Σ [100(xᵢ₊₁ − xᵢ²)² + (xᵢ − 1)²]",
        "unimodal:rosenbrock",
        within(30),
        minimiser=1,
        least_dim=2,
        local_minima=(3.9308, 3.9866),
    ),
    "F6": Definition(
        "Step",
        "Σ ⌊xᵢ + 0.5⌋²",
        "unimodal:step",
        within(100),
        integer_valued=True,
        description="with the floor",
        variants={
            "no_floor": {
                "description": "without the floor, as in much published code",
                "formula": "Σ (xᵢ + 0.5)²",
                "kernel": "unimodal:step_without_floor",
                "minimiser": -0.5,
                "integer_valued": False,
                "note": "Without the floor this is a sphere moved by 0.5.",
            }
        },
    ),
    "F7": Definition(
        "Quartic with noise",
        "Σ i xᵢ⁴ + random[0, 1)",
        "unimodal:noisy_quartic",
        within(1.28),
        noisy=True,
        adds_noise=True,
        aliases=("Quartic", "Quartic noise", "Noisy quartic", "Noise"),
    ),
    "F8": Definition(
        "Schwefel 2.26",
        "−Σ xᵢ sin √|xᵢ|",
        "multimodal:schwefel_2_26",
        within(500),
        lambda dim: dim * SCHWEFEL_MINIMUM,
        SCHWEFEL_MINIMISER,
        scratch=3,
        holds_on=(-525.09, 666.29),  # just beyond these lie deeper valleys
        multimodal=True,
        aliases=("Schwefel",),
    ),
    "F9": Definition(
        "Rastrigin",
        "Σ [xᵢ² − 10 cos 2πxᵢ + 10]",
        "multimodal:rastrigin",
        within(5.12),
        resolution=2.0**-49,  # the spacing of doubles at 10
        multimodal=True,
        local_minima=tuple(k * 0.99496 for k in range(1, 6)),
    ),
    "F10": Definition(
        "Ackley",
        "−20 exp(−0.2 √(Σ xᵢ²/D)) − exp(Σ cos(2πxᵢ)/D) + 20 + e",
        "multimodal:ackley",
        within(32),
        allowance=2.0**-47,  # two roundings at 20 + e
        resolution=2.0**-51,  # the spacing of doubles at e
        multimodal=True,
        plateau=(19.9, 20.0),
        aliases=("Ackley 1",),
    ),
    "F11": Definition(
        "Griewank",
        "Σ xᵢ²/4000 − Π cos(xᵢ/√i) + 1",
        "multimodal:griewank",
        within(600),
        constants=lambda dim: 1 / (2 * math.pi * np.sqrt(np.arange(1, dim + 1))),
        scratch=1,
        resolution=2.0**-53,  # the spacing of doubles just under 1
        multimodal=True,
        local_minima=(0.007396, 0.0098573),
        aliases=("Griewangk",),
    ),
    "F12": Definition(
        "Penalized 1",
        "(π/D){10 sin² πy₁ + Σ (yᵢ − 1)²[1 + 10 sin² πyᵢ₊₁] + (y_D − 1)²} + Σ u(xᵢ, 10), "
        f"yᵢ = 1 + (xᵢ + 1)/4, {_PENALTY}",
        "multimodal:penalized_1",
        within(50),
        minimiser=-1,
        scratch=4,
        multimodal=True,
        aliases=("Penalized", "Penalised 1", "Penalty 1"),
    ),
    "F13": Definition(
        "Penalized 2",
        "0.1{sin² 3πx₁ + Σ (xᵢ − 1)²[1 + sin² 3πxᵢ₊₁] + (x_D − 1)²[1 + sin² 2πx_D]} + Σ u(xᵢ, 5), "
        + _PENALTY,
        "multimodal:penalized_2",
        within(50),
        minimiser=1,
        constants=(0, 0, 0),  # scratch for the last term
        scratch=3,
        multimodal=True,
        local_minima=(0.010987,),
        aliases=("Penalised 2", "Penalty 2"),
        variants={
            "plus_one": {
                "description": "with sin²(3πxᵢ + 1) for sin² 3πxᵢ₊₁, summed over every i",
                "formula": "0.1{sin² 3πx₁ + Σ (xᵢ − 1)²[1 + sin²(3πxᵢ + 1)] + (x_D − 1)²[1 + sin² 2πx_D]} "
                f"+ Σ u(xᵢ, 5), {_PENALTY}",
                "kernel": "multimodal:penalized_2_plus_one",
                "note": "The 1 of the subscript i + 1 is added to the angle. The minimum is the same.",
            }
        },
    ),
    "F14": Definition(
        "Shekel's foxholes",
        "1/(1/500 + Σ 1/(j + (x₁ − a₁ⱼ)⁶ + (x₂ − a₂ⱼ)⁶)), j = 1…25",
        "fixed:foxholes",
        within(65.536),
        0.9980038377944502,
        (-31.97833483565697, -31.978334837300796),
        dims=(2,),
        multimodal=True,
        local_minima=tuple(1 / (1 / 500 + 1 / j) for j in range(2, 26)),
        aliases=("Foxholes", "Shekel foxhole", "De Jong 5"),
        variants={"box_65.53": box_variant(65.53), "box_65": box_variant(65)},
    ),
    "F15": Definition(
        "Kowalik",
        "Σ [aᵢ − x₁(bᵢ² + bᵢx₂)/(bᵢ² + bᵢx₃ + x₄)]², i = 1…11",
        "fixed:kowalik",
        within(5),
        0.0003074859878056061,
        (0.1928334529825086, 0.19083623878262918, 0.12311729627785714, 0.13576598998153705),
        dims=(4,),
        constants=constants.kowalik(),
        multimodal=True,
        local_minima=(0.00042429, 0.0012232, 0.001594, 0.020363, 0.056543),
        variants={
            "rounded_b": {
                "description": "with b rounded to three digits, as in Kowalik and Osborne's data",
                "constants": constants.kowalik(constants.KOWALIK_ROUNDED_B),
                "minimum": 0.00030750560384923745,
                "minimiser": (0.192806934579038, 0.191282328734367, 0.123056506926321, 0.136062330683795),
            }
        },
    ),
    "F16": Definition(
        "Six-hump camel",
        "4x₁² − 2.1x₁⁴ + x₁⁶/3 + x₁x₂ − 4x₂² + 4x₂⁴",
        "fixed:six_hump_camel",
        within(5),
        -1.0316284534898774,
        (0.08984201310031806, -0.7126564030207396),
        dims=(2,),
        multimodal=True,
        local_minima=(-0.21546, 2.1043),
        aliases=("Six-hump camel back", "Camel six hump", "Six-hump", "Camel 6"),
    ),
    "F17": Definition(
        "Branin",
        "(x₂ − 5.1x₁²/(4π²) + 5x₁/π − 6)² + 10(1 − 1/(8π)) cos x₁ + 10",
        "fixed:branin",
        ((-5, 0), (10, 15)),
        0.3978873577297383,
        (math.pi, 2.275),
        dims=(2,),
        multimodal=True,
        aliases=("Branin RCOS",),
        variants={"box_5": box_variant(5)},
    ),
    "F18": Definition(
        "Goldstein-Price",
        "[1 + (x₁ + x₂ + 1)²(19 − 14x₁ + 3x₁² − 14x₂ + 6x₁x₂ + 3x₂²)]"
        " × [30 + (2x₁ − 3x₂)²(18 − 32x₁ + 12x₁² + 48x₂ − 36x₁x₂ + 27x₂²)]",
        "fixed:goldstein_price",
        within(2),
        3.0,
        (0, -1),
        dims=(2,),
        multimodal=True,
        local_minima=(30, 84, 840),
        variants={"box_5": box_variant(5)},
    ),
    "F19": Definition(
        "Hartmann 3",
        "−Σ cᵢ exp(−Σ aᵢⱼ(xⱼ − pᵢⱼ)²), i = 1…4, j = 1…3",
        "fixed:hartmann",
        (0, 1),
        -3.8627821478207554,
        (0.11461433858967197, 0.5556488499718569, 0.8525469535208657),
        dims=(3,),
        constants=constants.hartmann_3(),
        multimodal=True,
        local_minima=(-3.0898, -1.0008),
        aliases=("Hartman 3",),
        variants={
            "box_1_3": {
                "description": "on [1, 3], which leaves out the usual minimiser",
                "box": (1, 3),
                "minimum": -0.30047890719494613,
                "minimiser": 1,
                "holds_on": None,
                "note": "On [1, 3] the least value is at the corner (1, 1, 1), and −3.86 cannot be reached.",
            },
            "p_0.0381": {
                "description": "with p₄₁ = 0.0381 for 0.03815",
                "constants": constants.hartmann_3(p41=0.0381),
                "minimum": -3.8627797873326624,
                "minimiser": (0.11458887665506896, 0.55564889461693, 0.8525469846866774),
            },
        },
    ),
    "F20": Definition(
        "Hartmann 6",
        "−Σ cᵢ exp(−Σ aᵢⱼ(xⱼ − pᵢⱼ)²), i = 1…4, j = 1…6",
        "fixed:hartmann",
        (0, 1),
        -3.3223680114155147,
        (0.2016895110067, 0.1500106918235, 0.4768739742219, 0.275332430494, 0.3116516166, 0.6573005340656),
        dims=(6,),
        constants=constants.hartmann_6(),
        multimodal=True,
        local_minima=(-3.2032,),
        aliases=("Hartman 6",),
        description="with p₃₂ = 0.1451",
        variants={
            "p_0.1415": {
                "description": "with p₃₂ = 0.1415, as in much published code",
                "constants": constants.hartmann_6(p32=0.1415),
                "minimum": -3.321995171584242,
                "minimiser": (
                    *(0.2017076178851548, 0.14678094565327277, 0.47674485123221866),
                    *(0.27534239096212715, 0.3116518752995117, 0.6572751642210496),
                ),
                "note": "p₃₂ is 0.1415. The textbook's 0.1451 gives a minimum of −3.322368.",
            }
        },
    ),
    "F21": _shekel(5, -10.153199679058227, (4.000037152819676, 4.00013327659156) * 2),
    "F22": _shekel(
        7,
        -10.40294056681866,
        (4.000572916185823, 4.000689366185305, 3.9994897088591506, 3.9996061588586316),
        a7_5353=(-10.402915336777744, (4.000572819251117, 3.9996062096096887) * 2),
    ),
    "F23": _shekel(
        10,
        -10.536409816692043,
        (4.000746531592046, 4.000592934138532, 3.9996633980403224, 3.9995098005868077),
        a7_5353=(-10.536443153483528, (4.000746868270634, 3.9995094800857736) * 2),
    ),
}

SUITE = Suite("classical", "the 23 classical functions", FUNCTIONS)


def resting_values(name: str, bias: float) -> dict[str, Any]:
    """The local minima and the plateau of the function of this name, once `bias` is added to it."""
    for function in FUNCTIONS.values():
        if function.name == name:
            return {
                "local_minima": tuple(value + bias for value in function.local_minima),
                "plateau": function.plateau and tuple(value + bias for value in function.plateau),
            }
    return {}
