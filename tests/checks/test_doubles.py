import math

import numpy as np
import pytest

from tests.checks.rows import found, kinds, row


def test_ackley_cannot_give_a_tiny_value():
    (finding,) = found(row("F10", runs=None, mean="4.26e-25"))
    assert (finding.check, finding.severity) == ("below_resolution", "implausible")
    assert "4.4e-16/100 = 4.4e-18" in finding.message


def test_a_mean_may_be_finer_than_a_single_run():
    assert kinds(row("F10", mean="1.48e-17")) == []  # one run in 30 at 4.44e-16
    assert kinds(row("F10", best="1.48e-17")) == [("below_resolution", "implausible")]
    assert kinds(row("F10", best="4.44e-16")) == kinds(row("F10", best="0")) == []
    assert kinds(row("F1", best="4.26e-25")) == []


def test_a_std_far_below_the_spacing():
    assert kinds(row("F18", mean="3.00", std="5.18e-22")) == [("std_below_spacing", "implausible")]


@pytest.mark.parametrize("runs", [2, 30, 100])
@pytest.mark.parametrize("value", [3.0, 4.0, -1.0316284534898774, 0.1, 1e-87])
def test_stds_of_nearly_identical_runs_pass(value, runs):
    for odd_one in (value, math.nextafter(value, 0), math.nextafter(value, 2 * value)):
        sample = np.array([value] * (runs - 1) + [odd_one])
        printed = {"mean": f"{sample.mean():.17e}", "std": f"{sample.std():.2e}"}
        assert kinds(row("Mystery", runs=runs, **printed)) == []
