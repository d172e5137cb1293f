"""Read a block's numbers. Each cell ends up as a value, as skipped or as unread."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from optaudit.inputs.labels import OTHER, P_VALUE, Vocabulary, heading_role, read_label, statistics_in
from optaudit.inputs.notation import CellContent, Number, parse
from optaudit.inputs.readers.document import Document
from optaudit.inputs.readers.grid import Omission, column_name, quoted
from optaudit.inputs.readers.layouts.axes import MOST_AXES, Axis, find_axes
from optaudit.inputs.readers.layouts.blocks import TableBlock
from optaudit.inputs.readers.layouts.meaning import Meaning, meanings
from optaudit.inputs.readers.layouts.roles import assign_roles

_ROLE_WORDS = {"problem": "functions", "algorithm": "optimizers", "dim": "dimensions", "setting": "settings"}


@dataclass(slots=True)
class Found:
    """A number whose decimal mark is still open."""

    row: int
    column: int
    meaning: Meaning
    statistic: str  # empty if no label gives it
    number: Number


def read_block(block: TableBlock, vocabulary: Vocabulary, table: Document) -> list[Found]:
    """The block's numbers. All else about it is noted in `table`."""
    grid = block.grid
    axes, columns = find_axes(block, vocabulary)
    if len(axes) > MOST_AXES * 3 or not columns:
        table.unread.append(Omission(_extent(block), "no table could be made out here"))
        return []
    assumed = assign_roles(axes, vocabulary)
    headings = (heading_role(name) for axis in axes if axis.role == "algorithm" for name in axis.names())
    if "statistic" in headings:
        table.unread.append(Omission(_extent(block), "the header does not line up with the numbers"))
        return []
    if obstacle := _obstacle(block, axes):
        table.skipped.append(Omission(_extent(block), obstacle))
        return []
    table.assumed += assumed
    table.layouts.append((f"{grid.name}: " if grid.name else "") + _describe(axes))
    if not any(axis.kind == "section" and axis.role in ("problem", "algorithm") for axis in axes):
        block.notes += [row for row in block.sections.values() if read_label(block.line(row)).rest]
    cells = list(_cells(block, axes, columns, table))
    brackets = _second_numbers([content for *_, content in cells], block, table)
    has_marks = any(content.mark not in ("", "-") for *_, content in cells)
    found: list[Found] = []
    plain: set[Meaning] = set()  # a number in brackets with the same labels as one of these is its std
    for row, column, meaning, content in cells:
        follows = meaning in plain
        if content.form == "number":
            plain.add(meaning)
        if doubt := grid.doubts.get((row, column)):
            table.unread.append(Omission(grid.place(row, column), doubt))
            continue
        if fault := _fault(content, follows or "std" in meaning.statistics, has_marks):
            text = grid.rows[row][column]
            reason = f"{quoted(text)} {fault}" if text else "the cell is empty"
            table.unread.append(Omission(grid.place(row, column), reason))
            continue
        statistics = _statistics(content, meaning.statistics, brackets)
        for statistic, number in zip(statistics, content.numbers, strict=True):
            if statistic != OTHER:
                found.append(Found(row, column, meaning, statistic, number))
            elif brackets != OTHER or content.form != "bracketed":
                table.skipped.append(Omission(grid.place(row, column), "no check uses this statistic"))
    return found


def _extent(block: TableBlock) -> str:
    first, last = block.body[0], block.body[-1]
    return block.grid.place(first) + (f" to {last + 1}" if last > first else "")


def _obstacle(block: TableBlock, axes: list[Axis]) -> str | None:
    """Why the block is no table of results."""
    has_statistics = any(axis.has_statistics for axis in axes)
    down = [axis for axis in axes if axis.kind == "column"]
    if not block.header and not (has_statistics and any(axis.role == "problem" for axis in axes)):
        return "numbers without a header"
    if not any(axis.role in ("problem", "algorithm") for axis in axes) and not has_statistics:
        return "no label names a function, an optimizer or a statistic"
    numbered = all(axis.role != "problem" and all(map(str.isdecimal, axis.names())) for axis in down)
    if not has_statistics and numbered and not any(axis.role == "dim" for axis in down):
        return "the rows have no names, so they are runs or iterations and not statistics"
    about = f"{block.title} {block.grid.name}"
    if (
        not has_statistics
        and not statistics_in(about)
        and re.search(r"(?i)\b(ranks?|rankings?|(run)?times?)\b", about)
    ):
        return "its title speaks of ranks or times"
    return None


