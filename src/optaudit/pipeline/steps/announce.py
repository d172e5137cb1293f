"""Print what the arithmetic has found, while the runs are still being made."""

from optaudit.files import write_text
from optaudit.pipeline.job import Job
from optaudit.report.papers import paper_views
from optaudit.report.summary import first_findings


def run(job: Job) -> None:
    text = first_findings(paper_views(job.outcome, job.papers))
    print(text, flush=True)
    write_text(job.outputs["text"], text)
