"""From a finished audit to a bundle, and from the bundle back to an audit."""

import hashlib
import os
import re
import shutil
import subprocess
import sys
import zipfile
from pathlib import Path

import pytest
from rocrate.rocrate import ROCrate

from optaudit.archive.bundle import write_bundle
from optaudit.audit.config import Config
from optaudit.engine.machine_code import cache_folder
from optaudit.errors import InputError
from optaudit.inputs.paper.load import load_paper
from tests.toy_paper import TOY

ROOT = Path(__file__).resolve().parents[2]
NO_NETWORK = ["unshare", "--map-root-user", "--net"]


@pytest.fixture(scope="module")
def archived(make_checkout):
    checkout = make_checkout()
    shutil.copytree(TOY, checkout.root / "reference_tables/toy")
    for name in ("CITATION.cff", "LICENSE", "README.md"):
        shutil.copy(ROOT / name, checkout.root)
    checkout.snakemake("archive_incomplete")
    (checkout.bundle,) = checkout.root.glob("dist/*-incomplete.zip")
    return checkout


def test_a_smoke_run_is_refused(archived):
    assert "it is a smoke run. To bundle it all the same" in archived.snakemake("archive", status=1)
    assert not archived.bundle.with_name(archived.bundle.name.replace("-incomplete", "")).exists()


def test_missing_data_are_refused(archived, tmp_path, monkeypatch):
    monkeypatch.chdir(archived.root)
    results = shutil.copytree("smoke/results", tmp_path / "results")
    arguments = (tmp_path / "a.zip", Config(results=results, reports="smoke/reports"), [load_paper(TOY)])
    write_bundle(*arguments, wheels=None, allow_incomplete=False)
    inventory = results / "inventory.csv"
    inventory.write_text(inventory.read_text().replace("regenerated", "missing_data"))
    with pytest.raises(InputError, match="data are missing for toy table 1"):
        write_bundle(*arguments, wheels=None, allow_incomplete=False)


def test_the_same_results_give_the_same_bytes_whatever_else_lies_around(archived):
    before = archived.bundle.read_bytes()
    archived.bundle.unlink()
    (archived.root / "LICENSE").touch()
    (archived.root / "LICENSE").chmod(0o600)
    for stray in (
        "reference_tables/toy/paper.pdf",
        "reference_tables/toy/paper.txt",
        "reference_tables/toy/paper.md",
        "smoke/reports/paper.pdf",
        "smoke/results/runs/benchmarks/of-an-earlier-plan.parquet",
        "src/.env",
    ):
        (archived.root / stray).write_text("Not for the bundle.")
    archived.snakemake("archive_incomplete")
    assert archived.bundle.read_bytes() == before


def test_the_bundle_verifies_and_its_crate_describes_every_file(archived, tmp_path):
    console = archived.optaudit("verify", str(archived.bundle), "--sample", "3", "--unpack", str(tmp_path))
    assert "All 3 reruns agree bit for bit" in console
    assert "no complete audit" in console
    crate = ROCrate(tmp_path)
    assert "smoke run" in crate.description
    files = {path.relative_to(tmp_path).as_posix(): path for path in tmp_path.rglob("*") if path.is_file()}
    assert {"archived/reports/index.html", "archived/results/cells.csv", "envs/requirements.txt"} < set(files)
    for name in files.keys() - {"SHA256SUMS", "ro-crate-metadata.json"}:
        assert crate.get(name)["sha256"] == hashlib.sha256(files[name].read_bytes()).hexdigest()


def simulated(audit):
    logs = audit.glob("smoke/logs/simulate/*.log")
    return {path.stem.partition(".")[0] for path in logs if path.read_text()}


def test_a_report_is_rebuilt_from_the_archived_runs(archived, tmp_path):
    console = archived.optaudit("reproduce", str(tmp_path), "--from", str(archived.bundle))
    assert "is intact" in console and "none is made again" in console
    assert simulated(tmp_path) == set()
    for name in ("cells.csv", "columns.csv", "runs.csv"):
        ours, theirs = (folder / "smoke/results" / name for folder in (tmp_path, archived.root))
        assert ours.read_bytes() == theirs.read_bytes()


def test_only_the_runs_whose_code_has_changed_are_made_again(archived, checkout, tmp_path):
    checkout.edit("src/optaudit/optimizers/gwo.py", "C = 2 * r2", "C = 1.5 * r2")
    console = checkout.optaudit("reproduce", str(tmp_path), "--from", str(archived.bundle))
    assert re.search(r"code has changed, so these experiments are made again: GWO \(\d+\)\.", console)
    assert simulated(tmp_path) == {"GWO"}


@pytest.fixture
def downloads():
    """The locked libraries, kept between test runs."""
    lock = ROOT / "envs/requirements.txt"
    key = f"{hashlib.sha256(lock.read_bytes()).hexdigest()[:12]}-{sys.implementation.cache_tag}"
    folder = cache_folder() / f"test-wheels-{key}"
    if not (folder / "README.txt").exists():
        done = subprocess.run(
            [sys.executable, "-m", "optaudit.archive.wheels", lock, folder],
            env=os.environ | {"PIP_RETRIES": "1"},
            capture_output=True,
            text=True,
        )
        if done.returncode and any(sign in done.stderr for sign in ("Retrying", "from versions: none")):
            pytest.skip("the locked libraries cannot be downloaded: no package registry answers")
        assert done.returncode == 0, done.stderr
    return folder


def test_a_bundle_with_wheels_runs_with_no_network_and_no_git(
    archived, snakemake_alone, request, tmp_path, monkeypatch
):
    if not shutil.which("unshare") or subprocess.run([*NO_NETWORK, "true"]).returncode:
        pytest.skip("this machine cannot make a network namespace")
    # The smoke profile is offline, so pip takes the wheels from this folder.
    monkeypatch.setitem(archived.environment, "PIP_FIND_LINKS", request.getfixturevalue("downloads").as_uri())
    archived.snakemake("archive_incomplete_with_wheels")
    (bundle,) = archived.root.glob("dist/*-wheels.zip")
    with zipfile.ZipFile(bundle) as archive:
        archive.extractall(tmp_path / "years later")
    (folder,) = (tmp_path / "years later").iterdir()
    (tools := tmp_path / "bin").mkdir()
    for tool in ("bash", "cat", "mkdir", "sh", "uname", "unshare"):
        (tools / tool).symlink_to(shutil.which(tool))
    environment = {
        "PATH": str(tools),
        "HOME": str(tmp_path),
        "OPTAUDIT_CACHE": str(cache_folder()),
        "PIP_CONFIG_FILE": os.devnull,
        "PIP_COMPILE": "0",  # only for speed
    }

    def offline(*command):
        done = subprocess.run(
            [*NO_NETWORK, *command], cwd=folder, env=environment, capture_output=True, text=True
        )
        assert done.returncode == 0, done.stdout + done.stderr[-6000:]
        return done.stdout

    python = Path(sys.executable).resolve()
    assert offline(python, "-c", "import socket; print(socket.if_nameindex())") == "[(1, 'lo')]\n"
    offline(snakemake_alone, "-m", "snakemake", "--dry-run", "--cores", "all")
    assert (folder / ".venv/bin/optaudit").exists()
    offline(python, "run", "smoke")
    assert (folder / "smoke/results/cells.csv").read_bytes() == (
        folder / "archived/results/cells.csv"
    ).read_bytes()
    verify = [".venv/bin/python", "-m", "optaudit", "verify"]
    assert "agrees with" in offline(*verify, "--results", "smoke/results")
    assert "All 2 reruns agree bit for bit" in offline(*verify, ".", "--sample", "2")
