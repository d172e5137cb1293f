import numpy as np
import pytest

from tests.optimizers.harness import assert_follows


def first_phase(run, x, values, w, P, angle):
    elite, mean = run.elite, x.mean(axis=0)
    mean_value = run.f(mean)
    brownian, r = run.random.normal(run.n, run.dim), run.random.uniform(run.n, run.dim)
    for i, (b, pr) in enumerate(zip(brownian, P * r, strict=True)):
        rand = run.random.uniform()
        if values[i] < mean_value:
            x[i] = x[i] * w + rand * pr * b * (elite - b * x[i])
        else:
            diff = run.random.uniform() * (elite - round(1 + run.random.uniform()) * mean)
            x[i] = (x[i] + (2 * rand - 1) * pr * b * (mean - b * x[i])) * np.sin(angle)
            x[i] += diff * np.cos(angle) * pr


def second_phase(run, x, values, P, cf, as_mpa):
    elite, half = run.elite, run.n // 2
    levy, r = 0.05 * run.random.levy(half, run.dim), run.random.uniform(half, run.dim)
    if as_mpa:
        x[:half] += P * r * levy * (elite - levy * x[:half])
    else:
        x[:half] = elite + P * r * levy * (levy * elite - x[:half])
    brownian = run.random.normal(run.n - half, run.dim)
    x[half:] = elite + P * cf * brownian * (brownian * elite - x[half:])


def third_phase(run, x, values, scale, angle):
    before, levy = x.copy(), 0.05 * run.random.levy(run.n, run.dim)
    superior, inferior = np.split(np.argsort(values, kind="stable"), [run.n // 2])
    for place, i in enumerate(superior):
        j = superior[run.random.another(len(superior), place)]
        if values[i] > values[j]:
            x[i] += scale * np.cos(angle) * levy[i] * (levy[i] * before[j] - x[i])
        else:
            x[i] += scale * levy[i] ** 2 * (2 * run.random.uniform() - 1) * (run.upper - run.lower)
    levy = levy[inferior]
    x[inferior] += scale * np.cos(angle) * levy * (levy * run.elite - x[inferior])


def reference(run, P, FADs, w_start, w_end, mpa_phase_2):
    total, random = run.iterations, run.random
    memory, values = np.zeros((run.n, run.dim)), np.full(run.n, np.inf)

    def evaluated(x):
        x = run.clip(x)
        new = run.f(x)
        if new.min() < run.elite_value:
            run.elite, run.elite_value = x[new.argmin()].copy(), new.min()
        kept = new <= values
        memory[kept], values[kept] = x[kept], new[kept]
        return memory.copy()

    x, run.elite_value = run.start(), np.inf
    for t in range(total):
        x = evaluated(x)
        cf, angle = (1 - t / total) ** (2 * t / total), np.pi / 2 * t / total
        if 3 * t < total:
            first_phase(run, x, values, w_start - (w_start - w_end) * t / total, P, angle)
        elif total < 3 * t < 2 * total:
            second_phase(run, x, values, P, cf, mpa_phase_2)
        else:
            third_phase(run, x, values, P * cf, angle)
        if t == 0:
            values[:] = np.inf
        x = evaluated(x)
        if random.uniform() < FADs:
            x += cf * run.start() * (random.uniform(run.n, run.dim) < FADs)
        else:
            r = random.uniform()
            x += (FADs * (1 - r) + r) * (x[random.permutation(run.n)] - x[random.permutation(run.n)])


@pytest.mark.parametrize("reading", ["as_printed", "mpa_phase_2"])
@pytest.mark.parametrize(("dim", "iterations"), [(3, 12), (30, 14)])
@pytest.mark.parametrize("overrides", [{}, {"P": 0.7, "FADs": 0.6, "w_start": 0.8, "w_end": 0.4}])
def test_follows_the_equations(reading, dim, iterations, overrides):
    assert_follows("MTLMPA", reference, reading=reading, dim=dim, iterations=iterations, overrides=overrides)
