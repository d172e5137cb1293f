"""The five engineering designs. Checks call these with NumPy, and runs compile them: none may call another.

Each returns the cost, and sets excess[i] to the share by which constraint i is broken.
"""

from typing import Any

import numpy as np

AS_MEANT, VOID_HEAD, SHEAR_BRACKET, DEFLECTION_SUM, SHEAR_COILS = range(5)


def pressure_vessel(x: Any, constants: Any, excess: Any) -> Any:
    shell, head, radius, length = x[0], x[1], x[2], x[3]
    head_ratio, weld_price, slip = constants[0], constants[1], constants[2]
    excess[0] = 1 - shell / (0.0193 * radius)
    excess[1] = 1 - (radius if slip == VOID_HEAD else head) / (head_ratio * radius)
    excess[2] = 1 - np.pi * radius * radius * (length + 4 / 3 * radius) / 1296000
    plates = 0.6224 * shell * radius * length + 1.7781 * head * radius * radius
    return plates + shell * shell * (weld_price * length + 19.84 * radius)


def spring(x: Any, constants: Any, excess: Any) -> Any:
    wire, coil, turns = x[0], x[1], x[2]
    slip = constants[0]
    wire_cubed, coil_cubed = wire * wire * wire, coil * coil * coil
    travel = coil_cubed + turns if slip == DEFLECTION_SUM else coil_cubed * turns
    if slip == SHEAR_BRACKET:
        section = wire_cubed * (12566 * coil - wire)
    else:
        section = 12566 * wire_cubed * ((turns if slip == SHEAR_COILS else coil) - wire)
    excess[0] = 1 - travel / (71785 * wire_cubed * wire)
    excess[1] = coil * (4 * coil - wire) / section + 1 / (5108 * wire * wire) - 1
    excess[2] = 1 - 140.45 * wire / (coil * coil * turns)
    excess[3] = (wire + coil) / 1.5 - 1
    return (turns + 2) * coil * wire * wire


def welded_beam(x: Any, constants: Any, excess: Any) -> Any:
    weld, length, depth, width = x[0], x[1], x[2], x[3]
    polar_factor, length_divisor, weld_share, stiffness = (
        constants[0],
        constants[1],
        constants[2],
        constants[3],
    )
    load, span, young, shear_modulus = 6000.0, 14.0, 3e7, 1.2e7
    arm = np.sqrt(length * length + (weld + depth) * (weld + depth)) / 2
    half_height = weld_share * weld + depth / 2
    polar = polar_factor * weld * length * (length * length / length_divisor + half_height * half_height)
    direct = load / (np.sqrt(2.0) * weld * length)
    twisting = load * (span + length / 2) * arm / polar
    shear = np.sqrt(direct * direct + direct * twisting * length / arm + twisting * twisting)
    slenderness = 1 - depth / (2 * span) * np.sqrt(young / (4 * shear_modulus))
    buckling = 4.013 * stiffness * depth * width * width * width / (span * span) * slenderness
    bar = 0.04811 * depth * width * (span + length)
    excess[0] = shear / 13600 - 1
    excess[1] = 6 * load * span / (width * depth * depth) / 30000 - 1
    excess[2] = 1 - buckling / load
    excess[3] = weld / width - 1
    excess[4] = 1 - weld / 0.125
    excess[5] = 4 * load * span * span * span / (young * depth * depth * depth * width) / 0.25 - 1
    excess[6] = (0.10471 * weld * weld + bar) / 5 - 1
    return 1.10471 * weld * weld * length + bar


def speed_reducer(x: Any, constants: Any, excess: Any) -> Any:
    face, module, teeth, length_1, length_2, shaft_1, shaft_2 = x[0], x[1], x[2], x[3], x[4], x[5], x[6]
    shaft_weight, first_torque = constants[0], constants[1]
    pinion = module * teeth
    square_1, square_2 = shaft_1 * shaft_1, shaft_2 * shaft_2
    cube_1, cube_2 = square_1 * shaft_1, square_2 * shaft_2
    moment_1, moment_2 = 745 * length_1 / pinion, 745 * length_2 / pinion
    excess[0] = 27 / (face * module * pinion) - 1
    excess[1] = 397.5 / (face * pinion * pinion) - 1
    excess[2] = 1.93 * length_1 * length_1 * length_1 / (pinion * square_1 * square_1) - 1
    excess[3] = 1.93 * length_2 * length_2 * length_2 / (pinion * square_2 * square_2) - 1
    excess[4] = np.sqrt(moment_1 * moment_1 + first_torque) / (110 * cube_1) - 1
    excess[5] = np.sqrt(moment_2 * moment_2 + 157.5e6) / (85 * cube_2) - 1
    excess[6] = pinion / 40 - 1
    excess[7] = 5 * module / face - 1
    excess[8] = face / (12 * module) - 1
    excess[9] = (1.5 * shaft_1 + 1.9) / length_1 - 1
    excess[10] = (1.1 * shaft_2 + 1.9) / length_2 - 1
    gears = 0.7854 * face * module * module * (3.3333 * teeth * teeth + 14.9334 * teeth - 43.0934)
    hubs = shaft_weight * (cube_1 + cube_2) - 1.508 * face * (square_1 + square_2)
    return gears + hubs + 0.7854 * (length_1 * square_1 + length_2 * square_2)


def three_bar_truss(x: Any, constants: Any, excess: Any) -> Any:
    outer, middle = x[0], x[1]
    root = np.sqrt(2.0)
    section = root * outer * outer + 2 * outer * middle
    excess[0] = (root * outer + middle) / section - 1
    excess[1] = middle / section - 1
    excess[2] = 1 / (outer + root * middle) - 1
    return 100 * (2 * root * outer + middle)
