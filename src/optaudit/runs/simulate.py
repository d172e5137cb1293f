"""Make an experiment's runs."""

from collections.abc import Callable, Iterator

from optaudit.optimizers.failures import successful_runs
from optaudit.optimizers.registry import get_optimizer
from optaudit.optimizers.run import RunResult, minimise, prepare
from optaudit.problems.catalogue import get_problem
from optaudit.problems.problem import Problem
from optaudit.runs.experiment import Experiment


def problem_of(experiment: Experiment) -> Problem:
    return get_problem(
        experiment.problem, experiment.dim, experiment.variant, experiment.shift, experiment.scatter
    )


def simulate(experiment: Experiment, runs: int) -> Iterator[RunResult]:
    """The code is compiled or loaded at once, and each run is made when it is asked for."""
    return (result for _, result in numbered_runs(experiment, runs))


def numbered_runs(experiment: Experiment, runs: int) -> Iterator[tuple[int, RunResult]]:
    """With the numbers that give their seeds. Where a user's program fails, a number is skipped."""
    return successful_runs(run_maker(experiment), runs)


def run_maker(experiment: Experiment) -> Callable[[int], RunResult]:
    optimizer = get_optimizer(experiment.algorithm, experiment.file)
    problem = problem_of(experiment)
    prepare(optimizer, problem)
    return lambda run: minimise(
        optimizer,
        problem,
        population=experiment.population,
        iterations=experiment.iterations,
        evaluations=experiment.evaluations,
        parameters=dict(experiment.parameters),
        seed=experiment.run_seed(run),
    )
