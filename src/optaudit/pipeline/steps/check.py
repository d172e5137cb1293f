"""Every check of a paper that needs no run."""

from optaudit.audit.arithmetic import check_paper
from optaudit.audit.kinds.definitions import audit_definitions
from optaudit.inputs.paper.load import load_paper, paper_ids
from optaudit.outcome import Outcome
from optaudit.pipeline.job import Job


def run(job: Job) -> None:
    folder = job.config.reference_tables
    others = [load_paper(folder / name) for name in paper_ids(folder) if name != job.paper.id]
    Outcome.merge([check_paper(job.paper, others), audit_definitions(job.paper)]).write(job.outputs["part"])
