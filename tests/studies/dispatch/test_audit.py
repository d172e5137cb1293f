import numpy as np
import pytest

from optaudit.audit.config import Config
from optaudit.audit.design import Design
from optaudit.audit.kinds import dispatch
from optaudit.audit.kinds.kind import Reruns
from optaudit.audit.studies.dispatch.printed import dispatch_jobs
from optaudit.audit.studies.dispatch.solve import solve_dispatch
from optaudit.audit.studies.search import read_runs
from optaudit.audit.verdicts.cells import Replication
from optaudit.inputs.paper.applications import DispatchTable
from optaudit.inputs.paper.load import load_paper
from optaudit.outcome import Outcome, Picture
from tests.studies.studies import LBO, UNITS, dispatch_sheet, setting, write_paper

SOUND = {"TLBO": "66.667 33.333 5555.6 7777.8", "A": "50.000 50.000 5000.0 10000.0"}


def solve(paper, folder, config):
    solve_dispatch(dispatch_jobs(paper, config), folder / "runs.parquet")
    return read_runs(folder / "runs.parquet")


class Undrawn(Reruns):
    def picture(self, figure, name, caption):
        return Picture(path=name, caption=caption)


def audit(paper, runs, config):
    reruns, tables = Undrawn(Replication(Design(paper, config), None), runs), paper.tables(DispatchTable)
    return Outcome.merge(
        part for table in tables for part in (dispatch.check(paper, table), dispatch.replicate(reruns, table))
    )


@pytest.fixture(scope="module")
def runs(tmp_path_factory):
    folder = tmp_path_factory.mktemp("dispatch")
    return solve(write_paper(folder), folder, Config())


@pytest.fixture
def audited(tmp_path, runs):
    def run(columns, sheets=None, **settings):
        sheets = {"table_1.csv": dispatch_sheet(**columns)} | (sheets or {})
        return audit(write_paper(tmp_path, sheets=sheets, dispatch=settings), runs, Config())

    return run


def summary(outcome):
    return {(it.check.removeprefix("dispatch_"), it.severity) for it in outcome.findings}


def test_the_optimum_of_a_hand_calculation_is_found_and_reproduced(runs, audited):
    for method in ("TLBO", "SLSQP"):
        assert runs["dispatch:1", method][0].point == pytest.approx((200 / 3, 100 / 3), abs=1e-4)
    outcome = audited(SOUND)
    assert not outcome.findings
    assert len(outcome.checked) == 8
    kinds = ["coordinate", "coordinate", None, None, "coordinate", "coordinate", "not_rerun", "not_rerun"]
    assert [it.no_verdict for it in outcome.cells] == kinds
    assert [it.verdict for it in outcome.cells] == [
        *["not_testable"] * 2,
        *["reproduced"] * 2,
        *["not_testable"] * 4,
    ]


@pytest.mark.parametrize(
    ("column", "expected"),
    [
        ("66.6 33.3 5555 7777", set()),  # truncated
        ("67 33 5556 7778", set()),  # rounded
        ("49.000 50.000 4901.0 9901.0", {("balance", "inconsistent"), ("front", "implausible")}),
        ("51.000 50.000 5101.0 10101.0", {("balance", "inconsistent")}),
        ("50.050 50.000 5005.0 10005.0", {("balance", "note")}),
        ("75.000 25.000 6250.0 7500.0", {("limits", "implausible"), ("front", "implausible")}),
        ("50.000 50.000 5500.0 10000.0", {("totals", "implausible")}),
        ("75.000 25.000 7000.0 9000.0", {("totals", "implausible"), ("limits", "note")}),
    ],
)
def test_findings(audited, column, expected):
    assert summary(audited(SOUND | {"B": SOUND["TLBO"], "TLBO": column})) == expected
    quoted = audited(SOUND | {"B": column})
    assert summary(quoted) == {(check, "note") for check, _ in expected}
    assert all(it.message.startswith("Table 1, B's") and "quotes" in it.message for it in quoted.findings)


def test_coefficients_that_no_column_confirms_give_notes_only(audited):
    assert summary(audited({"TLBO": "75.000 25.000 625.0 750.0"})) == {
        (check, "note") for check in ("totals", "limits", "front")
    }


def test_either_cost_table_may_give_a_total_or_a_bound(tmp_path):
    header, *rows = UNITS.splitlines()
    lines = [
        f"{header},alt_cost_a_quadratic,alt_cost_b_linear,alt_cost_c_constant",
        *(f"{it},1,0,-100" for it in rows),
    ]
    columns = dispatch_sheet(**SOUND, B="50.000 50.000 4800.0 10000.0")
    paper = write_paper(tmp_path, sheets={"units.csv": "\n".join(lines), "table_1.csv": columns})
    assert not audit(paper, solve(paper, tmp_path, Config()), Config()).findings


def test_an_unreadable_output_leaves_the_sums_unchecked(audited):
    sources = {"table_1.sources.csv": "cell,source,extracted,reason\nD2,unreadable,,Smudged\n"}
    outcome = audited(SOUND | {"B": "? 50.000 9000 20000"}, sources)
    assert not outcome.findings
    assert [cell.statistic for cell in outcome.checked if cell.algorithm == "B"] == ["G2"]


def test_an_assumed_penalty_decides_nothing_unless_the_result_is_beyond_the_front(audited):
    def cost_verdict(column, basis):
        return audited({"TLBO": column}, penalty=setting(1, basis)).cells[2].verdict

    assert cost_verdict("70.000 30.000 5800.0 7600.0", "stated") == "printed_worse"
    assert cost_verdict("70.000 30.000 5800.0 7600.0", "assumed") == "not_testable"
    assert cost_verdict("49.000 50.000 4901.0 9901.0", "assumed") == "printed_better"


def test_the_lbo_paper(tmp_path):
    paper, config = load_paper(LBO), Config(smoke=True)
    runs = solve(paper, tmp_path, config)
    for job in dispatch_jobs(paper, config):
        assert all(abs(job.system.surplus(np.array(it.point))) < 1e-6 for it in runs[job.problem_id, "LBO"])
    outcome = audit(paper, runs, config)
    assert len({(it.cell.table, it.cell.algorithm) for it in outcome.cells}) == 19
    own = {(it.cells[0].table, it.check): it for it in outcome.findings if it.cells[0].algorithm == "LBO"}
    assert {key: it.severity for key, it in own.items()} == {
        ("15", "dispatch_balance"): "inconsistent",
        ("16", "dispatch_limits"): "implausible",
        ("17", "dispatch_limits"): "implausible",
        **{(table, "dispatch_front"): "implausible" for table in ("15", "16", "17")},
    }
    assert "-0.9920 MW" in own["15", "dispatch_balance"].message
    assert [cell.statistic for cell in own["17", "dispatch_limits"].cells] == ["G10", "G36"]
    assert "Basu" in own["16", "dispatch_limits"].message
    assert not [it for it in outcome.findings if it.cells[0].algorithm == "MABC"]
