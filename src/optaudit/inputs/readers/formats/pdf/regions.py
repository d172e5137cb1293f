"""Find where on a page the tables stand: rows of numbers, one under another, and the header above them."""

import re
from dataclasses import dataclass, field
from itertools import groupby, pairwise

from optaudit.inputs.readers.formats.pdf.captions import Caption, is_figure_caption
from optaudit.inputs.readers.formats.pdf.geometry import Rect, around
from optaudit.inputs.readers.formats.pdf.phrases import Phrase

Line = list[Phrase]
_MOST_HEADER_LINES = 8
_WIDEST_ROW_GAP = 3.2  # ems between two lines of a table
_REACH = 60  # points from the numbers to a label or a rule
_EQUATION_NUMBER = re.compile(r"\(\d{1,3}(\.\d+)?[a-z]?\)")


@dataclass(eq=False)
class Region:
    lines: list[Line]
    extent: Rect
    caption: Caption | None = None
    waiting: list[Line] = field(default_factory=list)  # lines without numbers, since the last row

    def add(self, lines: list[Line], *, above: bool = False) -> None:
        self.lines = lines + self.lines if above else self.lines + lines
        self.extent = around([self.extent, *(phrase for line in lines for phrase in line)])


def has_numbers(line: Line) -> bool:
    numbers = [phrase for phrase in line if phrase.has_digits]
    if len(numbers) == 1 and (_EQUATION_NUMBER.fullmatch(numbers[0].text) or numbers[0] is line[0]):
        return False
    return len(line) > 1 and bool(numbers)


def find_regions(
    lines: list[Line], captions: list[Caption], used: list[Caption | None], rules: list[Rect], page: Rect
) -> list[Region]:
    """The `used` captions have their tables already."""
    in_captions = {part for caption in captions for part in caption.parts}
    prose = [phrase for line in lines for phrase in line if phrase.is_prose and phrase not in in_captions]
    long_rules = [rule for rule in rules if rule.width > 0.15 * page.width]
    margin = _line_numbers(lines) | (_running_heads(lines, page) - in_captions)
    frames = [frame for caption in captions if (frame := _frame(caption, captions, rules, page))]
    pieces = [
        piece
        for whole in lines
        for line in _cut_at_frames(whole, frames)
        for piece in _pieces([it for it in line if it not in margin], in_captions, prose, long_rules, page)
    ]
    regions = _bodies(pieces, in_captions, long_rules, frames)
    taken = {phrase for region in regions for line in region.lines for phrase in line}
    for region in regions:
        _add_header(region, pieces, taken | in_captions, long_rules, frames)
    _give_captions(
        [region for region in regions if len(region.lines) > 1],
        [it for it in captions if it not in used],
        page,
    )
    return regions


def _frame(caption: Caption, captions: list[Caption], rules: list[Rect], page: Rect) -> Rect | None:
    """From the rule under a caption to the last one like it. Nothing beside it is part of the table."""
    text = caption.whole
    under = [
        it
        for it in rules
        if -2 < it.middle - text.bottom < 2 * text.size and it.overlap(text) > -3 * text.size
    ]
    top = max(under, key=lambda rule: rule.width, default=None)
    if not top or top.width < 0.25 * page.width or top.overlap(text) < 0.9 * text.width:
        return None
    if any(
        it is not top and abs(it.middle - top.middle) < 1 and it.overlap(top) > -text.size for it in rules
    ):
        return None
    later = [it.whole for it in captions if it.whole.top > top.middle]
    end = min((it.top for it in later if it.overlap(top) > 0), default=page.bottom)
    alike = [
        it
        for it in rules
        if top.middle <= it.middle < end and abs(it.left - top.left) + abs(it.right - top.right) < 4
    ]
    return around(alike) if len(alike) > 1 else None


def _cut_at_frames(line: Line, frames: list[Rect]) -> list[Line]:
    def home(phrase: Phrase) -> Rect | None:
        level = (frame for frame in frames if frame.top < phrase.middle < frame.bottom)
        return next((frame for frame in level if frame.overlap(phrase) > -phrase.size), None)

    return [list(piece) for _, piece in groupby(line, home)]


def _running_heads(lines: list[Line], page: Rect) -> set[Phrase]:
    """The journal's name and the page's number, which would pass for a row or a header."""
    heads: set[Phrase] = set()
    for line, inner in [(lines[0], lines[1]), (lines[-1], lines[-2])] if len(lines) > 2 else []:
        in_margin = min(line[0].middle - page.top, page.bottom - line[0].middle) < 0.085 * page.height
        apart = abs(line[0].baseline - inner[0].baseline) > 1.9 * line[0].size
        worded = len(line) == 1 or any(len(phrase.words) > 2 for phrase in line)
        if in_margin and apart and worded and len(line) < 4 and sum(it.has_digits for it in line) < 2:
            heads.update(line)
    return heads


