"""Printed p-values: their bounds, and the test that they come from."""

import math
from collections.abc import Iterable
from itertools import product
from typing import TYPE_CHECKING, get_args

from optaudit.checks.rank_tests import METHODS, Method, Test, normal_tail
from optaudit.checks.rules import derived
from optaudit.errors import InputError
from optaudit.inputs.number import Printed, show
from optaudit.outcome import Cell, Finding, Severity
from optaudit.wording import listed

if TYPE_CHECKING:  # `optaudit check` has no paper to load
    from optaudit.checks.derived_tables import Comparison

# Two tests can agree on a few p-values by chance, above all on 1.
_LEAST_MATCHES = 3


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


def from_printed_means(comparison: "Comparison", method: Method) -> tuple[float, bool] | None:
    """The p-value and whether the proposed optimizer ranks lower; None if a mean is unreadable."""
    texts = [(ours.cell.printed, theirs.cell.printed) for ours, theirs in comparison.pairs]
    if not all(map(all, texts)):
        return None
    return method([float(ours) for ours, _ in texts], [float(theirs) for _, theirs in texts])


def identify_method(comparisons: list["Comparison"], named: Test) -> Method | None:
    """The test over the printed means that gives the most printed p-values, if that is over half."""
    readable = _readable(comparisons)
    best = max(METHODS, key=lambda method: (len(_matches(readable, method)), method.test == named))
    matches = _matches(readable, best)
    telling = [it for it in matches if 0 < float(it.cell.printed) < 1]
    return best if len(telling) >= _LEAST_MATCHES and 2 * len(matches) > len(readable) else None


def check_comparisons(comparisons: list["Comparison"], named: Test) -> list[Finding]:
    by_size: dict[int | None, list[Cell]] = {}
    for comparison in comparisons:
        by_size.setdefault(_pooled_runs(comparison), []).append(comparison.cell)
    findings = [it for size, cells in by_size.items() for it in check_p_values(cells, size, named)]
    method = identify_method(comparisons, named)
    if method is None:
        return findings
    readable = _readable(comparisons)
    matches = _matches(readable, method)
    if method.test != named:
        as_named = max(len(_matches(readable, other)) for other in METHODS if other.test == named)
        name = named.replace("_", "-")
        message = (
            f"The paper names the {name} test. The {method} over each group's printed means gives "
            f"{len(matches)} of the {len(readable)} p-values to the printed digits; a {name} test over them "
            f"gives {as_named}. These p-values compare one mean per function, and say nothing of the spread "
            "between runs."
        )
        findings.append(derived.P_VALUE_TEST.finding([it.cell for it in matches], message))
    if others := [it for it in readable if it not in matches]:
        message = (
            f"The {method} gives the other p-values from the printed means, but not these. "
            f"Means before rounding may give them. {' '.join(_mismatch(it, method) for it in others)}"
        )
        findings.append(derived.P_VALUE_RECOMPUTED.finding([it.cell for it in others], message))
    return findings


def _pooled_runs(comparison: "Comparison") -> int | None:
    """The most values a side that the test can have had: every run on every function of the group."""
    total = 0
    for pair in comparison.pairs:
        stated = [
            it.protocol.runs.value for it in pair if it.protocol.runs and it.protocol.runs.basis == "stated"
        ]
        if len(stated) < len(pair):
            return None
        total += max(stated)
    return total


def _readable(comparisons: list["Comparison"]) -> list["Comparison"]:
    return [it for it in comparisons if it.cell.printed and from_printed_means(it, METHODS[0])]


def _matches(comparisons: list["Comparison"], method: Method) -> list["Comparison"]:
    return [
        it
        for it in comparisons
        if (result := from_printed_means(it, method)) and result[0] in Printed(it.cell.printed).interval
    ]


def _mismatch(comparison: "Comparison", method: Method) -> str:
    cell = comparison.cell
    p, _ = from_printed_means(comparison, method) or (math.nan, False)
    undecided = sum(
        Printed(ours.cell.printed).interval.overlaps(Printed(theirs.cell.printed).interval)
        for ours, theirs in comparison.pairs
    )
    return (
        f"{cell.algorithm} on {cell.problem}: {cell.printed} against {show(p)}, with the two means within "
        f"rounding of each other on {undecided} of {len(comparison.pairs)} functions."
    )
