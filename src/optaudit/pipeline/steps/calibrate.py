"""Measure the audit's false alarms and its power."""

from optaudit.audit.calibration.cases import honest_tables
from optaudit.audit.calibration.column_errors import column_errors
from optaudit.audit.calibration.false_alarms import false_alarms
from optaudit.audit.calibration.power import power
from optaudit.audit.calibration.trials import trial_of
from optaudit.audit.columns.pool import RunPool
from optaudit.audit.columns.scoring import Scorer
from optaudit.audit.design import Design
from optaudit.outcome import Outcome
from optaudit.pipeline.job import Job


def run(job: Job) -> None:
    scorer = Scorer(RunPool(job.store))
    trials = [trial_of(Design(paper, job.config)) for paper in job.papers]
    by_paper = [honest_tables(trial, scorer) for trial in trials if trial.columns]
    tables = [table for its_tables in by_paper for table in its_tables]
    firsts = [its_tables[0] for its_tables in by_paper]
    exhibits = (false_alarms(tables), column_errors(tables, scorer), power(firsts)) if tables else ()
    Outcome(exhibits=exhibits).write(job.outputs["part"])
