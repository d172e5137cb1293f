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
from optaudit.audit.identify.candidates import Candidate, library, named_candidate
from optaudit.audit.identify.choose import PROMISING_SHARE, choose
from optaudit.audit.identify.confirm import Confirmer, Tally
from optaudit.audit.identify.screen import Asking, Screen, screening_rows
from optaudit.runs.experiment import Request

LEAST_FUNCTIONS = 3  # in each half
_SMOKE_CANDIDATES = 3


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
    nearest: Candidate
    runs: int | None  # the number of runs that fits it, if that is not the stated one
    others: list[Candidate]  # each other optimizer's best candidate, from the runner-up down
    tried: int
    held_out_functions: frozenset[str]  # empty if the nearest failed on the screening functions already
    tally: Tally  # of the nearest: on the held-out functions, or else on those where it failed
    named: Tally | None  # None if there are no runs under that name
    runner_up: Tally | None  # None if the nearest had failed without it
    fitting_runs: dict[PrintedRow, ReadRuns]  # of the nearest on every row, if it was accepted

    @property
    def accepted(self) -> bool:
        return bool(self.fitting_runs)


ColumnSearch = Generator[list[Request], None, Identification | None]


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
    fit = yield from choose(screen, confirmer, own)
    best, runs = fit.candidate, fit.runs
    others = [other for other in screen.leaders if other.optimizer != best.optimizer]
    promising = fit.tally.share >= PROMISING_SHARE and (best != named or runs is not None)
    rows = held_out if promising else screen.rows
    yield [*confirmer.requests(best, rows), *confirmer.requests(None, rows)]
    if runs and promising:
        # Fewer runs widen every range and so mend a few cells of any column. Where the stated number will
        # do, a smaller one is claimed only if it does much better.
        as_stated = confirmer.tally(best, rows)
        if as_stated.share >= confirm.LEAST_SHARE and not confirmer.tally(best, rows, runs).halves_misses(
            as_stated
        ):
            runs = None
    ours, label, runner_up, fitting_runs = confirmer.tally(best, rows, runs), None, None, {}
    if any(row.named for row in rows):
        # The controls get the same number of runs, unless that is the only departure.
        label = confirmer.tally(None, rows, None if best == named else runs)
    passes = promising and ours.share >= confirm.LEAST_SHARE and (not label or ours.clearly_beats(label))
    if passes or not label:  # a share is never left without a control
        yield confirmer.requests(others[0], rows)
        runner_up = confirmer.tally(others[0], rows, runs)
        if passes and ours.clearly_beats(runner_up):
            yield confirmer.requests(best, seen)
            fitting_runs = {row: it for row in [*seen, *held_out] if (it := confirmer.runs_of(best, row))}
    functions = frozenset(by_function(held_out) if promising else ())
    return Identification(
        best, runs, others, len(screen.tried), functions, ours, label, runner_up, fitting_runs
    )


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
    for index in range(effort.rounds):
        plain = [candidate for candidate in screen.ranking if not candidate.declared]
        varied = plain[:1]
        if index == 0:  # the label's optimizer and the two best others: a slip can hide any of them
            leaders = [it for it in screen.leaders if not named or it.optimizer != named.optimizer]
            varied += [*leaders[:2], *own[:1]]
        yield from screen.race(other for it in dict.fromkeys(varied) for other in it.neighbours(rows))
    yield from screen.final()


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
