"""Draw one paper's figures of optimizers, functions and runs."""

from optaudit.outcome import Outcome
from optaudit.pipeline.job import Job


def run(job: Job) -> None:
    folder, outcome = job.picture_folder(), Outcome()
    if job.paper.spec.figures:  # the plotting libraries take seconds to import
        from optaudit.audit.figures.paper_figures import draw_figures

        outcome = draw_figures(job.design, job.store, folder)
    outcome.write(job.outputs["part"])
