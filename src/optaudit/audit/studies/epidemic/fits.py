"""Our fits for one country: their curves, their errors, and how far they pin the parameters down."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from optaudit.audit.studies.epidemic.job import EpidemicJob, problem_id
from optaudit.audit.studies.epidemic.outbreak import Outbreak
from optaudit.audit.studies.search import StudyRuns
from optaudit.engine.compile import Floats

EQUALLY_GOOD = 1.1  # times the least root mean square error of a window
LEAST_FITS = 3
WIDE = 0.1  # of the range that is searched


@dataclass(frozen=True, eq=False)
class ParameterRanges:
    """The parameters of a window's equally good fits, whichever method and seed found them."""

    fits: int
    low: Floats
    high: Floats
    share: Floats  # high - low, as a share of the range that is searched

    @property
    def wide(self) -> np.ndarray:
        return self.share > WIDE

    @property
    def open(self) -> np.ndarray:
        """Where too few fits agree to call a parameter pinned down."""
        return ~self.wide & (self.fits < LEAST_FITS)


@dataclass(frozen=True, eq=False)
class Fits:
    """A method's run r is its r-th seed in every window."""

    job: EpidemicJob
    outbreak: Outbreak
    runs: StudyRuns
    scored_days: str

    def rates(self, method: str) -> Floats:
        """[run, window, parameter]"""
        windows = [self.runs[problem, method] for problem in self._problems]
        return np.array([[run.point for run in runs] for runs in windows]).swapaxes(0, 1)

    @cached_property
    def curves(self) -> dict[str, list[Floats]]:
        return {
            method.label: [self.outbreak.curve(rates, self.job.scheme) for rates in self.rates(method.label)]
            for method in self.job.methods
        }

    def errors(self, method: str, measure: str, days: str = "") -> list[float]:
        """One for each run."""
        return [
            self.outbreak.errors(curve, days or self.scored_days)[measure] for curve in self.curves[method]
        ]

    def typical_run(self, method: str) -> int:
        """The one whose MAE is the median, or the nearest below it."""
        order = np.argsort(self.errors(method, "MAE"), kind="stable")
        return int(order[(len(order) - 1) // 2])

    def typical_error(self, method: str, measure: str, days: str = "") -> float:
        return self.errors(method, measure, days)[self.typical_run(method)]

    @cached_property
    def spreads(self) -> list[ParameterRanges]:
        spreads = []
        for problem in self._problems:
            runs = [run for method in self.job.methods for run in self.runs[problem, method.label]]
            # Fits that differ by less than half a person a day cannot be told apart by whole counts.
            limit = EQUALLY_GOOD * min(run.value for run in runs) ** 0.5 + 0.5 / self.outbreak.population
            points = np.array([run.point for run in runs if run.value**0.5 <= limit])
            low, high = points.min(axis=0), points.max(axis=0)
            spreads.append(ParameterRanges(len(points), low, high, (high - low) / self.job.largest_rate))
        return spreads

    @property
    def _problems(self) -> list[str]:
        return [problem_id(self.outbreak.country, window) for window in range(self.job.calendar.windows)]
