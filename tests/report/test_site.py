import csv
import json
import shlex

import lxml.html
import pytest
from markdown_it import MarkdownIt

from optaudit.audit.config import SMOKE_NOTICE
from optaudit.audit.design import Design
from optaudit.cli import main
from optaudit.outcome import Outcome
from optaudit.pipeline.job import Job
from optaudit.pipeline.simulate import write_batch
from optaudit.pipeline.steps import replicate
from optaudit.report import downloads
from optaudit.report.site import build_site
from tests.report.browser import broken_links
from tests.report.made_up import MARKUP, SAMPLES, config_in, finding_on
from tests.toy_paper import load_toy


def read(path):
    return lxml.html.fromstring(path.read_bytes())


def text_of(element):
    return " ".join(element.text_content().split())


def rebuilt(made_up, folder, audit=None, **settings):
    original, paper, config = made_up
    build_site(audit or original, [paper], config.model_copy(update={"reports": folder, **settings}))
    return folder


def test_the_first_screen_answers_the_four_questions(site):
    page = read(site / "index.html")
    assert [text_of(lead) for lead in page.find_class("lead")] == [
        "Not all: 1 finding of impossible values.",
        "50% of GWO's results and 67% of the baselines' come back.",
        "Other readings explain 1 of the 3 differences.",
        "1 of 2 testable claims holds in every test.",
    ]
    bars = [(text_of(who), text_of(who.getnext().getnext())) for who in page.find_class("who")]
    assert bars == [("GWO, stated", "1 of 2"), ("GWO, assumed", "1 of 2"), ("Baselines, assumed", "2 of 3")]
    text = text_of(page.body)
    assert "1 further finding may come from the extraction: check the publisher's PDF." in text
    assert "8 of 12 checked numbers" in text
    assert "5 cells could not be tested, among them those of EPO (reconstruction)." in text
    assert "Greed gives 1e-201." in text
    for caveat in ("model-transcribed", "compared with the originals", "nothing about intent", "not proof"):
        assert text.count(caveat) == 1


def test_a_paper_leads_with_findings_and_claims_and_shows_failed_readings(site):
    page = read(site / "papers/toy/index.html")
    assert page.xpath("//section/@id") == [
        "findings",
        "claims",
        "tables",
        "figures",
        "readings",
        "assumptions",
    ]
    titles = [text_of(it) for it in page.xpath("//section[@id='readings']//h3")]
    assert titles == ["With greed explains 1 difference", "With less explains no difference"]


def test_a_table_keeps_its_layout_and_never_relies_on_colour(site):
    header, first, second, *_ = read(site / "papers/toy/table-1.html").xpath("//table[1]//tr")
    assert [text_of(cell) for cell in header] == ["", "", "GWO", "TLBO", "EPO ours: reconstruction"]
    assert first[2].xpath(".//*[@class='values']/*/text()") == ["1.0e-200", "2e-21"]
    assert first[2].xpath(".//@aria-label") == ["Printed is better"]
    assert second[3].xpath(".//@aria-label") == ["Not testable", "Impossible", "Transcription doubtful"]


def test_evidence_has_the_interval_the_rule_and_the_assumptions(site):
    page = read(site / "papers/toy/table-1.html")
    evidence = text_of(page.get_element_by_id("C4"))
    for part in ("-1.035 to -1.0335", "The reason for -1.034", "Iterations 200 (assumed)", "Below optimum"):
        assert part in evidence
    assert "Reconstruction" in text_of(page.get_element_by_id("E2"))
    assert "The sign may be the extraction's." in text_of(page.get_element_by_id("D3"))


def test_findings_that_need_the_pdf_stand_apart_under_their_ids(site, made_up):
    page = read(site / "findings.html")
    findings = made_up[0].findings
    assert page.xpath("//*[@id='needs-pdf']/article/@id") == [findings[1].id]
    assert page.xpath("//*[@id='clean']/article/@id") == [findings[index].id for index in (0, 2, 3)]


def test_findings_with_one_id_get_a_link_each(made_up, tmp_path):
    finding = finding_on([made_up[0].cells[0].cell])
    audit = made_up[0].model_copy(update={"findings": (finding, finding)})
    page = read(rebuilt(made_up, tmp_path, audit) / "findings.html")
    assert page.xpath("//article/@id") == [finding.id, f"{finding.id}-2"]


