from tests.archive.bundles import sealed, zipped
from tests.toy_paper import write_toy


def test_a_damaged_bundle_is_refused_before_anything_is_written(optaudit, tmp_path):
    bundle = zipped(tmp_path, sealed() | {"archived/results/cells.csv": b"changed"})
    status, text = optaudit("reproduce", tmp_path / "audit", "--from", bundle)
    assert (status, "cells.csv: has another checksum" in text) == (2, True)
    assert not (tmp_path / "audit").exists()


def test_a_bundled_program_is_not_run_unasked(optaudit, tmp_path):
    algorithms = {name: {"basis": "stated", "why": "Made up.", "file": "kite.m"} for name in ("GWO", "TLBO")}
    folder = write_toy(tmp_path, algorithms=algorithms)
    (folder / "kite.m").write_text("function kite()")
    bundle = zipped(
        tmp_path,
        sealed({f"reference_tables/toy/{path.name}": path.read_bytes() for path in folder.iterdir()}),
    )
    status, text = optaudit("reproduce", tmp_path / "audit", "--from", bundle)
    assert (status, "kite.m" in text, "--run-bundled-code" in text) == (2, True, True)
    assert not (tmp_path / "audit").exists()
