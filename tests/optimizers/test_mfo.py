import numpy as np
import pytest

from tests.optimizers.harness import assert_follows


def reference(run, b):
    x, n = run.start(), run.n
    for t in range(1, run.iterations + 1):
        x = run.clip(x)
        values = run.f(x)
        if t == 1:
            pool, pool_values = x, values
        best = np.argsort(pool_values, kind="stable")[:n]
        flames = pool[best]
        pool, pool_values = np.vstack([flames, x]), np.append(pool_values[best], values)
        in_use = int(n - t * (n - 1) / run.iterations + 0.5)
        turns = 1 - (2 + t / run.iterations) * run.random.uniform(n, run.dim)
        centres = flames[np.minimum(np.arange(n), in_use - 1)]
        x = np.abs(flames - x) * np.exp(b * turns) * np.cos(2 * np.pi * turns) + centres


@pytest.mark.parametrize(("dim", "b"), [(3, 1), (30, 0.5)])
def test_follows_the_equations(dim, b):
    assert_follows("MFO", reference, dim=dim, overrides={"b": b})
