import pytest

from optaudit.inputs.labels import dimension_in, function_number, read_label


@pytest.mark.parametrize(
    "text", ["F7", "f_7", "TF7", "F07", "$f_{7}$", "F ₇", "F7 (Quartic)", "Quartic (f7)", "CEC17-F7"]
)
def test_function_numbers(text):
    assert function_number(text) == 7


@pytest.mark.parametrize("text", ["Schaffer F7", "Shekel 7", "F7.5"])
def test_a_number_within_a_name_is_none(text):
    assert function_number(text) is None


@pytest.mark.parametrize(
    ("words", "statistic"),
    [
        ("Ave|AVG|mean|Average|Mean error|f_mean", "mean"),
        ("SD|Std.|std|St. Dev.|Standard Deviation|STDEV", "std"),
        ("Med|MEDIAN", "median"),
        ("Min|Best fitness", "best"),
        ("Max|worst", "worst"),
        ("p-value|P", "p_value"),
        ("Std. error|Variance", "other"),
    ],
)
def test_statistics(words, statistic):
    assert {(read_label(word).statistics, read_label(word).rest) for word in words.split("|")} == {
        ((statistic,), "")
    }


@pytest.mark.parametrize(
    ("text", "dim"),
    [
        ("D = 30", 30),
        ("30D", 30),
        ("with 50 dimensions", 50),
        ("D = 30, 51 runs", 30),
        ("D = 10, 30 and 50", None),
    ],
)
def test_dimensions(text, dim):
    assert dimension_in(text) == dim


@pytest.mark.parametrize("text", ["CEC-2013 D = 10", "CEC 2017 dim 10", "Table 3 D=10", "CEC 2022 10D"])
def test_a_number_before_the_word_is_not_always_the_dimension(text):
    assert dimension_in(text) == 10
