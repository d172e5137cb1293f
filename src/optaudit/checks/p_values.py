"""Printed p-values: their bounds, and the test that they come from."""

import math
from collections.abc import Iterable
from itertools import product
from typing import get_args

from optaudit.checks.rank_tests import Test, normal_tail
from optaudit.checks.rules import derived
from optaudit.errors import InputError
from optaudit.inputs.number import Printed, show
from optaudit.outcome import Cell, Finding, Severity
from optaudit.wording import listed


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


def check_p_values(cells: Iterable[Cell], runs: int | None, test: Test | None = None) -> list[Finding]:
    """Cells that are no probability, or that lie below all of Wilcoxon's tests on `runs` values a side.

    The latter is `impossible` only if `test` says that the cells come from one: a t-test has no least p.
    """
    readable = [(cell, Printed(cell.printed).padded_interval) for cell in cells if cell.printed]
    findings = []
    if outside := [cell for cell, interval in readable if interval.high < 0 or interval.low > 1]:
        sums = [f"{cell.printed} {'< 0' if float(cell.printed) < 0 else '> 1'}" for cell in outside]
        message = f"A p-value lies between 0 and 1, but {listed(sums)}."
        findings.append(derived.P_VALUE_RANGE.finding(outside, message))
    if runs is None:
        return findings
    # Both tests, whichever is named: papers confuse the two names.
    least = min(
        least_p_value(runs, name, exact=exact, two_sided=False)
        for name, exact in product(get_args(Test), (True, False))
    )
    # A printed zero is a small p, rounded.
    if small := [cell for cell, interval in readable if float(cell.printed) > 0 and interval.high < least]:
        message = (
            f"On {runs} values a side, no rank-sum or signed-rank test gives a p below {show(least, 3)}, "
            "exact or approximate, one-sided or two-sided, "
            f"but {listed([cell.printed for cell in small])} < {show(least, 3)}."
        )
        if test is None:
            message += " A t-test, or a test on more values, can."
        severity: Severity = "impossible" if test else "implausible"
        findings.append(derived.LEAST_P_VALUE.finding(small, message, severity=severity))
    return findings
