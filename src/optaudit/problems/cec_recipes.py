"""How the CEC suites since 2014 build their functions from a stock of basic ones."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from functools import partial
from typing import Any

import numpy as np

from optaudit.problems import cec_data
from optaudit.problems import cec_layout as kinds
from optaudit.problems.cec_layout import Component, Part, pack
from optaudit.problems.definition import Definition, within
from optaudit.problems.problem import Vector

F6 = "Expanded Schaffer F6"
# Each basic function's kind, and the factor that takes [−100, 100] to its own range.
BASICS = {
    "Bent cigar": (kinds.SPHERE, 1.0),
    "Discus": (kinds.SPHERE, 1.0),
    "Elliptic": (kinds.SPHERE, 1.0),
    "Sum of different powers": (kinds.DIFFERENT_POWERS, 1.0),
    "Zakharov": (kinds.ZAKHAROV, 1.0),
    "Rosenbrock": (kinds.ROSENBROCK, 0.02048),
    "Rastrigin": (kinds.RASTRIGIN, 0.0512),
    "Non-continuous Rastrigin": (kinds.RASTRIGIN, 0.0512),
    "Schaffer F7": (kinds.SCHAFFER_F7, 1.0),
    "Lunacek bi-Rastrigin": (kinds.TWO_FUNNELS, 0.2),
    "Levy": (kinds.LEVY, 1.0),
    "Schwefel": (kinds.SCHWEFEL, 10.0),
    "Ackley": (kinds.ACKLEY, 1.0),
    "Weierstrass": (kinds.WEIERSTRASS, 0.005),
    "Griewank": (kinds.GRIEWANK, 6.0),
    "Katsuura": (kinds.KATSUURA, 0.05),
    "HappyCat": (kinds.HAPPY_CAT, 0.05),
    "HGBat": (kinds.HGBAT, 0.05),
    "Griewank-Rosenbrock": (kinds.GRIEWANK_ROSENBROCK, 0.05),
    F6: (kinds.SCHAFFER_F6, 1.0),
}
ZERO_BELOW = 1e-8  # the organisers' threshold; it also covers Schwefel's function, which cancels 419 D
SCHWEFEL_FAULT = (
    "Version 1.0.1 of the Python library opfunu computes Schwefel's function wrongly, "
    "and so can give values below the minimum of this function"
)


@dataclass(frozen=True)
class CecFiles:
    """Where the organisers keep one component's constants."""

    year: int
    number: int
    dim: int
    row: int = 0

    @property
    def shift(self) -> Vector:
        return cec_data.shifts(self.year, self.number, self.dim)[self.row]

    @property
    def rotation(self) -> Vector:
        return cec_data.rotations(self.year, self.number, self.dim)[self.row]

    @property
    def order(self) -> Any:
        return cec_data.permutations(self.year, self.number, self.dim)[self.row].astype(int)


@dataclass(frozen=True)
class Simple:
    name: str
    rotated: bool = True
    shifted: bool = True
    kind: int | None = None
    """In place of the name's usual kind."""

    @property
    def formula(self) -> str:
        argument = "x − o" if self.shifted else "x"
        return f"{self.name} of {f'M({argument})' if self.rotated else argument}"

    @property
    def basics(self) -> set[str]:
        return {self.name}

    def shift(self, source: CecFiles) -> Vector:
        return source.shift if self.shifted else np.zeros(source.dim)

    def parts(self, source: CecFiles) -> list[Part]:
        if self.name == "Lunacek bi-Rastrigin":
            return _lunacek(np.eye(source.dim), source.shift, source.rotation)
        kind, rows = scaled_part(self.name, source.rotation if self.rotated else np.eye(source.dim))
        return [(kind if self.kind is None else self.kind, rows)]


@dataclass(frozen=True)
class Hybrid:
    name: str
    shares: Mapping[str, float]
    """Of the coordinates. Each share is rounded up, and one part takes what is left."""
    first_takes_rest: bool = False

    @property
    def formula(self) -> str:
        shares = " + ".join(f"{name} ({share:.0%})" for name, share in self.shares.items())
        return f"{shares} of the shuffled M(x − o)"

    @property
    def basics(self) -> set[str]:
        return set(self.shares)

    def shift(self, source: CecFiles) -> Vector:
        return source.shift

    def parts(self, source: CecFiles) -> list[Part]:
        shuffled = source.rotation[source.order]
        parts = []
        for name, rows in zip(self.shares, np.split(shuffled, self._cuts(source.dim)), strict=True):
            if name == "Lunacek bi-Rastrigin":
                parts += _lunacek(rows, source.shift)
            else:
                parts.append(scaled_part(name, shuffled[: len(rows)] if name == "Schaffer F7" else rows))
        return parts

    def _cuts(self, dim: int) -> list[int]:
        sizes = [math.ceil(share * dim) for share in self.shares.values()]
        if self.first_takes_rest:
            sizes[0] += dim - sum(sizes)
        if sizes[0] < 1 or sum(sizes[:-1]) >= dim:  # too few to round up: each has one, the last the rest
            sizes = [1] * len(sizes)
        return np.cumsum(sizes)[:-1].tolist()


