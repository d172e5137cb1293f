"""Verdicts, readings and regenerated tables of one paper."""

from optaudit.audit.figures.reading_fit import CAPTION, draw_reading_fit
from optaudit.audit.figures.style import save_picture
from optaudit.audit.kinds.derived import audit_derived
from optaudit.audit.kinds.tables import regenerate_tables
from optaudit.audit.verdicts.cells import Replication
from optaudit.audit.verdicts.reading_exhibit import reading_exhibit
from optaudit.audit.verdicts.readings import ReadingFit, explanations, fit_reading
from optaudit.outcome import Exhibit, Outcome
from optaudit.pipeline.job import Job


def run(job: Job) -> None:
    paper = job.paper
    replication = Replication(job.design, job.store)
    literal = replication.compare(paper.entries)
    fits = [fit_reading(replication, reading, literal) for reading in paper.spec.readings]
    explained_by = explanations(fits)
    folder = job.picture_folder()

    def exhibit(fit: ReadingFit) -> Exhibit:
        name = f"{folder}/{fit.reading.id}"
        pictures = (
            (save_picture(draw_reading_fit(fit), job.config.results, name, CAPTION),) if fit.pairs else ()
        )
        return reading_exhibit(replication, fit, pictures)

    outcome = Outcome(
        cells=tuple(
            replication.result(entry, literal.get(entry.cell), explained_by.get(entry.cell, ""))
            for entry in paper.entries
        ),
        tables=tuple(regenerate_tables(replication)),
        exhibits=tuple(map(exhibit, sorted(fits, key=lambda fit: -len(fit.explained)))),
        samples=replication.samples(),
    )
    Outcome.merge([outcome, audit_derived(job.design, job.store)]).write(job.outputs["part"])
