"""Mean ranks and rank sums: their total, their steps, and the range that the results allow."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property

from optaudit.checks.rules import standings as rules
from optaudit.checks.standings.comparison import (
    RANK,
    FunctionContest,
    Lead,
    both_ways,
    by_most_runs,
    by_runs,
    by_statistic,
    shows_spread,
    statistics_of,
)
from optaudit.checks.standings.lines import Standings, StandingsLine
from optaudit.checks.standings.objection import BY_RUNS, Objection
from optaudit.inputs.number import Interval, at_least, at_most, show
from optaudit.wording import counted, listed

_CONFIRMING = 0.01  # ranks over runs would meet the steps of ranks over functions no more often
_SHARED_RANK = "ties that share the better rank would lower the sum"


@dataclass(frozen=True)
class _Ranking:
    """A line, taken over these contests."""

    line: StandingsLine
    contests: Sequence[FunctionContest]

    @cached_property
    def means(self) -> dict[str, Interval]:
        if self.line.first.statistic != "rank_sum":
            return self.line.intervals
        count = len(self.contests)
        return {
            name: Interval((it - 0.01) / count, (it + 0.01) / count) for name, it in self.line.values.items()
        }

    @property
    def full(self) -> int:
        return math.comb(len(self.means) + 1, 2)

    @cached_property
    def total(self) -> Interval:
        return Interval(sum(it.low for it in self.means.values()), sum(it.high for it in self.means.values()))

    @property
    def short(self) -> bool:
        return self.total.high < self.full

    def off_step(self, rankings: int) -> list[str]:
        """A mean of so many ranks is a multiple of half of one over their number."""
        steps = 2 * rankings
        return [name for name, it in self.means.items() if math.ceil(it.low * steps) > it.high * steps]

    def allowed(self, lead: Lead) -> dict[str, Interval]:
        """The least and the greatest mean rank, whichever way ties are ranked."""
        low, high = dict.fromkeys(self.means, 0.0), dict.fromkeys(self.means, 0.0)
        for contest in self.contests:
            leads = {a: {b: lead(contest, b, a) for b in self.means if b != a} for a in self.means}
            least = _dense_ranks(leads) if self.total.low < self.full - 1e-9 else {}
            for name, ahead in leads.items():
                low[name] += least.get(name, 1 + sum(ahead.values()))
                high[name] += len(leads) - sum(leads[other][name] for other in ahead)
        count = len(self.contests)
        return {name: Interval(low[name] / count - 1e-9, high[name] / count + 1e-9) for name in self.means}

    def outside(self, lead: Lead) -> dict[str, Interval]:
        return {name: it for name, it in self.allowed(lead).items() if not it.overlaps(self.means[name])}

    def follows(self, lead: Lead) -> bool:
        allowed = self.allowed(lead)
        if any(not it.overlaps(self.means[name]) for name, it in allowed.items()):
            return False
        return self.total.overlaps(
            Interval(sum(it.low for it in allowed.values()), sum(it.high for it in allowed.values()))
        )

    def follows_by_function(self, leads: list[Lead]) -> bool:
        return not self.off_step(len(self.contests)) and any(map(self.follows, both_ways(leads)))

    @property
    def by_function_confirmed(self) -> bool:
        if self.line.first.problem:  # a mean on one function is one over runs
            return False
        steps = 2 * len(self.contests)
        chances = sorted(min(1.0, steps * (it.high - it.low)) for it in self.means.values())
        return not self.off_step(len(self.contests)) and math.prod(chances[:-1]) < _CONFIRMING

    @cached_property
    def printed_ranks(self) -> dict[str, float] | None:
        """Each optimizer's mean of the ranks that are printed for the functions, if all are."""
        ranks = {name: [contest.interval(name, RANK) for contest in self.contests] for name in self.means}
        if self.line.first.problem or any(it.low != it.high for column in ranks.values() for it in column):
            return None
        return {name: sum(it.low for it in column) / len(column) for name, column in ranks.items()}


def _dense_ranks(leads: dict[str, dict[str, float]]) -> dict[str, float]:
    """The least ranks, as in 1, 2, 2, 3: each is behind a chain of optimizers that cannot tie."""
    ranks: dict[str, float] = {}
    for name in sorted(leads, key=lambda name: sum(share > 0 for share in leads[name].values())):
        steps = (
            ranks.get(other, 1.0) + 1 if share == 1 else 1 + share for other, share in leads[name].items()
        )
        ranks[name] = max(steps, default=1.0)
    return ranks


