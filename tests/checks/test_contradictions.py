import pytest

from optaudit.checks.run import run_checks
from optaudit.errors import InputError
from tests.checks.rows import found, kinds, row


def test_a_row_that_breaks_three_bounds_is_one_finding():
    (finding,) = found(row(median="8.1", mean="1.1e-3", std="5.5"))
    assert finding.message.count("Also, ") == 2
    assert len(finding.cells) == 3


def test_a_column_of_faults_is_one_finding_and_damaged_cells_stand_apart():
    rows = [row(f"F{k}", best=f"{k}.7", mean=f"{k}.1") for k in (1, 2, 3)]
    clean, damaged = found(*rows, row("F4", best="9.7", mean="9.1", damaged=["best"]))
    assert (len(clean.cells), clean.needs_pdf, damaged.needs_pdf) == (6, False, True)
    assert clean.message.startswith("3 results (6 cells)")
    assert all(f"{k}.7 > {k}.1" in clean.message for k in (1, 2, 3))


def test_a_damaged_cell_does_not_taint_the_rest_of_its_row():
    findings = found(row(best="9.7", mean="9.1", std="-2", damaged=["std"]))
    assert [(it.check, it.needs_pdf) for it in findings] == [("order", False), ("negative_std", True)]


def test_every_impossible_result_shows_its_arithmetic_however_many():
    (finding,) = found(*(row(algorithm=f"A{k}", std=f"-{k}.5") for k in range(30)))
    assert (finding.point, len(finding.details)) == ("30 standard deviations are negative", 30)
    assert all(f"but {detail.cells[0].printed} < 0" in detail.text for detail in finding.details)


def test_one_row_of_a_table_is_one_cause():
    (finding,) = found(
        *(row("F2", algorithm=name, best=f"{k}.7", mean=f"{k}.1") for k, name in enumerate("AB"))
    )
    assert len(finding.details) == 2


def test_a_search_that_left_its_range():
    (finding,) = found(row("F8", mean="-2.85e23", std="1.1e23"))
    assert (finding.check, finding.severity) == ("below_optimum", "inconsistent")
    assert finding.point.endswith("unless the search left the stated range")
    assert {cell.statistic for cell in finding.explains} == {"mean", "std"}
    # No range excuses a best above the mean.
    assert kinds(row("F8", best="-1.1e23", mean="-2.85e23")) == [("order", "impossible")]
    assert kinds(row("F19", mean="-3.95")) == [("below_optimum", "impossible")]


def test_a_cell_that_may_have_slipped_asks_for_the_pdf():
    fault = row("F12", mean="0.030", std="1.606")
    assert not found(fault, row("F12", algorithm="B", mean="0.057", std="0.031"))[0].needs_pdf
    assert found(fault, row("F12", algorithm="B", mean="0.057", std="0.030"))[0].needs_pdf


def test_a_known_fault_of_a_library_is_named():
    (finding,) = found(row("cec2020:F2", dim=10, mean="376.8"))
    assert "opfunu" in finding.message
    assert "opfunu" not in found(row("cec2020:F3", dim=10, mean="376.8"))[0].message


@pytest.mark.parametrize(
    ("values", "expected"),
    [
        ("function_values", [("below_optimum", "impossible")]),
        ("errors", []),
        ("unstated", [("below_optimum", "implausible")]),
    ],
)
def test_a_value_that_could_be_an_error(values, expected):
    assert kinds(row("cec2017:F5", dim=10, mean="100.2", values=values)) == expected


def test_a_conditional_finding_states_its_condition():
    certain, conditional = found(row("cec2017:F5", dim=10, best="104.5", mean="100.2", values="unstated"))
    assert (certain.check, certain.severity) == ("order", "impossible")
    assert "Impossible if the numbers are function values" in conditional.message


def test_different_faults_under_the_two_readings_are_impossible():
    (finding,) = found(row("cec2017:F5", dim=10, mean="1.1", std="77", values="unstated"))
    assert finding.severity == "impossible"
    assert "as function values" in finding.message
    assert "as errors" in finding.message


def test_an_error_may_be_taken_from_a_rounded_optimum():
    assert kinds(row("F16", mean="-2.85e-5", values="errors")) == []
    assert kinds(row("F1", mean="-2.85e-5", values="errors")) == [("below_optimum", "impossible")]


def test_what_zeros_stand_for():
    assert kinds(row(mean="0.0000", std="0.05")) == []  # 0.00, padded
    assert kinds(row(mean="0.0000", std="0.07")) == [("std_too_large", "impossible")]
    assert kinds(row(mean="0", std="0.007")) == []
    assert kinds(row(mean="0", std="7")) == [("std_too_large", "impossible")]
    assert kinds(row(mean="0.00E+00", std="7.1E-03")) == [("std_too_large", "impossible")]


def test_a_zero_in_a_column_that_prints_small_numbers():
    small = row("F2", mean="1.2e-30")
    assert kinds(row(mean="0.000", std="0.005"), small) == []
    assert kinds(row(mean="0.000", std="0.007"), small) == [("std_too_large", "implausible")]
    assert kinds(row(mean="0", std="0.005"), small) == [("std_too_large", "implausible")]


def test_means_and_stds_in_two_tables_are_paired_only_under_one_protocol():
    mean = row(table="6", mean="1.1e-9", protocol="x")
    (finding,) = found(mean, row(table="7", std="0.51", protocol="x"))
    assert finding.message.startswith("Tables 6 and 7, ")
    assert kinds(mean, row(table="7", std="0.51", protocol="y")) == []
    assert kinds(mean, row(table="7", std="0.51", protocol="x", dim=50)) == []
    assert kinds(row(table="6", mean="1.1e-9"), row(table="7", std="0.51")) == []


def test_an_ambiguous_pairing_is_not_made():
    means = [row(table=table, mean=text, protocol="x") for table, text in (("5", "1.1e-9"), ("6", "0.4"))]
    assert kinds(*means, row(table="7", std="0.51", protocol="x")) == []


def test_checked_cells():
    contexts = [
        *row(mean="1", best=""),
        *row("Mystery", mean="2", std="3"),
        *row("Other", mean="4", best="4"),
    ]
    assert [cell.printed for cell in run_checks(contexts).checked] == ["1", "3", "4", "4"]


def test_one_run_has_no_statistics():
    with pytest.raises(InputError, match="at least 2 runs"):
        row(mean="1", runs=1)
