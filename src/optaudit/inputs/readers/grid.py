"""A table as text, before anything is known about its layout."""

import re
from dataclasses import dataclass, field

from optaudit.inputs.readers.limits import check_cells

_INVISIBLE = re.compile("[\x00-\x08\x0e-\x1f\x7f-\x9f\xad\u200b-\u200f\u202a-\u202e\u2060-\u2069\ufeff]")


@dataclass
class TextGrid:
    rows: list[list[str]]  # a merged cell has its text in its first place, and blanks in the others
    name: str = ""  # a sheet's name, or "table 2"; empty if the file has no parts
    caption: str = ""
    misaligned: dict[int, str] = field(default_factory=dict)  # row -> why its columns cannot be trusted

    def __post_init__(self) -> None:
        rows = [[tidy(text) for text in row] for row in self.rows]
        for row in rows:
            while row and not row[-1]:
                row.pop()
        self.width = max(map(len, rows), default=0)
        self.size = self.width * sum(map(bool, rows))
        check_cells(self.size)
        blank = [""] * self.width
        self.rows = [row + blank[len(row) :] if row else blank for row in rows]
        self.caption = tidy(self.caption)

    def place(self, row: int, column: int | None = None) -> str:
        where = f"row {row + 1}" if column is None else cell_name(row, column)
        return f"{self.name} {where}" if self.name else where


def tidy(text: str) -> str:
    """One line, single spaces, and nothing that could steer a terminal."""
    return " ".join((text if text.isprintable() else _INVISIBLE.sub("", text)).split())


def column_name(column: int) -> str:
    letters = ""
    while column >= 0:
        column, remainder = divmod(column, 26)
        letters = chr(ord("A") + remainder) + letters
        column -= 1
    return letters


def cell_name(row: int, column: int) -> str:
    """As in a spreadsheet: row 3, column 2 is C4."""
    return f"{column_name(column)}{row + 1}"


def quoted(text: str, most: int = 60) -> str:
    return f'"{text}"' if len(text) <= most else f'"{text[:most]}…"'
