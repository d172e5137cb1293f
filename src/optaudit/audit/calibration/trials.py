"""The trials from which honest tables are printed: a paper's optimizers and functions, at other settings.

Functions and settings are drawn by hash, and so are blind to any result.
"""

import random
import zlib
from dataclasses import dataclass, replace

from optaudit.audit.columns.controls import requests_of, with_controls
from optaudit.audit.columns.of_paper import printed_columns
from optaudit.audit.columns.printed import PrintedColumn, PrintedRow, Task, by_function, experiment_on
from optaudit.audit.design import Design
from optaudit.optimizers.registry import get_optimizer
from optaudit.runs.experiment import Request

FUNCTIONS = 13
TABLES = 4  # honest ones, for each paper
POPULATIONS = (24, 32, 45)
ITERATIONS = (150, 300, 450)
DIMENSIONS = (12, 20, 36)
_SMOKE_FUNCTIONS = 3
_EVERY_NTH_IN_ANOTHER_DIM = 3
_FIRST_SEED = 10_000  # verdicts and identification use smaller ones


@dataclass(frozen=True)
class Trial:
    """Columns without printed results. Their named runs are those that the honest tables are judged by."""

    columns: list[PrintedColumn]
    tables: int

    def fresh(self, row: PrintedRow, table: int) -> Request:
        """The runs that an honest author makes for this row."""
        assert row.named
        return Request(replace(row.named.experiment, seed=row.named.experiment.seed + 1 + table), row.runs)

    def in_another_dim(self, column: PrintedColumn, row: PrintedRow) -> Request | None:
        if column.rows.index(row) % _EVERY_NTH_IN_ANOTHER_DIM or not row.task.function.scalable:
            return None
        fresh = self.fresh(row, 0)
        return replace(fresh, experiment=replace(fresh.experiment, dim=30 if row.task.dim < 20 else 10))


def trial_of(design: Design) -> Trial:
    config = design.config
    # A paper's own program may be slow, and it is the rules that are measured.
    originals = {
        named.algorithm: column
        for column in printed_columns(design)
        if not column.obstacle and (named := column.named) and not named.file
    }
    # A seed for each paper keeps trials independent where papers share a function.
    seed = _FIRST_SEED + zlib.crc32(design.paper.id.encode())
    functions = list(by_function(row for column in originals.values() for row in column.rows).values())
    chance = random.Random(seed)
    size = min(len(functions), _SMOKE_FUNCTIONS if config.smoke else FUNCTIONS)
    tasks = {_drawn(rows[0].task, chance, design): rows[0].runs for rows in chance.sample(functions, size)}

    def row(optimizer: str, task: Task, runs: int) -> PrintedRow:
        named = Request(experiment_on(task, optimizer, seed=seed), config.reference_runs(runs))
        return PrintedRow(task, runs, (), named)

    columns = (
        PrintedColumn(
            design.paper.id, name, ("1",), tuple(row(name, task, runs) for task, runs in tasks.items())
        )
        for name in originals
        if not get_optimizer(name).yardstick
    )
    return Trial(with_controls(columns, config), 1 if config.smoke else TABLES)


def _drawn(task: Task, chance: random.Random, design: Design) -> Task:
    population, iterations, dim = map(chance.choice, (POPULATIONS, ITERATIONS, DIMENSIONS))
    dim = dim if task.function.scalable else task.dim
    return Task(task.problem, dim, task.variant, population, design.config.iterations(iterations), None)


def requests(design: Design) -> list[Request]:
    trial = trial_of(design)
    rows = [(column, row) for column in trial.columns for row in column.rows]
    return [
        *requests_of(trial.columns),
        *(trial.fresh(row, table) for _, row in rows for table in range(trial.tables)),
        *filter(None, (trial.in_another_dim(column, row) for column, row in rows)),
    ]
