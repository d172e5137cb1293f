"""DOCX, LaTeX, HTML and Markdown: what is printed is read, with what the text around it says."""

import io
import zipfile

import docx
import pytest

from optaudit.errors import InputError
from tests.readers.samples import numbers, read


def printed(document):
    return [value.printed for value in document.values]


def word_file(rows, caption="Table 2. Results"):
    document = docx.Document()
    document.add_heading("CEC 2017", 2)
    document.add_paragraph("Each algorithm was run 51 times.")
    document.add_paragraph(caption)
    table = document.add_table(len(rows), len(rows[0]))
    for row, texts in enumerate(rows):
        for column, text in enumerate(texts):
            table.cell(row, column).text = text
    return document, table


def saved(document):
    content = io.BytesIO()
    document.save(content)
    return content.getvalue()


def test_word_keeps_exponents_and_merged_cells_and_drops_hidden_text(tmp_path):
    file, table = word_file([["Function", "GWO", ""], ["", "Mean", "Std"], ["F1", "1.5×10", "0."]])
    table.cell(0, 1).merge(table.cell(0, 2))
    for text in ("−", "5"):
        table.cell(2, 1).paragraphs[0].add_run(text).font.superscript = True
    table.cell(2, 2).paragraphs[0].add_run("99").font.hidden = True
    table.cell(2, 2).paragraphs[0].add_run("20")
    document = read(tmp_path, saved(file))
    assert numbers(document) == {("F1", "GWO", "mean"): "1.5e-5", ("F1", "GWO", "std"): "0.20"}
    assert document.values[0].table == "2"
    assert [(it.topic, it.value, it.origin) for it in document.statements_of(1)] == [
        ("suite", "cec2017", "heading")
    ]
    assert ("runs", 51) in [(it.topic, it.value) for it in document.statements]


def test_lines_within_cells_are_rows(tmp_path):
    rows = [["Function", "Index", "GWO", "PSO"], ["F1", "Mean\nStd", "1.5\n0.5", "2.5\n0.25"]]
    assert numbers(read(tmp_path, saved(word_file(rows)[0])))["F1", "PSO", "std"] == "0.25"


def tabular(rows, preamble=""):
    return preamble + r"\begin{tabular}{ll} Function & Mean \\" + rows + r"\end{tabular}"


@pytest.mark.parametrize(
    ("preamble", "rows", "expected"),
    [
        ("", r"F1 & --1.03 \\ F2 & 1.5E--03", ["-1.03", "1.5E-03"]),
        ("", r"F1 & 1.5 \\[0.5\baselineskip] F2 & \rule{0pt}{2ex}11.2", ["1.5", "11.2"]),
        (r"\newcommand{\ms}[2]{$#1 \pm #2$}", r"F1 & \ms{2.3}{\textbf{0.8}}", ["2.3", "0.8"]),
        (r"\def\e#1{\times 10^{#1}}", r"F1 & $1.2\e{-3}$", ["1.2e-3"]),
        (r"\newcommand\m[1][-]{#1}", r"F1 & \m4.5 \\ F2 & \m[]4.5", ["-4.5", "4.5"]),
        (r"\newcommand{\row}[2]{F#1 & #2 \\}", r"\row{1}{1.5}\row{2}{2.5}", ["1.5", "2.5"]),
        (r"\newcommand{\heat}[1]{\pgfmathparse{#1}\cellcolor{red}#1}", r"F1 & \heat{1.5}", ["1.5"]),
        (r"\newcommand{\x}{\x}", r"F1 & \x 1.5 \\ F2 & 2.5", ["2.5"]),
        ("", r"F1 & 1.5 \\ \iffalse F2 & \ifx a b \fi 9.5 \\ \else F3 & 2.5 \\ \fi", ["1.5", "2.5"]),
        (r"\begin{comment}" + tabular(r"F1 & 9.5") + r"\end{comment}", r"F1 & 1.5", ["1.5"]),
    ],
)
def test_latex_cells(tmp_path, preamble, rows, expected):
    document = read(tmp_path, tabular(rows, preamble))
    assert printed(document) == expected
    assert all(len(value.problem) == 2 for value in document.values)


def test_macros_cannot_grow_without_end(tmp_path, monkeypatch):
    monkeypatch.setattr("optaudit.inputs.readers.formats.latex.source.MOST_BYTES", 2**20)
    with pytest.raises(InputError, match="macros expand"):
        read(tmp_path, tabular(r"F1 & \x", r"\def\x{" + "9" * 1900 + r"\x" * 9 + "}"))


def test_a_broken_tabular_does_not_cost_the_others(tmp_path):
    document = read(tmp_path, tabular(r"F1 & {9.5") + tabular(r"F1 & 1.5") + r"\captionof{table}{D = 30}")
    assert [(it.printed, it.dim) for it in document.values] == [("1.5", 30)]
    assert [it.place for it in document.unread] == ["table 1"]


