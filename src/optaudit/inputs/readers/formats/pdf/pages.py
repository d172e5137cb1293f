"""Read one page, in each direction that its text runs in."""

from dataclasses import dataclass, field

import pypdfium2 as pdfium

from optaudit.inputs.readers.formats.pdf.captions import Caption, find_captions
from optaudit.inputs.readers.formats.pdf.drawings import Drawings, read_drawings
from optaudit.inputs.readers.formats.pdf.geometry import Rect, upright
from optaudit.inputs.readers.formats.pdf.glyphs import Glyph, KnownGlyphs, read_glyphs
from optaudit.inputs.readers.formats.pdf.listings import read_listing
from optaudit.inputs.readers.formats.pdf.phrases import Phrase, join_lines, join_words
from optaudit.inputs.readers.formats.pdf.proof import doubt_unseen, shows_text
from optaudit.inputs.readers.formats.pdf.prose import read_prose
from optaudit.inputs.readers.formats.pdf.regions import Line, Region, find_regions
from optaudit.inputs.readers.formats.pdf.tables import PrintedTable, read_sections
from optaudit.inputs.readers.grid import Passage
from optaudit.inputs.readers.limits import MOST_PAGE_CHARACTERS

_FEWEST_GLYPHS = 200  # a scan may carry a library's stamp as text
_FEWEST_OUTLINES = 30


@dataclass
class PageContent:
    tables: list[PrintedTable] = field(default_factory=list)
    pictured: list[Caption] = field(default_factory=list)  # of tables that are pictures
    worded: list[Caption] = field(default_factory=list)  # of tables with no rows of numbers
    prose: list[Passage] = field(default_factory=list)
    last_caption: Caption | None = None  # at the foot, with its table on the next page
    is_scan: bool = False
    fault: str = ""  # why nothing on it was read


def read_page(page: pdfium.PdfPage, number: int, known: KnownGlyphs) -> PageContent:
    page.set_rotation(0)  # in memory only: positions are given on the unturned page
    text = page.get_textpage()
    if text.count_chars() > MOST_PAGE_CHARACTERS:
        return PageContent(fault=f"it has more than {MOST_PAGE_CHARACTERS:,} characters, which is the limit")
    content = PageContent()
    drawings = read_drawings(page)
    whole = Rect(*upright(page.get_bbox(), 0))
    covered = sum(it.width * it.height for it in (Rect(*upright(it, 0)) for it in drawings.pictures))
    is_picture = covered > 0.7 * whole.width * whole.height
    if is_picture and not shows_text(page, text):
        return PageContent(is_scan=True)
    directions = read_glyphs(page, text, known)
    for turn, glyphs in sorted(directions.items()):
        _read_direction(page, number, turn, glyphs, drawings, content)
    if sum(map(len, directions.values())) < _FEWEST_GLYPHS and not (content.tables or content.pictured):
        content.is_scan = is_picture
    return content


def _read_direction(
    page: pdfium.PdfPage,
    number: int,
    turn: int,
    glyphs: list[Glyph],
    drawings: Drawings,
    content: PageContent,
) -> None:
    words = join_words(glyphs)
    lines = join_lines(words)
    rules = drawings.rules(turn)
    captions = find_captions(lines, rules)
    found: list[tuple[Rect, PrintedTable]] = []
    taken: set[Phrase] = set()
    for caption in captions:
        if listing := read_listing(caption, lines, captions, rules, number, turn):
            found.append((caption.whole, PrintedTable(caption, number, [listing[0]])))
            taken.update(listing[1])
    listed = [table.caption for _, table in found]
    lines = [rest for line in lines if (rest := [phrase for phrase in line if phrase not in taken])]
    for region in find_regions(lines, captions, listed, rules, Rect(*upright(page.get_bbox(), turn))):
        whole = bool(region.caption) or _stands_by_itself(region)
        if whole or _opens_page(region, lines):
            doubt_unseen(page, turn, region.lines, words)
            table = PrintedTable(region.caption, number, is_remnant=not whole)
            table.extend(read_sections(region, rules, number, turn))
            found += [(region.extent, table)] if table.sections else []
            taken.update(phrase for line in region.lines for phrase in line if whole)
    content.tables += [table for _, table in _in_reading_order(found)]
    for caption in captions:
        if any(table.caption is caption for _, table in found):
            taken.update(caption.parts)
        else:
            (content.pictured if _has_picture(caption, drawings, turn) else content.worded).append(caption)
            if caption in content.worded and sum(line[0].top > caption.whole.bottom for line in lines) < 2:
                content.last_caption = caption
    in_tables = {word for phrase in taken for word in phrase.words}
    content.prose += read_prose([word for word in words if word not in in_tables], number)


def _in_reading_order(found: list[tuple[Rect, PrintedTable]]) -> list[tuple[Rect, PrintedTable]]:
    """Down the page, and the left column before the right."""
    extents = [extent for extent, _ in found]
    return sorted(found, key=lambda it: (any(other.right < it[0].left for other in extents), it[0].top))


def _stands_by_itself(region: Region) -> bool:
    """Whether it is a table even with no caption, and not a plot's axis or an equation."""
    rows = [line for line in region.lines if sum(phrase.has_digits for phrase in line) * 2 >= len(line) > 2]
    labelled = [row for row in rows if any(not it.is_number and it.text[0].isalpha() for it in row[:2])]
    labelled = [row for row in labelled if "=" not in row[0].text]
    return len(labelled) >= 2 and len(rows) * 2 >= len(region.lines) - 2


def _opens_page(region: Region, lines: list[Line]) -> bool:
    above = [line for line in lines if line[0].middle < region.extent.top]
    return len(above) < 3 and sum(phrase.has_digits for phrase in region.lines[-1]) > 1


def _has_picture(caption: Caption, drawings: Drawings, turn: int) -> bool:
    """A bitmap, or letters that are drawn as outlines."""
    text = caption.whole

    def distance(rect: Rect) -> float:
        beside = rect.overlap(text) < -6 * text.size
        return 1e9 if beside else max(rect.top - text.bottom, text.top - rect.bottom) / text.size

    pictures, paths = (
        [Rect(*upright(it, turn)) for it in kind] for kind in (drawings.pictures, drawings.paths)
    )
    outlines = [it for it in paths if 2 < it.height < 2 * text.size and it.width > 1 and distance(it) < 8]
    letters = [it for it in outlines if it.width < it.height]
    return len(letters) > _FEWEST_OUTLINES or any(
        it.width > 10 * text.size and it.height > text.size and distance(it) < 4 for it in pictures
    )
