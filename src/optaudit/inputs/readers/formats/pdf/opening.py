"""Open a PDF, or say why it cannot be read."""

from collections.abc import Iterator
from contextlib import contextmanager

import pypdfium2 as pdfium
from pypdfium2 import raw

from optaudit.errors import InputError

_PROTECTED = (raw.FPDF_ERR_PASSWORD, raw.FPDF_ERR_SECURITY)


@contextmanager
def open_pdf(content: bytes) -> Iterator[pdfium.PdfDocument]:
    # PDFium rebuilds what it can of half a file, and the missing tables would go unnoticed.
    if b"%%EOF" not in content.rstrip(b"\0")[-4096:]:
        raise InputError("this PDF is cut short; download or copy it again")
    try:
        document = pdfium.PdfDocument(content)
    except pdfium.PdfiumError as error:
        if error.err_code in _PROTECTED:
            raise InputError("this PDF is encrypted; open it with its password and save a copy") from error
        raise InputError("this PDF is damaged and cannot be opened") from error
    try:
        yield document
    finally:
        document.close()
