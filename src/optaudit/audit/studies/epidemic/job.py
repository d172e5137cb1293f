"""All that fitting an epidemic needs, with the case counts. No printed result is part of it."""

import hashlib
import json
from dataclasses import dataclass
from datetime import date, timedelta
from pathlib import Path
from typing import Literal, Self

from pydantic import BaseModel, ValidationError

from optaudit.audit.studies.search import StudyOptimizer
from optaudit.errors import InputError
from optaudit.files import write_text

PARAMETERS = tuple("αβγδεθζημντλκξρσ")
Counts = dict[str, list[list[int]]]
"""Country -> its cumulative confirmed cases, recoveries and deaths, each by day."""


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
    methods: tuple[StudyOptimizer, ...]


def problem_id(country: str, window: int) -> str:
    return f"sidarthe:{country}:{window + 1}"


def checksum_of(counts: Counts) -> str:
    """Of the values and not of the files, so that any copy of the data serves."""
    return hashlib.sha256(json.dumps(counts, sort_keys=True).encode()).hexdigest()


class Series(BaseModel):
    format_version: Literal[1] = 1
    counts: Counts = {}  # empty when the data are missing

    @classmethod
    def read(cls, path: Path) -> Self:
        try:
            return cls.model_validate_json(path.read_bytes())
        except (OSError, ValidationError) as error:
            raise InputError(f"{path}: not a readable series; delete it to have it made again") from error

    def write(self, path: Path) -> None:
        write_text(path, self.model_dump_json())
