"""`optaudit run`: repeat one optimizer on one problem."""

import time
from collections.abc import Mapping
from itertools import islice
from os import PathLike, fspath
from typing import Any

from optaudit.errors import InputError
from optaudit.optimizers.failures import RunFailed, attempts
from optaudit.optimizers.run import RunResult
from optaudit.problems.constraints import HANDLING, INFEASIBLE, Constraints
from optaudit.runs.define import define
from optaudit.runs.simulate import problem_of, run_maker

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

    With a `file` there are also `outside_box` and `with_nan`, and the `failures` that are left out.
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
    make = run_maker(experiment)
    started = time.perf_counter()
    outcomes = list(islice(attempts(make), runs))
    failures = {run: outcome for run, outcome in enumerate(outcomes, 1) if isinstance(outcome, RunFailed)}
    results = [outcome for outcome in outcomes if isinstance(outcome, RunResult)]
    if not results:
        raise failures[1]
    found: dict[str, Any] = {
        "values": [float(result.value) for result in results],
        "evaluations": [int(result.evaluations) for result in results],
        "seconds": time.perf_counter() - started,
    }
    if file:
        found |= {
            "outside_box": [result.outside_box for result in results],
            "with_nan": [result.with_nan for result in results],
            "failures": [{"run": run, "message": str(failure)} for run, failure in failures.items()],
        }
    if constraints := problem_of(experiment).constraints:
        points = [constraints.snapped(result.point).tolist() for result in results]
        found |= _designs(constraints, found["values"], points)
    return found


def _designs(constraints: Constraints, values: list[float], points: list[list[float]]) -> dict[str, Any]:
    feasible = [value < INFEASIBLE for value in values]
    return {
        "values": [value if kept else None for value, kept in zip(values, feasible, strict=True)],
        "feasible": feasible,
        "points": [point if kept else None for point, kept in zip(points, feasible, strict=True)],
        "variables": list(constraints.variables),
        "handling": HANDLING,
    }
