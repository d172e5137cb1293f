"""HTML tables, as a browser shows them."""

import re
from itertools import groupby
from typing import Any

from lxml import etree, html

from optaudit.errors import InputError
from optaudit.inputs.readers.formats.flow import Flow, unstacked
from optaudit.inputs.readers.formats.hidden_html import hidden_elements
from optaudit.inputs.readers.grid import LOST, Extraction, Omission, TextGrid, quoted, tidy
from optaudit.inputs.readers.limits import check_cells

_HEADINGS = ("h1", "h2", "h3", "h4", "h5", "h6")
_BLOCKS = ("p", "div", "li", "figcaption", "section", "pre", "td", "th", *_HEADINGS)
_MOST_STACKED = 3  # cells of a table that only stacks the parts of one cell


def read_html(text: str) -> Extraction:
    flow = Flow()
    add_html(flow, text)
    return flow.extraction("HTML")


def add_html(flow: Flow, text: str) -> None:
    check_cells(text.count("<td") + text.count("<TD"))
    parser = html.HTMLParser(
        encoding="utf-8", remove_comments=True, remove_pis=True, no_network=True, huge_tree=True
    )
    try:
        page = html.document_fromstring(text.replace("\n", " ").encode(), parser)
    except etree.LxmlError as error:
        raise InputError(f"not readable as HTML ({error})") from error
    _drop_hidden(page, flow)
    _flatten(page)
    if page.find(".//table") is None:
        page.tag = "table"  # rows pasted without their frame
    grids, cells = {}, 0
    # The innermost come first, and leave nothing in the cell that holds them.
    for table in reversed(list(page.iter("table"))):
        rows = _rows(table)
        is_inner = table.getparent() is not None and table.getparent().tag in ("td", "th")
        if is_inner and sum(map(len, rows)) <= _MOST_STACKED:
            _replace(table, "\n".join(text for row in rows for text in row))
        else:
            caption = table.find("caption")
            grids[table] = TextGrid(
                unstacked(rows), caption="" if caption is None else caption.text_content()
            )
            cells += grids[table].size
            check_cells(cells)
            if table.find(".//table") is None:
                _replace(table, "")
    _add_in_order(flow, page, grids)


def _replace(element: Any, text: str) -> None:
    element.clear(keep_tail=True)
    element.text = text


def _drop_hidden(page: Any, flow: Flow) -> None:
    for element, keeps_place in hidden_elements(page):
        if element.tag in ("html", "body"):  # until a script has run
            continue
        if element.tag in ("table", "tr") or element.find(".//table") is not None:
            words = quoted(tidy(" ".join(element.itertext())), 30)
            flow.skipped.append(
                Omission(f"the {'row' if element.tag == 'tr' else 'table'} {words}", "it is hidden")
            )
        spans = {name: element.get(name) for name in ("colspan", "rowspan") if element.get(name)}
        _replace(element, "")
        element.attrib.update(spans)
        if not keeps_place:
            element.tag = "span"


def _flatten(page: Any) -> None:
    """Keep in the text what the tags meant: 10<sup>2</sup> is not 102."""
    for element in page.iter("sup", "msup", "mfrac", "script", "del", "s", "strike", "img", "br", *_BLOCKS):
        if element.tag == "sup":
            element.text = "^" + (element.text or "")
        elif element.tag in ("msup", "mfrac") and len(element) == 2:
            element[0].tail = "^" if element.tag == "msup" else "/"
        elif element.tag == "script":
            in_cell = next(element.iterancestors("td", "th"), None) is not None
            element.text = f"<script>{element.text or ''}</script>" if in_cell else ""
        elif element.tag in ("del", "s", "strike"):
            element.text = f"(struck out) {element.text or ''}"
        elif element.tag == "img":  # older journals set their minus as a picture
            element.text = LOST if (element.tail or "")[:1].isdigit() else ""
        else:
            element.text, element.tail = f"\n{element.text or ''}", f"\n{element.tail or ''}"


def _add_in_order(flow: Flow, page: Any, grids: dict[Any, TextGrid]) -> None:
    words: list[str] = []
    for event, element in etree.iterwalk(page, events=("start", "end")):
        if element.tag in _BLOCKS or element in grids:
            is_heading = event == "end" and element.tag in _HEADINGS
            flow.add_text("".join(words), int(element.tag[1]) if is_heading else 0)
            words = []
        if event == "start" and element in grids:
            flow.add_table(grids[element])
        words.append((element.text if event == "start" else element.tail) or "")
    flow.add_text("".join(words))


def _rows(table: Any) -> list[list[str]]:
    rows: list[list[str]] = []
    cells = 0
    lines = [it for it in table.iter("tr") if next(it.iterancestors("table")) is table]
    for _, group in groupby(lines, key=lambda line: line.getparent()):
        covered_until: dict[int, int] = {}  # column -> the first row that a merged cell leaves free
        for number, line in enumerate(group):
            row: list[str] = []
            for cell in line.iterchildren("td", "th"):
                while covered_until.get(len(row), 0) > number:
                    row.append("")
                # A rowspan of 0 reaches to the end of the group of rows.
                across, down = min(_span(cell, "colspan"), 1000) or 1, _span(cell, "rowspan") or len(lines)
                if down > 1:
                    covered_until.update(dict.fromkeys(range(len(row), len(row) + across), number + down))
                row += [cell.text_content()] + [""] * (across - 1)
                check_cells(cells + len(row))
            cells += len(row)
            rows.append(row)
    return rows


def _span(cell: Any, name: str) -> int:
    """A browser reads the digits, and ignores what follows them."""
    digits = re.match(r"\s*\+?([0-9]{1,9})", cell.get(name, ""))
    return int(digits[1]) if digits else 1
