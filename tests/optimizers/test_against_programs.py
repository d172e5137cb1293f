"""Our optimizers against results of their authors' MATLAB programs, which data/README.md describes."""

import csv
from collections import defaultdict
from pathlib import Path

import numpy as np
import pytest
from scipy.stats import mannwhitneyu

from optaudit.optimizers.registry import get_optimizer
from optaudit.optimizers.run import minimise
from optaudit.problems.catalogue import get_problem

RUNS = 60
# Where the program is not our default: our optimizer, its reading and its parameters.
COUNTERPARTS = {
    "BA": ("BA", "as_printed", {"no_clipping": 1}),
    "DE": ("DE", "yarpiz", {}),
    "GOA": ("GOA", "as_printed", {"c_min": 0.00004}),
    "GSA_clipped": ("GSA", "clipped", {}),
    "LBO": ("LBO", "matlab", {"beta": 8}),
}
SAMPLES = defaultdict(lambda: defaultdict(list))
with (Path(__file__).parent / "data/program_runs.csv").open() as file:
    for row in csv.DictReader(file):
        setting = row["problem"], int(row["dim"]), int(row["population"]), int(row["iterations"])
        SAMPLES[row["algorithm"]][setting].append((float(row["value"]), int(row["evaluations"])))
# Bonferroni's correction, for 5% over the whole file.
LEVEL = 0.05 / sum(map(len, SAMPLES.values()))


def our_runs(program, setting):
    name, reading, overrides = COUNTERPARTS.get(program, (program, "as_printed", {}))
    label, dim, population, iterations = setting
    id, _, shift = label.partition(" shift=")
    optimizer, problem = get_optimizer(name), get_problem(id, dim, shift=float(shift or 0))
    budget = {"evaluations": population * iterations} if name == "LBO" else {"iterations": iterations}
    parameters = optimizer.resolve(reading, overrides)
    results = (
        minimise(optimizer, problem, population=population, parameters=parameters, seed=seed, **budget)
        for seed in range(RUNS)
    )
    return np.array([(result.value, result.evaluations) for result in results])


def least_p_value(ours, theirs):
    return min(
        mannwhitneyu(our_runs(ours, setting)[:, 0], np.array(sample)[:, 0]).pvalue
        for setting, sample in SAMPLES[theirs].items()
    )


@pytest.mark.parametrize("program", SAMPLES)
def test_results_and_costs_are_those_of_the_program(program):
    for setting, sample in SAMPLES[program].items():
        ours, theirs = our_runs(program, setting), np.array(sample)
        assert mannwhitneyu(ours[:, 0], theirs[:, 0]).pvalue > LEVEL, setting
        assert ours[:, 1].mean() == pytest.approx(theirs[:, 1].mean(), rel=0.1), setting


@pytest.mark.parametrize(("ours", "theirs"), [("GWO", "EO"), ("MFO", "SSA"), ("SCA", "ChOA"), ("DE", "ABC")])
def test_the_comparison_can_tell_another_optimizer(ours, theirs):
    assert least_p_value(ours, theirs) < LEVEL
