"""`optaudit probe`, on made-up optimizers whose traits are known."""

import json

import pytest

from optaudit.cli import main
from optaudit.review import probe as probing
from optaudit.review.output.probe_text import probe_text

SEARCH = """
import numpy as np

def optimize(f, lower, upper, population, iterations, rng):
    best, least = rng.uniform(lower, upper), np.inf
    for t in range(iterations):
        x = best + (upper - lower) * 0.9**t * rng.normal(0, 0.2, (population, len(lower)))
        x = {points}
        values = f(x)
        if values.min() < least:
            best, least = x[values.argmin()], values.min()
    return {result}
"""


@pytest.fixture
def python_file(tmp_path):
    def write(points="x.clip(lower, upper)", result="least, best"):
        (tmp_path / "mine.py").write_text(SEARCH.format(points=points, result=result))
        return tmp_path / "mine.py"

    return write


def test_an_honest_optimizer_gets_no_complaint(python_file, capsys):
    assert main(["probe", str(python_file()), "--format", "json"]) == 0
    found = json.loads(capsys.readouterr().out)
    keys = ("evaluations_per_member_iteration", "outside_box", "returns_its_best", "repeatable")
    assert [found[key] for key in keys] == [1, 0, True, True]
    assert not found["centre_bias"]["biased"] and not found["ignores_seed"]
    assert all(row["shifted"] < row["random_search"] for row in found["centre_bias"]["errors"])


def test_one_that_searches_the_diagonal_is_biased_and_pays_for_it(python_file):
    diagonal = "np.outer(np.linspace(-1, 1, 21), upper)"
    found = probing.probe(python_file(f"np.vstack([x.clip(lower, upper), {diagonal}])"))
    assert found.ratio.biased and found.cost == pytest.approx(51 / 30)
    assert "only a comparison at equal evaluations" in " ".join(probe_text(found).split())


def test_says_what_leaving_the_box_would_have_gained(python_file):
    found = probing.probe(python_file("np.vstack([x[1:].clip(lower, upper), upper * 0 + 5000])"))
    assert found.to_json()["outside_box"] == pytest.approx(1 / 30)
    schwefel = found.unclipped[-1]
    assert schwefel.unclipped < schwefel.minimum < schwefel.clipped
    assert "no point of the box is below" in " ".join(probe_text(found).split())


@pytest.mark.parametrize(
    ("result", "expected"),
    [
        ("best.tolist()", True),
        ("{'fun': least}", True),
        ("least, x[0]", False),
        ("least + 1", False),
        ("None", None),
    ],
)
def test_compares_what_is_returned_with_the_best(python_file, result, expected):
    assert probing.probe(python_file(result=result)).to_json()["returns_its_best"] is expected


def test_finds_a_generator_that_is_not_ours(python_file):
    assert not probing.probe(python_file("np.random.default_rng().uniform(lower, upper, x.shape)")).repeatable


def test_finds_a_fixed_seed(python_file):
    path = python_file()
    path.write_text(
        path.read_text().replace(
            "    best, least = rng", "    rng = np.random.default_rng(1)\n    best, least = rng"
        )
    )
    found = probing.probe(path)
    assert found.repeatable and found.ignores_seed


def test_probes_a_matlab_program(needs_octave, program):
    # It seeds itself from the clock, so no trait below may rest on luck: it returns a corner of the box.
    body = """rand('state', mod(double(tic), 1e9));
    for t = 1:T
      x = lb + rand(2 * N, dim) * (ub - lb);
      x(1, 1) = nan;
      y = fobj(x / t ^ 3);
    end
    score = y(end); position = ub + zeros(1, dim); curve = 1:T;"""
    found = probing.probe(program(body))
    assert (found.cost, found.outside, found.with_nan / found.evaluations) == (2, 0, pytest.approx(1 / 60))
    assert found.ratio.biased and not found.repeatable and found.worse_returns == found.runs
