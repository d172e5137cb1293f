import pytest

from optaudit.audit.config import Config, read_config
from optaudit.audit.design import Design
from optaudit.errors import InputError
from optaudit.problems.catalogue import available
from optaudit.runs.batches import make_batches
from optaudit.runs.define import define
from optaudit.runs.experiment import Request
from tests.toy_paper import load_toy


def test_the_default_is_the_papers_protocol_with_the_audits_runs(tmp_path):
    requests = Design(load_toy(tmp_path), Config()).requests()
    assert len(requests) == 4
    assert {(it.experiment.population, it.experiment.iterations, it.runs) for it in requests} == {
        (20, 200, 60)
    }


def test_printed_values_do_not_change_the_runs(tmp_path):
    first = Design(load_toy(tmp_path, table=",,GWO\nF1,Ave,1\n"), Config()).requests()
    assert first == Design(load_toy(tmp_path, table=",,GWO\nF1,Ave,2e-300\n"), Config()).requests()


def test_an_unknown_parameter_is_found_before_any_run(tmp_path):
    algorithms = {name: {"basis": "stated", "why": "", "parameters": {"q": 1}} for name in ("GWO", "TLBO")}
    with pytest.raises(InputError, match=r"paper.yaml, table 1, GWO on F1: .*no parameter 'q'"):
        Design(load_toy(tmp_path, algorithms=algorithms), Config()).requests()


def test_a_shared_experiment_is_run_once_with_the_most_runs():
    spelled_out = define(
        "gwo", "classical:F1", population=20, iterations=9, dim=30, parameters={"a_start": 2}
    )
    by_default = define("GWO", "classical:F1", population=20, iterations=9)
    (batch,) = make_batches([Request(spelled_out, 5), Request(by_default, 8)]).values()
    assert batch.requests == (Request(by_default, 8),)


def test_settings_are_read_as_the_command_line_gives_them():
    assert read_config({"papers": "sloa, lbo"}).papers == ("sloa", "lbo")
    with pytest.raises(InputError, match="config, paper: Extra inputs"):
        read_config({"paper": "sloa"})


@pytest.mark.skipif(not available("cec2017:F5"), reason="the CEC data come with minionpy")
def test_a_cec_2017_table_runs_in_the_papers_dimension(tmp_path):
    protocol = {
        name: {"value": value, "basis": "stated", "why": ""}
        for name, value in {"runs": 20, "population": 20, "iterations": 9, "dim": 30}.items()
    }
    paper = load_toy(tmp_path, protocol=protocol, problems={"F1": "cec2017:F5", "F16": "classical:F16"})
    assert {it.experiment.dim for it in Design(paper, Config()).requests()} == {30, 2}
    assert {it.cell.dim for it in paper.entries} == {30, 2}
