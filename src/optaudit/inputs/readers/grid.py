"""A table as text, before anything is known about its layout."""

import re
from dataclasses import dataclass, field

from optaudit.inputs.cell_names import cell_name
from optaudit.inputs.readers.limits import check_cells

LOST = "\ufffd"  # stands for a character that could not be read
# Text from a PDF has such codes where the page has a minus or a times sign.
_MAY_BE_A_SIGN = re.compile(
    "[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\ue000-\uf8ff]|\xad(?= ?[.\\d])|\\(cid:\\d+\\)"
)
_INVISIBLE = re.compile("[\xad\u200b-\u200f\u202a-\u202e\u2060-\u2069\ufeff]")


@dataclass(frozen=True, slots=True)
class PageBox:
    """A rectangle on a page of a PDF, in points, with the origin at the bottom left."""

    page: int  # from 1
    left: float
    bottom: float
    right: float
    top: float
    turn: int = 0  # quarter turns, anticlockwise, of the direction in which its text runs


@dataclass(frozen=True, slots=True)
class Omission:
    place: str
    reason: str
    page: int | None = None


@dataclass(frozen=True, slots=True)
class Passage:
    """Running text, which may state the protocol."""

    text: str
    page: int | None = None


@dataclass
class TextGrid:
    rows: list[list[str]]  # a merged cell has its text in its first place, and blanks in the others
    name: str = ""  # a sheet's name, or "table 2"; empty if the file has no parts
    caption: str = ""
    misaligned: dict[int, str] = field(default_factory=dict)  # row -> why its columns cannot be trusted
    heading: str = ""  # of the section that it stands in
    page: int | None = None  # on which it starts
    # By row and column. A doubtful number is unread, and so is each number under a doubtful label.
    doubts: dict[tuple[int, int], str] = field(default_factory=dict)
    boxes: dict[tuple[int, int], PageBox] = field(default_factory=dict)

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
        self.caption, self.heading, self.name = tidy(self.caption), tidy(self.heading), tidy(self.name)

    def place(self, row: int, column: int | None = None) -> str:
        where = f"row {row + 1}" if column is None else cell_name(row, column)
        return f"{self.name} {where}" if self.name else where

    def page_of(self, row: int, column: int) -> int | None:
        box = self.boxes.get((row, column))
        return box.page if box else self.page

    def omit(self, row: int, column: int | None, reason: str) -> Omission:
        """Of one cell, or of the whole row."""
        boxed = (it for it in range(self.width) if (row, it) in self.boxes) if self.boxes else iter(())
        page = self.page_of(row, next(boxed, 0) if column is None else column)
        return Omission(self.place(row, column), reason, page)


@dataclass
class Extraction:
    """What the reader of a format finds in a file."""

    format: str
    grids: list[TextGrid]
    prose: list[Passage] = field(default_factory=list)
    assumed: list[str] = field(default_factory=list)
    skipped: list[Omission] = field(default_factory=list)  # such as hidden rows
    unread: list[Omission] = field(default_factory=list)  # such as a table that is a picture


def tidy(text: str) -> str:
    """One line, single spaces, and nothing that could steer a terminal."""
    if not text.isprintable() or "(cid:" in text:
        text = _INVISIBLE.sub("", _MAY_BE_A_SIGN.sub(LOST if re.search(r"\d", text) else "", text))
    return " ".join(text.split())


def quoted(text: str, most: int = 60) -> str:
    return f'"{text}"' if len(text) <= most else f'"{text[:most]}…"'
