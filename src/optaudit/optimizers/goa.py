"""Grasshopper Optimisation Algorithm, as its authors' code runs it, with the SLOA paper's c_min.

That code measures distances within each pair of coordinates (1, 2), (3, 4), ..., and adds a dummy coordinate
in [-100, 100] if the dimension is odd. Here a group is such a pair, or under `full_distance` all coordinates.

The program is GOA.m. In plain NumPy: tests/optimizers/test_goa.py.
"""

import math

import numpy as np

from optaudit.engine.compile import Floats, kernel
from optaudit.engine.maths import exp_near_zero, power_of_two, split_exponent
from optaudit.engine.random import flat
from optaudit.engine.search import Run, compiled_search, evaluate, zeros
from optaudit.optimizers.spec import Cost, Loop, Optimizer, Reading, Step
from optaudit.optimizers.steps import EPSILON, copy, fill, reshaped, scatter, transpose, within

_DUMMY_BOUND = 100.0


@kernel
def weigh(weight: Floats, scratch: Floats, count: int) -> None:
    """Turn squared distances d^2 into s(r) / (d + eps), at r = 2 + d mod 2.

    s(r) = f exp(-r / l) - exp(-r) with f = 0.5 and l = 1.5, which is e^2 (0.5 - e) with e = exp(-r / 3).
    The work is cut into short loops, so that the processor can overlap their turns.
    """
    e, scale = scratch[0], scratch[1]
    for k in range(count):
        distance = math.sqrt(weight[k])
        weight[k] = distance + EPSILON
        e[k] = 2 + (distance - 2 * np.floor(distance / 2))
    for k in range(count):
        e[k], exponent = split_exponent(e[k] * (-1 / 3))
        scale[k] = power_of_two(exponent)
    for k in range(count):
        e[k] = exp_near_zero(e[k]) * scale[k]
    for k in range(count):
        weight[k] = e[k] * e[k] * (0.5 - e[k]) / weight[k]


@kernel
def sum_forces(forces: Floats, groups: Floats, per_agent: int, weight: Floats, scratch: Floats) -> None:
    """For every group of every agent i, the sum over j of s(d_ij) (x_j - x_i) / (d_ij + eps).

    A column of `groups` is one group of one agent. All pairs of agents that are equally far apart in the
    population are taken in one long loop, and each force serves both of its agents.
    """
    fill(flat(forces), 0.0)
    for shift in range(per_agent, groups.shape[1], per_agent):
        count = groups.shape[1] - shift
        fill(weight[:count], 0.0)
        for row in range(len(groups)):
            here, there = groups[row], groups[row, shift:]
            for k in range(count):
                weight[k] += (there[k] - here[k]) * (there[k] - here[k])
        weigh(weight, scratch, count)
        force = scratch[0]
        for row in range(len(groups)):
            here, there, on_here, on_there = (
                groups[row],
                groups[row, shift:],
                forces[row],
                forces[row, shift:],
            )
            for k in range(count):
                force[k] = weight[k] * (there[k] - here[k])
                on_here[k] += force[k]
            for k in range(count):
                on_there[k] -= force[k]


@compiled_search
def search(run: Run, c_min: float, c_max: float, full_distance: float) -> None:
    group_size = run.dim if full_distance else 2
    per_agent = (run.dim + group_size - 1) // group_size
    dim, columns = per_agent * group_size, per_agent * run.population
    lower, upper, target = zeros(run, dim), zeros(run, dim), zeros(run, dim)
    for d in range(dim):
        lower[d], upper[d] = (run.lower[d], run.upper[d]) if d < run.dim else (-_DUMMY_BOUND, _DUMMY_BOUND)
    x, social = zeros(run, (run.population, dim)), zeros(run, (run.population, dim))
    groups, forces = zeros(run, (group_size, columns)), zeros(run, (group_size, columns))
    weight, scratch = zeros(run, columns), zeros(run, (2, columns))
    scatter(run.rng, x, lower, upper)
    copy(target, x[0])
    target_value = math.inf
    for t in range(1, run.iterations + 1):
        if t > 1:
            c = c_max - t * (c_max - c_min) / run.iterations
            transpose(groups, reshaped(x, (columns, group_size)))
            sum_forces(forces, groups, per_agent, weight, scratch)
            transpose(reshaped(social, (columns, group_size)), forces)
            for i in range(run.population):
                for d in range(dim):
                    step = c * (c * (upper[d] - lower[d]) / 2 * social[i, d])
                    x[i, d] = within(target[d] + step, lower[d], upper[d])
        for i in range(run.population):
            value = evaluate(run, x[i, : run.dim])
            if value < target_value:
                target_value = value
                copy(target, x[i])


OPTIMIZER = Optimizer(
    name="GOA",
    title="Grasshopper Optimisation Algorithm",
    citation="Saremi, Mirjalili and Lewis, Adv. Eng. Softw. 105, 30, 2017, "
    "doi:10.1016/j.advengsoft.2017.01.004",
    search=search,
    cost=lambda population, parameters: Cost(start=0, per_iteration=population),
    parameters={"c_min": 1e-4, "c_max": 1, "full_distance": 0},
    switches=("full_distance",),
    readings={
        "as_printed": Reading("Distances are measured within pairs of coordinates, as in the authors' code."),
        "full_distance": Reading("One distance is measured over all coordinates.", {"full_distance": 1}),
    },
    modifiers=("stalled_schedule",),
    steps=(
        Step("Draw N grasshoppers in the box and evaluate them"),
        Loop(
            "for each iteration after the first",
            (
                Step("Lower the coefficient c"),
                Loop("for each pair of grasshoppers", (Step("Add up their attraction or repulsion"),)),
                Step("Place each grasshopper at the best point plus its scaled social force"),
                Step("Clip, evaluate and update the best point"),
            ),
        ),
    ),
)
