"""A printed column, in the form that the audit of a paper and `optaudit check` both give it."""

from collections.abc import Iterable, Mapping
from dataclasses import asdict, dataclass, field
from functools import cached_property, lru_cache

from optaudit.grouping import grouped
from optaudit.inputs.number import Printed
from optaudit.outcome import Cell
from optaudit.problems.catalogue import get_problem
from optaudit.problems.problem import Problem
from optaudit.runs.define import define
from optaudit.runs.experiment import Experiment, Request


@dataclass(frozen=True)
class Task:
    """What an optimizer is set to do."""

    problem: str
    dim: int
    variant: str
    population: int
    iterations: int | None
    evaluations: int | None

    @cached_property
    def function(self) -> Problem:
        return get_problem(self.problem, self.dim, self.variant)


@lru_cache(maxsize=2**14)
def experiment_on(
    task: Task,
    optimizer: str,
    reading: str = "as_printed",
    parameters: tuple[tuple[str, float], ...] = (),
    seed: int = 0,
    file: str | None = None,
) -> Experiment:
    return define(
        optimizer, reading=reading, parameters=dict(parameters), seed=seed, file=file, **asdict(task)
    )


@dataclass(frozen=True, eq=False)
class PrintedResult:
    cell: Cell
    comparisons: int  # the cells that share the chance of a false alarm with it

    @cached_property
    def number(self) -> Printed:
        return Printed(self.cell.printed)


@dataclass(frozen=True, eq=False)
class PrintedRow:
    """The statistics that are printed for one set of runs, in whichever tables."""

    task: Task
    runs: int
    results: tuple[PrintedResult, ...]  # only those whose numbers can be used
    named: Request | None  # our runs of the optimizer that the label names
    controls: tuple[Request, ...] = ()  # other optimizers' runs on the same task
    readings: Mapping[str, "ReadRuns"] = field(default_factory=dict)  # by the id of a paper's reading
    swept: bool = False  # a parameter of the named optimizer is varied
    as_errors: bool = False
    ddof: int = 1

    @cached_property
    def distinct(self) -> tuple[PrintedResult, ...]:
        """A result that is printed twice counts once, with the most digits."""
        kept: list[PrintedResult] = []
        for result in sorted(self.results, key=lambda result: -result.number.digits):
            if not any(
                other.cell.statistic == result.cell.statistic
                and other.number.interval.overlaps(result.number.interval)
                for other in kept
            ):
                kept.append(result)
        return tuple(kept)

    @cached_property
    def typical(self) -> PrintedResult | None:
        """The result that best tells where the runs ended."""
        by_statistic = {result.cell.statistic: result for result in reversed(self.distinct)}
        return next(filter(None, map(by_statistic.get, ("median", "mean", "best", "worst"))), None)

    @property
    def optimum(self) -> float:
        """On the scale that the table prints."""
        return 0.0 if self.as_errors else self.task.function.minimum

    @property
    def off_optimum(self) -> bool:
        """Whether the printed digits tell the runs' end from the optimum."""
        if self.typical is None:
            return False
        return self.typical.number.interval.moved(-self.optimum).least_size > self.task.function.allowance


@dataclass(frozen=True)
class ReadRuns:
    """Our runs of a row under one of a paper's readings."""

    request: Request
    single_run: tuple[str, ...] = ()  # the statistics that it takes for the result of one run


@dataclass(frozen=True)
class DeclaredReading:
    id: str
    summary: str
    only_settings: bool  # it changes the protocol, and neither the optimizer nor a function
    program: bool = False


@dataclass(frozen=True, eq=False)
class PrintedColumn:
    paper: str
    algorithm: str
    tables: tuple[str, ...]
    rows: tuple[PrintedRow, ...]
    obstacle: str = ""  # why the named optimizer cannot be judged
    proposed: bool = False
    readings: tuple[DeclaredReading, ...] = ()

    @property
    def named(self) -> Experiment | None:
        """One of the named optimizer's experiments, for its name, file and parameters."""
        return next((row.named.experiment for row in self.rows if row.named and not row.swept), None)


def by_function(rows: Iterable[PrintedRow]) -> dict[str, list[PrintedRow]]:
    """One function's results rise and fall together, so functions are the units of evidence."""
    return grouped(rows, lambda row: row.task.problem)
