"""Rerun the columns of a table whose optimizers optaudit has."""

import math
from collections import Counter, defaultdict

import numpy as np
from tqdm import tqdm

from optaudit.audit.config import Config
from optaudit.audit.verdicts.gate import NO_FINITE_VALUE, obstacle, reconstruction
from optaudit.audit.verdicts.verdict import ReferenceSample, judge
from optaudit.errors import InputError
from optaudit.inputs.number import Printed
from optaudit.inputs.readers.document import Value
from optaudit.optimizers.registry import get_optimizer
from optaudit.outcome import Cell
from optaudit.problems.catalogue import available, get_problem
from optaudit.review.interpret import InterpretedTable
from optaudit.review.names import is_optimizer
from optaudit.review.result import Rerun, RerunCell
from optaudit.runs.define import define
from optaudit.runs.experiment import Experiment
from optaudit.runs.simulate import simulate


def rerun_cells(table: InterpretedTable) -> Rerun:
    """A verdict for every statistic, in the table's order, with the settings behind it."""
    settings = table.options.protocol()
    values = table.results
    verdicts: dict[int, RerunCell] = {}
    wanted: dict[Experiment, list[int]] = defaultdict(list)
    for index, value in enumerate(values):
        try:
            wanted[_experiment(value, table, settings)].append(index)
        except InputError as error:
            verdicts[index] = RerunCell(value, "not_testable", str(error))
    count = max(settings["runs"], Config().audit_runs)
    column_sizes = Counter(map(_column, values))
    with tqdm(total=count * len(wanted), unit="run", leave=False, disable=not wanted) as bar:
        for experiment, indices in wanted.items():
            bar.set_description(f"{experiment.algorithm} on {experiment.problem}")
            sample, starts = [], []
            for run in simulate(experiment, count):
                sample.append(run.value)
                starts.append(float(run.curve[0]))
                bar.update()
            problem = get_problem(experiment.problem, experiment.dim, experiment.variant)
            runs = {
                errors: ReferenceSample(
                    np.array(sample),
                    problem,
                    settings["runs"],
                    printed_as_errors=errors,
                    worst_start=max(starts),
                )
                for errors in (False, True)
            }
            for index in indices:
                value = values[index]
                ours = runs[table.quantity(value) == "errors"]
                verdicts[index] = _verdict(value, ours, column_sizes[_column(value)], experiment)
    optimizers = {
        values[index].algorithm: get_optimizer(it.algorithm).title for it in wanted for index in wanted[it]
    }
    if not any(value.dim is None and table.has_free_dim(value) for value in values):
        del settings["dim"]  # the table gives its own
    assumed = [name for name in settings if not getattr(table.options, name)]
    return Rerun(settings, assumed, optimizers, [verdicts[index] for index in range(len(values))])


def _column(value: Value) -> tuple[object, ...]:
    return value.part, value.algorithm


def _experiment(value: Value, table: InterpretedTable, settings: dict[str, int]) -> Experiment:
    """Raises InputError with the reason why there is none."""
    ids = table.ids(value)
    if not is_optimizer(value.algorithm):
        raise InputError(
            f"optaudit has no optimizer {value.algorithm}." if value.algorithm else "No optimizer is named."
        )
    cell = Cell(paper="", table="", row=0, column=0, statistic=value.statistic, printed=value.printed)
    reconstructed = get_optimizer(value.algorithm).reconstructed
    if found := obstacle(cell, reconstruction(value.algorithm) if reconstructed else None):
        raise InputError(found.reason)
    if len(ids) != 1:
        raise InputError("The function's numbering is open (--suite)." if ids else "The function is unknown.")
    if not available(ids[0]):
        raise InputError("The function's data come with minionpy, which is not installed.")
    if value.setting:
        raise InputError("The table varies a setting that optaudit cannot apply.")
    if table.quantity(value) == "unstated":
        raise InputError("The numbers may be function values or errors (--values).")
    return define(
        value.algorithm,
        ids[0],
        dim=(value.dim or settings["dim"]) if table.has_free_dim(value) else None,
        population=settings["population"],
        iterations=settings.get("iterations"),
        evaluations=settings.get("evaluations"),
    )


def _verdict(value: Value, runs: ReferenceSample, comparisons: int, experiment: Experiment) -> RerunCell:
    if not np.isfinite(runs.values).all():
        return RerunCell(value, "not_testable", NO_FINITE_VALUE.reason)
    comparison = judge(Printed(value.printed), value.statistic, runs, comparisons)
    numbers = (comparison.regenerated, comparison.plausible.low, comparison.plausible.high)
    regenerated, low, high = (float(number) if math.isfinite(number) else None for number in numbers)
    count = len(runs.values)
    command = experiment.command(count)
    return RerunCell(value, comparison.verdict, comparison.reason, regenerated, low, high, count, command)