def _describe(axes: list[Axis]) -> str:
    places: dict[str, list[str]] = {}
    for axis in axes:
        for what in (_ROLE_WORDS.get(axis.role), "statistics" if axis.has_statistics else None):
            if what:
                places.setdefault(what, []).append(axis.where)
    order = ["functions", "optimizers", "statistics", "dimensions", "settings"]
    return "; ".join(f"{what} in {', '.join(places[what])}" for what in order if what in places)


def _cells(
    block: TableBlock, axes: list[Axis], columns: list[int], table: Document
) -> Iterator[tuple[int, int, Meaning, CellContent]]:
    grid = block.grid
    across = meanings([axis for axis in axes if axis.kind == "header"], columns)
    if not block.header and len(columns) > 1:
        across = {column: Meaning(algorithm=f"column {column_name(column)}") for column in columns}
    waiting = [axis for axis in axes if axis.kind != "header"]
    # A label column governs the values to its right, until another of its kind takes over. The first of
    # each kind governs those to its left too.
    firsts = {(axis.role, axis.has_statistics): axis for axis in reversed(waiting)}
    down = meanings([axis for axis in waiting if axis in firsts.values()], block.body)
    waiting = [axis for axis in waiting if axis not in firsts.values()]
    wanted = [role for role in ("problem", "algorithm") if any(axis.role == role for axis in axes)]
    has_statistics = any(axis.has_statistics for axis in axes)
    left_out: dict[int, tuple[list[Omission], str]] = {}
    cells = []
    for column in columns:
        if ready := [axis for axis in waiting if axis.index < column]:
            down, waiting = meanings(ready, block.body, down), waiting[len(ready) :]
        if across[column].skip:
            where = f"{grid.name} column {column_name(column)}".lstrip()
            table.skipped.append(Omission(where, across[column].skip))
            continue
        for row in block.body:
            if down[row].skip:
                left_out[row] = table.skipped, down[row].skip
            elif doubt := grid.misaligned.get(row, down[row].doubt):
                left_out[row] = table.unread, doubt
            else:
                meaning = _combined(across[column], down[row])
                content = parse(grid.rows[row][column])
                lacking = [_ROLE_WORDS[role] for role in wanted if not getattr(meaning, role)]
                if has_statistics and not meaning.statistics and content.form == "number":
                    lacking.append("statistics")
                if lacking and content.numbers and meaning.statistics != (P_VALUE,):
                    reason = f"no label says which of the {lacking[0]} it belongs to"
                    table.unread.append(Omission(grid.place(row, column), reason))
                else:
                    cells.append((row, column, meaning, content))
    for row, (omissions, reason) in sorted(left_out.items()):
        omissions.append(Omission(grid.place(row), reason))
    yield from sorted(cells, key=lambda cell: cell[:2])


def _combined(across: Meaning, down: Meaning) -> Meaning:
    return Meaning(
        down.problem or across.problem,
        down.name or across.name,
        down.algorithm or across.algorithm,
        f"{down.setting} {across.setting}".strip(),
        across.statistics if across.statistics == (P_VALUE,) else down.statistics or across.statistics,
        down.dim or across.dim,
    )


def _second_numbers(contents: list[CellContent], block: TableBlock, table: Document) -> str:
    """What the number in brackets is: the std, or something else such as a rank."""
    seconds = [content.numbers[1].point or "" for content in contents if content.form == "bracketed"]
    if "1" not in seconds or not all(text.isdecimal() and len(text) < 3 and text != "0" for text in seconds):
        return "std"
    header = [text for row in block.header for text in block.grid.rows[row]]
    if any(read_label(text).statistics == ("mean", "std") for text in header):
        return "std"
    table.skipped.append(Omission(_extent(block), "the whole numbers in brackets were taken for ranks"))
    return OTHER


def _fault(content: CellContent, could_be_std: bool, has_marks: bool) -> str | None:
    """Why the cell cannot be used."""
    if not content.numbers:
        return "is no value" if content.form == "missing" else "is not readable as a number"
    if content.form == "number" and content.mark == "-" and not has_marks:
        return "ends in a minus, which may be its sign or a mark; write it plainly"
    if content.form == "lone_bracketed" and not could_be_std:
        return "may be a negative number or a std; write it plainly"
    return None


def _statistics(content: CellContent, labelled: tuple[str, ...], brackets: str) -> tuple[str, ...]:
    """The statistic of each number in the cell."""
    if content.form == "number":
        return labelled[:1] or ("",)
    if content.form in ("lone_plus_minus", "lone_bracketed"):
        return ("std",)
    if len(labelled) == 2:
        return labelled
    if content.form == "bracketed" and brackets == OTHER:
        return (labelled[0] if labelled else "", OTHER)
    return ("mean", "std") if labelled in ((), ("mean",)) else (labelled[0], OTHER)
