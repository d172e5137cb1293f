import csv
import subprocess
import sys
from pathlib import Path

import pytest
import yaml

from optaudit.audit.kinds.register import KINDS, validate_paper
from optaudit.audit.kinds.text import misprints
from optaudit.errors import InputError
from optaudit.inputs.paper.load import load_paper
from optaudit.outcome import Outcome

REFERENCE_TABLES = Path(__file__).parents[2] / "reference_tables"
COLUMNS = ["problem", "dim", "range", "minimum"]
STATED = {"basis": "stated", "why": "Table 1."}


def audit(paper):
    tables = [table for table in paper.spec.tables if table.kind in ("functions", "parameters")]
    outcomes = [KINDS[table.kind].check(paper, table) for table in tables]
    return Outcome.merge([*outcomes, Outcome(findings=tuple(misprints(paper)))])


@pytest.fixture
def make_paper(tmp_path):
    def make(table, rows, damage=None, **spec):
        folder = tmp_path / "demo"
        folder.mkdir(exist_ok=True)
        with (folder / "table_1.csv").open("w", newline="", encoding="utf-8") as file:
            csv.writer(file).writerows([["heading"] * len(rows[0]), *rows])
        if damage:
            (folder / "table_1.sources.csv").write_text(f"cell,source,extracted,reason\n{damage},,smeared\n")
        content = {
            "format_version": 1,
            "name": "Demo",
            "citation": {"title": "Demo"},
            "transcription": "Made up.",
            "proposed": "GWO",
            "protocol": {},
            "algorithms": {"GWO": STATED, "PSO": STATED},
            "problems": {},
            "tables": [{"number": 1, "title": "Definitions", **table}],
        }
        (folder / "paper.yaml").write_text(yaml.safe_dump(content | spec, sort_keys=False))
        return load_paper(folder)

    return make


@pytest.fixture
def one_function(make_paper):
    def make(function, dim="", box="", minimum="", **spec):
        table = {"kind": "functions", "columns": COLUMNS}
        return make_paper(table, [["A", dim, box, minimum]], problems={"A": function}, **spec)

    return make


@pytest.fixture
def one_optimizer(make_paper):
    def make(name, printed, **declared):
        table = {"kind": "parameters", "printed": {name: printed}}
        return make_paper(table, [[name, "as printed"]], proposed=name, algorithms={name: STATED | declared})

    return make


def only_finding(paper):
    (finding,) = audit(paper).findings
    return finding


def grid(paper):
    return audit(paper).tables[0].grids[0].rows[1:]


@pytest.mark.parametrize(
    ("function", "dim", "box", "minimum"),
    [
        ("classical:F8", "10, 50, 100", "[-500, 500]ⁿ", "-418.98 × d"),
        ("classical:F8", "30", "[−500,500]^D", "-1.2569e+4"),
        ("classical:F8", "n", "-", "-418.9829n"),
        ("classical:F14", "2", "[-65.53, 65.53]", "1"),  # a truncated range, a rounded minimum
        ("classical:F15", "4", "[-5, 5]", "0.00030"),  # 0.000307 truncated
        ("classical:F17", "2", "[-5, 10] × [0, 15]", "0.398"),
        ("lbo:f28", "2", "[-2π, 2π]", "-106.765"),
        ("lbo:f67", "30", "[0, pi]", "-29.6309"),
        ("lbo:f3", "2", "[-10, 10]", "0"),  # exp(-200)
        ("lbo:f47", "2", "[-11, 11]", "-0.96354"),  # -0.9635348 rounded twice
    ],
)
def test_a_sound_definition_raises_nothing(one_function, function, dim, box, minimum):
    findings = audit(one_function(function, dim, box, minimum)).findings
    assert [finding.message for finding in findings if finding.check != "function_form"] == []


