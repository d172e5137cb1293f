"""Perspective views of functions of two variables."""

import math
from typing import Any

import numpy as np
from matplotlib.ticker import FuncFormatter

from optaudit.audit.design import Design
from optaudit.audit.figures.panels import columns_for, drawn_panels, shortened
from optaudit.audit.figures.style import Drawing, fixed_figure
from optaudit.audit.verdicts.gate import unknown_function, why_not_evaluable
from optaudit.audit.verdicts.statistics import Values
from optaudit.engine.random import new_state
from optaudit.errors import InputError, MissingDataError
from optaudit.inputs.paper.figures import Landscape
from optaudit.inputs.paper.model import Function
from optaudit.problems.catalogue import dimensions, get_problem
from optaudit.problems.problem import Problem

_POINTS, _SMOKE_POINTS = 81, 15
_WIDTH, _HEIGHT = 2.9, 2.75  # of a panel, in inches


def draw_landscape(design: Design, spec: Landscape) -> Drawing:
    problems, reasons = {}, []
    for label in spec.problems:
        function = _function(design, label)
        if function.id is None:
            reasons.append(unknown_function(label))
        elif reason := why_not_evaluable(function.id):
            reasons.append(reason)
        else:
            problems[label] = get_problem(function.id, _least_dim(function), function.variant)
    if not problems:
        raise MissingDataError(" ".join(reasons) or "It names no function.")
    problems, note = drawn_panels(problems, " ".join(reasons), design.config)

    points = _SMOKE_POINTS if design.config.smoke else _POINTS
    columns = columns_for(len(problems))
    rows = math.ceil(len(problems) / columns)
    figure = fixed_figure(columns * _WIDTH, rows * _HEIGHT)
    for index, (label, problem) in enumerate(problems.items()):
        row, column = divmod(index, columns)
        box = (column / columns, 1 - (row + 0.9) / rows, 0.82 / columns, 0.8 / rows)
        axes: Any = figure.add_axes(box, projection="3d")  # Axes3D has no type stubs
        axes.plot_surface(
            *surface(problem, points),
            rcount=points,
            ccount=points,
            cmap="viridis",
            linewidth=0,
            antialiased=False,
            rasterized=True,
        )
        cut = f", slice of D = {problem.dim}" if problem.dim > 2 else ""
        title = shortened(f"{label} {problem.name}", _WIDTH - 0.07 * len(cut)) + cut
        axes.set_title(title, x=0.6, y=1, fontsize=8.5)
        axes.tick_params(labelsize=7, pad=-2)
        axes.tick_params(axis="z", pad=2)
        axes.locator_params(nbins=4)
        axes.zaxis.set_major_formatter(FuncFormatter(_short_number))
        axes.set_xlabel("x₁", labelpad=-6)
        axes.set_ylabel("x₂", labelpad=-6)
        axes.set_zlabel("f", labelpad=2)

    caption = (
        f"Each function in two dimensions over its search box, on a grid of {points} × {points} points; "
        "finer ripples do not show. Colour repeats the height."
    )
    if sliced := [label for label, problem in problems.items() if problem.dim > 2]:
        caption += (
            f" For {', '.join(sliced)}, with no two-dimensional form, the other coordinates are held at the "
            "minimiser."
        )
    return Drawing(figure, caption, note)


def surface(problem: Problem, points: int) -> tuple[Values, Values, Values]:
    """The function over its first two coordinates, the others at the minimiser; nan if not finite."""
    axes = [np.linspace(problem.lower[d], problem.upper[d], points) for d in (0, min(1, problem.dim - 1))]
    x, y = np.meshgrid(*axes)
    grid = np.tile(problem.minimiser if problem.dim > 2 else np.zeros(2), (x.size, 1))
    grid[:, 0], grid[:, 1] = x.ravel(), y.ravel()
    data, noise = problem.data.copy(), new_state(0)
    z = np.array([problem.objective(point[: problem.dim], data, noise) for point in grid]).reshape(x.shape)
    return x, y, np.where(np.isfinite(z), z, np.nan)


def _function(design: Design, label: str) -> Function:
    """A label may be declared by one table only."""
    in_tables = (entry.function for entry in design.paper.entries if entry.cell.problem == label)
    return design.paper.spec.problems.get(label) or next(in_tables, Function(id=None))


def _least_dim(function: Function) -> int:
    assert function.id
    for dim in sorted(dimensions(function.id)) or range(2, 5):
        try:
            return get_problem(function.id, dim, function.variant).dim
        except InputError:
            continue
    return get_problem(function.id, None, function.variant).dim


def _short_number(value: float, _: int) -> str:
    text = f"{value:.4g}"
    digits, _e, exponent = text.partition("e")
    return (f"{digits}e{int(exponent)}" if exponent else text).replace("-", "−")
