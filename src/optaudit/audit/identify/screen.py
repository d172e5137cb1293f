"""Rank candidates by a few runs each. The screen only chooses; it sees half of the functions."""

import math
from collections.abc import Generator, Iterable, Sequence
from dataclasses import dataclass, field, replace
from statistics import fmean

import numpy as np

from optaudit.audit.columns.pool import RunPool
from optaudit.audit.columns.printed import PrintedRow, by_function
from optaudit.audit.identify.candidates import Candidate, best_of_each
from optaudit.audit.identify.distance import distance
from optaudit.audit.verdicts.statistics import error_floor
from optaudit.grouping import distinct
from optaudit.runs.experiment import Request
from optaudit.runs.simulate import problem_of

Asking = Generator[list[Request], None, None]  # yields the runs that it needs before it can go on

SEED = 1000  # and the next; verdicts use 0
RUNS_BY_SEED = (1, 2)  # the second seed is for the candidates in front
FIRST_HEAT = 4  # functions
MOST_FUNCTIONS = 12
_SURVIVING_SHARE = 0.33
_LEAST_SURVIVORS = 3
_USUAL_SCORE = 0.27  # the true optimizer seldom scores worse
WORST_CONTENDER = 0.4
_MOST_CONTENDERS = 3
_MOST_OUTSIDERS = 3  # of each sort
_CLOSE_SCORES = 0.06  # the screen's few runs cannot rank candidates that are this near
_FAR_BEHIND = 0.1
_COST_OF_A_DEPARTURE = 0.015  # the plainer of two candidates that fit alike wins


def screening_rows(rows: Iterable[PrintedRow]) -> list[PrintedRow]:
    """A row for each of some functions. Those of many dimensions come first: they tell optimizers apart."""
    usable = by_function(row for row in rows if row.typical)
    chosen = [min(its_rows, key=lambda row: abs(row.task.dim - 30)) for its_rows in usable.values()]
    large = [row for row in chosen if row.task.dim >= 10]
    small = sorted((row for row in chosen if row.task.dim < 10), key=lambda row: -row.task.dim)
    return [*_spread_out(large), *small][:MOST_FUNCTIONS]


def _spread_out(rows: list[PrintedRow]) -> list[PrintedRow]:
    """Neighbours in a table are alike, so the first few are taken from all over it."""
    step = max(1, round(len(rows) / FIRST_HEAT))
    return [row for start in range(step) for row in rows[start::step]]


@dataclass
class Screen:
    pool: RunPool
    rows: Sequence[PrintedRow]
    tried: set[Candidate] = field(default_factory=set)
    scores: dict[Candidate, float] = field(default_factory=dict)  # of those that ran on all the rows
    _settled: set[Candidate] = field(default_factory=set)

    def race(self, entrants: Iterable[Candidate], seeded: Iterable[Candidate] = ()) -> Asking:
        """A run on a few functions, and then on all for the best and for the `seeded`."""
        seeded = [candidate for candidate in seeded if candidate not in self.scores]
        field = [it for it in dict.fromkeys(entrants) if it not in self.tried and it not in seeded]
        few = self.rows[:FIRST_HEAT]
        yield [request for it in field for row in few for request in _requests(it, row, 1)]
        places = max(_LEAST_SURVIVORS, math.ceil(_SURVIVING_SHARE * len(field)))
        survivors = sorted(field, key=lambda it: self._score(it, few, 1))[:places]
        yield from self._heat([*survivors, *seeded], 1)
        self.tried.update(field, seeded)

    def settle(self, leaders: int) -> Asking:
        """More runs for the first few leaders, until none leads by the luck of one run."""
        while unsure := [it for it in self.leaders[:leaders] if it not in self._settled]:
            yield from self._heat(unsure, len(RUNS_BY_SEED))
            self._settled.update(unsure)

    def far_behind(self, candidate: Candidate, leader: Candidate) -> bool:
        """Whether the screen has tried both, and told them apart."""
        if candidate not in self.tried or leader not in self.scores:
            return False
        return self.scores.get(candidate, math.inf) > self.scores[leader] + _FAR_BEHIND

    @property
    def ranking(self) -> list[Candidate]:
        return sorted(self.scores, key=self.scores.__getitem__)

    @property
    def leaders(self) -> list[Candidate]:
        """Each optimizer's best candidate, best first."""
        return best_of_each(self.ranking)

    @property
    def contenders(self) -> list[Candidate]:
        """The few leaders that these runs cannot rule out."""
        leaders = self.leaders[:_MOST_CONTENDERS]
        worst = max(_USUAL_SCORE, self.scores[leaders[0]] + _CLOSE_SCORES)
        return [it for it in leaders if self.scores[it] <= min(worst, WORST_CONTENDER)]

    @property
    def outsiders(self) -> list[Candidate]:
        """Who else may fit: the next few, and the next of those that keep the stated settings."""
        contenders = self.contenders
        near = [it for it in self.ranking if self.scores[it] <= WORST_CONTENDER and it not in contenders]
        as_stated = [it for it in near if it == it.as_stated]
        return distinct([*near[:_MOST_OUTSIDERS], *as_stated[:_MOST_OUTSIDERS]])

    def _heat(self, field: list[Candidate], seeds: int) -> Asking:
        yield [request for it in field for row in self.rows for request in _requests(it, row, seeds)]
        for candidate in field:
            self.scores[candidate] = self._score(candidate, self.rows, seeds)

    def _score(self, candidate: Candidate, rows: Sequence[PrintedRow], seeds: int) -> float:
        distances = (self._distance(row, _requests(candidate, row, seeds)) for row in rows)
        return fmean(distances) + _COST_OF_A_DEPARTURE * len(candidate.departures)

    def _distance(self, row: PrintedRow, requests: list[Request]) -> float:
        values = np.concatenate([self.pool.ends(request).values for request in requests])
        problem = problem_of(requests[0].experiment)
        return distance(row, values, problem.minimum, error_floor(problem))


def _requests(candidate: Candidate, row: PrintedRow, seeds: int) -> list[Request]:
    if candidate.labelled and (candidate.declared or not candidate.departures) and row.named:
        # These runs are there already.
        read = row.readings.get(candidate.declared.id) if candidate.declared else None
        request = read.request if read else row.named
        return [replace(request, runs=min(request.runs, sum(RUNS_BY_SEED)))]
    return [
        Request(candidate.experiment(row, SEED + index), runs)
        for index, runs in enumerate(RUNS_BY_SEED[:seeds])
    ]
