"""Among the results of a table, set aside the numbers that only look like results."""

import math
import re
from dataclasses import replace

from optaudit.grouping import grouped
from optaudit.inputs.labels import OTHER, P_VALUE, function_number
from optaudit.inputs.readers.document import Document
from optaudit.inputs.readers.grid import quoted
from optaudit.inputs.readers.layouts.blocks import TableBlock
from optaudit.inputs.readers.layouts.crossing import LabelledCell


def sift(block: TableBlock, cells: list[LabelledCell], notes: Document) -> list[LabelledCell]:
    for step in (_without_tallies, _without_comparisons, _ends_of_runs):
        cells = step(block, cells, notes)
    return _apart_from_errors(cells)


def _without_comparisons(block: TableBlock, cells: list[LabelledCell], notes: Document) -> list[LabelledCell]:
    """Beside A and B, `A - B` and `A/B` compare them. `A-B` may be a hybrid, so its numbers decide."""
    results = (cell for cell in cells if cell.meaning.statistics != (P_VALUE,))
    lines = grouped(results, lambda cell: cell.meaning.algorithm)
    derived = set()
    for name, line in lines.items():
        for sign in re.finditer(r" ?[-−–/] ?| minus ", name[:100]):
            sides = name[: sign.start()], name[sign.end() :]
            if all(side and side in lines for side in sides) and (
                sign[0] not in "-–" or _are_differences(line, *map(lines.__getitem__, sides))
            ):
                derived.add(name)
    for name in sorted(derived):
        notes.skipped += [
            block.grid.omit(it.row, it.column, f"{quoted(name)} compares two optimizers")
            for it in lines[name]
        ]
    return [
        cell
        for cell in cells
        if cell.meaning.algorithm not in derived or cell.meaning.statistics == (P_VALUE,)
    ]


def _are_differences(*lines: list[LabelledCell]) -> bool:
    triples = [
        [cell.content.numbers[0].value for cell in cells]
        for cells in zip(*lines, strict=False)
        if all(cell.content.numbers for cell in cells)
    ]
    fits = [
        math.isclose(it, first - second, rel_tol=0.02) for it, first, second in triples if first != second
    ]
    return sum(fits) * 2 > len(fits)


def _without_tallies(block: TableBlock, cells: list[LabelledCell], notes: Document) -> list[LabelledCell]:
    """Among numbered functions, a line of whole numbers under some other label counts something."""
    lines = grouped(cells, lambda cell: cell.meaning.problem)
    others = [name for name in lines if function_number(name) is None and not name.startswith("row ")]
    if len(others) * 3 > len(lines):
        return cells
    tallies = {
        name
        for name in others
        if all(re.fullmatch(r"\d{0,3}", block.grid.rows[it.row][it.column]) for it in lines[name])
    }
    for name in sorted(tallies):
        reason = f"{quoted(name)} is no function, and its numbers are whole, so they were taken for counts"
        notes.skipped += [block.grid.omit(cell.row, cell.column, reason) for cell in lines[name]]
    return [cell for cell in cells if cell.meaning.problem not in tallies]


def _ends_of_runs(block: TableBlock, cells: list[LabelledCell], notes: Document) -> list[LabelledCell]:
    """A mean or a std of one run is that of its population. The run's result is the best."""
    others = {cell.meaning.statistics for cell in cells if cell.meaning.run} - {(), ("best",)}
    if not any(cell.meaning.run and cell.meaning.statistics not in others for cell in cells):
        others -= {("mean",)}
    kept = [cell for cell in cells if not cell.meaning.run or cell.meaning.statistics not in others]
    if len(kept) < len(cells):
        notes.skipped.append(block.omit("of the numbers of a single run, only its result is used"))
    return kept


def _apart_from_errors(cells: list[LabelledCell]) -> list[LabelledCell]:
    """Where values and errors stand side by side, no check may take one for the other."""
    located = {
        cell.meaning.quantity
        for cell in cells
        if cell.meaning.statistics[:1] not in (("std",), (OTHER,), (P_VALUE,))
    }
    if len(located) > 1:
        for cell in cells:
            if cell.meaning.quantity:
                cell.meaning = replace(cell.meaning, setting=f"{cell.meaning.setting} errors".strip())
    return cells