@pytest.mark.parametrize(
    ("function", "printed", "check", "column", "ours"),
    [
        ("classical:F20", {"minimum": "-3.22"}, "printed_optimum", 3, "is -3.322."),
        ("classical:F18", {"minimum": "2"}, "printed_optimum", 3, "is 3."),
        ("classical:F8", {"dim": "10, 50", "minimum": "-4189.8"}, "printed_optimum", 3, "-20949.1."),
        ("classical:F8", {"dim": "30", "minimum": "-419.5 × d"}, "printed_optimum", 3, "is -12569."),
        ("classical:F1", {"box": "[-99, 99]"}, "printed_range", 2, "[-100, 100]"),
        ("classical:F17", {"box": "[-5, 10]"}, "printed_range", 2, "[-5, 10] × [0, 15]"),
        ("classical:F19", {"box": "[0, 1] × [0, 1]"}, "printed_range", 2, "run on [0, 1]"),
        ("classical:F15", {"dim": "2"}, "printed_range", 1, "has 4"),
    ],
)
def test_a_misprint_is_a_note_on_its_cell(one_function, function, printed, check, column, ours):
    paper = one_function(function, **printed)
    finding = only_finding(paper)
    assert (finding.check, finding.severity, finding.needs_pdf) == (check, "note", False)
    assert [(cell.row, cell.column, cell.problem) for cell in finding.cells] == [(1, column, "A")]
    assert ours in finding.message
    assert grid(paper)[0][-1] == finding.message


def test_a_variant_that_fits_is_named(one_function):
    assert "0.1415" in only_finding(one_function("classical:F20", minimum="-3.32199")).message
    assert "fits" not in only_finding(one_function("classical:F20", minimum="-3.22")).message


def test_the_table_shows_our_definition_and_not_the_papers(one_function):
    (row,) = grid(one_function("classical:F19", "3", "[1, 3]", "-3.86"))
    assert (row[:2], row[3:6]) == (("A", "Hartmann 3"), ("3", "[0, 1]", "-3.8627821"))


def test_each_variant_in_use_has_a_row_and_its_departure_a_note(one_function):
    paper = one_function({"id": "classical:F6", "variant_by_algorithm": {"PSO": "no_floor"}}, minimum="0")
    assert [(row[0], "⌊" in row[2]) for row in grid(paper)] == [("A (GWO)", True), ("A (PSO)", False)]
    finding = only_finding(paper)
    assert finding.check == "function_form"
    assert "for PSO" in finding.message


def test_blocks_side_by_side_are_read_in_turn(make_paper):
    table = {"kind": "functions", "columns": ["problem", "minimum"] * 2}
    problems = {"A": "classical:F1", "B": "classical:F2", "C": "classical:F18"}
    paper = make_paper(table, [["A", "0", "C", "0"], ["B", "0", "", ""]], problems=problems)
    assert [(row[0], bool(row[-1])) for row in grid(paper)] == [("A", False), ("B", False), ("C", True)]


def test_nothing_is_claimed_of_an_unknown_function(one_function):
    outcome = audit(one_function({"id": None}, "2", "[0, 1]", "7"))
    assert (outcome.findings, outcome.tables[0].status) == ((), "transcribed")


@pytest.mark.parametrize(
    ("printed", "cell"),
    [
        ({"dim": "thirty"}, "B2"),
        ({"dim": "0"}, "B2"),
        ({"box": "-5 to 5"}, "C2"),
        ({"box": "[-5, five]"}, "C2"),
        ({"box": "[0, π/0]"}, "C2"),
        ({"minimum": "nan"}, "D2"),
        ({"minimum": "d"}, "D2"),
    ],
)
def test_a_cell_that_cannot_be_parsed_is_named(one_function, printed, cell):
    with pytest.raises(InputError, match=rf"table_1\.csv, cell {cell}: .* such as"):
        validate_paper(one_function("classical:F1", **printed))


@pytest.mark.parametrize(
    ("columns", "label", "cause"),
    [
        (["problem", "minimum"], "Z", "cell A2: 'Z' is no problem"),
        (["problem"], "A", "2 columns"),
        (["minimum", "problem"], "A", "needs a `problem` column before it"),
        (["skip", "skip"], "A", "names no `problem`"),
    ],
)
def test_a_layout_that_does_not_fit_is_refused(make_paper, columns, label, cause):
    paper = make_paper(
        {"kind": "functions", "columns": columns}, [[label, "0"]], problems={"A": "classical:F1"}
    )
    with pytest.raises(InputError, match=cause):
        validate_paper(paper)


