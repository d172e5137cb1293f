import numpy as np
import pytest

from tests.optimizers.harness import assert_follows


def reference(run, loudness, pulse_rate, f_min, f_max, step):
    x, random = run.start(), run.random
    values, v = run.f(x), np.zeros_like(x)
    for _ in range(run.iterations):
        for i in range(run.n):
            v[i] += (x[i] - run.best) * (f_min + (f_min - f_max) * random.uniform())
            walks = random.uniform() > pulse_rate
            trial = run.clip(run.best + step * random.normal(run.dim) if walks else x[i] + v[i])
            value = run.f(trial)
            if random.uniform() < loudness and value <= values[i]:
                x[i], values[i] = trial, value


@pytest.mark.parametrize(("dim", "overrides"), [(3, {}), (30, {"loudness": 0.9, "pulse_rate": 0.7})])
def test_follows_the_equations(dim, overrides):
    assert_follows("BA", reference, dim=dim, overrides=overrides)
