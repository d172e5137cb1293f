import io
import zipfile

import openpyxl
import pytest
import xlwt
from odf import opendocument, style, table, text
from openpyxl.cell.rich_text import CellRichText, TextBlock
from openpyxl.cell.text import InlineFont
from openpyxl.worksheet.formula import ArrayFormula

from optaudit.errors import InputError
from optaudit.inputs.readers.formats.sheets.number_format import shown
from tests.readers.samples import numbers, read

# F9 is left over under the merged F16, row 4 is hidden, and so are column D and the second sheet.
ROWS = [
    ["Function", "Index", "GWO", "PSO"],
    ["F16", "Mean", -1.5, 7],
    ["F9", "Std", 0.25, 7],
    ["F1", "Mean", -3, 7],
]


def saved(book):
    content = io.BytesIO()
    book.save(content)
    return content.getvalue()


def edited(content, part, old, new):
    result = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(content)) as source, zipfile.ZipFile(result, "w") as target:
        assert old in source.read(part)
        for name in source.namelist():
            target.writestr(name, source.read(name).replace(old, new) if name == part else source.read(name))
    return result.getvalue()


def xlsx():
    book = openpyxl.Workbook()
    book.active.title = "Shown"
    for sheet in (book.active, book.create_sheet("Draft")):
        for row in ROWS:
            sheet.append(row)
    book["Draft"].sheet_state = "veryHidden"
    sheet = book.active
    sheet["C2"].number_format = "0.00"
    sheet["C3"] = CellRichText("0.25", TextBlock(InlineFont(vertAlign="superscript"), "1"))
    sheet.row_dimensions[4].hidden = sheet.column_dimensions["D"].hidden = True
    merge = b'</sheetData><mergeCells><mergeCell ref="A2:A3"/></mergeCells>'
    return edited(saved(book), "xl/worksheets/sheet1.xml", b"</sheetData>", merge)


def xls():
    book = xlwt.Workbook()
    sheet, draft = (book.add_sheet(name, cell_overwrite_ok=True) for name in ("Shown", "Draft"))
    for row, cells in enumerate(ROWS):
        for column, value in enumerate(cells):
            sheet.write(row, column, value)
            draft.write(row, column, value)
    draft.visibility = 1
    sheet.write(1, 2, -1.5, xlwt.easyxf(num_format_str="0.00"))
    sheet.write_rich_text(2, 2, ["0.25", ("1", xlwt.easyfont("escapement superscript"))])
    sheet.merged_ranges.append((1, 2, 0, 0))
    sheet.row(3).hidden = sheet.col(3).hidden = True
    return saved(book)


def ods():
    book = opendocument.OpenDocumentSpreadsheet()
    hidden, raised = style.Style(name="hidden", family="table"), style.Style(name="raised", family="text")
    hidden.addElement(style.TableProperties(display="false"))
    raised.addElement(style.TextProperties(textposition="super 58%"))
    book.automaticstyles.addElement(hidden)
    book.automaticstyles.addElement(raised)
    for sheet in (table.Table(name="Shown"), table.Table(name="Draft", stylename=hidden)):
        sheet.addElement(table.TableColumn(numbercolumnsrepeated=3))
        sheet.addElement(table.TableColumn(visibility="collapse"))
        for row, cells in enumerate(ROWS):
            line = table.TableRow(visibility="collapse" if row == 3 else "visible")
            for value in cells:
                cell = table.CoveredTableCell() if value == "F9" else table.TableCell()
                if value == -1.5:
                    cell = table.TableCell(valuetype="float", value=value)
                paragraph = text.P(text="-1,50" if value == -1.5 else str(value))
                if value == 0.25:
                    paragraph.addElement(text.Span(text="1", stylename=raised))
                cell.addElement(paragraph)
                line.addElement(cell)
            line.addElement(table.TableCell(numbercolumnsrepeated=16_000))
            sheet.addElement(line)
        sheet.addElement(table.TableRow(numberrowsrepeated=1_000_000))
        book.spreadsheet.addElement(sheet)
    return saved(book)


@pytest.mark.parametrize("write", [xlsx, xls, ods])
def test_a_sheet_is_read_as_it_is_shown(tmp_path, write):
    document = read(tmp_path, write())
    assert document.format == write.__name__.upper()
    assert numbers(document) == {("F16", "GWO", "mean"): "-1.50", ("F16", "GWO", "std"): "0.25"}
    assert [it.place for it in document.skipped if "hidden" in it.reason] == [
        "Shown row 4",
        "Shown column D",
        "Draft",
    ]


@pytest.mark.parametrize("write", [xlsx, xls, ods])
def test_a_file_that_is_cut_short_is_refused(tmp_path, write):
    with pytest.raises(InputError, match=r"cut short|not a readable"):
        read(tmp_path, write()[:1500])


def test_repeated_cells_count_towards_the_limit(tmp_path):
    content = edited(
        ods(),
        "content.xml",
        b"<table:table-cell>",
        b'<table:table-cell table:number-columns-repeated="999999">',
    )
    with pytest.raises(InputError, match="1,000,000 cells"):
        read(tmp_path, content)


def test_a_formula_that_was_never_computed_is_not_zero(tmp_path):
    book = openpyxl.Workbook()
    for row in [
        ["Function", "Mean"],
        ["F18", "=AVERAGE(3,3.2)"],
        ["F1", ArrayFormula("B3", "=SUM(1,2)")],
        ["F9", 0],
    ]:
        book.active.append(row)
    content = edited(saved(book), "xl/worksheets/sheet1.xml", b"3.2)</f><v></v>", b"3.2)</f><v>0</v>")
    document = read(tmp_path, content)
    assert numbers(document) == {("F9", "", "mean"): "0"}
    assert [it.reason.split('"')[1] for it in document.unread] == ["=AVERAGE(3,3.2)", "=SUM(1,2)"]
    computed = edited(content, "xl/workbook.xml", b'fullCalcOnLoad="1"', b"")
    assert numbers(read(tmp_path, computed))["F18", "", "mean"] == "0"


@pytest.mark.parametrize(
    ("value", "number_format", "expected"),
    [
        (1e-5, "[>=0.001]0.000;0.00E+00", "1.00E-05"),
        (0.5, "[>=0.001]0.000;0.00E+00", "0.500"),
        (12.3456, "[<0.001]0.00E+00;0.0000", "12.3456"),
        (-1.4e-7, "0.00;-0.00E+00", "-1.40E-07"),
        (123456.78, "##0.0E+0", "123.5E+03"),
        (999_990, "##0.0E+0", "1.0E+06"),
    ],
)
def test_the_section_of_a_format_is_chosen_by_condition_or_sign(value, number_format, expected):
    assert shown(value, number_format) == expected
