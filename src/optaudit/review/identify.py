"""Judge a table's columns, and with `--identify` search for what was run."""

from collections.abc import Sequence
from itertools import count

from tqdm import tqdm

from optaudit.audit.columns.audit import audit_columns
from optaudit.audit.columns.pool import RunPool
from optaudit.audit.columns.printed import PrintedColumn
from optaudit.audit.columns.scoring import Scorer
from optaudit.audit.identify.search import Effort
from optaudit.outcome import ColumnResult
from optaudit.runs.experiment import Request


def judge_columns(
    columns: Sequence[PrintedColumn], scorer: Scorer, *, identify: bool
) -> tuple[ColumnResult, ...]:
    steps = count(1)

    def provide(pool: RunPool, requests: list[Request]) -> None:
        run_with_progress(pool, requests, f"Identifying, step {next(steps)}")

    return audit_columns(columns, scorer, Effort() if identify else None, provide).columns


def run_with_progress(pool: RunPool, requests: list[Request], description: str) -> None:
    if missing := pool.missing(requests):
        with tqdm(total=sum(it.runs for it in missing), desc=description, unit="run", leave=False) as bar:

            def report(batch: list[Request]) -> None:
                last = batch[-1].experiment
                bar.set_postfix_str(f"{last.algorithm} on {last.problem}")
                bar.update(sum(request.runs for request in batch))

            pool.provide(missing, report)