def _line_numbers(lines: list[Line]) -> set[Phrase]:
    """A manuscript's: they count up in a margin, outside all other text."""
    phrases = [phrase for line in lines for phrase in line]
    others = [phrase for phrase in phrases if not phrase.text.isdecimal()]
    if not any(phrase.is_prose for phrase in others):
        return set()
    text = around(others)
    found: set[Phrase] = set()
    for margin in (
        [it for it in phrases if it.right < text.left],
        [it for it in phrases if it.left > text.right],
    ):
        if sum(int(below.text[:9]) > int(above.text[:9]) for above, below in pairwise(margin)) >= 3:
            found.update(margin)
    return found


def _pieces(
    line: Line, in_captions: set[Phrase], prose: list[Phrase], rules: list[Rect], page: Rect
) -> list[Line]:
    """Cut a line beside a caption, and between two columns of the page."""
    pieces = [line[:1]] if line else []
    for left, right in pairwise(line):
        at_gutter = (
            left.right < page.centre + 0.06 * page.width and right.left > page.centre - 0.06 * page.width
        )
        wraps = (left.is_prose and _in_paragraph(left, right, prose)) or (
            right.is_prose and _in_paragraph(right, left, prose)
        )
        apart = at_gutter and (
            _in_own_column(left, right, prose, rules) or _in_own_column(right, left, prose, rules)
        )
        if (left in in_captions) != (right in in_captions) or wraps or apart:
            pieces.append([])
        pieces[-1].append(right)
    return pieces


def _in_paragraph(phrase: Phrase, other: Phrase, prose: list[Phrase]) -> bool:
    """Whether justified lines run past `other`, as they do beside a table."""
    block = [
        line
        for line in prose
        if abs(line.baseline - phrase.baseline) < 4 * phrase.size and abs(line.right - phrase.right) < 2
    ]
    return len(block) > 2 and all(line.overlap(other) < 0 for line in block)


def _in_own_column(phrase: Phrase, other: Phrase, prose: list[Phrase], rules: list[Rect]) -> bool:
    """Whether the nearest rules or lines of prose, above and below, both stop short of `other`."""
    bounds = [it for it in (*rules, *prose) if it.overlap(phrase) > 0 and it is not phrase]
    above = max((it for it in bounds if it.middle < phrase.middle), key=lambda it: it.middle, default=None)
    below = min((it for it in bounds if it.middle > phrase.middle), key=lambda it: it.middle, default=None)
    nearest = [it for it in (above, below) if it]
    short = [it for it in nearest if it.overlap(other) < 0]
    if phrase.is_prose or any(
        it in prose and abs(it.middle - phrase.middle) < 1.6 * phrase.size for it in short
    ):
        return bool(short) and (phrase.is_prose or not (phrase.has_digits and other.has_digits))
    return len(short) == 2 and not (
        phrase.has_digits and other.has_digits and all(it in prose for it in short)
    )


def _bodies(
    pieces: list[Line], in_captions: set[Phrase], rules: list[Rect], frames: list[Rect]
) -> list[Region]:
    regions: list[Region] = []
    growing: list[Region] = []
    for piece in pieces:
        extent = around(piece)
        is_row = has_numbers(piece) and piece[0] not in in_captions
        home = None
        for region in [region for region in growing if _reach(region, rules, frames).overlap(extent) > 0]:
            if _is_text_beside(piece, region):
                continue
            last = (region.waiting or region.lines)[-1][0]
            too_far = piece[0].baseline - last.baseline > _WIDEST_ROW_GAP * last.size
            if too_far or piece[0] in in_captions or _ends_table(piece, region) or home:
                growing.remove(region)
            else:
                home = region
        if home and is_row:
            home.add([*home.waiting, piece])
            home.waiting = []
        elif home:
            home.waiting.append(piece)
        elif is_row:
            regions.append(Region([piece], extent))
            growing.append(regions[-1])
    for region in regions:
        _add_last_lines(region, rules)
    return regions


def _reach(region: Region, rules: list[Rect], frames: list[Rect]) -> Rect:
    """The region with its nearest rule, which also spans labels that stand on lines of their own."""
    extent = region.extent
    spanning = [rule for rule in rules if rule.overlap(extent) > 0.9 * extent.width]
    nearest = min(spanning, key=lambda rule: abs(rule.middle - extent.top), default=None)
    if nearest and abs(nearest.middle - extent.top) < _REACH:
        left, right = min(nearest.left, extent.left), max(nearest.right, extent.right)
    else:
        left, right = extent.left - _REACH, extent.right
    beside = [
        it
        for it in frames
        if it.right < extent.left and it.top - _REACH < extent.bottom and extent.top < it.bottom
    ]
    return Rect(max([left, *(frame.right for frame in beside)]), extent.top, right, extent.bottom)


