"""Verdicts on the printed parameters and errors, and our versions of their tables."""

from collections.abc import Mapping

from optaudit.audit.studies.cells import absence, shaped_like, verdict_in_range
from optaudit.audit.studies.epidemic.checks import Errors
from optaudit.audit.studies.epidemic.fits import Fits, Spread
from optaudit.audit.studies.epidemic.printed import PrintedParameters
from optaudit.audit.studies.methods import budget_text
from optaudit.inputs.number import show
from optaudit.inputs.paper.applications import EpidemicErrorsTable
from optaudit.inputs.paper.load import Paper
from optaudit.outcome import Cell, CellResult, Outcome, TableResult, Verdict

_CLOSE = 0.01


def judge_parameters(paper: Paper, printed: PrintedParameters, fits: Fits) -> Outcome:
    table = printed.table
    rates = fits.rates(table.algorithm)[fits.typical_run(table.algorithm)]
    results = [
        CellResult(
            cell=cell,
            verdict="not_testable",
            basis="assumed",
            reason=_parameter_reason(spread, index) if cell.printed else absence(cell),
            regenerated=float(ours[index]),
            runs=fits.job.methods[0].runs,
        )
        for window, spread, ours in zip(printed.windows, fits.spreads, rates, strict=True)
        for index, cell in enumerate(window)
    ]
    note = (
        f"{table.algorithm}'s run with the median error. Other seeds fit as well with other values, so "
        "compare the curves and not these cells."
    )
    return _with_table(paper, table.number, results, note, label_columns=1)


def _parameter_reason(spread: Spread, index: int) -> str:
    values = f"{show(spread.low[index], 2)} to {show(spread.high[index], 2)}"
    if spread.wide[index]:
        return f"Not identifiable: {spread.fits} equally good fits of this window give {values}."
    if spread.open[index]:
        return (
            "Too few of our fits reach this window's least error to show that the parameter is identifiable."
        )
    return (
        f"Our {spread.fits} best fits agree on {values}, but that follows from the state in which we start "
        "the window. The comparison is on the curves."
    )


def judge_errors(
    paper: Paper, study: EpidemicErrorsTable, errors: Errors, fits: Mapping[str, Fits]
) -> Outcome:
    results = []
    budget = budget_text(next(iter(fits.values())).job.methods[0])
    assumptions = (
        study.fit.why,
        study.largest_rate.why,
        study.scored_days.why,
        f"We make {budget} a window.",
    )
    for (country, algorithm, measure), cell in errors.items():
        values = fits[country].errors(algorithm, measure)
        verdict, reason = _error_verdict(study, cell, values)
        results.append(
            CellResult(
                cell=cell,
                verdict=verdict,
                basis="assumed",
                reason=reason,
                regenerated=fits[country].typical_error(algorithm, measure),
                low=min(values),
                high=max(values),
                runs=len(values),
                assumptions=assumptions,
            )
        )
    note = (
        f"The run with the median MAE, of {budget} a window. Errors are in fractions of the population, over "
        f"{study.scored_days.value} days and both series."
    )
    return _with_table(paper, study.number, results, note, label_columns=2)


def _error_verdict(study: EpidemicErrorsTable, cell: Cell, values: list[float]) -> tuple[Verdict, str]:
    if not cell.printed:
        return "not_testable", absence(cell)
    comparison = f"Our {len(values)} runs give {show(min(values), 3)} to {show(max(values), 3)}"
    unknown = {
        "how the model is started and observed": study.fit.basis,
        "which days are scored": study.scored_days.basis,
    }
    if gaps := [name for name, basis in unknown.items() if basis == "assumed"]:
        return "not_testable", (
            f"{comparison}, but the paper does not define {' or '.join(gaps)}, and the errors depend on that."
        )
    return verdict_in_range(cell, values, _CLOSE), f"{comparison}; the paper prints {cell.printed}."


def _with_table(
    paper: Paper, number: str, results: list[CellResult], note: str, label_columns: int
) -> Outcome:
    texts = {
        (it.cell.row, it.cell.column): show(it.regenerated) for it in results if it.regenerated is not None
    }
    grid = shaped_like(paper.sheets[number], "Regenerated", texts, label_columns)
    table = TableResult(paper=paper.id, number=number, status="regenerated", grids=(grid,), note=note)
    return Outcome(cells=tuple(results), tables=(table,))
