"""One country's counts, the curves that parameters give for them, and the fitting of every window."""

import math
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from optaudit.audit.studies.epidemic import integrator
from optaudit.audit.studies.epidemic.job import PARAMETERS, Calendar, EpidemicJob, Scheme, Series, problem_id
from optaudit.audit.studies.search import search, write_runs
from optaudit.engine.compile import Floats
from optaudit.problems.problem import Problem

LINE_DAYS = 5


@dataclass(frozen=True, eq=False)
class Outbreak:
    """A curve is [day, (confirmed, recovered)] in fractions of the population, from the second day on."""

    country: str
    population: int
    calendar: Calendar
    counts: Floats  # [day, (confirmed, recovered, deaths)], in persons, from the first day on

    @property
    def observed(self) -> Floats:
        return self.counts[1:, :2] / self.population

    @property
    def is_test_day(self) -> np.ndarray:
        return np.arange(len(self.observed)) % self.calendar.length >= self.calendar.fit_days

    def start(self, window: int, scheme: Scheme) -> Floats:
        """The state from a window's first counts, with every active case among the diagnosed."""
        confirmed, recovered, deaths = self.counts[window * self.calendar.length]
        active = confirmed - recovered - deaths
        persons = {"D": active} if active > 0 else dict(scheme.seed_cases)
        persons |= {"H": recovered, "E": deaths}
        persons |= {"S": self.population - sum(persons.values()), "diagnosed H": recovered}
        return np.array([persons.get(name, 0.0) for name in integrator.COMPARTMENTS]) / self.population

    def problem(self, window: int, scheme: Scheme, largest_rate: float) -> Problem:
        fitted = self.observed[window * self.calendar.length :][: self.calendar.fit_days]
        return Problem(
            id=problem_id(self.country, window),
            name="SIDARTHE fit",
            dim=len(PARAMETERS),
            lower=np.zeros(len(PARAMETERS)),
            upper=np.full(len(PARAMETERS), largest_rate),
            minimum=math.nan,
            kernel=f"{integrator.__name__}:squared_error",
            data=integrator.pack(scheme, self.start(window, scheme), fitted),
        )

    def curve(self, rates: Floats, scheme: Scheme) -> Floats:
        """`rates` is [window, parameter]."""
        pieces: list[Floats] = []
        for window, window_rates in enumerate(rates):
            start = self.start(window, scheme) if scheme.restart or not pieces else pieces[-1][-1]
            pieces.append(integrator.integrate(window_rates, start, self.calendar.length, scheme))
        return integrator.observe(np.vstack(pieces), scheme)

    def straight_line(self) -> Floats:
        """Forecast by the least-squares line through each window's last fitted days; nan on fitted days."""
        calendar = self.calendar
        days = np.arange(calendar.length)
        last, ahead = days[: calendar.fit_days][-LINE_DAYS:], days[calendar.fit_days :]
        windows = self.observed.reshape(calendar.windows, calendar.length, 2)
        curve = np.full_like(windows, np.nan)
        for window, counts in enumerate(windows):
            slope, level = np.polyfit(last, counts[last], 1)
            curve[window, ahead] = level + slope * ahead[:, None]
        return curve.reshape(-1, 2)

    def errors(self, curve: Floats, days: str) -> dict[str, float]:
        """MAE and MSE over both series, on `all` days or on the `test` days."""
        misses = (curve - self.observed)[self.is_test_day if days == "test" else slice(None)]
        return {"MAE": float(np.abs(misses).mean()), "MSE": float((misses**2).mean())}


def outbreaks_of(job: EpidemicJob, series: Series) -> dict[str, Outbreak]:
    """By country; empty when the data are missing."""
    return {
        country: Outbreak(country, job.populations[country], job.calendar, np.array(counts, np.float64).T)
        for country, counts in series.counts.items()
    }


def fit_epidemic(job: EpidemicJob, series: Series, path: Path) -> None:
    problems = (
        outbreak.problem(window, job.scheme, job.largest_rate)
        for outbreak in outbreaks_of(job, series).values()
        for window in range(job.calendar.windows)
    )
    write_runs(
        path, (run for problem in problems for method in job.methods for run in search(method, problem))
    )
