"""Ranks over functions, with Friedman's test, Nemenyi's critical difference and Holm's correction."""

import math
from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np
import pandas as pd
from scipy import stats
from statsmodels.stats.multitest import multipletests

from optaudit.audit.verdicts.statistics import Values
from optaudit.checks.rank_tests import SIGNED_RANK
from optaudit.thresholds import SIGNIFICANCE

Errors = Mapping[str, Values]
"""By optimizer: a row per function and a column per run."""


@dataclass(frozen=True)
class Friedman:
    statistic: float
    p: float
    concordance: float  # Kendall's W


@dataclass(frozen=True)
class PairwiseTest:
    """The control against one rival."""

    won: int
    lost: int
    error_ratio: float  # the geometric mean of the control's mean error over the rival's
    superiority: float  # Vargha and Delaney's A: the chance that a run of the control beats one of the rival
    p: float
    holm_p: float
    ahead: bool

    @property
    def significant(self) -> bool:
        return self.holm_p < SIGNIFICANCE


def mean_errors(errors: Errors) -> pd.DataFrame:
    """A row per function and a column per optimizer."""
    return pd.DataFrame({name: runs.mean(axis=1) for name, runs in errors.items()})


def mean_ranks(errors: Errors) -> dict[str, float]:
    """The best first. Optimizers with equal mean errors share a function's ranks."""
    return dict(mean_errors(errors).rank(axis="columns").mean().sort_values(kind="stable").to_dict())


def friedman(errors: Errors) -> Friedman | None:
    """None with fewer than three optimizers, or with nothing but ties."""
    means = mean_errors(errors).to_numpy().T
    if len(means) < 3 or (means == means[0]).all():
        return None
    statistic, p = map(float, stats.friedmanchisquare(*means))
    return Friedman(statistic, p, statistic / (means.shape[1] * (len(means) - 1)))


def critical_difference(optimizers: int, functions: int) -> float:
    quantile = stats.studentized_range.ppf(1 - SIGNIFICANCE, optimizers, np.inf)
    return float(quantile) * math.sqrt(optimizers * (optimizers + 1) / (12 * functions))


def pairwise_tests(errors: Errors, control: str) -> dict[str, PairwiseTest]:
    """By the signed-rank test on log errors: unlike mean ranks, it ignores who else is in the field."""
    logs = mean_errors(errors).apply(np.log10)
    tests = {
        name: SIGNED_RANK(logs[control].tolist(), logs[name].tolist()) for name in errors if name != control
    }
    if not tests:
        return {}
    corrected = multipletests([p for p, _ in tests.values()], SIGNIFICANCE, "holm")[1]
    return {
        name: PairwiseTest(
            won=int((logs[control] < logs[name]).sum()),
            lost=int((logs[control] > logs[name]).sum()),
            error_ratio=float(10 ** (logs[control] - logs[name]).mean()),
            superiority=_superiority(errors[control], errors[name]),
            p=p,
            holm_p=float(holm_p),
            ahead=ahead,
        )
        for (name, (p, ahead)), holm_p in zip(tests.items(), corrected, strict=True)
    }


def _superiority(own: Values, rival: Values) -> float:
    return float((np.sign(rival[:, None, :] - own[:, :, None]).mean() + 1) / 2)
