"""Wilcoxon's two tests, two-sided. SciPy's exact methods ignore tied ranks, and are too slow to resample."""

import math
from bisect import bisect_left, bisect_right
from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import Literal, get_args

import numpy as np
from numpy.typing import NDArray

from optaudit.errors import InputError

Test = Literal["rank_sum", "signed_rank"]
_LARGEST_EXACT_RANK_SUM = 25


@dataclass(frozen=True)
class RankTest:
    test: Test
    exact: bool
    continuity: bool = False  # of the normal approximation

    def __str__(self) -> str:
        name = f"{self.test.replace('_', '-')} test"
        if self.exact:
            return f"exact {name}"
        return f"{name} by the normal approximation{' with continuity correction' if self.continuity else ''}"

    def __call__(self, first: Sequence[float], second: Sequence[float]) -> tuple[float, bool]:
        """The p-value, and whether `first` ranks lower. The signed-rank test drops pairs that are equal."""
        if self.test == "signed_rank":
            differences = [a - b for a, b in zip(first, second, strict=True) if a != b]
            ranks = _doubled_ranks([abs(it) for it in differences])
            total = sum(rank for rank, it in zip(ranks, differences, strict=True) if it > 0)
            variance = sum(rank**2 for rank in ranks) / 4
            size, expected = None, sum(ranks) / 2
        else:
            ranks = _doubled_ranks([*first, *second])
            size, count = len(first), len(ranks)
            total, expected = sum(ranks[:size]), size * (count + 1)
            spread = sum((rank - count - 1) ** 2 for rank in ranks)
            variance = spread * size * (count - size) / (count * (count - 1))
        if total == expected:
            return 1.0, False
        if self.exact and (size or 0) <= _LARGEST_EXACT_RANK_SUM:
            chances = _null_distribution(tuple(sorted(ranks)), size)
            p = 2 * float(min(chances[: total + 1].sum(), chances[total:].sum()))
        else:
            p = 2 * normal_tail((abs(total - expected) - self.continuity) / math.sqrt(variance))
        return min(p, 1.0), total < expected


SIGNED_RANK = RankTest("signed_rank", exact=True)  # what we use ourselves, over functions
METHODS = tuple(
    RankTest(test, exact, continuity)
    for test in ("signed_rank", "rank_sum")
    for exact, continuity in ((True, False), (False, False), (False, True))
)


def least_p_value(runs: int, test: Test, *, exact: bool = True, two_sided: bool = True) -> float:
    """The least p from two samples of `runs` values each. The normal approximation's needs the most ties."""
    if runs < 1 or test not in get_args(Test):
        raise InputError(f"expected at least 1 run, and rank_sum or signed_rank; got {runs} and {test!r}")
    if not exact:
        tail = normal_tail(math.sqrt(runs if test == "signed_rank" else 2 * runs - 1))
    elif test == "signed_rank":
        tail = 0.5**runs
    else:
        tail = math.exp(2 * math.lgamma(runs + 1) - math.lgamma(2 * runs + 1))
    return min(1.0, 2 * tail) if two_sided else tail


def normal_tail(z: float) -> float:
    return math.erfc(z / math.sqrt(2)) / 2


def _doubled_ranks(values: list[float]) -> list[int]:
    """Tied values share their mean rank, which doubling keeps whole."""
    ordered = sorted(values)
    return [bisect_left(ordered, value) + bisect_right(ordered, value) + 1 for value in values]


@lru_cache(maxsize=1024)
def _null_distribution(ranks: tuple[int, ...], size: int | None) -> NDArray[np.float64]:
    """The chance of each sum of a random subset of the ranks: of `size` of them, or of any number."""
    ways = np.zeros((1 if size is None else size + 1, sum(ranks) + 1))
    ways[0, 0] = 1
    for rank in ranks:
        if size is None:
            ways[0, rank:] += ways[0, :-rank].copy()
            ways /= 2
        else:
            ways[1:, rank:] += ways[:-1, :-rank].copy()
    return ways[-1] / ways[-1].sum()
