"""From a PDF to findings, questions and a paper's folder."""

import json
from pathlib import Path

import pytest
from lxml import html

import optaudit
from optaudit.cli import main
from optaudit.errors import InputError
from optaudit.inputs.paper.load import load_paper
from tests.pdf.typeset import Paper

FUNCTIONS = [
    "Function|Name|Dim|Range|Optimum",
    "F1|Schwefel 2.26|10|[-500, 500]|-4189.8",
    "F2|Sphere|10|[-100, 100]|0",
]
# The std on F2 is 8 times the mean, which takes 64 runs.
RESULTS = [
    "Function|Statistic|GWO|Mine",
    "F1|Mean|-2751.3|-3312.9",
    "F1|Std|310.5|280.7",
    "F2|Mean|1.231|1.001",
    "F2|Std|0.512|8.01",
]
LATER = ["Function|Statistic|GWO|Mine", "F2|Mean|4.231|5.001", "F2|Std|0.712|0.81"]


def manuscript(folder, later_text="The second experiment follows."):
    paper = Paper().text(
        50, 50, "Each algorithm was run 30 times. The population size is 8, with 12 iterations."
    )
    paper.table("Table 1. Benchmark functions.", FUNCTIONS, pitch=90).page()
    paper.table("Table 2. Results.", RESULTS).page().page()
    return paper.text(50, 50, later_text).table("Table 3. More results.", LATER).save(folder)


def test_the_papers_own_functions_and_runs_decide(tmp_path):
    result = optaudit.check(manuscript(tmp_path))
    assert {(it["problem"], it["severity"], it["table"], it["page"]) for it in result["findings"]} == {
        ("F2", "impossible", "2", 2)
    }
    assert result["protocol"]["runs"] == [{"value": 30, "page": 1}]


def test_a_finding_holds_for_every_stated_run_count(tmp_path):
    result = optaudit.check(manuscript(tmp_path, "Here we made 100 independent runs."))
    assert [it["value"] for it in result["protocol"]["runs"]] == [30, 100]
    assert result["findings"] == []


def test_pages_narrow_the_results_and_not_the_protocol(tmp_path, capsys):
    path = manuscript(tmp_path)
    assert main(["check", str(path), "--pages", "2-3", "--format", "json"]) == 1
    assert {it["page"] for it in json.loads(capsys.readouterr().out)["cells"]} == {2}
    assert main(["check", str(path), "--pages", "4"]) == 0


@pytest.mark.parametrize("pages", ["0", "3-2", "two", "", "1-", [0]])
def test_bad_pages(tmp_path, pages):
    with pytest.raises(InputError, match="--pages"):
        optaudit.check(manuscript(tmp_path), pages=pages)


def test_a_finding_is_shown_on_its_page_and_named_by_its_labels(tmp_path, capsys):
    main(["check", str(manuscript(tmp_path)), "--format", "review", "--html", str(tmp_path / "page.html")])
    assert "1. **Table 2, page 2: Mine on F2.**" in capsys.readouterr().out
    (picture,) = html.parse(tmp_path / "page.html").xpath("//article//img")
    assert picture.get("src").startswith("data:image/png")


def test_a_rerun_takes_the_papers_settings(tmp_path):
    rerun = optaudit.check(manuscript(tmp_path), pages=[4], rerun=True)["rerun"]
    assert {"runs": 30, "population": 8, "iterations": 12}.items() <= rerun["settings"].items()
    assert rerun["assumed"] == []
    assert "classical:F1 --dim 10" in rerun["cells"][0]["command"]


def test_a_folder_has_the_pages_and_the_protocol(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    assert main(["new", "mine", "--from", str(manuscript(tmp_path))]) == 0
    spec = load_paper(Path("reference_tables/mine")).spec
    assert [(table.number, table.page) for table in spec.tables] == [("2", 2), ("3", 4)]
    assert (spec.protocol.population.value, spec.protocol.population.basis) == (8, "stated")
    assert "page 1" in spec.protocol.runs.why
    assert spec.problems["F1"].id == "classical:F8"
