import shutil
import subprocess

import numpy as np
import pytest

from optaudit.report import provenance


def test_versions_are_those_installed():
    assert provenance.versions()["numpy"] == np.__version__


@pytest.mark.skipif(not shutil.which("git"), reason="git is not installed")
def test_the_commit_is_that_of_the_folder_itself(tmp_path):
    def git(*arguments):
        command = ["git", "-c", "user.name=Test", "-c", "user.email=test@example.invalid", *arguments]
        return subprocess.run(
            command, cwd=tmp_path, check=True, capture_output=True, text=True
        ).stdout.strip()

    git("init")
    assert provenance.commit(tmp_path).startswith("Not known")
    git("commit", "--allow-empty", "--no-gpg-sign", "-m", "Start")
    assert provenance.commit(tmp_path) == git("rev-parse", "HEAD")
    (tmp_path / "archive").mkdir()
    (tmp_path / "archive/Snakefile").touch()
    assert provenance.commit(tmp_path).endswith("with uncommitted changes")
    assert provenance.commit(tmp_path / "archive").startswith("Not known")
