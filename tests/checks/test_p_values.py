import math
import subprocess
import sys

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy import stats

from optaudit.audit.kinds.p_values import check_comparisons, identify_method, read_p_values
from optaudit.checks.p_values import check_p_values, least_p_value
from optaudit.checks.rank_tests import METHODS, RankTest
from optaudit.errors import InputError
from optaudit.inputs.paper.load import load_paper
from optaudit.outcome import Cell
from tests.conftest import ROOT
from tests.kinds.derived_paper import p_paper

MEANS = {"A": [1, 2, 3, 4, 5], "B": [2, 4, 6, 8, 10], "C": [0, 4, 6, 8, 10], "D": [1, 4, 6, 8, 10]}
SIGNED_RANK = ["0.0625", "0.125", "0.125"]  # 2/32, 4/32 and, with a pair dropped, 2/16


def cells(*texts):
    return [Cell(paper="p", table="1", row=row, column=1, printed=text) for row, text in enumerate(texts)]


def check(paper):
    table = paper.spec.tables[1]
    return check_comparisons(read_p_values(paper, table), table.test)


def test_exact_least_p_values():
    assert least_p_value(7, "signed_rank") == 2 / 2**7
    assert least_p_value(3, "rank_sum", two_sided=False) == pytest.approx(1 / 20)
    assert least_p_value(30, "rank_sum") == pytest.approx(2 / math.comb(60, 30), abs=0, rel=1e-9)
    assert least_p_value(10**9, "rank_sum") == 0


def test_approximate_least_p_values_are_those_of_constant_samples():
    rank_sum = stats.mannwhitneyu([0] * 30, [1] * 30, use_continuity=False, method="asymptotic").pvalue
    signed_rank = stats.wilcoxon([1] * 30, method="asymptotic").pvalue
    assert least_p_value(30, "rank_sum", exact=False) == pytest.approx(rank_sum, abs=0, rel=1e-9)
    assert least_p_value(30, "signed_rank", exact=False) == pytest.approx(signed_rank, abs=0, rel=1e-9)


@pytest.mark.parametrize(("runs", "test"), [(0, "rank_sum"), (5, "t")])
def test_least_p_value_refuses_bad_arguments(runs, test):
    with pytest.raises(InputError):
        least_p_value(runs, test)


def test_a_number_outside_0_and_1_is_impossible():
    [finding] = check_p_values(cells("1.000", "1.02", "-0.01", "0", "-0.000", ""), None)
    assert finding.severity == "impossible"
    assert [cell.printed for cell in finding.cells] == ["1.02", "-0.01"]


def test_a_p_below_the_least_is_impossible_only_for_a_rank_test():
    table = cells("3.02e-11", "1.21e-12", "1.69e-17", "8e-18", "0.00E+00", "0.000", "1e-18")
    [finding] = check_p_values(table, 30)
    assert (finding.severity, finding.cells) == ("implausible", (table[-1],))
    assert "1e-18 < 8.46e-18" in finding.message
    assert check_p_values(table, 30, "rank_sum")[0].severity == "impossible"
    assert check_p_values(table, None) == []


@settings(derandomize=True, max_examples=150, deadline=None)
@given(
    st.lists(st.tuples(st.integers(0, 2), st.integers(2, 4)), min_size=2, max_size=12),
    st.sampled_from(METHODS),
    st.sampled_from([1, 2]),
    st.sampled_from([".0e", ".2e", ".2f", ".4f"]),
)
def test_an_honest_p_value_never_fires(pairs, method, sides, form):
    p, _ = method(*zip(*pairs, strict=True))
    assert check_p_values(cells(format(p * sides / 2, form)), len(pairs), method.test) == []


def test_the_check_imports_no_scipy():
    code = "import sys, optaudit.checks.p_values, optaudit.audit.kinds.register; print(*sys.modules)"
    modules = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, check=True).stdout
    assert not {"scipy", "pandas", "numba", "pyarrow"} & set(modules.split())


def test_the_named_test_gives_no_finding_and_another_name_does(tmp_path):
    assert check(p_paper(tmp_path, MEANS, SIGNED_RANK)) == []
    [finding] = check(p_paper(tmp_path, MEANS, SIGNED_RANK, test="rank_sum"))
    assert (finding.check, finding.severity) == ("p_value_test", "inconsistent")
    assert "3 of the 3" in finding.message


def test_p_values_from_pooled_runs_are_left_alone(tmp_path):
    assert check(p_paper(tmp_path, MEANS, ["1e-17", "0.003", "0.125"], test="rank_sum")) == []
    [finding] = check(p_paper(tmp_path, MEANS, ["1e-40", "0.003", "N/A"], test="rank_sum"))
    assert "On 50 values a side" in finding.message


def test_sloas_p_values_come_from_the_exact_signed_rank_test():
    paper = load_paper(ROOT / "reference_tables" / "sloa")
    comparisons = read_p_values(paper, next(it for it in paper.spec.tables if it.number == "5"))
    assert identify_method(comparisons, "rank_sum") == RankTest("signed_rank", exact=True)
    misnamed, rest = check_comparisons(comparisons, "rank_sum")
    assert len(misnamed.cells) == 21
    assert rest.severity == "note"
    assert {(cell.algorithm, cell.problem) for cell in rest.cells} == {
        (rival, "fixed_dimension") for rival in ("GWO", "TLBO", "GSA")
    }
