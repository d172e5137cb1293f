"""The number of runs that a column's rows imply.

When k of n runs end on one value and the rest on another, std/|mean − that other| depends on k and n alone.
Any one row can meet such a ratio by chance, so only a column that keeps meeting those of one n is reported.
A row of whole numbers that the stated count cannot give, and a usual one can, is reported by itself.
"""

import math
from collections import defaultdict
from collections.abc import Hashable, Iterable, Iterator
from typing import NamedTuple

from optaudit.checks.coincidence import function_of
from optaudit.checks.context import COMMON_RUNS, USUAL_RUNS
from optaudit.checks.faults import explaining_runs
from optaudit.checks.findings import Evidence, finding, located, patterns
from optaudit.checks.local_optima import DIGITS_KNOWN
from optaudit.checks.rules import results
from optaudit.checks.sample import Sample
from optaudit.checks.statistic_bounds import Zeros
from optaudit.grouping import grouped
from optaudit.inputs.number import Interval, Printed, show
from optaudit.outcome import Finding
from optaudit.wording import counted, listed

_COUNTS = range(3, USUAL_RUNS[1] + 1)
# Rows that almost have two values come this near to the ratios of the true count, and fit counts this near.
_NEAR_RATIO, _NEAR_COUNT = 0.01, 0.12
_WIDEST = 0.05  # a row whose ratio is known less well than this says nothing
_DENSITY = 1.0  # of honest ratios, per unit of their logarithm
_TWO_VALUED = 0.1  # the share of such rows that we expect under the true count
_LEAST_FUNCTIONS = 3
_ALPHA = 0.2  # by Markov's inequality, which is very loose: docs/checks.md has the measured rate


class _Ratio(NamedTuple):
    sample: Sample
    base: str  # the statistic on which the other runs end
    squared: Interval  # of (std/|mean − base|)²

    @property
    def width(self) -> float:
        return math.log(self.squared.high / self.squared.low) / 2

    def splits(self, runs: int) -> int:
        """The most runs that can stand apart from the base."""
        return runs // 2 if self.base == "median" else runs - 1

    def apart(self, runs: int, population: bool) -> int:
        """The k for which the squared ratio is (n − k)/k, times n/(n − 1) for a sample's std. 0 if none."""
        bessel = 1 if population else runs / (runs - 1)
        fewest, most = (runs / (1 + edge / bessel) for edge in (self.squared.high, self.squared.low))
        return math.ceil(fewest) if math.ceil(fewest) <= min(most, self.splits(runs)) else 0


def implied_runs(samples: Iterable[Sample], zeros: Zeros) -> Iterator[Finding]:
    columns = grouped((it for it in samples if it.context.runs), lambda it: (it.column, it.context.runs))
    for column in columns.values():
        rows: dict[int, list[Evidence]] = defaultdict(list)
        ratios = [ratio for sample in column if (ratio := _ratio(sample))]
        if runs := _implied(ratios, len(columns)):
            rows[runs] = [_split(it, runs) for it in ratios if it.apart(runs, _by_n(it.sample))]
        shown = {cell for piece in rows.get(runs, ()) for cell in piece.cells}
        for sample in column:
            if not (counts := explaining_runs(sample, zeros)):
                continue
            count = runs if runs in counts else counts[0]
            if count != runs or shown.isdisjoint(sample.cells.values()):
                rows[count].append(_whole(sample, [count] if count == runs else counts))
        for count, evidence in rows.items():
            yield from (_finding(group, count, column[0]) for group in patterns(evidence))


def _by_n(sample: Sample) -> bool:
    return sample.context.std == "population"


def _implied(ratios: list[_Ratio], columns: int) -> int:
    """The count that the rows speak for most, or 0 if chance explains them."""
    if len(ratios) < _LEAST_FUNCTIONS:
        return 0
    stated = ratios[0].sample.most_runs
    others = (runs for runs in _COUNTS if abs(runs - stated) > max(1, _NEAR_COUNT * stated))
    weight, runs = max((_log_odds(ratios, runs), runs) for runs in others)
    return runs if weight > math.log(columns / _ALPHA) else 0