def check_mean_ranks(table: Standings, lines: list[StandingsLine]) -> Iterator[Objection]:
    for line in lines:
        if len(line.cells) < 2 or _of_another_kind(line, lines):
            continue
        own = line.among(table.contests)
        scopes = [it for it in (own, *map(line.among, table.other_contests)) if _ranks_something(line, it)]
        # With more optimizers than the line has, its ranks may be among them all.
        whole = [it for it in scopes if all(contest.algorithms <= line.cells.keys() for contest in it)]
        if line.alone and own in whole:
            objections = [_against_results(table, _Ranking(line, scope)) for scope in whole]
            if objections[0] and all(objections):
                yield objections[0]
        elif line.first.statistic != "rank_sum":
            yield from _alone(table, _Ranking(line, ()), scopes, more_optimizers=len(whole) < len(scopes))


def _ranks_something(line: StandingsLine, contests: list[FunctionContest]) -> bool:
    return bool(contests and (statistics_of(contests) or _Ranking(line, contests).printed_ranks))


def _of_another_kind(line: StandingsLine, lines: list[StandingsLine]) -> bool:
    """Aligned or pooled ranks and rank sums under the name of means, or one ranking of several lines."""
    ranking, count = _Ranking(line, ()), len(line.cells)
    if line.first.statistic == "rank_sum" or ranking.full in ranking.total:
        return False
    values = [value for it in lines if it.first.problem == line.first.problem for value in it.values.values()]
    if len(values) > count and math.isclose(sum(values), math.comb(len(values) + 1, 2), rel_tol=0.01):
        return True
    return ranking.total.low > 1.9 * ranking.full


def _alone(
    table: Standings, ranking: _Ranking, scopes: list[list[FunctionContest]], more_optimizers: bool
) -> Iterator[Objection]:
    """Without its results, a line shows only its sum."""
    if ranking.full in ranking.total or (more_optimizers and not ranking.short):
        return
    if not ranking.short:
        yield _wrong_sum(ranking, "More optimizers may have been ranked than are printed")
    elif min(it.high for it in ranking.means.values()) < 1:
        yield _wrong_sum(ranking, "No rank is below 1")
    elif not any(_may_tie(_Ranking(ranking.line, scope)) for scope in scopes):
        if table.friedman:
            yield _wrong_sum(
                ranking, "In Friedman's ranks, ties share their mean rank and leave the sum as it is"
            )
        else:
            yield _wrong_sum(ranking, "")._replace(way_out=_SHARED_RANK)


def _may_tie(ranking: _Ranking) -> bool:
    return any(
        sum(it.low for it in ranking.allowed(by_statistic(name)).values()) < ranking.full - 1e-6
        for name in statistics_of(ranking.contests)
    )


def _against_results(table: Standings, ranking: _Ranking) -> Objection | None:
    contests, ranks = ranking.contests, ranking.printed_ranks
    statistics = statistics_of(contests)
    leads = [by_statistic(name) for name in (*statistics, *[RANK] * bool(ranks))]
    if ranks and all(ranks[name] in it for name, it in ranking.means.items()):
        return None
    if ranks and not table.friedman:
        return (
            None
            if ranking.follows_by_function(leads[-1:]) and _ties_averaged(ranking)
            else _not_their_mean(table, ranking, ranks)
        )
    if statistics == ["std"] or ranking.follows_by_function(leads):
        return None
    spread = shows_spread(contests)
    if ranking.short and not spread and not _may_tie(ranking):
        # The runs may tie though their means do not, and ranks on one function are those of runs.
        return _misfit(table, ranking, leads)._replace(
            way_out=_SHARED_RANK if ranking.line.first.problem else ""
        )
    in_steps = not table.runs or not ranking.off_step(len(contests) * table.runs)
    by_their_runs = in_steps and any(map(ranking.follows, both_ways([by_runs(table.runs)])))
    if by_their_runs and not ranking.by_function_confirmed and ranking.total.low <= ranking.full:
        return None
    by_medians = (spread or table.by_test) and ranking.follows_by_function([by_most_runs()])
    if by_medians or (by_their_runs and spread and ranking.total.low <= ranking.full):
        return _misfit(table, ranking, leads)._replace(way_out=BY_RUNS)
    return _misfit(table, ranking, leads)


