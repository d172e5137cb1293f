"""A MATLAB program in a paper's folder."""

import shutil

import pytest

from optaudit.audit.config import Config
from optaudit.audit.design import Design
from optaudit.audit.fair import plan as fair
from optaudit.errors import InputError
from optaudit.inputs.paper.files import files_of_paper
from optaudit.runs.simulate import simulate
from tests.toy_paper import load_toy, write_toy
from tests.verdicts.made_up_runs import algorithms

CENTRE = """function [score, position, curve] = Centre(N, T, lb, ub, dim, fobj)
  position = middle(lb, ub) .* ones(1, dim);
  score = fobj(position);
  curve = score * ones(1, T);
end
"""
PROGRAM = {"id": "program", "summary": "its program", "evidence": "Named.", "algorithms": ["GWO"]}
PROGRAM |= {"file": "Centre.m", "program": True}


@pytest.fixture
def root(tmp_path):
    folder = write_toy(tmp_path)
    (folder / "Centre.m").write_text(CENTRE)
    (folder / "middle.m").write_text("function x = middle(a, b)\n  x = (a + b) / 2;\nend\n")
    return tmp_path


@pytest.mark.skipif(not shutil.which("octave-cli"), reason="GNU Octave is not installed")
@pytest.mark.parametrize("as_reading", [False, True])
def test_a_program_runs_for_the_tables_and_in_the_fair_test(root, as_reading):
    declared = algorithms("GWO", "TLBO")
    declared["GWO"] |= {"parameters": {"a_start": 1}} if as_reading else {"file": "Centre.m"}
    paper = load_toy(root, algorithms=declared, readings=[PROGRAM] if as_reading else [])
    design, program = Design(paper, Config(smoke=True)), paper.spec.program
    assert {"Centre.m", "middle.m"} <= {path.name for path in files_of_paper(paper)}
    competitor = fair.optimizers_of(design, program)["GWO"]
    requests = [competitor.requests(design.config, shifted=shifted)[0] for shifted in (False, True)]
    assert set(requests) <= set(fair.centre_bias_requests(design))
    requests.append(design.request(paper.entries[0], program))
    centred, shifted, table = (next(iter(simulate(it.experiment, 1))).value for it in requests)
    assert centred == table == 0 and shifted > 1000


def test_a_paper_has_one_program(root):
    with pytest.raises(InputError, match=r"paper\.yaml, readings: only one"):
        load_toy(root, readings=[PROGRAM, PROGRAM | {"id": "again"}])


def test_parameters_may_hold_in_one_table(root):
    declared = algorithms("GWO", "TLBO")
    declared["GWO"]["parameters_by_table"] = {1: {"a_start": 3}}
    paper = load_toy(root, algorithms=declared)
    assert Design(paper, Config()).request(paper.entries[0]).experiment.parameters == (("a_start", 3),)
    declared["GWO"]["parameters_by_table"] = {9: {}}
    with pytest.raises(InputError, match="'9' is not among the paper's results tables"):
        load_toy(root, algorithms=declared)
