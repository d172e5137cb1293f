"""Whether a printed table follows from a file of raw runs."""

import math
import statistics
from collections import defaultdict
from collections.abc import Callable, Hashable, Iterator

from optaudit.checks.rules.results import FOLLOWS_FROM_RUNS
from optaudit.errors import InputError
from optaudit.inputs.number import Interval, Printed, last_digit, show, significant_digits
from optaudit.inputs.readers.document import Value
from optaudit.optimizers.names import name_key
from optaudit.outcome import Finding
from optaudit.problems.catalogue import get_problem
from optaudit.review.functions import name_of, number_of
from optaudit.review.goal import names_an_end
from optaudit.review.interpret import OTHER_END, InterpretedTable
from optaudit.review.result import ComparedCell, CrossCheck
from optaudit.thresholds import NEGLIGIBLE_ERROR
from optaudit.wording import counted

_LOCATIONS: dict[str, Callable[[list[float]], float]] = {
    "best": min,
    "worst": max,
    "mean": statistics.fmean,
    "median": statistics.median,
}
_ROUNDOFF = 1e-13  # of a sum, as a share of its largest term
_Runs = list[Interval]  # what each run may have been before the file rounded it


def compare_with_runs(table: InterpretedTable, source: InterpretedTable) -> tuple[CrossCheck, list[Finding]]:
    if not source.document.raw_runs:
        raise InputError(f"{source.file}: it holds no raw runs; give a file with one number for each run")
    by_function: dict[Hashable, list[list[Value]]] = defaultdict(list)
    for runs in source.document.raw_runs:
        for key in _function_keys(runs[0], source):
            by_function[key].append(runs)
    alone = len({value.algorithm for value in table.results}) == 1
    cells = [
        _compared(value, _runs_of(value, table, by_function, alone), table, source) for value in table.results
    ]
    findings = [
        _finding(cell, cell.value, table) for cell in cells if cell.value and cell.outcome == "different"
    ]
    return CrossCheck(source.file, _conclusion(cells, source), cells), findings


def _function_keys(value: Value, table: InterpretedTable) -> list[Hashable]:
    """The surest first. `F9` meets `Rastrigin` only by what both are taken for."""
    label = number_of(value.problem) or name_key(value.problem)
    name = name_key(name_of(value.problem, value.problem_name))
    function = table.function(value)
    sure = function and len(function.ids) == 1 and not function.ground.guessed
    return list(dict.fromkeys([label, *([name] if name else []), *(table.ids(value) if sure else ())]))


def _runs_of(
    value: Value, table: InterpretedTable, by_function: dict[Hashable, list[list[Value]]], alone: bool
) -> list[list[Value]]:
    found = next((by_function[key] for key in _function_keys(value, table) if key in by_function), [])
    named = [runs for runs in found if name_key(runs[0].algorithm) == name_key(value.algorithm)]
    found = named or [runs for runs in found if alone and not (runs[0].algorithm and value.algorithm)]
    dim = table.dim(value)
    found = [runs for runs in found if not dim or runs[0].dim in (None, dim)]
    same_setting = [runs for runs in found if runs[0].setting == value.setting]
    return same_setting or [runs for runs in found if not (runs[0].setting and value.setting)]


def _compared(
    value: Value, found: list[list[Value]], table: InterpretedTable, source: InterpretedTable
) -> ComparedCell:
    if len(found) != 1:
        reason = "several sets of runs fit its labels" if found else "no runs have its function and optimizer"
        return ComparedCell(value, "", "unmatched", note=reason)
    (runs,) = found
    turned = table.maximised(value) and not names_an_end(value)
    statistic = OTHER_END.get(value.statistic, value.statistic) if turned else value.statistic
    printed, where = _allowed(value.printed), f"{counted(len(runs), 'run')} from {runs[0].place}"
    readings = list(_readings([_before_rounding(run.printed) for run in runs], value, table))
    for note, intervals in readings:
        for result in _statistic(statistic, intervals):
            if result.overlaps(printed):
                return ComparedCell(value, _shown(result, value), "equal", where, note)
    results = [next(_statistic(statistic, intervals), None) for _, intervals in readings]
    nearest = min(filter(None, results), key=printed.gap_to, default=None)
    if nearest is None:
        return ComparedCell(value, "", "unmatched", where, "a std needs two runs")
    return ComparedCell(value, _shown(nearest, value), "different", where)


