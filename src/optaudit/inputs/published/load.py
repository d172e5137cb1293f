"""Open the folders of published tables. docs/published-tables.md gives their format."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Annotated, Literal

from pydantic import BaseModel, ConfigDict, Field, PositiveInt

from optaudit.errors import InputError
from optaudit.inputs.data_files import read_mapping, read_rows, require_version, validated
from optaudit.inputs.labels import statistic_named
from optaudit.inputs.number import is_number
from optaudit.outcome import Cell
from optaudit.problems.catalogue import get_suite

FORMAT_VERSION = 1
USERS_FOLDER = "published"  # beside the papers' folders
_DESCRIPTION = "source.yaml"
_HEADER = ("function", "algorithm", "statistic", "printed")
_NOT_PRINTED = ("", "-", "N/A")


class _Strict(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True, coerce_numbers_to_str=True)


class PublishedProtocol(_Strict):
    """What the paper states. `dim` is that of the functions whose dimension is free."""

    runs: Annotated[int, Field(ge=2)] | None = None
    population: PositiveInt | None = None
    iterations: PositiveInt | None = None
    evaluations: PositiveInt | None = None
    dim: PositiveInt | None = None


class PublicationSpec(_Strict):
    format_version: Literal[1]
    authors: Annotated[tuple[Annotated[str, Field(min_length=1)], ...], Field(min_length=1)]  # family names
    year: int
    title: str
    venue: str = ""
    doi: str = ""
    suite: str = ""  # whose numbers the functions' labels follow
    protocol: PublishedProtocol = PublishedProtocol()
    remark: str = ""  # a sentence that findings repeat
    transcription: str = ""

    @property
    def citation(self) -> str:
        authors = " and ".join(self.authors) if len(self.authors) < 3 else f"{self.authors[0]} et al."
        return f"{authors} ({self.year})"

    @property
    def reference(self) -> str:
        parts = (", ".join(self.authors), self.title, self.venue, str(self.year))
        return ", ".join(filter(None, parts)) + (f", doi:{self.doi}" if self.doi else "")


@dataclass(frozen=True, eq=False)
class Publication:
    spec: PublicationSpec
    cells: tuple[Cell, ...]


def publications(folders: Iterable[Path] = ()) -> tuple[Publication, ...]:
    """Those that come with optaudit, and those in `folders`: each is a paper's, or holds papers' folders."""
    paths: dict[Path, Path] = {}  # a folder that is named twice is read once
    for folder in folders:
        if not (descriptions := _descriptions(folder)):
            raise InputError(f"{folder}: no {_DESCRIPTION} in this folder, or in a folder inside it")
        paths |= {path.resolve(): path for path in descriptions}
    return (*_shipped(), *map(_load, paths.values()))


def users_folders(reference_tables: Path) -> list[Path]:
    """The published tables that a user keeps beside the papers."""
    return [path.parent for path in _descriptions(reference_tables / USERS_FOLDER)]


def published_files(folders: Iterable[Path] = ()) -> list[Path]:
    """Every file that is read from these folders of single papers."""
    return [path for folder in folders for path in (folder / _DESCRIPTION, *_tables(folder))]


def shipped_folders() -> list[Path]:
    return [path.parent for path in _descriptions(Path(__file__).parent)]


@cache
def _shipped() -> tuple[Publication, ...]:
    return tuple(_load(folder / _DESCRIPTION) for folder in shipped_folders())


def _descriptions(folder: Path) -> list[Path]:
    return sorted([*folder.glob(_DESCRIPTION), *folder.glob(f"*/{_DESCRIPTION}")])


def _tables(folder: Path) -> list[Path]:
    return sorted(folder.glob("table_*.csv"), key=lambda path: (len(path.name), path.name))


def _load(path: Path) -> Publication:
    content = read_mapping(path)
    require_version(path, content, FORMAT_VERSION)
    spec = validated(PublicationSpec, path, content)
    try:
        if spec.suite:
            get_suite(spec.suite)
    except InputError as error:
        raise InputError(f"{path}, suite: {error}") from error
    if not (tables := _tables(path.parent)):
        raise InputError(f"{path.parent}: no table; name each as in table_3.csv")
    return Publication(spec, tuple(cell for table in tables for cell in _cells(table, spec)))


def _cells(path: Path, spec: PublicationSpec) -> Iterator[Cell]:
    header, *rows = read_rows(path) or ((),)
    names = [name.lower() for name in header]
    if any(names.count(name) != 1 for name in _HEADER) or not rows:
        raise InputError(f"{path}, line 1: expected the header {','.join(_HEADER)}, and numbers below it")
    columns, seen = [names.index(name) for name in _HEADER], set()
    for row, line in enumerate(rows, start=1):
        function, algorithm, label, text = (line[column] for column in columns)
        printed, statistic = re.sub("[−–]", "-", text), statistic_named(label)
        if printed in _NOT_PRINTED:
            continue
        if not function or not algorithm:
            raise InputError(f"{path}, line {row + 1}: give the function and the algorithm on every line")
        if statistic is None:
            raise InputError(f"{path}, line {row + 1}: {label!r} is not best, median, mean, worst or std")
        if not is_number(printed):
            raise InputError(f"{path}, line {row + 1}: {text!r} is not a number such as -3.86 or 1.41e-30")
        if (function, algorithm, statistic) in seen:
            raise InputError(f"{path}, line {row + 1}: a second {statistic} of {algorithm} on {function}")
        seen.add((function, algorithm, statistic))
        yield Cell(
            paper=spec.citation,
            table=path.stem.removeprefix("table_"),
            row=row,
            column=columns[-1],
            problem=function,
            algorithm=algorithm,
            statistic=statistic,
            printed=printed,
        )
