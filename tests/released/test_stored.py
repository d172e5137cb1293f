"""What the first release stored opens whole. Commit 6fa9c60 wrote the files here: never renew them.

The bundle holds a smoke run of the toy paper and the four papers' folders. Its pictures are empty, and it
has no source.
"""

import csv
import json
import shutil
from pathlib import Path

import pyarrow.parquet as pq
import pytest
import yaml

from optaudit.archive.contents import benchmark_runs
from optaudit.archive.integrity import open_bundle
from optaudit.audit.config import Config
from optaudit.audit.studies.epidemic.job import Series
from optaudit.audit.studies.search import read_runs
from optaudit.cli import main
from optaudit.inputs.paper.load import load_paper
from optaudit.outcome import Outcome
from optaudit.pipeline.plan import Plan
from optaudit.report.site import build_site
from optaudit.runs.store import RunStore

HERE = Path(__file__).parent
ENTRIES = {"lbo": 1872, "mlbo": 414, "mtlmpa": 1014, "sloa": 690, "toy": 8}  # as that commit counts them


@pytest.fixture(scope="module")
def bundle():
    with open_bundle(HERE / "bundle-1.zip") as opened:
        yield opened.folder


def holds(now, stored):
    """Whether all that was stored is still there, beside whatever has been added."""
    if isinstance(stored, dict):
        return all(name in now and holds(now[name], value) for name, value in stored.items())
    if isinstance(stored, list):
        return len(now) == len(stored) and all(map(holds, now, stored))
    return now == stored


def test_the_bundle_verifies_and_its_runs_repeat(capsys):
    assert main(["verify", str(HERE / "bundle-1.zip"), "--sample", "3", "--seed", "1"]) == 0
    assert "is intact" in capsys.readouterr().out


def test_paper_folders_open_and_can_be_planned(bundle):
    plan = Plan(Config(reference_tables=bundle / "reference_tables", offline=True))
    assert {name: len(paper.entries) for name, paper in plan.papers.items()} == ENTRIES
    for paper in plan.papers.values():
        files = [yaml.safe_load(path.read_bytes()) for path in paper.folder.glob("*.yaml")]
        for part in ("tables", "figures", "readings", "claims"):
            assert len(getattr(paper.spec, part)) == sum(len(file.get(part, [])) for file in files)


def test_run_files_open_whole(bundle):
    results = bundle / "archived/results"
    store = benchmark_runs(results)
    stored = [row for path in results.rglob("*.parquet") for row in pq.read_table(path).to_pylist()]
    opened = {
        (experiment.key, experiment.run_seed(row["run"])): row
        for experiment in store.experiments
        for row in store.table(experiment).to_pylist()
    }
    assert stored and holds(opened, {(row["experiment"], row["seed"]): row for row in stored})


def test_the_files_of_case_studies_open():
    runs = read_runs(HERE / "study-runs-1.parquet")
    (fit,), (front,) = runs["dispatch:1", "TLBO"], runs["dispatch:1", "front"]
    assert (fit.value, fit.point, fit.evaluations, fit.seed, front.weight) == (
        1.5,
        (2, 3),
        40,
        2**63 + 1,
        0.25,
    )
    assert Series.read(HERE / "series-1.json").counts == {"Utopia": [[1, 2], [0, 1], [0, 0]]}


def test_results_open_whole_and_give_a_report(bundle, tmp_path):
    results = shutil.copytree(bundle / "archived/results", tmp_path / "results")
    audit = Outcome.read(results / "audit.json")
    assert holds(json.loads(audit.model_dump_json()), json.loads((results / "audit.json").read_bytes()))
    config = Config(results=results, reports=tmp_path / "reports", smoke=True)
    build_site(audit, [load_paper(bundle / "reference_tables/toy")], config)
    assert "1.25e-19" in (config.reports / "papers/toy/table-1.html").read_text()


def test_the_baseline_is_compared(bundle, tmp_path, capsys):
    results = shutil.copytree(bundle / "archived/results", tmp_path / "results")
    command = ["verify", "--results", str(results), "--baseline", str(bundle / "reports/baseline")]
    assert main(command) == 0
    rows = list(csv.reader((results / "cells.csv").read_text().splitlines()))
    with (results / "cells.csv").open("w") as file:
        csv.writer(file).writerows(rows[:-1])
    assert main(command) == 1
    assert "only in the baseline" in capsys.readouterr().out


def test_the_bundles_runs_are_kept_unless_their_code_gives_other_numbers(tmp_path, capsys):
    assert main(["reproduce", str(tmp_path), "--from", str(HERE / "bundle-1.zip"), "--no-run"]) == 0
    assert "The code has changed" not in capsys.readouterr().out
    kept = RunStore(tmp_path.glob("smoke/results/runs/*/*.parquet"))
    assert {"GWO", "TLBO"} <= {experiment.algorithm for experiment in kept.experiments}
