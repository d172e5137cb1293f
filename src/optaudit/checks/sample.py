"""Gather cells into samples: the statistics that describe one set of runs."""

from collections import defaultdict
from collections.abc import Hashable, Iterable
from dataclasses import dataclass

from optaudit.checks.spans import span
from optaudit.checks.subject import USUAL_RUNS, Subject
from optaudit.inputs.number import Interval, is_number
from optaudit.outcome import Cell

LOCATIONS = ("best", "median", "mean", "worst")
STATISTICS = (*LOCATIONS, "std")


@dataclass(frozen=True, slots=True, eq=False)
class Sample:
    subject: Subject  # of its first cell
    cells: dict[str, Cell]  # by statistic

    def span(self, statistic: str) -> Interval:
        return span(self.cells[statistic].printed)

    def text(self, statistic: str) -> str:
        return self.cells[statistic].printed

    def pick(self, statistics: Iterable[str]) -> tuple[Cell, ...]:
        return tuple(self.cells[name] for name in statistics)

    @property
    def most_runs(self) -> int:
        return self.subject.runs or USUAL_RUNS[1]

    @property
    def runs_text(self) -> str:
        return f"{self.subject.runs} runs" if self.subject.runs else f"up to {USUAL_RUNS[1]} runs"

    @property
    def column(self) -> tuple[str, str]:
        """One optimizer in one paper: numbers that one procedure produced."""
        return self.subject.cell.paper, self.subject.cell.algorithm

    @property
    def conditions(self) -> Hashable | None:
        """Equal for samples that one experiment could have given. None if the settings are unknown."""
        subject, cell = self.subject, self.subject.cell
        if subject.protocol is None:
            return None
        function = (cell.problem, subject.problems[0].id if subject.problems else "", cell.dim)
        return (*self.column, *function, subject.protocol, subject.runs, subject.values)


def gather(subjects: Iterable[Subject]) -> list[Sample]:
    """Cells that are unreadable, or are no statistic of runs, are left out."""
    samples: list[Sample] = []
    latest: dict[Hashable, Sample] = {}
    for subject in subjects:
        cell = subject.cell
        if cell.statistic not in STATISTICS or not is_number(cell.printed):
            continue
        key = (cell.paper, cell.table, cell.problem, cell.dim, cell.algorithm, cell.setting, subject.protocol)
        sample = latest.get(key)
        if sample is None or cell.statistic in sample.cells:
            sample = latest[key] = Sample(subject, {})
            samples.append(sample)
        sample.cells[cell.statistic] = cell
    return _join_tables(samples)


def _join_tables(samples: list[Sample]) -> list[Sample]:
    """Join a table of means to its table of stds, where only one pairing is possible."""
    alike = defaultdict(list)
    for sample in samples:
        if (conditions := sample.conditions) is not None:
            alike[conditions, sample.subject.cell.setting].append(sample)
    absorbed = set()
    for parts in alike.values():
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
