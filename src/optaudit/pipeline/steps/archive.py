"""Write the bundle."""

from optaudit.archive.bundle import write_bundle
from optaudit.pipeline.job import Job


def run(job: Job) -> None:
    wheels = job.input("wheels") if job.inputs["wheels"] else None
    allow_incomplete = job.options["incomplete"]
    write_bundle(
        job.outputs["bundle"], job.config, job.papers, wheels=wheels, allow_incomplete=allow_incomplete
    )
