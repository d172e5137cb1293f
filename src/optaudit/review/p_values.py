"""Check a file's p-values, as far as their captions say which test gave them."""

import re
from collections import defaultdict

from optaudit.checks.p_values import check_p_values
from optaudit.checks.rank_tests import Test
from optaudit.inputs.labels import P_VALUE
from optaudit.outcome import Cell, Outcome
from optaudit.review.interpret import InterpretedTable

_RANK_TESTS = re.compile(r"(?i)wilcoxon|rank[ -]sum|signed[ -]rank|whitney")
_UNBOUNDED_TESTS = re.compile(r"(?i)\bt[ -]test|anova|friedman|kruskal")


def check_p_value_tables(table: InterpretedTable) -> Outcome:
    groups: dict[tuple[int | None, Test | None], list[Cell]] = defaultdict(list)
    for value in table.document.values:
        if value.statistic != P_VALUE:
            continue
        caption, cell = table.document.captions[value.part], table.cell(value)
        if _UNBOUNDED_TESTS.search(caption):
            groups[None, None].append(cell)
        # A test over a group of functions may pool their runs, so only one on a single function is bounded.
        elif table.ids(value) and _RANK_TESTS.search(caption):
            groups[table.most_runs(value), "rank_sum"].append(cell)
        else:
            groups[table.most_runs(value), None].append(cell)
    findings = (it for (runs, test), cells in groups.items() for it in check_p_values(cells, runs, test))
    return Outcome(
        findings=tuple(findings), checked=tuple(cell for cells in groups.values() for cell in cells)
    )
