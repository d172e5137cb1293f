"""DOCX, with its tracked changes accepted and its hidden text left out."""

import io
import re
import zipfile
from collections.abc import Iterator
from typing import Any

import docx
from docx.oxml.ns import qn

from optaudit.inputs.readers.formats.flow import Flow, unstacked
from optaudit.inputs.readers.formats.superscript import raised
from optaudit.inputs.readers.grid import LOST, Extraction, TextGrid
from optaudit.inputs.readers.limits import check_cells

_UNSEEN = ("del", "moveFrom", "drawing", "pict", "AlternateContent", "pPr", "rPr", "tcPr", "sdtPr")
_CHARACTERS = {
    "noBreakHyphen": "-",
    "softHyphen": "\xad",
    "tab": " ",
    "br": "\n",
    "cr": "\n",
    "p": "\n",
    "object": LOST,
}
_SYMBOL_FONT = {0x2D: "-", 0x2B: "+", 0xB1: "±", 0xB4: "×", 0xBB: "≈"}
_PRIVATE_SYMBOLS = {0xF000 + code: character for code, character in _SYMBOL_FONT.items()}


def read_docx(content: bytes) -> Extraction:
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        parts = (archive.read(name) for name in archive.namelist() if name.endswith(".xml"))
        check_cells(sum(max(part.count(b"</w:tc>"), part.count(b"<") // 10) for part in parts))
    document = docx.Document(io.BytesIO(content))
    levels = {
        style.style_id: int(match[1])
        for style in document.styles
        if (match := re.fullmatch(r"(?i)heading (\d)", style.name or ""))
    }
    flow = Flow()
    _add(flow, document.element.body, levels)
    return flow.extraction("DOCX")


def _children(parent: Any, *names: str) -> Iterator[Any]:
    """Also those inside a content control."""
    for child in parent:
        if child.tag in (qn("w:sdt"), qn("w:sdtContent"), qn("w:customXml")):
            yield from _children(child, *names)
        elif child.tag in map(qn, names):
            yield child


def _add(flow: Flow, parent: Any, levels: dict[str, int]) -> None:
    for block in _children(parent, "w:p", "w:tbl"):
        if block.tag == qn("w:p"):
            flow.add_text(_text(block), levels.get(block.style, 0))
            for box in block.xpath(".//w:drawing//w:txbxContent[not(ancestor::w:txbxContent)]"):
                _add(flow, box, levels)
        elif block.find(f".//{qn('w:tbl')}") is None:
            flow.add_table(TextGrid(unstacked(_rows(block))))
        else:  # it lays out the page
            for line in _children(block, "w:tr"):
                for cell in _children(line, "w:tc"):
                    _add(flow, cell, levels)


def _rows(table: Any) -> list[list[str]]:
    rows, cells = [], 0
    for line in _children(table, "w:tr"):
        if line.find(f"{qn('w:trPr')}/{qn('w:del')}") is not None:
            continue
        check_cells(cells + line.grid_before)
        row = [""] * line.grid_before
        for cell in _children(line, "w:tc"):
            check_cells(cells + len(row) + cell.grid_span)
            row += ["" if cell.vMerge == "continue" else _text(cell)] + [""] * (cell.grid_span - 1)
        cells += len(row)
        rows.append(row)
    return rows


def _text(element: Any) -> str:
    return raised(_runs(element, False)).translate(_PRIVATE_SYMBOLS).strip()


def _runs(element: Any, is_raised: bool) -> Iterator[tuple[str, bool]]:
    for child in element.iterchildren("*"):
        name = child.tag.rpartition("}")[2]
        if name in _UNSEEN:
            continue
        if name == "t":
            yield child.text or "", is_raised
        elif name == "sym":
            is_symbol = child.get(qn("w:font")) == "Symbol"
            code = int(child.get(qn("w:char"), "0"), 16) & 0xFF
            yield _SYMBOL_FONT.get(code, LOST) if is_symbol else LOST, is_raised
        elif name == "f":  # a fraction's digits must not run together
            yield "/".join(_text(part) for part in child.iterchildren(qn("m:num"), qn("m:den"))), is_raised
        elif _property(child, "w:vanish") in (None, "0", "false", "off"):
            yield _CHARACTERS.get(name, ""), is_raised
            yield from _runs(
                child, is_raised or name == "sup" or _property(child, "w:vertAlign") == "superscript"
            )


def _property(run: Any, name: str) -> str | None:
    setting = run.find(f"{qn('w:rPr')}/{qn(name)}") if len(run) else None
    return None if setting is None else setting.get(qn("w:val"), "true")
