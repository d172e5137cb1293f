import csv
import json
import re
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
from tests.report.made_up import MARKUP, SAMPLES, config_in, finding_on, made_up_audit, made_up_paper
from tests.toy_paper import load_toy


def read(path):
    return lxml.html.fromstring(path.read_bytes())


def text_of(element):
    return " ".join(element.text_content().split())


def rebuilt(made_up, folder, audit=None, **settings):
    original, paper, config = made_up
    build_site(audit or original, [paper], config.model_copy(update={"reports": folder, **settings}))
    return folder


def test_the_first_screen_has_a_conclusion_and_three_sentences_with_their_evidence(site, made_up):
    page = read(site / "index.html")
    assert [(text_of(link), link.get("href")) for link in page.find_class("says")] == [
        (
            "GWO's results do not reproduce in our runs of the method as the paper describes it, "
            "and behave as TLBO with 3 runs.",
            "papers/toy/column-gwo.html",
        ),
        ("Of the baselines, TLBO reproduces.", "papers/toy/index.html#columns"),
        (
            "EPO shares digits with earlier papers' tables, one under another name.",
            "papers/toy/column-epo.html",
        ),
        (
            "Not every printed number can be true: in Table 1 (GWO on F16), the mean is below the optimum.",
            f"findings.html#{made_up[0].findings[0].id}",
        ),
    ]
    for caveat in ("model-transcribed", "nothing about intent", "not proof"):
        assert text_of(page.body).count(caveat) == 1


def test_no_share_stands_without_its_control(site):
    texts = [text_of(read(path).find(".//main")) for path in site.glob("papers/toy/*.html")]
    texts += [
        (site / "papers/toy/summary.md").read_text(),
        text_of(read(site / "index.html").find(".//main")),
    ]
    assert "25% (control 25%)" in "".join(texts)
    assert "%" not in re.sub(r"\d+% \(control \d+%\)", "", "".join(texts))


def test_a_column_is_plotted_on_a_log_scale_with_its_held_out_functions_marked(site):
    first, second = read(site / "papers/toy/column-gwo.html").find_class("strip")
    assert ["held out" in text_of(strip) for strip in (first, second)] == [False, True]
    # The scale runs from 1e-201 at 90 to 1e-20 at 980, and the optimum itself lies at 25.
    runs = re.findall(r"M(\d+)", first.find_class("named")[0].get("d"))
    assert list(map(int, runs)) == [25, *(round(90 + 890 * power / 181) for power in (101, 151, 181))]
    assert second.find_class("printed")[0].get("x") == "25"


def test_an_earlier_papers_column_has_its_equal_digits_marked(site):
    rows = read(site / "papers/toy/column-epo.html").xpath("//*[@id='earlier']//tr[td]")
    assert [row.xpath(".//mark/text()") for row in rows] == [["0.5", "0.5"], ["-1.03", "-1.03"], []]


def test_no_test_is_kept_apart_from_no_decision(site):
    page = read(site / "papers/toy/table-1.html")
    assert "No test applies" in text_of(page.get_element_by_id("E2"))
    assert "Could not be decided" in text_of(page.get_element_by_id("D3"))
    page = read(site / "papers/toy/index.html")
    assert "Does not carry over" in text_of(page.get_element_by_id("claim-a"))
    assert "No test applies" in text_of(page.get_element_by_id("claim-b"))


def test_links_to_former_findings_lead_to_their_successors(tmp_path):
    paper, config = made_up_paper(tmp_path), config_in(tmp_path)
    (paper.folder / "former_findings.yaml").write_text(
        "format_version: 1\nfindings:\n"
        "  milder: {check: below_optimum, title: Low, cells: '1:C4 1:C5'}\n"
        "  absorbed: {check: other, title: Odd, cells: '1:C4'}\n"
        "  gone: {check: below_optimum, title: Wrong, cells: '1:C2'}\n"
    )
    audit = made_up_audit(paper, config.results)
    build_site(audit, [paper], config)
    page, successor = read(config.reports / "findings.html"), audit.findings[0].id
    assert page.xpath("//article[.//*[@id='milder']]/@id") == [successor]
    assert page.xpath("//*[@id='withdrawn']//*[@id='absorbed']//@href") == [f"#{successor}"]
    assert text_of(page.get_element_by_id("gone")) == "Toy: Wrong."


def test_a_paper_leads_with_findings_and_claims_and_shows_failed_readings(site):
    page = read(site / "papers/toy/index.html")
    assert page.xpath("//section/@id") == [
        "columns",
        "findings",
        "claims",
        "tables",
        "figures",
        "readings",
        "assumptions",
    ]
    titles = [text_of(it) for it in page.xpath("//section[@id='readings']//h3")]
    assert titles == ["With greed", "With less"]


def test_a_table_keeps_its_layout_and_never_relies_on_colour(site):
    header, first, second, *_ = read(site / "papers/toy/table-1.html").xpath("//table[1]//tr")
    assert [text_of(cell) for cell in header] == ["", "", "GWO", "TLBO", "EPO ours: reconstruction"]
    assert first[2].xpath(".//*[@class='values']/*/text()") == ["1.0e-200", "2e-21"]
    assert first[2].xpath(".//@aria-label") == ["Printed is better"]
    assert second[3].xpath(".//@aria-label") == [
        "Could not be decided",
        "Impossible",
        "Transcription doubtful",
    ]


def test_evidence_has_the_interval_the_rule_and_the_assumptions(site):
    page = read(site / "papers/toy/table-1.html")
    evidence = text_of(page.get_element_by_id("C4"))
    for part in (
        "-1.035 to -1.0335",
        "The reason for -1.034",
        "Iterations 200 (assumed)",
        "below the optimum",
    ):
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
    "name",
    [
        "index.html",
        "findings.html",
        "papers/toy/index.html",
        "papers/toy/table-1.html",
        "papers/toy/column-gwo.html",
    ],
)
def test_text_stays_text(site, name):
    page = read(site / name)
    assert MARKUP in text_of(page.body)
    assert not page.xpath("//img[@src='x']")


def test_the_markdown_summary_reads_as_written(site):
    markdown = (site / "papers/toy/summary.md").read_text()
    page = lxml.html.fromstring(MarkdownIt().enable("table").render(markdown))
    assert page.xpath("//h2/text()") == [
        "Conclusion",
        "What was confirmed",
        "Questions to the authors",
        "Limits",
    ]
    assert "TLBO: our runs reproduce 75% (control 25%) of the results." in page.xpath("//ul/li/text()")
    questions = [text_of(item) for item in page.xpath("//ol/li")]
    assert questions[0].startswith(f"Table 1, the results of GWO, such as C2 and C4. Counted. {MARKUP}")
    assert questions[1].startswith("Table 1, cell C4 (GWO on F16). The mean is below the optimum.")
    assert all("?" in question and "What would settle it" in question for question in questions)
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
        "Arithmetic could check no number; GWO's results have not been rerun."
    ]
    assert "1.0e-200" in text_of(read(site / "papers/toy/index.html").body)
    assert broken_links(site) == []


def test_the_commands_in_the_evidence_give_the_plotted_runs(tmp_path, capsys):
    config = config_in(tmp_path, reference_tables=tmp_path, papers=("toy",), audit_runs=20)
    paper, runs, part = load_toy(tmp_path), tmp_path / "benchmarks/all.parquet", tmp_path / "part.json"
    write_batch(runs, Design(paper, config).requests())
    folders = {name: config.results / name for name in ("readings", "dispatch", "epidemic")}
    replicate.run(Job(config, {"runs": [runs], "study_runs": [], "series": []}, {"part": part, **folders}))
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
