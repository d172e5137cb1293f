"""Five engineering designs, in the forms that papers and libraries use. docs/designs.md has the equations.

A minimum here is the best that a search has found, and is not proven. The tests find each one again.
"""

import math
from dataclasses import replace
from typing import Any

from optaudit.problems import design_equations as equations
from optaudit.problems.constraints import Constraints
from optaudit.problems.definition import Definition
from optaudit.problems.suite import Suite

Numbers = tuple[float, ...]
Form = dict[str, Any]

_DIGITS_KEPT = 2e-7  # of a minimum, by a minimiser that is rounded towards the feasible side


def _form(
    description: str,
    constraints: Constraints,
    box: tuple[Numbers, Numbers],
    minimum: float,
    minimiser: Numbers,
) -> Form:
    return {
        "description": description,
        "constraints": constraints,
        "box": box,
        "constants": constraints.packed(*box),
        "minimum": minimum,
        "minimiser": minimiser,
        "allowance": _DIGITS_KEPT * minimum,
    }


def _design(
    name: str, formula: str, aliases: tuple[str, ...], standard: Form, **variants: Form
) -> Definition:
    constraints = standard["constraints"]
    return Definition(
        name,
        formula,
        f"designs:{constraints.equations.__name__}",
        dims=(len(constraints.variables),),
        holds_on=None,
        lower_bound=0.0,
        multimodal=True,
        aliases=tuple(alias + ending for alias in (name, *aliases) for ending in ("", " design")),
        variants=variants,
        **standard,
    )


_VESSEL = Constraints(
    equations.pressure_vessel,
    ("Ts", "Th", "R", "L"),
    ("the shell's least thickness", "the heads' least thickness", "the least volume"),
    (0.00954, 3.1661, equations.AS_MEANT),
)
_PLATES = replace(_VESSEL, steps=(0.0625, 0.0625, 0, 0))


def _vessel_box(length: float, plates: bool = False) -> tuple[Numbers, Numbers]:
    thinnest, thickest = (0.0625, 99 * 0.0625) if plates else (0, 99)
    return (thinnest, thinnest, 10, 10), (thickest, thickest, 200, length)


_PRESSURE_VESSEL = _design(
    "Pressure vessel",
    "0.6224 Ts R L + 1.7781 Th R² + 3.1661 Ts² L + 19.84 Ts² R",
    ("PVD",),
    _form(
        "with any thickness and L ≤ 200",
        _VESSEL,
        _vessel_box(200),
        5885.332774,
        (0.7781686527, 0.3846491682, 40.31961891, 200),
    ),
    plates=_form(
        "with thicknesses in steps of 0.0625 and L ≤ 200",
        _PLATES,
        _vessel_box(200, plates=True),
        6059.714335,
        (0.8125, 0.4375, 42.09844517, 176.6366034),
    ),
    long=_form(
        "with any thickness and L ≤ 240",
        _VESSEL,
        _vessel_box(240),
        5804.376217,
        (0.72759094, 0.3596485786, 37.69901206, 240),
    ),
    long_plates=_form(
        "with thicknesses in steps of 0.0625 and L ≤ 240",
        _PLATES,
        _vessel_box(240, plates=True),
        5850.38306,
        (0.75, 0.375, 38.86010324, 221.3654801),
    ),
    thinner_heads=_form(
        "with 0.0095 for 0.00954",
        replace(_VESSEL, constants=(0.0095, 3.1661, equations.AS_MEANT)),
        _vessel_box(200),
        5880.670847,
        (0.7781686527, 0.3830363834, 40.31961891, 200),
    ),
    cheaper_welds=_form(
        "with 3.1611 for 3.1661",
        replace(_VESSEL, constants=(0.00954, 3.1611, equations.AS_MEANT)),
        _vessel_box(200),
        5884.727227,
        (0.7781686527, 0.3846491682, 40.31961891, 200),
    ),
    no_head_limit=_form(
        "with R for Th in the second constraint, which voids it",
        replace(_VESSEL, constants=(0.00954, 3.1661, equations.VOID_HEAD), misprint=True),
        _vessel_box(200),
        2611.921927,
        (1.258847006, 0, 65.22523284, 10),
    ),
)

