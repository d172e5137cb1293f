import pytest

from tests.checks.rows import found
from tests.checks.test_repeats import FUNCTIONS, honest, rows


def scaled(factors, digits=3):
    table = honest(3, digits)
    for label, factor in zip(FUNCTIONS, factors, strict=False):
        table[label, "G"] = {
            name: f"{float(it) * factor:.{digits - 1}e}" for name, it in table[label, "B"].items()
        }
    return rows(table)


@pytest.mark.parametrize(("factor", "digits"), [(0.5, 3), (0.9, 3), (10, 4), (1.003, 6)])
def test_a_multiple_is_one_finding_with_its_factor(factor, digits):
    (finding,) = found(*scaled([factor] * 11, digits))
    assert (finding.check, finding.severity) == ("constant_multiple", "implausible")
    assert finding.point.endswith(f"of G's numbers are B's times {factor}")
    assert {cell.algorithm for cell in finding.cells} == {"B", "G"}


def test_a_factor_that_wavers_on_part_of_the_table():
    (finding,) = found(*scaled([0.972, 0.98, 0.975, 0.978, 0.974, 0.979, 0.977, 0.973]))
    assert {cell.problem for cell in finding.cells} == set(FUNCTIONS[:8])
    assert " to " in finding.point


def test_three_functions_are_too_few_and_a_loose_factor_is_none():
    assert not found(*scaled([0.5] * 3))
    assert not found(*scaled([0.5 + k / 40 for k in range(11)]))
