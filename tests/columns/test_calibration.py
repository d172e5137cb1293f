"""The calibration must count what is planted in it."""

from dataclasses import replace

import numpy as np
import pytest

from optaudit.audit.calibration import trials
from optaudit.audit.calibration.cases import honest_tables
from optaudit.audit.calibration.column_errors import column_errors
from optaudit.audit.calibration.coverage import coverage
from optaudit.audit.calibration.false_alarms import false_alarms
from optaudit.audit.calibration.power import power
from optaudit.audit.calibration.printing import Style
from optaudit.audit.calibration.rates import Rate
from optaudit.audit.columns.scoring import Scorer
from optaudit.audit.config import Config
from optaudit.audit.design import Design
from optaudit.outcome import CellResult, Outcome
from tests.columns.made_up import FUNCTIONS, MadeUpPool, typical_error
from tests.toy_paper import load_toy

PROBLEMS = {problem.partition(":")[2]: problem for problem in FUNCTIONS[:5]}


def toy_design(root, printed="1"):
    table = ",,GWO,TLBO\n" + "".join(f"{label},Ave,{printed},2\n" for label in PROBLEMS)
    return Design(load_toy(root, table=table, problems=PROBLEMS), Config())


@pytest.fixture(scope="module")
def design(tmp_path_factory):
    return toy_design(tmp_path_factory.mktemp("paper"))


def tables_of(design, error=typical_error):
    scorer = Scorer(MadeUpPool(error))
    return honest_tables(replace(trials.trial_of(design), tables=2), scorer), scorer


def last_row(exhibit, index=-1):
    rows = exhibit.grids[0].rows
    return dict(zip(rows[0], rows[index], strict=True))


def test_trials_are_new_planned_in_full_and_blind_to_the_printed_numbers(design, tmp_path):
    planned = trials.requests(design)
    assert planned == trials.requests(toy_design(tmp_path, printed="7e-90"))
    assert {it.experiment.population for it in planned}.isdisjoint({20, 30, 40, 50, 60})
    tables, scorer = tables_of(design)
    column_errors(tables, scorer)
    assert set(scorer.pool.made) <= set(planned)
    assert not any(np.isin(case.values, case.reference.values).any() for table in tables for case in table)
    assert not np.isin(tables[0][0].values, tables[1][0].values).any()


def test_false_alarms_count_the_cells_that_were_spoiled(design):
    (table, _), _ = tables_of(design)
    assert last_row(false_alarms([table]))["Any alarm"] == "0"
    spoiled = [replace(table[0], values=table[0].values * 1e5), *table[1:]]
    row = last_row(false_alarms([spoiled]))
    assert (row["Cells"], row["printed_worse"], row["Share"]) == ("50", "5", "10.00%")


def test_column_errors_are_counted_in_both_directions(design):
    exhibit = column_errors(*tables_of(design))
    assert (last_row(exhibit, 1)["matches"], last_row(exhibit)["differs"]) == ("4", "4")
    twins = tables_of(design, lambda it: 1.0 if it.algorithm in ("GWO", "TLBO") else 1e5)
    assert "said to match: 4 of 4 " in column_errors(*twins).headline
    tables, scorer = tables_of(design)
    spoiled = [[replace(case, values=case.values * 1e5) for case in tables[0]]]
    assert "said to differ: 2 of 2 " in column_errors(spoiled, scorer).headline


def test_power_catches_a_gross_fault_and_not_one_that_changes_nothing(design):
    (table, _), _ = tables_of(design, lambda it: 50.0)
    caught = {row[0]: row[2] for row in power([table]).grids[0].rows}
    assert caught["An error 100 times too small"] == "10 of 10 (100%)"
    assert caught["Another optimizer's column"].startswith("0 of")


def test_intervals_are_the_published_ones_and_widen_for_dependent_trials():
    assert Rate(0, 100).interval == pytest.approx((0, 1 - 0.025**0.01))
    assert Rate(5, 20).interval == pytest.approx((0.0866, 0.4910), abs=1e-4)
    in_fours = Rate.of((group, group < 5) for group in range(20) for _ in range(4))
    assert (in_fours.hits, in_fours.interval) == (20, pytest.approx(Rate(5, 20).interval))


def test_numbers_are_printed_rounded_or_truncated():
    assert [Style(3, truncated, 1).number(-0.039789) for truncated in (False, True)] == [
        "-3.98e-2",
        "-3.97e-2",
    ]


def test_coverage_keeps_coordinates_and_cells_without_a_test_apart(design):
    cell = design.paper.entries[0].cell
    kinds = [None, "too_wide", "transcription", "not_rerun", "coordinate", "coordinate"]
    cells = [
        CellResult(
            cell=cell, verdict="not_testable" if it else "close", basis="stated", reason="", no_verdict=it
        )
        for it in kinds
    ]
    exhibit = coverage([design.paper], Outcome(cells=tuple(cells)))
    assert exhibit.headline.startswith("1 of the 4 ")
    assert exhibit.grids[0].rows[1][-3:] == ("2 (50%)", "1 (25%)", "2")
