"""Judge every printed column, and search for what was run where one does not match."""

import os

from optaudit.audit.columns.audit import audit_columns
from optaudit.audit.columns.of_paper import printed_columns
from optaudit.audit.columns.scoring import Scorer
from optaudit.audit.design import Design
from optaudit.audit.identify.search import effort_for
from optaudit.files import write_csv
from optaudit.pipeline.job import Job
from optaudit.pipeline.stored_pool import StoredPool


def run(job: Job) -> None:
    results = job.config.results
    pool = StoredPool(job.store, results / "runs" / "identification", int(os.environ.get("WORKERS", 1)))
    columns = [column for paper in job.papers for column in printed_columns(Design(paper, job.config))]
    audit_columns(columns, Scorer(pool), effort_for(columns, job.config)).write(job.outputs["part"])
    used = ([path.relative_to(results).as_posix()] for path in sorted(pool.used))
    write_csv(job.outputs["run_list"], [["path"], *used])
