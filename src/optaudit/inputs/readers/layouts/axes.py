"""A block's axes: its header rows and label columns, with the blanks of merged cells filled in."""

import re
from dataclasses import dataclass, field
from itertools import pairwise
from statistics import mode
from typing import Literal

from optaudit.inputs.cell_names import column_name
from optaudit.inputs.labels import Label, Vocabulary, heading_role, read_label
from optaudit.inputs.notation import COUNTS, parse
from optaudit.inputs.readers.layouts.blocks import TableBlock
from optaudit.inputs.readers.layouts.curves import marks_stages

MOST_AXES = 12
_ORDER_OF_COUNTS = re.compile(r"(?<![\w/])((?:[-−–+=≈~wtl] ?/ ?){2}[-−–+=≈~wtl])(?![\w/])", re.IGNORECASE)
MINIMUM = "is the function's minimum, as another column is the best"


@dataclass(eq=False)
class Axis:
    kind: Literal["header", "section", "column"]
    index: int  # of the header row or the label column
    heading: str | None  # the role that its heading gives it
    texts: dict[int, str]  # by the column (for a header) or the row that each label governs
    role: str = ""  # of the names in it: problem, name, algorithm, dim, setting, run, checkpoint or none
    has_statistics: bool = False
    title: str = ""  # its heading, as printed
    own: frozenset[int] = frozenset()  # the places whose label is written there, and not filled in
    # Of names such as `Sphere (PSO)`: the function and the optimizer.
    compounds: dict[str, tuple[str, str]] = field(default_factory=dict)
    asides: dict[str, str] = field(default_factory=dict)  # names that head no results, and why

    @property
    def where(self) -> str:
        if self.kind == "section":
            return "rows of their own"
        return f"row {self.index + 1}" if self.kind == "header" else f"column {column_name(self.index)}"

    def labels(self) -> list[Label]:
        """The distinct labels that could name results."""
        labels = map(read_label, dict.fromkeys(self.texts.values()))
        return [
            it for it in labels if (it.name or it.dim) and not it.no_result and it.name not in self.asides
        ]

    def names(self) -> list[str]:
        return list(dict.fromkeys(filter(None, map(self.name_of, self.labels()))))

    def name_of(self, label: Label) -> str:
        return label.rest if self.has_statistics else label.name


def find_axes(block: TableBlock, vocabulary: Vocabulary) -> tuple[list[Axis], list[int]]:
    """The axes, outermost first, and the columns that hold values."""
    rows = block.grid.rows
    aligned = [row for row in block.body if row not in block.grid.misaligned] or block.body
    label_columns: list[int] = []
    value_columns: list[int] = []
    stages: set[int] = set()
    statistic_columns = (it for it in range(block.grid.width) if read_label(block.heading_of(it)).statistics)
    first_statistic = next(statistic_columns, 0) if len(block.header) == 1 else 0
    for column in range(_width_without_legend(block)):
        cells = [rows[row][column] for row in aligned if rows[row][column]]
        headings = [rows[row][column] for row in block.header if rows[row][column]]
        if cells and sum(text[0] == "[" and parse(text).form == "text" for text in cells) * 2 > len(cells):
            continue  # points or bounds
        leading = all(read_label(block.heading_of(it)).standings for it in value_columns[:3])
        leading = leading or (
            column < first_statistic
            and not any(parse(text).numbers for text in cells[:50])
            and not vocabulary.is_optimizer(block.heading_of(column))
        )
        # Such as the index that pandas writes.
        unheaded = block.header and not (column or headings) and all(map(str.isdecimal, cells))
        if marks_stages(block, column):
            stages.add(column)
        if cells and (
            unheaded
            or column in stages
            or _holds_labels(cells, headings, leading, not label_columns, vocabulary)
        ):
            label_columns.append(column)
        elif cells or (headings and label_columns and not heading_role(headings[-1])):
            value_columns.append(column)
    if not value_columns:
        return [], []
    down = [
        Axis(
            "column",
            column,
            _heading(block, column),
            {row: _whole(rows[row][column]) for row in block.body},
            role="checkpoint" if column in stages else "",
            title=block.heading_of(column),
        )
        for column in label_columns
    ]
    if block.sections:
        texts = {row: block.line(block.sections[row]) if row in block.sections else "" for row in block.body}
        down.insert(0, Axis("section", -1, None, texts))
        _gather_functions(down[0], down[1:], vocabulary)
    elif order := _ORDER_OF_COUNTS.search(block.title):
        counted = [row for row in block.body if any(COUNTS.fullmatch(rows[row][it]) for it in value_columns)]
        if counted == block.body:
            down.insert(0, Axis("section", -1, None, dict.fromkeys(counted, order[1])))
    across = [_header_axis(block, row, value_columns, down) for row in block.header]
    for axis in across + down:
        _spell_out_counts(axis)
        axis.own = frozenset(place for place, text in axis.texts.items() if text)
    if len(down) <= MOST_AXES * 10 and len(across) <= MOST_AXES:
        _fill(across)
        _fill(down)
    _pass_headings_down(across)
    return across + down, value_columns


