"""Counts of wins, ties and losses: their totals, and the range that the results allow."""

from collections import defaultdict
from collections.abc import Hashable, Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from optaudit.checks.rules import standings as rules
from optaudit.checks.standings.comparison import (
    FunctionContest,
    Lead,
    both_ways,
    by_most_runs,
    by_statistic,
    shows_spread,
    statistics_of,
)
from optaudit.checks.standings.lines import Standings, StandingsLine
from optaudit.checks.standings.objection import BY_RUNS, Objection
from optaudit.outcome import Cell
from optaudit.wording import counted, listed

_COUNTS = ("wins", "ties", "losses")
# With this many runs, no test at a usual level calls it a tie when one optimizer is ahead in this share.
_MANY_RUNS, _CLEAR_SHARE = 20, 0.95


@dataclass(frozen=True)
class _Scores:
    """The lines of wins, ties and losses that go together. The ties may be left out."""

    lines: dict[str, StandingsLine]

    @property
    def wins(self) -> StandingsLine:
        return self.lines["wins"]

    def count(self, name: str, kind: str) -> int:
        return int(self.lines[kind].values[name])

    def total(self, name: str) -> int:
        return sum(self.count(name, kind) for kind in self.lines)

    def text(self, name: str) -> str:
        return f"{name}'s {'/'.join(cell.printed for cell in self.cells([name]))}"

    def cells(self, names: Sequence[str]) -> list[Cell]:
        return [line.cells[name] for name in names for line in self.lines.values()]


class _Room(NamedTuple):
    """On how many functions an optimizer is certainly ahead and behind, of how many."""

    ahead: int
    behind: int
    functions: int


def check_counts(table: Standings) -> Iterator[Objection]:
    for scores in _scores(table):
        own = scores.wins.among(table.contests) if scores.wins.alone and not scores.wins.first.problem else []
        if not own:
            yield from _unequal_totals(scores)
            continue
        scopes = [own, *filter(None, map(scores.wins.among, table.other_contests))]
        objections = [_against_results(table, scores, scope) for scope in scopes]
        if objections[0] and all(objections):
            yield objections[0]


def _scores(table: Standings) -> Iterator[_Scores]:
    groups: dict[Hashable, dict[str, list[StandingsLine]]] = defaultdict(lambda: defaultdict(list))
    for line in table.lines:
        if (cell := line.first).statistic in _COUNTS:
            groups[cell.problem, cell.dim, cell.setting][cell.statistic].append(line)
    for group in groups.values():
        kinds = [kind for kind in _COUNTS if kind in group]
        if {"wins", "losses"} <= {*kinds} and len({len(lines) for lines in group.values()}) == 1:
            for lines in zip(*(group[kind] for kind in kinds), strict=True):
                if all(it.cells.keys() == lines[0].cells.keys() and _whole(it) for it in lines):
                    yield _Scores(dict(zip(kinds, lines, strict=True)))


def _whole(line: StandingsLine) -> bool:
    return line.readable and all(value.is_integer() and value >= 0 for value in line.values.values())


def _sums(scores: _Scores, names: Sequence[str]) -> str:
    return listed([f"{scores.text(name)} sum to {scores.total(name)}" for name in names])


def _unequal_totals(scores: _Scores) -> Iterator[Objection]:
    totals = {name: total for name in scores.wins.cells if (total := scores.total(name))}
    usual = max(totals.values(), key=list(totals.values()).count, default=0)
    # One column may hold the sum of the others.
    odd = [name for name, total in totals.items() if total not in (usual, sum(totals.values()) - total)]
    if odd and "ties" in scores.lines:
        names = [next(name for name, total in totals.items() if total == usual), *odd]
        text = f"each function is a win, a tie or a loss, but {_sums(scores, names)}"
        yield Objection(
            rules.COUNT_TOTAL,
            scores.wins.evidence(text, scores.cells(names)),
            "the wins, ties and losses do not add up to the same number of functions for every optimizer",
            "rows of wins, ties and losses do not add up to the same number for every optimizer",
        )