def _is_text_beside(piece: Line, region: Region) -> bool:
    return any(phrase.is_prose for phrase in piece) and around(piece).overlap(region.extent) < 0


def _ends_table(piece: Line, region: Region) -> bool:
    if is_figure_caption(piece[0]) or len(region.waiting) > 3 * _MOST_HEADER_LINES:
        return True
    row = region.lines[-1]
    numbers = [phrase for phrase in row[1:] if phrase.has_digits]
    return any(
        phrase.is_prose and phrase.left < row[0].right and any(phrase.overlap(it) > 0 for it in numbers)
        for phrase in piece
    ) and not has_numbers(piece)


def _add_last_lines(region: Region, rules: list[Rect]) -> None:
    """The end of a wrapped label, or a row of words, still stands above the bottom rule."""
    extent, size = region.extent, region.lines[-1][0].size
    below = (
        rule
        for rule in rules
        if rule.middle > extent.bottom - 2 and rule.overlap(extent) > 0.8 * extent.width
    )
    bottom = next(below, None)
    if bottom and region.waiting:
        inside = [line for line in region.waiting if line[0].baseline < bottom.middle]
        if inside and bottom.middle - inside[-1][0].baseline < 2 * size:
            region.add(inside)
    elif region.waiting and region.waiting[0][0].top - extent.bottom < 0.4 * size:
        region.add([line for line in region.waiting[:1] if not any(it.width > 12 * size for it in line)])
    region.waiting = []


def _add_header(
    region: Region, pieces: list[Line], taken: set[Phrase], rules: list[Rect], frames: list[Rect]
) -> None:
    reach, first = _reach(region, rules, frames), region.lines[0][0]
    header: list[Line] = []
    for piece in reversed(pieces):
        if piece[0].baseline >= first.baseline - 0.1 or around(piece).overlap(reach) <= 0:
            continue
        if _is_text_beside(piece, region):
            continue
        gap = (header[0][0] if header else first).baseline - piece[0].baseline
        is_text = len(piece) < 3 and any(it.is_prose for it in piece) and piece[0].left < first.right
        if (
            piece[0] in taken
            or is_text
            or gap > _WIDEST_ROW_GAP * first.size
            or len(header) >= _MOST_HEADER_LINES
        ):
            break
        header.insert(0, piece)
    # What stands above the top rule is no part of the table.
    wide = [rule.middle for rule in rules if rule.overlap(region.extent) > 0.9 * region.extent.width]
    for count, (upper, lower) in enumerate(pairwise([*header, region.lines[0]]), start=1):
        ruled = any(upper[0].baseline < y < lower[0].baseline for y in wide)
        capped = any(0 < header[0][0].baseline - y < 2 * first.size for y in wide)
        if (
            ruled
            and not capped
            and max(map(len, header[:count])) < 3
            and any(len(it) > 1 for it in header[count:])
        ):
            header = header[count:]
            break
    region.add(header, above=True)


def _give_captions(regions: list[Region], captions: list[Caption], page: Rect) -> None:
    """A page has its captions above its tables, unless below pairs more of them, or much more closely."""
    above, below = (_pairs(regions, captions, page, below=below) for below in (False, True))
    slack = [sum(gap / caption.whole.size for gap, _, caption in pairs) for pairs in (above, below)]
    are_below = (len(below), slack[0] - slack[1]) > (len(above), 2 * len(above))
    for _, region, caption in below if are_below else above:
        region.caption = caption
        caption.is_below = caption.whole.top > region.extent.middle


def _pairs(
    regions: list[Region], captions: list[Caption], page: Rect, *, below: bool
) -> list[tuple[float, Region, Caption]]:
    candidates = []
    for caption in captions:
        text = caption.whole
        for region in regions:
            extent = region.extent
            gap = text.top - extent.bottom + 2 if below else extent.top - text.bottom
            overlap = extent.overlap(text) / text.size
            if text.right < extent.left and -text.size < text.top - extent.top < 2 * text.size:
                candidates.append((5 * text.size - overlap, region, caption))  # in the margin
            elif extent.covers(page.centre) and overlap < 0 and -text.size < gap < 5 * text.size:
                candidates.append((gap, region, caption))  # a narrow table in the middle of the page
            elif overlap > -6 and -text.size < gap < 5 * text.size:
                candidates.append((gap - 5 * text.size * min(overlap, 0), region, caption))
    pairs: list[tuple[float, Region, Caption]] = []
    for gap, region, caption in sorted(candidates, key=lambda candidate: candidate[0]):
        if all(region is not other and caption is not its for _, other, its in pairs):
            pairs.append((gap, region, caption))
    return pairs