def _whole(label: str) -> str:
    """A program that keeps floats writes the dimension 30 as 30.0."""
    return re.sub(r"^(\d+)\.0{1,2}$", r"\1", label) if label[-1:] == "0" else label


def _width_without_legend(block: TableBlock) -> int:
    """Words beyond an empty column, with no number after them, are a legend or a remark."""
    rows = [block.grid.rows[row] for row in block.body]
    last = max(
        (max((at for at, text in enumerate(row) if parse(text).is_value), default=0) for row in rows[:200]),
        default=0,
    )
    rows += [block.grid.rows[row] for row in block.header]
    gap = next(
        (at for at in range(last + 1, block.grid.width) if not any(row[at] for row in rows)), block.grid.width
    )
    return block.grid.width if any(parse(text).numbers for row in rows for text in row[gap:]) else gap


def _holds_labels(
    cells: list[str], headings: list[str], leading: bool, first: bool, vocabulary: Vocabulary
) -> bool:
    role = heading_role(headings[-1]) if headings else None
    whole = sum(_whole(text).isdecimal() for text in cells) * 2 > len(cells)
    words = sum(parse(text).form == "text" for text in cells)
    if words * 2 >= len(cells):
        if not first and words < len(cells) and headings and vocabulary.is_optimizer(headings[-1]):
            return False
        # Among the values, words are labels only if they look it; others are values that cannot be read.
        labelled = sum(
            bool(read_label(text).statistics) or vocabulary.names_function(text) for text in cells[:50]
        )
        under_statistic = bool(headings and read_label(headings[-1]).statistics) and not first
        return (
            (leading and not under_statistic)
            or labelled * 2 > len(cells[:50])
            or role in ("problem", "algorithm", "dim")
        )
    if whole and (
        role in ("problem", "dim", "setting", "run", "checkpoint") or (role == "statistic" and first)
    ):
        return True
    if headings and read_label(headings[-1]).standings:
        return False
    if leading and all(read_label(text).step for text in cells):
        return True
    counts_up = cells[0] in ("0", "1") and cells == [str(int(cells[0]) + step) for step in range(len(cells))]
    return leading and first and counts_up and (len(cells) > 2 or not headings)


def _spell_out_counts(axis: Axis) -> None:
    """Beside `Better`, `Worse` is a count and not the worst run. So are W, T and L together."""
    for place, text in axis.texts.items():
        if "/" in text and (order := _ORDER_OF_COUNTS.search(text)) and not read_label(text).statistics:
            axis.texts[place] = order[1] if re.search(r"(?i)test|wilcoxon|sign", text) else text
    words = {text.lower() for text in axis.texts.values()}
    spelt = {"worse": "Losses"} if "better" in words else {}
    if {"w", "t", "l"} <= words:
        spelt = {"w": "Wins", "t": "Ties", "l": "Losses"}
    if spelt:
        axis.texts = {place: spelt.get(text.lower(), text) for place, text in axis.texts.items()}


def _gather_functions(sections: Axis, columns: list[Axis], vocabulary: Vocabulary) -> None:
    """In pasted text, some functions stand on a line of their own and others beside their numbers."""
    column = next(
        (axis for axis in columns if any(map(vocabulary.names_function, axis.texts.values()))), None
    )
    for row, text in sections.texts.items():
        if column and text and not column.texts[row] and vocabulary.names_function(text):
            column.texts[row], sections.texts[row] = text, ""


def _heading(block: TableBlock, column: int) -> str | None:
    roles = (heading_role(block.grid.rows[row][column]) for row in reversed(block.header))
    return next(filter(None, roles), None)


