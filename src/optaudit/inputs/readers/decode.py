"""Bytes to text."""

import codecs
import re

from optaudit.errors import InputError
from optaudit.inputs.readers.translate import has_chinese_terms

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)
_TERMINAL_COLOUR = re.compile(r"\x1b\[[\d;]{0,20}m")
_NOT_TEXT = "this is not text, nor a PDF, DOCX, XLSX, XLS or ODS file; export the table as CSV"
_CODE_PAGES = {"cp1252": "Windows-1252", "gb18030": "GB 18030"}


def decode(content: bytes) -> tuple[str, str | None]:
    """The text, with every line ending in \\n, and the code page if one had to be assumed."""
    encoding = next((name for mark, name in _MARKS if content.startswith(mark)), None) or _unmarked(content)
    try:
        text = content.decode(encoding)
    except UnicodeDecodeError as error:
        if b"\x00" in content[:2000] and "16" not in encoding:
            raise InputError(_NOT_TEXT) from error
        line = content[: error.start].count(b"\n") + 1
        raise InputError(f"line {line} is not {encoding} text; save the file as UTF-8") from error
    text = _TERMINAL_COLOUR.sub("", text).rstrip("\x00\x1a")
    if "\x00" in text:
        raise InputError(_NOT_TEXT)
    for ending in ("\r\r\n", "\r\n", "\r", "\u2028", "\u2029"):
        text = text.replace(ending, "\n")
    # Before a digit within a line, these codes may stand for a minus.
    text = re.sub(r"(?<![^\n])[\x0c\x85]|[\x0c\x85](?!\d)", "\n", text)
    return text.lstrip("\ufeff"), _CODE_PAGES.get(encoding)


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
        if "−".encode() in content or "×".encode() in content:
            return "utf-8"
        return "gb18030" if has_chinese_terms(content[:100_000].decode("gb18030", "replace")) else "cp1252"
    return "utf-8"
