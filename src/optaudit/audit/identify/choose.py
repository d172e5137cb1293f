"""Choose among the screen's leaders by the rule of the verdicts, still on the screening functions alone."""

from collections.abc import Generator, Sequence
from dataclasses import dataclass

from optaudit.audit.columns.printed import PrintedRow
from optaudit.audit.identify.candidates import FEWER_RUNS, Candidate
from optaudit.audit.identify.confirm import Confirmer, Tally
from optaudit.audit.identify.screen import Screen
from optaudit.runs.experiment import Request

PROMISING_SHARE = 0.6  # a candidate that reproduces less of the screened results goes no further
_CLOSE_SCORES = 0.05  # the screen's few runs cannot rank candidates that are this near
_SHARE_FOR_A_DEPARTURE = 0.1  # of the results, and two at least, that it must mend
_CELLS_FOR_FEWER_RUNS = 3  # more, since fewer runs widen every range


@dataclass(frozen=True)
class Fit:
    candidate: Candidate
    runs: int | None  # the number of runs that fits, if it is not the stated one
    tally: Tally

    @property
    def merit(self) -> int:
        """The reproduced results, less a price for all that was changed to get them."""
        departures = 0 if self.candidate.declared else len(self.candidate.departures)
        return sum(self.tally.back) - departures - _CELLS_FOR_FEWER_RUNS * bool(self.runs)


def choose(
    screen: Screen, confirmer: Confirmer, own: Sequence[Candidate]
) -> Generator[list[Request], None, Fit]:
    """`own` are the label's optimizer and the paper's readings of it, whose runs are there already."""
    rows, (first, second, *_) = screen.rows, screen.leaders
    yield confirmer.requests(first, rows)
    fits = [_fit(confirmer, candidate, rows) for candidate in dict.fromkeys([*own, first])]
    close = screen.finalists[second] - screen.finalists[first] < _CLOSE_SCORES
    if close and max(fit.tally.share for fit in fits) >= PROMISING_SHARE:
        yield confirmer.requests(second, rows)
        fits.append(_fit(confirmer, second, rows))
    best = max(fits, key=lambda fit: fit.merit)
    if best.tally.share < PROMISING_SHARE:
        return max(fits, key=lambda fit: (fit.tally.share, fit.candidate == first))
    # A departure is only claimed if the column calls for it.
    candidate = best.candidate
    while plainer := [
        it for it in candidate.plainer() if it.can_run(rows) and not screen.far_behind(it, candidate)
    ]:
        yield [request for other in plainer for request in confirmer.requests(other, rows)]
        backs = {other: sum(confirmer.tally(other, rows, best.runs).back) for other in plainer}
        if max(backs.values()) <= sum(best.tally.back) - max(2, _SHARE_FOR_A_DEPARTURE * best.tally.cells):
            break
        candidate = max(backs, key=backs.__getitem__)
    return _fit(confirmer, candidate, rows)


def _fit(confirmer: Confirmer, candidate: Candidate, rows: Sequence[PrintedRow]) -> Fit:
    fit = Fit(candidate, None, confirmer.tally(candidate, rows))
    for runs in FEWER_RUNS:
        needed = sum(fit.tally.back) + _CELLS_FOR_FEWER_RUNS
        if needed <= fit.tally.cells and all(runs < row.runs for row in rows):
            tally = confirmer.tally(candidate, rows, runs)
            if sum(tally.back) >= needed:
                fit = Fit(candidate, runs, tally)
    return fit