def _header_axis(block: TableBlock, row: int, value_columns: list[int], down: list[Axis]) -> Axis:
    cells = block.grid.rows[row]
    texts = {column: cells[column] for column in value_columns}
    # In `GWO | mean | 1.2`, with the statistic beside each number, the name stands over the statistic.
    for axis in down:
        beside = (
            axis.kind == "column" and texts.get(axis.index + 1) == "" and not heading_role(cells[axis.index])
        )
        if beside and any(read_label(text).statistics for text in axis.texts.values()):
            texts[axis.index + 1] = cells[axis.index]
    corner = [heading_role(text) for text in cells[: value_columns[0]] if text]
    numbered = corner[-1:] in (["dim"], ["run"], ["checkpoint"]) and _all_whole(texts)
    return Axis("header", row, corner[-1] if numbered else None, texts)


def _all_whole(texts: dict[int, str]) -> bool:
    return all(text.isdecimal() for text in texts.values() if text)


def _pass_headings_down(across: list[Axis]) -> None:
    """A header row that only says `Method` or `Dimension` is the heading of the next."""
    for position, axis in enumerate(across):
        roles = {heading_role(text) for text in axis.texts.values() if text}
        if roles and None not in roles and not any(read_label(text).quantity for text in axis.texts.values()):
            if len(roles) == 1 and position + 1 < len(across):
                across[position + 1].heading = roles.pop()
            axis.texts = dict.fromkeys(axis.texts, "")


def _fill(axes: list[Axis]) -> None:
    """A blank label repeats the one before it, unless labels stand in the middle of their groups."""
    given = [{place: text for place, text in axis.texts.items() if text} for axis in axes]
    for position, (axis, own) in enumerate(zip(axes, given, strict=True)):
        places = list(axis.texts)
        inner = [labels for labels in given if len(labels) > len(own)]
        if own and places[0] not in own and (centred := _centred(places, own, inner)):
            axis.texts = centred
            continue
        wider = {place for outer in given[:position] if len(outer) < len(own) for place in outer}
        current = ""
        for place in places:
            if place in own or place in wider:
                current = own.get(place, "")
            axis.texts[place] = current


def _centred(places: list[int], own: dict[int, str], inner: list[dict[int, str]]) -> dict[int, str] | None:
    """Each label over the group that it stands in. A group with no label, or with several, gets none.

    None if the labels head their groups after all, and the first places are left over from an earlier page.
    """
    names = {place: text for place, text in own.items() if not _is_aside(text)}
    # Rows such as `Mean rank` follow the last group.
    last = max(names, default=places[-1])
    end = next((place for place in own if place > last and read_label(own[place]).no_result), None)
    places, after = (
        [it for it in places if end is None or it < end],
        [it for it in places if end and it >= end],
    )
    marks = [index for index, place in enumerate(places) if place in names]
    gaps = {later - earlier for earlier, later in pairwise([*marks, len(places)])}
    if not marks or (len(marks) > 1 and len(gaps) == 1):
        return None

    def labelled(groups: list[list[int]]) -> list[list[int]]:
        return [group for group in groups if sum(place in names for place in group) == 1]

    size, left_over = divmod(len(places), len(marks))
    groupings = [_cycles(places, labels) for labels in inner]
    if not left_over and len({mark % size for mark in marks}) == 1:
        groupings.append([places[start : start + size] for start in range(0, len(places), size)])
    groupings = [groups for groups in groupings if len(groups) < len(places)]
    if not groupings:
        return None if marks[0] * 2 > max(gaps) or len(marks) == 1 else dict.fromkeys(places, "") | own
    groups = max(groupings, key=lambda groups: (len(labelled(groups)), -len(groups)))
    whole = labelled(groups)
    if len(whole) < len(groups):
        usual = mode(map(len, groups))
        whole = [group for group in whole if len(group) == usual]
    texts = dict.fromkeys(places + after, "") | {
        it: text for it, text in own.items() if read_label(text).no_result
    }
    for group in whole:
        label = " ".join(
            own[place] for place in group if place in own and not read_label(own[place]).no_result
        )
        texts |= {place: texts[place] or label for place in group}
    return texts


def _is_aside(text: str) -> bool:
    """Such as `Rank`, or a `(D = 30)` under a function's name."""
    label = read_label(text)
    return label.no_result or (text[0] in "(（" and not label.name)


def _cycles(places: list[int], inner: dict[int, str]) -> list[list[int]]:
    """Groups that end where the inner labels start again."""
    groups: list[list[int]] = []
    seen: set[str] = set()
    for place in places:
        label = read_label(inner.get(place, ""))
        names = set(
            label.statistics if label.statistics and not label.rest else filter(None, [inner.get(place)])
        )
        if not groups or names & seen:
            groups.append([])
            seen = set()
        groups[-1].append(place)
        seen |= names
    return groups
