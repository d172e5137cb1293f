"""A row or column of ranks or counts, and the results that it may be taken over."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property

from optaudit.checks.findings import Evidence, located
from optaudit.checks.standings.comparison import FunctionContest, contests_of, in_layers, is_trusted
from optaudit.grouping import grouped
from optaudit.inputs.number import Interval, Printed, last_digit, last_place
from optaudit.outcome import Cell


@dataclass(frozen=True, eq=False)
class StandingsLine:
    """One kind of number for each optimizer."""

    cells: dict[str, Cell]  # by optimizer
    alone: bool  # no other line of the table has its labels, as lines for groups of functions would

    @property
    def first(self) -> Cell:
        return next(iter(self.cells.values()))

    @property
    def values(self) -> dict[str, float]:
        return {name: float(cell.printed) for name, cell in self.cells.items()}

    @property
    def readable(self) -> bool:
        return all(map(is_trusted, self.cells.values()))

    @cached_property
    def intervals(self) -> dict[str, Interval]:
        """A line is rounded alike: 3 beside 2.87 is 3.00, and 2.50 beside 3.10 may be 2.5."""
        numbers = {name: Printed(cell.printed) for name, cell in self.cells.items()}
        finest = min(1.0, *(last_place(it.text) for it in numbers.values() if it.value), 1.0)
        longest = max(it.digits for it in numbers.values())
        intervals = {}
        for name, number in numbers.items():
            unit = max(finest, last_digit(number.text)) if number.digits == longest else finest
            intervals[name] = Interval(number.value - 0.5001 * unit, number.value + 1.0001 * unit)
        return intervals

    def among(self, contests: Sequence[FunctionContest]) -> list[FunctionContest]:
        """Those under this line's labels. Empty unless each of its optimizers takes part in some."""
        cell = self.first
        chosen = [
            contest
            for contest in contests
            if cell.problem in ("", contest.first.problem)
            and (cell.dim is None or contest.first.dim in (None, cell.dim))
            and cell.setting in ("", contest.first.setting)
        ]
        return chosen if self.cells.keys() <= {name for it in chosen for name in it.algorithms} else []

    def evidence(self, text: str, cells: Iterable[Cell] = ()) -> Evidence:
        cell = self.first
        labels = (cell.problem, f"D = {cell.dim}" if cell.dim else "", cell.setting)
        return located(tuple(cells) or tuple(self.cells.values()), text, *labels)


@dataclass(frozen=True)
class Standings:
    """The ranks and counts of one table, and what is known about them."""

    cells: Sequence[Cell]  # one without a problem is over all of them
    results: Sequence[Cell] = ()  # that they are taken over
    others: Sequence[Sequence[Cell]] = ()  # other results that they might be taken over instead
    runs: int | None = None
    friedman: bool = False  # the table names Friedman's ranks, in which ties share their mean rank
    by_test: bool = False  # it names a test, which may rank by the runs
    guess: str = ""  # if `results` is only a guess, a sentence that says so

    @cached_property
    def lines(self) -> list[StandingsLine]:
        named = (cell for cell in self.cells if cell.algorithm)
        alike = grouped(named, lambda cell: (cell.statistic, cell.problem, cell.dim, cell.setting))
        groups = (in_layers(cells, lambda cell: cell.algorithm) for cells in alike.values())
        return [
            StandingsLine(line, len(group) == 1)
            for group in groups
            if len(set(map(len, group))) == 1  # else it is open which number goes with which
            for line in group
        ]

    @cached_property
    def contests(self) -> list[FunctionContest]:
        return contests_of([*self.results, *self.cells])

    @cached_property
    def other_contests(self) -> list[list[FunctionContest]]:
        return [contests_of(cells) for cells in self.others]

    def lines_of(self, *statistics: str) -> list[StandingsLine]:
        return [line for line in self.lines if line.first.statistic in statistics and line.readable]
