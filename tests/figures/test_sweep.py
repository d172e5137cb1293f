import numpy as np
import pytest

from optaudit.audit.figures.plan import requests
from optaudit.audit.figures.sweep import draw_sweep, normalised_mean
from optaudit.errors import InputError
from tests.figures.drawn import store_of, toy_design

STATED = {"basis": "stated", "why": "Made up."}
ALGORITHMS = {"GWO": STATED | {"optimizer": "LBO"}, "TLBO": STATED}
SWEEP = {
    "kind": "sweep",
    "algorithm": "GWO",
    "parameter": "beta",
    "values": [10, 5],
    "of_tables": [1],
    "runs": 2,
}


def test_the_normalised_mean_by_hand():
    # Scaled: [[0, 0.5], [1, 1]] and [[1, 0.5], [0, 0]]. Each first row has a variance of 1/8.
    mean, error = normalised_mean(
        [np.array([[0, 2.0], [4, 4]]), np.array([[3e-300, 2e-300], [1e-300, 1e-300]])]
    )
    assert mean == pytest.approx([0.5, 0.5])
    assert error == pytest.approx([np.sqrt(1 / 16 + 1 / 16) / 2, 0])


def test_the_default_value_shares_the_tables_runs(tmp_path):
    design, _ = toy_design(tmp_path, SWEEP, algorithms=ALGORITHMS)
    in_tables = {request.experiment for request in design.requests()}
    found = [(it.experiment.parameters, it.experiment in in_tables, it.runs) for it in requests(design)]
    assert found == [((("beta", 5.0),), False, 2), ((), True, 2)] * 2


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        ({"parameter": "gamma"}, "no parameter 'gamma'"),
        ({"values": [1, -1]}, "at least 0"),
        ({"runs": 1}, "two"),
    ],
)
def test_a_sweep_that_cannot_run_stops_the_plan(tmp_path, change, cause):
    design, _ = toy_design(tmp_path, SWEEP | change, algorithms=ALGORITHMS)
    with pytest.raises(InputError, match=f"paper.yaml, figure 1: .*{cause}"):
        requests(design)


def test_a_function_without_differences_is_left_out_and_counted(tmp_path):
    design, spec = toy_design(tmp_path, SWEEP, algorithms=ALGORITHMS)

    def curve(experiment, run):
        return [20], [-1.0 if experiment.problem.endswith("F16") else run + 8.0 * bool(experiment.parameters)]

    drawing = draw_sweep(design, store_of(tmp_path, requests(design), curve), spec)
    by_value, by_rank = (axes.containers[0].lines[0].get_ydata() for axes in drawing.figure.axes)
    assert list(by_value) == pytest.approx([8.5 / 9, 0.5 / 9])
    assert list(by_rank) == pytest.approx([5 / 6, 1 / 6])
    assert "1 more" in drawing.caption
