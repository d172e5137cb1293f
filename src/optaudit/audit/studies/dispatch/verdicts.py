"""Verdicts on the cells of a dispatch table."""

from collections.abc import Iterator

from optaudit.audit.studies.cells import absence, interval_of, verdict_in_range
from optaudit.audit.studies.dispatch.front import beyond_front
from optaudit.audit.studies.dispatch.printed import TOTALS
from optaudit.audit.studies.dispatch.recompute import NEGLIGIBLE, Recomputation
from optaudit.audit.studies.dispatch.study import DispatchStudy
from optaudit.audit.studies.methods import budget_text
from optaudit.inputs.number import show
from optaudit.outcome import Cell, CellResult, Verdict

_QUOTED = "Quoted from another article: its arithmetic is checked, but its optimizer is not rerun."


def judge_dispatches(study: DispatchStudy) -> Iterator[CellResult]:
    for column in study.columns:
        if column.dispatch.algorithm == study.table.algorithm:
            yield from _judge_rerun(study, column)
            continue
        for cell in column.dispatch.cells:
            reason = _QUOTED if cell.printed else absence(cell)
            yield CellResult(cell=cell, verdict="not_testable", basis="assumed", reason=reason)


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
        verdict, reason = _verdict(study, column, cell, values)
        yield CellResult(
            cell=cell,
            verdict=verdict,
            basis="assumed",
            reason=reason,
            regenerated=best[cell.statistic],
            low=min(values),
            high=max(values),
            runs=len(values),
            assumptions=assumptions,
        )


def _verdict(
    study: DispatchStudy, column: Recomputation, cell: Cell, values: list[float]
) -> tuple[Verdict, str]:
    if not cell.printed:
        return "not_testable", absence(cell)
    if cell.statistic not in TOTALS:
        return (
            "not_testable",
            "One unit's output is neither better nor worse; the dispatch is judged by its totals.",
        )
    excess = beyond_front(column.dispatch, study.bounds)
    if excess and cell in excess.cells and interval_of(cell).high < min(values):
        return "printed_better", f"{excess} So no feasible run gives this result, whatever the penalty."
    ours = f"Our {len(values)} feasible runs give {show(min(values), 8)} to {show(max(values), 8)}"
    if study.table.penalty.basis == "assumed":
        return (
            "not_testable",
            f"{ours}, but the {cell.statistic} depends on a penalty that the paper does not give.",
        )
    return verdict_in_range(cell, values, NEGLIGIBLE), f"{ours}; the paper prints {cell.printed}."
