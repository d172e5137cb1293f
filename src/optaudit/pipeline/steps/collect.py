"""Merge the steps' outcomes, and write the public result files."""

from pathlib import Path

from optaudit.audit.calibration.coverage import coverage
from optaudit.audit.columns.explain import explained
from optaudit.audit.columns.explained_exhibit import explained_exhibit
from optaudit.files import write_csv
from optaudit.outcome import Outcome
from optaudit.pipeline.job import Job
from optaudit.report.export import results as export
from optaudit.report.export.scope import AuditScope


def run(job: Job) -> None:
    config, audit = job.config, job.outcome
    results = config.results
    if config.findings_only:
        audit = Outcome.merge([audit, export.not_run(audit, job.papers)])
    else:
        audit = explained(audit)
        exhibits = (coverage(job.papers, audit), explained_exhibit(job.papers, audit))
        audit = Outcome.merge([audit, Outcome(exhibits=exhibits)])
    export.write_tables(audit, job.papers, results, config.notice)
    write_csv(job.outputs["cells"], export.cell_rows(audit))
    write_csv(job.outputs["columns"], export.column_rows(audit))
    write_csv(job.outputs["findings"], export.finding_rows(audit))
    write_csv(job.outputs["claims"], export.claim_rows(audit))
    write_csv(job.outputs["inventory"], export.inventory_rows(audit, job.papers, results))
    kinds = dict.fromkeys(job.inputs["runs"], "benchmarks") | dict.fromkeys(job.inputs["study_runs"], "study")
    fingerprints = {Path(path): value for path, value in job.options["fingerprints"].items()}
    # Files of an earlier plan may still lie under runs/. This lists the ones that count.
    rows = [[path.relative_to(results).as_posix(), kinds[path], fingerprints[path]] for path in sorted(kinds)]
    for run_list in job.inputs["run_lists"]:  # these files carry the hash of their own code
        rows += [[path, "identification", ""] for path in run_list.read_text().splitlines()[1:]]
    write_csv(job.outputs["runs"], [["path", "kind", "fingerprint"], *rows])
    AuditScope(smoke=config.smoke, findings_only=config.findings_only).write(job.outputs["scope"])
    audit.write(job.outputs["audit"])
