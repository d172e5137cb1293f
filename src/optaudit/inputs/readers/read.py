"""Read a results table from a file, whatever its format and layout."""

import sys
from collections.abc import Sequence
from pathlib import Path

from optaudit.errors import InputError
from optaudit.inputs.labels import OTHER, Vocabulary
from optaudit.inputs.notation import DecimalMark
from optaudit.inputs.readers.document import Document, Value
from optaudit.inputs.readers.formats.detect import extract
from optaudit.inputs.readers.grid import Extraction, Omission, TextGrid, quoted
from optaudit.inputs.readers.layouts.blocks import TableBlock, split_blocks
from optaudit.inputs.readers.layouts.cells import Found, read_block
from optaudit.inputs.readers.layouts.context import read_context
from optaudit.inputs.readers.limits import MOST_BYTES

STANDARD_INPUT = "-"


def read_table(
    file: str | Path,
    vocabulary: Vocabulary | None = None,
    *,
    decimal: DecimalMark | None = None,
    statistic: str | None = None,
    pages: Sequence[int] | None = None,
) -> Document:
    """`statistic` is that of the numbers whose labels name none."""
    try:
        vocabulary = vocabulary or Vocabulary()
        extraction = extract(_content(file), vocabulary, pages)
        return interpret(extraction, Path(file).stem, vocabulary, decimal, statistic)
    except InputError as error:
        raise InputError(f"{display_name(file)}: {error}") from error


def display_name(file: str | Path) -> str:
    return "standard input" if file == STANDARD_INPUT else str(file)


def _content(file: str | Path) -> bytes:
    try:
        if file == STANDARD_INPUT:
            content = sys.stdin.buffer.read(MOST_BYTES + 1)
        else:
            with Path(file).open("rb") as stream:
                content = stream.read(MOST_BYTES + 1)
    except OSError as error:
        raise InputError(str(error.strerror)) from error
    if len(content) > MOST_BYTES:
        raise InputError(f"larger than {MOST_BYTES >> 20} MB, which is the limit")
    if not content.strip():
        raise InputError("it is empty")
    return content


def interpret(
    extraction: Extraction,
    file_name: str,
    vocabulary: Vocabulary,
    decimal: DecimalMark | None = None,
    statistic: str | None = None,
) -> Document:
    table = Document(
        extraction.format, assumed=extraction.assumed, skipped=extraction.skipped, unread=extraction.unread
    )
    blocks = []
    for block in (block for grid in extraction.grids for block in split_blocks(grid, vocabulary)):
        if block.body and (found := read_block(block, vocabulary, table)):
            blocks.append((block, found))
        table.skipped += [
            Omission(block.grid.place(row), f"text: {quoted(block.line(row))}")
            for row in sorted(block.titles + block.notes)
        ]
    mark = decimal or _decimal_mark(blocks, table)
    previous: list[Value] = []
    for block, found in blocks:
        values = _values(block, found, table, mark, file_name, statistic, vocabulary)
        joined = _completes(previous, values)
        part = previous[0].part if joined else len(table.captions) + 1
        for value in values:
            value.part = part
        words = [block.title, block.grid.name, *map(block.line, block.header + block.notes[:5])]
        table.captions[part] = " ".join([table.captions.get(part, ""), *(text[:1000] for text in words)])
        previous = previous + values if joined else values
        table.values += values
    if not table.values:
        omissions = [it for it in table.unread + table.skipped if not it.reason.startswith("text:")]
        cause = (
            f"{omissions[0].place}: {omissions[0].reason}" if omissions else "no row has a label and numbers"
        )
        raise InputError(f"no results table found (read as {table.format}); {cause}")
    table.assumed = list(dict.fromkeys(table.assumed))
    table.layouts = list(dict.fromkeys(table.layouts))
    return table


def _decimal_mark(blocks: list[tuple[TableBlock, list[Found]]], table: Document) -> DecimalMark | None:
    """Whether 1,234 is about one or about a thousand: the file's other numbers must agree. None if moot."""
    marks: set[DecimalMark] = set()
    ambiguous: dict[bool, tuple[TextGrid, Found]] = {}  # the first with a comma, and the first without
    for block, found in blocks:
        for it in found:
            if it.number.ambiguous:
                ambiguous.setdefault("." in str(it.number.comma), (block.grid, it))
            elif it.number.point != it.number.comma:
                marks.add("point" if it.number.point else "comma")
    if not ambiguous or (True not in ambiguous and "comma" not in marks):
        return None
    mark = next(iter(marks)) if len(marks) == 1 else None
    grid, it = ambiguous.get(mark != "comma") or next(iter(ambiguous.values()))
    where = f"{grid.place(it.row, it.column)}: {quoted(grid.rows[it.row][it.column])}"
    # A decimal point among decimal commas is as likely a slip as a sign of thousands.
    if mark is None or (mark == "comma" and False in ambiguous):
        raise InputError(
            f"cell {where} may be {it.number.point} or {it.number.comma}; "
            "give --decimal point or --decimal comma"
        )
    if mark == "point":
        table.assumed.append(
            f"Cell {where} is {it.number.point}, as other cells have decimal points (--decimal)."
        )
    return mark


def _values(
    block: TableBlock,
    found: list[Found],
    table: Document,
    mark: DecimalMark | None,
    file_name: str,
    statistic: str | None,
    vocabulary: Vocabulary,
) -> list[Value]:
    context = read_context(block, found, file_name, statistic, vocabulary)
    unlabelled = next((it for it in found if not it.statistic), None)
    if unlabelled and context.guess:
        start = block.grid.place(unlabelled.row, unlabelled.column)
        table.assumed.append(
            f"No label names the statistic of the numbers from {start} on: {context.guess} (--statistic)."
        )
    values: dict[tuple[object, ...], Value] = {}
    for it in found:
        place, meaning = block.grid.place(it.row, it.column), it.meaning
        printed = getattr(it.number, mark) if mark else it.number.point or it.number.comma
        value = Value(
            place=place,
            part=0,
            row=it.row,
            column=it.column,
            problem=meaning.problem or context.problem,
            problem_name=meaning.name,
            algorithm=meaning.algorithm or context.algorithm,
            statistic=it.statistic or context.statistic,
            dim=meaning.dim or context.dim,
            setting=meaning.setting,
            printed=printed or "",
            statistic_assumed=not it.statistic and bool(context.guess),
            table=block.grid.name,
            page=block.grid.page_of(it.row, it.column),
            box=block.grid.boxes.get((it.row, it.column)),
        )
        if printed is None:
            text = quoted(block.grid.rows[it.row][it.column])
            table.unread.append(Omission(place, f"{text} is not a number with a decimal {mark} (--decimal)"))
        elif value.statistic == OTHER:
            table.skipped.append(Omission(place, "no check uses this statistic"))
        elif (first := values.setdefault((*_subject(value), value.statistic), value)) is not value:
            table.unread.append(
                Omission(place, f"it has the same labels as {first.place}; is a label missing?")
            )
    return list(values.values())


def _subject(value: Value) -> tuple[object, ...]:
    return value.problem, value.algorithm, value.dim, value.setting


def _completes(earlier: list[Value], later: list[Value]) -> bool:
    """Whether a block gives other statistics of the runs before it, as a sheet of stds after one of means."""
    if {value.statistic for value in earlier} & {value.statistic for value in later}:
        return False
    return not set(map(_subject, earlier)).isdisjoint(map(_subject, later))
