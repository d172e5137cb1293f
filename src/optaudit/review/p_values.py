"""Check a file's p-values, as far as their captions say which test gave them."""

import re
from collections import defaultdict

from optaudit.checks.p_values import check_p_values
from optaudit.checks.rank_tests import Test
from optaudit.inputs.labels import P_VALUE, function_number
from optaudit.outcome import Cell, Outcome
from optaudit.review.interpret import InterpretedTable

_RANK_TESTS = re.compile(r"(?i)wilcoxon|rank[ -]sum|signed[ -]rank|whitney")
_UNBOUNDED_TESTS = re.compile(r"(?i)\bt[ -]test|anova|friedman|kruskal")


def check_p_value_tables(table: InterpretedTable) -> Outcome:
    groups: dict[tuple[int | None, Test | None, bool], list[Cell]] = defaultdict(list)
    for value in table.document.values:
        if value.statistic != P_VALUE:
            continue
        caption = table.document.captions[value.part]
        # A test over a group of functions may pool their runs, so only one on a single function is bounded.
        single = bool(table.ids(value)) or function_number(value.problem) is not None
        runs = None if _UNBOUNDED_TESTS.search(caption) else table.most_runs(value)
        groups[runs, "rank_sum" if single and _RANK_TESTS.search(caption) else None, single].append(
            table.cell(value)
        )
    findings = (
        finding
        for (runs, test, single), cells in groups.items()
        for finding in check_p_values(cells, runs, test, over_runs=single)
    )
    return Outcome(
        findings=tuple(findings), checked=tuple(cell for cells in groups.values() for cell in cells)
    )
