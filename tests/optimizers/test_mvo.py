import numpy as np
import pytest

from tests.optimizers.harness import assert_follows


def reference(run, WEP_min, WEP_max, p):
    x = run.start()
    for t in range(1, run.iterations + 1):
        wep = WEP_min + t * (WEP_max - WEP_min) / run.iterations
        tdr = 1 - t ** (1 / p) / run.iterations ** (1 / p)
        x = run.clip(x)
        values = run.f(x)
        ranked, rates = x[np.argsort(values, kind="stable")], np.sort(values)
        wheel, x[0] = np.cumsum(-rates), ranked[0]
        for i in range(1, run.n):
            r1, r2, r3, r4 = run.random.uniform(4, run.dim)
            for d in np.flatnonzero(r1 < rates[i] / np.linalg.norm(rates)):
                x[i, d] = ranked[np.argmax(wheel > run.random.uniform() * wheel[-1]), d]
            arrival = run.best + np.sign(0.5 - r3) * tdr * (run.lower + r4 * (run.upper - run.lower))
            x[i] = np.where(r2 < wep, arrival, x[i])


@pytest.mark.parametrize(("dim", "bias"), [(30, 0.0), (5, -100.0), (5, -2000.0)])
def test_follows_the_equations(dim, bias):
    assert_follows("MVO", reference, dim=dim, bias=bias)
