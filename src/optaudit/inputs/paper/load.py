"""Open a paper's folder."""

import re
from dataclasses import dataclass, replace
from pathlib import Path
from typing import TypeVar

from optaudit.errors import InputError
from optaudit.inputs.data_files import read_mapping, require_version, validated
from optaudit.inputs.paper.base import BaseTable
from optaudit.inputs.paper.entries import Entry, read_entries
from optaudit.inputs.paper.model import PaperReading, PaperSpec
from optaudit.inputs.paper.references import check_references
from optaudit.inputs.paper.sheet import Sheet, read_sheet
from optaudit.inputs.paper.tables import ResultsTable

FORMAT_VERSION = 1
FOLDER_NAME = re.compile(r"[A-Za-z0-9][A-Za-z0-9_-]*")
_Table = TypeVar("_Table", bound=BaseTable)
_INCLUDABLE = ("tables", "figures", "readings", "claims", "remarks", "assumptions")


@dataclass(frozen=True)
class Paper:
    id: str  # the folder's name
    folder: Path
    spec: PaperSpec
    sheets: dict[str, Sheet]  # by table number
    entries: tuple[Entry, ...]  # the cells of all results tables

    def tables(self, kind: type[_Table]) -> list[_Table]:
        return [table for table in self.spec.tables if isinstance(table, kind)]

    def table(self, kind: type[_Table], number: str | None) -> _Table | None:
        return next((table for table in self.tables(kind) if table.number == number), None)

    def optimizer_name(self, algorithm: str) -> str:
        return self.spec.algorithms[algorithm].optimizer or algorithm

    def optimizer_file(self, algorithm: str, reading: PaperReading | None = None) -> str | None:
        file = (reading and reading.file) or self.spec.algorithms[algorithm].file
        return (self.folder / file).as_posix() if file else None

    def error(self, table: str, cause: str) -> InputError:
        included = " or a file that it includes" if self.spec.include else ""
        return InputError(f"{self.folder / 'paper.yaml'}{included}, table {table}: {cause}")


def paper_ids(root: Path) -> list[str]:
    return sorted(path.parent.name for path in root.glob("*/paper.yaml"))


def load_paper(folder: Path) -> Paper:
    if not FOLDER_NAME.fullmatch(folder.name):
        raise InputError(f"{folder}: name a paper's folder with letters, digits, - and _ only")
    spec = _read_spec(folder / "paper.yaml")
    sheets = {
        table.number: replace(
            read_sheet(folder / f"table_{table.number}.csv"),
            paper=folder.name,
            table=table.number,
            labels=table.labels,
        )
        for table in spec.tables
    }
    check_references(folder / "paper.yaml", spec, sheets)
    entries = tuple(
        entry
        for table in spec.tables
        if isinstance(table, ResultsTable)
        for entry in read_entries(spec, table, sheets[table.number])
    )
    return Paper(folder.name, folder, spec, sheets, entries)


def _read_spec(path: Path) -> PaperSpec:
    content = read_mapping(path)
    require_version(path, content, FORMAT_VERSION)
    if isinstance(problems := content.get("problems"), dict):
        content["problems"] = {
            key: it if isinstance(it, dict) else {"id": it} for key, it in problems.items()
        }
    spec = validated(PaperSpec, path, content)
    for name in spec.include:
        included = read_mapping(path.parent / name)
        if unknown := sorted(map(str, included.keys() - _INCLUDABLE)):
            raise InputError(
                f"{path.parent / name}, {unknown[0]}: only {', '.join(_INCLUDABLE)} can be included"
            )
        extra = validated(PaperSpec, path.parent / name, content | included)
        spec = spec.model_copy(update={key: getattr(spec, key) + getattr(extra, key) for key in included})
    return spec
