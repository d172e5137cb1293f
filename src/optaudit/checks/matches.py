"""Find the pairs of samples that share printed values, in time linear in the cells."""

import math
from collections import Counter, defaultdict
from collections.abc import Hashable, Iterator, Sequence
from typing import NamedTuple

from optaudit.checks.coincidence import LEAST_DIGITS, Odds, function_of
from optaudit.checks.sample import STATISTICS, Sample
from optaudit.inputs.number import significant_digits
from optaudit.outcome import Cell

# Among many equal values, each is compared with only the latest few of each kind.
_LATEST = 2

_Seen = dict[Hashable, list[tuple[Sample, str]]]


class Match(NamedTuple):
    """`sample` repeats `source`, which stands earlier or in another paper."""

    sample: Sample
    source: Sample
    statistics: tuple[str, ...]
    source_statistics: tuple[str, ...]
    chance: float

    @property
    def cells(self) -> tuple[Cell, ...]:
        return self.sample.pick(self.statistics)

    @property
    def source_cells(self) -> tuple[Cell, ...]:
        return self.source.pick(self.source_statistics)

    @property
    def ways(self) -> int:
        """The choices of statistics with which the two samples could have matched as well."""
        if self.statistics != self.source_statistics:
            return len(self.sample.cells) * len(self.source.cells)
        return math.comb(len(self.sample.cells.keys() & self.source.cells.keys()), len(self.statistics))


def matches_within(samples: Sequence[Sample], odds: Odds) -> Iterator[Match]:
    counts = Counter(float(cell.printed) for sample in samples for cell in sample.cells.values())
    seen: _Seen = defaultdict(list)
    for sample in samples:
        names = [name for name in _long(sample) if counts[float(sample.text(name))] > 1]
        # A result may be printed again; and with fixed seeds, a changed setting may change nothing.
        yield from (it for it in _matches(sample, names, seen, odds) if not same_experiment(it))
        if {"mean", "std"} <= {*names} and float(sample.text("mean")) == float(sample.text("std")):
            yield Match(sample, sample, ("std",), ("mean",), odds.of_cells(sample, "std", sample, "mean"))
        _remember(sample, names, seen)


def matches_across(samples: Sequence[Sample], others: Sequence[Sample], odds: Odds) -> Iterator[Match]:
    wanted = {float(cell.printed) for sample in samples for cell in sample.cells.values()}
    seen: _Seen = defaultdict(list)
    for other in others:
        if any(float(cell.printed) in wanted for cell in other.cells.values()):
            _remember(other, _long(other), seen)
    for sample in samples if seen else ():
        yield from _matches(sample, _long(sample), seen, odds)


def same_experiment(match: Match) -> bool:
    """The same optimizer, function, dimension and statistics."""
    one, other = match.sample.context, match.source.context
    fixed = len({problem.dim for problem in one.problems + other.problems}) == 1
    return (
        match.statistics == match.source_statistics
        and one.cell.algorithm.casefold() == other.cell.algorithm.casefold()
        and function_of(match.sample) == function_of(match.source)
        and (fixed or one.cell.dim == other.cell.dim or None in (one.cell.dim, other.cell.dim))
    )


def _long(sample: Sample) -> list[str]:
    return [name for name, cell in sample.cells.items() if significant_digits(cell.printed) >= LEAST_DIGITS]


def _keys(sample: Sample, statistic: str) -> tuple[Hashable, ...]:
    cell, function = sample.cells[statistic], function_of(sample)
    value = float(cell.printed)
    keys = ((value, function, cell.algorithm), (value, function, None), (value, None, cell.algorithm))
    # Three digits say nothing where both function and optimizer differ.
    return (*keys, value) if significant_digits(cell.printed) > LEAST_DIGITS else keys


def _remember(sample: Sample, names: list[str], seen: _Seen) -> None:
    for name in names:
        for key in _keys(sample, name):
            latest = seen[key]
            latest.append((sample, name))
            del latest[:-_LATEST]


def _matches(sample: Sample, names: list[str], seen: _Seen, odds: Odds) -> Iterator[Match]:
    found = dict.fromkeys(
        (source, name, other)
        for name in names
        for key in _keys(sample, name)
        for source, other in seen.get(key, ())
    )
    alike = dict.fromkeys(source for source, name, other in found if name == other)
    for source in alike:
        shared = [name for name in STATISTICS if name in sample.cells and name in source.cells]
        equal = [name for name in shared if float(sample.text(name)) == float(source.text(name))]
        if (chance := odds.of_samples(sample, source, equal)) < 1:
            yield Match(sample, source, tuple(equal), tuple(equal), chance)
    for source, name, other in found:
        if source not in alike and (chance := odds.of_cells(sample, name, source, other)) < 1:
            yield Match(sample, source, (name,), (other,), chance)
