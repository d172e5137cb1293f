"""The only way from an optimizer to its objective: counts, keeps the best point and records the curve."""

import math

import numpy as np

from optaudit.engine.compile import EntryPoint, Floats, Integers, Objective, Words, kernel
from optaudit.engine.maths import clamp
from optaudit.engine.pointers import address_of, array_view, call_entry, floats_at, integers_at

MAX_ARRAYS = 128
_ADDRESSES = ("evaluator", "objective", "data", "rng", "lower", "upper", "offset", "point", "best")
_CURVE = ("marks", "curve", "next_mark")
_SIZES = ("dim", "data_size", "limit", "array_count")
_COUNTS = ("count", "refused", "outside", "with_nan")
_SWITCHES = ("shifted", "watched", "confined", "interrupts")
STATE = np.dtype(
    [(name, np.int64) for name in (*_ADDRESSES, *_CURVE, *_SIZES, *_COUNTS, *_SWITCHES)]
    + [("best_value", np.float64), ("arrays", np.int64, (MAX_ARRAYS,))],
    align=True,
)
states_at = array_view(STATE)


class CompiledRunEnded(Exception):
    """Leaves a compiled optimizer that asks for more than its budget."""


@kernel
def _confine(state: np.void, x: Floats) -> bool:
    """Put the nearest point of the box into `state.point`. False if x has a nan, and so no nearest point."""
    point = floats_at(state["point"], x.size)
    lower, upper = floats_at(state["lower"], x.size), floats_at(state["upper"], x.size)
    is_point, is_outside = True, False
    for d in range(x.size):
        is_point &= x[d] == x[d]
        is_outside |= (x[d] < lower[d]) | (x[d] > upper[d])
        point[d] = clamp(x[d], lower[d], upper[d]) if x[d] == x[d] else lower[d]
    state["with_nan"] += not is_point
    state["outside"] += is_point and is_outside
    return is_point


@kernel
def _value_at(state: np.void, x: Floats) -> float:
    address = address_of(x)
    if state["shifted"]:
        address = state["point"] + x.size * 8
        moved, offset = floats_at(address, x.size), floats_at(state["offset"], x.size)
        for d in range(x.size):
            moved[d] = x[d] + offset[d]
    value = call_entry(state["objective"], (address, x.size, state["data"], state["data_size"], state["rng"]))
    return value if value == value else math.inf


@kernel
def _record(state: np.void, x: Floats, value: float, aside: int) -> None:
    state["count"] += 1
    if (value < state["best_value"] and not aside) or state["count"] == 1:
        state["best_value"] = value
        best = floats_at(state["best"], x.size)
        for d in range(x.size):
            best[d] = x[d]
    mark = state["next_mark"]
    if state["count"] == integers_at(state["marks"], mark + 1)[mark]:
        floats_at(state["curve"], mark + 1)[mark] = state["best_value"]
        state["next_mark"] = mark + 1


def _evaluate_rows(address: int, points_address: int, rows: int, values_address: int, aside: int) -> float:
    """Returns the last row's value, and stores them all unless `values_address` is 0."""
    state = states_at(address, 1)[0]
    points = floats_at(points_address, (rows, state["dim"]))
    value = math.inf
    for row in range(rows):
        x, value = points[row], math.inf
        if state["count"] < state["limit"]:
            is_point = True
            if state["watched"]:
                is_point = _confine(state, x)
            if state["confined"]:
                x = floats_at(state["point"], x.size)
            if is_point:
                value = _value_at(state, x)
            _record(state, x, value, aside)
        else:
            state["refused"] += 1
            if state["interrupts"]:
                raise CompiledRunEnded
        if values_address:
            floats_at(values_address, rows)[row] = value
    return value


_EVALUATE_ROWS = EntryPoint(_evaluate_rows, [int] * 5, _evaluate_rows)


class Evaluator:
    """The state of one run, and the owner of the memory that it points to.

    A nan counts as inf. Past `limit` evaluations the objective is not called, and the answer is inf. The best
    value so far is recorded at the evaluation counts in `marks`, which rise strictly. If `watched`, points
    outside the box are counted. If `confined`, they are counted, and evaluated at the nearest point inside.
    """

    def __init__(
        self,
        objective: Objective,
        *,
        data: Floats,
        lower: Floats,
        upper: Floats,
        offset: Floats,
        rng: Words,
        limit: int,
        marks: Integers,
        confined: bool,
        watched: bool = False,
    ) -> None:
        self.dim, self.limit = len(lower), limit
        self._arrays: dict[str, np.ndarray] = {
            "data": np.array(data, dtype=np.float64, order="C"),
            "rng": rng,
            "lower": np.array(lower, dtype=np.float64),
            "upper": np.array(upper, dtype=np.float64),
            "offset": np.array(offset, dtype=np.float64),
            "point": np.zeros(2 * self.dim),
            "best": np.zeros(self.dim),
            "marks": np.append(marks, -1).astype(np.int64),
            "curve": np.zeros(len(marks)),
        }
        self._asked = np.zeros(self.dim)
        self._asked_address = self._asked.ctypes.data
        self._states = np.zeros(1, STATE)
        self.address = self._states.ctypes.data
        self.state = state = self._states[0]
        for name, array in self._arrays.items():
            state[name] = array.ctypes.data
        state["evaluator"], state["objective"] = _EVALUATE_ROWS.address, objective.entry.address
        state["dim"], state["data_size"], state["limit"] = self.dim, self._arrays["data"].size, limit
        state["shifted"], state["confined"] = self._arrays["offset"].any(), confined
        state["watched"], state["best_value"] = watched or confined, math.inf

    @property
    def count(self) -> int:
        return int(self.state["count"])

    @property
    def refused(self) -> int:
        """How many evaluations were asked for past the limit."""
        return int(self.state["refused"])

    @property
    def strays(self) -> tuple[int, int]:
        """How many of the watched points lay outside the box, and how many others had a nan."""
        return int(self.state["outside"]), int(self.state["with_nan"])

    @property
    def best_value(self) -> float:
        return float(self.state["best_value"])

    @property
    def best_point(self) -> Floats:
        return self._arrays["best"].copy()

    def curve(self) -> tuple[Floats, Integers]:
        """The best value at each mark reached and at the last evaluation, and those evaluation counts."""
        before_end = int(np.searchsorted(self._arrays["marks"][:-1], self.count))
        return (
            np.append(self._arrays["curve"][:before_end], self.best_value),
            np.append(self._arrays["marks"][:before_end], self.count),
        )

    def value_at(self, point: Floats) -> float:
        """The value of one point, with less overhead than `evaluate` has."""
        self._asked[:] = point
        return _EVALUATE_ROWS(self.address, self._asked_address, 1, 0, 0)

    def evaluate(self, points: Floats) -> Floats:
        """The values of the rows of a matrix, in one compiled call."""
        points = np.ascontiguousarray(points, dtype=np.float64)
        if points.ndim != 2 or points.shape[1] != self.dim:
            raise ValueError(f"expected rows of {self.dim} numbers, not an array of shape {points.shape}")
        values = np.empty(len(points))
        _EVALUATE_ROWS(self.address, points.ctypes.data, len(points), values.ctypes.data, 0)
        return values
