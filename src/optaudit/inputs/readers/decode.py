"""Bytes to text."""

import codecs
import re

from optaudit.errors import InputError

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)
_TERMINAL_COLOUR = re.compile(r"\x1b\[[\d;]{0,20}m")
_NOT_TEXT = {
    b"\xd0\xcf\x11\xe0": "an old or password-protected Office file; save it as XLSX or CSV",
    b"\x1f\x8b": "a compressed file; unpack it",
    b"\x89PNG": "a picture; the table is needed as text",
    b"\xff\xd8\xff": "a picture; the table is needed as text",
}


def decode(content: bytes) -> tuple[str, bool]:
    """The text, with every line ending in \\n, and whether Windows-1252 had to be assumed."""
    for start, what in _NOT_TEXT.items():
        if content.startswith(start):
            raise InputError(f"this is {what}")
    encoding = next((name for mark, name in _MARKS if content.startswith(mark)), None) or _unmarked(content)
    try:
        text = content.decode(encoding)
    except UnicodeDecodeError as error:
        line = content[: error.start].count(b"\n") + 1
        raise InputError(f"line {line} is not {encoding} text; save the file as UTF-8") from error
    text = _TERMINAL_COLOUR.sub("", text).rstrip("\x00\x1a")
    if "\x00" in text:
        raise InputError("this is not text or an XLSX workbook")
    for ending in ("\r\r\n", "\r\n", "\r", "\x0c", "\x85", "\u2028", "\u2029"):
        text = text.replace(ending, "\n")
    return text.lstrip("\ufeff"), encoding == "cp1252"


def _unmarked(content: bytes) -> str:
    # Digits in UTF-16 have a zero in every other byte.
    head = content[:2000]
    even, odd = head[0::2].count(0), head[1::2].count(0)
    if max(even, odd) > len(head) / 4 > min(even, odd) * 4:
        return "utf-16-be" if even > odd else "utf-16-le"
    try:
        content.decode()
    except UnicodeDecodeError:
        # A UTF-8 minus or times sign shows a damaged UTF-8 file, which a code page would garble.
        return "utf-8" if "−".encode() in content or "×".encode() in content else "cp1252"
    return "utf-8"
