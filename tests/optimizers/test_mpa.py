import numpy as np
import pytest

from tests.optimizers.harness import assert_follows


def reference(run, P, FADs):
    n, dim, total, random = run.n, run.dim, run.iterations, run.random
    memory, remembered = np.zeros((n, dim)), np.full(n, np.inf)

    def evaluated(x):
        x = run.clip(x)
        values = run.f(x)
        kept = values <= remembered
        memory[kept], remembered[kept] = x[kept], values[kept]
        return memory.copy()

    x = run.start()
    for t in range(total):
        x = evaluated(x)
        elite, cf, half = run.best, (1 - t / total) ** (2 * t / total), n // 2
        if t < total / 3:
            brownian = random.normal(n, dim)
            x += P * random.uniform(n, dim) * brownian * (elite - brownian * x)
        elif total / 3 < t < 2 * total / 3:
            levy = 0.05 * random.levy(half, dim)
            x[:half] += P * random.uniform(half, dim) * levy * (elite - levy * x[:half])
            brownian = random.normal(n - half, dim)
            x[half:] = elite + P * cf * brownian * (brownian * elite - x[half:])
        else:
            levy = 0.05 * random.levy(n, dim)
            x = elite + P * cf * levy * (levy * elite - x)
        if t == 0:
            remembered[:] = np.inf
        x = evaluated(x)
        if random.uniform() < FADs:
            x += cf * run.start() * (random.uniform(n, dim) < FADs)
        else:
            r = random.uniform()
            x += (FADs * (1 - r) + r) * (x[random.permutation(n)] - x[random.permutation(n)])


@pytest.mark.parametrize(("dim", "iterations"), [(3, 12), (30, 14)])
@pytest.mark.parametrize("overrides", [{}, {"P": 0.7, "FADs": 0.6}])
def test_follows_the_equations(dim, iterations, overrides):
    assert_follows("MPA", reference, dim=dim, iterations=iterations, overrides=overrides)
