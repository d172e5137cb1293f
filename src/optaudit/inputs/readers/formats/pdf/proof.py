"""Hold the text layer against the rendered page."""

from math import ceil
from statistics import median

import numpy as np
import pypdfium2 as pdfium
from numpy.typing import NDArray
from pypdfium2 import raw

from optaudit.inputs.readers.formats.pdf.geometry import Rect, around, on_page
from optaudit.inputs.readers.formats.pdf.ink import Ink, greys
from optaudit.inputs.readers.formats.pdf.phrases import Phrase

UNSEEN = "the page does not show all of it"
UNWRITTEN = "the page shows a mark at it, perhaps a sign, that is not in the text"
_LEAST_CONTRAST = 40  # of 255 greys
_PIXELS_AN_EM = 16
_MOST_PIXELS = 3000  # along a side


def shows_text(page: pdfium.PdfPage, text: pdfium.PdfTextPage) -> bool:
    """Whether the page changes without it. Recognised text lies under the scan, or is invisible."""
    for index in range(0, text.count_chars(), text.count_chars() // 5 + 1):
        if owner := raw.FPDFText_GetTextObject(text.raw, index):
            left, bottom, right, top = text.get_charbox(index)
            around_it = left - 10, bottom - 5, right + 10, top + 5
            before = greys(page, around_it, 0, 32, 16)
            raw.FPDFPageObj_SetIsActive(owner, False)
            after = greys(page, around_it, 0, 32, 16)
            raw.FPDFPageObj_SetIsActive(owner, True)
            if (before != after).any():
                return True
    return False


def doubt_unseen(page: pdfium.PdfPage, turn: int, lines: list[list[Phrase]], words: list[Phrase]) -> None:
    """Doubt each number that the rendered page shows otherwise than the text layer gives it.

    A sign may be drawn as a line or a picture, and text may be white or lie under something else.
    """
    numbers = [phrase for line in lines for phrase in line if phrase.has_digits]
    if not numbers:
        return
    size = median(number.size for number in numbers)
    extent = around(numbers)
    view = Rect(extent.left - 2 * size, extent.top - size, extent.right + size, extent.bottom + size)
    zoom = min(_PIXELS_AN_EM / size, _MOST_PIXELS / max(view.width, view.height))
    picture = greys(page, on_page(view, turn), turn, ceil(view.width * zoom), ceil(view.height * zoom))

    def window(left: float, top: float, right: float, bottom: float) -> tuple[slice, slice]:
        rows = (max(round((y - view.top) * zoom), 0) for y in (top, bottom))
        columns = (max(round((x - view.left) * zoom), 0) for x in (left, right))
        return slice(*rows), slice(*columns)

    written = np.zeros(picture.shape, dtype=bool)
    for word in words:
        margin = 0.08 * word.size
        written[window(word.left - margin, word.top - margin, word.right + margin, word.bottom)] = True
    for number in numbers:
        em = number.size
        place = window(number.left - 0.8 * em, number.baseline - 0.85 * em, number.right, number.baseline)
        if reason := _difference(picture[place], written[place], em * zoom):
            number.words[0].doubt = reason


def _difference(picture: NDArray[np.uint8], written: Ink, em: float) -> str:
    """The picture starts 0.8 em before the number, and ends at its baseline."""
    start = round(0.8 * em)
    if picture.shape[0] < 4 or picture.shape[1] <= start:
        return UNSEEN
    ground = np.bincount(picture[:, start:].ravel()).argmax()
    ink = np.abs(picture.astype(np.int16) - ground) > _LEAST_CONTRAST
    own = ink[round(0.1 * em) :, start:]
    blank = written[-2, start:] & ~own.any(axis=0)
    if not own.any() or _longest(blank) > 0.95 * em:
        return UNSEEN
    upright_rule = ink[round(0.15 * em) : -1].all(axis=0)
    stray = (ink & ~written)[round(0.35 * em) : -round(0.12 * em) or None].any(axis=0) & ~upright_rule
    return UNWRITTEN if _longest(stray) > 0.18 * em else ""


def _longest(flags: Ink) -> int:
    return max(map(len, flags.tobytes().split(b"\0")))
