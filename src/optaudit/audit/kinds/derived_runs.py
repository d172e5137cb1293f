"""A count or a p-value is a random quantity: repeat the paper's experiment by resampling our runs."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from optaudit.audit.design import Design
from optaudit.audit.verdicts.statistics import Values, statistic_of
from optaudit.checks.win_counts import TIE_TOLERANCE
from optaudit.inputs.number import Interval, Printed, show
from optaudit.inputs.paper.entries import Entry
from optaudit.outcome import Basis, Cell, CellResult, Verdict
from optaudit.problems.catalogue import get_problem
from optaudit.runs.store import RunStore
from optaudit.thresholds import NEGLIGIBLE_ERROR

REPETITIONS = 1000
# Relative and absolute tolerances of a tie: our rule, then a stricter and a looser one.
TIE_RULES = ((TIE_TOLERANCE, 0.0), (0.0, 0.0), (10 * TIE_TOLERANCE, NEGLIGIBLE_ERROR))


def ties(first: Values, second: Values, rule: tuple[float, float]) -> NDArray[np.bool_]:
    relative, absolute = rule
    return np.isclose(first, second, relative, absolute) | np.isclose(second, first, relative, absolute)


def repetitions(design: Design, store: RunStore, entry: Entry) -> Values | None:
    """The cell's statistic from our first n runs, and then from each resample. None if it cannot be rerun."""
    request = design.request(entry)
    if request is None:
        return None
    experiment, values = request.experiment, store.values(request)
    if entry.table.values == "errors":
        values = values - get_problem(experiment.problem, experiment.dim, experiment.variant).minimum
    size = min(design.paper_runs(entry), len(values))
    generator = np.random.default_rng(int(experiment.key, 16))
    # Two stages: our runs are only a sample, and the paper's are another.
    pools = generator.integers(len(values), size=(REPETITIONS, len(values)))
    picks = np.take_along_axis(pools, generator.integers(len(values), size=(REPETITIONS, size)), axis=1)
    return statistic_of(entry.cell.statistic, values[np.vstack([np.arange(size), picks])])


def fewest_runs(design: Design, entries: list[Entry]) -> int | None:
    return min((request.runs for request in map(design.request, entries) if request), default=None)


@dataclass(frozen=True)
class Spread:
    """What our runs give for one derived cell."""

    regenerated: float
    draws: list[Values]  # one array for each of TIE_RULES
    runs: int | None
    account: str  # how `regenerated` came about, in a sentence
    higher_is_better: bool
    doubt: str = ""  # why no verdict can be given, if none can
    excuse_if_lower: str = ""  # why the printed value may lie below ours with no fault
    margin: float = 0.0  # a miss up to this size has no weight
    level: float | None = None  # nor has one that stays on the same side of this level


def why_reconstructed(algorithm: str) -> str:
    return f"Our {algorithm} is a reconstruction, since its equations could not be had. It decides nothing."


def untestable(cell: Cell, reason: str, basis: Basis = "assumed") -> CellResult:
    return CellResult(cell=cell, verdict="not_testable", basis=basis, reason=reason)


def judge(
    cell: Cell, spread: Spread, printed: Interval | None = None, basis: Basis = "assumed"
) -> CellResult:
    """`printed` is what the cell can stand for, if not what its digits say."""
    known = {"regenerated": spread.regenerated, "runs": spread.runs}
    doubt = spread.doubt
    if cell.source in ("doubtful", "unreadable"):
        doubt = f"The transcription of this cell is {cell.source}: check the publisher's PDF."
    elif not cell.printed:
        doubt = "The paper prints no number here."
    if doubt:
        return untestable(cell, f"{spread.account} {doubt}", basis).model_copy(update=known)
    plausible = Interval(float(spread.draws[0].min()), float(spread.draws[0].max()))
    verdict, why = _verdict(printed or Printed(cell.printed).interval, plausible, spread)
    reason = (
        f"{spread.account} {REPETITIONS} resamples of our runs give {show(plausible.low)} to "
        f"{show(plausible.high)}, and the printed {cell.printed} {why}"
    )
    if cell.source == "repaired":
        reason += " The transcription of this cell was repaired: check the publisher's PDF."
    result = CellResult(
        cell=cell, verdict=verdict, basis=basis, reason=reason, low=plausible.low, high=plausible.high
    )
    return result.model_copy(update=known)


def _verdict(printed: Interval, plausible: Interval, spread: Spread) -> tuple[Verdict, str]:
    if printed.overlaps(plausible):
        return "reproduced", "lies within."
    if printed.overlaps(Interval(plausible.low - spread.margin, plausible.high + spread.margin)):
        return "close", f"lies outside by {spread.margin:g} at most."
    both = Interval(min(printed.low, plausible.low), max(printed.high, plausible.high))
    if spread.level is not None and spread.level not in both:
        return "close", f"lies outside, but on the same side of {spread.level:g}."
    if printed.overlaps(Interval(float(np.min(spread.draws)), float(np.max(spread.draws)))):
        return "not_testable", "lies outside, but a stricter or a looser tie rule reaches it."
    higher = printed.low > plausible.high
    if not higher and spread.excuse_if_lower:
        return "not_testable", f"lies below. {spread.excuse_if_lower}"
    verdict: Verdict = "printed_better" if higher == spread.higher_is_better else "printed_worse"
    return verdict, f"lies {'above' if higher else 'below'}, also under a stricter or a looser tie rule."