@pytest.mark.parametrize(
    "name", ["index.html", "findings.html", "papers/toy/index.html", "papers/toy/table-1.html"]
)
def test_text_stays_text(site, name):
    page = read(site / name)
    assert MARKUP in text_of(page.body)
    assert not page.xpath("//img[@src='x']")


def test_the_markdown_summary_reads_as_written(site):
    markdown = (site / "papers/toy/summary.md").read_text()
    page = lxml.html.fromstring(MarkdownIt().enable("table").render(markdown))
    assert [text_of(it) for it in page.xpath("//tbody/tr[1]/td")] == [
        MARKUP,
        "Holds",
        "Partly",
        "Does not hold",
    ]
    assert f"-1.034 < -1.0316 {MARKUP}" in text_of(page)
    assert "Impossible (check the publisher's PDF)" in text_of(page)
    assert "says nothing about intent" in text_of(page)


def test_the_runs_and_tables_can_be_taken_away(site):
    rows = list(csv.reader((site / "papers/toy/runs.csv").read_text().splitlines()))
    assert len(rows) == 1 + 6
    assert rows[1][:6] == ["1", "F1", "10", "GWO", "", "stated"]
    assert tuple(map(float, rows[1][7:])) == SAMPLES["F1"]
    assert (site / "tables/toy/table_1.csv").read_text() == ",GWO\nF1,2e-21\n"
    assert "1.0e-200" in (site / "tables/toy/table_1_printed.tex").read_text()
    assert "../results/runs/batch%20%231.parquet" in read(site / "downloads.html").xpath("//@href")


def test_pdfs_beyond_the_budget_are_linked_where_they_lie(made_up, tmp_path, monkeypatch):
    monkeypatch.setattr(downloads, "_PDF_BUDGET", 0)
    site = rebuilt(made_up, tmp_path)
    assert not list(site.rglob("*.pdf"))
    assert broken_links(site) == []


def test_the_console_summary_says_what_is_missing(site):
    assert "Data missing for Toy: Figure 2.\n  Fetch the series." in (site / "summary.txt").read_text()


def test_only_a_smoke_report_says_that_it_is_no_audit(made_up, site, tmp_path):
    smoke = rebuilt(made_up, tmp_path, smoke=True)
    for pattern in ("*.html", "*.md", "*.txt", "*.tex"):
        assert {SMOKE_NOTICE in path.read_text() for path in smoke.rglob(pattern)} == {True}
        assert {SMOKE_NOTICE in path.read_text() for path in site.rglob(pattern)} == {False}


def test_a_paper_with_nothing_but_a_table(made_up, tmp_path):
    site = rebuilt(made_up, tmp_path, Outcome())
    assert [text_of(lead) for lead in read(site / "index.html").find_class("lead")] == [
        "No number could be checked.",
        "No result could be tested.",
        "No difference was found to explain.",
        "No claim was tested.",
    ]
    assert "1.0e-200" in text_of(read(site / "papers/toy/index.html").body)
    assert broken_links(site) == []


def test_the_commands_in_the_evidence_give_the_plotted_runs(tmp_path, capsys):
    config = config_in(tmp_path, reference_tables=tmp_path, papers=("toy",), audit_runs=20)
    paper, runs, part = load_toy(tmp_path), tmp_path / "benchmarks/all.parquet", tmp_path / "part.json"
    write_batch(runs, Design(paper, config).requests())
    replicate.run(Job(config, {"runs": [runs]}, {"part": part, "pictures": config.results / "figures"}))
    build_site(Outcome.read(part), [paper], config)
    page = read(config.reports / "papers/toy/table-1.html")
    samples = json.loads(page.get_element_by_id("samples").text)
    for cell in ("C2", "D3", "D4"):
        evidence = page.get_element_by_id(cell)
        program, *arguments = shlex.split(text_of(evidence.find_class("command")[0]))
        assert program == "optaudit"
        assert main([*arguments, "--format", "json"]) == 0
        assert (
            json.loads(capsys.readouterr().out)["values"]
            == samples[evidence.find("figure").get("data-sample")]
        )
