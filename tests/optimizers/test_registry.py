import shutil

import pytest

from optaudit import fingerprint
from optaudit.errors import InputError
from optaudit.optimizers.registry import all_optimizers, get_optimizer


def test_finds_each_optimizer_by_its_name_in_any_case():
    names = [optimizer.name for optimizer in all_optimizers()]
    assert {"SLOA", "GA", "PSO", "GSA", "TLBO", "GWO", "GOA", "TSA", "MPA"} <= set(names)
    assert [get_optimizer(name.lower()).name for name in names] == names == list(dict.fromkeys(names))


@pytest.mark.parametrize("name", ["wolf", "steps", "", "../cli"])
def test_an_unknown_name_gets_the_known_ones(name):
    with pytest.raises(InputError, match=r"there is no optimizer .* GWO"):
        get_optimizer(name)


def test_editing_one_optimizer_leaves_the_fingerprints_of_the_others(tmp_path, monkeypatch):
    copy = shutil.copytree(fingerprint._ROOT, tmp_path / "optaudit")
    monkeypatch.setattr(fingerprint, "_ROOT", copy)
    before = {optimizer.name: optimizer.fingerprint for optimizer in all_optimizers()}
    with (copy / "optimizers/gwo.py").open("a") as file:
        file.write("EDITED = True\n")
    assert [name for name in before if get_optimizer(name).fingerprint != before[name]] == ["GWO"]


def test_adding_an_optimizer_changes_no_fingerprint(tmp_path, monkeypatch):
    copy = shutil.copytree(fingerprint._ROOT, tmp_path / "optaudit")
    monkeypatch.setattr(fingerprint, "_ROOT", copy)

    def hashes():
        return get_optimizer("GWO").fingerprint, fingerprint.source_hash("optaudit.pipeline.simulate")

    before = hashes()
    shutil.copy(copy / "optimizers/sca.py", copy / "optimizers/new.py")
    assert hashes() == before
