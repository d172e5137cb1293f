"""`optaudit run`: repeat one optimizer on one problem."""

import time
from collections.abc import Mapping
from os import PathLike, fspath
from typing import Any

from optaudit.errors import InputError
from optaudit.runs.define import define
from optaudit.runs.simulate import simulate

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
    """Run an optimizer as `optaudit run` does, and return its `values`, `evaluations` and `seconds`."""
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
    results = [(result.value, result.evaluations) for result in pending]
    return {
        "values": [float(value) for value, _ in results],
        "evaluations": [int(count) for _, count in results],
        "seconds": time.perf_counter() - started,
    }
