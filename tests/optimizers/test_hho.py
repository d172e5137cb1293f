import numpy as np
import pytest

from tests.optimizers.harness import assert_follows


def reference(run):
    x, random = run.start(), run.random

    def strikes(i, target):
        target = run.clip(target)
        if better := run.f(target, aside=True) < run.f(x[i], aside=True):
            x[i] = target
        return better

    for t in range(run.iterations):
        x = run.clip(x)
        run.f(x)
        rabbit = run.best
        for i in range(run.n):
            energy = 2 * (1 - t / run.iterations) * (2 * random.uniform() - 1)
            if abs(energy) >= 1:
                q, other, (r1, r2) = random.uniform(), x[random.integer(run.n)], random.uniform(2)
                if q < 0.5:
                    x[i] = other - r1 * np.abs(other - 2 * r2 * x[i])
                else:
                    x[i] = rabbit - x.mean(axis=0) - r1 * (run.lower + r2 * (run.upper - run.lower))
                continue
            r, jump, soft = random.uniform(), 2 * (1 - random.uniform()), abs(energy) >= 0.5
            if r >= 0.5 and soft:
                x[i] = rabbit - x[i] - energy * np.abs(jump * rabbit - x[i])
            elif r >= 0.5:
                x[i] = rabbit - energy * np.abs(rabbit - x[i])
            else:
                y = rabbit - energy * np.abs(jump * rabbit - (x[i] if soft else x.mean(axis=0)))
                if not strikes(i, y):
                    strikes(i, y + random.levy(run.dim) * random.uniform(run.dim))


@pytest.mark.parametrize("dim", [3, 30])
def test_follows_the_equations(dim):
    assert_follows("HHO", reference, dim=dim)
