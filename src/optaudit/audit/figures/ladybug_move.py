"""One move of LBO as a sum of vectors. No other optimizer has such a picture."""

from collections.abc import Sequence

import numpy as np
from matplotlib.axes import Axes
from matplotlib.lines import Line2D
from numpy.typing import NDArray

from optaudit.audit.figures.style import Drawing, new_figure

Coordinates = NDArray[np.float64]

# Names and formulas are in matplotlib's mathtext.
OWN, GUIDE, AHEAD = "$x_i$", "$x_j$", "$x_{j-1}$"
POINTS = {OWN: (1.0, 2.0), GUIDE: (5.0, 1.2), AHEAD: (3.2, -0.2), "origin": (0.0, 0.0)}
# Each term of `optimizers.lbo.follow` scales the vector from one point to another.
_TERMS = {
    r"$r_1\,(x_j - x_i)$": (OWN, GUIDE),
    r"$r_2\,(x_j - x_{j-1})$": (AHEAD, GUIDE),
    r"$r_3\,|C_i|^{-k/N}\,x_i$": ("origin", OWN),
}
_VECTORS = np.array([[POINTS[tail], POINTS[head]] for tail, head in _TERMS.values()])
_FACTOR = (1 / 60) ** (-1 / 60)  # in the first iteration of 60 members of equal cost
_COLOURS = ("#0072b2", "#d55e00", "#009e73")


def path_of(r: Sequence[float]) -> Coordinates:
    """The member's position, and where each term takes it in turn, for these three random numbers."""
    steps = np.multiply(r, [1, 1, _FACTOR])[:, None] * (_VECTORS[:, 1] - _VECTORS[:, 0])
    return np.cumsum([POINTS[OWN], *steps], axis=0)


def draw_ladybug_move() -> Drawing:
    r1, r2, r3 = r = (0.6, 0.7, 0.45)
    path = path_of(r)
    figure = new_figure(6.4, 5.0)
    axes = figure.subplots()
    handles = []
    for index, (formula, source, colour) in enumerate(zip(_TERMS, _VECTORS, _COLOURS, strict=True)):
        axes.plot(*source.T, color=colour, linestyle=":", linewidth=1.2)
        _arrow(axes, path[index], path[index + 1], colour, "-")
        for x, y in (path[index : index + 2].mean(axis=0), 0.2 * source[0] + 0.8 * source[1]):
            ring = {"boxstyle": "circle,pad=0.2", "facecolor": "white", "edgecolor": colour}
            axes.text(x, y, str(index + 1), ha="center", va="center", size=8, bbox=ring, zorder=5)
        handles.append(Line2D([], [], color=colour, linewidth=1.8, label=f"{index + 1}: {formula}"))
    _arrow(axes, path[0], path[-1], "black", "--")
    handles.append(Line2D([], [], color="black", linestyle="--", label="The whole move"))
    for name, point in {**POINTS, f"new {OWN}": tuple(path[-1])}.items():
        axes.plot(*point, "o", color="black", markersize=6, zorder=4)
        offset, align = ((-7, 4), "right") if name == OWN else ((8, -3), "left")
        axes.annotate(name, point, offset, textcoords="offset points", ha=align, size=11, parse_math=True)

    axes.set(aspect="equal", xlabel="First coordinate", ylabel="Second coordinate")
    axes.margins(0.17, 0.08)
    axes.spines[["top", "right"]].set_visible(False)
    for text in axes.legend(handles=handles, loc="upper left", frameon=False, fontsize=10).get_texts():
        text.set_parse_math(True)
    caption = (
        f"One move of LBO in two dimensions: Eq. 1 as printed, with r₁ = {r1:g}, r₂ = {r2:g}, r₃ = {r3:g} "
        f"and a factor |Cᵢ|^(−k/N) of {_FACTOR:.2f}. Member i steps towards the chosen member j, along the "
        "line to j from the member ranked just ahead of it, and away from the origin. Solid arrows are the "
        "terms, and a dotted line with the same number is the vector that a term scales."
    )
    return Drawing(figure, caption)


def _arrow(axes: Axes, tail: Coordinates, head: Coordinates, colour: str, style: str) -> None:
    arrow = {"arrowstyle": "-|>", "color": colour, "linestyle": style, "linewidth": 1.6, "mutation_scale": 14}
    axes.annotate("", tuple(head), tuple(tail), arrowprops=arrow | {"shrinkA": 0, "shrinkB": 0})
