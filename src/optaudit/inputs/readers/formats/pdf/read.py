"""A PDF's tables and running text."""

from collections.abc import Sequence

import pypdfium2 as pdfium

from optaudit.errors import InputError
from optaudit.inputs.readers.formats.pdf.glyphs import KnownGlyphs
from optaudit.inputs.readers.formats.pdf.grids import as_grid
from optaudit.inputs.readers.formats.pdf.opening import open_pdf
from optaudit.inputs.readers.formats.pdf.pages import read_page
from optaudit.inputs.readers.formats.pdf.tables import PrintedTable, same_columns
from optaudit.inputs.readers.grid import Extraction, Omission


def read_pdf(content: bytes, pages: Sequence[int] | None = None) -> Extraction:
    found = Extraction("PDF", [])
    tables: list[PrintedTable] = []
    known: KnownGlyphs = {}
    with open_pdf(content) as document:
        for number in range(1, len(document) + 1):
            try:
                page = document[number - 1]
                read = read_page(page, number, known)
                page.close()
            except pdfium.PdfiumError:
                found.unread.append(Omission(f"page {number}", "the page is damaged"))
                continue
            found.prose += read.prose
            for position, table in enumerate(read.tables):
                if tables and _continues(tables[-1], table, position == 0):
                    tables[-1].caption = tables[-1].caption or table.caption
                    tables[-1].extend(table.sections)
                else:
                    tables.append(table)
            for caption, is_picture in read.lone_captions:
                place = f"Table {caption.number} (page {number})"
                if is_picture:
                    found.unread.append(Omission(place, "it is a picture, and only text can be read"))
                else:
                    found.skipped.append(Omission(place, "no rows of numbers were found at this caption"))
    if not found.prose and not tables:
        raise InputError("this PDF has no text; it may be a scan")
    found.grids = [as_grid(table) for table in tables]
    return found


def _continues(earlier: PrintedTable, later: PrintedTable, opens_page: bool) -> bool:
    if earlier.caption and later.caption:
        return earlier.caption.number == later.caption.number and later.page - earlier.last_page <= 1
    follows = opens_page and later.page == earlier.last_page + 1
    return follows and not later.caption and same_columns(earlier.sections[-1], later.sections[0])
