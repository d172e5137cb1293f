import shutil

import pytest

from optaudit import fingerprint
from optaudit.fingerprint import file_hash, source_hash

MODULES = {
    "__init__.py": "",
    "top.py": "import numpy\nfrom optaudit.inner import middle\nraise SystemExit('never imported')\n",
    "inner/__init__.py": "",
    "inner/middle.py": "from . import sibling\ndef late():\n    import optaudit.deep as deep\n",
    "inner/sibling.py": "from ..top import anything\nfrom ..cousin import VALUE\n",
    "cousin.py": "VALUE = 1\n",
    "deep.py": "VALUE = 2\n",
    "unrelated.py": "import optaudit.top\n",
}


@pytest.fixture
def package(tmp_path, monkeypatch):
    root = tmp_path / "optaudit"
    for name, source in MODULES.items():
        (root / name).parent.mkdir(exist_ok=True)
        (root / name).write_text(source)
    monkeypatch.setattr(fingerprint, "_ROOT", root)
    return root


@pytest.mark.parametrize("edited", MODULES)
def test_changes_with_exactly_the_files_that_are_imported(package, edited):
    before = source_hash("optaudit.top")
    (package / edited).write_text(MODULES[edited] + "EDITED = True\n")
    assert (source_hash("optaudit.top") == before) == (edited == "unrelated.py")


def test_ignores_the_folder_the_line_endings_and_the_order_of_names(package, monkeypatch):
    before = source_hash("optaudit.top", "optaudit.unrelated")
    copy = shutil.copytree(package, package.parent / "user's audit (v2)")
    (copy / "deep.py").write_bytes(b"VALUE = 2\r\n")
    monkeypatch.setattr(fingerprint, "_ROOT", copy)
    assert source_hash("optaudit.unrelated", "optaudit.top") == before


CODE = '''def f(x):
    if x:
        return "a # b", """c

        d"""
    return 'it\\'s # e'
'''


@pytest.mark.parametrize(
    ("old", "new", "counts"),
    [
        ("def", '"""A module\'s\n\ndocstring."""\n\n# It\'s a "comment.\ndef', False),
        ("    if x:", '    """Of f, with é."""  # more\n\n    if x:  # why', False),
        ("# b", "# B", True),
        ("# e", "# E", True),
        ("c\n\n", "c\n", True),
        ("    return 'it", "        return 'it", True),
    ],
)
def test_only_code_counts(package, old, new, counts):
    hashes = set()
    for source in (CODE, CODE.replace(old, new)):
        (package / "deep.py").write_text(source, encoding="utf-8")
        hashes.add(source_hash("optaudit.top"))
    assert len(hashes) == 1 + counts


def test_a_module_that_is_left_out_hides_what_it_imports(package):
    before = source_hash("optaudit.top", leaving_out=["optaudit.inner.sibling"])
    (package / "cousin.py").write_text("VALUE = 3")
    assert source_hash("optaudit.top", leaving_out=["optaudit.inner.sibling"]) == before


def test_a_misspelt_module_is_an_error(package):
    with pytest.raises(ModuleNotFoundError, match="tpo"):
        source_hash("optaudit.tpo")


def test_an_outside_file_follows_its_imports_into_the_package(package, tmp_path):
    path = tmp_path / "mine.py"
    path.write_text("from optaudit.deep import VALUE\n")
    hashes = [file_hash(path)]
    for edited, source in ((package / "cousin.py", ""), (package / "deep.py", ""), (path, "def broken(")):
        edited.write_text(source)
        hashes.append(file_hash(path))
    assert hashes[0] == hashes[1]
    assert len(set(hashes)) == 3
