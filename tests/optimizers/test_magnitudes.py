"""Regression values: the order of magnitude of the median on the sphere. None is a printed value."""

import numpy as np
import pytest

from optaudit.optimizers.registry import get_optimizer
from optaudit.optimizers.run import minimise
from optaudit.problems.catalogue import get_problem

EVALUATIONS = {"evaluations": 50_000}


@pytest.mark.parametrize(
    ("name", "reading", "overrides", "population", "dim", "budget", "expected", "decades"),
    [
        ("MLBO", "as_printed", {}, 50, 30, {"iterations": 1000}, 2.0e3, 0.5),
        ("MLBO", "factor_i", {}, 50, 30, {"iterations": 1000}, 2.5e-213, 8),
        ("LBO", "as_printed", {}, 60, 30, EVALUATIONS, 2370, 0.3),
        ("LBO", "matlab", {}, 60, 30, EVALUATIONS, 3.3e-76, 4),
        ("LBO", "matlab", {"beta": 8}, 20, 30, EVALUATIONS, 4.5e-199, 8),
        ("ChOA", "as_printed", {}, 60, 30, {"iterations": 833}, 3.8e-20, 4),
        ("KH", "as_printed", {}, 40, 10, {"iterations": 500}, 4.9e-5, 1),
        ("EPO", "as_printed", {}, 80, 30, {"iterations": 1000}, 6.2e4, 0.3),
    ],
)
def test_keeps_its_order_of_magnitude(name, reading, overrides, population, dim, budget, expected, decades):
    optimizer, sphere = get_optimizer(name), get_problem("classical:F1", dim)
    parameters = optimizer.resolve(reading, overrides)
    values = [
        minimise(optimizer, sphere, population=population, parameters=parameters, seed=seed, **budget).value
        for seed in range(9)
    ]
    assert np.log10(np.median(values)) == pytest.approx(np.log10(expected), abs=decades)
