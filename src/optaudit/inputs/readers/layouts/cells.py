"""Read a block's numbers. Each cell ends up as a value, as skipped or as unread."""

import re
from dataclasses import dataclass, field

from optaudit.inputs.labels import (
    OTHER,
    P_VALUE,
    Vocabulary,
    heading_role,
    read_label,
    statistics_in,
)
from optaudit.inputs.notation import CellContent
from optaudit.inputs.readers.document import Document, TableKind
from optaudit.inputs.readers.grid import quoted
from optaudit.inputs.readers.layouts.axes import MOST_AXES, Axis, find_axes
from optaudit.inputs.readers.layouts.blocks import TableBlock
from optaudit.inputs.readers.layouts.crossing import ROLE_WORDS, LabelledCell, labelled_cells
from optaudit.inputs.readers.layouts.kinds import kind_of
from optaudit.inputs.readers.layouts.meaning import Found, Meaning
from optaudit.inputs.readers.layouts.roles import assign_roles
from optaudit.inputs.readers.layouts.series import trim_record
from optaudit.inputs.readers.layouts.sift import sift
from optaudit.inputs.readers.layouts.standings import read_standings
from optaudit.inputs.readers.layouts.traits import Traits


@dataclass
class BlockReading:
    block: TableBlock
    kind: TableKind
    axes: list[Axis] = field(default_factory=list)
    found: list[Found] = field(default_factory=list)
    standings: list[Found] = field(default_factory=list)


def read_block(
    block: TableBlock, vocabulary: Vocabulary, notes: Document, file_name: str, *, told: bool
) -> BlockReading:
    """The block's numbers. All else about it goes to `notes`. `told`: the user has named its statistic."""
    notes.skipped += trim_record(block)
    axes, columns = find_axes(block, vocabulary)
    if len(axes) > MOST_AXES * 3 or not columns:
        notes.unread.append(block.omit("no table could be made out here"))
        return BlockReading(block, "other")
    assumed = assign_roles(axes, vocabulary)
    kind, obstacle, has_standings = kind_of(Traits(block, axes, columns, vocabulary, file_name, told))
    if obstacle:
        if has_standings:
            obstacle += "; only its labelled p-values, ranks and counts are read"
        notes.skipped.append(block.omit(obstacle))
        cells = labelled_cells(block, axes, columns, Document(), of_ranks=False) if has_standings else []
        p_values = [cell for cell in cells if cell.meaning.statistics == (P_VALUE,)]
        standings = read_standings(block, cells, [it for it in cells if it.meaning.standings], notes.unread)
        found = _read_results(block, p_values, notes)
        return BlockReading(block, kind, axes, found, standings)
    headings = (heading_role(name) for axis in axes if axis.role == "algorithm" for name in axis.names())
    if "statistic" in headings:
        notes.unread.append(block.omit("the header does not line up with the numbers"))
        return BlockReading(block, "other")
    notes.layouts.append((f"{block.grid.name}: " if block.grid.name else "") + _describe(axes))
    if not any(axis.kind == "section" and axis.role in ("problem", "algorithm") for axis in axes):
        block.notes += [row for row in block.sections.values() if read_label(block.line(row)).rest]
    cells = labelled_cells(block, axes, columns, notes, of_ranks=kind == "ranks")
    ranked: list[LabelledCell] = []
    results: list[LabelledCell] = []
    for cell in cells:
        is_rank = kind == "ranks" and cell.meaning.statistics != (P_VALUE,)
        (ranked if is_rank or cell.meaning.standings else results).append(cell)
    standings = read_standings(block, cells, ranked, notes.unread)
    found = _read_results(block, sift(block, results, notes), notes)
    if found:
        notes.assumed += assumed
    elif standings:
        kind = "ranks" if any("rank" in it.statistic for it in standings) else "counts"
    return BlockReading(block, kind, axes, found, standings)


