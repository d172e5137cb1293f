"""`optaudit check`, as a function."""

from collections.abc import Iterable
from pathlib import Path
from typing import TypeVar, Unpack

from optaudit.errors import InputError
from optaudit.inputs.readers.document import Value
from optaudit.inputs.readers.grid import Omission
from optaudit.problems.catalogue import get_problem
from optaudit.review.arithmetic import check_numbers
from optaudit.review.interpret import InterpretedTable, interpret
from optaudit.review.options import OptionKeywords, Options
from optaudit.review.result import NamedFunction, PlacedFinding, Record, Review, Understanding

Item = TypeVar("Item")


def check(file: str | Path, *, rerun: bool = False, **options: Unpack[OptionKeywords]) -> Record:
    """Check the results table in `file`, and return what `optaudit check --format json` prints.

    The options are the command's: suite, runs, dim, values, statistic, decimal and, for `rerun`, population
    and iterations or evaluations. Input that cannot be used raises InputError.
    """
    return review_file(file, Options(**options), rerun=rerun).as_dict()


def review_file(file: str | Path, options: Options, *, rerun: bool = False) -> Review:
    if not rerun and (options.population or options.iterations or options.evaluations):
        raise InputError("--population, --iterations and --evaluations have no effect without --rerun")
    table = interpret(file, options)
    numbers = check_numbers(table)
    values = table.document.values
    if rerun:
        from optaudit.review.rerun import rerun_cells  # loads Numba
    return Review(
        file=table.file,
        values=values,
        findings=[
            PlacedFinding(finding, [table.value_of[cell] for cell in finding.cells if cell in table.value_of])
            for finding in numbers.findings
        ],
        understood=_understanding(table, numbers.papers),
        assumed=table.assumed + numbers.assumed,
        unread=table.document.unread,
        unchecked=[_why_unchecked(it, table) for it in values if table.cell(it) not in numbers.checked],
        skipped=table.document.skipped,
        rerun=rerun_cells(table) if rerun else None,
    )


def _understanding(table: InterpretedTable, papers: list[str]) -> Understanding:
    values = table.document.values
    functions = dict.fromkeys((value.problem, table.ids(value)) for value in values if value.problem)
    return Understanding(
        format=table.document.format,
        layouts=table.document.layouts,
        suites=_distinct(it.suite for it in table.functions.values()),
        functions=[
            NamedFunction(label, list(ids), " or ".join(get_problem(id).name for id in ids))
            for label, ids in functions
        ],
        algorithms=_distinct(value.algorithm for value in values),
        statistics=_distinct(value.statistic for value in values),
        dims=_distinct(table.dim(value) for value in values),
        runs=table.options.runs,
        compared_with=papers,
    )


def _distinct(items: Iterable[Item | None]) -> list[Item]:
    return [item for item in dict.fromkeys(items) if item]


def _why_unchecked(value: Value, table: InterpretedTable) -> Omission:
    if table.ids(value):
        return Omission(value.place, f"no check applies to this {value.statistic} alone")
    return Omission(
        value.place, f"the function is unknown, and this {value.statistic} has nothing to be compared with"
    )
