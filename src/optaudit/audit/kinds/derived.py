"""What tables of counts and p-values share.

Each is a random quantity, so the paper's experiment is repeated by resampling our runs.
"""

from collections.abc import Collection
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from optaudit.audit.design import Design
from optaudit.audit.kinds.kind import Reruns
from optaudit.audit.kinds.results import status_without_runs
from optaudit.audit.verdicts import gate
from optaudit.audit.verdicts.gate import untestable
from optaudit.audit.verdicts.statistics import Values, statistic_of
from optaudit.inputs.number import Interval, Printed, show
from optaudit.inputs.paper.entries import Entry
from optaudit.inputs.paper.load import Paper
from optaudit.inputs.paper.sheet import Sheet
from optaudit.inputs.paper.tables import PValuesTable, WinCountsTable
from optaudit.outcome import Basis, Cell, CellResult, Grid, Outcome, TableResult, Verdict
from optaudit.thresholds import NEGLIGIBLE_ERROR, TIE_TOLERANCE

FunctionResults = dict[tuple[str, str], Entry]
"""The results on one function under one setting, by algorithm and statistic."""
REPETITIONS = 1000
# Relative and absolute tolerances of a tie: our rule, then a stricter and a looser one.
TIE_RULES = ((TIE_TOLERANCE, 0.0), (0.0, 0.0), (10 * TIE_TOLERANCE, NEGLIGIBLE_ERROR))


def labels_of(sheet: Sheet, known: Collection[str], *, across: bool) -> dict[int, str]:
    """Our names for the header's labels, or for the first column's, by their index."""
    names: dict[int, str] = {}
    for index in range(1, len(sheet.rows[0] if across else sheet.rows)):
        row, column = (0, index) if across else (index, 0)
        text = sheet.rows[row][column]
        name = sheet.labels.get(text, text)
        if name == "skip" or not any(sheet.rows[row]):
            continue
        if name not in known:
            choices = ", ".join(known) or "the `groups`"
            cause = f"{text!r} is not one of {choices}; map it under the table's `labels`"
            raise sheet.error(row, column, cause)
        if name in names.values():
            raise sheet.error(row, column, f"{name} appears a second time")
        names[index] = name
    return names


def results_counted(paper: Paper, table: WinCountsTable | PValuesTable) -> list[FunctionResults]:
    cases: dict[tuple[object, ...], FunctionResults] = {}
    for entry in paper.entries:
        cell = entry.cell
        if cell.table in table.of_tables:
            key = (cell.problem, entry.function.id, cell.dim, cell.setting)
            cases.setdefault(key, {}).setdefault((cell.algorithm, cell.statistic), entry)
    if not cases:
        raise paper.error(table.number, "`of_tables` holds no results")
    return list(cases.values())


def problem_of(case: FunctionResults) -> str:
    return next(iter(case.values())).cell.problem


def entry_of(
    case: FunctionResults, algorithm: str, statistic: str, sheet: Sheet, row: int, column: int
) -> Entry:
    if (algorithm, statistic) not in case:
        cause = f"the tables in `of_tables` have no {statistic} of {algorithm} on {problem_of(case)}"
        raise sheet.error(row, column, cause)
    return case[algorithm, statistic]


def ties(first: Values, second: Values, rule: tuple[float, float]) -> NDArray[np.bool_]:
    relative, absolute = rule
    return np.isclose(first, second, relative, absolute) | np.isclose(second, first, relative, absolute)


def repetitions(reruns: Reruns, entry: Entry) -> Values | None:
    """The cell's statistic from our first n runs, and then from each resample. None if it cannot be rerun."""
    request, runs = reruns.design.request(entry), reruns.replication.runs(entry)
    if request is None or runs is None:
        return None
    values, size = runs.as_printed, runs.paper_runs
    generator = np.random.default_rng(int(request.experiment.key, 16))
    # Two stages: our runs are only a sample, and the paper's are another.
    pools = generator.integers(len(values), size=(REPETITIONS, len(values)))
    picks = np.take_along_axis(pools, generator.integers(len(values), size=(REPETITIONS, size)), axis=1)
    return statistic_of(entry.cell.statistic, values[np.vstack([np.arange(size), picks])])


def fewest_runs(design: Design, entries: list[Entry]) -> int | None:
    return min((request.runs for request in map(design.request, entries) if request), default=None)


@dataclass(frozen=True)
class Resamples:
    """What our runs give for one derived cell."""

    regenerated: float
    draws: list[Values]  # one array for each of TIE_RULES
    runs: int | None
    account: str  # how `regenerated` came about, in a sentence
    higher_is_better: bool
    doubt: gate.Obstacle | None = None
    excuse_if_lower: str = ""  # why the printed value may lie below ours with no fault
    margin: float = 0.0  # a miss up to this size has no weight
    level: float | None = None  # nor has one that stays on the same side of this level


def judge(cell: Cell, resamples: Resamples, basis: Basis, printed: Interval | None = None) -> CellResult:
    """`printed` is what the cell can stand for, if not what its digits say."""
    known = {"regenerated": resamples.regenerated, "runs": resamples.runs, "basis": basis}
    if obstacle := gate.obstacle(cell, resamples.doubt):
        reason = f"{resamples.account} {obstacle.reason}"
        return untestable(cell, reason, obstacle.kind).model_copy(update=known)
    low, high = float(resamples.draws[0].min()), float(resamples.draws[0].max())
    verdict, why = _verdict(printed or Printed(cell.printed).interval, Interval(low, high), resamples)
    reason = (
        f"{resamples.account} {REPETITIONS} resamples of our runs give {show(low)} to {show(high)}, and the "
        f"printed {cell.printed} {why}"
    )
    kind = "undecided" if verdict == "not_testable" else None
    judged = {"verdict": verdict, "low": low, "high": high, "no_verdict": kind}
    return untestable(cell, gate.with_repair_note(cell, reason)).model_copy(update=known | judged)


def _verdict(printed: Interval, plausible: Interval, resamples: Resamples) -> tuple[Verdict, str]:
    if printed.overlaps(plausible):
        return "reproduced", "lies within."
    if printed.overlaps(Interval(plausible.low - resamples.margin, plausible.high + resamples.margin)):
        return "close", f"lies outside by {resamples.margin:g} at most."
    both = Interval(min(printed.low, plausible.low), max(printed.high, plausible.high))
    if resamples.level is not None and resamples.level not in both:
        return "close", f"lies outside, but on the same side of {resamples.level:g}."
    if printed.overlaps(Interval(float(np.min(resamples.draws)), float(np.max(resamples.draws)))):
        return "not_testable", "lies outside, but a stricter or a looser tie rule reaches it."
    higher = printed.low > plausible.high
    if not higher and resamples.excuse_if_lower:
        return "not_testable", f"lies below. {resamples.excuse_if_lower}"
    verdict: Verdict = "printed_better" if higher == resamples.higher_is_better else "printed_worse"
    return verdict, f"lies {'above' if higher else 'below'}, also under a stricter or a looser tie rule."


def derived_outcome(
    sheet: Sheet, entries: list[Entry], results: list[CellResult], grids: list[Grid], notes: list[str]
) -> Outcome:
    rerun = any(result.regenerated is not None for result in results)
    status = "regenerated" if rerun else status_without_runs(entries)
    table = TableResult(
        paper=sheet.paper, number=sheet.table, status=status, grids=tuple(grids), note=" ".join(notes)
    )
    return Outcome(cells=tuple(results), tables=(table,))
