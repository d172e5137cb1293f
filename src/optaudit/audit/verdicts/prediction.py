"""What a repetition of the paper's n runs could give, given our m runs.

Our sorted runs cut the line into m + 1 gaps. If the paper's runs come from the same distribution, every
interleaving of its runs with ours is equally likely, whatever that distribution is. So a repetition is drawn
by interleaving, which carries the sampling error of both sides. Within a gap a run is placed linearly in log
error. Only the two outer gaps need a model: an exponential tail in log error, with an uncertain scale.
The upper tail ends at a ceiling: estimated from a few stuck runs, it would otherwise allow anything.
"""

from dataclasses import dataclass
from functools import cache

import numpy as np
from numpy.typing import NDArray

from optaudit.audit.verdicts.statistics import SMALLEST_DOUBLE, Values, log_error
from optaudit.inputs.number import Interval

REPETITIONS = 10_000
_SEED = 2021
_TAIL_SHARE = 0.25  # of our runs, from which each tail's scale is estimated
_LARGEST_ERROR = 1e300


@dataclass(frozen=True)
class _Interleavings:
    gap: NDArray[np.intp]  # 0 is below all our runs, m above
    position: Values  # within an inner gap, 0 to 1; in an outer gap, the distance in tail scales


def _tail_size(ours: int) -> int:
    return max(1, int(_TAIL_SHARE * ours))


@cache
def _interleavings(ours: int, theirs: int) -> _Interleavings:
    rng = np.random.default_rng([_SEED, ours, theirs])
    our_quantiles = np.sort(rng.random((REPETITIONS, ours)), axis=1)
    their_quantiles = np.sort(rng.random((REPETITIONS, theirs)), axis=1)
    gap = np.array([np.searchsorted(a, b) for a, b in zip(our_quantiles, their_quantiles, strict=True)])
    edges = np.pad(our_quantiles, ((0, 0), (1, 1)), constant_values=(0, 1))
    left, right = np.take_along_axis(edges, gap, 1), np.take_along_axis(edges, gap + 1, 1)
    position = (their_quantiles - left) / (right - left)
    # A scale estimated from k exponential excesses is the true one times Gamma(k) / k.
    size = _tail_size(ours)
    true_scale = size / rng.gamma(size, size=(REPETITIONS, 1))
    position = np.where(gap == 0, -np.log(position) * true_scale, position)
    position = np.where(gap == ours, -np.log1p(-np.minimum(position, 1 - 1e-16)) * true_scale, position)
    return _Interleavings(np.ascontiguousarray(gap.T), np.ascontiguousarray(position.T))


def _repetitions(errors: Values, runs: int, floor: float, ceiling: float) -> Values:
    """Errors of imagined repetitions of `runs` runs: one repetition a column, in rising order."""
    ours = np.sort(log_error(errors, floor))
    size = _tail_size(len(ours))
    lower_scale = np.mean(ours[size] - ours[:size])
    upper_scale = np.mean(ours[-size:] - ours[-size - 1])
    starts = np.concatenate([ours[:1], ours])
    widths = np.concatenate([[-lower_scale], np.diff(ours), [upper_scale]])
    draws = _interleavings(len(ours), runs)
    # In place: an audit does this for thousands of samples.
    logs = widths.take(draws.gap)
    logs *= draws.position
    logs += starts.take(draws.gap)
    np.minimum(logs, log_error(min(ceiling, _LARGEST_ERROR), floor), out=logs)
    # The way back from the log scale is not exact, and a zero must stay a zero.
    positive = logs > log_error(0.0, floor)
    logs *= np.log(10)
    repeated = np.exp(logs, out=np.zeros_like(logs), where=positive)
    repeated -= floor
    return np.maximum(repeated, 0, out=repeated)


def repeated_statistics(
    errors: Values, runs: int, floor: float, ceiling: float = _LARGEST_ERROR
) -> dict[str, Values]:
    """Each statistic of the errors over all repetitions, sorted. The std is the population's."""
    repeated = _repetitions(errors, runs, floor, ceiling)
    best, worst = repeated[0].copy(), repeated[-1].copy()
    statistics = {
        "best": best,
        "median": (repeated[(runs - 1) // 2] + repeated[runs // 2]) / 2,
        "worst": worst,
        "mean": repeated.mean(axis=0),
    }
    # Scaled to run from 0 to 1, so that squares neither underflow nor cancel.
    spread = np.maximum(worst - best, SMALLEST_DOUBLE)
    repeated -= best
    repeated /= spread
    variance = np.einsum("ij,ij->j", repeated, repeated) / runs - repeated.mean(axis=0) ** 2
    statistics["std"] = np.sqrt(np.maximum(variance, 0)) * spread
    return {name: np.sort(outcomes) for name, outcomes in statistics.items()}


def plausible_range(outcomes: Values, level: float) -> Interval:
    """The range that holds all but a share `level` of the repetitions.

    `outcomes` are sorted, and their middle may be left out.
    """
    outside = int(level / 2 * REPETITIONS)
    return Interval(float(outcomes[outside]), float(outcomes[-1 - outside]))


def without_middle(outcomes: Values, level: float) -> Values:
    """All that `plausible_range` needs of the sorted outcomes, at this level or a lower one."""
    kept = int(level / 2 * REPETITIONS) + 1
    return np.concatenate([outcomes[:kept], outcomes[-kept:]])
