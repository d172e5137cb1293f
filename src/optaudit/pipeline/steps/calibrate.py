"""Measure the audit's false alarms and its power."""

from optaudit.audit.calibration.cases import gather_cases
from optaudit.audit.calibration.false_alarms import false_alarms
from optaudit.audit.calibration.power import power
from optaudit.audit.design import Design
from optaudit.audit.verdicts.cells import Replication
from optaudit.outcome import Outcome
from optaudit.pipeline.job import Job


def run(job: Job) -> None:
    cases = [
        case
        for paper in job.papers
        for case in gather_cases(Replication(Design(paper, job.config), job.store))
    ]
    Outcome(exhibits=(false_alarms(cases), power(cases)) if cases else ()).write(job.outputs["part"])