def _ties_averaged(ranking: _Ranking) -> bool:
    """Whether the line may rank the printed ranks' ties anew, since they give another sum."""
    ranks = ranking.printed_ranks or {}
    return ranking.full in ranking.total and not math.isclose(sum(ranks.values()), ranking.full)


def _what(line: StandingsLine) -> str:
    return "rank sums" if line.first.statistic == "rank_sum" else "mean ranks"


def _wrong_sum(ranking: _Ranking, remark: str) -> Objection:
    line, count = ranking.line, len(ranking.means)
    scale = len(ranking.contests) if line.first.statistic == "rank_sum" else 1
    total, full = show(sum(line.values.values()), 5), ranking.full * scale
    text = (
        f"the ranks 1 to {count} sum to {ranking.full}, so the {_what(line)} must sum to {full}, but "
        f"{' + '.join(cell.printed for cell in line.cells.values())} = {total}"
    )
    return Objection(
        rules.RANK_TOTAL,
        line.evidence(f"{text}. {remark}" if remark else text),
        f"the {_what(line)} of {count} optimizers must sum to {full}, but sum to {total}",
        f"rows of {_what(line)} do not have the sum that ranks must have",
    )


def _not_their_mean(table: Standings, ranking: _Ranking, ranks: dict[str, float]) -> Objection:
    line, count = ranking.line, len(ranking.contests)
    scale = count if line.first.statistic == "rank_sum" else 1
    names = [name for name, it in ranking.means.items() if ranks[name] not in it]
    sums = listed(
        [f"{show(ranks[name] * scale)} for {name} (printed {line.cells[name].printed})" for name in names]
    )
    return Objection(
        rules.RANK_RESULTS,
        line.evidence(
            f"the ranks on the {counted(count, 'function')} give {sums}", map(line.cells.__getitem__, names)
        ),
        f"the {_what(line)} do not follow from the ranks that are printed for each function",
        f"rows of {_what(line)} do not follow from the ranks that are printed for each function",
        guess=table.guess,
    )


def _misfit(table: Standings, ranking: _Ranking, leads: list[Lead]) -> Objection:
    """The plainest reason: the sum, then the range, then the steps."""
    line, count = ranking.line, len(ranking.contests)
    functions = line.first.problem or f"the {counted(count, 'function')}"
    ranges = [ranking.allowed(lead).values() for lead in leads]
    least, most = (
        min(sum(it.low for it in one) for one in ranges),
        max(sum(it.high for it in one) for one in ranges),
    )
    if not ranking.total.overlaps(Interval(least, most)):
        ties = "No results tie" if most - least < 1e-6 else "The ties are too few to explain that"
        objection = _wrong_sum(ranking, f"{ties} on {functions}")
        if table.guess and ranking.short and not table.friedman:
            return objection._replace(guess=table.guess)
        return objection
    scale = count if line.first.statistic == "rank_sum" else 1
    if outside := min(map(ranking.outside, both_ways(leads)), key=len):
        names = list(outside)
        limits = [
            f"{_span(it, scale)} for {name} (printed {line.cells[name].printed})"
            for name, it in outside.items()
        ]
        text = f"however ties are ranked, the results on {functions} allow {listed(limits)}"
    else:
        names = ranking.off_step(count) or list(line.cells)
        text = (
            f"a mean of ranks on {functions} is a multiple of 1/{2 * count}, unlike "
            f"{listed([line.cells[name].printed for name in names])}, and ranks of the single runs do not fit"
        )
    return Objection(
        rules.RANK_RESULTS,
        line.evidence(text, map(line.cells.__getitem__, names)),
        f"the {_what(line)} cannot follow from the printed results",
        f"rows of {_what(line)} cannot follow from the printed results",
        guess=table.guess,
    )


def _span(allowed: Interval, scale: int) -> str:
    return " to ".join(
        dict.fromkeys([at_least(allowed.low * scale + 1e-6), at_most(allowed.high * scale - 1e-6)])
    )
