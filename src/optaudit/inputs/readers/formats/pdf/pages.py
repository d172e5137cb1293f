"""Read one page, in each direction that its text runs in."""

from dataclasses import dataclass, field

import pypdfium2 as pdfium

from optaudit.inputs.readers.formats.pdf.captions import Caption, find_captions
from optaudit.inputs.readers.formats.pdf.drawings import read_drawings
from optaudit.inputs.readers.formats.pdf.geometry import Rect, upright
from optaudit.inputs.readers.formats.pdf.glyphs import KnownGlyphs, read_glyphs
from optaudit.inputs.readers.formats.pdf.phrases import join_lines, join_words
from optaudit.inputs.readers.formats.pdf.proof import doubt_unseen
from optaudit.inputs.readers.formats.pdf.prose import read_prose
from optaudit.inputs.readers.formats.pdf.regions import Region, find_regions
from optaudit.inputs.readers.formats.pdf.tables import PrintedTable, read_sections
from optaudit.inputs.readers.grid import Passage


@dataclass
class PageContent:
    tables: list[PrintedTable] = field(default_factory=list)
    lone_captions: list[tuple[Caption, bool]] = field(default_factory=list)  # and whether of a picture
    prose: list[Passage] = field(default_factory=list)
    glyphs: int = 0


def read_page(page: pdfium.PdfPage, number: int, known: KnownGlyphs) -> PageContent:
    page.set_rotation(0)  # in memory only: positions are given on the unturned page
    content = PageContent()
    drawings = read_drawings(page)
    for turn, glyphs in sorted(read_glyphs(page, page.get_textpage(), known).items()):
        content.glyphs += len(glyphs)
        words = join_words(glyphs)
        lines = join_lines(words)
        rules = drawings.rules(turn)
        captions = find_captions(lines, rules)
        regions = find_regions(lines, captions, rules, Rect(*upright(page.get_bbox(), turn)))
        regions = [region for region in regions if region.caption or _stands_by_itself(region)]
        for region in regions:
            doubt_unseen(page, turn, region.lines, words)
            table = PrintedTable(region.caption, number)
            table.extend(read_sections(region, rules, number, turn))
            content.tables += [table] if table.sections else []
        pictures = [Rect(*upright(corners, turn)) for corners in drawings.pictures]
        for caption in captions:
            if all(region.caption is not caption for region in regions):
                content.lone_captions.append((caption, _has_picture(caption, pictures)))
        phrases = [phrase for region in regions for line in region.lines for phrase in line]
        phrases += [part for region in regions if region.caption for part in region.caption.parts]
        in_tables = {word for phrase in phrases for word in phrase.words}
        content.prose += read_prose([word for word in words if word not in in_tables], number)
    return content


def _stands_by_itself(region: Region) -> bool:
    """Whether it is a table even with no caption, and not a plot's axis or an equation."""
    rows = [line for line in region.lines if sum(phrase.has_digits for phrase in line) * 2 >= len(line) > 2]
    labelled = [row for row in rows if not row[0].is_number and any(map(str.isalpha, row[0].text))]
    return len(labelled) >= 2 and len(rows) * 2 >= len(region.lines) - 2


def _has_picture(caption: Caption, pictures: list[Rect]) -> bool:
    text = caption.whole
    return any(
        picture.width > 10 * text.size
        and picture.overlap(text) > -6 * text.size
        and max(picture.top - text.bottom, text.top - picture.bottom) < 4 * text.size
        for picture in pictures
    )
