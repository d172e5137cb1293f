import statistics

import numpy as np
import pytest
from scipy import stats

from optaudit.audit.verdicts.prediction import plausible_range, repeated_statistics
from optaudit.audit.verdicts.statistics import scaled_std, statistic_of
from optaudit.audit.verdicts.verdict import ReferenceSample, judge
from optaudit.inputs.number import Printed
from optaudit.problems.catalogue import get_problem

SPHERE, CAMEL = get_problem("classical:F1"), get_problem("classical:F16")
NORMAL_SCORES = stats.norm.ppf((np.arange(60) + 0.5) / 60)


def verdict(printed, statistic, values, problem=SPHERE):
    return judge(
        Printed(printed), statistic, ReferenceSample(np.asarray(values), problem, 20), comparisons=10
    ).verdict


def test_std_neither_underflows_nor_invents_noise():
    assert scaled_std(np.array([1e-228, 3e-228, 8e-228]), 1) == pytest.approx(
        statistics.stdev([1, 3, 8]) * 1e-228, rel=1e-14, abs=0
    )
    assert scaled_std(np.full(20, 0.1), 1) == 0


def test_the_range_of_a_normal_mean_is_students_prediction_interval():
    errors = 100 + NORMAL_SCORES
    found = plausible_range(repeated_statistics(errors, 20, 1e-300)["mean"], 0.05)
    half_width = stats.t.ppf(0.975, 59) * errors.std(ddof=1) * np.sqrt(1 / 20 + 1 / 60)
    assert (100 - found.low, found.high - 100) == pytest.approx((half_width, half_width), rel=0.15)


@pytest.mark.parametrize(
    "draw",
    [
        lambda rng, size: 10 ** rng.normal(-100, 8, size),
        lambda rng, size: rng.exponential(size=size),
        lambda rng, size: rng.pareto(1.0, size),
        lambda rng, size: np.where(rng.random(size) < 0.3, 5.0, 10 ** rng.normal(-9, 1, size)),
    ],
    ids=["many orders", "exponential", "no mean", "two optima"],
)
def test_a_95_percent_range_misses_about_one_honest_statistic_in_twenty(draw):
    rng = np.random.default_rng(1)
    misses = []
    for _ in range(60):
        repeated, theirs = repeated_statistics(draw(rng, 60), 20, 1e-300), draw(rng, 20)
        for name in ("best", "median", "mean", "std"):
            misses.append(statistic_of(name, theirs, ddof=0) not in plausible_range(repeated[name], 0.05))
    assert 0 < np.mean(misses) < 0.09


@pytest.mark.parametrize(
    ("printed", "expected"),
    [
        ("20.1", "reproduced"),
        ("2e1", "reproduced"),
        ("21.5", "close"),
        ("0.2", "printed_better"),
        ("40", "printed_worse"),
    ],
)
def test_verdicts_on_a_narrow_distribution(printed, expected):
    assert verdict(printed, "mean", 20 + NORMAL_SCORES / 2) == expected


@pytest.mark.parametrize(
    ("printed", "expected"),
    [
        ("3e-100", "reproduced"),
        ("1e-115", "close"),
        ("1e-200", "printed_better"),
        ("0", "printed_better"),
        ("0.000", "reproduced"),
        ("1e-30", "printed_worse"),
    ],
)
def test_tiny_errors_are_close_only_if_the_exponents_are(printed, expected):
    assert verdict(printed, "mean", 10 ** (-100 + NORMAL_SCORES / 2)) == expected


def test_a_std_of_zero_is_underflow_only_for_tiny_values():
    assert verdict("0", "std", 10 ** (-228 + NORMAL_SCORES)) == "reproduced"
    assert verdict("0", "std", 10 ** (-100 + NORMAL_SCORES)) == "printed_better"


def test_identical_runs_allow_rounding_noise_but_nothing_below_the_optimum():
    values = np.full(60, CAMEL.minimum)
    assert verdict("2.48e-16", "std", values, CAMEL) == "reproduced"
    assert verdict("-1.032", "mean", values, CAMEL) == "reproduced"
    assert verdict("-1.0317", "mean", values, CAMEL) == "printed_better"


def test_the_regenerated_value_uses_the_papers_runs_and_std():
    runs = ReferenceSample(np.array([1.0, 3.0, 100.0]), SPHERE, paper_runs=2, ddof=0)
    assert (runs.regenerated("mean"), runs.regenerated("std")) == (2, 1)


def test_runs_that_all_end_at_zero_reproduce_a_zero():
    rastrigin = get_problem("classical:F9")
    found = judge(Printed("0"), "mean", ReferenceSample(np.zeros(60), rastrigin, 20))
    assert (found.verdict, found.plausible.low, found.plausible.high) == ("reproduced", 0, 0)


def test_floating_point_error_makes_a_value_close_and_not_reproduced():
    ackley, values = get_problem("classical:F10"), np.full(60, 4.44e-15)
    found = [verdict(printed, "mean", values, ackley) for printed in ("4.44e-15", "8.88e-16", "-4.4e-16")]
    assert found == ["reproduced", "close", "close"]


@pytest.mark.parametrize(("worst_start", "ceiling"), [(50, 100), (1e5, 1000)])
def test_no_run_is_imagined_far_worse_than_ours_started_or_ended(worst_start, ceiling):
    # A few stuck runs among exact ones make the estimated tail span many orders of magnitude.
    runs = ReferenceSample(np.array([1e-30] * 55 + [1.0] * 5), SPHERE, 20, worst_start=worst_start)
    found = judge(Printed("1.00e4"), "worst", runs)
    assert (found.verdict, found.plausible.high) == ("printed_worse", pytest.approx(ceiling))


def test_whole_values_have_no_orders_of_magnitude_between_zero_and_one():
    step, values = get_problem("classical:F6"), [0.0] * 58 + [1.0] * 2
    assert [verdict(mean, "mean", values, step) for mean in ("0.05", "5.25")] == [
        "reproduced",
        "printed_worse",
    ]


def test_a_mean_that_only_the_tail_model_allows_is_too_wide_to_tell():
    runs = ReferenceSample(10 ** (2 * NORMAL_SCORES[::-1]), SPHERE, 20)
    found = judge(Printed(f"{2 * runs.values.max():.3e}"), "mean", runs, comparisons=10)
    assert 2 * runs.values.max() in found.plausible
    assert found.verdict == "not_testable"
    assert "our worst run, so that range is too wide to tell" in found.reason


def test_a_value_in_the_range_is_not_reproduced_beside_one_a_hundred_times_smaller():
    # The paper's number of runs all converge, and a later one of ours gets stuck.
    values = [2e-20] * 58 + [0.5] * 2
    assert [verdict(mean, "mean", values) for mean in ("0.02", "2e-20")] == ["not_testable", "reproduced"]


def test_one_run_may_lie_somewhat_beyond_all_of_ours():
    values = 10 ** (NORMAL_SCORES / 2)
    assert verdict(f"{2 * values.max():.3e}", "worst", values) == "reproduced"
