import numpy as np
import pytest

from tests.optimizers.harness import assert_follows


def reference(run, alpha, mu, MOA_min, MOA_max):
    run.f(run.start())
    scale = mu * (run.upper - run.lower) + run.lower
    for t in range(1, run.iterations + 1):
        moa = MOA_min + t * (MOA_max - MOA_min) / run.iterations
        mop = 1 - t ** (1 / alpha) / run.iterations ** (1 / alpha)
        for _ in range(run.n):
            (r1, r2), best = run.random.uniform(2, run.dim), run.best
            far = np.where(r2 > 0.5, best / (mop + 2.0**-52) * scale, best * mop * scale)
            near = np.where(r2 > 0.5, best - mop * scale, best + mop * scale)
            run.f(run.clip(np.where(r1 < moa, far, near)))


@pytest.mark.parametrize(("dim", "overrides"), [(5, {}), (30, {"mu": 0.4, "alpha": 3, "MOA_max": 0.9})])
def test_follows_the_equations(dim, overrides):
    assert_follows("AOA", reference, dim=dim, overrides=overrides)
