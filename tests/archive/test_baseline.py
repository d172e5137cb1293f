import pytest

from optaudit.audit.config import SMOKE_NOTICE
from optaudit.files import write_csv, write_text
from optaudit.outcome import Cell, CellResult, ClaimResult, Finding, Outcome
from optaudit.report.export.results import cell_rows, claim_rows, column_rows, finding_rows
from optaudit.report.export.scope import AuditScope
from tests.report.made_up import column_of
from tests.toy_paper import write_toy

CELL = Cell(
    paper="toy", table="1", row=1, column=2, problem="F1", algorithm="GWO", statistic="mean", printed="1"
)
RESULT = CellResult(cell=CELL, verdict="reproduced", basis="stated", reason="Inside.", regenerated=1.0)
FINDING = Finding(
    paper="toy", check="below_optimum", severity="impossible", title="Low", message="1 < 2", cells=(CELL,)
)
CLAIM = ClaimResult(
    paper="toy",
    id="best",
    where="Abstract",
    claim="It is best.",
    by_printed_tables="holds",
    by_regenerated="holds",
    by_fair_test="fails",
    evidence="",
)


def write_results(folder, status="regenerated", cells=(RESULT,), findings=(FINDING,), claims=(CLAIM,)):
    audit = Outcome(cells=cells, findings=findings, claims=claims)
    audit.write(folder / "results/audit.json")
    for name, rows in (("cells", cell_rows), ("findings", finding_rows), ("claims", claim_rows)):
        write_csv(folder / f"results/{name}.csv", rows(audit))
    write_text(folder / "results/inventory.csv", f"paper,kind,number,status\ntoy,table,1,{status}\n")


@pytest.fixture
def project(tmp_path, monkeypatch, optaudit):
    monkeypatch.chdir(tmp_path)
    write_toy(tmp_path / "reference_tables")
    write_results(tmp_path)
    assert optaudit("verify", "--refresh-baseline")[0] == 0
    return tmp_path


def but(record, **changes):
    return (record.model_copy(update=changes),)


def test_the_summary_gives_the_results(project):
    summary = (project / "reports/baseline/README.md").read_text()
    assert "## [Toy](toy/README.md)\n\nArithmetic finds impossible numbers" in summary
    assert "Table 1, cell C2 (GWO on F1)" in (project / "reports/baseline/toy/README.md").read_text()


def test_other_digits_and_other_words_are_no_difference(project, optaudit):
    write_results(project, cells=but(RESULT, regenerated=1.01), findings=but(FINDING, message="2 > 1"))
    assert optaudit("verify") == (
        0,
        "results/ agrees with reports/baseline/ (1 findings, 1 claims, 1 verdicts).\n",
    )


@pytest.mark.parametrize(
    ("changes", "line"),
    [
        (
            {"cells": but(RESULT, verdict="close")},
            "toy verdicts, table 1 cell C2: verdict was reproduced, is close",
        ),
        ({"cells": (RESULT, RESULT)}, "table 1 cell C2: only in this run"),
        ({"findings": ()}, f"toy findings, {FINDING.id}: only in the baseline"),
        ({"claims": but(CLAIM, by_fair_test="holds")}, "toy claims, best: by_fair_test was fails, is holds"),
    ],
)
def test_each_difference_is_named_until_the_baseline_is_refreshed(project, optaudit, changes, line):
    write_results(project, **changes)
    status, text = optaudit("verify")
    assert (status, line in text) == (1, True), text
    optaudit("verify", "--refresh-baseline")
    assert optaudit("verify")[0] == 0


def test_only_a_full_run_becomes_the_baseline(project, optaudit):
    def refusal():
        status, text = optaudit("verify", "--refresh-baseline")
        assert status == 2
        return text

    write_text(project / "reference_tables/other/paper.yaml", "")
    assert "leaves out other" in refusal()
    write_results(project, status="missing_data")
    assert "missing for toy table 1" in refusal()
    write_text(project / "results/tables/toy/table_1.html", SMOKE_NOTICE)
    assert "smoke run" in refusal()
    assert optaudit("verify")[0] == 2


def test_what_is_absent_is_unusable_input(project, optaudit):
    assert optaudit("verify", "--results", "nowhere") == (
        2,
        "optaudit: nowhere: no finished audit lies here. Make one with ./run\n",
    )
    assert optaudit("verify", "--baseline", "nowhere")[0] == 2


def test_columns_are_compared_once_the_baseline_has_them(project, optaudit):
    def write_columns(verdict):
        write_csv(project / "results/columns.csv", column_rows(Outcome(columns=(column_of("GWO", verdict),))))

    write_columns("matches")
    assert optaudit("verify")[0] == optaudit("verify", "--refresh-baseline")[0] == 0
    write_columns("differs")
    assert "toy columns, algorithm GWO tables 1: verdict was matches, is differs" in optaudit("verify")[1]


def test_the_arithmetic_alone_is_neither_compared_nor_a_baseline(project, optaudit):
    AuditScope(smoke=False, findings_only=True).write(project / "results/scope.json")
    for status, text in (optaudit("verify"), optaudit("verify", "--refresh-baseline")):
        assert (status, "only the arithmetic has been run" in text) == (2, True)
