"""Inequalities that hold for any n numbers. docs/checks.md derives them.

Each takes every printed number at the end of its range that suits the paper, and the std under the
convention that suits it. A bound stays silent where a plainer one already shows the fault.
"""

import math
from collections.abc import Iterator

from optaudit.checks.rules import Check, results
from optaudit.checks.sample import LOCATIONS
from optaudit.checks.statistic_bounds import BrokenBound, StatisticBounds
from optaudit.inputs.number import at_most, told_apart
from optaudit.wording import listed, times

_ORDERED = (("best", "mean"), ("best", "median"), ("mean", "worst"), ("median", "worst"), ("best", "worst"))


def below_optimum(row: StatisticBounds) -> Iterator[BrokenBound]:
    if row.floor is None:
        return
    for name in LOCATIONS:
        if row.has(name) and row.intervals[name].high < row.floor.value:
            high, floor = told_apart(row.intervals[name].high, row.floor.value)
            if -1e-12 < row.floor.value < 0:  # zero, less its allowance for rounding
                floor = "0"
            text = f"the {row.name(name)} lies below {row.floor.text}: unrounded, it is ≤ {high} < {floor}"
            point = f"the {row.name(name)} is lower than the function's minimum"
            yield BrokenBound(results.BELOW_OPTIMUM, (name,), text, point)


def negative_std(row: StatisticBounds) -> Iterator[BrokenBound]:
    if row.has("std") and row.intervals["std"].high < 0:
        text = f"a std is never negative, but {row.printed['std']} < 0"
        yield BrokenBound(results.NEGATIVE_STD, ("std",), text, "the standard deviation is negative")


def order(row: StatisticBounds) -> Iterator[BrokenBound]:
    for lower, upper in _ORDERED:
        if row.has(lower, upper) and row.intervals[lower].low > row.intervals[upper].high:
            text = (
                f"in minimisation the {lower} cannot exceed the {upper}, "
                f"but {row.printed[lower]} > {row.printed[upper]} by more than rounding explains"
            )
            yield BrokenBound(results.ORDER, (lower, upper), text, f"the {lower} is worse than the {upper}")


def std_above_optimum(row: StatisticBounds) -> Iterator[BrokenBound]:
    """std ≤ √n (mean − optimum), with equality when one run holds all the error."""
    if row.floor is None or not row.has("mean", "std"):
        return
    room = row.intervals["mean"].high - row.floor.value
    if room >= 0 and row.intervals["std"].low > math.sqrt(row.runs) * room:
        limit, std = told_apart(math.sqrt(row.runs) * room, row.intervals["std"].low)
        text = (
            f"the {row.name('std')} is too large for the {row.name('mean')}. No run is below "
            f"{row.floor.text}, so with {row.runs_text} std ≤ √n × (mean − minimum) "
            f"≤ √{row.runs} × {at_most(room)} ≈ {limit}, but the std is at least {std}"
        )
        sizes = row.intervals["std"].low, max(math.sqrt(row.runs) * room, math.ulp(0.0))
        point = f"the standard deviation is {times(*sizes)} too large for this mean"
        yield BrokenBound(results.STD_TOO_LARGE, ("mean", "std"), text, point, sizes)


def mean_near_median(row: StatisticBounds) -> Iterator[BrokenBound]:
    if not _has_std(row, "mean", "median"):
        return
    distance = row.intervals["mean"].gap_to(row.intervals["median"])
    if distance > row.intervals["std"].high:
        std, apart = told_apart(row.intervals["std"].high, distance)
        text = (
            f"|mean − median| ≤ std in any sample, but the {row.name('mean')} and the {row.name('median')} "
            f"are at least {apart} apart, and the {row.name('std')} is at most {std}{row.std_caveat}"
        )
        point = "the mean and the median are further apart than the standard deviation allows"
        yield BrokenBound(results.MEAN_MEDIAN_GAP, ("median", "mean", "std"), text, point)


