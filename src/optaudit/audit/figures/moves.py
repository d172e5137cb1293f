"""Optimizers' moves as sums of vectors, for the move schematic."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

Vector = NDArray[np.float64]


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

    points: dict[str, Vector]
    member: str
    terms: tuple[Term, ...]
    description: str

    def path(self) -> Vector:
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
