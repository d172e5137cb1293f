"""The feasible cost-emission front of a power system, with printed and regenerated results on it."""

from collections.abc import Mapping

import numpy as np
from matplotlib.figure import Figure
from numpy.typing import NDArray

from optaudit.audit.figures.style import new_figure

Point = tuple[float, float]

_SOUND, _FAULTY, _OURS = "#0072b2", "#d55e00", "#009e73"
_MARKERS = "osD^vP<>X"


def draw_front(
    front: NDArray[np.float64],
    bounds: NDArray[np.float64],
    printed: Mapping[str, Point],
    faults: Mapping[str, str],
    ours: Mapping[str, Point],
) -> Figure:
    """Points are (cost, emission). A row of `bounds` is (w, b): feasibly, (1 - w) cost + w emission >= b."""
    figure = new_figure(8.6, 4.4)
    axes = figure.subplots()
    axes.plot(*front.T, color="black", linewidth=1, marker=".", markersize=3, label="Feasible front (SciPy)")
    for index, (name, point) in enumerate(printed.items()):
        colour, state = (_FAULTY, f": {faults[name]}") if name in faults else (_SOUND, "")
        axes.plot(
            *point,
            linestyle="",
            marker=_MARKERS[index % len(_MARKERS)],
            markersize=7,
            markeredgewidth=1.2,
            markeredgecolor=colour,
            markerfacecolor="none" if name in faults else colour,
            alpha=0.85,
            label=f"{name}, printed{state}",
        )
    for index, (name, point) in enumerate(ours.items()):
        marker = "+x1"[index % 3]
        axes.plot(
            *point, marker, color=_OURS, markersize=10, markeredgewidth=1.5, label=f"{name}, our best run"
        )

    axes.margins(0.08)
    (left, right), (bottom, top) = axes.get_xlim(), axes.get_ylim()
    costs = np.linspace(left, right, 2000)
    floor = np.full_like(costs, bottom)
    for weight, bound in bounds:
        ruled_out = (
            (bound - (1 - weight) * costs) / weight if weight else np.where(costs < bound, top, bottom)
        )
        floor = np.maximum(floor, ruled_out)
    axes.fill_between(
        costs, bottom, floor, color="#e6e6e6", linewidth=0, zorder=0, label="No feasible dispatch"
    )
    axes.set(xlim=(left, right), ylim=(bottom, top), xlabel="Cost ($/h)", ylabel="Emission")
    axes.ticklabel_format(useOffset=False)
    legend = figure.legend(loc="outside right upper", frameon=False)
    for text in legend.get_texts():
        text.set_parse_math(False)
    return figure
