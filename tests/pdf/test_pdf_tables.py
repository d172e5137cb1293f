"""Each trap of a real PDF, in a generated one."""

import pytest

from optaudit.inputs.readers.read import read_table
from optaudit.review.names import VOCABULARY
from tests.pdf.typeset import Paper

CAPTION = "Table 2. Results on the test functions (D = 30)."
ROWS = [
    "Function|Index|GWO|PSO",
    "F1|Mean|1.11E−16|4.98E+01",
    "|Std|1.34E−14|1.40E+00",
    "F8|Mean|−6123.1|−4841.29",
    "|Std|408.44|1152.8",
]
CELLS = {
    ("F1", "GWO", "mean"): "1.11E-16",
    ("F1", "PSO", "mean"): "4.98E+01",
    ("F1", "GWO", "std"): "1.34E-14",
    ("F1", "PSO", "std"): "1.40E+00",
    ("F8", "GWO", "mean"): "-6123.1",
    ("F8", "PSO", "mean"): "-4841.29",
    ("F8", "GWO", "std"): "408.44",
    ("F8", "PSO", "std"): "1152.8",
}


@pytest.fixture
def read(tmp_path):
    def read(paper, extracts_as=None, **options):
        return read_table(paper.save(tmp_path, extracts_as), VOCABULARY, **options)

    return read


def cells(document):
    found = {(it.problem, it.algorithm, it.statistic): it.printed for it in document.values}
    assert len(found) == len(document.values)
    return found


def edited(old, new):
    assert any(old in row for row in ROWS)
    return [row.replace(old, new) for row in ROWS]


def without(*keys):
    return {key: printed for key, printed in CELLS.items() if key not in keys}


@pytest.mark.parametrize(
    "style", [{}, {"below": True}, {"ruled": False}, {"centred": True}, {"pitch": 47}], ids=str
)
def test_a_table_gives_its_cells_number_page_and_dimension(read, style):
    document = read(Paper().paragraph(50, 60, 5).page().table(CAPTION, ROWS, **style))
    assert cells(document) == CELLS
    assert {(it.table, it.page, it.dim) for it in document.values} == {("2", 2, 30)}


@pytest.mark.parametrize(
    "extracts_as",
    [{"−": "2"}, {"−": "\x03"}, {"−": "\ue02d", "+": "þ"}, {"+": "?"}, {"+": "\t"}, {"+": "1"}, {".": ":"}],
    ids=ascii,
)
def test_a_sign_is_told_by_its_shape(read, extracts_as):
    assert cells(read(Paper().table(CAPTION, ROWS), extracts_as)) == CELLS


def test_plus_minus_times_and_brackets_are_told_by_their_shapes(read):
    rows = ["Function|GWO|PSO", "F1|1.5 ± 0.25|2.5 × 10^−3", "F2|3.5 (0.75)|4.5 ± 1.25"]
    paper = Paper().table("Table 1. Mean and std.", rows)
    found = cells(read(paper, {"±": "6", "×": "3", "(": "\x04", ")": "\x05"}))
    assert list(found.values()) == ["1.5", "0.25", "2.5e-3", "3.5", "0.75", "4.5", "1.25"]


def test_an_unknown_glyph_leaves_its_cell_unread_with_the_page(read):
    document = read(Paper().table(CAPTION, edited("−6123.1", "§6123.1")), {"§": "\x07"})
    assert cells(document) == without(("F8", "GWO", "mean"))
    assert [(it.place, it.page) for it in document.unread] == [("Table 2 C4", 1)]


def test_an_unknown_glyph_in_a_label_leaves_its_numbers_unread(read):
    document = read(Paper().table(CAPTION, edited("F8", "F§8")), {"§": "\x07"})
    assert {value.problem for value in document.values} == {"F1"}
    assert document.unread


def test_a_minus_that_is_only_drawn_leaves_its_cell_unread(read):
    document = read(Paper().table(CAPTION, edited("−6123.1", "6123.1")).rule(194.5, 199, 133.5))
    assert cells(document) == without(("F8", "GWO", "mean"))
    assert "perhaps a sign" in document.unread[0].reason


def test_an_exponent_without_its_sign_is_unread(read):
    document = read(Paper().table(CAPTION, edited("1.11E−16", "1.11E 16")))
    assert cells(document) == without(("F1", "GWO", "mean"))


def test_a_number_that_the_page_hides_is_unread(read):
    paper = Paper().table(CAPTION, ROWS)
    paper.canvas.setFillGray(1)
    paper.canvas.rect(198, 800 - 138, 60, 10, stroke=0, fill=1)
    assert cells(read(paper)) == without(("F8", "GWO", "mean"))


@pytest.mark.parametrize(
    "spaced", ["1.11 E−16", "1.11E − 16", "1. 11E−16", "1 .11E−16", "1.1 1E−16", "1.11E^−16"]
)
def test_spaces_and_raised_exponents_stay_in_their_number(read, spaced):
    assert cells(read(Paper().table(CAPTION, edited("1.11E−16", spaced)))) == CELLS


