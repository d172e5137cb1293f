import numpy as np
import pytest

from tests.optimizers.harness import assert_follows


def reference(run, limit):
    random, n = run.random, run.n // 2
    x, fitness, failures = np.zeros((n, run.dim)), np.zeros(n), np.zeros(n)

    def fitness_at(point):
        value = run.f(point)
        return 1 / (1 + value) if value >= 0 else 1 + abs(value)

    def scout(i):
        x[i] = run.lower + random.uniform(run.dim) * (run.upper - run.lower)
        fitness[i], failures[i] = fitness_at(x[i]), 0

    def forage(i):
        d, k, trial = random.integer(run.dim), random.another(n, i), x[i].copy()
        trial[d] += (2 * random.uniform() - 1) * (x[i, d] - x[k, d])
        trial = run.clip(trial)
        failures[i] += 1
        if (found := fitness_at(trial)) > fitness[i]:
            x[i], fitness[i], failures[i] = trial, found, 0

    for i in range(n):
        scout(i)
    for _ in range(run.iterations):
        for i in range(n):
            forage(i)
        appeal, passed, stopped = 0.9 * fitness / fitness.max() + 0.1, 0, 0
        while stopped < n:
            if random.uniform() < appeal[passed % n]:
                forage(passed % n)
                stopped += 1
            passed += 1
        if failures.max() > limit:
            scout(np.flatnonzero(failures == failures.max())[-1])


@pytest.mark.parametrize(("dim", "bias", "limit"), [(30, 0.0, 100), (3, 0.0, 2), (5, -100.0, 3)])
def test_follows_the_equations(dim, bias, limit):
    assert_follows("ABC", reference, dim=dim, bias=bias, overrides={"limit": limit})
