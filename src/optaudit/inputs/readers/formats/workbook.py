"""XLSX. A number is read as the sheet shows it, so that trailing zeros survive."""

import io
import re
import warnings
import zipfile
from collections.abc import Iterator
from decimal import ROUND_HALF_UP, Context, Decimal
from typing import Any

import openpyxl

from optaudit.errors import InputError
from optaudit.inputs.readers.grid import TextGrid
from optaudit.inputs.readers.limits import MOST_UNPACKED_BYTES, check_cells

_DECORATION = re.compile(r'"[^"]*"|\[[^\]]*\]|[\\_*].')
_DIGITS = re.compile(r"[#0,]*[#0](?:\.(0*)(#*))?(E[+-]0+)?", re.IGNORECASE)
_EXACT = Context(prec=400, rounding=ROUND_HALF_UP)


def read_workbook(content: bytes) -> list[TextGrid]:
    try:
        has_formulas = _inspect(content)
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # about styles and extensions, which hold no numbers
            sheets = dict(_sheets(content, data_only=True))
            if has_formulas:
                _show_uncomputed(sheets, dict(_sheets(content, data_only=False)))
    except InputError:
        raise
    except Exception as error:  # openpyxl passes on whatever a damaged part raises
        raise InputError(f"not a readable XLSX workbook ({error}); save it as XLSX or CSV") from error
    grids = [TextGrid(rows, name) for name, rows in sheets.items()]
    check_cells(sum(grid.size for grid in grids))
    return grids


def _inspect(content: bytes) -> bool:
    """Refuse what is too large before it is parsed, and tell whether there are formulas."""
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        # zipfile never unpacks more than a part declares.
        if sum(part.file_size for part in archive.infolist()) > MOST_UNPACKED_BYTES:
            raise InputError(f"unpacks to more than {MOST_UNPACKED_BYTES >> 20} MB, which is the limit")
        sheets = [archive.read(name) for name in archive.namelist() if "worksheets/" in name]
    check_cells(sum(sheet.count(b"</c>") for sheet in sheets))
    return any(re.search(rb"[<:]f[ >]", sheet) for sheet in sheets)


def _sheets(content: bytes, *, data_only: bool) -> Iterator[tuple[str, list[list[str]]]]:
    workbook = openpyxl.load_workbook(io.BytesIO(content), read_only=True, data_only=data_only)
    cells = 0
    for sheet in workbook.worksheets:
        sheet.reset_dimensions()  # the declared size is often wrong
        rows: list[list[str]] = []
        for row in sheet.iter_rows():
            cells += len(row)
            check_cells(max(cells, len(rows)) // 2)  # formatted blanks are trimmed later
            rows.append([shown(cell.value, cell.number_format) for cell in row])
        yield " ".join(sheet.title.split()), rows


def _show_uncomputed(sheets: dict[str, list[list[str]]], formulas: dict[str, list[list[str]]]) -> None:
    """A formula that was saved without its value stays as text: it is never evaluated."""
    for name, rows in sheets.items():
        rows[:] = [
            [value or formula for value, formula in zip(row, formula_row, strict=True)]
            for row, formula_row in zip(rows, formulas[name], strict=True)
        ]


def shown(value: Any, number_format: str | None) -> str:
    if isinstance(value, bool) or not isinstance(value, int | float):
        return "" if value is None else str(value)
    stored = repr(value).removesuffix(".0")
    pattern = _DECORATION.sub("", number_format or "").split(";")[0].strip()
    match = _DIGITS.fullmatch(pattern)
    if not match or match[2] or not Decimal(stored).is_finite():
        return stored
    places = len(match[1] or "")
    if match[3]:
        rounded = Context(prec=places + 1, rounding=ROUND_HALF_UP).create_decimal(stored)
        mantissa, exponent = f"{rounded:.{places}E}".split("E")
        return f"{mantissa}E{int(exponent) if value else 0:+03d}"
    # A bare 0 would claim that the value is exactly zero.
    if not places:
        return stored
    return f"{Decimal(stored).quantize(Decimal(1).scaleb(-places), context=_EXACT):f}"
