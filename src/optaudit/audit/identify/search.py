"""Choose a candidate on half of a column's functions, and test it on the other half."""

from collections import Counter
from collections.abc import Callable, Generator, Iterable, Sequence
from dataclasses import dataclass, field, replace

from optaudit.audit.columns.controls import requests_of
from optaudit.audit.columns.pool import RunPool
from optaudit.audit.columns.printed import PrintedColumn, PrintedRow, ReadRuns, by_function
from optaudit.audit.columns.scoring import Scorer
from optaudit.audit.config import Config
from optaudit.audit.identify import confirm
from optaudit.audit.identify.candidates import Candidate, best_of_each, library, named_candidate
from optaudit.audit.identify.choose import PROMISING_SHARE, choose
from optaudit.audit.identify.confirm import Confirmer, Tally
from optaudit.audit.identify.screen import WORST_CONTENDER, Asking, Screen, screening_rows
from optaudit.runs.experiment import Request

LEAST_FUNCTIONS = 3  # in each half
_SMOKE_CANDIDATES = 3
_OTHERS_VARIED = 4
_WORTH_VARYING = 0.5  # the worst score that one change may still mend


@dataclass(frozen=True)
class Effort:
    library: Sequence[Candidate] = field(default_factory=library)
    rounds: int = 2  # of changing one setting of the leading candidates
    runs: int = confirm.RUNS


def effort_for(columns: Iterable[PrintedColumn], config: Config) -> Effort:
    """A smoke run tries only a few optimizers that are compiled already, and varies nothing."""
    if not config.smoke:
        return Effort()
    compiled = {request.experiment.algorithm for request in requests_of(columns)}
    few = [it for it in library() if it.optimizer in compiled and not it.departures][:_SMOKE_CANDIDATES]
    return Effort(few, rounds=0, runs=config.runs(confirm.RUNS))


@dataclass(frozen=True)
class Identification:
    """As far as the nearest candidate got. Each tally is None if it had failed before that test."""

    nearest: Candidate
    others: list[Candidate]  # each other optimizer's best candidate, from the runner-up down
    tried: int
    runs: int | None = None  # the number of runs that fits it, if that is not the stated one
    held_out_functions: frozenset[str] = frozenset()  # empty if it failed on the screening functions
    tally: Tally | None = None  # on the held-out functions, or else on those where it failed
    named: Tally | None = None  # None too if there are no runs under that name
    runner_up: Tally | None = None
    overall_share: float | None = None  # of both halves; only if it failed there
    off_optimum: Tally | None = None  # of both halves; only if it failed there
    fitting_runs: dict[PrintedRow, ReadRuns] = field(default_factory=dict)  # on every row, if it was accepted

    @property
    def accepted(self) -> bool:
        return bool(self.fitting_runs)


ColumnSearch = Generator[list[Request], None, Identification | None]
Testing = Generator[list[Request], None, Identification]


def halves(column: PrintedColumn) -> tuple[list[PrintedRow], list[PrintedRow]]:
    """Every other function is held out. Only rows at the column's main population and budget take part."""

    def protocol(row: PrintedRow) -> tuple[int | None, ...]:
        return row.task.population, row.task.iterations, row.task.evaluations

    plain = [row for row in column.rows if not row.swept]
    sizes = Counter(protocol(row) for row in plain for _ in row.distinct)
    main = max(sizes, key=sizes.__getitem__, default=None)
    functions = list(by_function(row for row in plain if protocol(row) == main).values())
    seen, held_out = (
        [row for rows in functions[start::2] for row in rows if row.results] for start in (0, 1)
    )
    return seen, held_out


def search(column: PrintedColumn, scorer: Scorer, effort: Effort) -> ColumnSearch:
    """Returns None if the column has too few functions."""
    seen, held_out = halves(column)
    screen = Screen(scorer.pool, screening_rows(seen))
    if min(len(screen.rows), len(by_function(held_out))) < LEAST_FUNCTIONS:
        return None
    named = named_candidate(column)
    if named and not named.can_run([*seen, *held_out]):
        named = None
    own = [named, *(replace(named, declared=reading) for reading in column.readings)] if named else []
    yield from _screen(screen, own, effort, [*seen, *held_out])
    if len(screen.leaders) < 2:
        return None
    confirmer = Confirmer(scorer, named, effort.runs)
    fit, ranking = yield from choose(screen, confirmer, own)
    leaders = best_of_each([*ranking, *screen.leaders])
    best = fit.candidate if fit else leaders[0]
    found = Identification(best, [it for it in leaders if it.optimizer != best.optimizer], len(screen.tried))
    if fit is None:
        return found
    found = replace(found, runs=fit.runs)
    if fit.tally.share >= PROMISING_SHARE and (best != named or fit.runs):
        return (yield from _test(found, confirmer, seen, held_out))
    return (yield from _beside_a_control(found, confirmer, screen.rows))


