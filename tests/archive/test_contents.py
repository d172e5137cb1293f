import shutil
from types import SimpleNamespace

import pytest

from optaudit.archive import contents
from optaudit.archive.workspace import lay_out
from optaudit.errors import InputError
from optaudit.inputs.paper.load import load_paper
from optaudit.problems.catalogue import available
from tests.archive.bundles import ROOT


def test_the_jhu_series_come_from_a_copy_with_the_right_values(tmp_path, monkeypatch, material):
    monkeypatch.chdir(tmp_path)
    monkeypatch.delenv("OPTAUDIT_DATA", raising=False)
    papers = [load_paper(ROOT / "reference_tables/lbo")]
    assert contents.jhu_files(papers) is None
    spoilt = shutil.copytree(material / "data/jhu", tmp_path / "resources/jhu", copy_function=shutil.copyfile)
    (spoilt / "time_series_covid19_deaths_global.csv").write_text("Country/Region\n")
    assert contents.jhu_files(papers) is None
    monkeypatch.setenv("OPTAUDIT_DATA", str(material / "data"))
    files = contents.jhu_files(papers)
    assert b"Creative Commons Attribution 4.0" in files.pop("resources/jhu/LICENSE.md")
    assert files == {f"resources/jhu/{path.name}": path for path in (material / "data/jhu").glob("*.csv")}


@pytest.mark.skipif(not available("cec2017:F1"), reason="minionpy does not exist for this platform")
def test_the_cec_constants_are_those_of_the_dimensions_run():
    store = SimpleNamespace(experiments=[SimpleNamespace(problem="cec2017:F5", dim=10)])
    names = {name.removeprefix("resources/cec/") for name in contents.cec_files(store)}
    assert {"LICENSE.txt", "input_data_2017/M_5_D10.txt", "input_data_2017/shift_data_5.txt"} <= names
    assert not any("D100" in name or "2019" in name for name in names)


@pytest.mark.skipif(not available("cec2017:F1"), reason="minionpy does not exist for this platform")
@pytest.mark.parametrize(
    ("problem", "dim", "number"), [("cec2014:F17", 20, 17), ("cec2020:F5", 15, 4), ("cec2022:F6", 20, 6)]
)
def test_the_bundle_has_all_constants_of_the_other_suites(problem, dim, number):
    files = contents.cec_files(SimpleNamespace(experiments=[SimpleNamespace(problem=problem, dim=dim)]))
    for name in (f"M_{number}_D{dim}", f"shift_data_{number}", f"shuffle_data_{number}_D{dim}"):
        assert f"resources/cec/input_data_{problem[3:7]}/{name}.txt" in files


def test_laying_out_again_keeps_edits_and_restores_what_is_missing(tmp_path):
    assert lay_out(tmp_path) == []
    (tmp_path / "workflow/config.yaml").write_text("audit_runs: 30")
    (tmp_path / "Snakefile").unlink()
    assert lay_out(tmp_path) == ["workflow/config.yaml"]
    assert (tmp_path / "workflow/config.yaml").read_text() == "audit_runs: 30"
    assert (tmp_path / "Snakefile").exists()


def test_a_folder_with_other_things_is_not_laid_out(tmp_path):
    (tmp_path / "Snakefile").write_text("")
    with pytest.raises(InputError, match="empty folder"):
        lay_out(tmp_path)
    with pytest.raises(InputError, match="Not a directory"):
        lay_out(tmp_path / "Snakefile")