def _readings(runs: _Runs, value: Value, table: InterpretedTable) -> Iterator[tuple[str, _Runs]]:
    """One file may hold function values, and the other errors."""
    yield "", runs
    errors = [("", runs)]
    for minimum in {get_problem(id).minimum for id in table.ids(value)} - {0}:
        errors.append(("less the optimum", [run.moved(-minimum) for run in runs]))
        yield errors[-1]
        yield "plus the optimum", [run.moved(minimum) for run in runs]
    for note, found in errors:
        zeroed = [Interval(0, 0) if run.greatest_size < NEGLIGIBLE_ERROR else run for run in found]
        yield ", ".join(filter(None, [note, "with errors below 1e-8 as 0"])), zeroed


def _statistic(name: str, runs: _Runs) -> Iterator[Interval]:
    """Its range, under each convention."""
    roundoff = _ROUNDOFF * max(run.greatest_size for run in runs)
    if name in _LOCATIONS:
        low, high = _LOCATIONS[name]([run.low for run in runs]), _LOCATIONS[name]([run.high for run in runs])
        yield Interval(low - _ROUNDOFF * abs(low), high + _ROUNDOFF * abs(high))
    elif len(runs) > 1:
        centre = statistics.pstdev([run.low / 2 + run.high / 2 for run in runs])
        slack = math.hypot(*((run.high - run.low) / 2 for run in runs)) / math.sqrt(len(runs)) + roundoff
        for bessel in (math.sqrt(len(runs) / (len(runs) - 1)), 1):
            yield Interval(bessel * (centre - slack), bessel * (centre + slack))


def _before_rounding(text: str) -> Interval:
    number = float(text)
    half = 0.0 if number.is_integer() and abs(number) < 1e3 else last_digit(text) / 2
    return Interval(number - half, number + half)


def _allowed(text: str) -> Interval:
    """3.0200 may be 3.02 with padding, but 4.00 is not 3.6."""
    printed = Printed(text)
    return printed.padded_interval if significant_digits(text) >= 3 else printed.interval


def _shown(result: Interval, value: Value) -> str:
    return show(result.low / 2 + result.high / 2, min(max(Printed(value.printed).digits + 1, 3), 17))


def _finding(compared: ComparedCell, value: Value, table: InterpretedTable) -> Finding:
    point = f"the {value.statistic} is printed as {value.printed}, but the runs give {compared.theirs}"
    allowed = "either convention for the std" if value.statistic == "std" else "values as well as errors"
    message = (
        f"The {compared.where} give the {value.statistic} {compared.theirs}, not {value.printed}. "
        f"Rounding, truncation and {allowed} are allowed for."
    )
    return FOLLOWS_FROM_RUNS.finding([table.cell(value)], message, point=point)


def _conclusion(cells: list[ComparedCell], source: InterpretedTable) -> str:
    equal, different, unmatched = (
        sum(cell.outcome == outcome for cell in cells) for outcome in ("equal", "different", "unmatched")
    )
    if not equal + different:
        return "No number could be compared with the runs: their functions or optimizers have other names."
    compared = f"the {counted(equal + different, 'number')} compared"
    if different:
        text = f"The table does not follow from the runs in {different} of {compared}."
    else:
        text = f"The table follows from the runs in {'all of ' if equal > 1 else ''}{compared}."
    if unmatched:
        text += f" No runs were found for {counted(unmatched, 'other number')}."
    if unread := len(source.document.unread):
        text += f" In the file of runs, {counted(unread, 'place')} could not be read."
    return text
