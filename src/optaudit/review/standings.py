"""Check a file's ranks and counts, beside the results that they may be taken over."""

import re
from collections import defaultdict
from itertools import accumulate

from optaudit.checks.standings.lines import Standings
from optaudit.checks.standings.run import check_standings
from optaudit.grouping import grouped
from optaudit.inputs.readers.document import Value
from optaudit.outcome import Cell, Outcome
from optaudit.review.interpret import InterpretedTable

_TESTS = re.compile(
    r"(?i)friedman|wilcoxon|whitney|kruskal|signific|\btests?\b(?! (func|prob|suite))"
    r"|\+ ?/|/ ?\+|^\+$"  # the signs of a test's outcome
)
_MOST_TABLES = 30  # before a table, whose results it may sum up


def check_ranks_and_counts(table: InterpretedTable) -> Outcome:
    standings = grouped(table.document.standings, lambda value: value.part)
    if not standings:
        return Outcome()
    # Each table's results or p-values, and its ranks on single functions.
    results: dict[int, list[Cell]] = defaultdict(list)
    for value in sorted(table.document.values + table.document.standings, key=lambda value: value.part):
        if value.problem and value.statistic not in ("wins", "ties", "losses", "mean_rank", "rank_sum"):
            results[value.part].append(table.cell(value))
    return Outcome.merge(check_standings(_standings(table, values, results)) for values in standings.values())


def _standings(table: InterpretedTable, values: list[Value], results: dict[int, list[Cell]]) -> Standings:
    part, cells = values[0].part, [table.cell(value) for value in values]
    names = {cell.algorithm for cell in cells}
    related = {key: found for key, found in results.items() if names <= {cell.algorithm for cell in found}}
    own = [cell for cell in results.get(part, ()) if cell.statistic != "rank"]
    guess = ""
    if part not in results and related:
        nearest = max((key for key in related if key < part), default=min(related))
        own = related[nearest]
        if len(results) > 1 or table.document.format == "PDF" or table.document.unread:
            guess = f"The ranks or counts are taken over the results of {own[0].table or 'this file'}."
    elif _incomplete(table, values):
        guess = "The ranks or counts are taken over the results that could be read."
    # A last table may sum up those before it, or each of them.
    earlier = [found for key, found in related.items() if key <= part][: -_MOST_TABLES - 1 : -1]
    everything = [cell for found in related.values() for cell in found]
    others = (
        [*related.values(), *list(accumulate(earlier))[1:], everything] if related.keys() - {part} else []
    )
    words = [table.document.captions.get(part, ""), *{value.statistic_label for value in values}]
    return Standings(
        cells,
        own,
        others,
        runs=table.runs(values[0]),
        friedman=any("friedman" in text.lower() for text in words),
        by_test=any(map(_TESTS.search, words)),
        guess=guess,
    )


def _incomplete(table: InterpretedTable, values: list[Value]) -> bool:
    """Whether some of the table may be missing: cells that could not be read, or pages that were left out."""
    pages = {value.page for value in table.document.values + values if value.part == values[0].part}
    return bool(table.options.pages) or any(omission.page in pages for omission in table.document.unread)
