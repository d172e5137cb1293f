"""A PDF's tables and running text."""

import re
from collections.abc import Sequence

import pypdfium2 as pdfium

from optaudit.errors import InputError
from optaudit.inputs.readers.formats.pdf.glyphs import KnownGlyphs
from optaudit.inputs.readers.formats.pdf.grids import as_grid
from optaudit.inputs.readers.formats.pdf.opening import open_pdf
from optaudit.inputs.readers.formats.pdf.pages import PageContent, read_page
from optaudit.inputs.readers.formats.pdf.tables import PrintedTable, join_tables
from optaudit.inputs.readers.grid import Extraction, Omission
from optaudit.inputs.readers.limits import MOST_PAGES

_SETTINGS = re.compile(
    r"(?i)\b(?:parameters?(?: values| settings?)? (?:of|for|used|in)|settings?|setup)\b|参数设置"
)
_RESULTS = re.compile(r"(?i)\b(?:results?|sensitivity|performance|effects?|rank\w*)\b")


def read_pdf(content: bytes, pages: Sequence[int] | None = None) -> Extraction:
    """`pages` narrows the search for results. What the paper says of its experiments is read everywhere."""
    with open_pdf(content) as document:
        known: KnownGlyphs = {}
        read = {number: _read(document, number, known) for number in _to_read(len(document), pages)}
    wanted = {number: page for number, page in read.items() if pages is None or number in pages}
    _refuse_scan(list(wanted.values()), "this PDF has" if pages is None else "these pages have")
    found = Extraction("PDF", [], prose=[passage for page in read.values() for passage in page.prose])
    for number, page in read.items():
        first = next(iter(read.get(number + 1, PageContent()).tables), None)
        if page.last_caption and first and not first.caption:
            first.caption = page.last_caption
    tables = join_tables([page.tables for page in read.values()])
    for table in tables:
        grid = as_grid(table, None if _describes_experiments(table) else wanted)
        found.grids += [grid] if grid.rows else []
    numbers = {table.caption.number for table in tables if table.caption}
    for number, page in wanted.items():
        if page.fault or page.is_scan:
            found.unread.append(
                Omission(f"page {number}", page.fault or "it is a picture, with no text", number)
            )
        for caption in page.pictured:
            reason = "it is a picture, and only text can be read"
            found.unread.append(Omission(f"Table {caption.number}", reason, number))
        for caption in (caption for caption in page.worded if caption.number not in numbers):
            reason = "no rows of numbers were found at this caption"
            found.skipped.append(Omission(f"Table {caption.number}", reason, number))
    return found


def _to_read(count: int, pages: Sequence[int] | None) -> Sequence[int]:
    if pages and (outside := next((page for page in pages if not 1 <= page <= count), None)) is not None:
        raise InputError(f"it has no page {outside}; its last is {count} (--pages)")
    if count <= MOST_PAGES:
        return range(1, count + 1)
    if pages is None or len(pages) > MOST_PAGES:
        raise InputError(f"it has {count:,} pages, and the limit is {MOST_PAGES}; choose some with --pages")
    return sorted(set(pages))


def _read(document: pdfium.PdfDocument, number: int, known: KnownGlyphs) -> PageContent:
    try:
        page = document[number - 1]
        content = read_page(page, number, known)
    except pdfium.PdfiumError:
        return PageContent(fault="it is damaged")
    page.close()
    return content


def _refuse_scan(pages: list[PageContent], subject: str) -> None:
    if any(page.tables or page.pictured or page.fault for page in pages):
        return
    if all(page.is_scan or not page.prose for page in pages):
        raise InputError(
            f"{subject} no text to read, as in a scan; recognised text is not trusted with signs and "
            "exponents, so ask for the original file or type the table"
        )


def _describes_experiments(table: PrintedTable) -> bool:
    title = table.caption.whole.text if table.caption else ""
    return table.sections[0].is_listing or bool(_SETTINGS.search(title) and not _RESULTS.search(title))
