"""Judge one paper's claims."""

from optaudit.outcome import Outcome
from optaudit.pipeline.job import Job


def run(job: Job) -> None:
    outcome = Outcome()
    if job.paper.spec.claims:  # SciPy and pandas take seconds to import
        from optaudit.audit.claims.judge import judge_claims

        outcome = judge_claims(job.design, job.store, replicated=job.outcome)
    outcome.write(job.outputs["part"])
