"""Rank candidates by a few runs each. The screen only chooses; it sees half of the functions."""

import math
from collections.abc import Generator, Iterable, Sequence
from dataclasses import dataclass, field, replace
from statistics import fmean

import numpy as np

from optaudit.audit.columns.pool import RunPool
from optaudit.audit.columns.printed import PrintedRow, by_function
from optaudit.audit.identify.candidates import Candidate
from optaudit.audit.verdicts.statistics import Values, error_floor, statistic_of
from optaudit.runs.experiment import Request
from optaudit.runs.simulate import problem_of

Asking = Generator[list[Request], None, None]  # yields the runs that it needs before it can go on

SEED = 1000  # and the next few; verdicts use 0
RUNS_PER_SEED = 2
FIRST_HEAT = 4  # functions
MOST_FUNCTIONS = 12
FINALISTS = 4
FINAL_SEEDS = 3
_SURVIVING_SHARE = 0.25
_LEAST_SURVIVORS = 3
_HALF_DISTANCE = 0.4  # orders of magnitude at which a function counts as half missed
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


def distance(row: PrintedRow, values: Values, minimum: float, floor: float) -> float:
    """From 0 to 1: how far the row's typical result lies from these few runs."""
    assert row.typical
    if not np.isfinite(values).all():
        return 1.0
    printed = row.typical.number.interval.moved(0 if row.as_errors else -minimum)
    errors = values - minimum
    # Errors that differ by less than the printed digits can show are alike.
    floor = max(floor, printed.high - printed.low)

    def scaled(error: float) -> float:
        """Orders of magnitude, which count for less at 1e-100 than at 1. Below the optimum is beyond zero."""
        exponent = math.log10(abs(error) + floor)
        exponent = exponent if error > 0 else 2 * math.log10(floor) - exponent
        return 4 * math.asinh(exponent / 4)

    low, high = scaled(printed.low), scaled(printed.high)

    def missed(least: float, most: float) -> float:
        gap = max(scaled(least) - high, low - scaled(most), 0)
        return gap / (gap + _HALF_DISTANCE)

    ours = float(statistic_of(row.typical.cell.statistic, errors))
    return (missed(ours, ours) + missed(float(errors.min()), float(errors.max()))) / 2


@dataclass
class Screen:
    pool: RunPool
    rows: Sequence[PrintedRow]
    tried: set[Candidate] = field(default_factory=set)
    scores: dict[Candidate, float] = field(default_factory=dict)  # of those that reached the second heat
    finalists: dict[Candidate, float] = field(default_factory=dict)  # their scores with more runs

    def race(self, entrants: Iterable[Candidate], seeded: Iterable[Candidate] = ()) -> Asking:
        """A first heat on a few functions, and a second on all for the best and for the `seeded`."""
        field = [candidate for candidate in dict.fromkeys(entrants) if candidate not in self.tried]
        first: dict[Candidate, float] = {}
        yield from self._heat(field, self.rows[:FIRST_HEAT], 1, first)
        places = max(_LEAST_SURVIVORS, math.ceil(_SURVIVING_SHARE * len(field)))
        survivors = [*sorted(first, key=first.__getitem__)[:places], *seeded]
        yield from self._heat(survivors, self.rows, 1, self.scores)
        self.tried.update(field, survivors)

    def final(self) -> Asking:
        """More runs for the best few, and for the best of the two leading optimizers."""
        finalists = dict.fromkeys([*self.ranking[:FINALISTS], *self.leaders[:2]])
        yield from self._heat(list(finalists), self.rows, FINAL_SEEDS, self.finalists)

    def far_behind(self, candidate: Candidate, leader: Candidate) -> bool:
        """Whether the screen has tried both, and told them apart."""
        if candidate not in self.tried or leader not in self.scores:
            return False
        return self.scores.get(candidate, math.inf) > self.scores[leader] + _FAR_BEHIND

    @property
    def ranking(self) -> list[Candidate]:
        return sorted(self.scores, key=lambda it: (self.finalists.get(it, math.inf), self.scores[it]))

    @property
    def leaders(self) -> list[Candidate]:
        """Each optimizer's best candidate, best first."""
        best: dict[str, Candidate] = {}
        for candidate in self.ranking:
            best.setdefault(candidate.optimizer, candidate)
        return list(best.values())

    def _heat(
        self, field: list[Candidate], rows: Sequence[PrintedRow], seeds: int, scores: dict[Candidate, float]
    ) -> Asking:
        yield [request for it in field for row in rows for request in _requests(it, row, seeds)]
        for candidate in field:
            distances = (self._distance(row, _requests(candidate, row, seeds)) for row in rows)
            scores[candidate] = fmean(distances) + _COST_OF_A_DEPARTURE * len(candidate.departures)

    def _distance(self, row: PrintedRow, requests: list[Request]) -> float:
        values = np.concatenate([self.pool.ends(request).values for request in requests])
        problem = problem_of(requests[0].experiment)
        return distance(row, values, problem.minimum, error_floor(problem))


def _requests(candidate: Candidate, row: PrintedRow, seeds: int) -> list[Request]:
    if candidate.declared:  # these runs are there already
        read = row.readings.get(candidate.declared.id)
        request = read.request if read else row.named
        assert request
        return [replace(request, runs=min(request.runs, seeds * RUNS_PER_SEED))]
    return [Request(candidate.experiment(row, SEED + index), RUNS_PER_SEED) for index in range(seeds)]
