"""How likely two honest results are to be printed with the same digits. Every estimate errs high."""

import math
from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Hashable, Iterable
from functools import lru_cache

from optaudit.checks.local_optima import is_natural_end_value, is_noise
from optaudit.checks.sample import Sample
from optaudit.inputs.number import last_place, significant_digits
from optaudit.problems.catalogue import suite_of

LEAST_DIGITS = 3
# A std that is only rounding noise takes one of some dozens of values.
_MATCH_CHANCE_OF_NOISE = 0.02
# If each run ends in one of two local optima, the number of runs in the worse one fixes both mean and std.
# Two honest samples then often print the same digits, so we never put the chance of a match below this.
LEAST_CHANCE_WITH_FEW_OPTIMA = 0.2
# With many local optima, results are sums of their depths, and still come in steps.
_LEAST_CHANCE_WITH_MANY_OPTIMA = 0.02
# An error below this may come from one or two neighbouring local optima.
_ERROR_OF_NEAR_OPTIMA = 4.0
_ONE_WELL = 1e-3  # as a share of the mean


def function_of(sample: Sample) -> Hashable:
    """Equal for one function under different papers' labels."""
    problems = sample.context.problems
    return (problems[0].name, problems[0].scalable) if problems else sample.context.cell.problem


def table_of(sample: Sample, statistic: str) -> tuple[str, str]:
    cell = sample.cells[statistic]
    return cell.paper, cell.table


class Odds:
    def __init__(self, samples: Iterable[Sample]) -> None:
        self._tables: dict[tuple[str, str], list[float]] = defaultdict(list)
        self._known: dict[tuple[tuple[str, str], str], float] = {}
        for sample in samples:
            for name, cell in sample.cells.items():
                self._tables[table_of(sample, name)].append(float(cell.printed))
        for values in self._tables.values():
            values.sort()

    def of_cells(self, first: Sample, one: str, second: Sample, other: str) -> float:
        """That statistic `one` of the first sample equals statistic `other` of the second."""
        text = first.text(one)
        if significant_digits(text) < LEAST_DIGITS:
            return 1.0
        natural = (recurs_by_nature(first, one), recurs_by_nature(second, other))
        if all(natural) or ("std" in (one, other) and any(natural)):
            return 1.0
        chance = max(
            self._crowding(table_of(first, one), text), self._crowding(table_of(second, other), text)
        )
        if first is second:
            chance = max(chance, 2 * last_place(text) / abs(float(text)))
        elif function_of(first) == function_of(second):
            place = last_place(text)
            chance = max(chance, _on_one_function(first, one, place), _on_one_function(second, other, place))
        elif (
            {one, other} <= {"best", "median", "worst"}
            and _has_local_optima(first)
            and _has_local_optima(second)
        ):
            chance = max(chance, _LEAST_CHANCE_WITH_MANY_OPTIMA)  # related functions share their local optima
        return min(chance, 1.0)

    def of_samples(self, first: Sample, second: Sample, equal: list[str]) -> float:
        """That all the `equal` statistics agree."""
        chances = {name: self.of_cells(first, name, second, name) for name in equal}
        chance = chance_of_all(first, chances)
        if function_of(first) == function_of(second) and few_outcomes(first) and few_outcomes(second):
            return max(chance, LEAST_CHANCE_WITH_FEW_OPTIMA)
        return chance

    def _crowding(self, table: tuple[str, str], text: str) -> float:
        """The share of a table's other numbers per last place near this one, where they lie densest."""
        if (table, text) not in self._known:
            values, value, unit = self._tables[table], float(text), last_place(text)
            equal = bisect_right(values, value) - bisect_left(values, value)
            widest = abs(value) / 2
            reach, densest = widest, 0.0
            while reach >= 10 * unit:
                near = bisect_right(values, value + reach) - bisect_left(values, value - reach) - equal
                densest = max(densest, (near + (reach == widest)) * unit / (2 * reach))
                reach /= 5
            self._known[table, text] = densest / max(len(values) - equal, 1) or 1.0
        return self._known[table, text]


def chance_of_digits(sample: Sample, statistic: str, place: float) -> float:
    """That an independent result on the same function agrees with this one down to `place`."""
    if recurs_by_nature(sample, statistic):
        return 1.0
    if statistic == "std" and in_one_well(sample):
        return min(place / (2 * spread_of(sample, statistic)), 1.0)
    return min(_on_one_function(sample, statistic, place), 1.0)


def in_one_well(sample: Sample) -> bool:
    """Whether the runs lie too close for two local optima. Their std then varies freely."""
    if not {"mean", "std"} <= sample.cells.keys():
        return False
    return 0 < float(sample.text("std")) < _ONE_WELL * abs(float(sample.text("mean")))


