"""Audit a paper's epidemic study against stored fits, or as far as is possible without the data."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Protocol

import numpy as np

from optaudit.audit.config import Config
from optaudit.audit.studies.epidemic import checks, exhibits, jhu
from optaudit.audit.studies.epidemic.fit import outbreaks_of
from optaudit.audit.studies.epidemic.fits import Fits
from optaudit.audit.studies.epidemic.outbreak import Outbreak
from optaudit.audit.studies.epidemic.plan import epidemic_job, scheme_of, study_of
from optaudit.audit.studies.epidemic.printed import PrintedParameters, read_errors, read_parameters
from optaudit.audit.studies.epidemic.series import Series
from optaudit.audit.studies.epidemic.verdicts import judge_errors, judge_parameters
from optaudit.audit.studies.store import Runs
from optaudit.engine.compile import Floats
from optaudit.inputs.paper.applications import EpidemicErrorsTable, EpidemicFigure
from optaudit.inputs.paper.load import Paper
from optaudit.outcome import CellResult, Exhibit, FigureResult, Outcome, Picture, TableResult


class Illustrator(Protocol):
    """Draws and saves the study's pictures. `number` is that of the figure or table concerned."""

    def fit(self, number: str, outbreak: Outbreak, curves: Mapping[str, Floats]) -> Picture: ...
    def replay(self, number: str, outbreak: Outbreak, curves: Mapping[str, Floats]) -> Picture: ...
    def spread(self, number: str, fits: Fits) -> Picture: ...


def audit_epidemic(paper: Paper, config: Config, series: Series, runs: Runs, draw: Illustrator) -> Outcome:
    study = study_of(paper)
    if study is None:
        return Outcome()
    tables, errors = read_parameters(paper, study), read_errors(paper, study)
    arithmetic = _check(study, tables, errors)
    if not series.counts:
        return Outcome.merge([arithmetic, _without_data(paper, study, tables, errors)])
    job = epidemic_job(paper, study, config)
    fits = {
        country: Fits(job, outbreak, runs, study.scored_days.value)
        for country, outbreak in outbreaks_of(job, series).items()
    }
    analyses = [exhibits.forecast_exhibit(paper.id, study, errors, fits)]
    for printed in tables:
        analyses += _analyse(paper, study, printed, errors, fits[printed.table.country], draw)
    figures = [_figure(paper, figure, fits[figure.country], draw) for figure in _figures(paper)]
    return Outcome.merge(
        [
            arithmetic,
            *(judge_parameters(paper, printed, fits[printed.table.country]) for printed in tables),
            judge_errors(paper, study, errors, fits),
            Outcome(figures=tuple(figures), exhibits=tuple(analyses)),
        ]
    )


def _check(study: EpidemicErrorsTable, tables: Sequence[PrintedParameters], errors: checks.Errors) -> Outcome:
    findings = (
        *(finding for printed in tables for finding in checks.check_signs(printed)),
        *checks.check_repeats(tables),
        *checks.check_error_pairs(errors),
        *checks.check_quoted_leads(study, errors),
    )
    checked = (
        *(cell for printed in tables for cell in printed.cells if cell.printed),
        *(cell for pair in checks.error_pairs(errors) for cell in pair),
    )
    return Outcome(findings=findings, checked=checked)


def _without_data(
    paper: Paper, study: EpidemicErrorsTable, tables: Sequence[PrintedParameters], errors: checks.Errors
) -> Outcome:
    cells = [*(cell for printed in tables for cell in printed.cells), *errors.values()]
    reason = "The JHU CSSE COVID-19 series are missing, so nothing was fitted."
    return Outcome(
        cells=tuple(
            CellResult(cell=cell, verdict="not_testable", basis="assumed", reason=reason) for cell in cells
        ),
        tables=tuple(
            TableResult(paper=paper.id, number=table.number, status="missing_data", note=jhu.ADVICE)
            for table in [*(printed.table for printed in tables), study]
        ),
        figures=tuple(
            FigureResult(paper=paper.id, number=figure.number, status="missing_data", note=jhu.ADVICE)
            for figure in _figures(paper)
        ),
    )


def _figures(paper: Paper) -> list[EpidemicFigure]:
    return [figure for figure in paper.spec.figures if isinstance(figure, EpidemicFigure)]


def _figure(paper: Paper, figure: EpidemicFigure, fits: Fits, draw: Illustrator) -> FigureResult:
    curves = {label: runs[fits.typical_run(label)] for label, runs in fits.curves.items()}
    picture = draw.fit(figure.number, fits.outbreak, curves)
    return FigureResult(paper=paper.id, number=figure.number, status="regenerated", picture=picture)


def _analyse(
    paper: Paper,
    study: EpidemicErrorsTable,
    printed: PrintedParameters,
    errors: checks.Errors,
    fits: Fits,
    draw: Illustrator,
) -> Iterator[Exhibit]:
    number, outbreak = printed.table.number, fits.outbreak
    yield exhibits.identifiability_exhibit(paper.id, printed, fits, draw.spread(number, fits))
    rates = np.array(printed.rates)
    if curves := {replay.summary: outbreak.curve(rates, scheme_of(replay)) for replay in study.replays}:
        picture = draw.replay(number, outbreak, curves)
        yield exhibits.replay_exhibit(study, printed, errors, outbreak, curves, picture)