def test_a_stray_space_never_cuts_a_number_short(read):
    found = cells(read(Paper().table(CAPTION, edited("−4841.29", "−4841.2900 15"))))
    assert found.pop(("F8", "PSO", "mean"), "-4841.290015") == "-4841.290015"
    assert found == without(("F8", "PSO", "mean"))


def test_a_raised_footnote_number_is_no_digit(read):
    document = read(Paper().table(CAPTION, edited("408.44", "408.44^2")))
    assert cells(document).get(("F8", "GWO", "std"), "408.44") == "408.44"


@pytest.mark.parametrize(("upper", "lower"), [("1.11E−", "16"), ("1.11", "E−16")])
def test_a_number_broken_over_two_lines_is_joined(read, upper, lower):
    rows = edited("1.11E−16", upper)
    rows.insert(2, f"||{lower}|")
    assert cells(read(Paper().table(CAPTION, rows))) == CELLS


def test_digits_that_may_go_on_in_the_next_line_are_unread(read):
    rows = [*ROWS[:3], "F8|Mean|−6123.|−4841.2", "||1|9", ROWS[4]]
    assert cells(read(Paper().table(CAPTION, rows))) == without(("F8", "GWO", "mean"), ("F8", "PSO", "mean"))


def test_a_minus_on_the_line_above_is_not_lost(read):
    rows = [*ROWS[:3], "F8|Mean|−|−", "||6123.1|4841.29", ROWS[4]]
    assert cells(read(Paper().table(CAPTION, rows))).items() <= CELLS.items()


def test_a_rotated_table(read):
    assert cells(read(Paper().paragraph(50, 30, 1).turned().table(CAPTION, ROWS, y=400))) == CELLS


@pytest.mark.parametrize("degrees", [90, 180, 270])
def test_a_rotated_page(read, degrees):
    paper = Paper()
    paper.canvas.setPageRotation(degrees)
    assert cells(read(paper.table(CAPTION, ROWS, y=300), {"+": "þ"})) == CELLS


def test_labels_centred_beside_their_rows(read):
    rows = [row.removeprefix("F1").removeprefix("F8") for row in ROWS]
    assert cells(read(Paper().table(CAPTION, rows).text(50, 118, "F1").text(50, 142, "F8"))) == CELLS


def test_rows_that_no_label_clearly_owns_are_unread(read):
    rows = ["Function|Index|GWO|PSO", *(f"|{name}|1.5|2.5" for name in ["Mean", "Std"] * 3)]
    document = read(Paper().table(CAPTION, rows).text(50, 118, "F1").text(50, 166, "F3"))
    assert {value.problem for value in document.values} == {"F1", "F3"}
    assert len(document.values) == 8 and document.unread


def test_labels_on_lines_of_their_own(read):
    rows = ["|GWO|PSO", "F1", ROWS[1][3:], ROWS[2][1:], "F8", ROWS[3][3:], ROWS[4][1:]]
    assert cells(read(Paper().table(CAPTION, rows))) == CELLS


def test_a_std_in_brackets_on_the_next_line(read):
    rows = [
        "F|GWO|PSO",
        "F1|1.11E−16|4.98E+01",
        "|(1.34E−14)|(1.40E+00)",
        "F8|−6123.1|−4841.29",
        "|(408.44)|(1152.8)",
    ]
    assert cells(read(Paper().table(CAPTION, rows))) == CELLS


WIDE = ["|Mean|Std|Mean|Std", "F1|1.11E−16|1.34E−14|4.98E+01|1.40E+00", "F8|−6123.1|408.44|−4841.29|1152.8"]


@pytest.mark.parametrize("shift", [0, 30])
def test_a_name_over_two_columns(read, shift):
    paper = Paper().table(CAPTION, ["Function||||", *WIDE], header=2)
    assert cells(read(paper.text(125 + shift, 100, "GWO").text(275 + shift, 100, "PSO"))) == CELLS


def test_statistics_printed_once_over_two_panels(read):
    rows = [WIDE[0], "|GWO||PSO|", *WIDE[1:], "|GA||DE|", *WIDE[1:]]
    found = cells(read(Paper().table(CAPTION, rows)))
    renamed = {"GWO": "GA", "PSO": "DE"}
    assert found == CELLS | {(f, renamed[name], statistic): it for (f, name, statistic), it in CELLS.items()}


@pytest.mark.parametrize("ruled", [True, False])
@pytest.mark.parametrize(("table_x", "prose_x"), [(40, 315), (315, 40)])
def test_a_table_beside_prose(read, table_x, prose_x, ruled):
    paper = Paper().paragraph(prose_x, 64, 14).table(CAPTION, ROWS, x=table_x, pitch=62, ruled=ruled)
    assert cells(read(paper)) == CELLS


