"""Print runs as an honest author might."""

import math
import random
from dataclasses import dataclass
from decimal import ROUND_DOWN, ROUND_HALF_EVEN, Context, Decimal

import numpy as np

from optaudit.audit.verdicts.statistics import Values, statistic_of
from optaudit.checks.sample import STATISTICS


@dataclass(frozen=True)
class Style:
    digits: int
    truncated: bool
    ddof: int

    @classmethod
    def drawn(cls, seed: str) -> "Style":
        rng = random.Random(seed)
        return cls(digits=rng.randint(2, 6), truncated=rng.random() < 0.5, ddof=rng.randint(0, 1))

    def number(self, value: float) -> str:
        """The digits, or nothing for a value that no table could print."""
        if not math.isfinite(value):
            return ""
        if value == 0:
            return "0"
        context = Context(prec=self.digits, rounding=ROUND_DOWN if self.truncated else ROUND_HALF_EVEN)
        return f"{context.plus(Decimal(value)):.{self.digits - 1}e}"

    def row(self, values: Values) -> dict[str, str]:
        # The std is the usual one, with its underflow and rounding noise, and not our careful one.
        with np.errstate(all="ignore"):
            return {
                name: self.number(
                    float(np.std(values, ddof=self.ddof) if name == "std" else statistic_of(name, values))
                )
                for name in STATISTICS
            }
