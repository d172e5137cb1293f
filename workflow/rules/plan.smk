# Read the papers and plan the runs. A broken paper stops here, before any simulation.

import re
import sys
from pathlib import Path

from optaudit.errors import InputError
from optaudit.pipeline.lock import record_holder
from optaudit.pipeline.plan import Plan
from optaudit.audit.config import read_config

try:
    PLAN = Plan(read_config(config))
except InputError as error:
    sys.exit(f"optaudit: {error}")

RESULTS = PLAN.config.results.as_posix()
REPORTS = PLAN.config.reports.as_posix()
LOGS = PLAN.config.logs.as_posix()

# The Outcome files that `collect` merges. Each stage adds its own.
PARTS = []

# Runs `optaudit.pipeline.steps.<name>`. The rule gives `params.step`, `log` and its main output first.
STEP = '"$PYTHON" -m optaudit.pipeline {params.step:q} --outputs {output:q} --inputs {input:q} 2> {log:q}'

# Snakemake counts a job as one core, but cannot stop libraries from starting threads.
shell.prefix(
    "set -euo pipefail; PYTHON={sys.executable:q};"
    " export OMP_NUM_THREADS=1 OPENBLAS_NUM_THREADS=1 NUMBA_NUM_THREADS=1; "
)


def is_real_run():
    """A dry run, a listing or a job on a cluster downloads nothing."""
    return workflow.is_main_process and workflow.executor_plugin and not workflow.dryrun


def bundled_source(wildcards):
    """A hash of names and contents, so that a deleted file renews the bundle too."""
    from optaudit.archive.contents import source_digest

    return source_digest(Path(), PLAN.config.reference_tables)


wildcard_constraints:
    paper="|".join(map(re.escape, PLAN.selected)),


onstart:
    record_holder(Path(".snakemake"))
