import os
import runpy
import shlex
import shutil
import subprocess
import sys
import sysconfig
import venv
from importlib import metadata
from pathlib import Path

import pytest
from packaging.requirements import Requirement

ROOT = Path(__file__).resolve().parents[2]
PROJECT = ["Snakefile", "run", "pyproject.toml", "workflow", "src", "envs", "examples"]


class Checkout:
    """A copy of the project that runs its own source in the tests' environment."""

    def __init__(self, root, papers=()):
        self.root = root
        root.mkdir(parents=True)
        for name in [*PROJECT, *(f"reference_tables/{paper}" for paper in papers)]:
            if (ROOT / name).is_dir():
                shutil.copytree(ROOT / name, root / name)
            else:
                shutil.copy2(ROOT / name, root / name)
        (root / "reference_tables").mkdir(exist_ok=True)
        self.environment = os.environ | {"PYTHONPATH": str(root / "src")}

    def python(self, *arguments, status=0):
        done = subprocess.run(
            [sys.executable, *arguments],
            cwd=self.root,
            env=self.environment,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            text=True,
        )
        assert done.returncode == status, done.stdout[-6000:]
        return done.stdout

    def optaudit(self, *arguments, status=0):
        return self.python("-m", "optaudit", *arguments, status=status)

    def snakemake(self, *arguments, status=0, cores="all"):
        """Run the smoke profile, which is offline and writes under smoke/. Returns the console's text."""
        options = ["--cores", cores, "--show-failed-logs", "--profile", "workflow/profiles/smoke"]
        return self.python("-m", "snakemake", *options, *arguments, status=status)

    def lend_environment(self):
        """Let `./run` take the tests' environment for its own, so that it installs nothing."""
        launcher = runpy.run_path(str(self.root / "run"))
        python = launcher["PYTHON"]
        python.parent.mkdir(parents=True)
        source = shlex.quote(str(self.root / "src"))
        python.write_text(f'#!/bin/sh\nPYTHONPATH={source} exec {shlex.quote(sys.executable)} "$@"\n')
        python.chmod(0o755)
        stamp, digest = launcher["stamp_of"](self.root / "envs" / "requirements.txt")
        stamp.write_text(digest)

    def edit(self, name, old, new):
        path = self.root / name
        assert old in path.read_text()
        path.write_text(path.read_text().replace(old, new, 1))


@pytest.fixture(scope="session")
def make_checkout(tmp_path_factory):
    return lambda papers=(): Checkout(tmp_path_factory.mktemp("checkout") / "user's audit (v2)", papers)


@pytest.fixture
def checkout(make_checkout):
    """A fresh copy without papers, under an awkward path."""
    return make_checkout()


@pytest.fixture(scope="session")
def snakemake_alone(tmp_path_factory):
    """The Python of an environment that holds Snakemake and what it requires, linked from the tests' own."""
    folder = tmp_path_factory.mktemp("snakemake")
    venv.create(folder, symlinks=True)
    libraries = Path(sysconfig.get_path("purelib", "venv", {"base": str(folder)}))
    wanted, seen = ["snakemake"], set()
    while wanted:
        library = metadata.distribution(wanted.pop())
        if library.name not in seen:
            seen.add(library.name)
            for top in {file.parts[0] for file in library.files} - {"..", "__pycache__"}:
                (libraries / top).symlink_to(library.locate_file(top))
            needs = map(Requirement, library.requires or ())
            wanted += [need.name for need in needs if not need.marker or need.marker.evaluate({"extra": ""})]
    assert "numba" not in seen
    return folder / "bin" / "python"
