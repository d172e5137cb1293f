"""Gather cells into samples: the statistics that describe one set of runs."""

from collections.abc import Hashable, Iterable
from dataclasses import dataclass

from optaudit.checks.context import CellContext
from optaudit.grouping import grouped
from optaudit.inputs.number import Interval, is_number, widest_interval
from optaudit.outcome import Cell
from optaudit.wording import written

LOCATIONS = ("best", "median", "mean", "worst")
STATISTICS = (*LOCATIONS, "std")


@dataclass(frozen=True, slots=True, eq=False)
class Sample:
    context: CellContext  # of its first cell
    cells: dict[str, Cell]  # by statistic

    def interval(self, statistic: str) -> Interval:
        return widest_interval(self.cells[statistic].printed)

    def text(self, statistic: str) -> str:
        return written(self.cells[statistic].printed)

    def pick(self, statistics: Iterable[str]) -> tuple[Cell, ...]:
        return tuple(self.cells[name] for name in statistics)

    @property
    def most_runs(self) -> int:
        return self.context.runs or self.context.most_runs

    @property
    def runs_text(self) -> str:
        return f"{self.context.runs} runs" if self.context.runs else f"up to {self.most_runs:,} runs"

    @property
    def noisy(self) -> bool:
        return bool(self.context.problems) and all(problem.noisy for problem in self.context.problems)

    @property
    def column(self) -> tuple[str, str]:
        """One optimizer in one paper: numbers that one procedure produced."""
        return self.context.cell.paper, self.context.cell.algorithm

    @property
    def conditions(self) -> Hashable | None:
        """Equal for samples that one experiment could have given. None if the settings are unknown."""
        context, cell = self.context, self.context.cell
        if context.protocol is None:
            return None
        function = (cell.problem, context.problems[0].id if context.problems else "", cell.dim)
        return (*self.column, *function, context.protocol, context.runs, context.values)


def gather(contexts: Iterable[CellContext]) -> list[Sample]:
    """Cells that are unreadable, or are no statistic of runs, are left out."""
    samples: list[Sample] = []
    latest: dict[Hashable, Sample] = {}
    for context in contexts:
        cell = context.cell
        if cell.statistic not in STATISTICS or not is_number(cell.printed):
            continue
        key = (cell.paper, cell.table, cell.problem, cell.dim, cell.algorithm, cell.setting, context.protocol)
        sample = latest.get(key)
        if sample is None or cell.statistic in sample.cells:
            sample = latest[key] = Sample(context, {})
            samples.append(sample)
        sample.cells[cell.statistic] = cell
    return _join_tables(samples)


def _join_tables(samples: list[Sample]) -> list[Sample]:
    """Join a table of means to its table of stds, where only one pairing is possible."""
    known = (sample for sample in samples if sample.conditions is not None)
    absorbed = set()
    for parts in grouped(known, lambda it: (it.conditions, it.context.cell.setting)).values():
        if not _complementary(parts):
            parts = [part for part in parts if len(part.cells) == 1]
        if _complementary(parts):
            for part in parts[1:]:
                parts[0].cells.update(part.cells)
                absorbed.add(part)
    return [sample for sample in samples if sample not in absorbed]


def _complementary(parts: list[Sample]) -> bool:
    statistics = [name for part in parts for name in part.cells]
    return len(statistics) == len(set(statistics))
