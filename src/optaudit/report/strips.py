"""A column's printed values beside runs, a strip for each function."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from optaudit.inputs.number import Printed, is_number
from optaudit.outcome import ColumnPoint

# Places along a strip that is 1000 wide. An error of 0 has no logarithm, so it has a place of its own.
_AT_OPTIMUM, _LEFT, _RIGHT = 25, 90, 980


class Strip(NamedTuple):
    point: ColumnPoint
    printed: tuple[int, int]  # from and to, as far as its digits tell
    named: list[int]
    best_fit: list[int]
    low: int  # the powers of ten at the ends of the scale
    high: int


def strip_of(point: ColumnPoint, samples: dict[str, tuple[float, ...]]) -> Strip | None:
    """Errors above the optimum, on a logarithmic scale of the strip's own."""
    if not is_number(point.cell.printed):
        return None
    interval = Printed(point.cell.printed).interval
    printed, named, best_fit = (
        [value - point.optimum for value in values if math.isfinite(value)]
        for values in (
            (interval.low, interval.high),
            samples.get(point.named_runs, ()),
            samples.get(point.best_fit_runs, ()),
        )
    )
    if not printed:
        return None
    powers = [math.log10(error) for error in (*printed, *named, *best_fit) if error > 0] or [0.0]
    low = math.floor(min(powers))
    high = max(math.ceil(max(powers)), low + 1)

    def places(errors: Sequence[float]) -> list[int]:
        return sorted(
            {
                round(_LEFT + (_RIGHT - _LEFT) * (math.log10(error) - low) / (high - low))
                if error > 0
                else _AT_OPTIMUM
                for error in errors
            }
        )

    ends = places(printed)
    return Strip(point, (ends[0], ends[-1]), places(named), places(best_fit), low, high)
