"""Audit one paper's dispatch tables."""

import numpy as np

from optaudit.audit.figures.style import save_picture
from optaudit.audit.studies.dispatch.audit import audit_dispatch
from optaudit.audit.studies.dispatch.picture import draw_front
from optaudit.audit.studies.dispatch.recompute import NEGLIGIBLE, Recomputation
from optaudit.audit.studies.dispatch.study import DispatchStudy
from optaudit.audit.studies.search import read_runs
from optaudit.outcome import Picture
from optaudit.pipeline.job import Job


def run(job: Job) -> None:
    folder = job.picture_folder()

    def draw(study: DispatchStudy) -> Picture:
        totals = {column.dispatch.algorithm: column.dispatch.totals for column in study.columns}
        printed = {
            name: (float(cells["cost"].printed), float(cells["emission"].printed))
            for name, cells in totals.items()
            if cells.keys() >= {"cost", "emission"}
        }
        figure = draw_front(
            study.front,
            np.array([(bound.weight, bound.value) for bound in study.bounds]),
            printed,
            {column.dispatch.algorithm: fault for column in study.columns if (fault := _fault(column))},
            {it.label: study.cost_and_emission(study.best_of(it.label)) for it in study.job.methods},
        )
        caption = (
            f"Cost and emission of the {study.job.system.size}-unit system, with the published "
            "coefficients. No dispatch that meets demand, losses and limits lies in the grey region. "
            "Printed totals are plotted as they stand, whether or not their outputs give them."
        )
        if absent := [name for name in totals if name not in printed]:
            caption += f" Left out for want of a legible total: {', '.join(absent)}."
        return save_picture(figure, job.config.results, f"{folder}/front_{study.table.number}", caption)

    runs = job.input("runs")
    audit_dispatch(job.paper, job.config, read_runs(runs), draw).write(job.outputs["part"])


def _fault(column: Recomputation) -> str:
    if column.feasible is False:
        return "infeasible"
    differs = any(total.gap > NEGLIGIBLE for name, total in column.totals.items() if name != "loss")
    return "totals do not follow" if differs else ""
