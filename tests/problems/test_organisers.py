"""Against the CEC organisers' own programs (github.com/P-N-Suganthan).

organisers_values.csv holds what their C code gives at the point below. The minima of CEC-2013 are what it
gives at its shift vector, and those of CEC-2005 are in the MATLAB code's fbias_data.mat.
"""

import csv
from pathlib import Path

import numpy as np
import pytest

import optaudit
from optaudit.errors import InputError
from optaudit.problems.catalogue import available, get_problem, problem_ids, unavailable

needs_data = pytest.mark.skipif(not available("cec2014:F1"), reason="minionpy is not installed")
ROWS = list(csv.DictReader(Path(__file__).with_name("organisers_values.csv").read_text("utf-8").splitlines()))
MINIMA = {
    "cec2005": [-450] * 4
    + [-310, 390, -180, -140, -330, -330, 90, -460, -130, -300]
    + [120] * 3
    + [10] * 3
    + [360] * 3
    + [260] * 2,
    "cec2013": [*range(-1400, 0, 100), *range(100, 1500, 100)],
}


@needs_data
@pytest.mark.parametrize("suite", ["cec2014", "cec2020", "cec2022"])
def test_every_function_gives_the_organisers_value(suite):
    rows = [row for row in ROWS if row["problem"].startswith(suite)]
    assert {row["problem"] for row in rows} == set(problem_ids(suite))
    for row in rows:
        problem = get_problem(row["problem"], int(row["dim"]), row["variant"])
        point = 37 * np.arange(1, problem.dim + 1) % 161 - 80
        assert problem(point) == pytest.approx(float(row["value"]), rel=1e-10), row


@pytest.mark.parametrize("suite", MINIMA)
def test_suites_for_checks_alone_have_their_minima_and_refuse_to_run(suite):
    assert [get_problem(id).minimum for id in problem_ids(suite)] == MINIMA[suite]
    id = f"{suite}:F1"
    assert not available(id) and id not in unavailable()
    for attempt in (lambda: get_problem(id)(np.zeros(10)), lambda: optaudit.run("GWO", id)):
        with pytest.raises(InputError, match="only its minimum"):
            attempt()


@needs_data
def test_the_origin_gives_the_values_on_which_honest_runs_tie():
    for number in range(23, 31):
        problem = get_problem(f"cec2014:F{number}", 30)
        assert problem(np.zeros(30)) == pytest.approx(100 * number + 200, abs=1e-9)
        assert 100 * number + 200 in problem.local_minima
    assert get_problem("cec2020:F4")(np.zeros(10)) == 1900
    assert get_problem("cec2020:F4", variant="revised")(np.zeros(10)) > 1901
