import io
import zipfile

import openpyxl
import pytest

from optaudit.errors import InputError
from optaudit.inputs.readers.formats.sheets.number_format import shown
from tests.readers.samples import EXPECTED, numbers, read

CSV = "Function,Index,GWO,PSO\nF1,Mean,1.50e-5,3.0\n,Std,0.20,0.40\nF8,Mean,-5.5,-7.5\n,Std,0.60,0.80\n"
FILES = {
    "byte-order mark": CSV.encode("utf-8-sig"),
    "UTF-16": CSV.replace(",", "\t").replace("-", "−").encode("utf-16"),
    "UTF-16 without a mark": CSV.encode("utf-16-be"),
    "Windows-1252": CSV.replace("-", "–").encode("cp1252"),
    "old Mac line ends": CSV.replace("\n", "\r"),
    "Windows line ends": CSV.replace("\n", "\r\n"),
    "semicolons and decimal commas": "sep=;\n" + CSV.replace(",", ";").replace(".", ","),
    "spaces and decimal commas": CSV.replace(",", " ").replace(".", ","),
    "copied from a web page": "Function\tGWO\tPSO\nMean\tStd\tMean\tStd\n"
    "F1\t1.50e-5\t0.20\t3.0\t0.40\nF8\t-5.5\t0.60\t-7.5\t0.80",
    "copied with merged rows": CSV.replace("\n,", "\n").replace(",", "\t"),
    "pasted from a PDF": """Table 2. Results on 2 functions.
GWO PSO
F1 Ave 1.50 × 10−5 3.0
std 0.20 0.40
F8
Ave − 5.5 − 7.5
std 0.60 0.80
Best results are in bold.""",
    "pasted with labels between the rows": "Function Index GWO PSO\nMean 1.50e - 5 3.0\nF1\nStd 0.20 0.40\n"
    "Mean −5.5 −7.5\nF8\nStd 0.60 0.80",
    "pasted with two header rows": "Test function GWO [3] PSO [4]\nMean Std Dev Mean Std Dev\n"
    "F1 1.50e-5 0.20 3.0 0.40\nF8 -5.5 0.60 -7.5 0.80",
    "pasted with marks": "Function GWO PSO\nF1 1.50e-5 ± 0.20 − 3.0 ± 0.40 +\nF8 −5.5 ± 0.60 = −7.5 ± 0.80 −",
    "pasted a row per optimizer": "Function Algorithm Mean Std\nF1 GWO 1.50e-5 0.20\nPSO 3.0 0.40\n"
    "F8 GWO -5.5 0.60\nPSO -7.5 0.80",
    "Markdown": r"""# Results

| Function | GWO | | PSO | |
|:--|--:|--:|--:|--:|
| | Mean | Std | Mean | Std |
| $F_{1}$ | **1.50×10<sup>-5</sup>** | 0.20 | 3.0 | _0.40_ |
| F<sub>8</sub> | $-5.5$ | 0.60 | &minus;7.5 | `0.80` |
""",
    "LaTeX": r"""\begin{table}\caption{Results (\%)}\centering
\begin{tabular}{@{}ll*{2}{r}@{}} \toprule
 & & \multicolumn{2}{c}{Method} \\ \cmidrule(lr){3-4}
Function & & GWO~\cite{gwo} & \begin{tabular}[c]{@{}c@{}}PSO\\\end{tabular} \\ \midrule
\multirow{2}{*}{$F_{1}$} & Mean & $\mathbf{1.50 \times 10^{-5}}$ & \phantom{-}3.0 \\ % 9 & 9 \\
 & Std & \textbf{0.20} & \best{0.40} \\[2pt] \hline
\multirow[t]{2}*{F8} & Mean & $-$5.5 & \cellcolor{gray!20}--7.5 \\
 & Std & {\bf 0.60} & \num{0.80} \\ \bottomrule
\end{tabular}\end{table}""",
    "LaTeX rows alone": CSV.replace(",", " & ").replace("\n", " \\\\\n"),
    "HTML": """<p>Results</p><table><thead><tr><th rowspan=2>Function<th colspan=2>GWO<th colspan=2>PSO
<tr><th>Mean<th>Std<th>Mean<th>Std<tbody>
<tr><td>F<sub>1</sub><td><b>1.50&nbsp;&times; 10<sup>&minus;5</sup></b><td>0.20<sup>a</sup><td>3.0<td>0.40
<tr><td>F8<td>-5.5<td>0.60<td>-7.5<!-- 9 --><td>0.80</table>""",
}


@pytest.mark.parametrize("name", FILES)
def test_every_format_gives_the_same_numbers(tmp_path, name):
    table = read(tmp_path, FILES[name])
    assert numbers(table) == EXPECTED
    assert table.unread == []


def test_a_pasted_name_may_end_in_a_number(tmp_path):
    table = read(
        tmp_path, "GWO PSO\nShekel 5 -10.1 -9.5\nSchwefel 2.22 - 0.5\nSphere 1.5 2.5", statistic="best"
    )
    assert [(it.problem, it.printed) for it in table.values[:3]] == [
        ("Shekel 5", "-10.1"),
        ("Shekel 5", "-9.5"),
        ("Schwefel 2.22", "0.5"),
    ]


