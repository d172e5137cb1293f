import numpy as np
import pytest
from scipy import stats

from optaudit.checks.p_value_runs import separated_p_values
from optaudit.checks.p_values import check_p_values
from optaudit.outcome import Cell


def cells(*texts):
    return [
        Cell(paper="p", table="1", row=k, column=1, problem=f"F{k}", algorithm="A", printed=text)
        for k, text in enumerate(texts)
    ]


@pytest.mark.parametrize("runs", [10, 30])
def test_the_least_p_values_against_scipy(runs):
    low, high, tied = np.arange(runs), 100 + 2 * np.arange(runs), np.zeros(runs)
    rank_sum = [
        stats.mannwhitneyu(low, high, method="exact").pvalue,
        stats.ranksums(low, high).pvalue,
        *(
            stats.mannwhitneyu(*pair, method="asymptotic").pvalue
            for pair in ((low, high), (tied, high), (tied, tied + 1))
        ),
    ]
    signed_rank = [stats.wilcoxon(low, high, method=method).pvalue for method in ("exact", "approx")]
    for test, values in (("rank_sum", rank_sum), ("signed_rank", signed_rank)):
        assert all(
            any(it == pytest.approx(p, rel=1e-6, abs=0) for it in separated_p_values(runs, test))
            for p in values
        )


@pytest.mark.parametrize(
    ("least", "runs"), [("0.000183", 10), ("1.83E-04", 10), ("6.80e-08", 20), ("0.001953", 10)]
)
def test_many_p_values_at_the_least_of_another_count(least, runs):
    (finding,) = check_p_values(cells(*[least] * 5, "0.0211", "0.47"), 30, "rank_sum", over_runs=True)
    assert (finding.check, finding.severity, len(finding.cells)) == ("p_value_runs", "implausible", 5)
    assert finding.point == f"5 p-values are those of a test on {runs} runs, where 30 are stated"


@pytest.mark.parametrize(
    ("printed", "stated"),
    [
        (["0.000183"] * 6, 10),
        (["0.000183"] * 6, None),
        (["0.000183"] * 3, 30),
        (["0.001953"] * 5 + ["1.73e-6"], 30),  # the signed-rank test drops equal pairs
        (["2.42e-10"] * 6, 30),  # eight times the least
        (["0.0002"] * 6, 30),
    ],
)
def test_what_shows_no_other_count(printed, stated):
    assert check_p_values(cells(*printed), stated, "rank_sum", over_runs=True) == []


def test_a_test_over_functions_is_no_count_of_runs():
    assert check_p_values(cells(*["0.001953"] * 8), 30) == []


def test_p_values_too_small_for_the_runs_are_one_finding_that_names_the_count():
    (finding,) = check_p_values(cells(*["3.02E-11"] * 5), 10, "rank_sum", over_runs=True)
    assert (finding.severity, finding.point[-22:]) == ("impossible", "the table fits 30 runs")
