"""Tables on the CEC suites: a caption states the suite, and honest oddities raise no alarm."""

import pytest

import optaudit
from optaudit.audit.kinds.register import check_tables
from optaudit.inputs.paper.load import load_paper
from optaudit.review.options import Options
from optaudit.review.scaffold import start_paper


@pytest.fixture
def check(tmp_path):
    def check_rows(caption, rows):
        """`rows`: by function and statistic, the numbers of three optimizers."""
        lines = [
            f"F{number},{statistic},{printed.replace(' ', ',')}"
            for number, statistics in rows.items()
            for statistic, printed in statistics.items()
        ]
        text = "\n".join([f"Table 2. {caption}", "Function,Statistic,Heron,Otter,Lynx", *lines])
        (tmp_path / "table.csv").write_text(text, encoding="utf-8")
        return optaudit.check(tmp_path / "table.csv")["findings"]

    return check_rows


def tie(mean):
    return {"Mean": f"{mean} {mean} {mean}", "Std": "0 0 4.6E-13"}


ZEROED = {
    "Best": "1.00E-08 0.00E+00 0.00E+00",
    "Mean": "1.00E-08 0.00E+00 3.33E-10",
    "Worst": "1.00E-08 0.00E+00 1.00E-08",
    "Std": "0.00E+00 0.00E+00 1.83E-09",
}


@pytest.mark.parametrize(
    ("caption", "rows"),
    [
        ("Results on CEC2014", {number: tie(f"{100 * number + 200}.0000") for number in range(23, 31)}),
        ("Errors on CEC 2014", {23: tie("3.15244E+02"), 24: tie("2.00000E+02"), 25: tie("2.00000E+02")}),
        ("Errors on CEC2022, 30 runs", dict.fromkeys((1, 2, 3, 4, 5, 11), ZEROED)),
        ("Results on CEC2022", {1: tie("300.0000"), 2: tie("408.9161"), 9: tie("2529.284")}),
        ("Results on CEC-2020", {1: tie("100.0000"), 4: tie("1900.0000")}),
        ("Errors on CEC2005", {1: tie("0"), 7: tie("1267.046")}),
        (
            "Results on CEC2019",
            {2: tie("17.343"), 4: {"Mean": "0.31 12.1 44.7"}, 7: {"Mean": "-112.1 222.3 31.9"}},
        ),
    ],
)
def test_honest_oddities_raise_no_alarm(check, caption, rows):
    assert not check(caption, rows)


@pytest.mark.parametrize(
    ("year", "number", "low", "minimum", "library"),
    [
        (2005, 6, "388.25", 390, False),
        (2013, 1, "-1423.5", -1400, False),
        (2013, 14, "-1327.5", -100, True),
        (2014, 10, "943.8", 1000, True),
        (2019, 4, "-3.25", 1, False),
        (2020, 2, "376.8", 1100, True),
        (2022, 3, "588.1", 600, False),
    ],
)
def test_a_value_below_the_minimum_of_the_suite_in_the_caption(check, year, number, low, minimum, library):
    rows = {number: {"Mean": f"{low} {minimum + 1.37} {minimum + 12.91}"}}
    (finding,) = check(f"Function values on CEC-{year}", rows)
    assert (finding["check"], finding["printed"]) == ("below_optimum", low)
    assert ("opfunu" in finding["message"]) == library


def test_a_new_folder_keeps_a_suite_that_cannot_be_run(check, tmp_path):
    check("Function values on CEC-2013, D = 10", {1: {"Mean": "-1423.5 -1398.63 -1387.09"}})
    start_paper(tmp_path / "mine", tmp_path / "table.csv", Options())
    findings = check_tables(load_paper(tmp_path / "mine")).findings
    assert [finding.check for finding in findings] == ["below_optimum"]
