"""The number of runs that a column's rows imply.

When one run of n stands apart and the others agree, the sample std is √n × |mean − median|. Any one row
can meet such a ratio by chance, so only a column that keeps meeting the same one is reported.
"""

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from optaudit.checks.findings import Evidence, finding, located, patterns
from optaudit.checks.sample import Sample
from optaudit.inputs.number import Interval, Printed, show
from optaudit.outcome import Finding

_COUNTS = range(3, 11)
_WIDEST = 0.02  # a row whose ratio is known less well than this says nothing
_DENSITY = 2.0  # honest ratios crowd no more than this per unit of their logarithm
_LEAST_FUNCTIONS = 3
_ALPHA = 0.001


class _Ratio(NamedTuple):
    sample: Sample
    squared: Interval  # of (std/|mean − median|)²

    @property
    def width(self) -> float:
        return math.log(self.squared.high / self.squared.low) / 2


def implied_runs(samples: Iterable[Sample]) -> Iterator[Finding]:
    columns = defaultdict(list)
    for sample in samples:
        if sample.context.runs and (ratio := _ratio(sample)) and not _fits_stated_runs(ratio):
            columns[*sample.column, sample.context.runs].append(ratio)
    for (_, algorithm, stated), ratios in columns.items():
        expected = _DENSITY * sum(ratio.width for ratio in ratios)
        for count in _COUNTS:
            fits = [ratio for ratio in ratios if count in ratio.squared]
            functions = len({ratio.sample.context.cell.problem for ratio in fits})
            chance = poisson_tail(functions, expected) * len(_COUNTS) * len(columns)
            # Dividing by n, the ratio is √(n − 1).
            population = ratios[0].sample.context.std == "population"
            runs = count + population
            if count + 1 >= stated or functions < _LEAST_FUNCTIONS or chance > _ALPHA:
                continue
            whose = f"{algorithm}'s" if algorithm else "the"
            lead = (
                f"{stated} runs are stated, but {len(fits)} of {whose} "
                f"{len(ratios)} rows with enough digits fit exactly {runs} runs: std/|mean − median| is "
                f"√{count} = {show(math.sqrt(count))}, as when {runs - 1} runs agree, one stands apart and "
                f"the std divides by {'n' if population else 'n − 1'}. "
                f"Chance would give about {show(expected, 1)} such rows."
            )
            for group in patterns(map(_evidence, fits)):
                yield finding("implied_runs", group, lead, title=f"Rows that fit {runs} runs, not {stated}")


def poisson_tail(count: int, expected: float) -> float:
    """An upper bound on the chance of `count` or more: the tail's first term, and a geometric rest."""
    if count <= expected:
        return 1.0
    first = math.exp(count * math.log(expected) - expected - math.lgamma(count + 1))
    return min(1.0, first / (1 - expected / (count + 1)))


def _ratio(sample: Sample) -> _Ratio | None:
    if not {"median", "mean", "std"} <= sample.cells.keys():
        return None
    # Padding would only hide a fit, so the digits are taken as printed.
    median, mean, std = (Printed(sample.text(name)).interval for name in ("median", "mean", "std"))
    near = max(mean.low - median.high, median.low - mean.high)
    far = max(mean.high - median.low, median.high - mean.low)
    if near <= 0 or not 0 < std.low / far < 1e3 or std.low < far:
        return None
    ratio = _Ratio(sample, Interval((std.low / far) ** 2, min(std.high / near, 1e4) ** 2))
    return ratio if 0 < ratio.width < _WIDEST else None


def _fits_stated_runs(ratio: _Ratio) -> bool:
    """k of n runs at a second value give (n − k)/k: 5 of 20 pass for one of three."""
    runs = ratio.sample.most_runs
    for bessel in (1, runs / (runs - 1)):
        fewest, most = (runs / (1 + edge / bessel) for edge in (ratio.squared.high, ratio.squared.low))
        if math.ceil(fewest) <= most:
            return True
    return False


def _evidence(ratio: _Ratio) -> Evidence:
    median, mean, std = (ratio.sample.text(name) for name in ("median", "mean", "std"))
    subtracted = f"({median})" if median.startswith("-") else median
    text = f"{std}/|{mean} − {subtracted}| = {show(float(std) / abs(float(mean) - float(median)))}"
    return located(ratio.sample.pick(["median", "mean", "std"]), text)
