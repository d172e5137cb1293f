"""HTML tables."""

from typing import Any

from lxml import etree, html

from optaudit.errors import InputError
from optaudit.inputs.readers.grid import TextGrid
from optaudit.inputs.readers.limits import check_cells

_BREAKS = ("br", "p", "div", "li")


def read_html(text: str) -> list[TextGrid]:
    check_cells(text.count("<td") + text.count("<TD"))
    parser = html.HTMLParser(encoding="utf-8", remove_comments=True, no_network=True, huge_tree=True)
    try:
        page = html.document_fromstring(text.encode(), parser)
    except etree.LxmlError as error:
        raise InputError(f"not readable as HTML ({error})") from error
    etree.strip_elements(page, "style", "annotation", with_tail=False)
    _flatten(page)
    grids, cells = [], 0
    for table in list(page.iter("table")) or [page]:
        if table.find(".//table") is None:  # one that holds others lays out the page
            grids.append(TextGrid(_rows(table), caption=_caption(table)))
            cells += grids[-1].size
            check_cells(cells)
    return grids


def _flatten(page: Any) -> None:
    """Keep in the text what the tags meant: 10<sup>2</sup> is not 102."""
    for element in page.iter("sup", "msup", "script", *_BREAKS):
        if element.tag == "sup":
            element.text = "^" + (element.text or "")
        elif element.tag == "msup" and len(element) == 2:
            element[0].tail = "^"
        elif element.tag == "script":
            element.text = f"<script>{element.text or ''}</script>"
        else:
            element.tail = " " + (element.tail or "")


def _rows(table: Any) -> list[list[str]]:
    rows: list[list[str]] = []
    covered_until: dict[int, int] = {}  # column -> the first row that a merged cell leaves free
    cells = 0
    for number, line in enumerate(table.iter("tr")):
        row: list[str] = []
        for cell in line.iterchildren("td", "th"):
            while covered_until.get(len(row), 0) > number:
                row.append("")
            across, down = _span(cell, "colspan"), _span(cell, "rowspan")
            if down > 1:
                covered_until.update(dict.fromkeys(range(len(row), len(row) + across), number + down))
            row += [cell.text_content()] + [""] * (across - 1)
            check_cells(cells + len(row))
        cells += len(row)
        rows.append(row)
    return rows


def _span(cell: Any, name: str) -> int:
    text = cell.get(name, "").strip()
    return min(max(int(text), 1), 1000) if text.isdecimal() and len(text) < 10 else 1


def _caption(table: Any) -> str:
    caption = table.find("caption")
    if caption is None:
        caption = table.getprevious()
    if caption is None or caption.tag in ("table", "script", "head") or caption.find(".//table") is not None:
        return ""
    return str(caption.text_content())
