import numpy as np
import pytest

from optaudit.archive.rerun import compare_samples
from optaudit.pipeline.simulate import write_batch
from optaudit.runs.define import define
from optaudit.runs.experiment import Request
from optaudit.runs.store import RunStore, write_runs
from tests.archive.bundles import ROOT, sealed, zipped

RUNS = "runs/benchmarks/a.parquet"


def bundle_of(folder, change=lambda rows: rows, runs=30, algorithm="GWO", file=None, files=None):
    experiment = define(algorithm, "classical:F1", dim=5, population=10, iterations=10, file=file)
    write_batch(path := folder / "a.parquet", [Request(experiment, runs)])
    write_runs(path, [(experiment, change(RunStore([path]).table(experiment).to_pylist()))])
    results = {
        "archived/results/runs.csv": f"path\n{RUNS}\n".encode(),
        f"archived/results/{RUNS}": path.read_bytes(),
    }
    return zipped(folder, sealed(results | (files or {})))


def scaled(factor):
    return lambda rows: [row | {"value": row["value"] * factor} for row in rows]


def reseeded(rows):
    """As on a machine where one different bit sends every run another way."""
    return [row | {"seed": row["seed"] ^ 1} for row in rows]


@pytest.mark.parametrize(
    ("change", "runs", "status", "summary"),
    [
        (scaled(1), 30, 0, "All 1 reruns agree bit for bit"),
        (scaled(1 + 2**-50), 30, 0, "0 agree bit for bit, 1 only statistically"),
        (lambda rows: [it | {"point": it["point"][::-1]} for it in rows], 30, 0, "1 only statistically"),
        (reseeded, 30, 0, "0 agree bit for bit, 1 only statistically"),
        (scaled(1e-3), 30, 1, "1 disagree"),
        (scaled(1e-3), 3, 1, "1 are undecided"),
    ],
)
def test_reruns_say_how_they_agree(tmp_path, optaudit, change, runs, status, summary):
    found, text = optaudit("verify", bundle_of(tmp_path, change, runs), "--seed", 1)
    assert (found, summary in text) == (status, True), text


def test_code_in_a_bundle_runs_only_when_asked(tmp_path, optaudit, monkeypatch):
    name, source = "reference_tables/toy/kite.py", (ROOT / "examples/kite/kite.py").read_bytes()
    (tmp_path / name).parent.mkdir(parents=True)
    (tmp_path / name).write_bytes(source)
    monkeypatch.chdir(tmp_path)
    path = bundle_of(tmp_path, runs=2, algorithm="Kite", file=name, files={name: source})
    (tmp_path / name).unlink()
    assert "No run could be made again" in optaudit("verify", path)[1]
    assert "agree bit for bit" in optaudit("verify", path, "--run-bundled-code")[1]


def test_another_source_is_pointed_out(tmp_path, optaudit):
    path = bundle_of(tmp_path, runs=1, files={"src/optaudit/errors.py": b"# older"})
    assert "1 modules differ, such as errors.py" in optaudit("verify", path)[1]


def test_a_last_bit_does_not_part_runs_that_end_at_one_optimum():
    stored, fresh = [-1.0316] * 29 + [0.5], [np.nextafter(-1.0316, 0)] * 30
    assert compare_samples(stored, fresh, 0.01)[0] == "statistically"
