"""XLS, the workbook of Excel before 2007."""

import io
from typing import Any

import xlrd

from optaudit.inputs.readers.formats.sheets.number_format import shown
from optaudit.inputs.readers.formats.sheets.sheet import Worksheet, as_shown
from optaudit.inputs.readers.formats.superscript import raised
from optaudit.inputs.readers.grid import Extraction
from optaudit.inputs.readers.limits import check_cells

_SUPERSCRIPT = 1


def read_xls(content: bytes) -> Extraction:
    book = xlrd.open_workbook(
        file_contents=content, formatting_info=True, on_demand=True, ragged_rows=True, logfile=io.StringIO()
    )
    sheets, size = [], 0
    for index in range(book.nsheets):
        source = book.sheet_by_index(index)
        size += sum(map(source.row_len, range(source.nrows)))
        check_cells(size // 2)  # formatted blanks are not counted later
        sheets.append(_sheet(source))
        book.unload_sheet(index)
    return as_shown("XLS", sheets)


def _sheet(source: Any) -> Worksheet:
    places = ((row, column) for row in range(source.nrows) for column in range(source.row_len(row)))
    return Worksheet(
        source.name,
        hidden=bool(source.visibility),
        cells={place: text for place in places if (text := _text(source, *place))},
        hidden_rows={row for row, info in source.rowinfo_map.items() if info.hidden},
        hidden_columns={column for column, info in source.colinfo_map.items() if info.hidden},
        merged=[(range(top, bottom), range(left, right)) for top, bottom, left, right in source.merged_cells],
    )


def _text(source: Any, row: int, column: int) -> str:
    book, cell = source.book, source.cell(row, column)
    match cell.ctype:
        case xlrd.XL_CELL_NUMBER:
            format = book.format_map.get(book.xf_list[cell.xf_index].format_key)
            return shown(cell.value, format and format.format_str)
        case xlrd.XL_CELL_TEXT:
            fonts = [
                (0, book.xf_list[cell.xf_index].font_index),
                *source.rich_text_runlist_map.get((row, column), ()),
            ]
            ends = [start for start, _ in fonts[1:]] + [None]
            return raised(
                (cell.value[start:end], book.font_list[font].escapement == _SUPERSCRIPT)
                for (start, font), end in zip(fonts, ends, strict=True)
            )
        case xlrd.XL_CELL_ERROR:
            return str(xlrd.error_text_from_code.get(cell.value, "#N/A"))
        case xlrd.XL_CELL_DATE:
            return "a date"
        case xlrd.XL_CELL_BOOLEAN:
            return str(bool(cell.value))
    return ""
