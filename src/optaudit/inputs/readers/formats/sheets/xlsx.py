"""XLSX. Formulas are never evaluated: their saved values are read."""

import io
import re
import warnings
import zipfile
from typing import Any

import openpyxl
from openpyxl.cell.read_only import ReadOnlyCell
from openpyxl.cell.rich_text import CellRichText
from openpyxl.utils import range_boundaries

# The public reader that streams gives no merged or hidden cells, and the other has no bound on its work.
from openpyxl.worksheet._reader import FORMULA_TAG, WorkSheetParser

from optaudit.inputs.readers.formats.sheets.number_format import shown
from optaudit.inputs.readers.formats.sheets.sheet import Worksheet, as_shown
from optaudit.inputs.readers.formats.superscript import raised
from optaudit.inputs.readers.grid import Extraction, quoted, tidy
from optaudit.inputs.readers.limits import check_cells

_TRUE = ("1", "true")
_MOST_COLUMNS = 2**14
_UNCOMPUTED = "was saved without its value; open the workbook in a spreadsheet program and save it again"


class _Parser(WorkSheetParser):
    def parse_cell(self, element: Any) -> dict[str, Any]:
        formula = element.find(FORMULA_TAG)
        return {
            **super().parse_cell(element),
            "formula": None if formula is None else f"={formula.text or '…'}",
        }


def read_xlsx(content: bytes) -> Extraction:
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        parts = (archive.read(name) for name in archive.namelist() if "worksheets/" in name)
        check_cells(sum(max(part.count(b"</c>"), part.count(b"<") // 6) for part in parts))
        # A program that computes nothing asks for this, and may save 0 in place of each value.
        stale = bool(re.search(rb'fullCalcOnLoad="(?:1|true)"', archive.read("xl/workbook.xml")))
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")  # about styles and extensions, which hold no numbers
        workbook = openpyxl.load_workbook(io.BytesIO(content), read_only=True, rich_text=True)
        sheets = [_sheet(source, stale) for source in workbook.worksheets]
    return as_shown("XLSX", sheets)


def _sheet(source: Any, stale: bool) -> Worksheet:
    sheet = Worksheet(source.title, hidden=source.sheet_state != "visible")
    if sheet.hidden:
        return sheet
    with source._get_source() as stream:
        formats = source.parent._date_formats
        parser = _Parser(stream, source._shared_strings, data_only=True, date_formats=formats, rich_text=True)
        for _, cells in parser.parse():
            for cell in cells:
                place, value, formula = (
                    (cell["row"] - 1, cell["column"] - 1),
                    cell["value"],
                    cell.pop("formula"),
                )
                if formula and cell["data_type"] != "str" and (value is None or (stale and value == 0)):
                    sheet.cells[place] = formula
                    if place[0] > next(iter(sheet.cells))[0]:  # in the header, its text will do as a name
                        sheet.cells[place] = "#VALUE?"
                        sheet.doubts[place] = f"the formula {quoted(tidy(formula))} {_UNCOMPUTED}"
                elif value is not None:
                    sheet.cells[place] = _text(ReadOnlyCell(source, **cell))
            check_cells(len(sheet.cells))
    sheet.hidden_rows = {
        int(row) - 1 for row, it in parser.row_dimensions.items() if it.get("hidden") in _TRUE
    }
    for it in parser.column_dimensions.values():
        if it.get("hidden") in _TRUE:
            sheet.hidden_columns.update(range(int(it["min"]) - 1, min(int(it["max"]), _MOST_COLUMNS)))
    for area in parser.merged_cells.mergeCell if parser.merged_cells else ():
        left, top, right, bottom = range_boundaries(area.ref)
        sheet.merged.append((range(top - 1, bottom), range(left - 1, right)))
    return sheet


def _text(cell: Any) -> str:
    if not isinstance(cell.value, CellRichText):
        return shown(cell.value, cell.number_format)
    return raised(
        (str(run), not isinstance(run, str) and run.font.vertAlign == "superscript") for run in cell.value
    )
