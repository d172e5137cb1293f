"""What n whole numbers can give: GRIM for the mean, GRIMMER for the std."""

import math
from collections.abc import Iterator

from optaudit.checks.rules import results
from optaudit.checks.statistic_bounds import BrokenBound, StatisticBounds
from optaudit.inputs.number import Interval, show

_EXACT_BELOW = 1e12  # beyond this, sums of whole numbers may be rounded
_POINT = "the result cannot come from runs that end on whole numbers"
_WHOLE = "the function takes whole values only"


def whole_runs(row: StatisticBounds) -> Iterator[BrokenBound]:
    """Best and worst are whole numbers, and a median is at worst a half."""
    for name, parts in (("best", 1), ("median", 2), ("worst", 1)):
        if _testable(row, name) and not _sums(row.intervals[name], parts):
            what = "a multiple of 0.5" if parts == 2 else "a whole number"
            text = f"{_WHOLE}, but the {row.name(name)} is not {what}"
            yield BrokenBound(results.GRANULARITY, (name,), text, _POINT)


def grim(row: StatisticBounds) -> Iterator[BrokenBound]:
    """n × mean is a whole number."""
    if not _testable(row, "mean") or any(_sums(row.intervals["mean"], runs) for runs in _counts(row)):
        return
    text = f"{_WHOLE}, so n × mean is whole, but no such sum of {row.runs_text} gives the {row.name('mean')}"
    if row.runs_stated:
        below = math.floor(row.intervals["mean"].low * row.runs)
        nearest = (f"{total}/{row.runs} = {show(total / row.runs, 7)}" for total in (below, below + 1))
        text += f": the nearest are {' and '.join(nearest)}"
    yield BrokenBound(results.GRANULARITY, ("mean",), text, _POINT)


def grimmer(row: StatisticBounds) -> Iterator[BrokenBound]:
    """n² × variance = r(n − r) + 2nk for a whole k ≥ 0, where r is the sum's remainder on division by n."""
    if not _testable(row, "mean", "std") or row.intervals["std"].high < 0 or any(grim(row)):
        return
    if any(_fits(row, runs) for runs in _counts(row)):
        return
    text = f"{_WHOLE}, and no sample of {row.runs_text} has the {row.name('mean')} and the {row.name('std')}"
    if row.runs_stated:
        text += f": {_nearest_stds(row)}"
    yield BrokenBound(results.GRANULARITY, ("mean", "std"), text, _POINT)


GRANULARITY = (whole_runs, grim, grimmer)


def _testable(row: StatisticBounds, *statistics: str) -> bool:
    return all(row.has(name) and row.intervals[name].greatest_size < _EXACT_BELOW for name in statistics)


def _counts(row: StatisticBounds) -> range:
    return range(row.runs, row.runs + 1) if row.runs_stated else range(row.runs, 1, -1)


def _sums(mean: Interval, runs: int) -> range:
    return range(math.ceil(mean.low * runs), math.floor(mean.high * runs) + 1)


def _fits(row: StatisticBounds, runs: int) -> bool:
    sums = _sums(row.intervals["mean"], runs)[:runs]  # later sums repeat the remainders
    if not _testable(row, "std"):
        return bool(sums)
    std = row.intervals["std"]
    for total in sums:
        least = (total % runs) * (-total % runs)
        for divisor in (runs - 1, runs):
            low, high = ((runs * divisor * edge**2 - least) / (2 * runs) for edge in (std.low, std.high))
            if max(math.ceil(low), 0) <= high:
                return True
    return False


def _nearest_stds(row: StatisticBounds) -> str:
    runs, printed = row.runs, float(row.printed["std"])
    possible = []
    for total in _sums(row.intervals["mean"], runs)[:runs]:
        least = (total % runs) * (-total % runs)
        for divisor in (runs - 1, runs):
            below = math.floor((runs * divisor * printed**2 - least) / (2 * runs))
            steps = (max(below, 0), max(below + 1, 0))
            possible += [math.sqrt((least + 2 * runs * k) / (runs * divisor)) for k in steps]
    nearest = min(possible, key=lambda std: abs(std - printed))
    return f"under either convention, the nearest std that this mean allows is {show(nearest, 6)}"
