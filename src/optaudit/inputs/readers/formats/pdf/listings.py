"""A paper's table of functions. Its formulas scatter over lines and columns, so it is read by its header."""

import re
from dataclasses import replace
from itertools import pairwise
from statistics import mode

from optaudit.inputs.readers.formats.pdf.captions import Caption, is_figure_caption
from optaudit.inputs.readers.formats.pdf.columns import (
    GROUP_TITLE,
    TypesetRow,
    nearest_column,
    split_at_columns,
)
from optaudit.inputs.readers.formats.pdf.geometry import Rect, around
from optaudit.inputs.readers.formats.pdf.phrases import Phrase, joined
from optaudit.inputs.readers.formats.pdf.regions import Line
from optaudit.inputs.readers.formats.pdf.signs import UNKNOWN
from optaudit.inputs.readers.formats.pdf.tables import Section
from optaudit.inputs.readers.grid import TextGrid
from optaudit.inputs.readers.layouts.definitions import defines_functions

_ABOUT_FUNCTIONS = re.compile(r"(?i)function|benchmark|problem|suite|CEC|\bcont|函数|续|^.{,12}$")
_LABEL = re.compile(r"[A-Z]{0,3}[fF] ?_?\d{1,3}(?![\d.])(?=$| ?[(=:]| [A-Z])")
_LABEL_BEHIND = re.compile(r"[A-Z].*\( ?[fF] ?\d{1,2} ?\)$")
_RANGE = re.compile(r"[\[(] ?[-−–]? ?[\d.π]+ ?[,，;] ?\+?[\d.π]+ ?[\])\ufffd]")
_ARGUMENT = re.compile(r"\(|=(?![A-Z][a-z]{3})")  # not the `f10 = Sphere` inside a composite function
_FORMULA = re.compile(r"[=∑Σ∏]")
_STAR = re.compile(r"(?<=[fFxXi])\^[^\d]")  # fonts give the star of f* as any character
_STRAY_SPACE = re.compile(r"(?:(?<=^[-−–])|(?<=[\[(, ][-−–])|(?<=\d\.)) (?=\d)|(?<=\[) ")
_WIDEST_GAP = 7  # ems between two lines


def read_listing(
    caption: Caption, lines: list[Line], captions: list[Caption], rules: list[Rect], page: int, turn: int
) -> tuple[Section, list[Phrase]] | None:
    """The table at the caption and all its phrases, if it lists functions."""
    if not _ABOUT_FUNCTIONS.search(caption.whole.text):
        return None
    area = _area(caption, lines, captions, rules)
    if len(area) < 2 or not (parted := _part(area, rules)):
        return None
    headings, body = parted
    half = len(headings) // 2
    if half > 1 and [it.text for it in headings[:half]] == [it.text for it in headings[half:]]:
        edge = headings[half].left - 2 * headings[half].size
        halves = [
            [[it for it in line if (it.left > edge) == right] for line in body] for right in (False, True)
        ]
        rows = _rows(headings[:half], halves[0], page, turn) + _rows(headings[half:], halves[1], page, turn)
        headings = headings[:half]
    else:
        rows = _rows(headings, body, page, turn)
    if not rows:
        return None
    header = {0: replace(headings[0], text="No.", words=[])} | dict(enumerate(headings, start=1))
    if not any(0 in row.cells for row in rows):
        del header[0]
    texts = [
        [row[at].text if at in row else "" for at in range(len(headings) + 1)]
        for row in (header, *(it.cells for it in rows))
    ]
    if not defines_functions(TextGrid(texts), [0], list(range(1, len(texts)))):
        return None
    section = Section(
        [TypesetRow(header, page, turn, 0.0)], rows, [*headings[:1], *headings], is_listing=True
    )
    return section, [phrase for line in area for phrase in line]


def _rows(headings: list[Phrase], body: list[Line], page: int, turn: int) -> list[TypesetRow]:
    columns = _columns(headings, body)
    anchors = _anchors(columns)
    if len(anchors) < 2 or _holds_results(columns, len(anchors)):
        return []
    rows = [TypesetRow({}, page, turn, anchor.middle) for anchor in anchors]
    for index, phrases in enumerate(columns, start=1):
        _fill(rows, index, phrases)
    for row in rows:
        _take_label(row)
    return rows


