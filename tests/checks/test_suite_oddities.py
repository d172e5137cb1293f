"""What looks odd in results on the CEC suites, and is honest."""

import pytest

from tests.checks.rows import kinds, row

STDS = {"A": "0.00E+00", "B": "0", "C": "4.55E-13", "D": "4.55E-13"}


@pytest.mark.parametrize("values", ["function_values", "errors"])
def test_ties_at_the_origins_value(values):
    means = {k: 200 + 100 * k * (values != "errors") for k in range(23, 31)}
    rows = [
        row(f"cec2014:F{k}", algorithm=name, values=values, mean=f"{mean:.4E}", std=std)
        for k, mean in means.items()
        for name, std in STDS.items()
    ]
    assert kinds(*rows) == []


def test_either_form_of_2020s_f4():
    assert (
        kinds(
            *(
                row("cec2020:F4", dim=10, algorithm=name, mean="1.9000E+03", std=std)
                for name, std in STDS.items()
            )
        )
        == []
    )


@pytest.mark.parametrize("year", [2005, 2013, 2014, 2020, 2022])
@pytest.mark.parametrize(
    "printed",
    [
        {"mean": "1.0000E-08", "std": "1.6826E-24"},
        {"mean": "0.00E+00", "std": "2.10E-08"},
        {"best": "0", "mean": "3.41E-10", "std": "1.87E-09"},
        {"best": "1.00E-08", "mean": "9.1234E-09", "std": "7.1234E-10"},
    ],
)
def test_errors_recorded_as_none(year, printed):
    rows = [
        row(f"cec{year}:F{k}", dim=10, algorithm=name, values="errors", **printed)
        for k in (1, 2, 3)
        for name in "AB"
    ]
    assert [check for check, _ in kinds(*rows) if check != "repeat"] == []


def test_a_larger_error_with_such_a_std_is_still_reported():
    rows = [
        row(f"cec2022:F{k}", dim=10, values="errors", mean=f"{k}.1416E-05", std="1.68E-21")
        for k in range(1, 5)
    ]
    assert kinds(*rows) == [("noise_std", "implausible")]


def test_runs_held_in_the_starting_range_of_2005s_f7():
    rows = [
        row("cec2005:F7", dim=10, algorithm=name, values="errors", mean="1267.05", std=std)
        for name, std in STDS.items()
    ]
    assert kinds(*rows) == []
