"""Gather the runs of a trial into honest tables."""

from dataclasses import dataclass

from optaudit.audit.calibration.printing import Style
from optaudit.audit.calibration.trials import Trial
from optaudit.audit.columns.printed import PrintedColumn, PrintedRow
from optaudit.audit.columns.scoring import Scorer
from optaudit.audit.verdicts.statistics import Values
from optaudit.audit.verdicts.verdict import ReferenceSample


@dataclass(frozen=True, eq=False)
class Case:
    """One optimizer on one function, in one honest table."""

    column: PrintedColumn
    row: PrintedRow
    style: Style
    values: Values  # the author's runs
    reference: ReferenceSample  # the independent runs that they are judged by
    rival_values: Values | None = None  # another optimizer's, on the same function
    other_dim_values: Values | None = None


def honest_tables(trial: Trial, scorer: Scorer) -> list[list[Case]]:
    return [_table(trial, scorer, table) for table in range(trial.tables)]


def _table(trial: Trial, scorer: Scorer, table: int) -> list[Case]:
    cases, pool = [], scorer.pool
    for column in trial.columns:
        for row in column.rows:
            assert row.named
            if reference := scorer.sample(row, row.named, row.runs):
                fresh, other_dim = trial.fresh(row, table), trial.in_another_dim(column, row)
                rival = row.controls[fresh.experiment.run_seed(0) % len(row.controls)]
                cases.append(
                    Case(
                        column,
                        row,
                        Style.drawn(fresh.experiment.key),
                        pool.ends(fresh).values,
                        reference,
                        pool.ends(rival).values[: row.runs],
                        pool.ends(other_dim).values if other_dim else None,
                    )
                )
    return cases