def _area(caption: Caption, lines: list[Line], captions: list[Caption], rules: list[Rect]) -> list[Line]:
    """The lines between the table's first rule and its last, under the caption or else above it."""
    text = caption.whole
    others = {part for other in captions for part in other.parts}
    long = [rule for rule in rules if rule.width > 12 * text.size and rule.overlap(text) > -6 * text.size]
    under = [rule for rule in long if -2 < rule.middle - text.bottom < 3 * text.size]
    over = [rule for rule in long if 0 < text.top - rule.middle < 2.5 * text.size]
    beside = [it for it in rules if it.left > text.right and abs(it.middle - text.top) < text.size]
    if beside and not any(rule.overlap(text) > 0 for rule in under):  # the caption stands in the margin
        under, long = beside, long + [rule for rule in rules if abs(rule.left - beside[0].left) < 1]
        text = replace(text, bottom=text.top)
    follows = bool(under) or not over
    reach = max(under or over, key=lambda rule: rule.width, default=Rect(-1e9, 0, 1e9, 0))
    full = [rule.middle for rule in long if abs(rule.width - reach.width) < 5 and rule.overlap(reach) > 0]
    area: list[Line] = []
    edge = text.bottom if follows else text.top
    for line in lines if follows else reversed(lines):
        piece = [it for it in line if it.overlap(reach) > 0 and it not in caption.parts]
        if not piece or ((piece[0].middle > edge) != follows and not area):
            continue
        gap = abs(piece[0].middle - edge) / text.size
        ruled_off = len(area) > 3 and any(
            min(edge, piece[0].middle) < y < max(edge, piece[0].middle) for y in full
        )
        far = gap > (_WIDEST_GAP / 2 if ruled_off else _WIDEST_GAP)
        running = (
            piece[0].is_prose and piece[0].width > 0.85 * min(reach.width, 28 * text.size) and len(piece) == 1
        )
        if (
            far
            or others & set(piece)
            or is_figure_caption(piece[0])
            or (running and "=" not in piece[0].text)
        ):
            break
        area.append(piece)
        edge = piece[0].middle
    area = area if follows else area[::-1]
    inside = [
        y for y in full if area and area[0][0].top - 2 * text.size < y < area[-1][0].bottom + 2 * text.size
    ]
    if len(inside) > 2:
        area = [line for line in area if min(inside) < line[0].middle < max(inside)]
    return area


def _part(area: list[Line], rules: list[Rect]) -> tuple[list[Phrase], list[Line]] | None:
    """The headings and the body. Names beside formulas need no header."""
    first = next((at for at, line in enumerate(area) if any(map(_is_entry, line))), None)
    if first is None:
        return None
    extent = around(phrase for line in area for phrase in line)
    ruled = [
        it.middle for it in rules if it.overlap(extent) > 0.7 * extent.width and it.middle > area[0][0].middle
    ]
    size = area[0][0].size
    end = min([*ruled, area[first][0].middle - 0.5 * size, area[0][0].middle + 3 * size])
    if not any(y == end for y in ruled):
        end = min(end, area[0][0].middle + 1.4 * size)
    header = [line for line in area[:first] if line[0].middle < end and (len(line) > 1 or end in ruled)]
    headings: list[Phrase] = []
    for phrase in sorted((it for line in header for it in line), key=lambda it: it.left):
        if headings and headings[-1].overlap(phrase) > 0:
            headings[-1] = joined(sorted([headings[-1], phrase], key=lambda it: it.baseline))
        else:
            headings.append(phrase)
    if len(headings) > 1:
        starred = [replace(it, text=_STAR.sub("*", it.text), words=[]) for it in headings]
        return starred, area[len(header) :]
    name, *rest = area[first]
    formula = next((it for it in rest if _FORMULA.search(it.text)), None)
    if formula and _LABEL_BEHIND.match(name.text):
        return [replace(name, text="Name", words=[]), replace(formula, text="Formula", words=[])], area
    return None


def _is_entry(phrase: Phrase) -> bool:
    return bool(
        _LABEL.match(phrase.text) or _RANGE.match(phrase.text) or _LABEL_BEHIND.match(phrase.text)
    ) or (phrase.has_digits)


