"""Put each sample through the bounds, and say under which reading of its numbers it breaks them."""

from collections import defaultdict
from collections.abc import Hashable, Iterable, Iterator
from typing import NamedTuple

from optaudit.checks.bounds import BOUNDS
from optaudit.checks.findings import LINES_SHOWN, Evidence, finding, located
from optaudit.checks.granularity import GRANULARITY
from optaudit.checks.rules import rule_of
from optaudit.checks.sample import Sample
from optaudit.checks.statistic_bounds import Breach, Zeros, bounds_of
from optaudit.outcome import Finding
from optaudit.wording import counted

_PATTERN_IN_COLUMN = 3
_PATTERN_IN_TABLE = 5
_IF_FUNCTION_VALUES = (
    "Impossible if the numbers are function values, as the text implies; "
    "they may instead be errors above the optimum."
)
_IF_ZERO_IS_SMALL = (
    "Impossible unless a printed zero hides a larger number than the column's other entries suggest."
)
_TITLE_ENDINGS = {"": "", _IF_FUNCTION_VALUES: ", if function values", _IF_ZERO_IS_SMALL: ", if 0 is zero"}


class _Fault(NamedTuple):
    check: str
    condition: str  # empty if the fault holds under every reading
    evidence: Evidence


def contradictions(samples: Iterable[Sample], zeros: Zeros) -> Iterator[Finding]:
    """Many results that break one bound are one finding: those of a column, or else those of a table."""
    faults = [fault for sample in samples for fault in _faults(sample, zeros)]
    scattered = [fault for fault in faults if fault.condition == _IF_FUNCTION_VALUES]
    for group in _grouped((it for it in faults if it.condition != _IF_FUNCTION_VALUES), "algorithm"):
        if len(group) >= _PATTERN_IN_COLUMN:
            yield from _findings(group)
        else:
            scattered += group
    for group in _grouped(scattered, "table"):
        if group[0].condition or len(group) >= _PATTERN_IN_TABLE:
            yield from _findings(group)
        else:
            yield from (_finding([fault]) for fault in group)


def breaches(sample: Sample, as_errors: bool, zeros: Zeros | None = None) -> list[Breach]:
    row, problems = bounds_of(sample, as_errors, zeros), sample.context.problems
    whole = bool(problems) and all(problem.integer_valued for problem in problems)
    return [breach for check in (BOUNDS + GRANULARITY if whole else BOUNDS) for breach in check(row)]


def _grouped(faults: Iterable[_Fault], scope: str) -> Iterable[list[_Fault]]:
    groups: dict[Hashable, list[_Fault]] = defaultdict(list)
    for fault in faults:
        cell = fault.evidence.cells[0]
        groups[cell.paper, getattr(cell, scope), fault.check, fault.condition, fault.evidence.clean].append(
            fault
        )
    return groups.values()


def _findings(group: list[_Fault]) -> Iterator[Finding]:
    """Whatever is called impossible shows its own arithmetic, so such a group is no longer than a message."""
    size = len(group) if group[0].condition else LINES_SHOWN
    return (_finding(group[start : start + size]) for start in range(0, len(group), size))


def _faults(sample: Sample, zeros: Zeros) -> Iterator[_Fault]:
    values = sample.context.values
    found = breaches(sample, as_errors=values == "errors")
    if found and values == "unstated":
        certain, conditional = _either_way(found, breaches(sample, as_errors=True))
        yield from _by_source(sample, certain, "")
        yield from _by_source(sample, conditional, _IF_FUNCTION_VALUES)
    elif found:
        yield from _by_source(sample, found, "")
    elif any(float(cell.printed) == 0 for cell in sample.cells.values()):
        found = breaches(sample, values == "errors", zeros)
        if values != "unstated" or breaches(sample, True, zeros):
            yield from _by_source(sample, found, _IF_ZERO_IS_SMALL)


def _either_way(as_values: list[Breach], as_errors: list[Breach]) -> tuple[list[Breach], list[Breach]]:
    """What is impossible under both readings, and what only if the numbers are function values."""
    if not as_errors:
        return [], as_values
    twins = {(it.check, it.statistics): it for it in as_errors}
    pairs = [(it, twins[it.check, it.statistics]) for it in as_values if (it.check, it.statistics) in twins]
    pairs = pairs or [(as_values[0], as_errors[0])]
    used = {one for one, _ in pairs}
    return [_joined(*pair) for pair in pairs], [it for it in as_values if it not in used]


def _joined(as_value: Breach, as_error: Breach) -> Breach:
    if as_value == as_error:
        return as_value
    text = f"read as function values, {as_value.text}. Read as errors, {as_error.text}"
    return Breach(as_value.check, as_value.statistics + as_error.statistics, text)


def _by_source(sample: Sample, found: list[Breach], condition: str) -> Iterator[_Fault]:
    """One fault for what the clean cells break, and one for what rests on a damaged cell."""
    for clean in (True, False):
        part = [it for it in found if Evidence(sample.pick(it.statistics), "").clean == clean]
        if part:
            statistics = dict.fromkeys(name for it in part for name in it.statistics)
            text = ". Also, ".join(it.text for it in part)
            yield _Fault(part[0].check, condition, located(sample.pick(statistics), text))


def _finding(faults: list[_Fault]) -> Finding:
    check, condition, _ = faults[0]
    evidence = [fault.evidence for fault in faults]
    lead, title = condition, rule_of(check).title + _TITLE_ENDINGS[condition]
    if len(faults) > 1:
        cells = counted(sum(len(piece.cells) for piece in evidence), "cell")
        lead = f"{len(faults)} results ({cells}) break the same bound. {condition}".rstrip()
        title += f" ({len(faults)} results)"
    return finding(check, evidence, lead, "implausible" if condition else "impossible", title)
