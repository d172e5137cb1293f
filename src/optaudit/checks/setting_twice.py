"""One setting printed twice, with means further apart than sampling error allows."""

import math
from collections.abc import Iterable, Iterator
from itertools import pairwise

from optaudit.checks.findings import Evidence, finding, one_or_many, patterns, place
from optaudit.checks.rules import results
from optaudit.checks.sample import Sample
from optaudit.checks.statistic_bounds import bounds_of
from optaudit.grouping import grouped
from optaudit.inputs.number import at_least, show
from optaudit.outcome import Finding
from optaudit.wording import counted, written

_ALPHA = 0.01


def settings_printed_twice(samples: Iterable[Sample]) -> Iterator[Finding]:
    comparable = (it for it in samples if "mean" in it.cells and it.context.runs and it.conditions)
    alike = grouped(comparable, lambda sample: sample.conditions)
    pairs = [pair for group in alike.values() for pair in pairwise(group) if not _a_sweep(*pair)]
    evidence = [piece for pair in pairs for piece in _beyond_sampling_error(*pair, len(pairs))]
    for group in patterns(evidence):
        lead = (
            f"As far as the settings are known, the paper prints {counted(len(pairs), 'result')} twice. "
            f"In {len(group)}, the two means differ by more than new random numbers explain, "
            "even with heavy tails."
        )
        subject = one_or_many(len(group), "one experiment is", "experiments are")
        point = f"{subject} printed twice, with means further apart than chance explains"
        yield finding(results.SETTING_TWICE, group, point, lead)


def critical_t(runs: int, comparisons: int) -> float:
    """Any split of 2n values into halves has P(|z| > x) ≲ 2 exp(−x²/2), whatever their tails.

    z is the difference over its pooled error, and z² = (2n − 1) t²/(t² + 2n − 2).
    """
    squared = 2 * math.log(2 * comparisons / _ALPHA)
    if squared >= 2 * runs - 1:
        return math.inf
    return math.sqrt(squared * (2 * runs - 2) / (2 * runs - 1 - squared))


def _a_sweep(first: Sample, second: Sample) -> bool:
    one, other = first.context.cell, second.context.cell
    return one.table == other.table and one.setting != other.setting


def _greatest_std(sample: Sample) -> float:
    """Without a printed std, the most that the mean allows."""
    values = sample.context.values
    row = bounds_of(sample, as_errors=values == "errors")
    if row.has("std"):
        return row.intervals["std"].high if row.intervals["std"].high >= 0 else math.inf
    if row.floor is None:
        return math.inf
    room = row.intervals["mean"].high - (
        min(row.floor.value, 0.0) if values == "unstated" else row.floor.value
    )
    return math.sqrt(row.runs) * room if room >= 0 else math.inf


def _beyond_sampling_error(first: Sample, second: Sample, comparisons: int) -> Iterator[Evidence]:
    runs, difference = first.most_runs, first.interval("mean").gap_to(second.interval("mean"))
    if not difference:
        return
    error = math.hypot(_greatest_std(first), _greatest_std(second)) / math.sqrt(runs - 1)
    limit = critical_t(runs, comparisons)
    if difference > limit * error:
        cells = [
            sample.pick(name for name in ("mean", "std") if name in sample.cells)
            for sample in (first, second)
        ]
        one, other = (f"{place(it)} has {' ± '.join(written(cell.printed) for cell in it)}" for it in cells)
        text = (
            f"{one} and {other}: the means are at least {at_least(difference)} apart, which is "
            f"{show(difference / error, 3)} > {show(limit, 3)} standard errors of {show(error, 3)}."
        )
        yield Evidence(cells[0] + cells[1], text)