def _columns(headings: list[Phrase], body: list[Line]) -> list[list[Phrase]]:
    """A phrase that stands under no heading belongs to the formulas, if they are its neighbours."""
    places: list[Rect] = list(headings)
    phrases = [it for line in body for it in line if not (len(line) == 1 and GROUP_TITLE.fullmatch(it.text))]
    whole = [it for it in phrases if _FORMULA.search(it.text) or UNKNOWN in it.text]
    starts = [_first_place(phrase, places) for phrase in whole]
    formulas = mode(starts) if len(starts) > 1 else -9
    columns: list[list[Phrase]] = [[] for _ in headings]
    for phrase in (part for it in phrases for part in ([it] if it in whole else _cut(it, places))):
        nearest = nearest_column(places, phrase)
        inwards = (phrase.centre < places[nearest].centre) == (formulas < nearest)
        astray = (
            abs(nearest - formulas) == 1 and inwards and places[nearest].overlap(phrase) < -0.6 * phrase.size
        )
        is_formula = phrase in whole and _first_place(phrase, places) == formulas and inwards
        columns[formulas if is_formula or (astray and not _LABEL.fullmatch(phrase.text)) else nearest].append(
            phrase
        )
    return columns


def _first_place(phrase: Phrase, places: list[Rect]) -> int:
    met = [at for at, place in enumerate(places) if place.overlap(phrase) > 0]
    return met[0] if met else max((at for at, it in enumerate(places) if it.left < phrase.left), default=0)


def _cut(phrase: Phrase, places: list[Rect]) -> list[Phrase]:
    parts = split_at_columns(phrase, places)
    apart = all(after.left - part.right > 0.45 * part.size for part, after in pairwise(parts))
    return parts if apart else [phrase]


def _anchors(columns: list[list[Phrase]]) -> list[Phrase]:
    """One phrase of each row: its label, its number or its range."""
    choices = [
        [it for it in column if _LABEL.match(it.text) or _LABEL_BEHIND.match(it.text)] for column in columns
    ]
    choices += [
        [it for it in column if it.text.rstrip(".").isdecimal()]
        for column in columns[:2]
        if _counts_up(column)
    ]
    ranges = max(([it for it in column if _RANGE.match(it.text)] for column in columns), key=len)
    labels = max(choices, key=len)
    return labels if len(labels) >= 0.8 * len(ranges) else ranges


def _counts_up(column: list[Phrase]) -> bool:
    numbers = [int(it.text.rstrip(".")[:9]) for it in column if it.text.rstrip(".").isdecimal()]
    return len(numbers) > 1 and all(a < b for a, b in pairwise(numbers))


def _holds_results(columns: list[list[Phrase]], rows: int) -> bool:
    numeric = [sum(it.has_digits and not it.text.isdecimal() for it in column) for column in columns]
    return sum(count * 2 >= rows for count in numeric) > 3 or max(numeric) > 1.5 * rows + 2


def _fill(rows: list[TypesetRow], column: int, phrases: list[Phrase]) -> None:
    """As many phrases as rows go to them in order, however high or low each is set."""
    if not phrases:
        return
    size = max(phrase.size for phrase in phrases)
    is_formula = sum(bool(_FORMULA.search(it.text)) or UNKNOWN in it.text for it in phrases) * 2 >= len(rows)
    in_step = len(phrases) == len(rows) and all(
        abs(it.middle - row.middle) < 3 * size for it, row in zip(phrases, rows, strict=True)
    )
    hangs = (
        not is_formula
        and phrases[0].middle > rows[0].middle - 0.9 * size
        and phrases[-1].middle > rows[-1].middle + 0.9 * size
    )
    owned: dict[TypesetRow, list[Phrase]] = {}
    for index, phrase in enumerate(phrases):
        nearest = min(
            rows, key=lambda row: abs(row.middle - phrase.middle) - 2 * (row.middle < phrase.middle)
        )
        above = [row for row in rows if row.middle < phrase.middle + 0.9 * size]
        owned.setdefault(rows[index] if in_step else above[-1] if hangs else nearest, []).append(phrase)
    for row, parts in owned.items():
        if is_formula:  # limits and fractions stand above and below its line
            parts.sort(key=lambda it: (int((it.middle - row.middle) / (1.3 * size)), it.left))
        cell = joined(parts)
        row.cells[column] = replace(cell, text=_STRAY_SPACE.sub("", cell.text))


def _take_label(row: TypesetRow) -> None:
    """`f7(x) = ...` gives its row a label, even if the rest of it cannot be made out."""
    for cell in list(row.cells.values()):
        for word, after in pairwise(cell.words if "=" in cell.text else []):
            if (label := _LABEL.match(word.text)) and _ARGUMENT.match(word.text + after.text, label.end()):
                row.cells[0] = replace(word, text=label[0], words=[])
                return
