"""Read a results table from a file, whatever its format and layout."""

import re
import sys
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import BinaryIO

from optaudit.errors import InputError
from optaudit.inputs.labels import P_VALUE, Vocabulary, table_number
from optaudit.inputs.notation import DecimalMark
from optaudit.inputs.readers.decimals import decimal_marks
from optaudit.inputs.readers.document import Document, DocumentTable, Origin, Value
from optaudit.inputs.readers.formats.detect import extract
from optaudit.inputs.readers.formats.file_type import is_pdf
from optaudit.inputs.readers.grid import Extraction, TextGrid, quoted
from optaudit.inputs.readers.layouts.blocks import TableBlock, split_blocks
from optaudit.inputs.readers.layouts.cells import BlockReading, read_block
from optaudit.inputs.readers.layouts.context import read_context
from optaudit.inputs.readers.layouts.definitions import defines_functions, list_functions, opening_header
from optaudit.inputs.readers.layouts.numbers import BlockNumbers, collect_numbers, subject_of
from optaudit.inputs.readers.limits import MOST_BYTES, MOST_PDF_BYTES
from optaudit.inputs.readers.statements import each_once, statements_in, statements_in_prose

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
            content = _within_limit(sys.stdin.buffer)
        else:
            with Path(file).open("rb") as stream:
                content = _within_limit(stream)
    except OSError as error:
        raise InputError(str(error.strerror)) from error
    if not content.strip():
        raise InputError("it is empty")
    return content


def _within_limit(stream: BinaryIO) -> bytes:
    content = stream.read(MOST_BYTES + 1)
    limit = MOST_PDF_BYTES if is_pdf(content) else MOST_BYTES
    if len(content) > MOST_BYTES:
        content += stream.read(limit - MOST_BYTES)
    if len(content) > limit:
        raise InputError(f"larger than {limit >> 20} MB, which is the limit")
    return content


def interpret(
    extraction: Extraction,
    file_name: str,
    vocabulary: Vocabulary,
    decimal: DecimalMark | None = None,
    statistic: str | None = None,
) -> Document:
    document = Document(
        extraction.format, assumed=extraction.assumed, skipped=extraction.skipped, unread=extraction.unread
    )
    document.statements = statements_in(file_name, "file") + statements_in_prose(extraction.prose)
    readings = [
        it
        for grid in extraction.grids
        for it in _read_grid(grid, vocabulary, document, file_name, told=bool(statistic))
    ]
    marks = decimal_marks(readings, decimal, document)
    previous: list[Value] = []
    for reading, mark in zip(readings, marks, strict=True):
        block = reading.block
        context = read_context(block, reading.found, file_name, statistic, vocabulary)
        numbers = collect_numbers(reading, context, mark, document)
        table = _described(reading, numbers)
        document.tables.append(table)
        if not (numbers.values or numbers.standings):
            continue
        joined = _completes(previous, numbers.values)
        table.part = previous[0].part if joined else len(document.captions) + 1
        for value in numbers.everything():
            value.part, value.table = table.part, table.number or block.grid.name
        words = [block.title, block.grid.name, *map(block.line, block.header + block.notes[:5])]
        document.captions[table.part] = " ".join(
            [document.captions.get(table.part, ""), *(text[:1000] for text in words)]
        )
        previous = previous + numbers.values if joined else numbers.values
        document.values += numbers.values
        document.standings += numbers.standings
        document.raw_runs += numbers.raw_runs
        document.checkpoints += numbers.checkpoints
    if not (document.values or document.standings or any(it.kind == "designs" for it in document.tables)):
        omissions = [
            grid.omit(*place, doubt) for grid in extraction.grids for place, doubt in grid.doubts.items()
        ]
        omissions += [it for it in document.unread + document.skipped if not it.reason.startswith("text:")]
        cause = (
            f"{omissions[0].place}: {omissions[0].reason}" if omissions else "no row has a label and numbers"
        )
        raise InputError(f"no results table found (read as {document.format}); {cause}")
    document.assumed = list(dict.fromkeys(document.assumed))
    document.layouts = list(dict.fromkeys(document.layouts))
    return document


def _read_grid(
    grid: TextGrid, vocabulary: Vocabulary, document: Document, file_name: str, *, told: bool
) -> Iterator[BlockReading]:
    # A table of functions has rows without a number, which would cut it into many blocks.
    header, body = opening_header(grid)
    whole = defines_functions(grid, header, body)
    for block in [TableBlock(grid, header=header, body=body)] if whole else split_blocks(grid, vocabulary):
        if whole or defines_functions(grid, block.header, block.body):
            document.functions += list_functions(grid, block.header, block.body)
            document.skipped.append(block.omit("it defines the functions"))
            yield BlockReading(block, "functions")
        elif block.body:
            yield read_block(block, vocabulary, document, file_name, told=told)
        document.skipped += [
            grid.omit(row, None, f"text: {quoted(block.line(row))}")
            for row in sorted(block.titles + block.notes)
        ]


def _described(reading: BlockReading, numbers: BlockNumbers) -> DocumentTable:
    block, grid, kind = reading.block, reading.block.grid, reading.kind
    if numbers.raw_runs:
        kind = "runs"
    elif numbers.values and all(value.statistic == P_VALUE for value in numbers.values):
        kind = "p_values"
    labels = {text for axis in reading.axes if axis.role == "problem" for text in axis.names()[:200]}
    sources: list[tuple[Origin, str]] = [
        ("caption", " ".join([block.title, *(block.line(row)[:500] for row in block.notes[:5])])),
        ("heading", grid.heading),
        ("sheet", grid.name),
        *(("label", block.line(row)[:1000]) for row in block.header[:5]),
    ]
    if kind == "parameters":
        sources += [("label", block.line(row)[:200]) for row in block.body[:50]]
    sources = [(origin, _without_numbering(text) if origin == "label" else text) for origin, text in sources]
    said = [it for origin, text in sources for it in statements_in(text, origin, grid.page)]
    # The dimension or the error in a label holds for that label's numbers alone, and they carry it.
    said = [
        it for it in said if it.origin != "label" or it.topic not in ("dim", "values") or kind == "parameters"
    ]
    said += [
        it
        for it in statements_in(_without_numbering("; ".join(sorted(labels))), "label", grid.page)
        if it.topic == "suite"
    ]
    return DocumentTable(
        kind,
        grid,
        block.header,
        block.body,
        block.title,
        table_number(block.title),
        statements=each_once(said),
    )


def _without_numbering(labels: str) -> str:
    """In `CEC05; CEC06`, the numbers are those of functions and not years."""
    numbered = r"(?i)\bCEC[ -]?\d\d?\b(?![ _-]*f)"
    return re.sub(numbered, "CEC", labels) if len(set(re.findall(numbered, labels))) > 1 else labels


def _completes(earlier: list[Value], later: list[Value]) -> bool:
    """Whether a block gives other statistics of the runs before it, as a sheet of stds after one of means."""
    before, after = ({value.statistic for value in values} for values in (earlier, later))
    if before & after or {P_VALUE} in (before, after) or any(it.summarised for it in earlier[:1] + later[:1]):
        return False
    # A guessed mean may go with stds. Beside a best or a worst, a wrong guess would look like a fault.
    if any(it.statistic_assumed for it in earlier[:1] + later[:1]) and {"std"} not in (before, after):
        return False
    return not set(map(subject_of, earlier)).isdisjoint(map(subject_of, later))
