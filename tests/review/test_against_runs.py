import numpy as np
import pytest

import optaudit
from optaudit.cli import main
from optaudit.errors import InputError

RUNS = {
    (name, problem): np.random.default_rng(seed).lognormal(size=12)
    for seed, (name, problem) in enumerate([("GWO", "F1"), ("GWO", "F5"), ("My-PSO", "F1"), ("My-PSO", "F5")])
}


@pytest.fixture
def runs(table):
    rows = [
        f"{name},{problem[1:]},{run},{value:.9g}"
        for (name, problem), values in RUNS.items()
        for run, value in enumerate(values, start=1)
    ]
    return table("\n".join(["algorithm,func_id,run_id,fitness", *rows]), "runs.csv")


def printed(ddof=1, bias=0):
    rows = [
        f"{problem},{name.replace('-', ' ')},{values.min() + bias:.3f},"
        f"{values.mean() + bias:.3f},{values.std(ddof=ddof):.2e}"
        for (name, problem), values in RUNS.items()
    ]
    return "\n".join(["Function,Algorithm,Best,Mean,Std", *rows])


def outcomes(result):
    return [cell["outcome"] for cell in result["against"]["cells"]]


@pytest.mark.parametrize("ddof", [0, 1])
def test_an_honest_table_follows(table, runs, ddof):
    result = optaudit.check(table(printed(ddof)), against=runs)
    assert (outcomes(result), result["findings"]) == (["equal"] * 12, [])


def test_one_changed_digit_is_found(table, runs, capsys):
    mean = RUNS["GWO", "F5"].mean()
    path = table(printed().replace(f"{mean:.3f}", f"{mean - 0.003:.3f}"))
    (finding,) = optaudit.check(path, against=runs)["findings"]
    assert (finding["check"], finding["cell"]) == ("follows_from_runs", "D3")
    assert main(["check", str(path), "--against", str(runs)]) == 0
    assert "does not follow from the runs in 1 of the 12" in " ".join(capsys.readouterr().out.split())


def test_function_values_follow_from_errors(table, runs):
    text = "\n".join(line for line in printed(bias=500).splitlines() if not line.startswith("F1"))
    assert outcomes(optaudit.check(table(text), against=runs, suite="cec2014")) == ["equal"] * 6


def test_numbers_without_runs_are_not_said_to_follow(table, runs):
    result = optaudit.check(table(printed().replace("GWO", "WOA")), against=runs)
    assert outcomes(result) == ["unmatched"] * 6 + ["equal"] * 6
    assert "6 other numbers" in result["against"]["conclusion"]


def test_a_source_that_is_no_runs(table):
    path = table(printed())
    with pytest.raises(InputError, match="no raw runs"):
        optaudit.check(path, against=path)
    with pytest.raises(InputError, match=r"no such file.*sloa"):
        optaudit.check(path, against="absent.csv")
