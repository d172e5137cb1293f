"""Cut a grid into blocks, each a header with the rows of numbers under it."""

import re
from dataclasses import dataclass, field, replace

from optaudit.inputs.labels import Vocabulary, heading_role, is_caption, read_label
from optaudit.inputs.notation import parse
from optaudit.inputs.readers.grid import LOST, Omission, TextGrid

_UNIT = re.compile(r"[-–]|[(\[](?:-|\D{1,5})[)\]]|[a-z]{1,2}")


@dataclass
class TableBlock:
    grid: TextGrid
    titles: list[int] = field(default_factory=list)  # rows of prose above
    header: list[int] = field(default_factory=list)
    body: list[int] = field(default_factory=list)
    sections: dict[int, int] = field(default_factory=dict)  # body row -> the lone label just above it
    notes: list[int] = field(default_factory=list)  # other rows of prose

    def line(self, row: int) -> str:
        return " ".join(filter(None, self.grid.rows[row]))

    def heading_of(self, column: int) -> str:
        """The nearest label above a column."""
        return next(filter(None, (self.grid.rows[row][column] for row in reversed(self.header))), "")

    def omit(self, reason: str) -> Omission:
        first, last = self.body[0], self.body[-1]
        omission = self.grid.omit(first, None, reason)
        return replace(omission, place=omission.place + (f" to {last + 1}" if last > first else ""))

    @property
    def title(self) -> str:
        """The caption nearest to the table, with what follows it."""
        lines = [self.grid.caption, *map(self.line, self.titles[-20:])]
        start = max((index for index, line in enumerate(lines) if is_caption(line)), default=0)
        return " ".join(line[:500] for line in lines[start:]).strip()


def split_blocks(grid: TextGrid, vocabulary: Vocabulary) -> list[TableBlock]:
    blocks = [TableBlock(grid)]
    waiting: list[tuple[int, bool]] = []  # rows without numbers, and whether each could be a header row
    after_gap = False
    for index, row in enumerate(grid.rows):
        block = blocks[-1]
        kind = _kind(row, follows_header=bool(waiting and waiting[-1][1]) or not block.body)
        if kind == "blank":
            after_gap = True
            continue
        if (
            kind == "words"
            and block.body
            and not (waiting or after_gap or _starts_table(row, block, vocabulary))
        ):
            kind = "numbers"  # a row of the table with nothing readable in it
        if kind == "numbers":
            blocks += _attach(block, waiting, index)
            waiting = []
        else:
            # A header does not reach across prose, nor across a gap to a second full header.
            if kind == "words" and waiting and (not waiting[-1][1] or (after_gap and row[0])):
                waiting = _as_prose(block, waiting)
            waiting.append((index, kind == "words"))
        after_gap = False
    blocks[-1].notes += [index for index, _ in waiting]
    return blocks


def _as_prose(block: TableBlock, waiting: list[tuple[int, bool]]) -> list[tuple[int, bool]]:
    """Only the last few rows can be the next table's title."""
    block.notes += [index for index, _ in waiting[:-20]]
    return [(index, False) for index, _ in waiting[-20:]]


def _kind(row: list[str], *, follows_header: bool) -> str:
    filled = [text for text in row if text]
    if not filled:
        return "blank"
    if follows_header and len(filled) > 1 and all(map(_UNIT.fullmatch, filled)) and set(filled) & set("-–"):
        return "blank"  # a row of units
    if is_caption(filled[0]) and not (len(filled) > 2 and len(filled[0]) < 10):
        return "prose"
    values = [text for text in filled if parse(text).is_value]
    if len(filled) == 1 and values:
        # A lone whole number at the margin is a page number.
        return "prose" if row[0].isdecimal() or (row[0] and not parse(row[0]).numbers) else "numbers"
    if len(filled) == 1:
        return "prose" if row[0] or not follows_header else "words"
    if follows_header and all(_is_label(text) for text in values):
        return "words"  # a header such as `+ = -`
    if not values or (follows_header and _is_numeric_header(filled, values)):
        return "words"
    if not any(parse(text).numbers for text in values) and follows_header and len(values) * 2 < len(filled):
        return "words"  # a header with a + or a dash in it
    return "numbers"


def _is_label(text: str) -> bool:
    return not parse(text).numbers and bool(
        read_label(text).no_result or read_label(text).step or text == LOST
    )


def _is_numeric_header(filled: list[str], values: list[str]) -> bool:
    """Such as `Function 10 30 50`: whole numbers, with no label that could own them."""
    roles = [heading_role(text) for text in filled if not parse(text).is_value]
    return len(values) > 1 and all(text.isdecimal() and text != "0" for text in values) and all(roles)


def _starts_table(row: list[str], block: TableBlock, vocabulary: Vocabulary) -> bool:
    if not block.header:
        return True
    last = block.grid.rows[block.body[-1]]
    if not any(row[next((at for at, text in enumerate(last) if parse(text).numbers), 0) or 1 :]):
        return False  # labels, with nothing over the numbers
    first = next(text for text in row if text)
    above = {text for index in block.header[-5:] for text in block.grid.rows[index] if text}
    filled = [text for text in row if text]
    known = sum(
        text in above or vocabulary.names_function(text) or vocabulary.is_optimizer(text)
        for text in filled[1:]
    )
    if known * 2 > len(filled) - 1 or heading_role(first):
        return True
    label = read_label(first)
    return not row[0] and not (label.statistics or label.no_result)


def _attach(block: TableBlock, waiting: list[tuple[int, bool]], index: int) -> list[TableBlock]:
    """Add a row of numbers to its block, which is returned if it is a new one."""
    rows = block.grid.rows
    header = [row for row, is_header in waiting if is_header]
    before = [row for row, is_header in waiting if not is_header and (not header or row < header[-1])]
    after = [row for row, is_header in waiting if not is_header and header and row > header[-1]]
    titled = any(is_caption(line) and not _continues(line) for line in map(block.line, before))
    repeated = [rows[row] for row in header] == [rows[row] for row in block.header]
    # The same header again is a page break, unless words above it announce something else.
    announced = any(not _continues(block.line(row)) for row in before)
    new = []
    if not block.body:
        block.header = header
        block.titles = before
    elif header and (announced or not repeated):
        new = [block := TableBlock(block.grid, before, header)]
    elif titled:
        new = [block := TableBlock(block.grid, before, block.header)]
    elif header:
        block.notes += before
    else:
        after = before
    if after and not is_caption(block.line(after[-1])):
        block.sections[index] = after.pop()
    block.notes += after
    block.body.append(index)
    return new


def _continues(line: str) -> bool:
    return re.search(r"\bcont(inued|d)?\b", line[:200], re.IGNORECASE) is not None
