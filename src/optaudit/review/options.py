"""What a user may say about a table that the table does not say itself."""

import argparse
import re
from collections.abc import Sequence
from dataclasses import dataclass, fields
from pathlib import Path
from typing import Literal, Self, TypedDict

from optaudit.errors import InputError
from optaudit.problems.catalogue import all_suites

OTHER_SUITE = "other"
_SUITES = [name for suite in all_suites() if suite.numberings for name in (suite.name, *suite.numberings)]
_CHOICES = {
    "suite": (*dict.fromkeys(_SUITES), OTHER_SUITE),
    "values": ("function_values", "errors"),
    "statistic": ("mean", "std", "median", "best", "worst", "p_value"),
    "goal": ("minimise", "maximise"),
    "decimal": ("point", "comma"),
}
_RANGES = {
    "runs": (2, 100_000),
    "dim": (1, 100_000),
    "population": (1, 1_000_000),
    "iterations": (1, 10**9),
    "evaluations": (1, 10**12),
}
# The commonest protocol in papers of this kind. Only runs use it: no arithmetic check does.
USUAL_SETTINGS = {"runs": 30, "dim": 30, "population": 30, "iterations": 500}


class OptionKeywords(TypedDict, total=False):
    suite: str | None
    runs: int | None
    dim: int | None
    values: Literal["function_values", "errors"] | None
    statistic: str | None
    decimal: Literal["point", "comma"] | None
    population: int | None
    iterations: int | None
    evaluations: int | None
    goal: Literal["minimise", "maximise"] | None
    pages: str | Sequence[int] | None
    trust_reading: bool
    published: Sequence[str | Path]


@dataclass(frozen=True)
class Options:
    suite: str | None = None
    runs: int | None = None
    dim: int | None = None
    values: Literal["function_values", "errors"] | None = None
    statistic: str | None = None
    decimal: Literal["point", "comma"] | None = None
    population: int | None = None
    iterations: int | None = None
    evaluations: int | None = None
    goal: Literal["minimise", "maximise"] | None = None
    pages: str | Sequence[int] | None = None
    trust_reading: bool = False
    published: Sequence[str | Path] = ()

    def __post_init__(self) -> None:
        for name, choices in _CHOICES.items():
            if (value := getattr(self, name)) is not None and value not in choices:
                raise InputError(f"--{name} is one of {', '.join(choices)}, not {value!r}")
        for name, (least, most) in _RANGES.items():
            value = getattr(self, name)
            if value is not None and not (hasattr(value, "__index__") and least <= value <= most):
                raise InputError(f"--{name} is a whole number from {least} to {most:,}, not {value!r}")
        if self.iterations and self.evaluations:
            raise InputError("give either --iterations or --evaluations")

    @classmethod
    def from_arguments(cls, args: argparse.Namespace) -> Self:
        return cls(**{field.name: getattr(args, field.name) for field in fields(cls) if field.name in args})

    @property
    def published_folders(self) -> list[Path]:
        return (
            [Path(self.published)]
            if isinstance(self.published, str | Path)
            else list(map(Path, self.published))
        )

    @property
    def page_numbers(self) -> list[int] | None:
        if self.pages is None:
            return None
        listed = self.pages if isinstance(self.pages, Sequence) else [self.pages]
        text = listed if isinstance(listed, str) else ",".join(map(str, listed))
        numbers: set[int] = set()
        for piece in text.split(","):
            match = re.fullmatch(r" *([0-9]{1,5}) *(?:[-–] *([0-9]{1,5}) *)?", piece)
            if not match or not 1 <= int(match[1]) <= int(match[2] or match[1]):
                raise InputError(f"--pages is a list such as 9-11 or 4,7, counted from 1, not {text!r}")
            numbers.update(range(int(match[1]), int(match[2] or match[1]) + 1))
        return sorted(numbers)


def add_options(parser: argparse.ArgumentParser) -> None:
    about = parser.add_argument_group("about the table")
    about.add_argument(
        "--suite",
        choices=_CHOICES["suite"],
        metavar="SUITE",
        help="what F1, F2, ... stand for: %(choices)s; `other` if none of these",
    )
    about.add_argument("--runs", type=int, metavar="N", help="the number of runs behind each statistic")
    about.add_argument("--dim", type=int, metavar="D", help="the dimension, where the table gives none")
    about.add_argument("--values", choices=_CHOICES["values"], help="errors are measured from the optimum")
    about.add_argument("--statistic", choices=_CHOICES["statistic"], help="of numbers whose labels name none")
    about.add_argument("--goal", choices=_CHOICES["goal"], help="whether `best` is the least or the greatest")
    about.add_argument("--pages", metavar="9-11", help="the pages of a PDF on which to look for results")
    about.add_argument(
        "--trust-reading",
        action="store_true",
        help="you have compared what optaudit understood with the file, and it is right",
    )
    about.add_argument(
        "--published",
        action="append",
        default=[],
        metavar="FOLDER",
        help="more published tables to search for this file's columns",
    )
    about.add_argument("--decimal", choices=_CHOICES["decimal"], help="settles a number such as 1,234")
    protocol = parser.add_argument_group("for rerunning it")
    defaults = {name: f"default: the file's, else {value}" for name, value in USUAL_SETTINGS.items()}
    protocol.add_argument("--population", type=int, metavar="N", help=defaults["population"])
    budget = protocol.add_mutually_exclusive_group()
    budget.add_argument("--iterations", type=int, metavar="T", help=defaults["iterations"])
    budget.add_argument("--evaluations", type=int, metavar="E")
