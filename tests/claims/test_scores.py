import numpy as np
import pytest

from optaudit.audit.claims.scores import relation, sampled_score
from optaudit.audit.claims.tally import combine, needed


def compare(own, rival, statistic="mean", minimum=0.0):
    scores = (
        sampled_score(np.array(it, float), statistic, minimum, seed) for seed, it in enumerate((own, rival))
    )
    return relation(*scores)


@pytest.mark.parametrize("spread", [0.3, 5])
def test_two_samples_of_one_optimizer_are_rarely_told_apart(spread):
    samples = np.random.default_rng(1).lognormal(sigma=spread, size=(300, 2, 20))
    assert sum(compare(*pair) == "behind" for pair in samples) <= 6


def test_relations_that_are_plain_to_see():
    assert compare([1e-200, 1e-210] * 10, [1e-100, 1e-110] * 10) == "ahead"
    assert compare([0] * 20, [0] * 20) == "equal"
    assert compare([0] * 19 + [5], [0] * 20) == "close"
    assert compare([-1.03162] * 20, [-1.03163] * 20) == "equal"
    assert compare([3, 3 + 1e-14] * 10, [3] * 20, "std") == "close"
    assert compare([np.inf] * 20, [1] * 20) == "behind"


def test_a_count_keeps_its_share():
    assert [needed(it, 13, 78) for it in ("all", "most", 58, 1)] == [13, 7, 9, 1]
    assert needed(58, 78, 78) == 58


def test_all_parts_must_hold():
    pairs = [("holds", "holds"), ("holds", "fails"), ("holds", "not_testable"), ("fails", "not_testable")]
    assert list(map(combine, pairs)) == ["holds", "partly", "not_testable", "fails"]
