"""One function to minimise, at one dimension, with what is known about its minimum."""

from collections.abc import Callable
from dataclasses import dataclass, field, fields
from functools import cached_property
from importlib import import_module
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from optaudit.errors import InputError
from optaudit.problems.constraints import Constraints

Vector = NDArray[np.float64]


class _LazyVector:
    """A field that takes an array, or a function that makes the array when it is first read.

    The CEC functions' constants lie in another package's files, which metadata must not need.
    """

    def __set_name__(self, owner: type, name: str) -> None:
        self.key = f"_{name}"

    def __get__(self, problem: object, owner: type | None = None) -> Vector:
        if problem is None:
            return ()  # type: ignore[return-value]  # dataclass asks the class for the field's default
        value = vars(problem)[self.key]
        if callable(value):
            value = vars(problem)[self.key] = _vector(value())
        return value

    def __set__(self, problem: object, value: ArrayLike | Callable[[], ArrayLike] | None) -> None:
        vars(problem)[self.key] = value if callable(value) else _vector(() if value is None else value)


def _vector(values: ArrayLike) -> Vector:
    return np.array(values, dtype=np.float64).reshape(-1)


@dataclass(frozen=True, eq=False, repr=False, kw_only=True)
class Problem:
    """Call it on a point to get `kernel(point + offset)`."""

    id: str
    name: str
    formula: str = ""
    dim: int
    variant: str = "standard"
    lower: Vector
    upper: Vector
    minimum: float
    minimiser: _LazyVector = _LazyVector()
    kernel: str
    """The objective, as "module:function"."""
    data: _LazyVector = _LazyVector()
    """The kernel's constants and scratch space. Each run works on its own copy."""
    offset: Vector = field(default_factory=lambda: np.zeros(0))
    noisy: bool = False
    adds_noise: bool = False
    """Whether every evaluation adds a uniform random number from [0, 1)."""

    allowance: float = 0.0
    """How far below `lower_bound` rounding can take an evaluation, in any usual order of summation."""
    lower_bound: float = float("nan")
    """No point of the box goes below this. It is `minimum` unless that is only the best found."""
    resolution: float = 0.0
    """No positive error below this comes out of the usual formula in doubles; 0 if any can."""
    integer_valued: bool = False
    multimodal: bool = False
    local_minima: tuple[float, ...] = ()
    """Other values on which local search often ends, to about five digits."""
    plateau: tuple[float, float] | None = None
    """The range of values over a wide flat region, on which a search may stall."""
    scalable: bool = False
    lower_outside_box: bool = False
    """Whether a search that leaves the box can find values below the minimum."""
    constraints: Constraints | None = None
    """With these, a call gives the cost of a feasible point, and more than any cost for another."""
    note: str = ""
    """Where this form departs from the textbook's."""
    library_fault: str = ""
    """A known fault in other people's code that can give values below the minimum."""

    def __post_init__(self) -> None:
        offset = self.offset if np.size(self.offset) else np.zeros(self.dim)
        for name, values in (("lower", self.lower), ("upper", self.upper), ("offset", offset)):
            vector = _vector(values)
            if vector.size != self.dim:
                raise InputError(f"{self.id}: {name} has {vector.size} values for {self.dim} dimensions")
            object.__setattr__(self, name, vector)
        if np.isnan(self.lower_bound):
            object.__setattr__(self, "lower_bound", self.minimum)

    def __repr__(self) -> str:
        return f"<Problem {self.id} ({self.name}), dim={self.dim}, variant={self.variant}>"

    def __getstate__(self) -> dict[str, Any]:
        """For pickle: lazy fields are read, and the compiled kernel is left behind."""
        return {field.name: getattr(self, field.name) for field in fields(self)}

    def __setstate__(self, state: dict[str, Any]) -> None:
        for name, value in state.items():
            object.__setattr__(self, name, value)

    def __call__(self, point: ArrayLike) -> float:
        try:
            x = np.asarray(point, dtype=np.float64)
        except (TypeError, ValueError) as error:
            raise InputError(f"{self.id} takes a point of {self.dim} numbers: {error}") from error
        if x.shape != (self.dim,):
            raise InputError(f"{self.id} takes a point of {self.dim} numbers, not one of shape {x.shape}")
        data = self.data.copy()  # first, since it says what is missing
        return float(self.objective(x + self.offset, data, self._noise_state))

    @cached_property
    def objective(self) -> Any:
        """The kernel itself. Reading this imports Numba."""
        module, function = self.kernel.split(":")
        return getattr(import_module(module), function)

    @cached_property
    def _noise_state(self) -> NDArray[np.uint64]:
        from optaudit.engine.random import new_state

        return new_state(0)
