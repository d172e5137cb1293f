"""The ways to start the workflow, and what the console shows."""

import os
import shutil
import subprocess

import pandas as pd
import pytest

from optaudit.audit.config import FINDINGS_ONLY_NOTICE
from tests.report.browser import broken_links
from tests.toy_paper import TOY


@pytest.fixture
def project(checkout):
    shutil.copytree(TOY, checkout.root / "reference_tables/toy")
    checkout.edit("reference_tables/toy/table_1.csv", "-1.0316,", "-1.0500,")
    checkout.lend_environment()
    return checkout


def test_findings_come_first_and_a_later_run_completes_them(project):
    smoke = project.root / "smoke"
    console = project.python("run", "smoke", "findings", "--config", "papers=toy")
    assert "Arithmetic finds impossible numbers; GWO's results have not been rerun yet." in console
    assert not (smoke / "results/runs").exists()
    assert FINDINGS_ONLY_NOTICE in (smoke / "reports/papers/toy/table-1.html").read_text()
    assert broken_links(smoke / "reports") == []
    findings, checked = (smoke / "results/findings.csv").read_text(), smoke / "results/parts/toy/check.json"
    assert "-1.0500" in findings
    made = checked.stat().st_mtime_ns

    console = project.python("run", "smoke")
    assert console.index("Impossible. Table 1") < console.index("Report: ")
    assert "Finished jobid" not in console
    assert "Finished jobid" in (smoke / "logs/snakemake.log").read_text()
    assert FINDINGS_ONLY_NOTICE not in (smoke / "reports/index.html").read_text()
    assert (smoke / "results/findings.csv").read_text() == findings
    assert checked.stat().st_mtime_ns == made
    assert set(pd.read_csv(smoke / "results/columns.csv").algorithm) == {"GWO", "TLBO"}


def test_a_failure_shows_its_cause_and_an_option_snakemakes_output(project):
    project.edit("src/optaudit/pipeline/steps/collect.py", "-> None:\n", "-> None:\n    job.no_such_thing\n")
    console = project.python("run", "smoke", "findings", status=1)
    assert "no attribute 'no_such_thing'" in console and "smoke/logs/snakemake.log" in console
    assert "Error in rule" not in console
    assert "Error in rule collect" in project.python(
        "run", "smoke", "findings", "--snakemake-output", status=1
    )


def test_snakemake_alone_runs_the_jobs_in_the_locked_environment(project, snakemake_alone, tmp_path):
    environment = {name: value for name, value in os.environ.items() if name != "PYTHONPATH"}
    command = [snakemake_alone, "-m", "snakemake", "--cores", "all", "--directory", tmp_path]
    command += ["--config", "smoke=true", "offline=true"]
    done = subprocess.run(command, cwd=project.root, env=environment, capture_output=True, text=True)
    assert done.returncode == 0, done.stderr[-6000:]
    assert "jobs run in the locked environment" in done.stderr
    assert "-1.0500" in (tmp_path / "reports/papers/toy/table-1.html").read_text()
