"""What printed results say for certain of two optimizers on one function."""

import math
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import TypeVar

from optaudit.checks.context import USUAL_RUNS
from optaudit.grouping import grouped
from optaudit.inputs.labels import P_VALUE
from optaudit.inputs.number import Interval, Printed, is_number
from optaudit.outcome import Cell
from optaudit.thresholds import NEGLIGIBLE_ERROR, TIE_TOLERANCE

RANK = "rank"
_STATISTICS = ("mean", "median", "best", "worst", "std")
ANYTHING = Interval(-math.inf, math.inf)
_Key = TypeVar("_Key")


def is_trusted(cell: Cell) -> bool:
    return is_number(cell.printed) and cell.source in ("clean", "repaired")


def beyond_a_tie(lower: float, higher: float) -> bool:
    return lower < higher and not math.isclose(lower, higher, rel_tol=TIE_TOLERANCE, abs_tol=NEGLIGIBLE_ERROR)


@dataclass(frozen=True, eq=False)
class FunctionContest:
    """The optimizers' results, ranks or p-values on one function under one setting."""

    cells: dict[tuple[str, str], Cell]  # by optimizer and statistic

    @property
    def first(self) -> Cell:
        return next(iter(self.cells.values()))

    @property
    def algorithms(self) -> set[str]:
        return {algorithm for algorithm, _ in self.cells}

    def interval(self, algorithm: str, statistic: str) -> Interval:
        cell = self.cells.get((algorithm, statistic))
        if cell is None or not is_trusted(cell):
            return ANYTHING
        if statistic == RANK and (2 * float(cell.printed)).is_integer():
            return Interval(float(cell.printed), float(cell.printed))
        return Printed(cell.printed).padded_interval

    def lead(self, one: str, other: str, statistic: str, their_statistic: str = "") -> float:
        """How far `one` lies below `other` at least. 0 if rounding or a usual tolerance lets them tie."""
        high, low = self.interval(one, statistic).high, self.interval(other, their_statistic or statistic).low
        return low - high if beyond_a_tie(high, low) else 0.0


# The least share of a contest that the first optimizer wins from the second.
Lead = Callable[[FunctionContest, str, str], float]


def in_layers(cells: Iterable[Cell], key: Callable[[Cell], _Key]) -> list[dict[_Key, Cell]]:
    """The first cell with each key, then the second, and so on: another table may have the same labels."""
    layers: list[dict[_Key, Cell]] = []
    for cell in cells:
        if not layers or key(cell) in layers[-1]:
            layers.append({})
        next(layer for layer in layers if key(cell) not in layer)[key(cell)] = cell
    return layers


def contests_of(cells: Iterable[Cell]) -> list[FunctionContest]:
    results = (cell for cell in cells if cell.problem and cell.statistic in (*_STATISTICS, RANK, P_VALUE))
    return [
        FunctionContest(layer)
        for group in grouped(results, lambda cell: (cell.problem, cell.dim, cell.setting)).values()
        for layer in in_layers(group, lambda cell: (cell.algorithm, cell.statistic))
    ]


def statistics_of(contests: Iterable[FunctionContest]) -> list[str]:
    printed = {statistic for contest in contests for _, statistic in contest.cells}
    return [statistic for statistic in _STATISTICS if statistic in printed]


def shows_spread(contests: Iterable[FunctionContest]) -> bool:
    statistics = statistics_of(contests)
    return {"mean", "std"} <= {*statistics} or {"best", "worst"} <= {*statistics}


def by_statistic(statistic: str) -> Lead:
    return lambda contest, one, other: float(contest.lead(one, other, statistic) > 0)


def by_runs(runs: int | None) -> Lead:
    """However the runs are paired. Their difference has a std of at most the two stds' sum (Cantelli)."""

    def share(contest: FunctionContest, one: str, other: str) -> float:
        if contest.lead(one, other, "worst", "best"):
            return 1.0
        if not (gap := contest.lead(one, other, "mean")):
            return 0.0
        stds = [contest.interval(name, "std").high for name in (one, other)]
        spread = sum(stds) if min(stds) >= 0 else math.inf
        return max(1 / (runs or USUAL_RUNS[1]), (gap / math.hypot(gap, spread)) ** 2)

    return share


def by_most_runs(share: float = 0.5) -> Lead:
    """Ahead in more than this share of the runs. Then the medians and a rank test agree too."""
    in_runs = by_runs(None)
    return lambda contest, one, other: float(in_runs(contest, one, other) > share)


def reversed_lead(lead: Lead) -> Lead:
    """Some tables give the best the highest rank, and some problems are maximised."""
    return lambda contest, one, other: lead(contest, other, one)


def both_ways(leads: Iterable[Lead]) -> list[Lead]:
    return [way for lead in leads for way in (lead, reversed_lead(lead))]
