"""Analyses of an epidemic study: a naive forecast, identifiability, and a replay of printed parameters."""

from collections.abc import Mapping

import numpy as np

from optaudit.audit.studies.epidemic.checks import PrintedErrors
from optaudit.audit.studies.epidemic.fits import EQUALLY_GOOD, LEAST_FITS, WIDE, Fits
from optaudit.audit.studies.epidemic.outbreak import LINE_DAYS, Outbreak
from optaudit.audit.studies.epidemic.printed import MEASURES, PrintedParameters
from optaudit.engine.compile import Floats
from optaudit.inputs.number import show
from optaudit.inputs.paper.applications import EpidemicErrorsTable
from optaudit.outcome import Exhibit, Grid, Picture


def forecast_exhibit(
    paper: str, study: EpidemicErrorsTable, errors: PrintedErrors, fits: Mapping[str, Fits]
) -> Exhibit:
    rows: list[tuple[str, ...]] = [
        (
            *("Country", "Method", "Printed MAE", "MAE, all days", "MAE, forecast days"),
            *("Its range over runs", "Printed MSE", "MSE, all days", "MSE, forecast days"),
        )
    ]
    clauses = []
    for country, own in fits.items():
        labels = [method.label for method in own.job.methods]
        for label in labels:
            mae, mse = (
                [_printed(errors, country, label, measure)]
                + [show(own.typical_error(label, measure, days), 3) for days in ("all", "test")]
                for measure in MEASURES
            )
            runs = own.errors(label, "MAE", "test")
            rows.append((country, label, *mae, f"{show(min(runs), 3)} to {show(max(runs), 3)}", *mse))
        line = own.outbreak.errors(own.outbreak.straight_line(), "test")
        rows.append(
            (country, "Straight line", "–", "–", show(line["MAE"], 3), "–", "–", "–", show(line["MSE"], 3))
        )
        best = min(labels, key=lambda label: own.typical_error(label, "MAE", "test"))
        ours = own.typical_error(best, "MAE", "test")
        clauses.append(
            f"for {country}, a straight line has an MAE of {show(line['MAE'], 2)} and our best fit, by "
            f"{best}, {show(ours, 2)}"
        )
    return Exhibit(
        id=f"{paper}-epidemic-forecast",
        topic="analysis",
        title="Does the fitted model forecast better than a straight line?",
        paper=paper,
        table=study.number,
        headline=f"On the forecast days, {'; '.join(clauses)}.",
        paragraphs=(
            f"The line is fitted to each window's last {min(LINE_DAYS, study.fit_days)} fitted days and "
            f"extended over its {study.test_days} forecast days. Errors are fractions of the population. "
            "Each method's are those of its run with the median MAE.",
            study.fit.why,
            study.scored_days.why,
        ),
        grids=(Grid(title="Errors of the fits and of a straight line", rows=tuple(rows), label_columns=2),),
    )


def _printed(errors: PrintedErrors, country: str, algorithm: str, measure: str) -> str:
    cell = errors.get((country, algorithm, measure))
    return cell.printed if cell and cell.printed else "–"


def identifiability_exhibit(paper: str, printed: PrintedParameters, fits: Fits, picture: Picture) -> Exhibit:
    table, spreads = printed.table, fits.spreads
    wide, undecided = sum(int(it.wide.sum()) for it in spreads), sum(int(it.open.sum()) for it in spreads)
    total, runs = len(printed.cells), sum(method.runs for method in fits.job.methods)
    return Exhibit(
        id=f"{paper}-epidemic-identifiability-{table.number}",
        topic="analysis",
        title=f"Do {table.country}'s counts determine the parameters?",
        paper=paper,
        table=table.number,
        headline=(
            f"Equally good fits to {table.country}'s counts differ by more than {WIDE:.0%} of the searched "
            f"range in {wide} of the {total} parameters."
        ),
        paragraphs=(
            f"Each window is fitted {runs} times, by all methods with different seeds. A fit is equally "
            f"good if its root mean square error is within {EQUALLY_GOOD - 1:.0%} and half a person of the "
            f"least. A typical window has {np.median([it.fits for it in spreads]):g} such fits.",
            f"Of the other parameters, {total - wide - undecided} agree among at least {LEAST_FITS} such "
            f"fits, and {undecided} have too few fits to tell. More runs could only widen a spread, unless "
            "they found a better fit.",
        ),
        pictures=(picture,),
    )


def replay_exhibit(
    study: EpidemicErrorsTable,
    printed: PrintedParameters,
    errors: PrintedErrors,
    outbreak: Outbreak,
    curves: Mapping[str, Floats],
    picture: Picture,
) -> Exhibit:
    table, days, calendar = printed.table, study.scored_days.value, outbreak.calendar
    legible = next(
        (index for index, window in enumerate(printed.windows) if not all(cell.printed for cell in window)),
        calendar.windows,
    )
    last = legible * calendar.length
    claimed = [_printed(errors, table.country, table.algorithm, measure) for measure in MEASURES]
    rows = [
        ("Reading", *MEASURES, f"MAE to {calendar.dates[last]}"),
        (f"Table {study.number}", *claimed, "–"),
    ]
    for summary, curve in curves.items():
        early = show(float(np.abs(curve - outbreak.observed)[:last].mean()), 3) if last else "–"
        rows.append(
            (summary.capitalize(), *(show(it, 3) for it in outbreak.errors(curve, days).values()), early)
        )
    least = min(outbreak.errors(curve, days)["MAE"] for curve in curves.values())
    damaged = sum(cell.source != "clean" for cell in printed.cells)
    return Exhibit(
        id=f"{printed.cells[0].paper}-epidemic-replay-{table.number}",
        topic="analysis",
        title=f"Do the printed parameters give {table.country}'s curves?",
        paper=printed.cells[0].paper,
        table=table.number,
        headline=(
            f"Run as transcribed, {table.country}'s parameters give an MAE of {show(least, 2)} at best, over "
            f"{len(curves)} readings; Table {study.number} prints {claimed[0]}."
        ),
        paragraphs=(
            "Nothing is refitted here. 'All cases' takes 1 − S as confirmed and H as recovered. 'Diagnosed "
            "cases' counts only those who passed through D, R or T, as Giordano et al. do.",
            f"A mismatch is no finding. The readings are ours, {damaged} of the {len(printed.cells)} cells "
            "are damaged in the extracted text, and one wrong rate can change all that follows it. An "
            "unreadable cell is taken as 0; the last column stops before the first window that has one.",
        ),
        grids=(Grid(title="Errors of the printed parameters", rows=tuple(rows)),),
        pictures=(picture,),
    )