def _log_odds(ratios: list[_Ratio], runs: int) -> float:
    """For this count against chance. The common counts share half of the prior, and all counts the rest."""
    odds: dict[Hashable, float] = {}
    for ratio in ratios:
        function = function_of(ratio.sample)
        odds[function] = odds.get(function) or _odds_of_row(ratio, runs)
    if sum(map(bool, odds.values())) < _LEAST_FUNCTIONS:
        return -math.inf
    prior = ((runs in COMMON_RUNS) / len(COMMON_RUNS) + 1 / len(_COUNTS)) / 2
    return math.log(prior) + sum(math.log(1 - _TWO_VALUED + _TWO_VALUED * it) for it in odds.values())


def _odds_of_row(ratio: _Ratio, runs: int) -> float:
    """How much likelier the row is if its runs end on two values. k runs stand apart with a chance ∝ 1/k."""
    sample = ratio.sample
    if not (apart := ratio.apart(runs, _by_n(sample))):
        return 0.0
    odds = 1 / (apart * sum(1 / k for k in range(1, ratio.splits(runs) + 1)) * _DENSITY * ratio.width)
    wells = {value for problem in sample.context.problems for value in problem.local_minima}
    if not wells:
        return odds
    # Half of such rows are taken to have their second value at a known local optimum.
    base = float(sample.text(ratio.base))
    step = (float(sample.text("mean")) - base) * runs / apart
    doubt = max(2 * ratio.width * abs(step), DIGITS_KNOWN * abs(base + step))
    at_well = any(abs(base + step - well) <= doubt for well in wells)
    return odds * (1 + at_well * max(1.0, abs(step) / (2 * doubt * len(wells) * _DENSITY))) / 2


def _ratio(sample: Sample) -> _Ratio | None:
    """None if the row has too few digits, or the stated count explains it: 5 of 20 pass for one of three."""
    base = "median" if "median" in sample.cells else "best"
    if not {base, "mean", "std"} <= sample.cells.keys():
        return None
    # Padding would only hide a fit, so the digits are taken as printed.
    rest, mean, std = (Printed(sample.text(name)).interval for name in (base, "mean", "std"))
    near, far = mean.gap_to(rest), max(mean.high - rest.low, rest.high - mean.low)
    if near <= 0 or not 1e-3 < std.low / far < 1e3:
        return None
    ratio = _Ratio(sample, base, Interval((std.low / far) ** 2, min(std.high / near, 1e4) ** 2))
    reach = (1 + _NEAR_RATIO) ** 2
    nearly = ratio._replace(squared=Interval(ratio.squared.low / reach, ratio.squared.high * reach))
    explained = any(nearly.apart(sample.most_runs, population) for population in (False, True))
    return ratio if 0 < ratio.width < _WIDEST and not explained else None


def _split(ratio: _Ratio, runs: int) -> Evidence:
    sample = ratio.sample
    base, mean, std = (sample.text(name) for name in (ratio.base, "mean", "std"))
    apart = ratio.apart(runs, _by_n(sample))
    text = (
        f"std/|mean − {ratio.base}| = {std}/|{mean} − {f'({base})' if base.startswith('-') else base}| = "
        f"{show(float(std) / abs(float(mean) - float(base)))}, as when {runs - apart} of {runs} runs end on "
        f"the {ratio.base} and {apart} on one other value"
    )
    return located(sample.pick([ratio.base, "mean", "std"]), text)


def _whole(sample: Sample, counts: list[int]) -> Evidence:
    names = [name for name in ("mean", "std") if name in sample.cells]
    given = " and ".join(f"the {name} {sample.text(name)}" for name in names)
    fitting = listed([str(count) for count in counts], None).replace(" and ", " or ")
    text = (
        f"the function takes whole values only, and no {sample.runs_text} give {given}, "
        f"but {fitting} runs can"
    )
    return located(sample.pick(names), text)


def _finding(evidence: list[Evidence], runs: int, sample: Sample) -> Finding:
    stated, algorithm = sample.most_runs, sample.context.cell.algorithm
    rows = counted(len(evidence), "result") + (f" of {algorithm}" if algorithm else "")
    point = f"{rows} fit {runs} runs, where {stated} are stated"
    lead = f"One result may fit {runs} runs by chance, but hardly so many. None fits {stated} in this way."
    if len(evidence) < _LEAST_FUNCTIONS:
        point, lead = f"{rows} could come from {runs} runs, but not from the stated {stated}", ""
    title = f"Rows that fit {runs} runs, not {stated}"
    return finding(results.IMPLIED_RUNS, evidence, point, lead, title=title)
