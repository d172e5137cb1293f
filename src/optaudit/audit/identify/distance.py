"""How far a few runs end from a printed result."""

import math
from statistics import fmean

import numpy as np

from optaudit.audit.columns.printed import PrintedRow
from optaudit.audit.verdicts.statistics import Values, statistic_of

_HALF_MISSED = 0.3  # orders of magnitude at which a run counts as half missed, if the printed std is 0
_USUAL_VARIATION = 1.0  # with it the true optimizer scores as it does where a std is printed


def distance(row: PrintedRow, values: Values, minimum: float, floor: float) -> float:
    """From 0 to 1. It is a mean over the runs, so distances from different numbers of runs compare."""
    assert row.typical
    if not np.isfinite(values).all():
        return 1.0
    origin, statistic = 0 if row.as_errors else minimum, row.typical.cell.statistic
    printed = row.typical.number.interval.moved(-origin)
    errors = values - minimum
    if statistic in ("best", "worst"):
        errors = np.array([statistic_of(statistic, errors)])
    # Errors that differ by less than the printed digits can show are alike.
    floor = max(floor, printed.high - printed.low)

    def scaled(error: float) -> float:
        """Orders of magnitude, which count for less at 1e-100 than at 1. Below the optimum is beyond zero."""
        exponent = math.log10(abs(error) + floor)
        exponent = exponent if error > 0 else 2 * math.log10(floor) - exponent
        return 4 * math.asinh(exponent / 4)

    # Taken as log-normal, the printed runs' errors have this variance of their natural logarithm.
    variance = math.log1p(_variation(row, origin, floor) ** 2)
    half_missed = _HALF_MISSED + math.sqrt(variance) / math.log(10)
    # A mean with a large std is made by a few bad runs, and most runs end far below it.
    low = scaled(printed.low * math.exp(-variance) if statistic == "mean" else printed.low)
    high = scaled(printed.high)
    gaps = (max(ours - high, low - ours, 0) for ours in map(scaled, errors.tolist()))
    return fmean(gap / (gap + half_missed) for gap in gaps)


def _variation(row: PrintedRow, origin: float, floor: float) -> float:
    """The printed std over the mean error, as far as the number of runs allows."""
    printed = {result.cell.statistic: result.number for result in row.distinct}
    if not printed.keys() >= {"mean", "std"}:
        return _USUAL_VARIATION
    mean = max(abs(printed["mean"].interval.high - origin), floor)
    return min(abs(printed["std"].value) / mean, math.sqrt(row.runs))
