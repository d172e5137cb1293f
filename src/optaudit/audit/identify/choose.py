"""Choose among the screen's leaders by the rule of the verdicts, still on the screening functions alone."""

from collections.abc import Generator, Sequence
from dataclasses import dataclass

from optaudit.audit.columns.printed import PrintedRow
from optaudit.audit.identify.candidates import FEWER_RUNS, Candidate
from optaudit.audit.identify.confirm import Confirmer, Tally
from optaudit.audit.identify.screen import FIRST_HEAT, Asking, Screen
from optaudit.runs.experiment import Request

PROMISING_SHARE = 0.65  # a candidate that reproduces less of the screened results goes no further
_CONVINCING_SHARE = 0.9  # the true optimizer seldom reproduces less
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
) -> Generator[list[Request], None, tuple[Fit | None, list[Candidate]]]:
    """The choice, and all that were looked at, best first.

    `own` are the label's optimizer and the paper's readings of it, whose runs are there already. There is no
    choice if nothing is promising, and the screen's leader was not worth all its runs.
    """
    rows, glance = screen.rows, confirmer.at_a_glance
    fits = {candidate: _fit(confirmer, candidate, rows) for candidate in own}
    glimpses: dict[Candidate, int] = {}  # merits at a glance; a result too wide to tell counts half

    def compete(field: Sequence[Candidate], least_share: float) -> Asking:
        yield [request for candidate in field for request in glance.requests(candidate, rows)]
        hopes = {}
        for candidate in field:
            hope = _fit(glance, candidate, rows)
            unrefuted = Fit(candidate, None, glance.unrefuted(candidate, rows))
            glimpses[candidate] = hope.merit + unrefuted.merit
            if hope.tally.share >= least_share or unrefuted.tally.share >= _CONVINCING_SHARE:
                hopes[candidate] = max(hope.merit, unrefuted.merit)
        for candidate in sorted(hopes, key=lambda it: -glimpses[it]):
            # A glance flatters, so a candidate that is behind even then has lost.
            if all(hopes[candidate] >= fit.merit for fit in fits.values()):
                yield confirmer.requests(candidate, rows)
                fits[candidate] = _fit(confirmer, candidate, rows)

    yield from compete(screen.contenders, PROMISING_SHARE)
    if all(fit.runs or fit.tally.share < _CONVINCING_SHARE for fit in fits.values()):
        # The screen ranks by too few runs to be sure, so others get a short look too.
        few, field = rows[:FIRST_HEAT], [it for it in screen.outsiders if it not in fits]
        yield [request for candidate in field for request in glance.requests(candidate, few)]
        field = [it for it in field if glance.unrefuted(it, few).share >= PROMISING_SHARE]
        yield from compete(field, _CONVINCING_SHARE)
    ranking = sorted(glimpses, key=lambda it: -glimpses[it])
    best = max(fits.values(), key=lambda fit: fit.merit, default=None)
    if best and best.tally.share >= PROMISING_SHARE:
        return (yield from _plainest(best, screen, confirmer)), ranking
    if screen.leaders[0] not in fits:
        return None, ranking
    return max(fits.values(), key=lambda fit: fit.tally.share), ranking


def _plainest(best: Fit, screen: Screen, confirmer: Confirmer) -> Generator[list[Request], None, Fit]:
    """A departure is only claimed if the column calls for it."""
    candidate, rows = best.candidate, screen.rows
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