@pytest.mark.parametrize(
    ("cell", "expected"),
    [
        ('<span style="display:none">9</span>1.5', ["1.5"]),
        ('<span class="key">9</span>1.5', ["1.5"]),
        ("<span hidden>-</span>1.5", ["1.5"]),
        ('<span class="other">9</span>1.5', ["91.5"]),
        ("<table><tr><td>1.5<tr><td>(0.5)</table>", ["1.5", "0.5"]),
        ("<del>9</del>1.5", []),
        ('<img src="minus.gif">1.5', []),
    ],
)
def test_html_cells(tmp_path, cell, expected):
    style = "<style>td .key { display: none } @media print { .other { display: none } }</style>"
    page = f"{style}<table><tr><th>Function<th>GWO<tr><td>F2<td>2.5<tr><td>F1<td>{cell}</table>"
    document = read(tmp_path, page)
    assert printed(document)[1:] == expected
    assert len(document.unread) == (not expected)


def test_a_rowspan_of_zero_reaches_the_end_of_its_group(tmp_path):
    page = "<table><tr><th><th><th>GWO<tbody><tr><td rowspan=0>F1<td>Mean<td>1.5<tr><td>Std<td>0.5</table>"
    assert numbers(read(tmp_path, page)) == {("F1", "GWO", "mean"): "1.5", ("F1", "GWO", "std"): "0.5"}


def test_markdown_has_tables_of_both_kinds_and_comments(tmp_path):
    pipes = "|Function|Mean|\n|-|-|\n|F1|{}|\n"
    text = (
        f"## At $D = 1 0 0$\n\n{pipes.format(1.5)}\n<!--\n{pipes.format(9.5)}-->\n\n## Others\n\n"
        "<table><tr><td>Function<td>Mean<tr><td>F2<td>2.5</table>"
    )
    document = read(tmp_path, text)
    assert [(it.printed, it.dim) for it in document.values] == [("1.5", 100), ("2.5", None)]
    assert "commented out" in document.skipped[0].reason


def test_a_table_without_a_header_continues_the_one_before(tmp_path):
    page = "<table><tr><td>Function<td>Mean<td>Std<tr><td>F1<td>1.5<td>0.5</table>"
    page += "<table><tr><td>F2<td>2.5<td>0.25</table>"
    assert numbers(read(tmp_path, page))["F2", "", "std"] == "0.25"


def test_a_declared_delimiter_and_a_quoted_line_break(tmp_path):
    assert printed(read(tmp_path, "sep=:\nFunction:Mean\nF1:1.5")) == ["1.5"]
    assert printed(read(tmp_path, 'Function,Point,Mean\nF1,"[1,2,3,\n4,5,6]",1.5\n')) == ["1.5"]


@pytest.mark.parametrize("code", ["\x02", "\x0c", "\x96", "\xad", "\uf02d", "(cid:0)"])
@pytest.mark.parametrize("space", [" ", ","])
def test_a_code_in_place_of_a_minus_is_not_dropped(tmp_path, code, space):
    text = f"Function GWO PSO\nF8 {code}5080.76 1.5\nF9 6.39E{code}05 2.5".replace(" ", space)
    document = read(tmp_path, text)
    assert printed(document) == ["1.5", "2.5"]
    assert [it.place for it in document.unread] == ["B2", "B3"]


def archive(name, content=""):
    result = io.BytesIO()
    with zipfile.ZipFile(result, "w") as target:
        target.writestr(name, content)
    return result.getvalue()


@pytest.mark.parametrize(
    ("content", "advice"),
    [
        (b"MATLAB 5.0 MAT-file\x00", "MATLAB.*writetable"),
        (b"\x93NUMPY\x01", "NumPy.*savetxt"),
        (b'{"GWO": [1.5, 2.5]}', "JSON.*CSV"),
        (b"{\\rtf1 F1 1.5}", "RTF.*DOCX"),
        (b"\xd0\xcf\x11\xe0" + "WordDocument".encode("utf-16-le"), "old Word.*DOCX"),
        (b"\xd0\xcf\x11\xe0" + "EncryptedPackage".encode("utf-16-le"), "password"),
        (archive("mimetype", "application/vnd.oasis.opendocument.text"), "ODT.*DOCX"),
        (archive("ppt/presentation.xml"), "presentation"),
        (archive("results.csv"), "ZIP archive; unpack"),
    ],
    ids=lambda it: it if isinstance(it, str) else "",
)
def test_other_files_are_refused_by_their_true_type(tmp_path, content, advice):
    with pytest.raises(InputError, match=advice):
        read(tmp_path, content, name="results.xlsx")


def test_a_markdown_table_that_would_not_render_is_reported(tmp_path):
    document = read(tmp_path, "|Function|Mean|\n|-|-|\n|F1|1.5|\n\n|Function|Mean|Std|\n|-|-|\n|F2|2.5|")
    assert "line of dashes" in document.unread[0].reason


def test_merged_cells_of_word_count_towards_the_limit(tmp_path):
    file, table = word_file([["Function", "GWO"], ["F1", "1.5"]])
    table.cell(0, 1)._tc.grid_span = 2_000_000
    with pytest.raises(InputError, match="1,000,000 cells"):
        read(tmp_path, saved(file))
