"""`optaudit run`: repeat one optimizer on one problem."""

import time
from collections.abc import Mapping
from os import PathLike, fspath
from typing import Any

from optaudit.errors import InputError
from optaudit.problems.constraints import HANDLING, INFEASIBLE, Constraints
from optaudit.runs.define import define
from optaudit.runs.simulate import problem_of, simulate

DEFAULT_POPULATION = 50
DEFAULT_ITERATIONS = 1000


def run(
    algorithm: str,
    problem: str,
    *,
    dim: int | None = None,
    population: int = DEFAULT_POPULATION,
    iterations: int | None = None,
    evaluations: int | None = None,
    runs: int = 1,
    seed: int = 0,
    reading: str = "as_printed",
    set: Mapping[str, float] | None = None,
    variant: str | None = None,
    shift: float = 0.0,
    scatter: int = 0,
    file: str | PathLike[str] | None = None,
) -> dict[str, Any]:
    """Run an optimizer as `optaudit run` does, and return its `values`, `evaluations` and `seconds`.

    For a design there are also `points`, `variables`, `feasible` and `handling`. A run that met no feasible
    point has None for its value and its point.
    """
    if runs < 1:
        raise InputError(f"runs must be at least 1, not {runs}")
    experiment = define(
        algorithm,
        problem,
        dim=dim,
        population=population,
        iterations=DEFAULT_ITERATIONS if iterations is None and evaluations is None else iterations,
        evaluations=evaluations,
        seed=seed,
        reading=reading,
        parameters=set,
        variant=variant,
        shift=shift,
        scatter=scatter,
        file=fspath(file) if file else None,
    )
    pending = simulate(experiment, runs)
    started = time.perf_counter()
    constraints = problem_of(experiment).constraints
    values, counts, points = [], [], []
    for result in pending:
        values.append(float(result.value))
        counts.append(int(result.evaluations))
        if constraints:
            points.append(constraints.snapped(result.point).tolist())
    found = {"values": values, "evaluations": counts, "seconds": time.perf_counter() - started}
    return found | _designs(constraints, values, points) if constraints else found


def _designs(constraints: Constraints, values: list[float], points: list[list[float]]) -> dict[str, Any]:
    feasible = [value < INFEASIBLE for value in values]
    return {
        "values": [value if kept else None for value, kept in zip(values, feasible, strict=True)],
        "feasible": feasible,
        "points": [point if kept else None for point, kept in zip(points, feasible, strict=True)],
        "variables": list(constraints.variables),
        "handling": HANDLING,
    }
