"""How the workflow behaves when something changes. Every checkout here lies under an awkward path."""

import hashlib
import os
import re
import shutil
import signal
import subprocess
import sys
import time

import pandas as pd
import pytest

from tests.toy_paper import TOY


def with_toy(checkout):
    shutil.copytree(TOY, checkout.root / "reference_tables" / "toy")
    return checkout


@pytest.fixture(scope="module")
def audited(make_checkout):
    """The tests edit this one checkout in turn, and each leaves it up to date."""
    checkout = with_toy(make_checkout())
    checkout.snakemake()
    return checkout


def simulated(console):
    return set(re.findall(r"Running (\w+)\.", console))


def regenerated(checkout):
    cells = pd.read_csv(checkout.root / "smoke/results/cells.csv").query("statistic == 'mean'")
    return {(cell.algorithm, cell.problem): cell.regenerated for cell in cells.itertuples()}


def changed(before, after):
    return {key for key in before if before[key] != after[key]}


def digests(checkout):
    results = checkout.root / "smoke/results"
    files = [path for path in results.rglob("*") if path.is_file()]
    return {str(path.relative_to(results)): hashlib.sha256(path.read_bytes()).hexdigest() for path in files}


def test_a_second_run_does_nothing(audited):
    assert "Nothing to be done" in audited.snakemake()


def test_one_core_gives_the_same_files_as_all(audited, checkout):
    for name in ("src", "reference_tables"):
        shutil.copytree(audited.root / name, checkout.root / name, dirs_exist_ok=True)
    checkout.snakemake(cores="1")
    assert "cells.csv" in digests(checkout)
    assert digests(checkout) == digests(audited)


def test_a_printed_value_reruns_no_simulation(audited):
    audited.edit("reference_tables/toy/table_1.csv", "-1.0316,", "-1.0500,")
    assert not simulated(audited.snakemake())
    findings = pd.read_csv(audited.root / "smoke/results/findings.csv", dtype=str)
    assert "-1.0500" in set(findings.query("severity == 'impossible'").printed)


def test_a_template_reruns_no_simulation(audited):
    audited.edit("src/optaudit/report/templates/base.html", "</body>", "<p>A new footnote</p></body>")
    assert not simulated(audited.snakemake())
    assert "A new footnote" in (audited.root / "smoke/reports/index.html").read_text()


def test_an_optimizer_reruns_its_own_runs_with_new_numbers(audited):
    before = regenerated(audited)
    audited.edit("src/optaudit/optimizers/gwo.py", "C = 2 * r2", "C = 1.5 * r2")
    assert simulated(audited.snakemake()) == {"GWO"}
    assert changed(before, regenerated(audited)) == {("GWO", "F1"), ("GWO", "F16")}


def test_an_objective_gives_new_numbers_with_a_warm_cache(audited):
    before = regenerated(audited)
    module = audited.python("-c", "import optaudit; print(optaudit.problem('classical:F16').kernel)").split(
        ":"
    )[0]
    audited.edit(f"src/{module.replace('.', '/')}.py", "2.1 *", "2.0 *")
    assert simulated(audited.snakemake()) >= {"GWO", "TLBO"}
    assert changed(before, regenerated(audited)) == {("GWO", "F16"), ("TLBO", "F16")}


@pytest.mark.parametrize(
    ("file", "old", "new", "message"),
    [
        (
            "table_1.csv",
            "2.50e-19",
            "2.5O",
            "reference_tables/toy/table_1.csv, cell C3: '2.5O' is not a number",
        ),
        (
            "paper.yaml",
            "{value: 20,",
            "{value: twenty,",
            "reference_tables/toy/paper.yaml, protocol.runs.value",
        ),
    ],
)
def test_a_broken_paper_stops_before_any_simulation(checkout, file, old, new, message):
    with_toy(checkout).edit(f"reference_tables/toy/{file}", old, new)
    console = checkout.snakemake(status=1)
    assert message in console
    assert "Traceback" not in console
    assert not (checkout.root / "smoke").exists()


def test_a_killed_run_resumes_and_keeps_its_finished_work(checkout):
    with_toy(checkout).lend_environment()
    runs = checkout.root / "smoke/results/runs/benchmarks"
    # Enough runs that a job can be caught while it writes.
    arguments = ["run", "smoke", "--cores", "1", "--config", "runs_factor=10"]
    with subprocess.Popen(
        [sys.executable, *arguments],
        cwd=checkout.root,
        env=checkout.environment,
        stdout=subprocess.DEVNULL,
        stderr=subprocess.DEVNULL,
        start_new_session=True,
    ) as process:
        while not ((finished := list(runs.glob("[!.]*.parquet"))) and any(runs.glob(".partial.*"))):
            assert process.poll() is None, "the run ended before it could be killed"
            time.sleep(0.005)
        os.killpg(process.pid, signal.SIGKILL)
    assert any((checkout.root / ".snakemake/locks").iterdir())
    kept = {path: path.stat().st_mtime_ns for path in finished}

    checkout.python(*arguments)
    assert {path: path.stat().st_mtime_ns for path in kept} == kept
    assert (checkout.root / "smoke/reports/index.html").exists()
    assert not list((checkout.root / "smoke").rglob(".partial.*"))
