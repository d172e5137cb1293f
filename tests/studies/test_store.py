import pytest

from optaudit.audit.studies import search as store
from optaudit.errors import InputError


def test_runs_come_back_as_written(tmp_path):
    run = store.StudyRun("p", "m", 0, 1e-300, (0.1, 0.2), 50, seed=2**64 - 1)
    store.write_runs(tmp_path / "runs", [run])
    assert store.read_runs(tmp_path / "runs") == {("p", "m"): [run]}


def test_another_version_or_a_broken_file_is_refused(tmp_path, monkeypatch):
    store.write_runs(tmp_path / "runs", [])
    monkeypatch.setattr(store, "FORMAT_VERSION", 2)
    with pytest.raises(InputError, match="run format 1"):
        store.read_runs(tmp_path / "runs")
    (tmp_path / "runs").write_text("cut short")
    with pytest.raises(InputError, match="delete it"):
        store.read_runs(tmp_path / "runs")
