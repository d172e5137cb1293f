"""Draw one paper's figures of optimizers, functions and runs."""

from optaudit.audit.figures.paper_figures import draw_figures
from optaudit.pipeline.job import Job


def run(job: Job) -> None:
    draw_figures(job.design, job.store, job.picture_folder()).write(job.outputs["part"])
