"""Runs that cost nothing: each optimizer and setting has a typical error of its own on each function."""

import zlib

import numpy as np

from optaudit.audit.columns.pool import RunEnds, RunPool
from optaudit.audit.columns.printed import PrintedColumn, PrintedResult, PrintedRow, Task, experiment_on
from optaudit.outcome import Cell
from optaudit.runs.experiment import Request
from optaudit.runs.simulate import problem_of

FUNCTIONS = [f"classical:F{number}" for number in (1, 2, 3, 4, 5, 7, 9, 10, 11, 12)]


def drawn(*key):
    return np.random.default_rng(zlib.crc32(repr(key).encode())).uniform(-1, 1)


def typical_error(it):
    """The optimizer sets the order of magnitude, and any other setting moves it by less."""
    settings = (it.parameters, it.population, it.iterations, it.evaluations, it.dim)
    return 10 ** (4 * drawn(it.algorithm, it.problem) + drawn(it.algorithm, it.problem, settings))


class MadeUpPool(RunPool):
    def __init__(self, error=typical_error, spread=0.1):
        super().__init__()
        self.error, self.spread, self.made = error, spread, []

    def _make(self, batches):
        for batch in batches:
            for request in batch:
                it = request.experiment
                scatter = np.exp(
                    self.spread * np.random.default_rng(it.run_seed(0)).normal(size=request.runs)
                )
                values = problem_of(it).minimum + self.error(it) * scatter
                self._ends[it] = RunEnds(values + 1e9, values)
                self.made.append(request)
            yield batch


def task_on(problem):
    return Task(problem, 30, "standard", 30, 500, None)


def result(label, problem, statistic, printed, table="1"):
    place = {"paper": "toy", "table": table, "row": int(problem.partition(":F")[2]), "column": len(statistic)}
    return PrintedResult(
        Cell(**place, problem=problem, algorithm=label, statistic=statistic, printed=printed), 20
    )


def column(label, truth, pool, *, functions=FUNCTIONS, named=True):
    """A column of 30 runs. `truth` is a Candidate, or one for each function."""
    rows = []
    for index, problem in enumerate(functions):
        task = task_on(problem)
        ours = Request(experiment_on(task, label), 60) if named else None
        source = truth[index] if isinstance(truth, list) else truth
        values = pool.ends(Request(source.experiment(PrintedRow(task, 30, (), None), seed=77), 30)).values
        printed = {"mean": values.mean(), "std": values.std(ddof=1)}
        results = tuple(result(label, problem, name, f"{value:.3e}") for name, value in printed.items())
        rows.append(PrintedRow(task, 30, results, ours))
    return PrintedColumn("toy", label, ("1",), tuple(rows), obstacle="" if named else f"No {label} here.")
