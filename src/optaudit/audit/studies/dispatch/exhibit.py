"""The regenerated dispatch table, and the analysis that stands beside it."""

import numpy as np

from optaudit.audit.studies.dispatch.printed import TOTALS
from optaudit.audit.studies.dispatch.recompute import NEGLIGIBLE, Recomputation, beyond_front
from optaudit.audit.studies.dispatch.study import DispatchStudy
from optaudit.audit.studies.dispatch.system import FRONT, REFERENCE
from optaudit.audit.studies.tables import budget_text
from optaudit.inputs.number import show
from optaudit.inputs.paper.load import Paper
from optaudit.outcome import Exhibit, Grid, Picture, TableResult

_ANSWERS = {True: "yes", False: "no", None: "unknown"}


def regenerated_table(paper: Paper, study: DispatchStudy) -> TableResult:
    table, best = study.table, study.quantities(study.best_of(study.table.algorithm))
    texts = {
        cell: show(best[cell.statistic], 7)
        for column in study.columns
        for cell in column.dispatch.cells
        if cell.algorithm == table.algorithm
    }
    labels = [*(method.label for method in study.job.methods), REFERENCE]
    solutions = [study.quantities(study.best_of(label)) for label in labels]
    rows = [(name, *(show(solution[name], 7) for solution in solutions)) for name in best]
    note = (
        f"{table.algorithm}'s column is the best of {budget_text(study.job.methods[0])}, on cost + "
        f"{show(study.job.penalty, 6)} × emission. The other columns are quoted from other articles and not "
        "rerun."
    )
    grids = (
        paper.sheets[table.number].with_values("Regenerated", texts),
        Grid(title="The best dispatch of each method", rows=(("", *labels), *rows)),
    )
    return TableResult(paper=paper.id, number=table.number, status="regenerated", grids=grids, note=note)


def dispatch_exhibit(paper: Paper, study: DispatchStudy, provenance: str, picture: Picture) -> Exhibit:
    table, columns = study.table, study.columns
    own = next(column for column in columns if column.dispatch.algorithm == table.algorithm)
    state = {True: "is feasible", False: "is infeasible", None: "cannot be checked"}[own.feasible]
    if beyond_front(own.dispatch, study.bounds):
        state += ", and its totals lie beyond the feasible front"
    headline = (
        f"With the published coefficients, {table.algorithm}'s printed dispatch of {study.job.system.size} "
        f"units {state}; {sum(column.feasible is True for column in columns)} of the {len(columns)} printed "
        "dispatches are feasible."
    )
    pairs = list(zip(study.runs_of(FRONT), study.bounds, strict=True))
    slack = max((found.value - bound.value) / (abs(found.value) or 1.0) for found, bound in pairs)
    paragraphs = (
        provenance,
        "A printed dispatch counts as feasible if it meets demand plus losses and every limit to "
        f"{NEGLIGIBLE:.2%}, after the rounding or truncation of each number has been allowed for. The "
        "surplus uses the printed loss, where there is one.",
        f"The least feasible cost that SciPy's SLSQP finds is {study.front[0, 0]:.2f}, and the least "
        f"emission {study.front[-1, 1]:.2f}. The front joins its optima for {len(pairs)} weightings of the "
        "two. For each, Lagrangian duality proves that no feasible dispatch is better by more than "
        f"{show(100 * slack, 2)}%.",
        f"Our runs minimise cost + {show(study.job.penalty, 6)} × emission ({table.penalty.basis}). "
        + table.penalty.why,
    )
    return Exhibit(
        id=f"{paper.id}-dispatch-{table.number}",
        topic="analysis",
        title=f"Are the dispatches of Table {table.number} feasible?",
        paper=paper.id,
        table=table.number,
        headline=headline,
        paragraphs=paragraphs,
        grids=(_printed_grid(study), _solver_grid(study)),
        pictures=(picture,),
    )


def _printed_grid(study: DispatchStudy) -> Grid:
    totals = [name for name in TOTALS if name != "loss" or study.table.losses]
    header = ("Column", *(f"{name.capitalize()}: printed → computed" for name in totals))
    header += ("Surplus (MW)", "Limits broken", "Feasible", "Beyond the front by")
    rows = [
        (
            column.dispatch.algorithm,
            *(_total_text(column, name) for name in totals),
            *_feasibility(study, column),
        )
        for column in study.columns
    ]
    return Grid(title="The printed outputs put through the formulas", rows=(header, *rows))


def _total_text(column: Recomputation, name: str) -> str:
    printed, computed = column.dispatch.totals.get(name), column.totals.get(name)
    before = show(float(printed.printed), 9) if printed else "–"
    return f"{before} → {show(computed.value, 7) if computed else '–'}"


def _feasibility(study: DispatchStudy, column: Recomputation) -> tuple[str, ...]:
    excess = beyond_front(column.dispatch, study.bounds)
    return (
        f"{column.surplus.value:+.4f}" if column.surplus else "–",
        ", ".join(breach.cell.statistic for breach in column.breaches) or "none",
        _ANSWERS[column.feasible],
        f"{excess.gap:.2%}" if excess else "–",
    )


def _solver_grid(study: DispatchStudy) -> Grid:
    header = ("Method", "Runs", "Best", "Median", "Worst", "Cost of best", "Emission of best")
    rows: list[tuple[str, ...]] = [(*header, "Imbalance (MW)")]
    for label in [*(method.label for method in study.job.methods), REFERENCE]:
        runs = study.runs_of(label)
        best, median, worst = np.quantile([run.value for run in runs], [0, 0.5, 1])
        cost, emission = study.cost_and_emission(study.best_of(label))
        imbalance = max(abs(study.job.system.surplus(np.array(run.point))) for run in runs)
        numbers = (f"{value:.2f}" for value in (best, median, worst, cost, emission))
        rows.append((label, str(len(runs)), *numbers, show(imbalance, 1)))
    return Grid(title=f"Our solutions: cost + {show(study.job.penalty, 6)} × emission", rows=tuple(rows))
