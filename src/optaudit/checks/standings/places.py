"""Whole ranks: the order on each function, and the final order."""

from collections.abc import Iterator
from itertools import permutations

from optaudit.checks.rules import standings as rules
from optaudit.checks.standings.comparison import (
    RANK,
    FunctionContest,
    Lead,
    by_most_runs,
    by_statistic,
    reversed_lead,
    shows_spread,
    statistics_of,
)
from optaudit.checks.standings.lines import Standings, StandingsLine
from optaudit.checks.standings.objection import BY_RUNS, Objection
from optaudit.wording import written

_Pair = tuple[str, str]  # the first is ahead, and is not ranked so


def are_places(lines: list[StandingsLine]) -> bool:
    """Otherwise they are mean ranks over the runs."""
    return all((2 * value).is_integer() for line in lines for value in line.values.values())


def check_places(table: Standings, lines: list[StandingsLine]) -> Iterator[Objection]:
    """Each line is of one function. The whole table ranks in one direction."""
    pairs = [
        (line, contests[0])
        for line in lines
        if line.alone and len(contests := line.among(table.contests)) == 1 and statistics_of(contests)
    ]
    ways = ([it for pair in pairs for it in _on_function(table, *pair, turn)] for turn in (False, True))
    yield from min(ways, key=len)


def _misplaced(line: StandingsLine, contest: FunctionContest, lead: Lead) -> list[_Pair]:
    ranks = line.values
    return [(a, b) for a, b in permutations(ranks, 2) if ranks[a] >= ranks[b] and lead(contest, a, b)]


def _on_function(
    table: Standings, line: StandingsLine, contest: FunctionContest, turn: bool
) -> Iterator[Objection]:
    def misplaced(lead: Lead) -> list[_Pair]:
        return _misplaced(line, contest, reversed_lead(lead) if turn else lead)

    statistics = statistics_of([contest])
    if statistics == ["std"] or not all(misplaced(by_statistic(name)) for name in statistics):
        return
    firm = misplaced(by_most_runs())
    names, statistic = (firm or misplaced(by_statistic(statistics[0])))[0], statistics[0]
    shown = [contest.cells[name, statistic] for name in names if (name, statistic) in contest.cells]
    text = " and ".join(f"{name} is ranked {line.cells[name].printed}" for name in names)
    if len(shown) == len(names):
        text += f", but their {statistic}s are {' and '.join(written(cell.printed) for cell in shown)}"
    if len(statistics) > 1:
        text += "; no other printed statistic gives this row of ranks either"
    yield Objection(
        rules.RANK_ORDER,
        line.evidence(text, [*(line.cells[name] for name in names), *shown]),
        "the ranks are not in the order of the printed results",
        "rows of ranks are not in the order of the printed results",
        BY_RUNS if not firm and (table.by_test or shows_spread([contest])) else "",
        table.guess,
    )


def check_final_order(table: Standings) -> Iterator[Objection]:
    """A last row of ranks that mostly follows the mean ranks or rank sums must follow them throughout."""
    for line in table.lines_of(RANK):
        cell, places = line.first, line.values
        totals = [
            total
            for total in table.lines_of("mean_rank", "rank_sum")
            if (total.first.problem, total.first.dim, total.first.setting)
            == (cell.problem, cell.dim, cell.setting)
            and total.cells.keys() == places.keys()
        ]
        if not totals or max(places.values()) > len(places):
            continue
        faults = ((_out_of_order(places, total, sign), total) for total in totals for sign in (1, -1))
        pairs, total = min(faults, key=lambda fault: len(fault[0]))
        if pairs and 3 * len(pairs) <= len(places) * (len(places) - 1) / 2:
            what = total.first.statistic.replace("_", " ")
            text = " and ".join(
                f"{name} is placed {line.cells[name].printed} with the {what} {total.cells[name].printed}"
                for name in pairs[0]
            )
            yield Objection(
                rules.RANK_ORDER,
                line.evidence(text, [it.cells[name] for name in pairs[0] for it in (line, total)]),
                f"the final order is not that of the {what}s",
                f"final orders are not those of the {what}s",
            )


def _out_of_order(places: dict[str, float], total: StandingsLine, sign: int) -> list[_Pair]:
    values = total.values
    return [
        (a, b)
        for a, b in permutations(places, 2)
        if places[a] >= places[b] and sign * values[a] < sign * values[b]
    ]
