import pytest

from optaudit.wording import times, written


@pytest.mark.parametrize(
    ("printed", "ours"),
    [("3.60E-07", "3.60e-7"), ("1.48e+1", "1.48e1"), ("0.00E+00", "0.00"), ("1E+100", "1e100"), ("-3", "-3")],
)
def test_a_number_keeps_its_digits(printed, ours):
    assert written(printed) == ours


@pytest.mark.parametrize(
    ("larger", "smaller", "words"),
    [
        (1.059, 1, "1.05 times"),
        (1.99, 1, "1.9 times"),
        (3, 1, "3 times"),
        (27.9, 1, "27 times"),
        (1299, 1, "1,200 times"),
        (3.96e-113, 2e-126, "10^13 times"),
        (1e300, 1e-300, "10^600 times"),
    ],
)
def test_a_ratio_is_never_overstated(larger, smaller, words):
    assert times(larger, smaller) == words
