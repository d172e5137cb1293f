"""ODS. It is parsed with lxml, since odfpy answers a damaged file by printing it and going on with a part."""

import io
import zipfile
from collections.abc import Iterator
from typing import Any

from lxml import etree

from optaudit.errors import InputError
from optaudit.inputs.notation import parse
from optaudit.inputs.number import Printed
from optaudit.inputs.readers.formats.sheets.number_format import shown
from optaudit.inputs.readers.formats.sheets.sheet import Worksheet, as_shown
from optaudit.inputs.readers.formats.superscript import raised
from optaudit.inputs.readers.grid import Extraction, tidy
from optaudit.inputs.readers.limits import MOST_CELLS, check_cells

_OFFICE, _STYLE, _TABLE, _TEXT = (
    f"{{urn:oasis:names:tc:opendocument:xmlns:{name}:1.0}}" for name in ("office", "style", "table", "text")
)
_MOST_COLUMNS = 2**14


def read_ods(content: bytes) -> Extraction:
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        if "META-INF/manifest.xml" in archive.namelist() and b"encryption-data" in archive.read(
            "META-INF/manifest.xml"
        ):
            raise InputError("this is a password-protected ODS file; save a copy without the password")
        source = archive.read("content.xml")
    check_cells(max(source.count(b"</table:table-cell>"), source.count(b"<") // 6))
    root = etree.fromstring(source, etree.XMLParser(resolve_entities=False, no_network=True))
    hidden = _styles(root, "table-properties", f"{_TABLE}display", ("false",))
    superscripts = _styles(root, "text-properties", f"{_STYLE}text-position", ("super", *"123456789"))
    tables = root.iterfind(f"{_OFFICE}body/{_OFFICE}spreadsheet/{_TABLE}table")
    return as_shown("ODS", (_sheet(table, hidden, superscripts) for table in tables))


def _styles(root: Any, kind: str, attribute: str, starts: tuple[str, ...]) -> set[str]:
    properties = root.iter(_STYLE + kind)
    return {
        it.getparent().get(f"{_STYLE}name") for it in properties if it.get(attribute, "").startswith(starts)
    }


def _repeated(elements: Iterator[Any], what: str) -> Iterator[tuple[range, Any]]:
    """Each row, column or cell with the places that it stands for."""
    start = 0
    for element in elements:
        places = range(start, start + max(int(element.get(f"{_TABLE}number-{what}-repeated", 1)), 1))
        yield places, element
        start = places.stop


def _is_hidden(element: Any) -> bool:
    return element.get(f"{_TABLE}visibility") in ("collapse", "filter")


def _sheet(table: Any, hidden: set[str], superscripts: set[str]) -> Worksheet:
    sheet = Worksheet(table.get(f"{_TABLE}name", ""), hidden=table.get(f"{_TABLE}style-name") in hidden)
    for columns, column in _repeated(table.iter(f"{_TABLE}table-column"), "columns"):
        if _is_hidden(column) and columns.start < _MOST_COLUMNS:
            sheet.hidden_columns.update(columns[:_MOST_COLUMNS])
    for rows, line in _repeated(table.iter(f"{_TABLE}table-row"), "rows"):
        for columns, cell in _repeated(line.iterchildren(f"{_TABLE}*"), "columns"):
            if cell.tag != f"{_TABLE}table-cell" or not (text := _text(cell, superscripts)):
                continue  # blank, or covered by a merged cell
            check_cells(len(sheet.cells) + len(rows[: MOST_CELLS + 1]) * len(columns[: MOST_CELLS + 1]))
            sheet.cells |= {(row, column): text for row in rows for column in columns}
            down, across = (int(cell.get(f"{_TABLE}number-{it}-spanned", 1)) for it in ("rows", "columns"))
            if down * across > 1:
                sheet.merged.append((range(rows[0], rows[0] + down), range(columns[0], columns[0] + across)))
            if _is_hidden(line):
                sheet.hidden_rows.update(rows)
    return sheet


def _text(cell: Any, superscripts: set[str]) -> str:
    text = " ".join(raised(_runs(it, superscripts, False)) for it in cell.iterchildren(f"{_TEXT}p"))
    if cell.get(f"{_OFFICE}value-type") == "date":
        return "a date"
    stored = cell.get(f"{_OFFICE}value")
    if stored is None:
        return text or cell.get(f"{_TABLE}formula", "").removeprefix("of:")
    if text.startswith(("#", "Err:")) and text.strip("#"):
        return text
    # The text is in the writer's language. The stored value tells what its commas mean.
    for number in parse(tidy(text)).numbers[:1]:
        for reading in filter(None, (number.point, number.comma)):
            if "." in reading and float(stored) in Printed(reading).interval:
                return reading
    return shown(float(stored), None)


def _runs(element: Any, superscripts: set[str], is_raised: bool) -> Iterator[tuple[str, bool]]:
    is_raised = is_raised or element.get(f"{_TEXT}style-name") in superscripts
    is_space = element.tag in (f"{_TEXT}s", f"{_TEXT}tab", f"{_TEXT}line-break")
    yield " " if is_space else element.text or "", is_raised
    for child in element.iterchildren("*"):
        yield from _runs(child, superscripts, is_raised)
        yield child.tail or "", is_raised
