import statistics

import pytest

from tests.checks.rows import found, kinds, row


def column(usual, apart, runs=30, functions=4):
    rows = []
    for k in range(1, functions + 1):
        values = [1.2345 * k] * usual + [7.891 * k + 1] * apart
        printed = {"median": statistics.median(values), "mean": statistics.mean(values)}
        printed["std"] = statistics.stdev(values)
        rows.append(row(f"F{k}", runs=runs, **{name: f"{value:.5g}" for name, value in printed.items()}))
    return rows


def test_three_runs_passed_off_as_thirty():
    (finding,) = found(*column(2, 1))
    assert (finding.check, finding.title) == ("implied_runs", "Rows that fit 3 runs, not 30")
    assert len(finding.cells) == 12


def test_two_rows_may_fit_by_chance():
    assert kinds(*column(2, 1, functions=2)) == []


def test_the_stated_count_explains_its_own_splits():
    assert kinds(*column(2, 1, runs=3)) == []
    assert kinds(*column(2, 1, runs=None)) == []
    # 15 to 5, with a std that divides by n, has the ratio √3 too.
    rows = [
        row(f"F{k}", runs=20, median=f"{k}.0001", mean=f"{2 * k}.0001", std=f"{k * 3**0.5:.4f}")
        for k in (1, 2, 3, 4)
    ]
    assert ("implied_runs", "implausible") not in kinds(*rows)


@pytest.mark.parametrize(("usual", "apart"), [(24, 1), (23, 2), (14, 1), (49, 1)])
def test_counts_beyond_ten(usual, apart):
    (finding,) = found(*column(usual, apart))
    assert finding.point == f"4 results of A fit {usual + apart} runs, where 30 are stated"
    assert f"as when {usual} of {usual + apart} runs end on the median" in finding.message


def test_the_best_serves_where_no_median_is_printed():
    rows = []
    for k, apart in enumerate((1, 3, 7, 2), start=1):
        values = [0.5 * k] * (20 - apart) + [7.891 * k] * apart
        printed = {"best": min(values), "mean": statistics.mean(values), "std": statistics.stdev(values)}
        rows.append(row(f"F{k}", **{name: f"{value:.6f}" for name, value in printed.items()}))
    (finding,) = found(*rows)
    assert finding.title == "Rows that fit 20 runs, not 30"


def test_rows_that_nearly_split_as_the_stated_runs_do_are_left_alone():
    assert kinds(*column(28, 1)) == []
    assert kinds(*column(28, 2)) == []
