"""Rank one paper's optimizers on the shifted functions."""

from optaudit.audit.fair.field import field_exhibit, measure_field
from optaudit.audit.figures.critical_difference import CAPTION, draw_critical_difference
from optaudit.audit.figures.style import save_picture
from optaudit.outcome import Outcome
from optaudit.pipeline.job import Job


def run(job: Job) -> None:
    field = measure_field(job.design, job.store)
    name = f"{job.picture_folder()}/critical_difference"
    pictures = []
    if len(field.ranks) > 1:
        figure = draw_critical_difference(
            field.ranks, field.critical_difference, field.proposed, field.yardsticks
        )
        pictures.append(save_picture(figure, job.config.results, name, CAPTION))
    exhibits = (field_exhibit(field, job.store, job.outcome, tuple(pictures)),) if field.shifted else ()
    Outcome(exhibits=exhibits).write(job.outputs["part"])
