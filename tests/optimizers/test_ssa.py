import numpy as np
import pytest

from tests.optimizers.harness import assert_follows


def reference(run):
    x = run.start()
    run.f(x)
    for t in range(2, run.iterations + 1):
        c1 = 2 * np.exp(-((4 * t / run.iterations) ** 2))
        for i in range(run.n):
            if i + 1 <= run.n / 2:
                c2, c3 = run.random.uniform(2, run.dim)
                x[i] = run.best + np.sign(0.5 - c3) * c1 * (run.lower + c2 * (run.upper - run.lower))
            else:
                x[i] = (x[i] + x[i - 1]) / 2
        x = run.clip(x)
        run.f(x)


@pytest.mark.parametrize(("dim", "population"), [(3, 9), (30, 10)])
def test_follows_the_equations(dim, population):
    assert_follows("SSA", reference, dim=dim, population=population)
