"""A transcribed table: its CSV, and the record of the cells that are not clean."""

import csv
import io
import re
from dataclasses import dataclass
from pathlib import Path

from optaudit.errors import InputError
from optaudit.outcome import Source

_SOURCES_HEADER = ["cell", "source", "extracted", "reason"]
_DAMAGED: dict[str, Source] = {"repaired": "repaired", "doubtful": "doubtful", "unreadable": "unreadable"}


@dataclass(frozen=True)
class Damage:
    source: Source
    extracted: str
    reason: str


@dataclass(frozen=True)
class Sheet:
    path: Path
    rows: tuple[tuple[str, ...], ...]  # a rectangle
    damage: dict[tuple[int, int], Damage]

    def source(self, row: int, column: int) -> Source:
        damage = self.damage.get((row, column))
        return damage.source if damage else "clean"

    def has(self, row: int, column: int) -> bool:
        return row < len(self.rows) and column < len(self.rows[0])

    def error(self, row: int, column: int, cause: str) -> InputError:
        return InputError(f"{self.path}, cell {cell_name(row, column)}: {cause}")


def cell_name(row: int, column: int) -> str:
    """As in a spreadsheet: row 3, column 2 is C4."""
    letters = ""
    while column >= 0:
        column, remainder = divmod(column, 26)
        letters = chr(ord("A") + remainder) + letters
        column -= 1
    return f"{letters}{row + 1}"


def cell_position(name: str) -> tuple[int, int] | None:
    match = re.fullmatch(r"([A-Z]{1,3})([1-9]\d*)", name)
    if not match:
        return None
    column = 0
    for letter in match[1]:
        column = column * 26 + ord(letter) - ord("A") + 1
    return int(match[2]) - 1, column - 1


def read_text(path: Path) -> str:
    try:
        content = path.read_bytes()
        return content.decode("utf-16" if content[:2] in (b"\xff\xfe", b"\xfe\xff") else "utf-8-sig")
    except OSError as error:
        raise InputError(f"{path}: {error.strerror}") from error
    except UnicodeDecodeError as error:
        line = content[: error.start].count(b"\n") + 1
        raise InputError(f"{path}, line {line}: not UTF-8 text; save the file as UTF-8") from error


def read_sheet(path: Path) -> Sheet:
    rows = _read_rows(path)
    if len(rows) < 2 or len(rows[0]) < 2:
        raise InputError(f"{path}: expected a comma-separated table with a header and at least one row")
    sheet = Sheet(path, rows, {})
    sources = path.with_suffix(".sources.csv")
    if sources.exists():
        sheet.damage.update(_read_damage(sources, sheet))
    return sheet


def _read_rows(path: Path) -> tuple[tuple[str, ...], ...]:
    reader = csv.reader(io.StringIO(read_text(path), newline=""), strict=True)
    try:
        rows = [[field.strip() for field in row] for row in reader]
    except csv.Error as error:
        raise InputError(f"{path}, line {reader.line_num}: {error}") from error
    while rows and not any(rows[-1]):
        rows.pop()
    width = max((column + 1 for row in rows for column, field in enumerate(row) if field), default=0)
    return tuple(tuple((row + [""] * width)[:width]) for row in rows)


def _read_damage(path: Path, sheet: Sheet) -> dict[tuple[int, int], Damage]:
    rows = _read_rows(path)
    if not rows or list(rows[0]) != _SOURCES_HEADER:
        raise InputError(f"{path}, line 1: the header must be {','.join(_SOURCES_HEADER)}")
    damage = {}
    for line, (name, source, extracted, reason) in enumerate(rows[1:], start=2):
        position = cell_position(name)
        if position is None or not sheet.has(*position):
            raise InputError(f"{path}, cell A{line}: {name!r} is not a cell of {sheet.path.name}")
        if source not in _DAMAGED:
            raise InputError(f"{path}, cell B{line}: {source!r} is not one of {', '.join(_DAMAGED)}")
        if not reason:
            raise InputError(f"{path}, cell D{line}: give the reason why {name} is {source}")
        damage[position] = Damage(_DAMAGED[source], extracted, reason)
    return damage
