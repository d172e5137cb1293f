import numpy as np
import pytest
from scipy import stats

from optaudit.checks.rank_tests import METHODS, RankTest


@pytest.mark.parametrize("method", METHODS, ids=str)
@pytest.mark.parametrize("seed", range(4))
def test_agrees_with_scipy_on_samples_with_ties(method, seed):
    first, second = np.random.default_rng(seed).integers(0, 6, size=(2, 6)) + np.array([[0], [seed - 1]])
    kind = stats.PermutationMethod() if method.exact else "asymptotic"
    if method.test == "signed_rank":
        differences = (first - second)[first != second]
        expected = stats.wilcoxon(differences, correction=method.continuity, method=kind).pvalue
    else:
        expected = stats.mannwhitneyu(first, second, use_continuity=method.continuity, method=kind).pvalue
    assert method(first.tolist(), second.tolist())[0] == pytest.approx(expected)


@pytest.mark.parametrize("method", METHODS, ids=str)
def test_tells_the_lower_side_and_gives_1_for_equal_samples(method):
    assert method([1, 2, 3], [4, 5, 7])[1]
    assert not method([4, 5, 7], [1, 2, 3])[1]
    assert method([1, 1], [1, 1])[0] == 1


def test_two_separate_samples_of_30_give_the_familiar_values():
    low, high = list(range(30)), list(range(100, 160, 2))
    assert RankTest("rank_sum", False, continuity=True)(low, high)[0] == pytest.approx(
        3.0199e-11, rel=1e-4, abs=0
    )
    assert RankTest("signed_rank", False)(low, high)[0] == pytest.approx(1.7344e-6, rel=1e-4)
