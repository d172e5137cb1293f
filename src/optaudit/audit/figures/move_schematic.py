"""One member's move, term by term."""

import numpy as np
from matplotlib.axes import Axes
from matplotlib.lines import Line2D

from optaudit.audit.figures.drawing import Drawing, MissingDataError
from optaudit.audit.figures.moves import MOVES, Vector
from optaudit.audit.figures.style import new_figure
from optaudit.optimizers.spec import Optimizer

_COLOURS = ("#0072b2", "#d55e00", "#009e73", "#882255")


def draw_move_schematic(optimizer: Optimizer) -> Drawing:
    if optimizer.file or optimizer.name not in MOVES:
        raise MissingDataError(f"The move of {optimizer.name} is not described as a sum of vectors.")
    move = MOVES[optimizer.name]()
    path = move.path()
    figure = new_figure(6.4, 5.0)
    axes = figure.subplots()
    handles = []
    for index, term in enumerate(move.terms):
        colour = _COLOURS[index % len(_COLOURS)]
        source = np.array([move.points[term.tail], move.points[term.head]])
        axes.plot(*source.T, color=colour, linestyle=":", linewidth=1.2)
        _arrow(axes, path[index], path[index + 1], colour, "-")
        for x, y in (path[index : index + 2].mean(axis=0), 0.2 * source[0] + 0.8 * source[1]):
            ring = {"boxstyle": "circle,pad=0.2", "facecolor": "white", "edgecolor": colour}
            axes.text(x, y, str(index + 1), ha="center", va="center", size=8, bbox=ring, zorder=5)
        handles.append(Line2D([], [], color=colour, linewidth=1.8, label=f"{index + 1}: {term.formula}"))
    _arrow(axes, path[0], path[-1], "black", "--")
    handles.append(Line2D([], [], color="black", linestyle="--", label="The whole move"))
    for name, point in (move.points | {f"new {move.member}": path[-1]}).items():
        axes.plot(*point, "o", color="black", markersize=6, zorder=4)
        offset, align = ((-7, 4), "right") if name == move.member else ((8, -3), "left")
        axes.annotate(name, tuple(point), offset, textcoords="offset points", ha=align, size=11)
    axes.set(aspect="equal", xlabel="First coordinate", ylabel="Second coordinate")
    axes.margins(0.17, 0.08)
    axes.spines[["top", "right"]].set_visible(False)
    axes.legend(handles=handles, loc="upper left", frameon=False, fontsize=10)
    caption = (
        f"One move of {optimizer.name} in two dimensions: {move.description} Solid arrows are the terms, "
        "and a dotted line with the same number is the vector that a term scales."
    )
    return Drawing(figure, caption)


def _arrow(axes: Axes, tail: Vector, head: Vector, colour: str, style: str) -> None:
    arrow = {"arrowstyle": "-|>", "color": colour, "linestyle": style, "linewidth": 1.6, "mutation_scale": 14}
    axes.annotate("", tuple(head), tuple(tail), arrowprops=arrow | {"shrinkA": 0, "shrinkB": 0})
