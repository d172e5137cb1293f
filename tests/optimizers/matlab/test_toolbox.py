"""The functions that we supply, against SciPy and by hand."""

import numpy as np
import pytest
from scipy import stats
from scipy.spatial import distance

from optaudit.optimizers.registry import get_optimizer
from optaudit.optimizers.run import minimise
from tests.optimizers.harness import RecordedProblem

SAMPLES = {
    "unifrnd(2, 5, 1, n)": stats.uniform(2, 3),
    "unifrnd(2 * ones(1, n), 5)": stats.uniform(2, 3),
    "random('Normal', 1, 3, [n, 1])": stats.norm(1, 3),
    "random('logn', 0, 0.5, 1, n)": stats.lognorm(0.5),
    "exprnd(4, 1, n)": stats.expon(scale=4),
    "gamrnd(2, 3, 1, n)": stats.gamma(2, scale=3),
    "betarnd(2, 5, 1, n)": stats.beta(2, 5),
    "trnd(1, 1, n)": stats.cauchy(),
    "wblrnd(2, 3, 1, n)": stats.weibull_min(3, scale=2),
    "randc(1, n)": stats.uniform(-0.5, 1),
    "poissrnd(3, 1, n)": stats.poisson(3),
    "unidrnd(4, 1, n)": stats.randint(1, 5),
    "randi([-1, 2], n, 1)": stats.randint(-1, 3),
    "randi(3, [1, n], 'int8')": stats.randint(1, 4),
    "randsample(4, n, true)": stats.randint(1, 5),
    "randsample([0, 1], n, true, [3, 1])": stats.bernoulli(0.25),
    "(1 + randsrc(1, n)) / 2": stats.bernoulli(0.5),
}
POINTS = np.array([[0, 0], [3, 4], [1, 7], [2, 2]])
VALUES = {
    "sort(randsample(5, 5))": [1, 2, 3, 4, 5],
    "[size(randsample(9, 2)), size(randsample(3:9, 2)), size(unifrnd(0, 1, 3))]": [2, 1, 1, 2, 3, 3],
    "[mean([1, 2, 6]), mean(p), mean(p, 2)', mean(p, 'all')]": [3, 1.5, 3.25, 0, 3.5, 4, 2, 2.375],
    "[mean([1, nan, 2], 'omitnan'), mean([]), mean([true; false]), std([1, 2, 3])]": [1.5, np.nan, 0.5, 1],
    "[normpdf(1), normcdf(1, 2, 3)]": [stats.norm.pdf(1), stats.norm.cdf(1, 2, 3)],
    "normr([3, 4])": [0.6, 0.8],
    "pdist(p)": distance.pdist(POINTS),
    "squareform(pdist(p))(:)": distance.cdist(POINTS, POINTS).ravel(),
    "pdist2(p(2, :), p)": distance.cdist(POINTS[1:2], POINTS)[0],
}


@pytest.fixture(scope="module")
def answers(needs_octave, tmp_path_factory):
    path, expressions = tmp_path_factory.mktemp("toolbox") / "asks.m", [*SAMPLES, *VALUES]
    lines = [f"out{{{k}}} = {expression};" for k, expression in enumerate(expressions, 1)]
    start = "function out = asks(N, T, lb, ub, dim, fobj)\nfobj(ub); n = 4000; p = [0, 0; 3, 4; 1, 7; 2, 2];"
    path.write_text("\n".join([start, *lines]))
    result = minimise(get_optimizer("asks", path), RecordedProblem(), population=1, iterations=1, seed=0)
    return dict(zip(expressions, result.returned, strict=True))


@pytest.mark.parametrize("expression", SAMPLES)
def test_draws_from_the_right_distribution(answers, expression):
    sample = answers[expression]
    places = np.quantile(sample, np.linspace(0.02, 0.98, 25), method="lower")
    observed = (sample[:, None] <= places).mean(axis=0)
    assert len(sample) == 4000 and np.abs(observed - SAMPLES[expression].cdf(places)).max() < 0.035


@pytest.mark.parametrize("expression", VALUES)
def test_gives_the_right_values(answers, expression):
    np.testing.assert_allclose(answers[expression], VALUES[expression])
