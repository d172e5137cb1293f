"""Whether one column of numbers is another times a constant, and how likely that is by chance."""

import math
from bisect import bisect_right
from collections import defaultdict
from collections.abc import Hashable, Iterable, Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple

from optaudit.checks.coincidence import (
    few_outcomes,
    function_of,
    log_chance_of_some,
    one_run_dominates,
    recurs_by_nature,
    spread_of,
)
from optaudit.checks.sample import Sample
from optaudit.inputs.number import Printed, last_place, show

LEAST_FUNCTIONS = 4
_LEAST_SHARE = 0.15  # of the numbers that two columns have in common
# Beyond rounding, a ratio may be this far from the constant: not at all, or half a percent.
_TOLERANCES = (0.0, 0.005)
_COARSEST = 0.011  # the rounding of a ratio of two numbers of three digits
# Two samples with few outcomes may well stand as 2 to 1.
_LEAST_CHANCE_WITH_FEW_OUTCOMES = 0.05

RoughRatio = tuple[float, float, int]  # its logarithm, the most that rounding can move that, and its row


class CellRatio(NamedTuple):
    """One statistic of `sample` over that of `other`."""

    sample: Sample
    other: Sample
    statistic: str
    log: float
    rounding: float  # of `log`, either way


class Proportion(NamedTuple):
    ratios: list[CellRatio]  # those that agree
    log_chance: float

    @property
    def factor(self) -> str:
        """As in "0.5", or "0.972 to 0.98" where rounding does not explain the ratios' differences."""
        low = max(ratio.log - ratio.rounding for ratio in self.ratios)
        high = min(ratio.log + ratio.rounding for ratio in self.ratios)
        if low <= high:
            middle = math.exp((low + high) / 2)
            texts = (show(float(show(middle, digits)), 6) for digits in range(1, 7))
            return next((text for text in texts if low <= math.log(float(text)) <= high), show(middle))
        logs = [ratio.log for ratio in self.ratios]
        return f"{show(math.exp(min(logs)), 3)} to {show(math.exp(max(logs)), 3)}"


def log_ratios(pairs: Iterable[tuple[Sample, Sample]]) -> list[RoughRatio]:
    """A quick look at two columns, which spares most of them the full test."""
    ratios = []
    for row, (sample, other) in enumerate(pairs):
        ours = _logs(sample)
        for name, (log, place, natural) in _logs(other).items():
            if name in ours and not natural:
                ratios.append((ours[name][0] - log, ours[name][1] + place, row))
    return ratios


@lru_cache(maxsize=1 << 15)
def _logs(sample: Sample) -> dict[str, tuple[float, float, bool]]:
    sizes = {name: abs(float(sample.text(name))) for name in sample.cells}
    return {
        name: (math.log(size), last_place(sample.text(name)) / size, recurs_by_nature(sample, name))
        for name, size in sizes.items()
        if size
    }


def may_be_proportional(ratios: list[RoughRatio]) -> bool:
    ratios = sorted(ratios)
    logs, least = [log for log, _, _ in ratios], max(LEAST_FUNCTIONS, _LEAST_SHARE * len(ratios))
    width = 2 * max(_TOLERANCES) + min(max((place for _, place, _ in ratios), default=0.0), 2 * _COARSEST)
    for start, low in enumerate(logs):
        end = bisect_right(logs, low + width)
        enough = end - start >= least and low * logs[end - 1] > 0
        if enough and len({row for _, _, row in ratios[start:end]}) >= LEAST_FUNCTIONS:
            return True
    return False


def ratios_of(sample: Sample, other: Sample, statistics: Iterable[str]) -> list[CellRatio]:
    """Zeros, optima and numbers of few digits say nothing, and are left out."""
    ratios = []
    for name in statistics:
        ours, theirs = float(sample.text(name)), float(other.text(name))
        if not ours or not theirs or (ours < 0) != (theirs < 0):
            continue
        log = math.log(abs(ours)) - math.log(abs(theirs))
        rounding = _rounding(sample.text(name)) + _rounding(other.text(name))
        telling = abs(log) < 700 and rounding < _COARSEST
        if telling and not recurs_by_nature(sample, name) and not recurs_by_nature(other, name):
            ratios.append(CellRatio(sample, other, name, log, rounding))
    return ratios


def best_proportion(ratios: Sequence[CellRatio]) -> Proportion | None:
    """The constant other than 1 that chance explains least, with all the ratios that may go with it."""
    length = len({ratio.sample for ratio in ratios})
    found = []
    for tolerance in _TOLERANCES:
        for near in _clusters(ratios, tolerance):
            if len(chances := _chances(near, tolerance)) >= LEAST_FUNCTIONS:
                # One function only names the constant, and any might have.
                log_chance = log_chance_of_some(sorted(chances)[1:], length)
                found.append(Proportion(near, log_chance + math.log(length * len(_TOLERANCES))))
    if not found:
        return None
    best = min(found, key=lambda proportion: proportion.log_chance)
    wider = (it.ratios for it in found if set(it.ratios) >= set(best.ratios))
    return best._replace(ratios=max(wider, key=len))


def _clusters(ratios: Sequence[CellRatio], tolerance: float) -> Iterator[list[CellRatio]]:
    """The largest sets of ratios that one constant other than 1 fits, each in the table's order."""
    ends = sorted(
        (ratio.log + side * (ratio.rounding + tolerance), side, index)
        for index, ratio in enumerate(ratios)
        if abs(ratio.log) > ratio.rounding + tolerance
        for side in (-1, 1)
    )
    inside: set[int] = set()
    grown = False
    for _, side, index in ends:
        if side > 0 and grown and len(inside) >= LEAST_FUNCTIONS:
            yield [ratios[member] for member in sorted(inside)]
        grown = side < 0
        inside ^= {index}


@lru_cache(maxsize=1 << 15)
def _rounding(text: str) -> float:
    """Half a unit of the last printed place, as a share of the number."""
    interval = Printed(text).interval
    return max((interval.high - interval.low) / 3 / abs(float(text)), 1e-11)


def _chances(ratios: list[CellRatio], tolerance: float) -> list[float]:
    """One for each function."""
    by_sample: dict[Sample, dict[str, float]] = defaultdict(dict)
    for ratio in ratios:
        sample, name = ratio.sample, ratio.statistic
        spread = min(spread_of(it, name) / abs(float(it.text(name))) for it in (sample, ratio.other))
        # Optimizers that differ by some factor on one function differ by quite another on the next.
        room = max(2 * min(spread, 1.0), min(abs(ratio.log) / 2, 2.0))
        by_sample[sample][name] = min(1.0, 2 * (ratio.rounding + tolerance) / room)
    by_function: dict[Hashable, float] = {}
    for sample, chances in by_sample.items():
        chance = min(chances.values())
        if {"mean", "std"} <= chances.keys() and not one_run_dominates(sample):
            chance = min(chance, 4 * chances["mean"] * chances["std"])
        else:
            chance = min(1.0, chance * len(sample.cells) / len(chances))
        if few_outcomes(sample):
            chance = max(chance, _LEAST_CHANCE_WITH_FEW_OUTCOMES)
        by_function[function_of(sample)] = min(chance, by_function.get(function_of(sample), 1.0))
    return list(by_function.values())
