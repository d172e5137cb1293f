"""How a suite describes a function before its dimension, variant and shift are chosen."""

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, fields, replace
from typing import Any

from numpy.typing import ArrayLike

from optaudit.problems.constraints import Constraints

STANDARD = "standard"
EVERYWHERE = (-math.inf, math.inf)

# Rounding moves a sum of n terms by at most about n x 1.1e-16 of the terms' total size. This covers
# thousands of terms, and is still far below the last digit that a paper prints.
ROUNDING = 1e-12

PerDim = ArrayLike | Callable[[int], ArrayLike]
"""One number for every coordinate, a number for each, or a function of the dimension."""


@dataclass(frozen=True)
class Definition:
    """Fields that `Problem` has too mean the same here."""

    name: str
    formula: str
    kernel: str
    """The objective as "module:function", within `optaudit.problems.kernels`. Empty if there is none."""
    box: tuple[ArrayLike, ArrayLike]
    minimum: float | Callable[[int], float] = 0.0
    minimiser: PerDim = 0.0
    dims: tuple[int, ...] = ()
    """The dimensions at which the function exists, the default first. Empty if any will do."""
    least_dim: int = 1
    constants: PerDim = ()
    scratch: int = 0
    """Vectors of the problem's dimension that the kernel needs after its constants."""
    holds_on: tuple[float, float] | None = EVERYWHERE
    """The range of coordinates on which `minimum` is the least value. None for the box alone."""
    allowance: float | None = None
    """By default ROUNDING × |minimum|, which is right unless larger terms cancel at the minimum."""
    lower_bound: float | None = None
    resolution: float = 0.0
    noisy: bool = False
    adds_noise: bool = False
    integer_valued: bool = False
    multimodal: bool = False
    local_minima: tuple[float, ...] = ()
    plateau: tuple[float, float] | None = None
    needs_cec_data: bool = False
    constraints: Constraints | None = None
    note: str = ""
    library_fault: str = ""
    aliases: tuple[str, ...] = ()
    description: str = "the usual form"
    """What sets this variant apart."""
    variants: Mapping[str, Mapping[str, Any]] = field(default_factory=dict)
    """For each further variant, the fields that it changes, `description` among them."""

    def forms(self) -> dict[str, "Definition"]:
        """Every variant by name, the default first."""
        others = {name: replace(self, variants={}, **changes) for name, changes in self.variants.items()}
        return {STANDARD: self, **others}

    def with_form(self, name: str, form: "Definition", description: str) -> "Definition":
        """With a whole other definition as one more variant."""
        changes = {each.name: getattr(form, each.name) for each in fields(form) if each.name != "variants"}
        return replace(self, variants={**self.variants, name: changes | {"description": description}})


def within(limit: float) -> tuple[float, float]:
    return -limit, limit


def box_variant(limit: float) -> dict[str, Any]:
    return {"description": f"on [−{limit:g}, {limit:g}]", "box": within(limit)}
