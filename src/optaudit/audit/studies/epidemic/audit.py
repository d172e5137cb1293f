"""An epidemic study beside our fits: verdicts on its parameters and errors, and our tables."""

from collections.abc import Iterator, Mapping, Sequence
from functools import partial

import numpy as np

from optaudit.audit.kinds.kind import Reruns
from optaudit.audit.studies.epidemic import exhibits, jhu, pictures
from optaudit.audit.studies.epidemic.checks import PrintedErrors
from optaudit.audit.studies.epidemic.fits import Fits, ParameterRanges
from optaudit.audit.studies.epidemic.outbreak import outbreaks_of
from optaudit.audit.studies.epidemic.printed import (
    PrintedParameters,
    epidemic_job,
    figures_of,
    read_errors,
    read_parameters,
    scheme_of,
)
from optaudit.audit.studies.tables import beside_runs, budget_text, verdict_in_range
from optaudit.audit.verdicts import gate
from optaudit.inputs.number import show
from optaudit.inputs.paper.applications import EpidemicErrorsTable
from optaudit.inputs.paper.load import Paper
from optaudit.outcome import Cell, CellResult, Exhibit, FigureResult, NoVerdict, Outcome, TableResult, Verdict

_CLOSE = 0.01


def audit_epidemic(reruns: Reruns, study: EpidemicErrorsTable) -> Outcome:
    paper = reruns.paper
    tables, errors = read_parameters(paper, study), read_errors(paper, study)
    if not reruns.series.counts:
        return _without_data(paper, study, tables, errors)
    job = epidemic_job(paper, study, reruns.design.config)
    fits = {
        country: Fits(job, outbreak, reruns.study_runs, study.scored_days.value)
        for country, outbreak in outbreaks_of(job, reruns.series).items()
    }
    analyses = [exhibits.forecast_exhibit(paper.id, study, errors, fits)]
    for printed in tables:
        analyses += _analyse(reruns, study, printed, errors, fits[printed.table.country])
    figures = []
    for figure in figures_of(paper):
        picture = pictures.draw_fits(reruns, figure.number, fits[figure.country])
        figures.append(
            FigureResult(paper=paper.id, number=figure.number, status="regenerated", picture=picture)
        )
    return Outcome.merge(
        [
            *(judge_parameters(paper, printed, fits[printed.table.country]) for printed in tables),
            judge_errors(paper, study, errors, fits),
            Outcome(figures=tuple(figures), exhibits=tuple(analyses)),
        ]
    )


def _without_data(
    paper: Paper, study: EpidemicErrorsTable, tables: Sequence[PrintedParameters], errors: PrintedErrors
) -> Outcome:
    cells: dict[Cell, NoVerdict] = {cell: "coordinate" for printed in tables for cell in printed.cells}
    cells |= dict.fromkeys(errors.values(), "undecided")
    reason = "The JHU CSSE COVID-19 series are missing, so nothing was fitted."
    return Outcome(
        cells=tuple(gate.gated(gate.untestable(cell, reason, kind)) for cell, kind in cells.items()),
        tables=tuple(
            TableResult(paper=paper.id, number=table.number, status="missing_data", note=jhu.ADVICE)
            for table in [*(printed.table for printed in tables), study]
        ),
        figures=tuple(
            FigureResult(paper=paper.id, number=figure.number, status="missing_data", note=jhu.ADVICE)
            for figure in figures_of(paper)
        ),
    )


def _analyse(
    reruns: Reruns, study: EpidemicErrorsTable, printed: PrintedParameters, errors: PrintedErrors, fits: Fits
) -> Iterator[Exhibit]:
    number, outbreak = printed.table.number, fits.outbreak
    yield exhibits.identifiability_exhibit(
        reruns.paper.id, printed, fits, pictures.draw_spread(reruns, number, fits)
    )
    rates = np.array(printed.rates)
    if curves := {replay.summary: outbreak.curve(rates, scheme_of(replay)) for replay in study.replays}:
        picture = pictures.draw_replays(reruns, number, outbreak, curves)
        yield exhibits.replay_exhibit(study, printed, errors, outbreak, curves, picture)


def judge_parameters(paper: Paper, printed: PrintedParameters, fits: Fits) -> Outcome:
    table = printed.table
    rates = fits.rates(table.algorithm)[fits.typical_run(table.algorithm)]
    runs = fits.job.methods[0].runs
    results = [
        gate.gated(gate.untestable(cell, _parameter_reason(spread, index), "coordinate")).model_copy(
            update={"regenerated": float(ours[index]), "runs": runs}
        )
        for window, spread, ours in zip(printed.windows, fits.spreads, rates, strict=True)
        for index, cell in enumerate(window)
    ]
    note = (
        f"{table.algorithm}'s run with the median error. Other seeds fit as well with other values, so "
        "compare the curves and not these cells."
    )
    return _with_table(paper, table.number, results, note, label_columns=1)


def _parameter_reason(spread: ParameterRanges, index: int) -> str:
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
    paper: Paper, study: EpidemicErrorsTable, errors: PrintedErrors, fits: Mapping[str, Fits]
) -> Outcome:
    results = []
    budget = budget_text(next(iter(fits.values())).job.methods[0])
    assumptions = study.fit.why, study.largest_rate.why, study.scored_days.why, f"We make {budget} a window."
    for (country, algorithm, measure), cell in errors.items():
        values, shown = (
            fits[country].errors(algorithm, measure),
            fits[country].typical_error(algorithm, measure),
        )
        results.append(beside_runs(cell, values, shown, partial(_error_verdict, study), assumptions))
    note = (
        f"The run with the median MAE, of {budget} a window. Errors are in fractions of the population, over "
        f"{study.scored_days.value} days and both series."
    )
    return _with_table(paper, study.number, results, note, label_columns=2)


def _error_verdict(study: EpidemicErrorsTable, cell: Cell, values: list[float]) -> tuple[Verdict, str]:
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
    texts = {it.cell: show(it.regenerated) for it in results if it.regenerated is not None}
    grid = paper.sheets[number].with_values("Regenerated", texts, label_columns=label_columns)
    table = TableResult(paper=paper.id, number=number, status="regenerated", grids=(grid,), note=note)
    return Outcome(cells=tuple(results), tables=(table,))
