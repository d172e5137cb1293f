"""A printed table as a TextGrid, with each cell's box and with what is in doubt."""

import re
from collections.abc import Container

from optaudit.inputs.notation import parse
from optaudit.inputs.readers.formats.pdf.columns import TypesetRow
from optaudit.inputs.readers.formats.pdf.geometry import on_page
from optaudit.inputs.readers.formats.pdf.phrases import Phrase
from optaudit.inputs.readers.formats.pdf.row_labels import label_columns, spread_labels
from optaudit.inputs.readers.formats.pdf.signs import UNKNOWN
from optaudit.inputs.readers.formats.pdf.tables import PrintedTable
from optaudit.inputs.readers.grid import PageBox, TextGrid

_LOST_SIGN = re.compile(r"\d ?[eE] \d|[×x] ?10 ?\d")
_SPACED_MANTISSA = re.compile(r"[-−–]? ?\d+ ?\.(?: ?\d+|[\d ]+[eE] ?[-−–+] ?\d{1,3})")
_RAISED_CITATION = re.compile(r"(?<=[A-Za-z][A-Z])\^\[?(\d[\d,–-]*)\]?$")
_RAISED_EXPONENT = re.compile(r"(?<=\d)( ?[eE])\^(?=[-−–+]?\d)")


def as_grid(table: PrintedTable, pages: Container[int] | None = None) -> TextGrid:
    """With `pages`, rows on other pages lend their labels and are then left out."""
    rows: list[TypesetRow] = []
    for section in table.sections:
        if not section.is_listing:
            spread_labels(section.rows, label_columns(section.rows, len(section.columns)))
        if body := [row for row in section.rows if pages is None or row.page in pages]:
            rows += section.header + body
    texts: list[list[str]] = []
    doubts: dict[tuple[int, int], str] = {}
    boxes: dict[tuple[int, int], PageBox] = {}
    shapes = {_shape(cell.text) for row in rows for cell in row.cells.values() if "." in cell.text}
    for index, row in enumerate(rows):
        texts.append([""] * (max(row.cells, default=0) + 1))
        doubts |= {(index, column): reason for column, reason in row.doubts.items()}
        for column, cell in row.cells.items():
            texts[-1][column] = _spelling(cell.text, shapes)
            boxes[index, column] = PageBox(row.page, *on_page(cell, row.turn), row.turn)
            if reason := _doubt(cell):
                doubts[index, column] = reason
    caption = table.caption
    return TextGrid(
        texts,
        name=f"Table {caption.number}" if caption else f"Page {table.page}",
        caption=caption.whole.text if caption else "",
        page=table.page if pages is None or table.page in pages or not rows else rows[-1].page,
        doubts=doubts,
        boxes=boxes,
    )


def _spelling(text: str, shapes: set[str]) -> str:
    """A stray space in a number goes if it stands at the point, or if others in the table look the same."""
    text = _RAISED_CITATION.sub(r" [\1]", _RAISED_EXPONENT.sub(r"\1", text))
    text = text.removeprefix("# ")  # it would pass for a heading of Markdown
    closed = text.replace(" ", "")
    if closed == text or parse(text).numbers or parse(closed).form != "number" or _LOST_SIGN.search(text):
        return text
    return closed if _SPACED_MANTISSA.fullmatch(text) or _shape(closed) in shapes else text


def _shape(text: str) -> str:
    return re.sub(r"\d", "0", re.sub("[-−–+]", "-", text).lstrip("-"))


def _doubt(cell: Phrase) -> str:
    if UNKNOWN in cell.text:
        return "a character in it cannot be made out"
    if cell.is_number and _LOST_SIGN.search(cell.text):
        return "its exponent is not clear"
    return cell.doubt or next((word.doubt for word in cell.words if word.doubt), "")
