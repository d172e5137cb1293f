"""A page's glyphs, each with its place and the character that it really shows."""

import ctypes
import math
from collections import defaultdict
from dataclasses import dataclass
from functools import partial
from typing import NamedTuple

import numpy as np
import pypdfium2 as pdfium
from pypdfium2 import raw

from optaudit.inputs.readers.formats.pdf.geometry import Corners, Rect, upright
from optaudit.inputs.readers.formats.pdf.ink import Ink, greys
from optaudit.inputs.readers.formats.pdf.signs import SIDE, true_character

# By font, character and size of ink. A sign is rendered once for a whole document.
KnownGlyphs = dict[tuple[bytes, int, int, int], str]
_CAMBRIA_INDICES = range(0xB34, 0xB3E)  # Word gives the 7 of F₇ as the number of its glyph
_GREATEST_TILT = 0.03  # radians; more slanted text is a watermark or part of a figure


class Glyph(NamedTuple):
    text: str
    left: float
    right: float
    baseline: float
    size: float


@dataclass(slots=True)
class _Style:
    """What the glyphs of one text object share."""

    font: bytes
    size: float
    turn: int


def read_glyphs(page: pdfium.PdfPage, text: pdfium.PdfTextPage, known: KnownGlyphs) -> dict[int, list[Glyph]]:
    """The visible glyphs in the file's order, by the quarter turns of their direction."""
    glyphs: dict[int, list[Glyph]] = defaultdict(list)
    styles: dict[int, _Style | None] = {}
    handle = text.raw
    left, right, bottom, top, x, y = (ctypes.c_double() for _ in range(6))
    loose = raw.FS_RECTF()
    line: list[Glyph] = []
    for index in range(text.count_chars()):
        code = raw.FPDFText_GetUnicode(handle, index)
        if code == 32 and line and line[-1].text.endswith("f"):  # its hook hangs over the space
            line[-1] = line[-1]._replace(right=line[-1].right - 0.1 * line[-1].size)
        if code <= 32 and raw.FPDFText_IsGenerated(handle, index):
            continue
        owner = raw.FPDFText_GetTextObject(handle, index)
        if not owner or 0xDC00 <= code < 0xE000 or code > 0x10FFFF:
            continue
        if 0xD800 <= code < 0xDC00:  # the first half of a character such as 𝐹
            code = 0x10000 + (code % 0x400 << 10) + raw.FPDFText_GetUnicode(handle, index + 1) % 0x400
        address = ctypes.addressof(owner.contents)
        if address not in styles:
            styles[address] = _style(text, index)
        if not (style := styles[address]):
            continue
        raw.FPDFText_GetCharBox(handle, index, left, right, bottom, top)
        raw.FPDFText_GetCharOrigin(handle, index, x, y)
        raw.FPDFText_GetLooseCharBox(handle, index, loose)
        corners, size, turn = (left.value, bottom.value, right.value, top.value), style.size, style.turn
        start, baseline, _, _ = upright((x.value, y.value, x.value, y.value), turn)
        width, height = corners[2] - corners[0], corners[3] - corners[1]
        key = style.font, code, round(width / size * 20), round(height / size * 20)
        if key not in known:
            x0, y0, x1, y1 = upright(corners, turn)
            ink = Rect(
                (x0 - start) / size, (y0 - baseline) / size, (x1 - start) / size, (y1 - baseline) / size
            )
            unmapped = raw.FPDFText_HasUnicodeMapError(handle, index) == 1
            given = chr(code)
            if unmapped and style.font.endswith(b"CambriaMath") and code in _CAMBRIA_INDICES:
                given, unmapped = str(_CAMBRIA_INDICES.index(code)), False
            known[key] = true_character(given, unmapped, ink, partial(_look, page, corners, turn))
        if known[key] != " ":
            end = upright((loose.left, loose.bottom, loose.right, loose.top), turn)[2]
            line = glyphs[turn]
            line.append(Glyph(known[key], start, max(start, end), baseline, size))
    return glyphs


def _style(text: pdfium.PdfTextPage, index: int) -> _Style | None:
    """None for slanted text, and for the invisible text that character recognition lays over a scan."""
    owner = raw.FPDFText_GetTextObject(text.raw, index)
    matrix = raw.FS_MATRIX()
    raw.FPDFText_GetMatrix(text.raw, index, matrix)
    font_size = raw.FPDFText_GetFontSize(text.raw, index)
    angle = math.atan2(matrix.b * font_size, matrix.a * font_size)
    turn = round(angle / (math.pi / 2))
    scale = abs(matrix.a * matrix.d - matrix.b * matrix.c) / (math.hypot(matrix.a, matrix.b) or 1)
    size = abs(font_size) * scale
    invisible = raw.FPDFTextObj_GetTextRenderMode(owner) == raw.FPDF_TEXTRENDERMODE_INVISIBLE
    if invisible or abs(angle - turn * math.pi / 2) > _GREATEST_TILT or not 0.01 < size < 1000:
        return None
    name = ctypes.create_string_buffer(128)
    raw.FPDFFont_GetBaseFontName(raw.FPDFTextObj_GetFont(owner), name, len(name))
    return _Style(name.value, size, turn % 4)


def _look(page: pdfium.PdfPage, corners: Corners, turn: int) -> Ink:
    picture = greys(page, corners, turn, SIDE, SIDE)
    return np.asarray(picture < (int(picture.min()) + int(picture.max())) / 2)