def chance_of_all(sample: Sample, chances: dict[str, float]) -> float:
    """That several statistics agree, given each one's chance. Those of one sample depend on each other."""
    lead = min(chances, key=chances.__getitem__)
    chance, counted = chances[lead], [lead]
    if chance == 1:
        return 1.0
    for name, alone in chances.items():
        if name != lead:
            chance *= _chance_of_one_more(sample, name, counted, alone)
            counted.append(name)
    return chance


def log_chance_of_some(chances: Iterable[float], length: int) -> float:
    """That some k ≥ 2 of a line's `length` results agree as unlikely as these do, for the most telling k."""
    least, total = 0.0, 0.0
    for k, chance in enumerate(sorted(chances), start=1):
        total += math.log(max(chance, 1e-300) * max(length - k + 1, 1) / k)
        if k > 1:
            least = min(least, total + math.log(length))
    return least


@lru_cache(maxsize=1 << 15)
def recurs_by_nature(sample: Sample, statistic: str) -> bool:
    problems = sample.context.problems
    recorded = max((suite_of(problem.id).zero_below for problem in problems if problem.id), default=0.0)
    if abs(float(sample.text(statistic))) <= recorded:  # of runs that were recorded as 0 or as 1e-8
        return True
    return is_noise(sample) if statistic == "std" else is_natural_end_value(sample, statistic)


def spread_of(sample: Sample, statistic: str) -> float:
    """How far the statistic moves with new random numbers: a standard error, or less."""
    root = math.sqrt(sample.most_runs)
    if statistic == "std":
        return abs(float(sample.text("std"))) / root
    if "std" in sample.cells and not is_noise(sample):
        return min(abs(float(sample.text("std"))) / root, _error(sample, statistic))
    return _error(sample, statistic) / 100


def _error(sample: Sample, statistic: str) -> float:
    value, context = float(sample.text(statistic)), sample.context
    optima = [problem.minimum for problem in context.problems if context.values != "errors"]
    if not optima or context.values == "unstated":
        optima.append(0.0)
    return min(abs(value - optimum) for optimum in optima)


def _has_local_optima(sample: Sample) -> bool:
    problems = sample.context.problems
    return not problems or (not sample.noisy and any(it.multimodal or it.local_minima for it in problems))


def few_outcomes(sample: Sample) -> bool:
    problems = sample.context.problems
    name = next((name for name in ("mean", "median", "best", "worst") if name in sample.cells), None)
    error = _error(sample, name) if name else float(sample.text("std"))
    if any(problem.integer_valued for problem in problems) and error >= 0.01:
        return True
    return _has_local_optima(sample) and (
        not problems
        or any(
            not it.scalable or 1e-4 < error < max(_ERROR_OF_NEAR_OPTIMA, abs(it.minimum) / 20)
            for it in problems
        )
    )


def _on_one_function(sample: Sample, statistic: str, place: float) -> float:
    """Results on one function crowd within a standard error of each other, and in its local optima."""
    text, spread = sample.text(statistic), spread_of(sample, statistic)
    chance = place / (2 * spread) if spread else 1.0
    if few_outcomes(sample):
        return max(chance, LEAST_CHANCE_WITH_FEW_OPTIMA)
    multimodal = not sample.noisy and any(problem.multimodal for problem in sample.context.problems)
    wells = multimodal and abs(float(text)) > 1e-4
    return max(chance, _LEAST_CHANCE_WITH_MANY_OPTIMA) if wells else chance


def _chance_of_one_more(sample: Sample, statistic: str, counted: list[str], alone: float) -> float:
    """The chance of one more statistic agreeing, once those `counted` do."""
    text = sample.text(statistic)
    value = float(text)
    if statistic == "std" and is_noise(sample):
        return _MATCH_CHANCE_OF_NOISE if significant_digits(text) >= LEAST_DIGITS else 1.0
    if alone == 1:
        return 1.0
    together = {*counted, statistic}
    if "mean" in together and together & {"std", "worst"} and one_run_dominates(sample):
        return 1.0
    if sample.noisy and "std" in sample.cells:  # no two runs end alike, so the statistics move apart freely
        return min(1.0, max(alone, last_place(text) * math.sqrt(sample.most_runs) / (2 * abs(value))))
    distances = [abs(value - float(sample.text(name))) for name in counted if "std" not in (name, statistic)]
    if "std" in counted:
        distances.append(abs(float(sample.text("std"))))
    room = min(abs(value), *distances) if distances else abs(value)
    return min(1.0, max(alone, 3 * last_place(text) / room)) if room else 1.0


def one_run_dominates(sample: Sample) -> bool:
    """Then mean, std and worst are one number in three forms."""
    if "std" not in sample.cells:
        return True
    return float(sample.text("std")) > 0.9 * math.sqrt(sample.context.runs or 10) * _error(sample, "mean")
