"""The whole workflow in miniature, on the four papers."""

import json
import random
import shlex

import pandas as pd
import pytest

from optaudit.audit.config import SMOKE_NOTICE
from optaudit.outcome import Outcome
from tests.released.test_interface import RELEASE
from tests.report.browser import check_site

# Counted in the papers.
TABLES = {"lbo": 20, "mlbo": 3, "mtlmpa": 11, "sloa": 11}
FIGURES = {"lbo": 9, "mlbo": 1, "mtlmpa": 38, "sloa": 5}


@pytest.fixture(scope="module")
def smoke(make_checkout):
    checkout = make_checkout(papers=TABLES)
    checkout.snakemake()
    return checkout


def read(smoke, name):
    return pd.read_csv(smoke.root / f"smoke/results/{name}.csv", dtype=str, keep_default_na=False)


def test_it_writes_only_into_its_own_folder(smoke):
    assert not any((smoke.root / name).exists() for name in ("results", "reports", "logs"))


def test_a_second_run_does_nothing(smoke):
    assert "Nothing to be done" in smoke.snakemake()


@pytest.mark.parametrize("name", RELEASE["columns"])
def test_result_files_keep_their_public_columns(smoke, name):
    table, columns = read(smoke, name.removesuffix(".csv")), RELEASE["columns"][name]
    assert list(table.columns[: len(columns)]) == columns
    assert len(table) > 0


def test_every_table_and_figure_is_there(smoke):
    inventory = read(smoke, "inventory")
    assert inventory.query("kind == 'table'").groupby("paper").number.nunique().to_dict() == TABLES
    assert inventory.query("kind == 'figure'").groupby("paper").number.nunique().to_dict() == FIGURES
    for item in inventory.query("status != 'missing_data'").itertuples():
        path = smoke.root / item.path
        assert path.is_file() and path.stat().st_size > 50, item
        if item.kind == "figure":
            assert path.with_suffix(".pdf").stat().st_size > 1000, item


def test_every_cell_has_a_reason_and_no_reconstruction_a_verdict(smoke):
    cells = read(smoke, "cells")
    assert (cells.reason != "").all()
    reconstructed = cells.query("basis == 'reconstructed'")
    assert set(reconstructed.algorithm) == {"EPO", "HOGO", "SGO", "SLO"}
    assert set(reconstructed.verdict) == {"not_testable"}


def test_every_paper_has_eight_claims_and_every_optimizer_a_centre_bias(smoke):
    assert (read(smoke, "claims").groupby("paper").size().reindex(TABLES) >= 8).all()
    assert read(smoke, "centre_bias").query("reading == 'as_printed'").algorithm.nunique() >= 23


def test_released_links_to_findings_and_claims_lead_somewhere(smoke):
    reports = smoke.root / "smoke/reports"
    findings = (reports / "findings.html").read_text()
    assert [name for name in RELEASE["findings"] if f'id="{name}"' not in findings] == []
    for paper, claims in RELEASE["claims"].items():
        page = (reports / f"papers/{paper}/index.html").read_text()
        assert [name for name in claims if f'id="claim-{name}"' not in page] == []


def test_a_cells_command_gives_its_numbers_again(smoke):
    audit = Outcome.read(smoke.root / "smoke/results/audit.json")
    for paper in TABLES:
        results = [it for it in audit.cells if it.cell.paper == paper and it.command and it.sample]
        for result in random.Random(0).sample(results, 2):
            output = smoke.optaudit(*shlex.split(result.command)[1:], "--format", "json")
            assert tuple(json.loads(output)["values"]) == audit.samples[result.sample]


def test_every_page_says_that_it_is_no_audit(smoke):
    pages = list((smoke.root / "smoke").rglob("*.html"))
    assert len(pages) > len(TABLES)
    assert [page for page in pages if SMOKE_NOTICE not in page.read_text()] == []


def test_the_site_works_in_a_browser(smoke):
    check_site(smoke.root / "smoke/reports")


def test_snakemakes_own_report_has_captions_and_categories(smoke):
    smoke.snakemake("--report", "workflow.html")
    page = (smoke.root / "workflow.html").read_text()
    assert "SLOA" in page and "Figures" in page
