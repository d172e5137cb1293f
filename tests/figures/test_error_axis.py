import math

import numpy as np
import pytest

from optaudit.audit.figures.error_axis import ErrorAxis, errors_of


def test_zero_lies_apart_from_the_least_double():
    axis = ErrorAxis.fitting([0, 5e-324, 1e10])
    zero, least, greatest = axis.place([0, 5e-324, 1e10])
    assert (least, greatest) == pytest.approx((-323.306, 10), abs=1e-3)
    assert least - zero > 0.1 * (greatest - least)
    assert axis.ticks() == {-300: "10⁻³⁰⁰", -200: "10⁻²⁰⁰", -100: "10⁻¹⁰⁰", 0: "10⁰", zero: "0"}


@pytest.mark.parametrize(
    ("errors", "lanes"),
    [([1, 2], set()), ([0, 1], {"0"}), ([-1e-16, 0, 1], {"≤ 0"}), ([1, math.inf], {"∞"})],
)
def test_a_lane_appears_only_when_something_lies_on_it(errors, lanes):
    assert {"0", "≤ 0", "∞"} & set(ErrorAxis.fitting(errors_of(errors, 0)).ticks().values()) == lanes


def test_all_zero_shows_no_scale():
    assert list(ErrorAxis.fitting([0, 0]).ticks().values()) == ["0"]


def test_every_span_has_two_ticks_that_say_where_they_are():
    plain = str.maketrans("⁻⁰¹²³⁴⁵⁶⁷⁸⁹", "-0123456789")
    for low in np.linspace(-20, 6, 41):
        for span in (0, 0.1, 0.5, 0.9, 1.6, 2.4, 3, 17, 250):
            ticks = ErrorAxis.fitting([10**low, 10 ** (low + span)]).ticks()
            assert 2 <= len(ticks) <= 8
            for height, label in ticks.items():
                text = label if label.isascii() else label.replace("×10", "e").replace("10", "1e")
                assert math.log10(float(text.translate(plain))) == pytest.approx(height, abs=1e-9)
