import pytest

from optaudit.inputs.number import Interval, Printed, is_number, show


@pytest.mark.parametrize(
    ("text", "low", "high"),
    [
        ("0.3978", 0.39775, 0.3979),
        ("-1.032", -1.033, -1.0315),
        ("1.86e-52", 1.855e-52, 1.87e-52),
        ("3", 2.5, 4),
        ("0.000", -0.001, 0.001),
        ("0", 0, 0),
        ("0.00E+00", 0, 0),
    ],
)
def test_interval_holds_what_rounds_or_truncates_to_the_digits(text, low, high):
    assert Printed(text).interval == Interval(low, high)


def test_trailing_zeros_may_be_padding():
    assert Printed("3.0200").padded_interval == Printed("3.02").interval
    assert Printed("5.40e-2").padded_interval == Printed("5.4e-2").interval
    assert Printed("100").padded_interval == Interval(99.5, 101)


@pytest.mark.parametrize("text", ["", "nan", "inf", "1e999", "1,5", "−1", "1_000", "٣"])
def test_only_plain_finite_numbers_are_kept(text):
    assert not is_number(text)


def test_our_numbers_are_short_and_readable_by_float():
    assert [show(value, 3) for value in (1.234e-5, 2.0e30, -0.0, 26.84)] == ["1.23e-5", "2e30", "0", "26.8"]