def _beside_a_control(found: Identification, confirmer: Confirmer, rows: Sequence[PrintedRow]) -> Testing:
    """The nearest on these rows, beside the named optimizer, or the runner-up if there is none."""
    best, runs = found.nearest, found.runs
    yield [*confirmer.requests(best, rows), *confirmer.requests(None, rows)]
    found = replace(found, tally=confirmer.tally(best, rows, runs))
    if any(row.named for row in rows):
        # The controls get the same number of runs, unless that is the only departure.
        return replace(found, named=confirmer.tally(None, rows, None if best == confirmer.named else runs))
    glance = confirmer.at_a_glance
    yield glance.requests(found.others[0], rows)
    return replace(found, runner_up=glance.tally(found.others[0], rows, runs))


def _test(
    found: Identification, confirmer: Confirmer, seen: list[PrintedRow], held_out: list[PrintedRow]
) -> Testing:
    """Each test is made only if those before it were passed."""
    best, rival, runs = found.nearest, found.others[0], found.runs
    yield confirmer.requests(best, held_out)
    # Fewer runs widen every range and so mend a few cells of any column. Where the stated number will do, a
    # smaller one is claimed only if it does much better.
    as_stated, ours = confirmer.tally(best, held_out), confirmer.tally(best, held_out, runs)
    if as_stated.share >= confirm.LEAST_SHARE and not ours.halves_misses(as_stated):
        runs, ours = None, as_stated
    found = replace(found, runs=runs, held_out_functions=frozenset(by_function(held_out)))
    found = yield from _beside_a_control(found, confirmer, held_out)
    if ours.share < confirm.LEAST_SHARE or (found.named and not ours.clearly_beats(found.named)):
        return found
    yield confirmer.requests(best, seen)
    overall_share = confirmer.tally(best, [*seen, *held_out], runs).share
    if overall_share < confirm.LEAST_SHARE:
        return replace(found, overall_share=overall_share)
    # Many programs reach the optimum, so that can speak against a candidate, but not for it.
    off_optimum = confirmer.tally(best, [row for row in (*seen, *held_out) if row.off_optimum], runs)
    if len(off_optimum.back) < LEAST_FUNCTIONS or off_optimum.share < PROMISING_SHARE:
        return replace(found, off_optimum=off_optimum)
    control = confirmer.at_a_glance
    yield control.requests(rival, held_out)
    if not ours.clearly_beats(control.unrefuted(rival, held_out, runs)):
        control = confirmer
        yield control.requests(rival, held_out)
    runner_up = control.tally(rival, held_out, runs)
    if not ours.clearly_beats(runner_up):
        return replace(found, runner_up=runner_up)
    fitting_runs = {row: it for row in [*seen, *held_out] if (it := confirmer.runs_of(best, row))}
    return replace(found, runner_up=runner_up, fitting_runs=fitting_runs)


def _screen(screen: Screen, own: list[Candidate], effort: Effort, rows: list[PrintedRow]) -> Asking:
    named = own[0] if own else None
    entrants = [candidate for candidate in effort.library if candidate.can_run(rows)]
    if named:
        entrants = [
            replace(it, reset=it.optimizer == named.optimizer and not named.file)
            for it in entrants
            if it.experiment(rows[0], seed=0) != named.experiment(rows[0], seed=0)
        ]
    yield from screen.race(entrants, seeded=own)
    if effort.rounds and screen.scores:
        # An optimizer that was run with another setting may resemble itself less than others do.
        plain = [it for it in entrants if not it.departures]
        yield from screen.race(other for it in plain for other in it.far_neighbours(rows))
        yield from _vary(screen, named, effort.rounds, rows)


def _vary(screen: Screen, named: Candidate | None, rounds: int, rows: list[PrintedRow]) -> Asking:
    """First the label's optimizer and the best others, since a slip can hide any of them. Then the leader."""

    def leader() -> Candidate:
        return next(it for it in screen.ranking if not it.declared)

    yield from screen.settle(3)
    others = [it for it in screen.leaders if not named or it.optimizer != named.optimizer]
    # The second is varied even if it is far behind: it is to be a control, and should be at its best.
    further = [it for it in others[2:_OTHERS_VARIED] if not screen.far_behind(it, leader())]
    near = [it for it in (leader(), *others[:2], *further) if screen.scores[it] <= _WORTH_VARYING]
    varied = [it.as_stated for it in (*near, *filter(None, [named]))]
    for _ in range(rounds):
        yield from screen.race(other for it in dict.fromkeys(varied) for other in it.neighbours(rows))
        yield from screen.settle(2)
        if screen.scores[leader()] > WORST_CONTENDER:
            return
        varied = [leader(), leader().as_stated]


def identify_columns(
    columns: Iterable[PrintedColumn],
    scorer: Scorer,
    effort: Effort,
    provide: Callable[[RunPool, list[Request]], None] = RunPool.provide,
) -> dict[PrintedColumn, Identification | None]:
    """The searches go in step, so that what several of them ask for is run once, and in large batches."""
    searches = {column: search(column, scorer, effort) for column in columns}
    found: dict[PrintedColumn, Identification | None] = {}
    while len(found) < len(searches):
        wanted = []
        for column in (column for column in searches if column not in found):
            try:
                wanted += next(searches[column])
            except StopIteration as end:
                found[column] = end.value
        provide(scorer.pool, wanted)
    return found
