import math

import numpy as np
import pytest

from optaudit.optimizers.registry import get_optimizer
from optaudit.optimizers.run import minimise
from tests.optimizers.harness import RecordedProblem, assert_follows


def reference(run, beta, final_fraction, mutation_probability, mutation_rate, least_genes, matlab):
    random, width, genes = run.random, run.upper - run.lower, list(range(run.dim))

    def gene(taken):
        place = taken + random.integer(run.dim - taken)
        genes[taken], genes[place] = genes[place], genes[taken]
        return genes[taken]

    x = run.start()
    values, n, worst = run.f(x), run.n, -np.inf
    for k in range(1, run.iterations + 1):
        survivors = np.argsort(values, kind="stable")[:n]
        x, values = x[survivors], values[survivors]
        worst = max(worst, np.sign(values[-1]) * np.abs(values).max() if matlab else values.max())
        escape = np.abs(values / (values.mean() if matlab else values.sum())) ** (-k / n)
        children = x.copy()
        for i in range(n):
            j = 1 + random.roulette(np.exp(-beta * values[1:] / worst))
            mutated = random.uniform() <= mutation_probability
            if mutated and matlab:
                for taken, z in enumerate(random.normal(math.ceil(mutation_rate * run.dim))):
                    d = gene(taken)
                    children[i, d] = x[j, d] + 0.1 * width[d] * z
            elif mutated:
                for taken in range(max(int(least_genes), math.floor(mutation_rate * run.dim + 0.5))):
                    d = gene(taken)
                    children[i, d] = run.lower[d] + random.uniform() * width[d]
            elif matlab:
                (r1, r2), rho = random.uniform(2, run.dim), random.uniform() - 0.5
                children[i] = x[j] + r1 * (x[j] - x[i]) + r2 * (x[j - 1] - x[j])
                children[i] += escape[i] * rho * x[j] / run.upper
            else:
                children[i] += random.uniform(3) @ [x[j] - x[i], x[j] - x[j - 1], escape[i] * x[i]]
        children = run.clip(children)
        x, values = np.vstack([x, children]), np.append(values, run.f(children))
        lost = (0.1 if matlab else 1) * random.uniform() * n * k / run.iterations
        n = max(math.floor(final_fraction * run.n), round(n - lost))


@pytest.mark.parametrize("reading", ["as_printed", "matlab"])
@pytest.mark.parametrize(("dim", "bias"), [(3, 0.0), (30, 0.0), (5, -200.0), (5, -2000.0)])
def test_follows_the_equations(reading, dim, bias):
    assert_follows("LBO", reference, reading=reading, dim=dim, bias=bias, population=24)


@pytest.mark.parametrize("reading", ["as_printed", "matlab"])
def test_follows_the_equations_with_other_parameters(reading):
    overrides = {"beta": 2, "final_fraction": 0.9, "mutation_probability": 0.6, "mutation_rate": 0.45}
    assert_follows("LBO", reference, reading=reading, overrides=overrides, population=20)


def test_a_mutant_can_be_made_to_differ_where_the_rate_rounds_to_no_coordinate():
    assert_follows("LBO", reference, overrides={"least_genes": 1, "mutation_probability": 0.5}, population=20)


@pytest.mark.parametrize("reading", ["as_printed", "matlab"])
def test_stays_in_the_box_after_the_third_term_overflows(reading):
    lbo, problem = get_optimizer("LBO"), RecordedProblem()
    result = minimise(lbo, problem, population=8, evaluations=15_000, parameters=lbo.resolve(reading), seed=1)
    assert result.evaluations == 15_000 and np.isfinite(result.value)
    assert ((problem.lower <= problem.points) & (problem.points <= problem.upper)).all()
