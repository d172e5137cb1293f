"""One dispatch table beside our solutions of its system, and the verdicts on its cells."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property, partial

import numpy as np

from optaudit.audit.studies.dispatch.printed import TOTALS
from optaudit.audit.studies.dispatch.recompute import NEGLIGIBLE, Recomputation, beyond_front
from optaudit.audit.studies.dispatch.system import BOUND, FRONT, Array, DispatchJob
from optaudit.audit.studies.search import StudyRun, StudyRuns
from optaudit.audit.studies.tables import beside_runs, budget_text, interval_of, verdict_in_range
from optaudit.audit.verdicts import gate
from optaudit.inputs.number import show
from optaudit.inputs.paper.applications import DispatchTable
from optaudit.outcome import Cell, CellResult, NoVerdict, Verdict

_QUOTED = "Quoted from another article: its arithmetic is checked, but its optimizer is not rerun."
_ONE_UNIT = "One unit's output is neither better nor worse; the dispatch is judged by its totals."


@dataclass(frozen=True)
class DispatchStudy:
    table: DispatchTable
    job: DispatchJob
    columns: Sequence[Recomputation]
    runs: StudyRuns

    def runs_of(self, method: str) -> list[StudyRun]:
        return self.runs[self.job.problem_id, method]

    def best_of(self, method: str) -> StudyRun:
        return min(self.runs_of(method), key=lambda run: run.value)

    def quantities(self, run: StudyRun) -> dict[str, float]:
        """What a column prints, by its cells' statistics."""
        system, outputs = self.job.system, np.array(run.point)
        totals = {
            "cost": system.cost(outputs),
            "emission": system.emission(outputs),
            "loss": system.loss(outputs),
        }
        return {f"G{unit}": output for unit, output in enumerate(run.point, start=1)} | totals

    def cost_and_emission(self, run: StudyRun) -> tuple[float, float]:
        quantities = self.quantities(run)
        return quantities["cost"], quantities["emission"]

    @property
    def bounds(self) -> list[StudyRun]:
        return self.runs_of(BOUND)

    @cached_property
    def front(self) -> Array:
        """[point, (cost, emission)] of SciPy's dispatches that no other dominates, by rising cost."""
        kept: list[tuple[float, float]] = []
        for point in sorted(map(self.cost_and_emission, self.runs_of(FRONT))):
            if not kept or point[1] < kept[-1][1]:
                kept.append(point)
        return np.array(kept)


def judge_dispatches(study: DispatchStudy) -> Iterator[CellResult]:
    for column in study.columns:
        if column.dispatch.algorithm == study.table.algorithm:
            yield from _judge_rerun(study, column)
            continue
        for cell in column.dispatch.cells:
            kind: NoVerdict = "not_rerun" if cell.statistic in TOTALS else "coordinate"
            yield gate.gated(gate.untestable(cell, _QUOTED, kind))


def _judge_rerun(study: DispatchStudy, column: Recomputation) -> Iterator[CellResult]:
    table = study.table
    runs = [study.quantities(run) for run in study.runs_of(table.algorithm)]
    best = study.quantities(study.best_of(table.algorithm))
    assumptions = (
        table.provenance,
        f"The penalty is {show(study.job.penalty, 6)} ({table.penalty.basis}). {table.penalty.why}",
        f"We show the best of {budget_text(study.job.methods[0])}.",
    )
    for cell in column.dispatch.cells:
        values = [run[cell.statistic] for run in runs]
        kind: NoVerdict = "undecided" if cell.statistic in TOTALS else "coordinate"
        yield beside_runs(
            cell, values, best[cell.statistic], partial(_verdict, study, column), assumptions, kind
        )


def _verdict(
    study: DispatchStudy, column: Recomputation, cell: Cell, values: list[float]
) -> tuple[Verdict, str]:
    if cell.statistic not in TOTALS:
        return "not_testable", _ONE_UNIT
    excess = beyond_front(column.dispatch, study.bounds)
    if excess and cell in excess.cells and interval_of(cell).high < min(values):
        return "printed_better", f"{excess} So no feasible run gives this result, whatever the penalty."
    ours = f"Our {len(values)} feasible runs give {show(min(values), 8)} to {show(max(values), 8)}"
    if study.table.penalty.basis == "assumed":
        reason = f"{ours}, but the {cell.statistic} depends on a penalty that the paper does not give."
        return "not_testable", reason
    return verdict_in_range(cell, values, NEGLIGIBLE), f"{ours}; the paper prints {cell.printed}."
