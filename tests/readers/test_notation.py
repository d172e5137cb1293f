from decimal import Decimal

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from optaudit.inputs.notation import parse
from optaudit.inputs.number import is_number

RAISE = str.maketrans("0123456789+-", "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻")


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("1.41E−30", "1.41E-30"),
        ("− 4.46", "-4.46"),
        ("–4.46", "-4.46"),
        ("8.764 × 10−74", "8.764e-74"),
        ("1.39 × 102", "1.39e2"),
        ("1.2×10⁻⁵", "1.2e-5"),
        ("1.49×10 ⁻²⁰⁸", "1.49e-208"),
        (r"$1.77 \times 10^{-5}$", "1.77e-5"),
        (r"$1.05\mathrm{E}{-203}$", "1.05E-203"),
        ("8.60E - 08", "8.60E-08"),
        ("1.2*10^-5", "1.2e-5"),
        ("1.2×10<sup>−5</sup>", "1.2e-5"),
        ("10^{-5}", "1e-5"),
        ("−11,080.1", "-11080.1"),
        ("−12 569.5", "-12569.5"),
        ("3.0000", "3.0000"),
        ("0.00E+00", "0.00E+00"),
        ("+.5", ".5"),
        ("**0.998**", "0.998"),
        ("0.25†", "0.25"),
        ("2.1E-03 (+)", "2.1E-03"),
        ("0.25^a", "0.25"),
    ],
)
def test_a_number_keeps_its_digits(text, expected):
    assert [number.point for number in parse(text).numbers] == [expected]


@pytest.mark.parametrize(
    ("text", "point", "comma"),
    [
        ("0,250", None, "0.250"),
        ("1,41E-30", None, "1.41E-30"),
        ("1,234E-30", None, "1.234E-30"),
        ("-12.569,5", None, "-12569.5"),
        ("1,234", "1234", "1.234"),
        ("1.234", "1.234", "1234"),
        ("1,234,567", "1234567", None),
    ],
)
def test_both_decimal_marks_are_tried(text, point, comma):
    (number,) = parse(text).numbers
    assert (number.point, number.comma) == (point, comma)


@pytest.mark.parametrize(
    "text", ["1.2 ± 0.30", "1.2+/-0.30", r"$1.2 \pm 0.30$", "1.2 (0.30)", "1.2(±0.30)", "1.2 (0.30) +"]
)
def test_a_pair(text):
    assert [number.point for number in parse(text).numbers] == ["1.2", "0.30"]


@pytest.mark.parametrize(
    "text",
    [
        "1.2e",
        "1.2e-",
        "1.2×10",
        "8.57×",
        "1.2.3",
        "1,2,3",
        "10−5",
        "1.5²",
        "<0.001",
        "73.3%",
        "1e999",
        "1e-400",
    ],
)
def test_damage_is_not_guessed_at(text):
    assert parse(text).form == "damaged"


@pytest.mark.parametrize("text", ["N/A", "n.a.", "NaN", "—", "-", "Inf", "#N/A"])
def test_missing(text):
    assert parse(text).form == "missing"


@settings(derandomize=True, max_examples=400, deadline=None)
@given(
    sign=st.sampled_from(["", "-", "−", "− ", "–"]),
    whole=st.integers(1, 9),
    fraction=st.text("0123456789", min_size=1, max_size=8),
    exponent=st.integers(-300, 300),
    spell=st.sampled_from(
        [
            lambda power: f"e{power}",
            lambda power: f"E{power:+03d}".replace("-", "−"),
            lambda power: f" × 10{power}".replace("-", "−"),
            lambda power: "×10" + str(power).translate(RAISE),
            lambda power: rf" \times 10^{{{power}}}",
        ]
    ),
    mark=st.sampled_from(".,"),
)
def test_any_spelling_gives_the_same_digits(sign, whole, fraction, exponent, spell, mark):
    (number,) = parse(f"{sign}{whole}{mark}{fraction}{spell(exponent)}").numbers
    expected = Decimal(f"{'-' if sign else ''}{whole}.{fraction}e{exponent}")
    assert Decimal(number.point or number.comma).as_tuple() == expected.as_tuple()


@settings(derandomize=True, max_examples=1000, deadline=None)
@given(st.text("0123456789.,eE+-−×^{}$()± ⁻⁵x*'٣", max_size=14) | st.text(max_size=8))
def test_whatever_is_read_is_a_number(text):
    for number in parse(text).numbers:
        readings = [reading for reading in (number.point, number.comma) if reading is not None]
        assert readings
        assert all(map(is_number, readings))
