"""Compare one paper's tables with our runs."""

from optaudit.audit.kinds.kind import Reruns
from optaudit.audit.kinds.register import replicate_tables
from optaudit.audit.studies.epidemic.job import Series
from optaudit.audit.studies.search import read_runs
from optaudit.audit.verdicts.cells import Replication
from optaudit.pipeline.job import Job


def run(job: Job) -> None:
    for folder in ("readings", "dispatch", "epidemic"):
        job.outputs[folder].mkdir(parents=True, exist_ok=True)
    study_runs = {key: runs for path in job.inputs["study_runs"] for key, runs in read_runs(path).items()}
    series = Series.read(job.input("series")) if job.inputs["series"] else Series()
    replicate_tables(Reruns(Replication(job.design, job.store), study_runs, series)).write(
        job.outputs["part"]
    )
