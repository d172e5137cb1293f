"""Turn settings, as a user or a paper gives them, into an Experiment."""

from collections.abc import Mapping

from optaudit.optimizers.budget import check_budget
from optaudit.optimizers.registry import get_optimizer
from optaudit.problems.catalogue import get_problem, refuse_unless_runnable
from optaudit.runs.experiment import Experiment


def define(
    algorithm: str,
    problem: str,
    *,
    population: int,
    iterations: int | None = None,
    evaluations: int | None = None,
    dim: int | None = None,
    variant: str | None = None,
    reading: str = "as_printed",
    parameters: Mapping[str, float] | None = None,
    shift: float = 0.0,
    scatter: int = 0,
    seed: int = 0,
    file: str | None = None,
) -> Experiment:
    optimizer = get_optimizer(algorithm, file)
    check_budget(optimizer, population, iterations, evaluations)
    function = get_problem(problem, dim, variant, shift, scatter)
    refuse_unless_runnable(function.id)
    resolved = optimizer.resolve(reading, dict(parameters or {}))
    changed = {
        name: float(value) for name, value in resolved.items() if value != optimizer.parameters.get(name)
    }
    return Experiment(
        algorithm=optimizer.name,
        problem=function.id,
        dim=function.dim,
        variant=function.variant,
        population=population,
        iterations=iterations,
        evaluations=evaluations,
        parameters=tuple(sorted(changed.items())),
        shift=float(shift),
        scatter=int(scatter),
        seed=seed,
        file=file,
    )
