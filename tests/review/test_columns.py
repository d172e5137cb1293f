"""`check --rerun` and `--identify`, on runs that are made up."""

import pytest

import optaudit
from optaudit.audit.columns.audit import audit_columns
from optaudit.audit.columns.of_paper import printed_columns
from optaudit.audit.columns.scoring import Scorer
from optaudit.audit.config import Config
from optaudit.audit.design import Design
from optaudit.audit.identify.candidates import Candidate
from optaudit.cli import main
from optaudit.review import rerun
from tests.columns.made_up import FUNCTIONS, MadeUpPool, column
from tests.toy_paper import load_toy

SETTINGS = {"runs": 30, "dim": 30, "population": 30, "iterations": 500}
LABELS = {problem.partition(":")[2]: problem for problem in FUNCTIONS[:6]}


@pytest.fixture(autouse=True)
def made_up_runs(monkeypatch):
    monkeypatch.setattr(rerun, "RunPool", lambda workers: MadeUpPool())


def table_of(truths):
    columns = [column("GWO", Candidate(it), MadeUpPool(), functions=FUNCTIONS[:6]) for it in truths.values()]
    lines = [
        ",".join([label, name, *(it.rows[row].results[index].cell.printed for it in columns)])
        for row, label in enumerate(LABELS)
        for index, name in enumerate(("Mean", "Std"))
    ]
    return "\n".join([",".join(["Function", "Index", *truths]), *lines, ""])


def checked(tmp_path, table, **options):
    (tmp_path / "table.csv").write_text(table)
    return optaudit.check(tmp_path / "table.csv", suite="classical", **SETTINGS, **options)


def test_a_rerun_gives_the_columns_of_the_audit(tmp_path):
    table = table_of({"GWO": "GWO", "TLBO": "DE"})
    protocol = {name: {"value": value, "basis": "stated", "why": ""} for name, value in SETTINGS.items()}
    design = Design(load_toy(tmp_path, table=table, problems=LABELS, protocol=protocol), Config())
    audited = audit_columns(printed_columns(design), Scorer(MadeUpPool()), None).columns
    keys = ("algorithm", "cells", "back", "control", "verdict", "cause", "best_fit", "evidence")
    found = checked(tmp_path, table, rerun=True)["columns"]
    assert [[it[key] for key in keys] for it in found] == [
        [getattr(it, key) for key in keys] for it in audited
    ]
    assert [it["verdict"] for it in found] == ["matches", "differs"]


def test_a_name_that_optaudit_does_not_know_is_identified_with_progress(tmp_path, capsys):
    found = checked(tmp_path, table_of({"Heron": "MVO"}), identify=True)
    assert [(it["verdict"], it["cause"], it["best_fit"]) for it in found["columns"]] == [
        ("not_testable", "other_optimizer", "MVO")
    ]
    assert {cell["reason"] for cell in found["rerun"]["cells"]} == {"optaudit has no optimizer Heron."}
    assert "Identifying" in capsys.readouterr().err


@pytest.fixture
def printed(tmp_path, capsys):
    def check(table, option="--identify", suite="classical"):
        (tmp_path / "table.csv").write_text(table)
        settings = [f"--{name}={value}" for name, value in SETTINGS.items()]
        main(["check", str(tmp_path / "table.csv"), f"--suite={suite}", option, *settings])
        return " ".join(capsys.readouterr().out.split())

    return check


def test_a_search_that_names_nothing_still_gives_its_answer(printed):
    table = table_of({"Heron": "RS"})  # a yardstick is no candidate
    assert "Heron was not rerun. optaudit has no optimizer Heron. None of" in printed(table)
    assert "No cell could be rerun." in printed(table, "--rerun")


def test_a_column_without_a_name_is_called_the_column(printed):
    numbers = [line.split(",")[2] for line in table_of({"X": "MVO"}).splitlines()[1:]]
    lines = [["", *LABELS], ["Mean", *numbers[::2]], ["Std", *numbers[1::2]]]
    text = printed("\n".join(map(",".join, lines)))
    assert "The column was not rerun. No optimizer is named. The column behaves as MVO" in text
    assert "The column behaves as MVO." in text


def test_says_what_keeps_a_column_from_the_search(printed):
    assert "The function is unknown." in printed(table_of({"Heron": "MVO"}), suite="other")
