"""The true statistics that may lie behind a sample's printed ones, and a bound that they break."""

import math
from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple

from optaudit.checks.rules import Check
from optaudit.checks.sample import Sample
from optaudit.inputs.number import Interval, Printed, show, widest_interval
from optaudit.outcome import Cell
from optaudit.problems.definition import STANDARD
from optaudit.problems.problem import Problem
from optaudit.thresholds import UNDERFLOW

UNIT_ROUNDOFF = 2.0**-53
_LEAST_UNSCALED_STD = 2e-162  # the square root of the least double
# An error is often taken from an optimum of three digits, such as -3.32.
_ROUNDED_OPTIMUM = 0.005


class BrokenBound(NamedTuple):
    check: Check
    statistics: tuple[str, ...]
    text: str  # the derivation
    point: str  # what it comes to, in plain words
    sizes: tuple[float, float] | None = None  # the printed number and its limit, if their ratio is the point


class Floor(NamedTuple):
    value: float  # no evaluation gives less
    text: str


@dataclass(frozen=True, slots=True)
class StatisticBounds:
    intervals: dict[str, Interval]  # widened for floating-point error
    printed: dict[str, str]
    floor: Floor | None
    runs: int  # the stated number, or the most that is usual: every bound loosens with it
    runs_stated: bool
    runs_text: str

    def has(self, *statistics: str) -> bool:
        return all(name in self.intervals for name in statistics)

    def name(self, statistic: str) -> str:
        return f"{statistic} {self.printed[statistic]}"

    @property
    def std_caveat(self) -> str:
        """Explains a greatest std that lies visibly beyond the printed digits."""
        printed = self.printed["std"]
        if float(printed) == 0 or self.intervals["std"].high > 1.0001 * widest_interval(printed).high:
            return " (allowing for rounding and floating-point error)"
        return ""


class Zeros:
    """How small a number a printed zero must be, judged by the least that its column does print."""

    def __init__(self, samples: Iterable[Sample]) -> None:
        self._least: dict[tuple[str, ...], float] = defaultdict(lambda: math.inf)
        for sample in samples:
            for cell in sample.cells.values():
                if size := abs(float(cell.printed)):
                    for key in self._keys(cell):
                        self._least[key] = min(self._least[key], size)

    def interval(self, cell: Cell) -> Interval:
        widest = widest_interval(cell.printed)
        if float(cell.printed):
            return widest
        least = next((self._least[key] for key in self._keys(cell) if key in self._least), math.inf)
        limit = min(max(least, Printed(cell.printed).interval.high), widest.high)
        return Interval(-limit, limit)

    @staticmethod
    def _keys(cell: Cell) -> tuple[tuple[str, ...], ...]:
        table = (cell.paper, cell.table, cell.statistic)
        return (*table, cell.algorithm), table


def bounds_of(sample: Sample, as_errors: bool, zeros: Zeros | None = None) -> StatisticBounds:
    problems, runs = sample.context.problems, sample.most_runs
    intervals = {
        name: zeros.interval(cell) if zeros else widest_interval(cell.printed)
        for name, cell in sample.cells.items()
    }
    # Statistics of errors may have been taken on function values first.
    offset = max((abs(problem.minimum) for problem in problems), default=0.0) if as_errors else 0.0
    scale = offset + max(interval.greatest_size for interval in intervals.values())
    for name, interval in intervals.items():
        if name == "std":
            intervals[name] = _true_std(interval, scale, runs)
        else:
            slack = 2 * runs * UNIT_ROUNDOFF * (offset + interval.greatest_size) + runs * math.ulp(0.0)
            intervals[name] = Interval(interval.low - slack, interval.high + slack)
    printed = {name: sample.text(name) for name in sample.cells}
    digits = min(max(3, *(Printed(text).digits + 1 for text in printed.values())), 8)
    floor = floor_of(problems, as_errors, digits)
    stated = sample.context.runs is not None
    return StatisticBounds(intervals, printed, floor, runs, stated, sample.runs_text)


def _true_std(printed: Interval, scale: float, runs: int) -> Interval:
    """The one-pass formula can be out by some n roundings of the mean square, in either direction."""
    if printed.high < 0:
        return printed
    slack = math.sqrt(8 * runs * UNIT_ROUNDOFF) * scale
    low = printed.low * math.sqrt(1 - (slack / printed.low) ** 2) if printed.low > slack else 0.0
    if printed.high >= _LEAST_UNSCALED_STD:
        low = max(low - UNDERFLOW, 0.0)
    return Interval(low, math.hypot(printed.high, slack) + UNDERFLOW)


@lru_cache(maxsize=4096)
def floor_of(problems: tuple[Problem, ...], as_errors: bool, digits: int = 7) -> Floor | None:
    """The least value under any candidate. None for an unknown function."""
    if not problems:
        return None
    if as_errors:
        least = min(map(_least_error, problems))
        # A table of one form's results may subtract the usual form's minimum.
        usual = {problem.id: problem.minimum for problem in problems if problem.variant == STANDARD}
        shortfall = min(min(it.minimum - usual.get(it.id, it.minimum) for it in problems), 0.0)
        return Floor(least + shortfall, f"the least error ({show(shortfall, digits)})")
    lowest = min(problems, key=lambda problem: problem.lower_bound - problem.allowance)
    what = "minimum" if lowest.lower_bound == lowest.minimum else "lower bound"
    value = show(lowest.lower_bound, max(digits, len(f"{lowest.lower_bound:.0f}")))
    if any(show(problem.lower_bound, digits) != show(lowest.lower_bound, digits) for problem in problems):
        value += ", the lowest of any form that may be meant"
    return Floor(lowest.lower_bound - lowest.allowance, f"the {what} of {lowest.name} ({value})")


def _least_error(problem: Problem) -> float:
    rounded = 0.0 if float(problem.minimum).is_integer() else _ROUNDED_OPTIMUM * abs(problem.minimum)
    return problem.lower_bound - problem.minimum - problem.allowance - rounded