def mean_carries_median(row: StatisticBounds) -> Iterator[BrokenBound]:
    """Half the runs are at or above the median, so mean − least ≥ (median − least)/2; and its mirror."""
    reason = "half the runs are at or {side} the median"
    yield from _mean_carries(row, "median", 2, reason, results.MEAN_BELOW_MEDIAN)


def mean_carries_extreme(row: StatisticBounds) -> Iterator[BrokenBound]:
    """One run is the worst, so mean − least ≥ (worst − least)/n; and the mirror image."""
    reason = f"one of {row.runs_text} is the {{far}}"
    yield from _mean_carries(row, "extreme", row.runs, reason, results.MEAN_AND_EXTREMES)


def samuelson(row: StatisticBounds) -> Iterator[BrokenBound]:
    """No run is further from the mean than √(n − 1) stds."""
    for name in ("best", "worst"):
        if _has_std(row, "mean", name) and not any(order(row)):
            distance, std = row.intervals[name].gap_to(row.intervals["mean"]), row.intervals["std"].high
            if distance > math.sqrt(row.runs - 1) * std:
                limit, apart = told_apart(math.sqrt(row.runs - 1) * std, distance)
                text = (
                    f"the {row.name('std')} is too small. With {row.runs_text} none is further from the "
                    f"mean than √(n − 1) × std ≤ √{row.runs - 1} × {at_most(std)} ≈ {limit}{row.std_caveat}, "
                    f"by Samuelson's inequality; but the {row.name(name)} is at least {apart} from the "
                    f"{row.name('mean')}"
                )
                point = f"the {name} is further from the mean than the standard deviation allows"
                yield BrokenBound(results.SAMUELSON, (name, "mean", "std"), text, point)


def std_spans_range(row: StatisticBounds) -> Iterator[BrokenBound]:
    """worst − best ≤ √(2n) std, with equality when all other runs lie midway."""
    if not _has_std(row, "best", "worst") or any(order(row)) or any(samuelson(row)):
        return
    width, std = row.intervals["best"].gap_to(row.intervals["worst"]), row.intervals["std"].high
    if width > math.sqrt(2 * row.runs) * std:
        limit, apart = told_apart(math.sqrt(2 * row.runs) * std, width)
        text = (
            f"the {row.name('std')} is too small. With {row.runs_text} worst − best ≤ √(2n) × std "
            f"≤ √{2 * row.runs} × {at_most(std)} ≈ {limit}{row.std_caveat}, but the "
            f"{row.name('best')} and the {row.name('worst')} are at least {apart} apart"
        )
        shortfall = times(width, math.sqrt(2 * row.runs) * std)
        point = f"the standard deviation is {shortfall} too small for the best and the worst"
        yield BrokenBound(results.STD_AND_RANGE, ("best", "worst", "std"), text, point)


def std_within_range(row: StatisticBounds) -> Iterator[BrokenBound]:
    if not row.has("std") or any(order(row)) or any(std_above_optimum(row)):
        return
    limit, formula, used = min(_std_limits(row), default=(math.inf, "", ()))
    if row.intervals["std"].low > limit:
        most, std = told_apart(limit, row.intervals["std"].low)
        given = " and the ".join(row.name(name) for name in used)
        text = (
            f"the {row.name('std')} is too large for the {given}. With {row.runs_text} "
            f"std ≤ {formula} ≤ {most}, but the std is at least {std}"
        )
        excess = times(row.intervals["std"].low, max(limit, math.ulp(0.0)))
        point = f"the standard deviation is {excess} too large for the {listed(used)}"
        yield BrokenBound(results.STD_AND_RANGE, (*used, "std"), text, point)


