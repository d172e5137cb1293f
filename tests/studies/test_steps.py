"""The workflow's steps on a small paper, from settings to pictures."""

import numpy as np
import pytest

from optaudit.audit.config import Config
from optaudit.audit.studies.search import read_runs
from optaudit.outcome import Outcome
from optaudit.pipeline.applications import CaseStudies
from optaudit.pipeline.job import Job
from optaudit.pipeline.steps import check, dispatch_solve, epidemic_fit, epidemic_series, replicate
from tests.studies.studies import (
    RATES,
    UNITS,
    dispatch_sheet,
    setting,
    synthetic_counts,
    write_jhu,
    write_paper,
)

SEARCH = {"runs": setting(4), "population": setting(30), "evaluations": setting(30_000)}


@pytest.fixture
def step(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("OPTAUDIT_DATA", str(tmp_path))
    config = Config(papers=("study",), reference_tables=tmp_path, results=tmp_path / "results", offline=True)

    def run(module, output, **inputs):
        path = config.results / output
        outputs = {
            path.stem: path,
        } | {name: config.results / "figures/study" / name for name in ("readings", "dispatch", "epidemic")}
        module.run(Job(config, {"runs": []} | inputs, outputs))
        return path

    return run


def outcome_of(step):
    series = [step(epidemic_series, "series.json")]
    runs = [step(dispatch_solve, "dispatch/runs.parquet"), step(epidemic_fit, "runs.parquet", series=series)]
    parts = [step(check, "check/part.json"), step(replicate, "part.json", series=series, study_runs=runs)]
    return Outcome.merge(map(Outcome.read, parts))


def epidemic_outcome(step):
    outcome = outcome_of(step)
    epidemic = {
        "cells": [result for result in outcome.cells if result.cell.table != "1"],
        "findings": [finding for finding in outcome.findings if finding.cells[0].table != "1"],
        "tables": [table for table in outcome.tables if table.number != "1"],
        "exhibits": [exhibit for exhibit in outcome.exhibits if exhibit.table != "1"],
    }
    return outcome.model_copy(update=epidemic)


def test_dispatch_gives_the_same_bytes_each_time(tmp_path, step):
    write_paper(tmp_path)

    def files():
        outcome_of(step)
        return {path.name: path.read_bytes() for path in (tmp_path / "results").rglob("*.*")}

    first = files()
    assert first.keys() >= {"runs.parquet", "part.json", "front_1.png", "front_1.pdf"}
    assert files() == first


def test_a_synthetic_epidemic_is_fitted_but_its_parameters_are_not_recovered(tmp_path, step):
    counts = synthetic_counts()
    write_jhu(tmp_path / "jhu", counts)
    write_paper(tmp_path, epidemic={"search": SEARCH})
    outcome = epidemic_outcome(step)
    runs = read_runs(tmp_path / "results" / "runs.parquet")["sidarthe:Utopia:1", "TLBO"]
    assert max(run.value for run in runs) ** 0.5 * 50e6 < 0.01 * counts["Utopia"][0][15]
    assert np.abs(np.array([run.point for run in runs]) - RATES).max() > 0.3
    verdicts = {(it.cell.table, it.cell.algorithm, it.verdict) for it in outcome.cells}
    assert verdicts == {
        ("2", "TLBO", "not_testable"),
        ("3", "TLBO", "printed_better"),
        ("3", "PSO", "printed_worse"),
    }
    assert {it.status for it in (*outcome.tables, *outcome.figures)} == {"regenerated"}
    pictures = [outcome.figures[0].picture, *(it for exhibit in outcome.exhibits for it in exhibit.pictures)]
    assert [(tmp_path / "results" / it.path).is_file() for it in pictures] == [True] * 3


def test_without_data_the_arithmetic_is_still_checked(tmp_path, step):
    write_paper(tmp_path, sheets={"table_3.csv": ",,TLBO\nUtopia,MAE,0.50\n,MSE,0.010\n"})
    outcome = epidemic_outcome(step)
    items = [*outcome.tables, *outcome.figures]
    assert [(it.status, "resources/jhu/" in it.note) for it in items] == [("missing_data", True)] * 3
    assert [it.verdict for it in outcome.cells] == ["not_testable"] * 34
    assert [it.check for it in outcome.findings] == ["epidemic_errors"]


def test_simulation_depends_on_settings_but_on_no_printed_value(tmp_path):
    def jobs(**changes):
        studies = CaseStudies({"study": write_paper(tmp_path, **changes)}, ["study"], Config(offline=True))
        return studies.solve_step("study"), studies.fit_step("study")

    solve, fit = jobs()
    edits = {"table_1.csv": dispatch_sheet(TLBO="1 2 3 4"), "table_3.csv": ",,TLBO\nUtopia,MAE,1\n"}
    assert jobs(sheets=edits, dispatch={"title": "Renamed"}) == (solve, fit)
    changed = jobs(sheets={"units.csv": UNITS.replace("70", "71")}, epidemic={"largest_rate": setting(2)})
    assert changed[0] != solve and changed[1] != fit
