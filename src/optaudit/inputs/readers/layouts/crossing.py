"""Give each cell of a block the meaning of its row and of its column."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace

from optaudit.inputs.cell_names import column_name
from optaudit.inputs.labels import P_VALUE, read_label
from optaudit.inputs.notation import CellContent, parse
from optaudit.inputs.readers.document import Document
from optaudit.inputs.readers.grid import LOST, Omission, quoted
from optaudit.inputs.readers.layouts.axes import MOST_AXES, Axis
from optaudit.inputs.readers.layouts.blocks import TableBlock
from optaudit.inputs.readers.layouts.damage import rows_with_merged_cells, suspect_rows
from optaudit.inputs.readers.layouts.meaning import Meaning, meanings
from optaudit.inputs.readers.layouts.series import is_record

ROLE_WORDS = {
    "problem": "functions",
    "algorithm": "optimizers",
    "dim": "dimensions",
    "setting": "settings",
    "run": "runs",
    "checkpoint": "checkpoints",
}


@dataclass(slots=True)
class LabelledCell:
    row: int
    column: int
    meaning: Meaning
    content: CellContent
    optimum: str = ""
    suspect: str = ""


def labelled_cells(
    block: TableBlock, axes: list[Axis], columns: list[int], notes: Document, *, of_ranks: bool
) -> list[LabelledCell]:
    """In reading order. The rows and columns that are left out go to `notes`."""
    grid = block.grid
    across = _across(block, axes, columns)
    has_statistics = any(axis.has_statistics for axis in axes)
    wanted = [role for role in ("problem", "algorithm") if any(axis.role == role for axis in axes)]
    used = [column for column in columns if not across[column].skip]
    merged = rows_with_merged_cells(block, used)
    suspect = suspect_rows(block, used, merged)
    left_out: dict[int, tuple[list[Omission], str]] = {}
    cells = []
    for panel, down in _panels(block, axes, across):
        optima = _optima(block, {column: across[column] for column in panel}, down)
        for column in panel:
            top = across[column]
            if top.doubt or (top.skip and not (of_ranks and top.summary)):
                where = f"{grid.name} column {column_name(column)}".lstrip()
                (notes.unread if top.doubt else notes.skipped).append(
                    Omission(where, top.doubt or top.skip, grid.page)
                )
                continue
            for row in block.body:
                side = down[row]
                if side.skip and not (side.summary and (of_ranks or top.standings == ("rank",))):
                    left_out[row] = notes.skipped, side.skip
                elif doubt := grid.misaligned.get(row) or side.doubt or merged.get(row):
                    left_out[row] = notes.unread, doubt
                else:
                    cell = LabelledCell(row, column, side.crossed_with(top), parse(grid.rows[row][column]))
                    cell.optimum = optima.get((cell.meaning.problem, cell.meaning.dim), "")
                    cell.suspect = suspect.get(row, "")
                    if lacking := _lacking(cell, wanted, has_statistics):
                        reason = f"no label says which of the {lacking} it belongs to"
                        notes.unread.append(grid.omit(row, column, reason))
                    else:
                        cells.append(cell)
    for row, (omissions, reason) in sorted(left_out.items()):
        omissions.append(grid.omit(row, None, reason))
    return sorted(cells, key=lambda cell: (cell.row, cell.column))


def _optima(
    block: TableBlock, across: dict[int, Meaning], down: dict[int, Meaning]
) -> dict[tuple[str, int | None], str]:
    """By function and dimension, from a row or column such as `Optimum`."""
    places = [(row, column) for column, top in across.items() if top.is_optimum for row in down]
    places += [(row, column) for row, side in down.items() if side.is_optimum for column in across]
    optima: dict[tuple[str, int | None], str] = {}
    for row, column in places:
        content, meaning = parse(block.grid.rows[row][column]), down[row].crossed_with(across[column])
        if (
            content.form == "number"
            and meaning.problem
            and (row, column) not in block.grid.doubts
            and row not in block.grid.misaligned
        ):
            optima.setdefault((meaning.problem, meaning.dim), content.numbers[0].point or "")
    return optima


def _lacking(cell: LabelledCell, wanted: list[str], has_statistics: bool) -> str | None:
    meaning = cell.meaning
    if not cell.content.numbers or meaning.statistics == (P_VALUE,) or meaning.standings or meaning.summary:
        return None
    lacking = [ROLE_WORDS[role] for role in wanted if not getattr(meaning, role)]
    if has_statistics and not meaning.statistics and cell.content.form == "number":
        lacking.append("statistics")
    return lacking[0] if lacking else None


def _across(block: TableBlock, axes: list[Axis], columns: list[int]) -> dict[int, Meaning]:
    if is_record(block):
        return {column: Meaning(run=f"column {column_name(column)}") for column in columns}
    if not block.header and len(columns) > 1:
        return {column: Meaning(algorithm=f"column {column_name(column)}") for column in columns}
    across = meanings([axis for axis in axes if axis.kind == "header"], columns)
    rows = block.grid.rows
    unlabelled = {it for it in columns if block.header and not rows[block.header[-1]][it]}
    apart = False
    for column, meaning in across.items():
        # Notes beside a table stand beyond an empty column.
        after_gap = column > 0 and not any(rows[row][column - 1] for row in block.header + block.body)
        apart = (apart or after_gap) and bool(block.header) and not block.heading_of(column)
        if apart:
            across[column] = Meaning(skip="it stands apart from the table, and has no heading")
        elif not (
            meaning.skip or (meaning.statistics and column not in unlabelled) or meaning.standings
        ) and _holds_words(block, column):
            across[column] = replace(meaning, skip="it holds words or marks")
        # `Mean Worst` beside a column with no label was two labels, and may not stand where either belongs.
        elif len(meaning.statistics) > 1 and unlabelled & {column - 1, column, column + 1}:
            doubt = f"{quoted(meaning.statistic_label)} stands over several columns"
            across[column] = replace(meaning, doubt=doubt)
    for (row, column), doubt in block.grid.doubts.items():
        if row in block.header:
            for governed in _governed(
                next(it for it in axes if it.kind == "header" and it.index == row), column
            ):
                across[governed] = replace(across[governed], doubt=f"its label is in doubt: {doubt}")
    return across


def _holds_words(block: TableBlock, column: int) -> bool:
    texts = list(filter(None, (block.grid.rows[row][column] for row in block.body[:200])))
    words = [
        text
        for text in texts
        if parse(text).form == "text" and re.match(r"\W*[^\W\d]", text) and text[0] not in "\\="
    ]
    marks = set(texts) <= set(f"+-−–=≈~{LOST}") and set(texts) - set("-−–")
    return len(words) == len(texts) > 1 or bool(marks)


def _governed(axis: Axis, place: int) -> list[int]:
    """The places that take their label from this one."""
    text = axis.texts.get(place)
    return [it for it, label in axis.texts.items() if it == place or (label == text and it not in axis.own)]


def _panels(
    block: TableBlock, axes: list[Axis], across: dict[int, Meaning]
) -> Iterator[tuple[list[int], dict[int, Meaning]]]:
    """The columns of each table that stands side by side with others, and what their rows mean.

    A label column governs the values to its right, until another of its kind takes over. The first of each
    kind governs those to its left too.
    """
    sides = [axis for axis in axes if axis.kind != "header"]
    governing = {_kind(axis): axis for axis in reversed(sides)}
    waiting = [axis for axis in sides if axis not in governing.values()]
    panels: list[tuple[list[Axis], list[int]]] = [([axis for axis in sides if axis not in waiting], [])]
    for column in across:
        if ready := [axis for axis in waiting if axis.index < column]:
            waiting = waiting[len(ready) :]
            panels.append((ready, []))
        panels[-1][1].append(column)
    seen: set[Meaning] = set()
    for number, (own, columns) in enumerate(panels):
        governing |= {_kind(axis): axis for axis in own}
        # Under a header that starts again stand other functions, though their labels may be lost.
        restarts = any(across[column] in seen and not across[column].skip for column in columns)
        used = [
            it
            for it in sides
            if it in governing.values() and (it in own or not restarts or it.role != "problem")
        ]
        seen |= {across[column] for column in columns}
        down = meanings(used, block.body)
        for axis in (axis for axis in used if axis.kind == "column"):
            for (row, column), doubt in block.grid.doubts.items():
                for governed in _governed(axis, row) if column == axis.index and row in down else ():
                    down[governed] = replace(down[governed], doubt=f"its label is in doubt: {doubt}")
        if any(across[column].statistics for column in columns) and not any(it.has_statistics for it in used):
            asides = [column for column in columns if across[column].skip]
            _tell_rows_apart(block, down, used, asides)
            if any(axis.role == "problem" for axis in sides):
                _name_lost_functions(down, used, f" from column {column_name(columns[0])}" if number else "")
        yield columns, down


def _kind(axis: Axis) -> tuple[object, ...]:
    return axis.role, axis.has_statistics, axis.title if axis.role in ("setting", "none") else ""


def _tell_rows_apart(
    block: TableBlock, down: dict[int, Meaning], axes: list[Axis], asides: list[int]
) -> None:
    """In a study of a parameter, the rows differ only by a column of its values."""
    if len(set(down.values())) == len(down):
        return
    rows, studied = block.grid.rows, down
    for column in asides[:MOST_AXES]:
        heading = block.heading_of(column)
        texts = {rows[row][column] for row in down}
        if (
            read_label(heading).measure in (None, "effort")
            and len(texts) > 1
            and all(0 < len(it) < 9 for it in texts)
        ):
            studied = {
                row: replace(it, setting=f"{it.setting} {heading}={rows[row][column]}".strip())
                for row, it in studied.items()
            }
            if len(set(studied.values())) == len(down):
                down |= studied
                return
    if not any(axis.role in ("problem", "algorithm") for axis in axes):
        down |= {row: replace(it, setting=f"{it.setting} row {row + 1}".strip()) for row, it in down.items()}


def _name_lost_functions(down: dict[int, Meaning], axes: list[Axis], panel: str) -> None:
    """A row that holds all its statistics can be checked without its function. It is named by its place."""
    functions = {row for axis in axes if axis.role == "problem" for row in axis.own}
    optimizers = {row for axis in axes if axis.role == "algorithm" for row in axis.own}
    seen: set[Meaning] = set()
    lost = False
    for row, meaning in down.items():
        if not optimizers or meaning.standings or meaning.skip or meaning.run or meaning.checkpoint:
            continue
        nameless = row not in optimizers and (meaning in seen or not meaning.algorithm)
        # Optimizers that start again under a blank show that a label is missing there.
        lost = row not in functions and (lost or (meaning in seen and not nameless))
        seen.add(meaning)
        if lost or nameless or not meaning.problem:
            algorithm = f"row {row + 1}" if nameless else meaning.algorithm
            down[row] = replace(meaning, problem=f"row {row + 1}{panel}", name="", algorithm=algorithm)
