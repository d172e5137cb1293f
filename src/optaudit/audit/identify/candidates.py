"""The library of candidates. It is the same for every column, apart from the column's own readings."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import combinations

from optaudit.audit.columns.printed import DeclaredReading, PrintedColumn, PrintedRow, Task, experiment_on
from optaudit.errors import InputError
from optaudit.grouping import grouped
from optaudit.optimizers.registry import all_optimizers, get_optimizer
from optaudit.optimizers.spec import AS_PRINTED, MODIFIERS
from optaudit.problems.catalogue import has_free_dimension
from optaudit.runs.experiment import Experiment
from optaudit.wording import listed

POPULATIONS = (10, 20, 30, 50, 100)
ITERATIONS = (100, 200, 500, 1000)
DIMENSIONS = (10, 30, 50, 100)
FEWER_RUNS = (10, 3)
_MOST_EXTRA_WORK = 5  # a candidate may cost this many times the stated protocol


@dataclass(frozen=True)
class Candidate:
    """An optimizer, and how its runs depart from the stated protocol."""

    optimizer: str
    reading: str = AS_PRINTED  # one of the optimizer's
    labelled: bool = False  # it has the parameters that the paper gives the label's optimizer
    reset: bool = False  # it is the label's optimizer without them
    file: str | None = None
    declared: DeclaredReading | None = None  # one of the paper's readings, which then says all the rest
    modifiers: tuple[str, ...] = ()
    population: int | None = None
    iterations: int | None = None
    evaluations: int | None = None
    dim: int | None = None

    @property
    def departures(self) -> list[str]:
        """In words that follow "with"."""
        if self.declared:
            return [self.declared.summary]
        return [
            *([f"its reading {self.reading}"] if self.reading != AS_PRINTED else []),
            *(["its default parameters"] if self.reset and self.reading == AS_PRINTED else []),
            *(MODIFIERS[name] for name in self.modifiers),
            *([f"{self.population} members"] if self.population else []),
            *([f"{self.iterations:,} iterations"] if self.iterations else []),
            *([f"{self.evaluations:,} evaluations"] if self.evaluations else []),
            *([f"{self.dim} dimensions"] if self.dim else []),
        ]

    def words(self, runs: int | None = None) -> str:
        departures = [*self.departures, *([f"{runs} runs"] if runs else [])]
        return f"{self.optimizer} with {listed(departures, most=None)}" if departures else self.optimizer

    def experiment(self, row: PrintedRow, seed: int) -> Experiment:
        """Raises InputError if the optimizer or the function does not allow these settings."""
        given = row.named.experiment.parameters if self.labelled and row.named else ()
        parameters = (*given, *((name, 1.0) for name in self.modifiers))
        return experiment_on(self._task(row.task), self.optimizer, self.reading, parameters, seed, self.file)

    def can_run(self, rows: Sequence[PrintedRow]) -> bool:
        try:
            return all(self.experiment(row, seed=0) for row in rows)
        except InputError:
            return False

    def _task(self, stated: Task) -> Task:
        task = replace(stated, population=self.population or stated.population)
        if self.iterations or self.evaluations:
            task = replace(task, iterations=self.iterations, evaluations=self.evaluations)
        return replace(task, dim=self.dim) if self.dim and has_free_dimension(task.problem) else task

    def neighbours(self, rows: Sequence[PrintedRow]) -> list["Candidate"]:
        """The candidates that differ from this one in their slips, or in one setting."""
        return [other for other in self._affordable_changes(rows) if other.can_run(rows)]

    def far_neighbours(self, rows: Sequence[PrintedRow]) -> list["Candidate"]:
        """Those that end so far from this one that it cannot stand for them."""
        stated = _largest_task(rows)
        length = stated.iterations or (stated.evaluations or 0) // stated.population
        budgets = (it for it in (min(ITERATIONS), max(ITERATIONS)) if not length / 2 < it < 2 * length)
        far = (
            *(replace(self, iterations=iterations, evaluations=None) for iterations in budgets),
            *(replace(self, dim=dim) for dim in (min(DIMENSIONS), max(DIMENSIONS))),
            replace(self, modifiers=("stalled_schedule",)),
        )
        return [other for other in self._affordable_changes(rows) if other in far and other.can_run(rows)]

    def _affordable_changes(self, rows: Sequence[PrintedRow]) -> list["Candidate"]:
        if self.file:  # a paper's own program may be slow, and may fail at settings that it never had
            return []
        stated = _largest_task(rows)
        return [
            other
            for other in dict.fromkeys([*self._with_slips(), *self._with_settings(stated, rows)])
            if other != self and _work(other._task(stated)) <= _MOST_EXTRA_WORK * _work(stated)
        ]

    @property
    def as_stated(self) -> "Candidate":
        """The same optimizer and reading, with no slip and at the stated settings."""
        return Candidate(self.optimizer, self.reading, self.labelled, self.reset, self.file)

    def plainer(self) -> list["Candidate"]:
        """The candidates that lack one of this one's departures."""
        slips = combinations(self.modifiers, len(self.modifiers) - 1) if self.modifiers else ()
        without_one = [
            *(replace(self, modifiers=fewer) for fewer in slips),
            replace(self, population=None),
            replace(self, iterations=None, evaluations=None),
            replace(self, dim=None),
            replace(self, reading=AS_PRINTED, labelled=self.labelled or self.reset, reset=False),
        ]
        return [other for other in without_one if other != self]

    def _with_slips(self) -> Iterator["Candidate"]:
        possible = get_optimizer(self.optimizer).modifiers
        for count in (1, 2):
            yield from (replace(self, modifiers=slips) for slips in combinations(possible, count))

    def _with_settings(self, stated: Task, rows: Sequence[PrintedRow]) -> Iterator["Candidate"]:
        yield from (replace(self, population=size) for size in POPULATIONS if size != stated.population)
        for iterations in ITERATIONS:
            if iterations != stated.iterations:
                yield replace(self, iterations=iterations, evaluations=None)
        # An optimizer that evaluates each member twice an iteration gets another budget by another count.
        optimizer = get_optimizer(self.optimizer)
        size = stated.population
        if optimizer.cost and optimizer.cost(size, optimizer.parameters).per_iteration > 1.5 * size:
            if stated.iterations:
                yield replace(self, iterations=None, evaluations=size * stated.iterations)
            elif stated.evaluations:
                yield replace(self, iterations=stated.evaluations // size, evaluations=None)
        # A table of several dimensions cannot have come from one.
        dims = {row.task.dim for row in rows if has_free_dimension(row.task.problem)}
        if len(dims) == 1:
            yield from (replace(self, dim=dim) for dim in DIMENSIONS if dim not in dims)


def _largest_task(rows: Sequence[PrintedRow]) -> Task:
    return max((row.task for row in rows), key=lambda task: task.dim)


def _work(task: Task) -> int:
    return (task.evaluations or task.population * (task.iterations or 0)) * (task.dim + 10)


def library() -> list[Candidate]:
    """Every optimizer under each of its readings. A reconstruction says nothing about the original."""
    return [
        Candidate(optimizer.name, reading)
        for optimizer in all_optimizers()
        if not optimizer.reconstructed and not optimizer.yardstick
        for reading in optimizer.readings
    ]


def best_of_each(ranking: Iterable[Candidate]) -> list[Candidate]:
    """The first candidate of each optimizer."""
    return [candidates[0] for candidates in grouped(ranking, lambda it: it.optimizer).values()]


def named_candidate(column: PrintedColumn) -> Candidate | None:
    """The optimizer that the label names, as the paper sets it. None if it cannot be judged."""
    if column.obstacle or not (named := column.named):
        return None
    return Candidate(named.algorithm, labelled=True, file=named.file)
