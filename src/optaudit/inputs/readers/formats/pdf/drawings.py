"""The lines and pictures on a page."""

import ctypes
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import islice

import pypdfium2 as pdfium
from pypdfium2 import raw

from optaudit.inputs.readers.formats.pdf.geometry import Corners, Rect, upright

_MOST_OBJECTS = 20_000  # more are the points of a plot
_DEEPEST_FORM = 4
_THICKEST_RULE = 3.0


@dataclass
class Drawings:
    paths: list[Corners]
    pictures: list[Corners]

    def rules(self, turn: int) -> list[Rect]:
        """The horizontal lines, from the top down. Word draws one in a piece for each cell."""
        pieces = [Rect(*upright(corners, turn)) for corners in self.paths]
        pieces += [Rect(*upright(corners, turn)) for corners in self.pictures]
        rules: list[Rect] = []
        thin = (piece for piece in pieces if piece.height < min(_THICKEST_RULE, piece.width))
        for piece in sorted(thin, key=lambda piece: (round(piece.middle), piece.left)):
            if rules and abs(rules[-1].middle - piece.middle) < 1 and rules[-1].overlap(piece) > -1.6:
                rules[-1].right = max(rules[-1].right, piece.right)
            else:
                rules.append(piece)
        return [rule for rule in rules if rule.width > 12]


def read_drawings(page: pdfium.PdfPage) -> Drawings:
    drawings = Drawings([], [])
    objects = (raw.FPDFPage_GetObject(page, index) for index in range(raw.FPDFPage_CountObjects(page)))
    for kind, corners in islice(_placed(objects, None, 0), _MOST_OBJECTS):
        (drawings.paths if kind == raw.FPDF_PAGEOBJ_PATH else drawings.pictures).append(corners)
    return drawings


def _placed(
    objects: Iterator[raw.FPDF_PAGEOBJECT], matrix: pdfium.PdfMatrix | None, depth: int
) -> Iterator[tuple[int, Corners]]:
    left, bottom, right, top = (ctypes.c_float() for _ in range(4))
    for item in objects:
        kind = raw.FPDFPageObj_GetType(item)
        if kind == raw.FPDF_PAGEOBJ_FORM and depth < _DEEPEST_FORM:
            own = raw.FS_MATRIX()
            raw.FPDFPageObj_GetMatrix(item, own)
            inner = pdfium.PdfMatrix.from_raw(own)
            parts = (raw.FPDFFormObj_GetObject(item, at) for at in range(raw.FPDFFormObj_CountObjects(item)))
            yield from _placed(parts, inner.multiply(matrix) if matrix else inner, depth + 1)
        elif kind in (raw.FPDF_PAGEOBJ_PATH, raw.FPDF_PAGEOBJ_IMAGE):
            raw.FPDFPageObj_GetBounds(item, left, bottom, right, top)
            corners = left.value, bottom.value, right.value, top.value
            yield kind, matrix.on_rect(*corners) if matrix else corners
