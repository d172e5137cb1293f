"""The piece of a PDF's page that a finding rests on, with its cells marked."""

import base64
import io
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass

import pypdfium2 as pdfium
from PIL import Image, ImageDraw

from optaudit.inputs.readers.document import Document, Value
from optaudit.inputs.readers.formats.pdf.geometry import Rect, around, on_page, upright
from optaudit.inputs.readers.formats.pdf.ink import greys
from optaudit.inputs.readers.formats.pdf.opening import open_pdf
from optaudit.inputs.readers.grid import PageBox, TextGrid

MOST_SNIPPETS = 8  # of one finding
_ZOOM = 2.2  # pixels to a point
_LONGEST_SIDE = 2400
_MARGIN = 5  # points
_SHORTEST_CUT = 30  # points; fewer rows between two marked ones are shown
_CUT = 14  # pixels in the place of rows that are left out
_GREYS = 15
_RED = _GREYS  # the palette's last colour
_PALETTE = [*(round(255 * step / (_GREYS - 1)) for step in range(_GREYS) for _ in "rgb"), 200, 30, 20]


@dataclass(frozen=True)
class Snippet:
    table: str  # such as "Table 5"
    page: int
    png: bytes
    width: int  # at which to show it, in CSS pixels
    height: int

    @property
    def address(self) -> str:
        return f"data:image/png;base64,{base64.b64encode(self.png).decode()}"


def snippets(content: bytes, document: Document, groups: Sequence[Sequence[Value]]) -> list[list[Snippet]]:
    """For each group of values, a picture of each table and page that they stand in."""
    homes = {box: table.grid for table in document.tables for box in table.grid.boxes.values()}
    pictures: dict[tuple[int, int], _Picture] = {}
    shown: list[list[Snippet]] = []
    with open_pdf(content) as pdf:
        for values in groups:
            marked: dict[tuple[int, int], list[PageBox]] = defaultdict(list)
            for box in dict.fromkeys(value.box for value in values):
                if box in homes:
                    marked[box.page, id(homes[box])].append(box)
            shown.append([])
            for key, boxes in list(marked.items())[:MOST_SNIPPETS]:
                grid = homes[boxes[0]]
                if key not in pictures:
                    pictures[key] = _render(pdf[boxes[0].page - 1], grid, boxes[0])
                headings = [row for table in document.tables if table.grid is grid for row in table.header]
                shown[-1].append(_snippet(pictures[key], grid, headings, boxes))
    return shown


@dataclass(frozen=True)
class _Picture:
    """All that one page has of a table, upright."""

    image: Image.Image
    extent: Rect
    zoom: float

    def pixels(self, rect: Rect, margin: float = 0) -> tuple[int, int, int, int]:
        left, right = (
            round((x - self.extent.left) * self.zoom) for x in (rect.left - margin, rect.right + margin)
        )
        top, bottom = (
            round((y - self.extent.top) * self.zoom) for y in (rect.top - margin, rect.bottom + margin)
        )
        return left, top, right, bottom


def _upright(box: PageBox) -> Rect:
    return Rect(*upright((box.left, box.bottom, box.right, box.top), box.turn))


def _render(page: pdfium.PdfPage, grid: TextGrid, first: PageBox) -> _Picture:
    page.set_rotation(0)
    cells = around(_upright(box) for box in grid.boxes.values() if box.page == first.page)
    extent = Rect(cells.left - _MARGIN, cells.top - _MARGIN, cells.right + _MARGIN, cells.bottom + _MARGIN)
    zoom = min(_ZOOM, _LONGEST_SIDE / max(extent.width, extent.height))
    size = round(extent.width * zoom), round(extent.height * zoom)
    image = Image.fromarray(greys(page, on_page(extent, first.turn), first.turn, *size))
    image = image.point(lambda grey: round(grey * (_GREYS - 1) / 255))
    image.putpalette(_PALETTE)
    return _Picture(image, extent, zoom)


def _snippet(picture: _Picture, grid: TextGrid, headings: list[int], marked: list[PageBox]) -> Snippet:
    image = picture.image.copy()
    for box in marked:
        ImageDraw.Draw(image).rectangle(picture.pixels(_upright(box), 1.2), outline=_RED, width=2)
    rows = {row for (row, _), box in grid.boxes.items() if box in marked}
    rows |= {row for row in headings if row < max(rows)}
    # A row's boxes include its labels, wherever these are printed.
    wanted = [
        _upright(box) for (row, _), box in grid.boxes.items() if row in rows and box.page == marked[0].page
    ]
    bands = [picture.pixels(band, 2) for band in _bands(wanted)]
    height = sum(bottom - top + _CUT for _, top, _, bottom in bands) - _CUT
    piece = Image.new("P", (image.width, height), _GREYS - 3)
    piece.putpalette(_PALETTE)
    y = 0
    for _, top, _, bottom in bands:
        piece.paste(image.crop((0, top, image.width, bottom)), (0, y))
        y += bottom - top + _CUT
    file = io.BytesIO()
    piece.save(file, "PNG", bits=4)
    return Snippet(grid.name, marked[0].page, file.getvalue(), piece.width * 3 // 4, piece.height * 3 // 4)


def _bands(rects: list[Rect]) -> list[Rect]:
    bands: list[Rect] = []
    for rect in sorted(rects, key=lambda rect: rect.top):
        if bands and rect.top - bands[-1].bottom < _SHORTEST_CUT:
            bands[-1] = around([bands[-1], rect])
        else:
            bands.append(rect)
    return bands