def test_a_garbled_cell_that_is_marked_doubtful_is_passed_over(one_function):
    assert audit(one_function("classical:F1", box="[-(1, 5)]", damage="C2,doubtful")).findings == ()


def test_a_finding_on_a_doubtful_cell_asks_for_the_pdf(one_function):
    assert only_finding(one_function("classical:F1", minimum="5", damage="D2,doubtful")).needs_pdf


def test_remarks_on_a_cell_become_one_note_and_mark_its_row(one_function):
    remarks = [
        {"table": 1, "cell": "B2", "title": "One", "message": "First.", "needs_pdf": False},
        {"table": 1, "cell": "B2", "title": "Two", "message": "Second."},
    ]
    paper = one_function("classical:F1", "30", remarks=remarks)
    finding = only_finding(paper)
    assert (finding.check, finding.severity, finding.needs_pdf) == ("misprint", "note", True)
    assert grid(paper)[0][-1] == "First. Second."


def test_the_optimizers_own_parameters_raise_nothing(one_optimizer):
    paper = one_optimizer("PSO", {"c1": 1.5, "c2": 2}, parameters={"c1": 1.5})
    assert audit(paper).findings == ()
    assert "c1 = 1.5" in grid(paper)[0][2]


def test_another_optimizers_parameters_are_inconsistent(one_optimizer):
    finding = only_finding(one_optimizer("GWO", {"alpha": 20, "G0": 100}))
    assert (finding.check, finding.severity) == ("printed_parameters", "inconsistent")
    assert "those of GSA" in finding.message


def test_a_shared_name_alone_points_at_no_other_optimizer(one_optimizer):
    finding = only_finding(one_optimizer("PSO", {"c1": 2, "alpha": 0.3}))
    assert finding.severity == "note"
    assert "GSA" not in finding.message


def test_a_value_that_is_not_the_one_run_is_noted(one_optimizer):
    finding = only_finding(one_optimizer("PSO", {"c1": 1.5}))
    assert finding.severity == "note"
    assert "c1 = 1.5, but it is run with c1 = 2" in finding.message


def test_nothing_is_claimed_of_a_reconstruction(one_optimizer):
    paper = one_optimizer("SGO", {"alpha": 20, "G0": 100})
    assert audit(paper).findings == ()
    assert "reconstruction" in grid(paper)[0][1]


def test_nothing_is_claimed_of_an_optimizer_that_is_not_implemented(one_optimizer):
    assert audit(one_optimizer("XYZ", {"alpha": 20, "G0": 100}, rerun=False)).findings == ()


@pytest.mark.parametrize(("name", "cause"), [("PSO", "not in column A"), ("XYZ", "not among the paper's")])
def test_printed_parameters_need_an_algorithm_and_a_row(make_paper, name, cause):
    with pytest.raises(InputError, match=cause):
        validate_paper(make_paper({"kind": "parameters", "printed": {name: {}}}, [["GWO", "a = 2"]]))


@pytest.mark.parametrize(
    ("name", "check", "expected"),
    [
        ("sloa", "printed_optimum", {"F20"}),
        ("sloa", "printed_range", set()),
        ("sloa", "printed_parameters", set()),
        ("mtlmpa", "printed_optimum", {"TF22"}),
        ("mtlmpa", "printed_range", {"TF19"}),
        ("lbo", "printed_range", {"f70", "f72", "f73", "f74", "f75", "f76"}),
        ("lbo", "printed_parameters", {"EO", "ChOA", "ICA"}),
    ],
)
def test_the_papers_known_misprints_are_found_and_no_others(name, check, expected):
    findings = audit(load_paper(REFERENCE_TABLES / name)).findings
    cells = [finding.cells[0] for finding in findings if finding.check == check]
    assert {cell.problem or cell.algorithm for cell in cells} == expected
    assert len({finding.id for finding in findings}) == len(findings)


def test_validation_imports_nothing_heavy():
    code = (
        "import sys, optaudit.audit.kinds.register;"
        "sys.exit(bool({'numba', 'scipy', 'pandas', 'matplotlib'} & set(sys.modules)))"
    )
    assert subprocess.run([sys.executable, "-c", code], check=False).returncode == 0