def test_two_tables_side_by_side(read):
    other = [row.replace("GWO|PSO", "GA|DE") for row in ROWS]
    paper = (
        Paper()
        .table("Table 1. Results.", ROWS, x=40, pitch=62)
        .table("Table 2. Results.", other, x=315, pitch=62)
    )
    assert {(it.table, it.algorithm) for it in read(paper).values} == {
        ("1", "GWO"),
        ("1", "PSO"),
        ("2", "GA"),
        ("2", "DE"),
    }


def test_line_numbers_are_no_column(read):
    paper = Paper().paragraph(50, 40, 2).table(CAPTION, ROWS)
    for line in range(12):
        paper.text(20, 40 + 12 * line, str(231 + line))
    assert cells(read(paper)) == CELLS


@pytest.mark.parametrize(
    ("caption", "header"), [("Table 2. Cont.", 1), ("Table 2 (continued)", 0), ("", 1), ("", 0)]
)
def test_a_continued_table_inherits_its_header_dimension_and_open_label(read, caption, header):
    paper = Paper().table(CAPTION, ROWS[:4], y=700).page()
    rest = [*ROWS[:header], ROWS[4], "F9|Mean|0.31|46.7", "|Std|4.73|11.6"]
    document = read(paper.table(caption, rest, header=header or 1, ruled=bool(header)))
    assert cells(document).items() > CELLS.items()
    assert {(it.table, it.dim) for it in document.values} == {("2", 30)}
    assert [it.page for it in document.values] == [1] * 6 + [2] * 6


def test_one_last_row_on_the_next_page(read):
    paper = Paper().table(CAPTION, ROWS[:4], y=700).page().table("", ROWS[4:], y=60, ruled=False)
    assert cells(read(paper.paragraph(50, 120, 4))) == CELLS


def test_a_table_of_times_is_no_results(read):
    document = read(Paper().table(CAPTION, ROWS).table("Table 3. Run time in seconds.", ROWS, y=300))
    assert cells(document) == CELLS
    assert [table.kind for table in document.tables] == ["results", "times"]


def test_a_sentence_that_starts_with_table_is_no_caption(read):
    paper = (
        Paper()
        .text(50, 40, "Table 7 shows that the swarm is better than all of the others")
        .table(CAPTION, ROWS)
    )
    assert {it.table for it in read(paper).values} == {"2"}


def with_functions():
    paper = (
        Paper()
        .text(50, 40, "Each optimizer made 51 independent runs, with a popu-")
        .text(50, 52, "lation size of 40.")
    )
    rows = [
        "Function|Dim|Range|fmin",
        "f1(x) = ∑ x^2|30|[−100, 100]|0",
        "f2(x) = ∑ x sin(x)|10|[−500, 500]|−418.98",
    ]
    paper.table("Table 1. Benchmark functions.", rows, pitch=110).text(100, 116, "i=1").page()
    return paper.table(CAPTION, ROWS).page().table("Table 3. Results (D = 50).", ROWS)


def test_the_table_of_functions_and_the_prose(read):
    document = read(with_functions())
    listed = [(it.label, it.dim, it.bounds, it.optimum, it.page) for it in document.functions]
    assert listed == [("f1", 30, "[−100, 100]", "0", 1), ("f2", 10, "[−500, 500]", "-418.98", 1)]
    assert {("runs", 51, 1), ("population", 40, 1)} <= {
        (it.topic, it.value, it.page) for it in document.statements
    }


def test_pages_narrow_the_results_and_not_what_is_said_of_them(read):
    document = read(with_functions(), pages=[3])
    assert {(it.table, it.page) for it in document.values} == {("3", 3)}
    assert len(document.functions) == 2
    assert any(it.topic == "runs" for it in document.statements)


def test_a_table_that_is_a_picture_is_named(read):
    document = read(
        Paper().table(CAPTION, ROWS).page().text(50, 90, "Table 3. More results.").picture(50, 100, 400, 150)
    )
    assert [(it.place, it.page, "picture" in it.reason) for it in document.unread] == [("Table 3", 2, True)]


def test_a_caption_at_the_foot_of_the_page_before(read):
    paper = Paper().table(CAPTION, ROWS).text(50, 760, "Table 3. Run time in seconds.").page().table("", ROWS)
    assert [(table.number, table.kind) for table in read(paper).tables] == [("2", "results"), ("3", "times")]


def test_a_caption_between_two_tables_belongs_to_the_lower(read):
    paper = Paper().table(CAPTION, ROWS[:3], y=700).page().table("", [ROWS[0], *ROWS[3:]])
    document = read(paper.text(50, 145, "Table 3. More.").table("", ROWS, x=200, y=172))
    assert [it.table for it in document.values] == ["2"] * 8 + ["3"] * 8


def test_a_long_label_over_two_rows(read):
    rows = [row.replace("F1|", "Rotated hyper-|").replace("F8|", "Schwefel|") for row in ROWS]
    document = read(Paper().table(CAPTION, rows).text(50, 124, "ellipsoid (F3)"))
    assert len({value.problem for value in document.values}) == 2 and len(document.values) == 8
