"""Solve power systems with the paper's optimizer and with SciPy, and store the runs."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from pathlib import Path

import numpy as np

from optaudit.audit.studies.dispatch.objective import dispatch_problem
from optaudit.audit.studies.dispatch.reference import Blend
from optaudit.audit.studies.dispatch.system import BOUND, FRONT, REFERENCE, DispatchJob, System
from optaudit.audit.studies.search import StudyRun, search, write_runs

_FRONT_POINTS = 25


def solve_dispatch(jobs: Iterable[DispatchJob], path: Path) -> None:
    write_runs(path, (run for job in jobs for step in (_searches, _reference, _front) for run in step(job)))


def _searches(job: DispatchJob) -> Iterator[StudyRun]:
    problem = dispatch_problem(job.problem_id, job.system, job.penalty)
    for method in job.methods:
        for run in search(method, problem):
            yield replace(run, point=tuple(job.system.balanced(np.array(run.point)).tolist()))


def _reference(job: DispatchJob) -> Iterator[StudyRun]:
    best = Blend(job.system, job.penalty / (1 + job.penalty)).solve()
    value = best.value * (1 + job.penalty)
    yield StudyRun(job.problem_id, REFERENCE, 0, value, tuple(best.outputs.tolist()), best.evaluations)


def _front(job: DispatchJob) -> Iterator[StudyRun]:
    system = job.system
    for index, weight in enumerate(_weights(system)):
        best = Blend(system, weight).solve()
        point = tuple(best.outputs.tolist())
        yield StudyRun(job.problem_id, FRONT, index, best.value, point, best.evaluations, weight=weight)
        tables = range(len(system.cost_tables))
        bound = min(Blend(system, weight, table).lower_bound(best.outputs) for table in tables)
        yield StudyRun(job.problem_id, BOUND, index, bound, (), 0, weight=weight)


def _weights(system: System) -> list[float]:
    """From cost alone to emission alone, spread around the slope of the line between those two optima."""
    cheapest, cleanest = (Blend(system, weight).solve().outputs for weight in (0.0, 1.0))
    dearer = system.cost(cleanest) - system.cost(cheapest)
    dirtier = system.emission(cheapest) - system.emission(cleanest)
    slope = dearer / dirtier if dearer > 0 and dirtier > 0 else 1.0
    prices = slope * np.geomspace(1 / 30, 30, _FRONT_POINTS - 2)
    return [0.0, *(prices / (1 + prices)).tolist(), 1.0]
