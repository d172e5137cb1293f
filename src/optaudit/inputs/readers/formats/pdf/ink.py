"""What is really drawn at a place on a page, whatever the text layer says."""

import numpy as np
import pypdfium2 as pdfium
from numpy.typing import NDArray
from pypdfium2 import raw

from optaudit.inputs.readers.formats.pdf.geometry import Corners

Ink = NDArray[np.bool_]


def greys(page: pdfium.PdfPage, corners: Corners, turn: int, width: int, height: int) -> NDArray[np.uint8]:
    """An upright picture of part of the page, `width` by `height` pixels."""
    left, bottom, right, top = corners
    if turn % 2:
        width, height = height, width
    page_left, _, _, page_top = page.get_bbox()
    across, down = width / max(right - left, 0.01), height / max(top - bottom, 0.01)
    matrix = raw.FS_MATRIX(across, 0, 0, down, (page_left - left) * across, (top - page_top) * down)
    bitmap = pdfium.PdfBitmap.new_native(width, height, raw.FPDFBitmap_Gray)
    bitmap.fill_rect((255, 255, 255, 255), 0, 0, width, height)
    raw.FPDF_RenderPageBitmapWithMatrix(bitmap, page, matrix, raw.FS_RECTF(0, 0, width, height), 0)
    return np.rot90(bitmap.to_numpy().reshape(height, width).copy(), -turn)
