"""A table printed from known runs must be traced back to them."""

import numpy as np
import pytest

import optaudit
from optaudit.audit.config import Config
from optaudit.audit.design import Design
from optaudit.audit.kinds import results
from optaudit.audit.kinds.kind import Reruns
from optaudit.audit.verdicts.cells import Replication
from optaudit.audit.verdicts.reading_exhibit import reading_exhibit
from optaudit.audit.verdicts.readings import ColumnFit, Pair, explanations, fit_reading
from optaudit.audit.verdicts.verdict import ReferenceSample, judge
from optaudit.inputs.number import Printed
from optaudit.pipeline.simulate import write_batch
from optaudit.problems.catalogue import get_problem
from optaudit.runs.store import RunStore
from tests.toy_paper import load_toy

READINGS = [
    {"id": "longer", "summary": "600 iterations", "evidence": "", "algorithms": ["GWO"], "iterations": 600},
    {"id": "shorter", "summary": "50 iterations", "evidence": "", "algorithms": ["GWO"], "iterations": 50},
]


def fresh_mean(algorithm, iterations):
    runs = optaudit.run(
        algorithm, "classical:F1", dim=10, population=20, iterations=iterations, runs=20, seed=7
    )
    return f"{np.mean(runs['values']):.2e}"


@pytest.fixture(scope="module")
def replication(tmp_path_factory):
    """GWO's column was run three times as long as the protocol says; TLBO's is honest."""
    root = tmp_path_factory.mktemp("paper")
    table = f",,GWO,TLBO\nF1,Ave,{fresh_mean('GWO', 600)},{fresh_mean('TLBO', 200)}\nF16,Ave,-1.03,7\n"
    paper = load_toy(root, table=table, readings=READINGS, sources="D3,doubtful,7,a stray digit\n")
    design = Design(paper, Config())
    write_batch(root / "runs.parquet", design.requests())
    return Replication(design, RunStore([root / "runs.parquet"]))


def test_only_the_literal_reading_decides_and_only_the_true_one_explains(replication):
    paper = replication.design.paper
    literal = replication.compare(paper.entries)
    fits = [fit_reading(replication, reading, literal) for reading in paper.spec.readings]
    explained = explanations(fits)
    results = [
        replication.result(it, literal.get(it.cell), explained.get(it.cell, "")) for it in paper.entries
    ]
    assert [(it.verdict, it.explained_by) for it in results] == [
        ("printed_better", "longer"),
        ("reproduced", ""),
        ("reproduced", ""),
        ("not_testable", ""),
    ]
    assert "check the publisher's PDF" in results[3].reason
    assert (results[0].basis, results[0].assumptions) == ("assumed", ("Iterations 200 (assumed): Made up.",))
    fitting, failing = (reading_exhibit(replication, fit, lambda cell: 0.5).headline for fit in fits)
    assert fitting.startswith("As printed, GWO gives a mean of")
    assert fitting.endswith("2 then reproduce, against 1 as printed and 1 with other optimizers' runs.")
    assert failing == "With 50 iterations, no further cell is explained."


def test_the_regenerated_table_keeps_the_layout(replication):
    (table,) = results.replicate(Reruns(replication), replication.design.paper.spec.tables[0]).tables
    assert table.grids[0].rows[0] == ("", "", "GWO", "TLBO")
    label, statistic, _, tlbo = table.grids[0].rows[2]
    assert (label, statistic, tlbo) == ("F16", "Ave", "-1.03163")


@pytest.mark.parametrize(("value", "mended"), [(5.0, True), (40.0, False)])
def test_another_function_explains_a_cell_only_if_its_value_is_nearer(replication, value, mended):
    """Runs that end exactly at a minimum are 16 orders of magnitude from any other error."""
    cell = replication.design.paper.entries[0].cell.model_copy(update={"printed": "5.50"})
    literal, read = (
        judge(Printed(cell.printed), "mean", ReferenceSample(np.full(60, end), get_problem(problem), 20))
        for problem, end in (("classical:F18", 3.0), ("classical:F1", value))
    )
    assert read.gap < literal.gap / 10
    assert Pair(cell, literal, read).mended == mended


def pairs_of(replication, printed_values, literal, read):
    cell = replication.design.paper.entries[0].cell
    return tuple(
        Pair(cell, *(judge(Printed(printed), statistic, runs) for runs in (literal, read)))
        for statistic, printed in printed_values
    )


def test_taking_the_best_for_a_single_run_can_explain_it(replication):
    values, sphere = np.geomspace(10, 900, 60), get_problem("classical:F1")
    many, one = (ReferenceSample(values, sphere, runs) for runs in (30, 1))
    fit = ColumnFit(pairs_of(replication, [("best", "300"), ("best", "90")], many, one))
    assert len(fit.explained) == 2


@pytest.mark.parametrize(("fitting", "explained"), [(2, 0), (3, 3)])
def test_a_reading_must_reproduce_most_of_its_column(replication, fitting, explained):
    literal, read = (
        ReferenceSample(np.full(60, end), get_problem("classical:F1"), 20) for end in (1.0, 50.0)
    )
    printed = [("mean", "50.0")] * fitting + [("mean", "900")] * (5 - fitting)
    fit = ColumnFit(pairs_of(replication, printed, literal, read))
    assert fit.fits_better
    assert len(fit.explained) == explained
