"""A measured rate, with its interval."""

from collections.abc import Hashable, Iterable
from dataclasses import dataclass
from typing import Self

import pandas as pd
from scipy.stats import beta


@dataclass(frozen=True)
class Rate:
    hits: int
    trials: int
    inflation: float = 1.0  # of the variance, because trials are not independent

    @classmethod
    def of(cls, outcomes: Iterable[tuple[Hashable, bool]]) -> Self:
        """From each trial's group and outcome. The trials of one group may rise and fall together."""
        groups = pd.DataFrame(outcomes, columns=["group", "hit"]).groupby("group", sort=False).hit
        hits, trials = int(groups.sum().sum()), int(groups.size().sum())
        if hits in (0, trials):
            return cls(hits, trials)
        share = hits / trials
        spread = float(((groups.sum() - share * groups.size()) ** 2).sum())
        return cls(hits, trials, max(1.0, spread / (trials * share * (1 - share))))

    @property
    def interval(self) -> tuple[float, float]:
        """Clopper and Pearson's at 95%, for as many independent trials as these are worth."""
        hits, misses = self.hits / self.inflation, (self.trials - self.hits) / self.inflation
        low = float(beta.ppf(0.025, hits, misses + 1)) if hits else 0.0
        return low, float(beta.ppf(0.975, hits + 1, misses)) if misses else 1.0

    @property
    def share_words(self) -> str:
        if not self.trials:
            return "no trials"
        low, high = self.interval
        return f"{self.hits / self.trials:.1%}; 95% interval {low:.1%} to {high:.1%}"

    def __str__(self) -> str:
        return f"{self.hits:,} of {self.trials:,} ({self.share_words})"
