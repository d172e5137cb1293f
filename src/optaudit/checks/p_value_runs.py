"""The number of runs that a table's least p-values show.

Where every run of one optimizer beats every run of the other, a rank test gives the same p on any function.
That p depends only on the number of runs and on the test's details.
"""

import math
from collections.abc import Iterable, Iterator
from functools import cache
from itertools import product
from typing import NamedTuple

from optaudit.checks.context import COMMON_RUNS, USUAL_RUNS
from optaudit.checks.rank_tests import Test, least_p_value, normal_tail
from optaudit.grouping import grouped
from optaudit.inputs.number import Printed, significant_digits
from optaudit.outcome import Cell

_COUNTS = range(5, USUAL_RUNS[1] + 1)
_LEAST_FUNCTIONS, _LEAST_CELLS = 3, 4
_WITHOUT_TIES = 3  # the first of `separated_p_values`
_MOST_CORRECTION = 20  # Bonferroni's and Holm's corrections multiply a p by a whole number


class ShownRuns(NamedTuple):
    runs: int
    test: Test
    cells: list[Cell]  # those at that count's least p


@cache
def separated_p_values(runs: int, test: Test) -> tuple[float, ...]:
    """Two-sided: exact, and approximate with and without the continuity correction and tied samples."""
    if test == "signed_rank":
        distance, variance = runs * (runs + 1) / 4, runs * (runs + 1) * (2 * runs + 1) / 24
        variances = [variance, variance - (runs**3 - runs) / 48]
    else:
        distance, tied = runs**2 / 2, (runs**3 - runs) / (2 * runs * (2 * runs - 1))
        variances = [runs**2 / 12 * (2 * runs + 1 - samples * tied) for samples in range(3)]
    approximate = (
        2 * normal_tail((distance - half) / math.sqrt(it)) for it in variances for half in (0.5, 0)
    )
    return (least_p_value(runs, test), *approximate)


def runs_shown(cells: Iterable[Cell], stated: int) -> ShownRuns | None:
    """Another count than the stated one, at whose least p the cells keep stopping, with none below."""
    by_text = grouped((it for it in cells if it.printed and 0 < float(it.printed) < 1), lambda it: it.printed)
    lowest = min((Printed(text).padded_interval.high for text in by_text), default=0.0)
    recurring = {
        text: group for text, group in by_text.items() if len(group) > 1 and not _fits_stated(text, stated)
    }
    shown = [
        it
        for it in _candidates(recurring)
        if it.runs != stated and min(separated_p_values(it.runs, it.test)) <= lowest
    ]
    return max(shown, key=lambda it: (len(it.cells), it.runs in COMMON_RUNS), default=None)


def _candidates(by_text: dict[str, list[Cell]]) -> Iterator[ShownRuns]:
    intervals = {text: Printed(text).interval for text in by_text}
    tests: tuple[Test, ...] = ("rank_sum", "signed_rank")
    for runs, test in product(_COUNTS, tests) if by_text else ():
        # Some count or other has a p near any value, so a rare count needs more digits, and no ties.
        common = runs in COMMON_RUNS
        least = separated_p_values(runs, test)[: None if common else _WITHOUT_TIES]
        cells = [
            cell
            for text, interval in intervals.items()
            if significant_digits(text) >= (2 if common else 3) and any(p in interval for p in least)
            for cell in by_text[text]
        ]
        enough = min(len({cell.problem for cell in cells}) / _LEAST_FUNCTIONS, len(cells) / _LEAST_CELLS)
        if enough >= (1 if common else 2):
            yield ShownRuns(runs, test, cells)


def _fits_stated(text: str, stated: int) -> bool:
    interval = Printed(text).interval
    return any(
        p / 2 in interval or math.ceil(interval.low / p) <= min(interval.high / p, _MOST_CORRECTION)
        for p in (*separated_p_values(stated, "rank_sum"), *separated_p_values(stated, "signed_rank"))
        if p > 1e-300
    )
