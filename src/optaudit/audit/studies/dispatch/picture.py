"""The feasible cost-emission front of a power system, with printed and regenerated results on it."""

import numpy as np
from matplotlib.figure import Figure

from optaudit.audit.figures.style import new_figure
from optaudit.audit.studies.dispatch.recompute import NEGLIGIBLE, Recomputation
from optaudit.audit.studies.dispatch.study import DispatchStudy

_SOUND, _FAULTY, _OURS = "#0072b2", "#d55e00", "#009e73"
_MARKERS = "osD^vP<>X"


def draw_front(study: DispatchStudy) -> tuple[Figure, str]:
    """The figure and its caption."""
    totals = {column.dispatch.algorithm: column.dispatch.totals for column in study.columns}
    printed = {
        name: (float(cells["cost"].printed), float(cells["emission"].printed))
        for name, cells in totals.items()
        if cells.keys() >= {"cost", "emission"}
    }
    faults = {column.dispatch.algorithm: fault for column in study.columns if (fault := _fault(column))}
    ours = {it.label: study.cost_and_emission(study.best_of(it.label)) for it in study.job.methods}
    figure = new_figure(8.6, 4.4)
    axes = figure.subplots()
    axes.plot(
        *study.front.T, color="black", linewidth=1, marker=".", markersize=3, label="Feasible front (SciPy)"
    )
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
    for run in study.bounds:
        weight, bound = run.weight or 0.0, run.value  # feasibly, (1 - weight) cost + weight emission >= bound
        ruled_out = (
            (bound - (1 - weight) * costs) / weight if weight else np.where(costs < bound, top, bottom)
        )
        floor = np.maximum(floor, ruled_out)
    axes.fill_between(
        costs, bottom, floor, color="#e6e6e6", linewidth=0, zorder=0, label="No feasible dispatch"
    )
    axes.set(xlim=(left, right), ylim=(bottom, top), xlabel="Cost ($/h)", ylabel="Emission")
    axes.ticklabel_format(useOffset=False)
    figure.legend(loc="outside right upper", frameon=False)
    caption = (
        f"Cost and emission of the {study.job.system.size}-unit system, with the published "
        "coefficients. No dispatch that meets demand, losses and limits lies in the grey region. "
        "Printed totals are plotted as they stand, whether or not their outputs give them."
    )
    if absent := [name for name in totals if name not in printed]:
        caption += f" Left out for want of a legible total: {', '.join(absent)}."
    return figure, caption


def _fault(column: Recomputation) -> str:
    if column.feasible is False:
        return "infeasible"
    differs = any(total.gap > NEGLIGIBLE for name, total in column.totals.items() if name != "loss")
    return "totals do not follow" if differs else ""
