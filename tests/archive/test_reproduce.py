from tests.archive.bundles import sealed, zipped


def test_a_damaged_bundle_is_refused_before_anything_is_written(optaudit, tmp_path):
    bundle = zipped(tmp_path, sealed() | {"archived/results/cells.csv": b"changed"})
    status, text = optaudit("reproduce", tmp_path / "audit", "--from", bundle)
    assert (status, "cells.csv: has another checksum" in text) == (2, True)
    assert not (tmp_path / "audit").exists()


def test_a_bundled_program_is_not_run_unasked(optaudit, tmp_path):
    bundle = zipped(tmp_path, sealed({"reference_tables/toy/kite.m": b"function kite()"}))
    status, text = optaudit("reproduce", tmp_path / "audit", "--from", bundle)
    assert (status, "kite.m" in text, "--run-bundled-code" in text) == (2, True, True)
    assert not (tmp_path / "audit").exists()
