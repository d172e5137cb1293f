import pytest

from tests.checks.rows import found, kinds, row


@pytest.mark.parametrize(
    ("problem", "mean", "possible"),
    [
        ("F17", "0.3978", True),
        ("F17", "0.3950", False),
        ("F16", "-1.032", True),
        ("F16", "-1.034", False),
        ("F16", "-1.0300", True),
        ("F17", "0.3900", True),  # 0.39, truncated and padded
        ("F15", "0.0003", True),
        ("F15", "0.0002", False),
        ("F8", "-13000", True),  # -12569 to two digits
        ("F8", "-12700", False),
        ("F10", "-4.44e-16", True),
        ("F10", "-1e-12", False),
        ("F20", "-3.3224", True),  # in one variant only
        ("F20", "-3.3225", False),
        ("F1", "-0.00", True),
        ("F1", "-1e-300", False),
    ],
)
def test_below_the_optimum(problem, mean, possible):
    severity = "inconsistent" if problem == "F8" else "impossible"  # it goes lower outside its range
    assert kinds(row(problem, mean=mean)) == ([] if possible else [("below_optimum", severity)])


def test_an_unknown_dimension_allows_any_usual_one():
    assert kinds(row("F8", mean="-20001", dim=30)) == [("below_optimum", "inconsistent")]
    assert kinds(row("F8", mean="-20001", dim=None)) == []


# Each pair lies just either side of the bound; the comment gives the limit.
@pytest.mark.parametrize(
    ("check", "fixed", "statistic", "inside", "outside"),
    [
        ("negative_std", {}, "std", "-0.0", "-0.1"),
        ("order", {"mean": "5.11"}, "best", "5.12", "5.13"),
        ("order", {"median": "5.11"}, "worst", "5.10", "5.09"),
        ("std_too_large", {"mean": "2.001"}, "std", "10.01", "10.02"),  # 5 × 2.002
        ("mean_median_gap", {"mean": "9.001", "median": "8.001"}, "std", "0.998", "0.997"),  # 0.9985
        ("mean_below_median", {"median": "8.001"}, "mean", "4.001", "3.999"),  # 8.0005/2
        ("mean_below_median", {"best": "6.001", "median": "8.001"}, "mean", "7.001", "6.999"),
        ("mean_below_median", {"worst": "10.001", "median": "8.001"}, "mean", "9.001", "9.003"),
        ("mean_and_extremes", {"worst": "50.01"}, "mean", "2.001", "1.999"),  # 50.005/25
        ("samuelson", {"best": "5.001", "mean": "9.901"}, "std", "0.9999", "0.9997"),  # 4.8985/√24
        ("std_and_range", {"best": "1.001", "worst": "8.072"}, "std", "0.9998", "0.9996"),  # 7.0695/√50
        ("std_and_range", {"best": "5.001", "mean": "5.101"}, "std", "0.507", "0.509"),  # 5 × 0.1015
        ("std_and_range", {"best": "1.001", "worst": "3.001"}, "std", "1.021", "1.022"),  # 1.00075 × √(25/24)
        (
            "std_and_range",
            {"best": "1.001", "mean": "2.001", "worst": "6.001"},
            "std",
            "2.043",
            "2.044",
        ),  # √(25/24 × 1.0015 × 4)
    ],
)
def test_each_bound_by_hand_with_25_runs(check, fixed, statistic, inside, outside):
    assert kinds(row(runs=25, **fixed, **{statistic: inside})) == []
    assert kinds(row(runs=25, **fixed, **{statistic: outside})) == [(check, "impossible")]


def test_the_message_shows_the_arithmetic():
    (finding,) = found(row("F3", algorithm="SLOA", table="2", runs=20, mean="1.86e-52", std="3.35e-50"))
    assert finding.message.startswith("Table 2, SLOA on F3: ")
    assert "√20 × 1.87e-52 ≈ 8.4e-52, but the std is at least 3.3e-50" in finding.message
    assert finding.point == "the standard deviation is 39 times too large for this mean"


def test_an_unstated_run_count_may_be_100():
    assert kinds(row(runs=None, mean="1.11", std="11.1")) == []
    assert kinds(row(runs=None, mean="1.11", std="11.3")) == [("std_too_large", "impossible")]


def test_an_unstated_run_count_may_be_2():
    assert kinds(row(runs=None, best="1.001", worst="3.001", std="1.414")) == []


def test_an_unknown_function_gets_the_bounds_that_need_no_optimum():
    assert kinds(row("Mystery", mean="-5.5", std="300")) == []
    assert kinds(row("Mystery", mean="-5.5", best="-4.4")) == [("order", "impossible")]


def test_a_one_pass_std_may_be_lost_or_invented():
    assert kinds(row("F18", best="3.00000001", mean="3.00000004", std="0.00e0")) == []
    assert kinds(row("F18", mean="3.00000000001", std="4.2e-8")) == []


def test_a_std_may_underflow():
    other = row("F2", mean="1e-200", std="1e-200")
    assert kinds(row(mean="1.05e-203", median="2.44e-215", std="0"), other) == []
    assert kinds(row(mean="1.99e-221", std="2.75e-201")) == [("std_too_large", "impossible")]
