"""Audit one paper's epidemic study."""

from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from optaudit.audit.figures.epidemic_spread import draw_spread
from optaudit.audit.figures.style import save_picture
from optaudit.audit.studies.epidemic.audit import audit_epidemic
from optaudit.audit.studies.epidemic.fits import Fits
from optaudit.audit.studies.epidemic.job import PARAMETERS, Series
from optaudit.audit.studies.epidemic.outbreak import Outbreak
from optaudit.audit.studies.epidemic.pictures import draw_fits, draw_replays
from optaudit.audit.studies.search import read_runs
from optaudit.engine.compile import Floats
from optaudit.outcome import Picture
from optaudit.pipeline.job import Job

_CREDIT = "Data: JHU CSSE COVID-19 Data, CC BY 4.0."


def run(job: Job) -> None:
    series, runs = job.input("series"), job.input("runs")
    pictures = _Pictures(job.config.results, job.picture_folder())
    audit_epidemic(job.paper, job.config, Series.read(series), read_runs(runs), pictures).write(
        job.outputs["part"]
    )


@dataclass(frozen=True)
class _Pictures:
    results: Path
    folder: str

    def fit(self, number: str, outbreak: Outbreak, curves: Mapping[str, Floats]) -> Picture:
        calendar, persons = outbreak.calendar, _in_persons(outbreak, curves)
        figure = draw_fits(
            outbreak.country, calendar.dates[1:], outbreak.counts[1:, :2], persons, outbreak.is_test_day
        )
        caption = (
            f"SIDARTHE fitted to {outbreak.country}'s counts, by each method's run with the median error. "
            f"Each window restarts from the reported counts, is fitted for {calendar.fit_days} days and "
            f"forecasts {calendar.test_days}. {_CREDIT}"
        )
        return save_picture(figure, self.results, f"{self.folder}/figure_{number}", caption)

    def replay(self, number: str, outbreak: Outbreak, curves: Mapping[str, Floats]) -> Picture:
        persons = _in_persons(outbreak, curves)
        figure = draw_replays(outbreak.country, outbreak.calendar.dates[1:], outbreak.counts[1:, :2], persons)
        caption = f"Table {number}'s parameters under each reading. Curves may leave the frame. {_CREDIT}"
        return save_picture(figure, self.results, f"{self.folder}/replay_{number}", caption)

    def spread(self, number: str, fits: Fits) -> Picture:
        calendar = fits.job.calendar
        shares = np.array([np.where(spread.open, np.nan, spread.share) for spread in fits.spreads])
        figure = draw_spread(PARAMETERS, calendar.dates[calendar.length :: calendar.length], shares)
        caption = (
            f"The range of each parameter over equally good fits to {fits.outbreak.country}'s counts. Dark: "
            "the fits agree. Grey: too few fits to tell."
        )
        return save_picture(figure, self.results, f"{self.folder}/spread_{number}", caption)


def _in_persons(outbreak: Outbreak, curves: Mapping[str, Floats]) -> dict[str, Floats]:
    return {name: curve * outbreak.population for name, curve in curves.items()}
