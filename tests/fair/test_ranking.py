import numpy as np
import pytest
from scipy import stats

from optaudit.audit.fair.centre_bias import bias_ratio
from optaudit.audit.fair.ranking import critical_difference, friedman, mean_ranks, pairwise_tests
from optaudit.audit.figures.critical_difference import cliques


def single_runs(**means):
    return {name: np.array(values, float)[:, None] for name, values in means.items()}


def test_ranks_and_friedman_by_hand():
    errors = single_runs(c=[3, 3, 3, 2], a=[1, 1, 2, 1], b=[2, 2, 1, 3])
    assert list(mean_ranks(errors).items()) == [("a", 1.25), ("b", 2.0), ("c", 2.75)]
    test = friedman(errors)  # 12 / (4 × 3 × 4) × (5² + 8² + 11²) − 3 × 4 × 4
    assert (test.statistic, test.p, test.concordance) == pytest.approx((4.5, np.exp(-2.25), 4.5 / 8))


def test_ties_share_ranks_and_give_no_test():
    errors = single_runs(a=[1, 2], b=[1, 2], c=[1, 2])
    assert set(mean_ranks(errors).values()) == {2} and friedman(errors) is None
    assert pairwise_tests(errors, "a")["b"].holm_p == 1


def test_the_critical_difference_is_demsars():
    """Demšar (2006), JMLR 7: q is 2.569 for 4 methods and 3.164 for 10."""
    assert critical_difference(4, 14) == pytest.approx(2.569 * (20 / 84) ** 0.5, rel=1e-3)
    assert critical_difference(10, 13) == pytest.approx(3.164 * (110 / 78) ** 0.5, rel=1e-3)


def test_duels_agree_with_scipy_and_with_holm_by_hand():
    generator = np.random.default_rng(0)
    errors = {
        name: generator.lognormal(centre, size=(13, 20))
        for name, centre in zip("abc", (0, 1, -0.2), strict=True)
    }
    found, own = pairwise_tests(errors, "a"), errors["a"]
    for name, duel in found.items():
        assert duel.p == pytest.approx(stats.wilcoxon(np.log(own.mean(1) / errors[name].mean(1))).pvalue)
        wins = stats.mannwhitneyu(errors[name], own, axis=1).statistic
        assert duel.superiority == pytest.approx(wins.mean() / 400)
        assert duel.error_ratio == pytest.approx(stats.gmean(own.mean(1) / errors[name].mean(1)))
    assert (found["b"].holm_p, found["c"].holm_p) == pytest.approx((2 * found["b"].p, found["c"].p))
    assert (found["b"].ahead, found["b"].won, found["c"].ahead) == (True, 13, False)


def test_the_bias_is_the_geometric_mean_of_ratios_of_means():
    ratio = bias_ratio(np.array([[100.0, 300], [1, 1]]), np.array([[1.0, 3], [4, 4]]))
    assert ratio.by_function == (100, 0.25) and ratio.value == pytest.approx(5)
    assert ratio.low < 5 < ratio.high


def test_bars_join_the_longest_runs_within_the_difference():
    assert cliques([1, 1.5, 2.4, 2.45, 6], 1) == [(0, 1), (1, 3)]
