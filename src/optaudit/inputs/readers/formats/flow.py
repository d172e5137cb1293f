"""A document as headings, paragraphs and tables in their order. Each table gets its caption and heading."""

import re
from dataclasses import dataclass, field
from itertools import zip_longest

from optaudit.inputs.labels import function_number, is_caption
from optaudit.inputs.notation import parse
from optaudit.inputs.readers.grid import Extraction, Omission, Passage, TextGrid, tidy
from optaudit.inputs.readers.limits import check_cells

_CAPTION_LINES = 3  # a caption may come in two languages, and have a note after it
_LONGEST_LEAD_IN = 400


@dataclass(frozen=True)
class Paragraph:
    text: str
    level: int = 0  # of a heading, from 1


@dataclass
class Flow:
    items: list[Paragraph | TextGrid] = field(default_factory=list)
    skipped: list[Omission] = field(default_factory=list)
    unread: list[Omission] = field(default_factory=list)
    assumed: list[str] = field(default_factory=list)
    cells: int = 0

    def add_text(self, text: str, level: int = 0) -> None:
        if text := tidy(text):
            self.items.append(Paragraph(text, level))

    def add_table(self, grid: TextGrid) -> None:
        self.cells += grid.size
        check_cells(self.cells)
        before = self.items[-1] if self.items else None
        if isinstance(before, TextGrid) and _continues(before, grid):
            self.assumed.append(
                f"A table with no header was taken to continue the one before it, as its rows from "
                f"{len(before.rows) + 1} on."
            )
            before.rows += grid.rows
            before.size += grid.size
        else:
            self.items.append(grid)

    def extraction(self, format: str, *, captioned: bool = False) -> Extraction:
        """`captioned`: the format marks its captions, so a paragraph is none."""
        tables = {index: it for index, it in enumerate(self.items) if isinstance(it, TextGrid)}
        above = {index: self._beside(index, -1) for index in tables}
        below = {index: self._beside(index, 1)[:1] for index in tables}
        are_below = sum(any(map(is_caption, it)) for it in below.values()) > sum(
            any(map(is_caption, it)) for it in above.values()
        )
        headings: dict[int, str] = {}
        for index, item in enumerate(self.items):
            if isinstance(item, TextGrid):
                # The document's title may name any of its suites.
                levels = [level for level in sorted(headings) if level > 1][-2:] or list(headings)
                item.heading = " / ".join(headings[level][:200] for level in levels)
                if not (item.caption or captioned):
                    item.caption = _caption(
                        list(filter(is_caption, below[index])) if are_below else above[index]
                    )
            elif item.level:
                headings = {level: it for level, it in headings.items() if level < item.level}
                headings[item.level] = item.text
        if len(tables) > 1:
            for number, grid in enumerate(tables.values(), start=1):
                grid.name = f"table {number}"
        captions = " ".join(grid.caption for grid in tables.values() if is_caption(grid.caption))[:100_000]
        texts = (it.text for it in self.items if isinstance(it, Paragraph))
        prose = [Passage(text) for text in texts if not (is_caption(text) and text in captions)]
        return Extraction(format, list(tables.values()), prose, self.assumed, self.skipped, self.unread)

    def _beside(self, index: int, step: int) -> list[str]:
        """The paragraphs next to a table, nearest first, up to a heading or another table."""
        lines: list[str] = []
        for at in range(index + step, index + step * (_CAPTION_LINES + 1), step):
            item = self.items[at] if 0 <= at < len(self.items) else None
            if not isinstance(item, Paragraph) or (item.level and lines and not is_caption(item.text)):
                break
            lines.append(item.text)
            if item.level:
                break
        return lines


def _continues(before: TextGrid, grid: TextGrid) -> bool:
    """As where a page break has cut a table in two."""
    if grid.caption or grid.misaligned or not grid.width or grid.width != before.width:
        return False
    return sum(bool(parse(text).numbers) and not text.isdecimal() for text in grid.rows[0]) * 2 > grid.width


def unstacked(rows: list[list[str]]) -> list[list[str]]:
    """A row whose cells hold equally many lines is as many rows. A cell of one line stands for them all."""
    result: list[list[str]] = []
    for row in rows:
        cells = [
            [line for line in text.split("\n") if line.strip()] if "\n" in text else [text] for text in row
        ]
        stacks = [lines for lines in cells if len(lines) > 1]
        if len(stacks) > 1 and len(set(map(len, stacks))) == 1 and _are_rows(stacks):
            check_cells(len(row) * (len(result) + len(stacks[0])))
            result += map(list, zip_longest(*cells, fillvalue=""))
        else:
            result.append(row)
    return result


def _are_rows(stacks: list[list[str]]) -> bool:
    """Not a heading that wraps, nor a mean over its bracketed std."""
    forms = [{parse(tidy(line)).form for line in lines} for lines in stacks]
    if any(it & {"lone_bracketed", "lone_plus_minus"} for it in forms):
        return False
    return {"number"} in forms or any(all(map(function_number, lines)) for lines in stacks)


def _caption(lines: list[str]) -> str:
    """The nearest numbered caption with what follows it, or else the words that lead up to the table."""
    for index, line in enumerate(lines):
        if is_caption(line) and not re.match(r"(?i)\W*(?:note|source)", line):
            return " ".join(reversed(lines[: index + 1]))
        if len(line) > _LONGEST_LEAD_IN:
            break
    lead_in = lines[0] if lines else ""
    if len(lead_in) <= _LONGEST_LEAD_IN:
        return lead_in
    return re.split(r"(?<=\w\w[.!?]) |。(?!$)", lead_in[-_LONGEST_LEAD_IN:])[-1]
