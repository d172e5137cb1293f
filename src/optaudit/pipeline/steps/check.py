"""Every check of a paper that needs no run."""

from optaudit.audit.kinds.register import check_tables
from optaudit.inputs.paper.load import load_paper, paper_ids
from optaudit.pipeline.job import Job


def run(job: Job) -> None:
    folder = job.config.reference_tables
    others = [load_paper(folder / name) for name in paper_ids(folder) if name != job.paper.id]
    check_tables(job.paper, others).write(job.outputs["part"])
