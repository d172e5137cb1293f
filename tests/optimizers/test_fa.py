import numpy as np
import pytest

from tests.optimizers.harness import assert_follows


def reference(run, alpha, beta_min, gamma):
    x = run.start()
    for t in range(1, run.iterations + 1):
        width = alpha * (1e-4 / 0.9) ** (t / run.iterations) * (run.upper - run.lower)
        x = run.clip(x)
        values = run.f(x)
        x, values = x[np.argsort(values, kind="stable")], np.sort(values)
        before = x.copy()
        for i in range(run.n):
            for j in np.flatnonzero(values < values[i]):
                beta = (1 - beta_min) * np.exp(-gamma * np.sum((x[i] - x[j]) ** 2)) + beta_min
                x[i] += beta * (before[j] - x[i]) + width * (run.random.uniform(run.dim) - 0.5)


@pytest.mark.parametrize(("dim", "overrides"), [(3, {}), (30, {"gamma": 0.001, "alpha": 0.2})])
def test_follows_the_equations(dim, overrides):
    assert_follows("FA", reference, dim=dim, overrides=overrides)
