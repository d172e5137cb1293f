# Read the papers and plan the runs. A broken paper stops here, before any simulation.

import json
import re
import runpy
from pathlib import Path

PROJECT = Path(workflow.basedir)

# With --directory, the papers are that folder's own, or else the project's.
if config["reference_tables"] == "reference_tables" and not Path("reference_tables").is_dir():
    config["reference_tables"] = str(PROJECT / "reference_tables")

planner = runpy.run_path(str(PROJECT / "workflow" / "planner.py"))
JOB_PYTHON = planner["python_for_jobs"](PROJECT)
PLAN = planner["Planner"](JOB_PYTHON, config)

PAPERS, RESULTS, REPORTS, LOGS = (PLAN.settings[name] for name in ("papers", "results", "reports", "logs"))

# The Outcome files that `collect` merges. Each stage adds its own.
PARTS = []

# Runs `optaudit.pipeline.steps.<name>`. The rule gives `params.step`, `params.files` and `log`.
STEP = '"$PYTHON" -m optaudit.pipeline {params.step:q} <<< {params.files:q} 2> {log:q}'

# Goes before a command that makes runs: `optaudit reproduce --from` may have left an archived copy.
RESTORE_OR = "mv {params.restored:q} {output.runs:q} 2> /dev/null || "

# Snakemake counts a job as one core, but cannot stop libraries from starting threads.
shell.prefix(
    "set -euo pipefail; PYTHON={JOB_PYTHON:q};"
    " export OMP_NUM_THREADS=1 OPENBLAS_NUM_THREADS=1 NUMBA_NUM_THREADS=1; "
)


def named_files(wildcards, input, output):
    """A job's files, under the names that its rule gives them."""

    def listed(files):
        return [str(files)] if isinstance(files, str) else list(map(str, files))

    inputs = {name: listed(files) for name, files in input.items()}
    return json.dumps({"inputs": inputs, "outputs": {name: str(file) for name, file in output.items()}})


def restored_copy(wildcards, output):
    return PLAN.restored(str(output.runs))


def is_real_run():
    """A dry run, a listing or a job on a cluster downloads nothing."""
    return bool(workflow.is_main_process and workflow.executor_plugin and not workflow.dryrun)


wildcard_constraints:
    paper="|".join(map(re.escape, PAPERS)),
