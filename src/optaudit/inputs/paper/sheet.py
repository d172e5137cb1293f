"""A transcribed table: its CSV, and the record of the cells that are not clean."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from optaudit.errors import InputError
from optaudit.inputs.cell_names import cell_name, cell_position
from optaudit.inputs.data_files import read_rows
from optaudit.inputs.number import is_number
from optaudit.outcome import Cell, Grid, Source

NOT_PRINTED = ("-", "N/A")
_SOURCES_HEADER = ["cell", "source", "extracted", "reason", "candidates"]
_DAMAGED: dict[str, Source] = {"repaired": "repaired", "doubtful": "doubtful", "unreadable": "unreadable"}


@dataclass(frozen=True)
class Damage:
    source: Source
    extracted: str
    reason: str
    candidates: tuple[str, ...] = ()  # the printed number lies between the least and the greatest of them


@dataclass(frozen=True)
class Sheet:
    path: Path
    rows: tuple[tuple[str, ...], ...]  # a rectangle
    damage: dict[tuple[int, int], Damage]
    paper: str = ""  # these three are empty for a file of coefficients
    table: str = ""
    labels: Mapping[str, str] = field(default_factory=dict)

    def source(self, row: int, column: int) -> Source:
        damage = self.damage.get((row, column))
        return damage.source if damage else "clean"

    def label(self, row: int, column: int) -> str:
        """Our name for what is printed here."""
        text = self.rows[row][column]
        if not text:
            raise self.error(row, column, "a label is missing")
        return self.labels.get(text, text)

    def is_missing(self, row: int, column: int) -> bool:
        return self.source(row, column) == "unreadable" or self.rows[row][column] in NOT_PRINTED

    def cell(self, row: int, column: int, printed: str | None = None, **meaning: Any) -> Cell:
        """It must hold a number or be marked as missing, unless the caller has read `printed` from it."""
        if printed is None:
            printed = "" if self.is_missing(row, column) else self._number(row, column)
        meaning |= {"paper": self.paper, "table": self.table, "source": self.source(row, column)}
        return Cell(row=row, column=column, printed=printed, **meaning)

    def any_cell(self, row: int, column: int, **meaning: Any) -> Cell:
        """A cell that may hold words or a formula."""
        text = self.rows[row][column]
        return self.cell(row, column, text if is_number(text) else "", **meaning)

    def with_values(
        self,
        title: str,
        texts: Mapping[Cell, str],
        *,
        header_rows: int = 1,
        label_columns: int = 1,
        reconstructed: Iterable[tuple[int, int]] = (),
    ) -> Grid:
        """The printed labels around our own numbers. Those at `reconstructed` are marked so."""
        rows = [
            [text if row < header_rows or column < label_columns else "" for column, text in enumerate(line)]
            for row, line in enumerate(self.rows)
        ]
        for cell, text in texts.items():
            rows[cell.row][cell.column] = text
        for row, column in set(reconstructed):
            if rows[row][column]:
                rows[row][column] += " (reconstruction)"
        lines = tuple(map(tuple, rows))
        return Grid(title=title, rows=lines, header_rows=header_rows, label_columns=label_columns)

    def _number(self, row: int, column: int) -> str:
        text = self.rows[row][column]
        if not is_number(text):
            what = repr(text) if text else "an empty cell"
            cause = f"{what} is not a number such as -3.86 or 1.41e-30; write N/A where the paper prints none"
            raise self.error(row, column, cause)
        return text

    def has(self, row: int, column: int) -> bool:
        return row < len(self.rows) and column < len(self.rows[0])

    def error(self, row: int, column: int, cause: str) -> InputError:
        return InputError(f"{self.path}, cell {cell_name(row, column)}: {cause}")


def read_sheet(path: Path) -> Sheet:
    rows = read_rows(path)
    if len(rows) < 2 or len(rows[0]) < 2:
        raise InputError(f"{path}: expected a comma-separated table with a header and at least one row")
    sheet = Sheet(path, rows, {})
    sources = path.with_suffix(".sources.csv")
    if sources.exists():
        sheet.damage.update(_read_damage(sources, sheet))
    return sheet


def _read_damage(path: Path, sheet: Sheet) -> dict[tuple[int, int], Damage]:
    rows = read_rows(path)
    if not rows or list(rows[0]) not in (_SOURCES_HEADER, _SOURCES_HEADER[:-1]):
        header = ",".join(_SOURCES_HEADER[:-1])
        raise InputError(f"{path}, line 1: the header must be {header}, and may end with candidates")
    damage = {}
    for line, (name, source, extracted, reason, *rest) in enumerate(rows[1:], start=2):
        position = cell_position(name)
        if position is None or not sheet.has(*position):
            raise InputError(f"{path}, cell A{line}: {name!r} is not a cell of {sheet.path.name}")
        if source not in _DAMAGED:
            raise InputError(f"{path}, cell B{line}: {source!r} is not one of {', '.join(_DAMAGED)}")
        if not reason:
            raise InputError(f"{path}, cell D{line}: give the reason why {name} is {source}")
        candidates = tuple("".join(rest).split())
        if not all(map(is_number, candidates)):
            raise InputError(f"{path}, cell E{line}: give the candidates as numbers with spaces between them")
        damage[position] = Damage(_DAMAGED[source], extracted, reason, candidates)
    return damage
