import os

import pytest

from optaudit.optimizers.matlab import octave


@pytest.fixture(scope="session")
def needs_octave():
    if lack := octave.missing():
        (pytest.fail if os.environ.get("CI") else pytest.skip)(lack)


@pytest.fixture
def program(tmp_path):
    """Writes a MATLAB function of the usual form with this body, and gives its path."""

    def write(body, signature="[score, position, curve] = mine(N, T, lb, ub, dim, fobj)", name="mine.m"):
        path = tmp_path / name
        path.write_text(f"function {signature}\n{body}\n")
        return path

    return write
