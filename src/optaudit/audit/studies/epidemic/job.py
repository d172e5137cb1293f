"""All that fitting an epidemic needs. No printed result is part of it."""

from dataclasses import dataclass
from datetime import date, timedelta

from optaudit.audit.studies.search import Method

PARAMETERS = tuple("αβγδεθζημντλκξρσ")


@dataclass(frozen=True)
class Scheme:
    """How parameters become curves of confirmed and recovered cases."""

    restart: bool
    diagnosed_only: bool
    euler: bool
    steps_per_day: int
    seed_cases: tuple[tuple[str, float], ...]  # persons by compartment


@dataclass(frozen=True)
class Calendar:
    """Window k starts from day k * length; its next `fit_days` days are fitted and the rest are forecast."""

    first_day: date
    windows: int
    fit_days: int
    test_days: int

    @property
    def length(self) -> int:
        return self.fit_days + self.test_days

    @property
    def dates(self) -> list[date]:
        return [self.first_day + timedelta(day) for day in range(self.windows * self.length + 1)]


@dataclass(frozen=True)
class EpidemicJob:
    populations: dict[str, int]
    calendar: Calendar
    scheme: Scheme
    largest_rate: float
    methods: tuple[Method, ...]


def problem_id(country: str, window: int) -> str:
    return f"sidarthe:{country}:{window + 1}"
