"""Printed p-values: their bounds, and the number of runs that they show."""

from collections import Counter
from collections.abc import Iterable, Iterator
from itertools import product
from typing import get_args

from optaudit.checks.findings import one_or_many
from optaudit.checks.p_value_runs import ShownRuns, runs_shown, separated_p_values
from optaudit.checks.rank_tests import Test, least_p_value
from optaudit.checks.rules import derived
from optaudit.grouping import grouped
from optaudit.inputs.number import Printed, show
from optaudit.outcome import Cell, Finding
from optaudit.wording import listed, written


def check_p_values(
    cells: Iterable[Cell], runs: int | None, test: Test | None = None, *, over_runs: bool = False
) -> list[Finding]:
    """Cells that are no probability, or that do not go with `runs` values a side.

    Too small a p is `impossible` only if `test` says that it comes from a rank test: a t-test has no least p.
    `over_runs` says that each p is of one function, so that its values are runs, and not functions' means.
    """
    readable = [(cell, Printed(cell.printed).padded_interval) for cell in cells if cell.printed]
    findings = []
    if outside := [cell for cell, interval in readable if interval.high < 0 or interval.low > 1]:
        sums = [f"{written(cell.printed)} {'< 0' if float(cell.printed) < 0 else '> 1'}" for cell in outside]
        message = f"A p-value lies between 0 and 1, but {listed(sums)}."
        point = f"{one_or_many(len(outside), 'the p-value lies', 'p-values lie')} outside the range 0 to 1"
        findings.append(derived.P_VALUE_RANGE.finding(outside, message, point=point))
    if runs is None:
        return findings
    # Both tests, whichever is named: papers confuse the two names.
    least = min(
        least_p_value(runs, name, exact=exact, two_sided=False)
        for name, exact in product(get_args(Test), (True, False))
    )
    shown = list(_other_counts([cell for cell, _ in readable], runs)) if over_runs else []
    # A printed zero is a small p, rounded.
    if small := [cell for cell, interval in readable if float(cell.printed) > 0 and interval.high < least]:
        more = [it for it in shown if it.runs > runs]
        shown = [it for it in shown if it.runs < runs]
        findings.append(_too_small(small, runs, least, test, more))
    return [*findings, *(_other_runs(it, runs) for it in shown)]


def _other_counts(cells: list[Cell], runs: int) -> Iterator[ShownRuns]:
    """In each table as a whole, or else for one optimizer of it."""
    merged: dict[int, ShownRuns] = {}
    for table in grouped(cells, lambda cell: cell.table).values():
        columns = grouped(table, lambda cell: cell.algorithm)
        whole = runs_shown((cell for column in columns.values() for cell in column), runs)
        for shown in filter(None, [whole] if whole else (runs_shown(it, runs) for it in columns.values())):
            merged.setdefault(shown.runs, shown._replace(cells=[])).cells.extend(shown.cells)
    yield from merged.values()


def _too_small(
    cells: list[Cell], runs: int, least: float, test: Test | None, more: list[ShownRuns]
) -> Finding:
    texts = list(dict.fromkeys(written(cell.printed) for cell in cells))
    sentences = [
        f"On {runs} values a side, no rank-sum or signed-rank test gives a p below {show(least, 3)}, "
        f"exact or approximate, one-sided or two-sided, but {listed(texts)} < {show(least, 3)}.",
        *map(_at_the_least, more),
    ]
    if test is None:
        sentences.append("A t-test, or a test on more values, can.")
    subject = one_or_many(len(cells), "the p-value is", "p-values are")
    point = f"{subject} smaller than a rank test on {runs} values a side can give"
    if more:
        point += f"; the table fits {more[0].runs} runs"
    return derived.LEAST_P_VALUE.finding(
        cells, " ".join(sentences), point=point, severity="impossible" if test else "implausible"
    )


def _at_the_least(shown: ShownRuns) -> str:
    values = listed(
        [text for text, _ in Counter(written(cell.printed) for cell in shown.cells).most_common()]
    )
    return (
        f"{len(shown.cells)} p-values stop at {values.replace(' and ', ' or ')}, which is what the "
        f"{shown.test.replace('_', '-')} test gives on {shown.runs} values a side when every one of them "
        "favours the same optimizer."
    )


def _other_runs(shown: ShownRuns, stated: int) -> Finding:
    usual = separated_p_values(stated, shown.test)[1]
    message = f"{_at_the_least(shown)} On {stated} runs it would give about {show(usual, 3)}."
    point = f"{len(shown.cells)} p-values are those of a test on {shown.runs} runs, where {stated} are stated"
    title = f"P-values that fit {shown.runs} runs, not {stated}"
    return derived.P_VALUE_RUNS.finding(shown.cells, message, point=point, title=title)
