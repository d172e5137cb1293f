import numpy as np
import pytest

from tests.optimizers.harness import assert_follows


def reference(run, F_min, F_max, CR, in_place):
    x = run.start()
    values = run.f(x)
    for _ in range(run.iterations):
        parents = x if in_place else x.copy()
        for i in range(run.n):
            others = {}
            while len(others) < 3:
                others[run.random.another(run.n, i)] = None
            a, b, c = parents[list(others)]
            for_f, for_crossing = run.random.uniform(2, run.dim)
            crossed = (for_crossing <= CR) | (np.arange(run.dim) == run.random.integer(run.dim))
            mutant = a + (F_min + for_f * (F_max - F_min)) * (b - c)
            run.move_if_better(x, values, i, np.where(crossed, mutant, x[i]))


@pytest.mark.parametrize("reading", ["as_printed", "yarpiz"])
@pytest.mark.parametrize("dim", [3, 30])
def test_follows_the_equations(reading, dim):
    assert_follows("DE", reference, reading=reading, dim=dim)
