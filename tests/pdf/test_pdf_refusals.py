import pytest
from PIL import Image
from reportlab.lib.utils import ImageReader

from optaudit.errors import InputError
from optaudit.inputs.readers.limits import MOST_PAGES
from optaudit.inputs.readers.read import read_table
from tests.pdf.typeset import Paper

ROWS = ["Function|GWO|PSO", "F1|1.5|2.5", "F2|3.5|4.5"]


def results(**options):
    return Paper(**options).table("Table 1. Mean results.", ROWS)


def recognised_scan():
    paper = Paper().picture(0, 0, 600, 800)
    paper.canvas._code.append("3 Tr")  # invisible text
    return paper.table("Table 1. Mean results.", ROWS)


def long_paper():
    paper = results()
    for _ in range(MOST_PAGES + 1):
        paper.page()
    return paper


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (lambda: Paper().picture(0, 0, 600, 800).content(), "scan"),
        (lambda: Paper().picture(0, 0, 600, 800).text(9, 790, "Downloaded from a library").content(), "scan"),
        (lambda: recognised_scan().content(), "scan"),
        (lambda: results().picture(0, 0, 600, 800).content(), "scan"),
        (lambda: results(encrypt="secret").content(), "encrypted"),
        (lambda: results().content()[:3000], "cut short"),
        (lambda: b"%PDF-1.7\nnothing\n%%EOF", "damaged"),
        (lambda: Paper().paragraph(50, 50, 20).content(), "no results table"),
        (
            lambda: Paper().text(50, 90, "Table 3. Results.").picture(50, 100, 400, 150).content(),
            "Table 3.*picture",
        ),
        (lambda: long_paper().content(), f"limit is {MOST_PAGES}.*--pages"),
    ],
)
def test_a_refusal_names_the_file_and_the_cause(tmp_path, content, message):
    path = tmp_path / "paper.pdf"
    path.write_bytes(content())
    with pytest.raises(InputError, match=f"paper.pdf: .*{message}"):
        read_table(path)


def test_pages_open_a_long_file(tmp_path):
    assert len(read_table(long_paper().save(tmp_path), pages=[1]).values) == 4


def test_a_page_that_is_not_there(tmp_path):
    with pytest.raises(InputError, match="no page 9; its last is 1"):
        read_table(results().save(tmp_path), pages=[1, 9])


def test_text_over_a_background_picture_is_no_scan(tmp_path):
    paper = Paper()
    paper.canvas.drawImage(ImageReader(Image.new("L", (4, 4), 240)), 0, 0, 600, 800)
    assert len(read_table(paper.table("Table 1. Mean results.", ROWS).save(tmp_path)).values) == 4
