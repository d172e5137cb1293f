"""Merge the steps' outcomes, and write the public result files."""

from optaudit.audit.calibration.coverage import coverage
from optaudit.audit.config import SMOKE_NOTICE
from optaudit.files import write_csv
from optaudit.outcome import Outcome
from optaudit.pipeline.job import Job
from optaudit.report.export.results import cell_rows, claim_rows, finding_rows, inventory_rows, write_tables


def run(job: Job) -> None:
    results = job.config.results
    audit = Outcome.merge([job.outcome, Outcome(exhibits=(coverage(job.papers, job.outcome),))])
    write_tables(audit, job.papers, results, SMOKE_NOTICE if job.config.smoke else "")
    write_csv(job.outputs["cells"], cell_rows(audit))
    write_csv(job.outputs["findings"], finding_rows(audit))
    write_csv(job.outputs["claims"], claim_rows(audit))
    write_csv(job.outputs["inventory"], inventory_rows(audit, job.papers, results))
    run_files = sorted([*job.inputs["runs"], *job.inputs["study_runs"]])
    # Files of an earlier plan may still lie under runs/. This lists the ones that count.
    write_csv(
        job.outputs["runs"], [["path"], *([path.relative_to(results).as_posix()] for path in run_files)]
    )
    audit.write(job.outputs["audit"])
