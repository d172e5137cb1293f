"""Rerun the columns of a table whose optimizers optaudit has."""

import math
from collections import Counter, defaultdict
from collections.abc import Sequence
from typing import NamedTuple

from optaudit.audit.columns.controls import requests_of, with_controls
from optaudit.audit.columns.explain import with_earlier_papers
from optaudit.audit.columns.pool import RunPool, available_cores
from optaudit.audit.columns.printed import PrintedColumn, PrintedResult, PrintedRow, Task, experiment_on
from optaudit.audit.columns.scoring import Scorer
from optaudit.audit.config import Config
from optaudit.audit.verdicts.gate import NO_FINITE_VALUE, obstacle, reconstruction, why_not_runnable
from optaudit.errors import InputError
from optaudit.inputs.readers.document import Value
from optaudit.optimizers.registry import get_optimizer
from optaudit.outcome import Finding
from optaudit.problems.catalogue import get_problem
from optaudit.review.identify import judge_columns, run_with_progress
from optaudit.review.interpret import InterpretedTable
from optaudit.review.names import is_optimizer
from optaudit.review.result import Rerun, RerunCell
from optaudit.runs.experiment import Request


class _RowKey(NamedTuple):
    """Values with the same key are statistics of the same runs."""

    algorithm: str
    task: Task
    runs: int
    as_errors: bool


def rerun_cells(
    table: InterpretedTable, *, identify: bool = False, findings: Sequence[Finding] = ()
) -> Rerun:
    """A verdict for every statistic and every column. `findings` may trace columns to earlier papers."""
    values = table.results
    verdicts: dict[int, RerunCell] = {}
    groups: dict[_RowKey, list[int]] = defaultdict(list)
    for index, value in enumerate(values):
        try:
            groups[_row_key(value, table)].append(index)
        except InputError as error:
            # The search needs no name, so it is not the name that stands in its way.
            unnamed = "" if identify else _why_unnamed(value.algorithm)
            verdicts[index] = RerunCell(value, "not_testable", unnamed or str(error))
    sizes = Counter((value.part, value.algorithm) for value in values)
    results = [PrintedResult(table.cell(value), sizes[value.part, value.algorithm]) for value in values]
    rows, refusals = {}, {}
    for key, indices in groups.items():
        named, refusals[key] = _named_runs(key)
        printed = tuple(results[index] for index in indices)
        rows[key] = PrintedRow(key.task, key.runs, printed, named, as_errors=key.as_errors)
    columns = with_controls(
        (_column(name, results, rows) for name in dict.fromkeys(it.algorithm for it in values)), Config()
    )
    scorer = Scorer(RunPool(workers=available_cores()))
    run_with_progress(scorer.pool, requests_of(it for it in columns if not it.obstacle), "Rerunning")
    for key, indices in groups.items():
        for index in indices:
            verdicts[index] = (
                RerunCell(values[index], "not_testable", refusals[key])
                if refusals[key]
                else _verdict(values[index], results[index], rows[key], scorer)
            )
    optimizers = {key.algorithm: get_optimizer(key.algorithm).title for key in rows if not refusals[key]}
    return Rerun(
        *_settings(table),
        optimizers,
        [verdicts[index] for index in range(len(values))],
        with_earlier_papers(judge_columns(columns, scorer, identify=identify), findings),
        searched=identify,
    )


def _settings(table: InterpretedTable) -> tuple[dict[str, int], list[str]]:
    """The commonest settings, and the names of those that nothing states. A cell's command has its own."""
    if not table.results:
        return {}, []
    found = [table.settings(value) for value in table.results]
    open_dims = [
        settings.values["dim"]
        for value, settings in zip(table.results, found, strict=True)
        if value.dim is None and table.has_free_dim(value)
    ]
    ((commonest, _),) = Counter(tuple(settings.values.items()) for settings in found).most_common(1)
    shown = dict(commonest)
    if open_dims:
        shown["dim"] = Counter(open_dims).most_common(1)[0][0]
    else:
        del shown["dim"]  # the table gives its own
    return shown, [name for name in shown if any(name in settings.assumed for settings in found)]


def _row_key(value: Value, table: InterpretedTable) -> _RowKey:
    """Raises InputError with the reason why no optimizer can be run for this value."""
    if found := obstacle(table.cell(value)):
        raise InputError(found.reason)
    if reason := table.why_not_rerun(value):
        raise InputError(reason)
    (id,) = table.ids(value)
    if why_not := why_not_runnable(id):
        raise InputError(why_not)
    if value.setting:
        raise InputError("The table varies a setting that optaudit cannot apply.")
    settings = table.settings(value).values
    problem = get_problem(id, settings["dim"] if table.has_free_dim(value) else None)
    budget = settings.get("iterations"), settings.get("evaluations")
    task = Task(problem.id, problem.dim, problem.variant, settings["population"], *budget)
    return _RowKey(value.algorithm, task, settings["runs"], table.quantity(value) == "errors")


def _why_unnamed(algorithm: str) -> str:
    """Why no column of this name can be judged, if none can."""
    if not is_optimizer(algorithm):
        return f"optaudit has no optimizer {algorithm}." if algorithm else "No optimizer is named."
    optimizer = get_optimizer(algorithm)
    return reconstruction(algorithm).reason if optimizer.reconstructed else optimizer.missing()


def _named_runs(key: _RowKey) -> tuple[Request | None, str]:
    """Our runs under the row's label, and why they give no verdict. A reconstruction's serve as a control."""
    refusal = _why_unnamed(key.algorithm)
    if not is_optimizer(key.algorithm) or get_optimizer(key.algorithm).missing():
        return None, refusal
    try:
        experiment = experiment_on(key.task, key.algorithm)
    except InputError as error:
        return None, refusal or str(error)
    return Request(experiment, Config().reference_runs(key.runs, judged=not refusal)), refusal


def _column(algorithm: str, results: list[PrintedResult], rows: dict[_RowKey, PrintedRow]) -> PrintedColumn:
    cells = [result.cell for result in results if result.cell.algorithm == algorithm]
    return PrintedColumn(
        paper=cells[0].paper,
        algorithm=algorithm,
        tables=tuple(dict.fromkeys(cell.table for cell in cells)),
        rows=tuple(row for key, row in rows.items() if key.algorithm == algorithm),
        obstacle=_why_unnamed(algorithm),
    )


def _verdict(value: Value, result: PrintedResult, row: PrintedRow, scorer: Scorer) -> RerunCell:
    assert row.named
    comparison = scorer.compare(row, result, row.named)
    if comparison is None:
        return RerunCell(value, "not_testable", NO_FINITE_VALUE.reason)
    numbers = (comparison.regenerated, comparison.plausible.low, comparison.plausible.high)
    regenerated, low, high = (float(number) if math.isfinite(number) else None for number in numbers)
    count = row.named.runs
    command = row.named.experiment.command(count)
    return RerunCell(value, comparison.verdict, comparison.reason, regenerated, low, high, count, command)
