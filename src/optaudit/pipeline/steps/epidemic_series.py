"""Keep the verified counts that one paper's epidemic study uses, or record that they are missing."""

from optaudit.audit.studies.epidemic.jhu import find_series
from optaudit.audit.studies.epidemic.printed import study_of, wanted_by
from optaudit.pipeline.job import Job


def run(job: Job) -> None:
    if study := study_of(job.paper):
        # Any download was made while the workflow was planned.
        find_series(wanted_by(study), download_from=None).series.write(job.outputs["series"])
