"""Rank one paper's optimizers on the shifted functions."""

from optaudit.audit.fair.plan import extent
from optaudit.outcome import Exhibit, Outcome
from optaudit.pipeline.job import Job


def run(job: Job) -> None:
    folder = job.picture_folder()
    exhibits = () if extent(job.design) == "skip" else (_ranking(job, f"{folder}/critical_difference"),)
    Outcome(exhibits=exhibits).write(job.outputs["part"])


def _ranking(job: Job, picture: str) -> Exhibit:
    from optaudit.audit.fair.field import field_exhibit, measure_field
    from optaudit.audit.figures.critical_difference import CAPTION, draw_critical_difference
    from optaudit.audit.figures.style import save_picture

    field, pictures = measure_field(job.design, job.store), []
    if len(field.ranks) > 1:
        figure = draw_critical_difference(
            field.ranks, field.critical_difference, field.proposed, field.yardsticks
        )
        pictures.append(save_picture(figure, job.config.results, picture, CAPTION))
    return field_exhibit(field, job.store, job.outcome, tuple(pictures))
