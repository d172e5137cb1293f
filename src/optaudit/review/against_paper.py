"""Compare a transcription in reference_tables/ with the paper itself, cell by cell."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from typing import Literal

from optaudit.errors import InputError
from optaudit.grouping import grouped
from optaudit.inputs.cell_names import cell_name
from optaudit.inputs.labels import function_number, plain, read_label
from optaudit.inputs.notation import normalise, parse
from optaudit.inputs.paper.load import Paper
from optaudit.inputs.paper.sheet import Damage
from optaudit.inputs.paper.tables import ResultsTable
from optaudit.inputs.readers.document import Document, DocumentTable, Value
from optaudit.review.result import ComparedCell, CrossCheck
from optaudit.wording import counted

Rows = Sequence[Sequence[str]]
Labels = frozenset[str]


@dataclass(frozen=True)
class _Transcribed:
    labels: Labels
    text: str
    where: str
    damage: Damage | None


@dataclass(frozen=True)
class _Original:
    labels: Labels
    value: Value
    doubt: str


def compare_with_paper(document: Document, paper: Paper) -> CrossCheck:
    """Tables are paired by their numbers, and cells by their labels: never by their values."""
    cells: list[ComparedCell] = []
    doubted: list[ComparedCell] = []
    absent = []
    for table in paper.spec.tables:
        transcribed = list(_transcribed(paper, table.number))
        parts = [part for part in document.tables if part.number == table.number]
        if transcribed and not parts:
            absent.append(table.number)
        elif transcribed:
            for ours, original in _pairs(transcribed, list(_originals(document, parts))):
                cells.append(_compared(ours, original))
                doubted += [cells[-1]] if ours and ours.damage else []
    if not cells:
        raise InputError(
            f"no table in it has the number of one in {paper.id} ({', '.join(absent)}); is it the same paper?"
        )
    return CrossCheck(f"the transcription {paper.id}", _conclusion(cells, doubted, absent), cells)


def _conclusion(cells: list[ComparedCell], doubted: list[ComparedCell], absent: list[str]) -> str:
    def tally(group: list[ComparedCell]) -> str:
        counts = Counter(cell.outcome for cell in group)
        return f"{counts['equal']} equal, {counts['different']} different, {counts['unmatched']} not compared"

    sentences = [f"{counted(len(cells), 'cell')}: {tally(cells)}."]
    if doubted:
        sentences.append(f"Of those that the transcription repairs or doubts: {tally(doubted)}.")
    if absent:
        sentences.append(f"Not found in the file: Table {', '.join(absent)}.")
    return " ".join(sentences)


def _transcribed(paper: Paper, number: str) -> Iterator[_Transcribed]:
    sheet = paper.sheets[number]
    table = next(table for table in paper.spec.tables if table.number == number)
    depth, width = (len(table.columns), len(table.rows)) if isinstance(table, ResultsTable) else (1, 0)
    cells = {(it.cell.row, it.cell.column): it.cell for it in paper.entries if it.cell.table == number}
    has_dims = isinstance(table, ResultsTable) and "dim" in table.rows + table.columns
    for (row, column), labels in _labels(
        sheet.rows, range(depth), range(depth, len(sheet.rows)), width
    ).items():
        text, damage = sheet.rows[row][column], sheet.damage.get((row, column))
        if cell := cells.get((row, column)):
            labels |= {cell.statistic, f"dim {cell.dim}"} if has_dims else {cell.statistic}
        if _has_number(text) or (damage and not text):
            yield _Transcribed(labels, text, f"table_{number}.csv {cell_name(row, column)}", damage)


def _originals(document: Document, parts: list[DocumentTable]) -> Iterator[_Original]:
    read = grouped(document.values, lambda value: value.place)
    for part in parts:
        grid = part.grid
        for (row, column), labels in _labels(grid.rows, part.header, part.body, 0).items():
            text, place = grid.rows[row][column], grid.place(row, column)
            for value in read.get(place, []):
                yield _Original(labels | {value.statistic, f"dim {value.dim}"}, value, "")
            doubt = grid.doubts.get((row, column), "")
            if place not in read and (_has_number(text) or (text and doubt)):
                content = parse(text)
                printed = content.numbers[0].point if content.form == "number" else None
                value = Value(
                    place, part.part, row, column, "", "", "", "", None, "", printed or normalise(text)
                )
                value = replace(value, table=part.number, page=grid.page_of(row, column))
                yield _Original(labels, value, doubt)


def _has_number(text: str) -> bool:
    return parse(text).is_value and any(map(str.isdecimal, text))


def _labels(
    rows: Rows, header: Sequence[int], body: Sequence[int], width: int
) -> dict[tuple[int, int], Labels]:
    """What stands above each cell and to its left. The first `width` columns hold labels, even if numbers."""
    columns = range(len(rows[0]))
    above: dict[int, set[str]] = defaultdict(set)
    for row in header:
        current = ""
        for column in columns:
            current = rows[row][column] or (current if column > 1 else "")
            above[column].add(_plain_label(current))
    worded = [
        column
        for column in columns
        if column < width or sum(_has_number(rows[row][column]) for row in body) * 2 < sum(
            parse(rows[row][column]).form == "text" for row in body
        )
    ]  # fmt: skip
    latest = dict.fromkeys(worded, "")
    labels = {}
    for row in body:
        latest |= {column: _plain_label(rows[row][column]) for column in worded if rows[row][column]}
        for column in (column for column in columns if column not in worded):
            beside = {text for at, text in latest.items() if at < column}
            labels[row, column] = frozenset(above[column] | beside) - {""}
    return labels


def _plain_label(text: str) -> str:
    label = read_label(text)
    if (number := function_number(text)) is not None:
        return f"f{number}"
    if len(label.statistics) == 1 and not label.rest:
        return label.statistics[0]
    return re.sub(r"[^\w.]|_|\.$", "", plain(label.name or text)).casefold()


def _pairs(
    transcribed: list[_Transcribed], originals: list[_Original]
) -> Iterator[tuple[_Transcribed | None, _Original | None]]:
    """Only labels that both sides use count. Cells that these do not tell apart pair in order, if as many."""
    shared = {it for cell in transcribed for it in cell.labels} & {
        it for cell in originals for it in cell.labels
    }
    all_ours = grouped(transcribed, lambda cell: cell.labels & shared)
    all_theirs = grouped(originals, lambda cell: cell.labels & shared)
    for labels in {**all_ours, **all_theirs}:
        ours, theirs = all_ours.get(labels, []), all_theirs.get(labels, [])
        if labels and len(ours) == len(theirs):
            yield from zip(ours, theirs, strict=True)
        else:
            yield from ((cell, None) for cell in ours)
            yield from ((None, original) for original in theirs if original.value.statistic)


def _compared(ours: _Transcribed | None, original: _Original | None) -> ComparedCell:
    if ours is None:
        return ComparedCell(
            original.value if original else None, "", "unmatched", note="the transcription lacks it"
        )
    damage = f"{ours.damage.source} in the transcription" if ours.damage else ""
    if original is None or original.doubt:
        why = f"unread in the file: {original.doubt}" if original else "no number in the file has its labels"
        return ComparedCell(None, ours.text, "unmatched", ours.where, "; ".join(filter(None, [why, damage])))
    same = _content(ours.text) == _content(original.value.printed)
    outcome: Literal["equal", "different"] = "equal" if same else "different"
    return ComparedCell(original.value, ours.text, outcome, ours.where, damage, doubted=bool(damage))


def _content(text: str) -> object:
    """1.50e-3 and 1.5 × 10^-3 are the same."""
    return [Decimal(it.point) for it in parse(text).numbers if it.point] or normalise(text).replace(" ", "")
