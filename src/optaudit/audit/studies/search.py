"""Seeded optimizer runs on a case study's own problem."""

import hashlib
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from optaudit.audit.studies.store import Run
from optaudit.optimizers.registry import Optimizer, get_optimizer
from optaudit.problems.problem import Problem


@dataclass(frozen=True)
class Method:
    """An optimizer under one reading, with its budget."""

    label: str  # the paper's name for the algorithm, followed by the reading unless it is the declared one
    optimizer_name: str
    file: str | None
    reading: str
    parameters: tuple[tuple[str, float], ...]
    population: int
    evaluations: int
    runs: int

    @property
    def optimizer(self) -> Optimizer:
        return get_optimizer(self.optimizer_name, file=Path(self.file) if self.file else None)

    def seed(self, problem_id: str, run: int) -> int:
        settings = (self.optimizer_name, self.reading, self.parameters, self.population, self.evaluations)
        return int.from_bytes(
            hashlib.sha256(repr((*settings, problem_id, run)).encode()).digest()[:8], "little"
        )


def search(method: Method, problem: Problem) -> Iterator[Run]:
    from optaudit.optimizers.run import minimise

    optimizer = method.optimizer
    parameters = optimizer.resolve(method.reading, dict(method.parameters))
    for run in range(method.runs):
        seed = method.seed(problem.id, run)
        result = minimise(
            optimizer,
            problem,
            population=method.population,
            evaluations=method.evaluations,
            parameters=parameters,
            seed=seed,
        )
        point = tuple(result.point.tolist())
        yield Run(problem.id, method.label, run, float(result.value), point, int(result.evaluations), seed)
