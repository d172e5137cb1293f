import pytest

from optaudit.audit.columns.explain import explained
from optaudit.audit.columns.explained_exhibit import explained_exhibit
from optaudit.outcome import (
    CellResult,
    ColumnPoint,
    ColumnResult,
    EarlierColumn,
    EarlierValue,
    Finding,
    Outcome,
)
from tests.columns.made_up import FUNCTIONS, result
from tests.toy_paper import load_toy

CELLS = [result("GSA", problem, "mean", "1.5").cell for problem in FUNCTIONS[:6]]


def finding(**fields):
    return Finding(
        paper="toy", check="c", severity="note", title="", message="", cells=tuple(CELLS), **fields
    )


def audit(findings, verdict="differs", **fields):
    cells = [
        CellResult(cell=cell, verdict="printed_worse" if index else "reproduced", basis="stated", reason="")
        for index, cell in enumerate(CELLS)
    ]
    column = ColumnResult(
        paper="toy",
        algorithm="GSA",
        tables=("1",),
        cells=6,
        back=0.2,
        control=0.1,
        verdict=verdict,
        cause="" if verdict == "matches" else "unknown",
        points=tuple(ColumnPoint(cell=cell, optimum=0) for cell in CELLS),
        **fields,
    )
    return explained(Outcome(cells=tuple(cells), columns=(column,), findings=tuple(findings)))


def test_the_count_keeps_fits_that_held_on_unseen_functions_apart(tmp_path):
    found = audit([finding(explains=tuple(CELLS[:3]))], explains=tuple(CELLS[2:4]))
    exhibit = explained_exhibit([load_toy(tmp_path)], found)
    assert exhibit.grids[0].rows[1] == ("Toy", "5", "2", "0", "0", "1", "2")


def test_only_mismatches_are_explained_and_the_column_goes_before_a_finding():
    noise = finding(explains=tuple(CELLS[:3]))
    found = audit([noise], best_fit_words="MVO", explains=tuple(CELLS[2:4]))
    assert [(it.explanation, it.explained_by) for it in found.cells] == [
        ("", ""),
        ("finding", noise.id),
        *[("column", "behaves as MVO")] * 2,
        *[("", "")] * 2,
    ]


@pytest.mark.parametrize(
    ("shared", "verdict", "cause"),
    [(4, "differs", "published_elsewhere"), (2, "differs", "unknown"), (6, "matches", "")],
)
def test_an_earlier_paper_is_the_cause_if_it_holds_much_of_a_column_that_does_not_match(
    shared, verdict, cause
):
    values = [
        EarlierValue(cell=cell, printed="1.5", relation="equal" if index < shared else "different")
        for index, cell in enumerate(CELLS)
    ]
    earlier = EarlierColumn(citation="Source 2020", label="MVO", same_label=False, values=tuple(values))
    found = audit([finding(earlier=(earlier,))], verdict)
    assert found.columns[0].cause == cause
    if cause == "published_elsewhere":
        assert "4 results also stand in Source 2020 (as MVO)" in found.columns[0].evidence
        assert [it.explained_by for it in found.cells] == ["", *["also in Source 2020"] * 3, "", ""]
