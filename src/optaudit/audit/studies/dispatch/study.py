"""One dispatch table beside our solutions of its system."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from optaudit.audit.studies.dispatch.job import BOUND, FRONT, DispatchJob
from optaudit.audit.studies.dispatch.recompute import Recomputation
from optaudit.audit.studies.dispatch.system import Array
from optaudit.audit.studies.store import Run, Runs
from optaudit.inputs.paper.applications import DispatchTable


@dataclass(frozen=True)
class DispatchStudy:
    table: DispatchTable
    job: DispatchJob
    columns: Sequence[Recomputation]
    runs: Runs

    def runs_of(self, method: str) -> list[Run]:
        return self.runs[self.job.problem_id, method]

    def best_of(self, method: str) -> Run:
        return min(self.runs_of(method), key=lambda run: run.value)

    def quantities(self, run: Run) -> dict[str, float]:
        """What a column prints, by its cells' statistics."""
        system, outputs = self.job.system, np.array(run.point)
        totals = {
            "cost": system.cost(outputs),
            "emission": system.emission(outputs),
            "loss": system.loss(outputs),
        }
        return {f"G{unit}": output for unit, output in enumerate(run.point, start=1)} | totals

    def cost_and_emission(self, run: Run) -> tuple[float, float]:
        quantities = self.quantities(run)
        return quantities["cost"], quantities["emission"]

    @property
    def bounds(self) -> list[Run]:
        return self.runs_of(BOUND)

    @cached_property
    def front(self) -> Array:
        """[point, (cost, emission)] of SciPy's dispatches that no other dominates, by rising cost."""
        kept: list[tuple[float, float]] = []
        for point in sorted(map(self.cost_and_emission, self.runs_of(FRONT))):
            if not kept or point[1] < kept[-1][1]:
                kept.append(point)
        return np.array(kept)