def test_an_unknown_macro_within_a_number_is_not_dropped(tmp_path):
    table = read(tmp_path, r"& GWO & PSO & DE \\ F1 & 1.2\e{3} & \minus 4.5 & 1.5 \\")
    assert [value.printed for value in table.values] == ["1.5"]
    assert [it.place for it in table.unread] == ["B2", "C2"]


def test_markdown_does_not_cut_a_long_row_in_silence(tmp_path):
    table = read(tmp_path, "|Function|GWO|\n|-|-|\n|F1|1.5|2.5|\n|F2|3.5|")
    assert [it.place for it in table.unread] == ["row 2"]


def workbook(sheets, number_format="General"):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
            for cell in sheet[sheet.max_row]:
                cell.number_format = number_format
    content = io.BytesIO()
    book.save(content)
    return content.getvalue()


def test_means_and_stds_on_separate_sheets_keep_their_zeros(tmp_path):
    sheets = {"Mean": [[None, "=1+1"], ["F1", 3]], "Std": [[None, "=1+1"], ["F1", 0.5]]}
    table = read(tmp_path, workbook(sheets, "0.000"))
    assert numbers(table) == {("F1", "=1+1", "mean"): "3.000", ("F1", "=1+1", "std"): "0.500"}
    assert [(value.place, value.part) for value in table.values] == [("Mean B2", 1), ("Std B2", 1)]


def test_one_optimizer_named_in_the_corner_beside_a_sheet_of_iterations(tmp_path):
    header = ["My_GWO", "F1", "F2"]
    sheets = {
        "Result": [header, ["avg", 1.5, 2.5], ["time", 0.6, 0.7]],
        "Loss": [header, [0, 9.5, 9.5], [1, 8.5, 8.5], [2, 7.5, 7.5]],
    }
    table = read(tmp_path, workbook(sheets))
    assert [(it.place, it.algorithm, it.printed) for it in table.values] == [
        ("Result B2", "My_GWO", "1.5"),
        ("Result C2", "My_GWO", "2.5"),
        ("Loss B4", "My_GWO", "7.5"),
        ("Loss C4", "My_GWO", "7.5"),
    ]
    assert len(table.checkpoints) == 4
    assert [it.place for it in table.skipped] == ["Result row 3"]


@pytest.mark.parametrize(
    ("value", "number_format", "expected"),
    [
        (3.478e-28, "0.00E+00", "3.48E-28"),
        (9.999e5, "0.00E+00", "1.00E+06"),
        (0, "0.00E+00", "0.00E+00"),
        (-11080.1, "#,##0.00_);[Red](#,##0.00)", "-11080.10"),
        (0.125, "0.00", "0.13"),
        (1e-30, "0.000", "0.000"),
        (0.3, "0", "0.3"),
        (0.25, "0.0%", "0.25"),
        (3.0, "General", "3"),
    ],
)
def test_a_number_is_read_as_the_sheet_shows_it(value, number_format, expected):
    assert shown(value, number_format) == expected


def test_an_ambiguous_comma_names_its_cell_and_its_option(tmp_path):
    text = "Function;GWO mean\nF1;12\nF2;1,234"
    with pytest.raises(InputError, match=r"B3.*1234 or 1\.234.*--decimal"):
        read(tmp_path, text)
    assert read(tmp_path, text, decimal="comma").values[1].printed == "1.234"
    assert read(tmp_path, text, decimal="point").values[1].printed == "1234"
    assert read(tmp_path, text + "\nF3;0,5").values[1].printed == "1.234"
    assert read(tmp_path, text + "\nF3;0.5").values[1].printed == "1234"


def zipped(size):
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        archive.writestr("xl/worksheets/sheet1.xml", b" " * size)
    return content.getvalue()


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (lambda: b"", "empty"),
        (lambda: b"%PDF-1.7", "PDF"),
        (lambda: b"\x01\x00\x00\x02\x03\x04\x05\x06\x07", "not text"),
        (lambda: "just words\nand more words", "no results table"),
        (lambda: ',GWO,PSO\nF1,"1.5,2.5\nF2,1.5,2.5\nF3,1.5,2.5', "line 2: a quotation mark"),
        (lambda: r"\begin{tabular}{ll} F1 & 1.5 \\", "not closed"),
        (lambda: zipped(10), "not a readable XLSX"),
        (lambda: zipped(101 * 2**20), "unpacks to more than 100 MB"),
        (lambda: b"1" * (20 * 2**20 + 1), "larger than 20 MB"),
        (lambda: "F,A,B\n" + "F1,1,2,3,4,5,6,7,8,9,10\n" * 100_000, "1,000,000 cells"),
        (lambda: "<table>" + "<tr><td colspan=1000>1" * 1001, "1,000,000 cells"),
    ],
)
def test_a_refusal_names_the_file_and_the_cause(tmp_path, content, cause):
    with pytest.raises(InputError, match=rf"table\.txt: .*{cause}"):
        read(tmp_path, content())


@pytest.mark.parametrize(
    "text",
    ["Algorithm F1\nGWO Mean 1.5\nKite Mean 2.5", "Function Algorithm Mean\nF1 GWO 1.5\nKite 2.5"],
)
def test_a_pasted_name_is_put_with_its_like(tmp_path, text):
    assert numbers(read(tmp_path, text)) == {("F1", "GWO", "mean"): "1.5", ("F1", "Kite", "mean"): "2.5"}