BOUNDS = (
    below_optimum,
    negative_std,
    order,
    std_above_optimum,
    mean_near_median,
    mean_carries_median,
    mean_carries_extreme,
    samuelson,
    std_spans_range,
    std_within_range,
)
# The point of several results that break one bound, after their count.
POINTS = {
    results.BELOW_OPTIMUM: "results are lower than their function's minimum",
    results.NEGATIVE_STD: "standard deviations are negative",
    results.ORDER: "results have their best, mean, median or worst in an impossible order",
    results.STD_TOO_LARGE: "standard deviations are too large for their means",
    results.MEAN_MEDIAN_GAP: "means are further from their medians than the standard deviations allow",
    results.MEAN_BELOW_MEDIAN: "means cannot go with their medians",
    results.MEAN_AND_EXTREMES: "means cannot go with their best or worst",
    results.SAMUELSON: "standard deviations are too small for the best or worst beside them",
    results.STD_AND_RANGE: "standard deviations do not fit the range of their runs",
    results.GRANULARITY: "results cannot come from runs that end on whole numbers",
}


def _has_std(row: StatisticBounds, *others: str) -> bool:
    return row.has("std", *others) and row.intervals["std"].high >= 0


def _std_limits(row: StatisticBounds) -> Iterator[tuple[float, str, tuple[str, ...]]]:
    intervals, root = row.intervals, math.sqrt(row.runs)
    # The sample std exceeds the population's by most when runs are fewest.
    bessel = math.sqrt(row.runs / (row.runs - 1) if row.runs_stated else 2)
    if row.has("best", "mean"):
        yield root * (intervals["mean"].high - intervals["best"].low), "√n × (mean − best)", ("best", "mean")
    if row.has("mean", "worst"):
        room = intervals["worst"].high - intervals["mean"].low
        yield root * room, "√n × (worst − mean)", ("mean", "worst")
    if row.has("best", "worst"):
        low, high = intervals["best"].low, intervals["worst"].high
        yield bessel * (high - low) / 2, "√(n/(n − 1)) × (worst − best)/2", ("best", "worst")
        if row.has("mean"):
            mean = min(max((low + high) / 2, intervals["mean"].low), intervals["mean"].high)
            limit = bessel * math.sqrt(max(high - mean, 0)) * math.sqrt(max(mean - low, 0))
            yield limit, "√(n/(n − 1) × (worst − mean) × (mean − best))", ("best", "mean", "worst")


def _mean_carries(
    row: StatisticBounds, kind: str, parts: int, reason: str, check: Check
) -> Iterator[BrokenBound]:
    """At least one part in `parts` of the runs is as far from an end as some statistic."""
    if not row.has("mean") or any(order(row)) or any(below_optimum(row)):
        return
    mean = row.intervals["mean"]
    # Each end as (name, value, text, direction into the sample), at the edge that suits the paper.
    ends = [("minimum", row.floor.value, row.floor.text, 1)] if row.floor else []
    if row.has("best"):
        ends.append(("best", row.intervals["best"].low, f"the {row.name('best')}", 1))
    if row.has("worst"):
        ends.append(("worst", row.intervals["worst"].high, f"the {row.name('worst')}", -1))
    for end, edge, end_text, direction in ends:
        up = direction > 0
        far = kind if kind == "median" else ("worst" if up else "best")
        if not row.has(far):
            continue
        needed = direction * ((row.intervals[far].low if up else row.intervals[far].high) - edge) / parts
        found = direction * ((mean.high if up else mean.low) - edge)
        if found < needed:
            left, right = told_apart(found, needed)
            rule = f"mean − {end} ≥ ({far} − {end})" if up else f"worst − mean ≥ (worst − {far})"
            text = (
                f"{reason.format(side='above' if up else 'below', far=far)} and none is "
                f"{'below' if up else 'above'} {end_text}, so {rule}/{parts}; but with the "
                f"{row.name('mean')} and the {row.name(far)} that is at best {left} < {right}"
            )
            point = f"the mean is too {'low' if up else 'high'} to go with this {far}"
            yield BrokenBound(check, (far, "mean") if end == "minimum" else (end, far, "mean"), text, point)
            return