def _describe(axes: list[Axis]) -> str:
    places: dict[str, list[str]] = {}
    for axis in axes:
        for what in (ROLE_WORDS.get(axis.role), "statistics" if axis.has_statistics else None):
            if what:
                places.setdefault(what, []).append(axis.where)
    order = dict.fromkeys(["functions", "optimizers", "statistics", *ROLE_WORDS.values()])
    return "; ".join(f"{what} in {', '.join(places[what])}" for what in order if what in places)


def _read_results(block: TableBlock, cells: list[LabelledCell], notes: Document) -> list[Found]:
    grid = block.grid
    brackets = _second_numbers([cell.content for cell in cells], block, notes)
    titled = _titled_pair(block.title)
    has_marks = any(cell.content.mark not in ("", "-") for cell in cells)
    found: list[Found] = []
    plain: set[Meaning] = set()  # a number in brackets with the same labels as one of these is its std
    for cell in cells:
        row, column, meaning, content = cell.row, cell.column, cell.meaning, cell.content
        could_be_std = meaning in plain or "std" in meaning.statistics
        if content.form == "number":
            plain.add(meaning)
        if doubt := grid.doubts.get((row, column)):
            notes.unread.append(grid.omit(row, column, doubt))
        elif content.form == "slashed" and len(meaning.statistics) != 2:
            notes.unread.append(
                grid.omit(row, column, "it holds two numbers, and no label says what they are")
            )
        elif fault := _fault(content, could_be_std, has_marks):
            text = grid.rows[row][column]
            reason = f"{quoted(text)} {fault}" if text else "the cell is empty"
            notes.unread.append(grid.omit(row, column, reason))
        else:
            labelled = meaning.statistics or (titled if len(content.numbers) == 2 else ())
            statistics = _statistics(content, labelled, brackets)
            for statistic, number in zip(statistics, content.numbers, strict=True):
                if statistic != OTHER:
                    found.append(Found(row, column, meaning, statistic, number, cell.optimum, cell.suspect))
                elif brackets != OTHER or content.form != "bracketed":
                    notes.skipped.append(grid.omit(row, column, "no check uses this statistic"))
    return _without_false_p_values(block, found, notes)


def _without_false_p_values(block: TableBlock, found: list[Found], notes: Document) -> list[Found]:
    """A bare `P` heads a parameter or a power as often as a p-value."""
    bare = [
        it for it in found if it.statistic == P_VALUE and not re.search("(?i)val", it.meaning.statistic_label)
    ]
    if sum(0 <= it.number.value <= 1 for it in bare) * 2 >= len(bare):
        return found
    notes.skipped += [
        block.grid.omit(it.row, it.column, "most numbers under this P are no p-values") for it in bare
    ]
    return [it for it in found if it.statistic != P_VALUE]


def _titled_pair(title: str) -> tuple[str, ...]:
    """What `1.2 ± 0.3` is, if the caption says that it is not the mean and the std."""
    named = set(statistics_in(re.sub(r"(?i)(mean errors?\W+std)\W+errors?", r"\1", title)))
    first = "median" if "median" in named and "mean" not in named else "mean"
    second = OTHER if OTHER in named and "std" not in named else "std"
    return () if (first, second) == ("mean", "std") else (first, second if "std" in named else OTHER)


def _second_numbers(contents: list[CellContent], block: TableBlock, notes: Document) -> str:
    """What the number in brackets is: the std, or something else such as a rank."""
    seconds = [content.numbers[1].point or "" for content in contents if content.form == "bracketed"]
    if "1" not in seconds or not all(text.isdecimal() and len(text) < 3 and text != "0" for text in seconds):
        return "std"
    header = [text for row in block.header for text in block.grid.rows[row]]
    if any(read_label(text).statistics == ("mean", "std") for text in header):
        return "std"
    notes.skipped.append(block.omit("the whole numbers in brackets were taken for ranks"))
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
