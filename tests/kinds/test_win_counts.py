import tempfile
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from optaudit.audit.kinds.win_counts import check, check_win_counts, permitted, read_win_counts, recount
from optaudit.inputs.paper.load import load_paper
from optaudit.inputs.paper.tables import WinCountsTable
from tests.conftest import ROOT
from tests.kinds.derived_paper import win_paper

# A wins F1 and F2, B wins F3, and they share F4.
MEANS = {"A": ["1.11", "1.11", "5.55", "0"], "B": ["2.22", "2.22", "3.33", "0"]}


def read(folder, *arguments, **options):
    paper = win_paper(folder, *arguments, **options)
    return read_win_counts(paper, paper.spec.tables[1])


def test_a_true_table_is_recounted_and_gives_no_finding(tmp_path):
    wins = read(tmp_path, MEANS, ["3 (75%)", "2 (50.0%)"], ["2", "1 (25%)"])
    assert [recount(wins, count) for count in wins.counts] == [3, 2, 2, 1]
    assert [permitted(wins, count) for count in wins.counts] == [(3, 3), (2, 2), (2, 2), (1, 1)]
    assert check_win_counts(wins) == []


@pytest.mark.parametrize(
    ("first", "second", "tie"),
    [
        ("0.0644", "0.06447", True),
        ("0.0645", "0.06447", True),
        ("-106.765", "-106.764", True),
        ("-1.031", "-1.030", False),
        ("3", "3.03", False),
        ("0", "1e-100", False),
        ("1.0e-300", "1.0e300", False),
    ],
)
def test_the_tie_rule(tmp_path, first, second, tie):
    wins = read(tmp_path, {"A": [first], "B": [second]}, ["1", "1"])
    assert sum(recount(wins, count) for count in wins.counts) == 1 + tie


@pytest.mark.parametrize(
    ("percentage", "fires"), [("66.7", False), ("66.6", False), ("67", False), ("66.5", True)]
)
def test_a_percentage_may_be_rounded_or_cut(tmp_path, percentage, fires):
    means = {name: texts[:3] for name, texts in MEANS.items()}
    findings = check_win_counts(read(tmp_path, means, [f"2 ({percentage}%)", "1"]))
    assert [finding.check for finding in findings] == ["percentage"] * fires


def test_a_count_outside_the_range_names_the_functions(tmp_path):
    [finding] = check_win_counts(read(tmp_path, MEANS, ["3", "2"], ["1", "1"]))
    assert (finding.severity, finding.needs_pdf) == ("inconsistent", False)
    assert "permit 2 to 2, since it is best alone on F1, F2" in finding.message


def test_damage_widens_the_range(tmp_path):
    def findings(*sources):
        return check_win_counts(read(tmp_path, MEANS, ["4", "N/A"], sources=sources))

    assert [finding.needs_pdf for finding in findings()] == [False]
    assert [finding.needs_pdf for finding in findings(("C4", "repaired"))] == [True]
    assert findings(("C4", "doubtful")) == findings(("B4", "unreadable")) == []


@pytest.mark.parametrize(
    ("best", "sole", "severity", "sum_"),
    [
        (["5", "2"], ["2", "1"], "impossible", "5 > 4"),
        (["3", "2"], ["3", "2"], "impossible", "add up to 5 > 4"),
        (["1", "2"], ["2", "1"], "inconsistent", "2 > 1"),
    ],
)
def test_counts_that_no_results_can_give(tmp_path, best, sole, severity, sum_):
    [finding] = [
        it for it in check_win_counts(read(tmp_path, MEANS, best, sole)) if it.check == "win_count_total"
    ]
    assert finding.severity == severity
    assert sum_ in finding.message


@settings(derandomize=True, max_examples=40, deadline=None)
@given(
    st.lists(
        st.tuples(*[st.sampled_from([0, 1e-30, 0.9996, 1, 1.00004, 1.004, -2.5, 7])] * 3),
        min_size=1,
        max_size=6,
    ),
    st.sampled_from([".1e", ".2f", ".3g"]),
    st.booleans(),
)
def test_an_honest_count_never_fires(rows, form, count_after_rounding):
    printed = [[format(value, form) for value in row] for row in rows]
    counted = [list(map(float, row)) for row in printed] if count_after_rounding else rows
    best = [sum(row[index] == min(row) for row in counted) for index in range(3)]
    sole = [sum(row[index] == min(row) and row.count(min(row)) == 1 for row in counted) for index in range(3)]
    with tempfile.TemporaryDirectory() as folder:
        wins = read(Path(folder), dict(zip("ABC", zip(*printed, strict=True), strict=True)), best, sole)
    assert check_win_counts(wins) == []


def test_lbos_table_13():
    paper = load_paper(ROOT / "reference_tables" / "lbo")
    wins = read_win_counts(paper, next(it for it in paper.spec.tables if it.number == "13"))
    assert recount(wins, wins.counts[0]) == 58
    percentage, counts = check_win_counts(wins)
    assert percentage.message == "LBO's 58 of 78 is 74.36%, not 73.3%."
    assert [(cell.algorithm, cell.statistic) for cell in counts.cells] == [
        ("ICA", "sole_best_count"),
        ("PSO", "sole_best_count"),
    ]
    assert "best alone on f40, f41." in counts.message


def test_shares_in_the_text_are_held_against_the_table():
    paper = load_paper(ROOT / "reference_tables" / "lbo")
    findings = check(paper, *paper.tables(WinCountsTable)).findings
    (finding,) = (it for it in findings if it.check == "win_count_in_text")
    assert "70.5%" in finding.message and "21.8%" in finding.message and "abstract" not in finding.message
