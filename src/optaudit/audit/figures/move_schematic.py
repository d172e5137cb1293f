"""One member's move as a sum of vectors, for the optimizers whose move is described here."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from matplotlib.axes import Axes
from matplotlib.lines import Line2D
from numpy.typing import NDArray

from optaudit.audit.figures.style import Drawing, new_figure
from optaudit.errors import MissingDataError
from optaudit.optimizers.spec import Optimizer

Coordinates = NDArray[np.float64]
_COLOURS = ("#0072b2", "#d55e00", "#009e73", "#882255")


@dataclass(frozen=True)
class Term:
    """`weight` times the vector from one named point to another."""

    formula: str
    weight: float
    tail: str
    head: str


@dataclass(frozen=True)
class Move:
    """Names and formulas are in matplotlib's mathtext."""

    points: dict[str, Coordinates]
    member: str
    terms: tuple[Term, ...]
    description: str

    def path(self) -> Coordinates:
        """The member's position, and where each term takes it in turn."""
        steps = [term.weight * (self.points[term.head] - self.points[term.tail]) for term in self.terms]
        return np.cumsum([self.points[self.member], *steps], axis=0)


def ladybug_move(r1: float = 0.6, r2: float = 0.7, r3: float = 0.45) -> Move:
    """The move of `optimizers.lbo.follow`, in the first iteration of 60 members of equal cost."""
    own, guide, ahead, origin = "$x_i$", "$x_j$", "$x_{j-1}$", "origin"
    points = {own: (1.0, 2.0), guide: (5.0, 1.2), ahead: (3.2, -0.2), origin: (0.0, 0.0)}
    factor = (1 / 60) ** (-1 / 60)
    return Move(
        points={name: np.array(point) for name, point in points.items()},
        member=own,
        terms=(
            Term(r"$r_1\,(x_j - x_i)$", r1, own, guide),
            Term(r"$r_2\,(x_j - x_{j-1})$", r2, ahead, guide),
            Term(r"$r_3\,|C_i|^{-k/N}\,x_i$", r3 * factor, origin, own),
        ),
        description=(
            f"Eq. 1 as printed, with r₁ = {r1:g}, r₂ = {r2:g}, r₃ = {r3:g} and a factor "
            f"|Cᵢ|^(−k/N) of {factor:.2f}. "
            "Member i steps towards the chosen member j, along the line to j from the member ranked just "
            "ahead of it, and away from the origin."
        ),
    )


MOVES: dict[str, Callable[[], Move]] = {"LBO": ladybug_move}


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


def _arrow(axes: Axes, tail: Coordinates, head: Coordinates, colour: str, style: str) -> None:
    arrow = {"arrowstyle": "-|>", "color": colour, "linestyle": style, "linewidth": 1.6, "mutation_scale": 14}
    axes.annotate("", tuple(head), tuple(tail), arrowprops=arrow | {"shrinkA": 0, "shrinkB": 0})
