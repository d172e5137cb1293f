"""Choose the other optimizers whose runs a printed result is also compared with."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import replace

from optaudit.audit.columns.printed import PrintedColumn, PrintedRow, Task, experiment_on
from optaudit.audit.config import Config
from optaudit.errors import InputError
from optaudit.runs.experiment import Request

LEAST_CONTROLS = 3
# Where a table has too few other optimizers, these stand in, in this order. They are common and quick.
STAND_INS = ("PSO", "GWO", "SCA", "WOA")
STAND_IN_RUNS = 30


def with_controls(columns: Iterable[PrintedColumn], config: Config) -> list[PrintedColumn]:
    """Give each row the runs of the other columns' optimizers on its task, and stand-ins if they are few."""
    columns = list(columns)
    peers: dict[Task, dict[str, Request]] = defaultdict(dict)
    for column in columns:
        for row in column.rows:
            if row.named and not row.swept and not column.obstacle:
                peers[row.task].setdefault(row.named.experiment.algorithm, row.named)
    least = 1 if config.smoke else LEAST_CONTROLS

    def controls(row: PrintedRow) -> tuple[Request, ...]:
        own = row.named and row.named.experiment.algorithm
        others = {name: request for name, request in peers[row.task].items() if name != own}
        for name in STAND_INS:
            if len(others) < least and name != own and name not in others:
                try:
                    others[name] = Request(experiment_on(row.task, name), config.runs(STAND_IN_RUNS))
                except InputError:  # the population is too small for it
                    continue
        return tuple(others[name] for name in sorted(others))

    return [
        column
        if column.obstacle
        else replace(column, rows=tuple(replace(row, controls=controls(row)) for row in column.rows))
        for column in columns
    ]


def requests_of(columns: Iterable[PrintedColumn]) -> list[Request]:
    """The runs that the columns' verdicts need."""
    rows = [row for column in columns for row in column.rows]
    return list(dict.fromkeys(request for row in rows for request in (row.named, *row.controls) if request))