def _against_results(table: Standings, scores: _Scores, contests: list[FunctionContest]) -> Objection | None:
    count, field = len(contests), sorted({name for contest in contests for name in contest.algorithms})
    names = [name for name in scores.wins.cells if scores.total(name)]
    pairwise = [name for name in names if scores.total(name) == count * (len(field) - 1) != count]
    names = [name for name in names if name not in pairwise]
    if wrong := [name for name in names if scores.total(name) not in _totals(scores, contests)]:
        text = f"there are results on {counted(count, 'function')}, but {_sums(scores, wrong)}"
        how = "exceed" if all(scores.total(name) > count for name in wrong) else "do not add up to"
        objection = Objection(
            rules.COUNT_TOTAL,
            scores.wins.evidence(text, scores.cells(wrong)),
            f"the wins, ties and losses {how} the {counted(count, 'function')} that there are",
            "rows of wins, ties and losses do not add up to the number of functions",
            guess=table.guess,
        )
        return next(_unequal_totals(scores), objection) if table.guess else objection
    statistics = [name for name in statistics_of(contests) if name != "std"]
    if not statistics:
        return None
    # Against one optimizer, which has no counts of its own, or each against all the others.
    rivals = [[name] for name in field if name not in names] + [field]

    def misfits(leads: list[Lead], clear: bool = False) -> dict[str, _Room]:
        readings = (
            {
                name: room
                for name in names
                if not _fits(scores, name, room := _room(contests, lead, name, them), clear)
            }
            for lead in both_ways(leads)
            for them in rivals
        )
        return min(readings, key=len)

    found = misfits([by_statistic(name) for name in statistics])
    firm = misfits([by_most_runs()]) if found else {}
    if not found and (table.runs or 0) >= _MANY_RUNS:
        found = firm = misfits([by_most_runs(_CLEAR_SHARE)], clear=True)
    if not found or (table.by_test and not firm):
        return None
    rooms = firm or found
    limits = [
        f"{scores.text(name)}, where one side is certainly ahead on {room.ahead} "
        f"and the other on {room.behind}"
        for name, room in rooms.items()
    ]
    return Objection(
        rules.COUNT_RESULTS,
        scores.wins.evidence(
            f"the results on {counted(count, 'function')} do not allow {'; '.join(limits)}",
            scores.cells(list(rooms)),
        ),
        "the wins, ties and losses cannot follow from the printed results",
        "rows of wins, ties and losses cannot follow from the printed results",
        BY_RUNS if not firm and shows_spread(contests) else "",
        table.guess,
    )


def _totals(scores: _Scores, contests: list[FunctionContest]) -> range:
    """A function may be left out where some optimizer has no result."""
    field = {algorithm for contest in contests for algorithm in contest.algorithms}
    complete = sum(
        contest.algorithms == field and all(it.printed for it in contest.cells.values())
        for contest in contests
    )
    return range(complete if "ties" in scores.lines else 0, len(contests) + 1)


def _room(contests: list[FunctionContest], lead: Lead, name: str, rivals: list[str]) -> _Room:
    others = [rival for rival in rivals if rival != name]
    ahead = sum(all(lead(contest, name, rival) for rival in others) for contest in contests)
    behind = sum(any(lead(contest, rival, name) for rival in others) for contest in contests)
    return _Room(ahead, behind, len(contests))


def _fits(scores: _Scores, name: str, room: _Room, clear: bool) -> bool:
    """A test may call a lead a tie, unless the lead is `clear`. It never calls it a loss."""
    wins, losses = scores.count(name, "wins"), scores.count(name, "losses")
    if clear and (wins < room.ahead or losses < room.behind):
        return False
    return wins <= room.functions - room.behind and losses <= room.functions - room.ahead