_COIL = Constraints(
    equations.spring,
    ("d", "D", "N"),
    (
        "the least deflection",
        "the limit on shear stress",
        "the least surge frequency",
        "the limit on the diameter",
    ),
    (equations.AS_MEANT,),
)
_COIL_BOX = (0.05, 0.25, 2), (2, 1.3, 15)


def _misprinted_spring(description: str, slip: int, minimum: float, minimiser: Numbers) -> Form:
    return _form(description, replace(_COIL, constants=(slip,), misprint=True), _COIL_BOX, minimum, minimiser)


_SPRING = _design(
    "Tension/compression spring",
    "(N + 2) D d²",
    (
        "Spring",
        "Tension spring",
        "Compression spring",
        "Tension and compression spring",
        "Compression/tension spring",
        "TCSD",
    ),
    _form("in its usual form", _COIL, _COIL_BOX, 0.01266523279, (0.05168906143, 0.3567177436, 11.2889658)),
    shear_bracket=_misprinted_spring(
        "with d³(12566 D − d) for 12566(D d³ − d⁴)",
        equations.SHEAR_BRACKET,
        0.009872455563,
        (0.05, 0.3744328668, 8.546569671),
    ),
    shear_coils=_misprinted_spring(
        "with N d³ for D d³ in the shear stress",
        equations.SHEAR_COILS,
        0.006076141916,
        (0.05, 0.6076141936, 2),
    ),
    deflection_sum=_misprinted_spring(
        "with D³ + N for D³ N", equations.DEFLECTION_SUM, 0.0025, (0.05, 0.25, 2)
    ),
)

_YOUNG, _SHEAR_MODULUS = 3e7, 1.2e7
# The weld's polar moment J: its factor, the divisor of l², and the share of h in half the height.
_POLAR = {
    "2√2 h l (l²/12 + s)": (2 * math.sqrt(2), 12, 0.5),
    "2√2 h l (l²/4 + s)": (2 * math.sqrt(2), 4, 0.5),
    "√2 h l (l²/12 + s)": (math.sqrt(2), 12, 0.5),
    "2√2 h l (l²/4 + (h + t/2)²)": (2 * math.sqrt(2), 4, 1),
}
_BUCKLING = {
    "E/6": _YOUNG / 6,
    "E/√30": _YOUNG / math.sqrt(30),
    "√(EG)/6": math.sqrt(_YOUNG * _SHEAR_MODULUS) / 6,
}
_BEAM_LIMITS = (
    "the limit on shear stress",
    "the limit on bending stress",
    "the least buckling load",
    "the rule that the weld is no wider than the bar",
    "the weld's least size",
    "the limit on deflection",
    "the limit on material cost",
)


def _beam(polar: str, buckling: str, minimum: float, minimiser: Numbers) -> Form:
    constants = (*_POLAR[polar], _BUCKLING[buckling])
    constraints = Constraints(equations.welded_beam, ("h", "l", "t", "b"), _BEAM_LIMITS, constants)
    box = (0.1, 0.1, 0.1, 0.1), (2, 10, 10, 2)
    return _form(f"with J = {polar} and K = {buckling}", constraints, box, minimum, minimiser)


_WELDED_BEAM = _design(
    "Welded beam",
    "1.10471 h² l + 0.04811 t b (14 + l)",
    ("WBD",),
    _beam("2√2 h l (l²/12 + s)", "E/6", 1.724852309, (0.2057296382, 3.470488729, 9.036623944, 0.2057296403)),
    strong_weld=_beam(
        "2√2 h l (l²/4 + s)", "E/6", 1.695247165, (0.2057296382, 3.253120095, 9.036623944, 0.2057296403)
    ),
    strong_weld_and_bar=_beam(
        "2√2 h l (l²/4 + s)", "E/√30", 1.670217726, (0.1988323057, 3.337365354, 9.192024357, 0.1988323077)
    ),
    weak_weld_and_bar=_beam(
        "√2 h l (l²/12 + s)", "√(EG)/6", 2.38095658, (0.244368974, 6.217519835, 8.291471422, 0.2443689764)
    ),
    weak_bar=_beam(
        "2√2 h l (l²/12 + s)", "√(EG)/6", 1.861643885, (0.244368974, 3.040294959, 8.291471422, 0.2443689764)
    ),
    strong_bar=_beam(
        "2√2 h l (l²/12 + s)", "E/√30", 1.699984638, (0.1988323057, 3.563552218, 9.192024357, 0.1988323077)
    ),
    weak_weld=_beam(
        "√2 h l (l²/12 + s)", "E/6", 2.218150862, (0.2057296382, 7.092414415, 9.036623944, 0.2057296403)
    ),
    tall_weld=_beam(
        "2√2 h l (l²/4 + (h + t/2)²)",
        "E/6",
        1.682573052,
        (0.2057296382, 3.160063478, 9.036623944, 0.2057296403),
    ),
)

