"""Measure the centre bias of all the papers' optimizers."""

from optaudit.audit.design import Design
from optaudit.audit.fair.centre_bias import bias_exhibit, bias_rows, measure_biases
from optaudit.files import write_csv
from optaudit.outcome import Outcome
from optaudit.pipeline.job import Job


def run(job: Job) -> None:
    results = job.config.results
    biases = measure_biases([Design(paper, job.config) for paper in job.papers], job.store, job.outcome)
    write_csv(job.outputs["table"], bias_rows(biases))
    name, pictures = f"{job.picture_folder()}/centre_bias", []
    if biases:  # the plotting libraries take seconds to import
        from optaudit.audit.figures.centre_bias import CAPTION, draw_centre_bias
        from optaudit.audit.figures.style import save_picture

        pictures.append(save_picture(draw_centre_bias(biases), results, name, CAPTION))
    Outcome(exhibits=(bias_exhibit(biases, job.config, tuple(pictures)),)).write(job.outputs["part"])
