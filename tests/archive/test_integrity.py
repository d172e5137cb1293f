import io
import os
import stat
import zipfile

import pytest

from tests.archive.bundles import TOP, sealed, zipped

CELLS = "archived/results/cells.csv"


@pytest.fixture
def verify(optaudit):
    return lambda *arguments: optaudit("verify", *arguments, "--sample", 0)


def test_an_intact_bundle_unpacks_and_verifies_again(tmp_path, verify):
    status, text = verify(zipped(tmp_path, sealed()), "--unpack", tmp_path / "out")
    assert (status, "all 5 checksums match" in text) == (0, True)
    assert {path.name for path in (tmp_path / "out").iterdir()} == {name.split("/")[0] for name in sealed()}
    assert os.access(tmp_path / "out/run", os.X_OK)
    assert verify(tmp_path / "out")[0] == 0


@pytest.mark.parametrize(
    ("change", "fault"),
    [
        (lambda files: files.update({CELLS: b"x"}), f"{CELLS}: has another checksum"),
        (lambda files: files.pop(CELLS), f"{CELLS}: is missing"),
        (lambda files: files.update({"src/more.py": b""}), "src/more.py: is not in the manifest"),
        (lambda files: files.pop("SHA256SUMS"), "SHA256SUMS: No such file"),
        (lambda files: files.update(SHA256SUMS=b""), "SHA256SUMS: line 1"),
        (lambda files: files.update(SHA256SUMS=b"0" * 64 + b"  ../beside\n"), "SHA256SUMS: line 1"),
    ],
)
def test_an_altered_bundle_is_named_as_such_packed_or_not(tmp_path, verify, change, fault):
    change(files := sealed())
    path = zipped(tmp_path, files)
    with zipfile.ZipFile(path) as archive:
        archive.extractall(tmp_path)
    for status, text in (verify(path, "--unpack", tmp_path / "out"), verify(tmp_path / TOP)):
        assert status == 1
        assert "is altered" in text
        assert fault in text
    assert not any((tmp_path / "out").iterdir())


def test_a_flipped_bit_in_compressed_data_is_found(tmp_path, verify):
    path = zipped(tmp_path, sealed())
    content = bytearray(path.read_bytes())
    content[content.index(CELLS.encode()) + len(CELLS) + 5] ^= 1
    path.write_bytes(content)
    status, text = verify(path)
    assert (status, f"{CELLS}: cannot be unpacked" in text) == (1, True)


def test_a_bundle_cut_anywhere_is_truncated_even_just_behind_a_wheel(tmp_path, verify):
    with zipfile.ZipFile(wheel := io.BytesIO(), "w") as inner:
        inner.writestr("a-1.dist-info/METADATA", "Name: a")
    path = zipped(tmp_path, sealed({"wheels/a.whl": wheel.getvalue()}))
    content = path.read_bytes()
    behind_wheel = content.index(wheel.getvalue()) + len(wheel.getvalue())
    for length in (0, 2, 100, len(content) // 2, behind_wheel, behind_wheel + 9, len(content) - 1):
        path.write_bytes(content[:length])
        status, text = verify(path)
        assert (status, "is truncated" in text) == (1, True), length


@pytest.mark.filterwarnings("ignore:Duplicate name")
@pytest.mark.parametrize(
    ("name", "mode"),
    [
        (f"{TOP}/../../escaped", stat.S_IFREG),
        ("{tmp}/escaped", stat.S_IFREG),
        (f"{TOP}/..\\escaped", stat.S_IFREG),
        (f"{TOP}/C:escaped", stat.S_IFREG),
        ("other/escaped", stat.S_IFREG),
        (f"{TOP}/escaped", stat.S_IFLNK),
        (f"{TOP}/run", stat.S_IFREG),
    ],
)
def test_no_entry_unpacks_outside_its_folder(tmp_path, verify, name, mode):
    path = zipped(tmp_path, sealed())
    entry = zipfile.ZipInfo(name.format(tmp=tmp_path))
    entry.external_attr = mode << 16
    with zipfile.ZipFile(path, "a") as archive:
        archive.writestr(entry, "..")
    status, text = verify(path, "--unpack", tmp_path / "deep" / "out")
    assert (status, repr(entry.filename) in text) == (1, True)
    assert [it for it in tmp_path.rglob("*") if not it.is_dir()] == [path]


def test_what_is_no_bundle_is_unusable_input(tmp_path, verify):
    (tmp_path / "notes.txt").write_text("hello")
    newer = sealed({"bundle.json": b'{"format_version": 2}'})
    for path, reason in (
        (tmp_path / "notes.txt", "not a ZIP file"),
        (tmp_path / "absent.zip", "No such file"),
        (tmp_path, "not an unpacked bundle"),
        (zipped(tmp_path / "a", {"a.txt": b""}), "not a bundle of optaudit"),
        (zipped(tmp_path / "b", newer), "bundle format 2"),
    ):
        status, text = verify(path)
        assert (status, reason in text) == (2, True)


def test_unpacking_overwrites_nothing(tmp_path, verify):
    status, text = verify(zipped(tmp_path, sealed()), "--unpack", tmp_path)
    assert (status, "empty folder" in text) == (2, True)
