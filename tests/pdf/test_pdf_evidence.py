"""The marked pieces of pages, and a transcription held against its paper."""

import io
import json

import numpy as np
import pytest
from PIL import Image

from optaudit.cli import main
from optaudit.errors import InputError
from optaudit.inputs.paper.load import load_paper
from optaudit.inputs.readers.read import read_table
from optaudit.locations import reference_tables
from optaudit.review.against_paper import compare_with_paper
from optaudit.review.names import VOCABULARY
from optaudit.review.snippets import snippets
from tests.pdf.typeset import Paper

# One cell has much more ink than any other.
LONG = ["Function|GWO|PSO", *(f"F{n}|{'8888.8888' if n == 20 else '1.1'}|1.7" for n in range(1, 24))]


@pytest.mark.parametrize("turned", [False, True])
def test_a_snippet_marks_its_cell_and_leaves_far_rows_out(tmp_path, turned):
    paper = Paper().turned() if turned else Paper()
    path = paper.table("Table 4. Mean results.", LONG, y=300).save(tmp_path)
    document = read_table(path)
    chosen = [value for value in document.values if value.printed == "8888.8888"]
    (snippet,), nothing = snippets(path.read_bytes(), document, [chosen, []])
    pixels = np.asarray(Image.open(io.BytesIO(snippet.png)).convert("RGB")).astype(int)
    rows, columns = np.nonzero(pixels[..., 0] - pixels[..., 1] > 100)
    inside = pixels[rows.min() + 2 : rows.max() - 1, columns.min() + 2 : columns.max() - 1]
    assert (snippet.table, snippet.page, nothing) == ("Table 4", 1, [])
    assert inside.shape[1] > 3 * inside.shape[0]
    assert (inside[..., 0] < 128).any(axis=0).mean() > 0.7
    assert pixels.shape[0] < 5 * inside.shape[0]


def set_tables(paper, numbers, changes=()):
    """The transcription as its publisher might have set it."""
    pdf = Paper()
    for number in numbers:
        rows = [list(row) for row in paper.sheets[number].rows]
        for table, row, column, text in changes:
            if table == number:
                rows[row][column] = text
        lines = ["|".join(row).replace("e-", " × 10^−") for row in rows]
        table = next(table for table in paper.spec.tables if table.number == number)
        depth = len(table.columns) if table.kind == "results" else 1
        pdf.canvas.setPageSize((1300, 800))
        pdf.table(f"Table {number}. {table.title}", lines, pitch=110, header=depth).page()
    return pdf


def test_each_cell_of_a_transcription_is_compared(tmp_path):
    paper = load_paper(reference_tables() / "sloa")
    path = set_tables(paper, ["2", "5", "6"], [("2", 1, 2, "13.2406"), ("5", 1, 1, "0.5")]).save(tmp_path)
    check = compare_with_paper(read_table(path, VOCABULARY), paper)
    different = [
        (it.where, it.theirs, it.value.printed, it.value.page) for it in check.cells if it.outcome != "equal"
    ]
    assert different == [
        ("table_2.csv C2", "13.2405", "13.2406", 1),
        ("table_5.csv B2", "0.015625", "0.5", 2),
    ]
    assert len(check.cells) == 14 * 9 + 8 * 3 + 23 * 4
    assert "Not found in the file: Table 3, 4, 7" in check.conclusion


def test_a_doubtful_cell_is_settled(tmp_path):
    paper = load_paper(reference_tables() / "mlbo")
    (row, column), _ = next(it for it in paper.sheets["3"].damage.items() if it[1].source == "doubtful")
    path = set_tables(paper, ["3"], [("3", row, column, "77.5")]).save(tmp_path)
    (cell,) = [
        it
        for it in compare_with_paper(read_table(path, VOCABULARY), paper).cells
        if it.outcome == "different"
    ]
    assert (cell.value.printed, cell.note) == ("77.5", "doubtful in the transcription")


def test_another_paper_is_refused(tmp_path):
    document = read_table(Paper().table("Table 44. Mean results.", LONG).save(tmp_path))
    with pytest.raises(InputError, match="same paper"):
        compare_with_paper(document, load_paper(reference_tables() / "sloa"))


def test_from_a_pdf_to_a_finding_on_its_page(tmp_path, capsys):
    rows = ["Function|Index|GWO|PSO", "F1|Mean|1.11E−16|2.5E+01", "|Std|−1.34E−14|1.4E+00"]
    paper = Paper().text(50, 60, "Each optimizer made 30 independent runs.").page()
    path = paper.table("Table 3. Results.", rows).save(tmp_path, {"−": "2", "+": "þ"})
    page = tmp_path / "check.html"
    assert main(["check", str(path), "--pages", "2", "--format", "json", "--html", str(page)]) == 1
    record = json.loads(capsys.readouterr().out)
    assert [it["printed"] for it in record["cells"]] == ["1.11E-16", "2.5E+01", "-1.34E-14", "1.4E+00"]
    assert record["protocol"]["runs"] == [{"value": 30, "page": 1}]
    assert {(it["table"], it["page"], it["algorithm"]) for it in record["findings"]} == {("3", 2, "GWO")}
    assert "data:image/png" in page.read_text()
