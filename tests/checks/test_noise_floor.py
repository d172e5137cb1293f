import numpy as np
import pytest

from tests.checks.rows import found, kinds, row

BUDGET = {"population": 30, "iterations": 500}


def test_a_mean_that_no_usual_budget_reaches():
    (finding,) = found(row("F7", runs=None, mean="5.16e-12"))
    assert (finding.check, finding.severity) == ("noise_floor", "implausible")
    assert "about 1e11 evaluations" in finding.message


def test_a_stated_budget_narrows_it():
    assert kinds(row("F7", mean="3.3e-7")) == []
    assert kinds(row("F7", mean="3.3e-7", **BUDGET)) == [("noise_floor", "implausible")]
    assert kinds(row("F7", mean="3.3e-7", evaluations=3_000_000)) == []


def test_a_zero_counts_only_where_the_column_prints_small_numbers():
    assert kinds(row("F7", mean="0", **BUDGET)) == []
    assert kinds(row("F7", mean="0", **BUDGET), row("F1", mean="1.2e-90")) == [("noise_floor", "implausible")]


def test_noise_that_multiplies_has_no_floor():
    assert kinds(row("lbo:f57", mean="3.65e-72", **BUDGET)) == []


@pytest.mark.parametrize("runs", [2, 30])
def test_a_search_that_sits_on_the_optimum_with_three_times_the_budget_passes(runs):
    rng = np.random.default_rng(runs)
    for _ in range(100):
        values = rng.beta(1, 3 * 15_000, runs)  # the least of so many uniform numbers
        printed = {"best": values.min(), "median": np.median(values), "mean": values.mean()}
        assert (
            kinds(row("F7", runs=runs, **BUDGET, **{name: f"{it:.2e}" for name, it in printed.items()})) == []
        )