_REDUCER_LIMITS = (
    "the limit on the teeth's bending stress",
    "the limit on the teeth's surface stress",
    *(
        f"the limit on the {shaft} shaft's {what}"
        for what in ("deflection", "stress")
        for shaft in ("first", "second")
    ),
    "the limit on the pinion's size",
    "the least face width",
    "the greatest face width",
    "the first shaft's least length",
    "the second shaft's least length",
)


def _reducer(
    weight: float, torque: float, shortest: float, minimum: float, shafts: Numbers, misprint: bool = False
) -> Form:
    variables = ("b", "m", "z", "l1", "l2", "d1", "d2")
    constraints = Constraints(
        equations.speed_reducer, variables, _REDUCER_LIMITS, (weight, torque * 1e6), misprint=misprint
    )
    box = (2.6, 0.7, 17, 7.3, shortest, 2.9, 5), (3.6, 0.8, 28, 8.3, 8.3, 3.9, 5.5)
    description = f"with c = {weight}, k = {torque:g}e6 and l2 ≥ {shortest}"
    return _form(description, constraints, box, minimum, (3.5, 0.7, 17, 7.3, *shafts))


_SPEED_REDUCER = _design(
    "Speed reducer",
    "0.7854 b m² (3.3333 z² + 14.9334 z − 43.0934) − 1.508 b (d1² + d2²) + c (d1³ + d2³) "
    "+ 0.7854 (l1 d1² + l2 d2²)",
    ("SRD",),
    _reducer(7.4777, 16.9, 7.3, 2994.471066, (7.715320008, 3.350214677, 5.286654483)),
    long_shaft=_reducer(7.4777, 16.9, 7.8, 2996.348165, (7.8, 3.350214677, 5.286683247)),
    cec2020=_reducer(7.477, 16.91, 7.3, 2994.424466, (7.715320008, 3.35054096, 5.286654483)),
    cec2020_long_shaft=_reducer(7.477, 16.91, 7.8, 2996.301563, (7.8, 3.35054096, 5.286683247)),
    lighter=_reducer(7.477, 16.9, 7.3, 2994.341316, (7.715320008, 3.350214677, 5.286654483)),
    lighter_long_shaft=_reducer(7.477, 16.9, 7.8, 2996.218413, (7.8, 3.350214677, 5.286683247)),
    less_torque=_reducer(
        7.4777, 16, 7.3, 2986.884244, (7.715320008, 3.320176753, 5.286654483), misprint=True
    ),
)

_TRUSS = Constraints(
    equations.three_bar_truss,
    ("A1", "A2"),
    tuple(f"the limit on the {bar} bar's stress" for bar in ("first", "second", "third")),
)
_THREE_BAR_TRUSS = _design(
    "Three-bar truss",
    "100 (2√2 A1 + A2)",
    ("3-bar truss", "TBTD"),
    _form("in its usual form", _TRUSS, ((0, 0), (1, 1)), 263.8958434, (0.7886751425, 0.4082482944)),
)

FUNCTIONS = {
    "pressure_vessel": _PRESSURE_VESSEL,
    "spring": _SPRING,
    "welded_beam": _WELDED_BEAM,
    "speed_reducer": _SPEED_REDUCER,
    "three_bar_truss": _THREE_BAR_TRUSS,
}
SUITE = Suite("design", "the engineering designs", FUNCTIONS)