@dataclass(frozen=True)
class Composition:
    name: str
    sigmas: tuple[float, ...]
    members: tuple[tuple[str | Simple | Hybrid, float], ...]
    """Each with its λ. A name stands for that basic function, shifted and rotated."""
    biases: tuple[float, ...] = (0, 100, 200, 300, 400, 500)

    @property
    def recipes(self) -> list[Simple | Hybrid]:
        return [Simple(member) if isinstance(member, str) else member for member, _ in self.members]

    @property
    def formula(self) -> str:
        return f"Blend of {', '.join(recipe.name for recipe in self.recipes)}, each with its own M and o"

    @property
    def basics(self) -> set[str]:
        return {name for recipe in self.recipes for name in recipe.basics}

    def shift(self, source: CecFiles) -> Vector:
        return source.shift


Recipe = Simple | Hybrid | Composition


def scaled_part(name: str, rows: Vector) -> Part:
    """The basic function `name` of `rows` (x − o), with its range and conditioning put into the rows."""
    kind, scale = BASICS[name]
    index = np.arange(len(rows))
    weights = np.full(len(rows), scale)
    if name == "Bent cigar":
        weights[1:] = 1000.0
    elif name == "Discus":
        weights[0] = 1000.0
    elif name == "Elliptic":
        # Rounded, so that the last bit of the C library's pow decides nothing.
        weights = np.array([float(f"{10 ** (3 * i / index[-1]):.13e}") for i in index])
    return kind, weights[:, None] * rows


def _lunacek(rows: Vector, shift: Vector, rotation: Vector | None = None) -> list[Part]:
    """Two funnels of the coordinates, mirrored where o is negative, and ripples of their rotation."""
    mirror = np.where(shift[: len(rows)] < 0, -1.0, 1.0)
    kind, funnels = scaled_part("Lunacek bi-Rastrigin", mirror[:, None] * rows)
    return [(kind, funnels), (kinds.RIPPLES, funnels if rotation is None else rotation * funnels.diagonal())]


def _data(recipe: Recipe, year: int, number: int, bias: float, dim: int) -> Vector:
    if not isinstance(recipe, Composition):
        source = CecFiles(year, number, dim)
        return pack(bias, [Component(recipe.shift(source), recipe.parts(source))])
    components = []
    for row, (member, (_, factor)) in enumerate(zip(recipe.recipes, recipe.members, strict=True)):
        source = CecFiles(year, number, dim, row)
        parts = member.parts(source)
        components.append(Component(source.shift, parts, recipe.sigmas[row], factor, recipe.biases[row]))
    return pack(bias, components)


def recipe_fields(recipe: Recipe, year: int, number: int, bias: float) -> dict[str, Any]:
    """The fields of a Definition that its recipe decides. `number` is that of the organisers' files."""
    return {
        "formula": f"{recipe.formula}, + {bias:g}",
        "constants": partial(_data, recipe, year, number, bias),
        "minimiser": lambda dim: recipe.shift(CecFiles(year, number, dim)),
    }


def cec_function(
    recipe: Recipe, year: int, number: int, bias: float, dims: tuple[int, ...], **changes: Any
) -> Definition:
    simple = isinstance(recipe, Simple)
    fields: dict[str, Any] = {
        "kernel": "cec:blend",
        "box": within(100),
        "minimum": float(bias),
        "dims": dims,
        "allowance": ZERO_BELOW,
        "multimodal": not recipe.basics <= {"Bent cigar", "Discus", "Elliptic", "Zakharov"},
        "needs_cec_data": True,
        "aliases": (f"Shifted and rotated {recipe.name}",) if simple else (),
        "library_fault": SCHWEFEL_FAULT if "Schwefel" in recipe.basics else "",
    }
    return Definition(recipe.name, **(fields | recipe_fields(recipe, year, number, bias) | changes))
