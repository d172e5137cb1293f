"""Judge one paper's claims."""

from optaudit.audit.claims.judge import judge_claims
from optaudit.pipeline.job import Job


def run(job: Job) -> None:
    judge_claims(job.design, job.store, replicated=job.outcome).write(job.outputs["part"])
