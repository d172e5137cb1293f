"""Run the checks on one table's ranks and counts. docs/ranks-and-counts.md explains them."""

from optaudit.checks.standings.comparison import RANK
from optaudit.checks.standings.counts import check_counts
from optaudit.checks.standings.lines import Standings
from optaudit.checks.standings.mean_ranks import check_mean_ranks
from optaudit.checks.standings.objection import findings_from
from optaudit.checks.standings.places import are_places, check_final_order, check_places
from optaudit.outcome import Outcome


def check_standings(table: Standings) -> Outcome:
    by_function = [line for line in table.lines_of(RANK) if line.first.problem]
    places, means = (by_function, []) if are_places(by_function) else ([], by_function)
    objections = [
        *check_mean_ranks(table, [*means, *table.lines_of("mean_rank", "rank_sum")]),
        *check_places(table, places),
        *check_final_order(table),
        *check_counts(table),
    ]
    checked = (
        cell for line in table.lines if line.readable and len(line.cells) > 1 for cell in line.cells.values()
    )
    return Outcome(findings=tuple(findings_from(objections)), checked=tuple(checked))
