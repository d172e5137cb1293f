"""Small made-up files, each in the shape of a real one that is easy to get wrong."""

from pathlib import Path

import pytest

import optaudit
from optaudit.errors import InputError

CASES = Path(__file__).parent / "cases"


def check(name, **options):
    return optaudit.check(CASES / name, **options)


def accused(result):
    return {(it["problem"], it["algorithm"]) for it in result["findings"]}


def numbers(result, **labels):
    return [it["printed"] for it in result["cells"] if labels.items() <= it.items()]


@pytest.mark.parametrize(
    ("name", "read"),
    [
        ("own_numbering.md", 6),
        ("cec2014_errors.csv", 8),
        ("thirty_functions.csv", 8),
        ("constrained_suite.csv", 6),
        ("max_in_header.csv", 8),
        ("log_p.tex", 2),
        ("friedman_mean_ranks.csv", 6),
        ("chinese_labels.csv", 12),
        ("centred_label.tex", 12),
        ("maximisation.csv", 8),
        ("many_runs.tex", 6),
        ("convergence.csv", 12),
        ("raw_runs_long.csv", 6),
        ("multiline_cell.csv", 4),
        ("spans.html", 8),
    ],
)
def test_a_sound_file_is_read_and_gets_no_finding(name, read):
    result = check(name)
    assert (result["cells_read"], result["findings"]) == (read, [])


@pytest.mark.parametrize(
    ("name", "problem", "algorithm"),
    [
        ("times_in_caption.tex", "F9", "Heron"),
        ("numbered_rows.csv", "2", "Heron"),
        ("macro_cell.tex", "F1", "Heron"),
        ("markdown_with_html.md", "F1", ""),
        ("manuscript.docx", "F1", ""),
    ],
)
def test_a_fault_under_a_bare_label_is_found_and_the_suite_settles_it(name, problem, algorithm):
    guessed, stated = check(name), check(name, suite="classical")
    assert accused(guessed) == accused(stated) == {(problem, algorithm)}
    assert all(
        it["severity"] == "implausible" and "--suite" in it["assumes"][0] for it in guessed["findings"]
    )
    assert all(it["severity"] == "impossible" and not it["assumes"] for it in stated["findings"])


def test_the_files_own_list_names_its_functions():
    functions = check("own_numbering.md")["understood"]["functions"]
    assert [it["name"] for it in functions] == ["Quartic with noise", "Schwefel 2.26", "Rastrigin"]


def test_the_files_name_gives_the_suite():
    assert check("cec2014_errors.csv")["understood"]["suites"] == ["cec2014"]


def test_another_suite_has_unknown_functions():
    result = check("thirty_functions.csv", suite="other")
    assert [it["ids"] for it in result["understood"]["functions"]] == [[]] * 4
    assert result["coverage"]["little"]


def test_a_constrained_suite_is_told_by_its_numbers_too(tmp_path):
    (file := tmp_path / "results.csv").write_bytes((CASES / "constrained_suite.csv").read_bytes())
    assert {it["severity"] for it in optaudit.check(file)["findings"]} == {"implausible"}


def test_each_number_has_its_own_statistic():
    assert numbers(check("max_in_header.csv"), statistic="worst") == ["9.7", "52.3"]
    assert numbers(check("log_p.tex"), statistic="p_value") == ["2.0e-05", "3.1e-03"]
    assert numbers(check("friedman_mean_ranks.csv"), statistic="mean") == []
    assert numbers(check("chinese_labels.csv"), statistic="std", problem="F14") == ["0.874", "0.619"]
    assert numbers(check("centred_label.tex"), problem="Sphere", statistic="best") == ["0.31", "2.14", "9.83"]


def test_a_macros_arguments_are_no_part_of_a_number():
    result = check("macro_arguments.tex")
    assert numbers(result) == ["0.12", "0.47", "0.93", "33.8", "11.2", "24.6", "41.5"]
    assert [it["place"] for it in result["unread"]] == ["B3", "C3"]  # the file does not define their macros


def test_a_control_code_is_not_dropped():
    result = check("control_code_minus.txt")
    assert len(result["unread"]) == 3
    assert numbers(result) == ["1.0E+00"]


def test_raw_runs_are_summarised():
    (mean,) = numbers(check("raw_runs_long.csv"), problem="1", statistic="mean")
    assert float(mean) == pytest.approx((0.52 + 0.81 + 0.37) / 3, abs=0.005)


def test_a_librarys_labels():
    (finding,) = check("opfunu_labels.csv", suite="cec2017")["findings"]
    assert (finding["problem"], finding["printed"], finding["severity"]) == ("F52017", "-37.4", "impossible")


def test_the_std_of_errors_is_a_std():
    result = check("std_error_column.csv")
    assert accused(result) == {("Sphere", "")}
    assert result["findings"][0]["severity"] == "impossible"


def test_ranks_and_counts_that_cannot_be():
    result = check("rank_rows.csv")
    printed = {it["printed"] for it in result["findings"]}
    assert {"1.00", "1.20", "1.50", "7", "5"} <= printed


def test_designs_that_beat_the_known_optimum():
    problems = {problem for problem, _ in accused(check("engineering.csv"))}
    assert problems == {"Pressure Vessel Design", "Three-Bar Truss Design"}


@pytest.mark.parametrize(
    ("name", "advice"), [("results.mat", "MATLAB.*CSV"), ("parameter_table.tex", "parameters")]
)
def test_a_file_without_results_says_what_it_is(name, advice):
    with pytest.raises(InputError, match=advice):
        check(name)
