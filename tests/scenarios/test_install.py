"""optaudit installed outside its checkout, from a wheel and from a git URL."""

import os
import shutil
import subprocess
import sys
import sysconfig
import venv
import zipfile
from pathlib import Path

import pytest

from tests.pdf.typeset import Paper
from tests.toy_paper import TOY

ROOT = Path(__file__).resolve().parents[2]
PAPERS = sorted(path.parent.name for path in ROOT.glob("reference_tables/*/paper.yaml"))


def run(*command, cwd, status=0):
    environment = {name: value for name, value in os.environ.items() if name != "PYTHONPATH"}
    done = subprocess.run(command, cwd=cwd, env=environment, capture_output=True, text=True)
    assert done.returncode == status, done.stdout[-3000:] + done.stderr[-6000:]
    return done.stdout


def new_environment(folder):
    """It links the tests' libraries instead of downloading them again, but knows nothing of the checkout."""
    venv.create(folder, symlinks=True)
    libraries = Path(sysconfig.get_path("purelib", "venv", {"base": str(folder)}))
    for path in Path(sysconfig.get_path("purelib")).iterdir():
        if "optaudit" not in path.name:
            (libraries / path.name).symlink_to(path)
    return folder / "bin"


@pytest.fixture
def source(make_checkout):
    root = make_checkout(PAPERS).root
    shutil.copytree(TOY, root / "reference_tables/toy")
    (root / "reference_tables/toy/paper.pdf").write_text("Not for the wheel.")
    for name in (".gitignore", "LICENSE", "README.md"):
        shutil.copy(ROOT / name, root)
    return root


def as_wheel(source, folder):
    run(sys.executable, "-m", "hatchling", "build", "--target", "wheel", "--directory", folder, cwd=source)
    (wheel,) = folder.glob("*.whl")
    return wheel


def as_git_url(source, folder):
    if not shutil.which("git"):
        pytest.skip("git is not installed")
    git = ["git", f"--git-dir={folder}/optaudit.git", "-c", "user.name=Test", "-c", "user.email="]
    folder.mkdir()
    run(*git, "init", "--bare", cwd=source)
    run(*git, "--work-tree=.", "add", ".", cwd=source)
    run(*git, "--work-tree=.", "commit", "--no-gpg-sign", "--message=Test", cwd=source)
    return f"git+{folder.as_uri()}/optaudit.git"


@pytest.mark.parametrize("package", [as_wheel, as_git_url])
def test_an_installed_optaudit_reproduces_and_checks(source, tmp_path, package):
    tools, requirement = new_environment(tmp_path / "environment"), package(source, tmp_path / "package")
    shutil.rmtree(source)
    run(
        tools / "python",
        "-m",
        "pip",
        "install",
        "--no-index",
        "--no-build-isolation",
        requirement,
        cwd=tmp_path,
    )
    assert str(tmp_path) in run(
        tools / "python", "-c", "import optaudit; print(optaudit.__file__)", cwd=tmp_path
    )

    # Both ways install the same wheel, so one whole run is enough.
    options = ["--smoke", "--papers", "toy"] if package is as_wheel else ["--no-run"]
    run(tools / "optaudit", "reproduce", "my audit", *options, cwd=tmp_path)
    audit = tmp_path / "my audit"
    assert {path.name for path in (audit / "reference_tables").iterdir()} == {*PAPERS, "toy"}
    assert not (audit / "reference_tables/toy/paper.pdf").exists()
    assert package is as_git_url or "Toy" in (audit / "smoke/reports/index.html").read_text()

    rows = ["Function|Statistic|GWO|PSO", "F1|Best|1.25|2.51", "F1|Mean|9.75|3.12", "F1|Worst|4.50|3.98"]
    pdf = Paper().table("Table 1. Results.", rows, y=300).save(tmp_path)
    run(tools / "optaudit", "check", pdf, "--html", "page.html", cwd=tmp_path, status=1)
    assert "9.75" in (page := (tmp_path / "page.html").read_text()) and "data:image/png" in page


def test_an_editable_install_carries_no_copy_of_the_project(source, tmp_path):
    run(
        sys.executable,
        "-c",
        f"import hatchling.build as it; it.build_editable({str(tmp_path)!r})",
        cwd=source,
    )
    (wheel,) = tmp_path.glob("*.whl")
    with zipfile.ZipFile(wheel) as archive:
        assert not [name for name in archive.namelist() if name.startswith("optaudit/")]
