"""Put one sample through the bounds, and say under which reading of its numbers it breaks them."""

from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from optaudit.checks.bounds import BOUNDS
from optaudit.checks.context import COMMON_RUNS
from optaudit.checks.findings import Evidence, located
from optaudit.checks.granularity import GRANULARITY
from optaudit.checks.rules import results
from optaudit.checks.sample import Sample
from optaudit.checks.statistic_bounds import BrokenBound, Zeros, bounds_of
from optaudit.outcome import Severity


class Condition(NamedTuple):
    """What must be so for a fault to be impossible."""

    severity: Severity
    title: str = ""  # these two end the finding's own
    point: str = ""
    lead: str = ""
    assumes: str = ""


CERTAIN = Condition("impossible")
IF_FUNCTION_VALUES = Condition(
    "implausible",
    ", if function values",
    ", if the table prints function values and not errors",
    "Impossible if the numbers are function values, as the text implies; "
    "they may instead be errors above the optimum.",
    "The numbers are function values, and not errors above the optimum.",
)
_IF_ZERO_IS_SMALL = Condition(
    "implausible",
    ", if 0 is zero",
    ", if a printed 0 is as small as the column suggests",
    "Impossible unless a printed zero hides a larger number than the column's other entries suggest.",
    "A printed zero is smaller than the least other number of its column.",
)
_IF_WHOLE = Condition(
    "implausible",
    ", in this form of the function",
    ", so the function cannot have had the form that the paper is taken to mean",
    "The function also circulates without its rounding, and that form could give these numbers.",
    "The function was run in the form that takes whole values only.",
)
_IF_IN_RANGE = Condition(
    "inconsistent",
    " within the stated range",
    ", unless the search left the stated range",
    "The function has lower values outside its range, so a search that is not held inside can give this.",
)


class Fault(NamedTuple):
    breach: BrokenBound  # the plainest that the sample shows
    condition: Condition
    evidence: Evidence
    sample: Sample


def faults_of(sample: Sample, zeros: Zeros) -> list[Fault]:
    faults = list(_under_each_reading(sample, zeros))
    if faults and _lower_outside_range(sample):
        anywhere = list(_under_each_reading(sample, zeros, floored=False))
        return anywhere or [fault._replace(condition=_IF_IN_RANGE) for fault in faults]
    form = sample.context.form
    if not faults and form and form.integer_valued and not _whole(sample):
        found = _breaches(_changed(sample, problems=(form,)), sample.context.values == "errors")
        return list(_by_source(sample, [it for it in found if it.check == results.GRANULARITY], _IF_WHOLE))
    return faults


def explaining_runs(sample: Sample, zeros: Zeros) -> list[int]:
    """The common run counts that clear a row of whole numbers. Some count or other clears almost any."""
    if not sample.context.runs or not _whole(sample):
        return []
    if {fault.breach.check for fault in faults_of(sample, zeros)} != {results.GRANULARITY}:
        return []
    return [runs for runs in COMMON_RUNS if not faults_of(_changed(sample, runs=runs), zeros)]


def _changed(sample: Sample, **context: object) -> Sample:
    return Sample(replace(sample.context, **context), sample.cells)  # type: ignore[arg-type]


def _whole(sample: Sample) -> bool:
    return bool(sample.context.problems) and all(it.integer_valued for it in sample.context.problems)


def _lower_outside_range(sample: Sample) -> bool:
    problems = sample.context.problems
    least = min((problem.lower_bound for problem in problems), default=0.0)
    return any(it.lower_outside_box and it.lower_bound <= least + it.allowance for it in problems)


def _breaches(
    sample: Sample, as_errors: bool, zeros: Zeros | None = None, floored: bool = True
) -> list[BrokenBound]:
    row = bounds_of(sample, as_errors, zeros)
    row = row if floored else replace(row, floor=None)
    return [breach for check in (BOUNDS + GRANULARITY if _whole(sample) else BOUNDS) for breach in check(row)]


def _under_each_reading(sample: Sample, zeros: Zeros, floored: bool = True) -> Iterator[Fault]:
    values = sample.context.values
    found = _breaches(sample, values == "errors", None, floored)
    if found and values == "unstated":
        certain, conditional = _either_way(found, _breaches(sample, True, None, floored))
        yield from _by_source(sample, certain, CERTAIN)
        yield from _by_source(sample, conditional, IF_FUNCTION_VALUES)
    elif found:
        yield from _by_source(sample, found, CERTAIN)
    elif any(float(cell.printed) == 0 for cell in sample.cells.values()):
        found = _breaches(sample, values == "errors", zeros, floored)
        if values != "unstated" or _breaches(sample, True, zeros, floored):
            yield from _by_source(sample, found, _IF_ZERO_IS_SMALL)


def _either_way(
    as_values: list[BrokenBound], as_errors: list[BrokenBound]
) -> tuple[list[BrokenBound], list[BrokenBound]]:
    """What is impossible under both readings, and what only if the numbers are function values."""
    if not as_errors:
        return [], as_values
    twins = {(it.check, it.statistics): it for it in as_errors}
    pairs = [(it, twins[it.check, it.statistics]) for it in as_values if (it.check, it.statistics) in twins]
    pairs = pairs or [(as_values[0], as_errors[0])]
    used = {one for one, _ in pairs}
    return [_joined(*pair) for pair in pairs], [it for it in as_values if it not in used]


def _joined(as_value: BrokenBound, as_error: BrokenBound) -> BrokenBound:
    """The point claims no more than both readings give."""
    if as_value.text == as_error.text:
        return as_value
    text = f"read as function values, {as_value.text}. Read as errors, {as_error.text}"
    milder = as_value
    if as_value.sizes and as_error.sizes and as_error.sizes[1] > as_value.sizes[1]:
        milder = as_error
    point = milder.point
    if as_value.check != as_error.check:
        point = f"{as_value.point}, and if the numbers are errors, {as_error.point}"
    return milder._replace(statistics=as_value.statistics + as_error.statistics, text=text, point=point)


def _by_source(sample: Sample, found: list[BrokenBound], condition: Condition) -> Iterator[Fault]:
    """One fault for what the clean cells break, and one for what rests on a damaged cell."""
    for clean in (True, False):
        part = [it for it in found if Evidence(sample.pick(it.statistics), "").clean == clean]
        if part:
            statistics = dict.fromkeys(name for it in part for name in it.statistics)
            text = ". Also, ".join(it.text for it in part)
            yield Fault(part[0], condition, located(sample.pick(statistics), text), sample)
