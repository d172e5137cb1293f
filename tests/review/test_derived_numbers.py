"""Ranks, counts, p-values and published columns in a user's file."""

import pytest

import optaudit
from optaudit.cli import main
from optaudit.inputs.published.load import publications

RESULTS = """\
Function,Heron,Otter,Stoat
F1,2.7E-09,4.1E-04,6.3E-01
F2,5.8E-06,3.2E-03,1.4E+00
F9,1.2E+01,2.9E+01,4.6E+01
"""


@pytest.fixture
def findings(tmp_path):
    def check(text, name="table.csv", **options):
        (tmp_path / name).write_text(text, encoding="utf-8")
        return {
            (it["check"], it["severity"]) for it in optaudit.check(tmp_path / name, **options)["findings"]
        }

    return check


def markdown(caption, text):
    header, *rows = (f"| {line.replace(',', ' | ')} |" for line in text.splitlines())
    return "\n".join([caption, "", header, "|---" * (header.count("|") - 1) + "|", *rows, "", ""])


def test_rows_under_the_results(findings):
    assert findings(RESULTS + "Mean rank,1.00,2.00,3.00\n+/=/-,,3/0/0,2/1/0\n") == set()
    assert findings(RESULTS + "Mean rank,1.00,1.20,1.50\n+/=/-,,7/1/0,5/0/2\n") == {
        ("rank_total", "inconsistent"),
        ("count_total", "inconsistent"),
    }


def test_mean_ranks_of_the_runs_on_each_function(findings):
    table = "Table 7. Friedman mean ranks\nFunction,GWO,PSO,WOA\nF17,1.2,2.1,2.7\nF18,1.5,2.5,{}\n"
    assert findings(table.format("2.0")) == set()
    assert findings(table.format("2.9")) == {("rank_total", "inconsistent")}


def test_a_table_of_ranks_beside_its_results(findings):
    ranks = "Algorithm,Mean rank\nHeron,{}\nOtter,{}\nStoat,3.0000"
    results = markdown("Table 1. Mean results", RESULTS)
    for first, second, expected in (
        ("1.0000", "2.0000", set()),
        ("1.6667", "1.3333", {("rank_results", "inconsistent")}),
    ):
        assert (
            findings(results + markdown("Table 2. Ranking", ranks.format(first, second)), "a.md") == expected
        )


def test_a_last_table_may_count_those_before_it(findings):
    more = "Function,Heron,Otter,Stoat\nF10,1.7E-03,4.4E-01,2.3E+00\nF11,1.8E-04,3.1E-02,1.1E+00\n"
    more += "+/=/-,,5/0/0,4/1/0"
    assert findings(markdown("Table 1. Means", RESULTS) + markdown("Table 2. Means", more), "a.md") == set()


def test_p_values_of_ten_runs(findings):
    table = "Table 5. P-values of the Wilcoxon rank-sum test\nFunction,Otter,Stoat\n"
    table += "".join(f"F{k},0.000183,0.0{k}17\n" for k in range(1, 7))
    assert findings(table, runs=10) == set()
    assert findings(table, runs=30) == {("p_value_runs", "implausible")}


def test_the_published_tables_are_always_searched(findings):
    (paper,) = [it for it in publications() if it.spec.year == 2016]
    cells = [cell for cell in paper.cells if cell.algorithm == "GSA" and cell.table == "6"]
    table = "function,algorithm,statistic,value\n" + "".join(
        f"{it.problem},{{0}},{it.statistic},{it.printed}\n" for it in cells
    )
    assert findings(table.format("GSA")) == {("published_column", "note")}
    assert findings(table.format("Heron")) == {("published_column", "implausible")}


def test_a_users_own_published_tables(tmp_path, capsys):
    lines = "".join(f"F{k},Otter,mean,{k}.{k * 31}417e-{k}\n" for k in range(1, 6))
    (tmp_path / "source.yaml").write_text(
        "format_version: 1\nauthors: [Stoat]\nyear: 2019\ntitle: T\nsuite: classical\n"
    )
    (tmp_path / "table_1.csv").write_text("function,algorithm,statistic,printed\n" + lines)
    (file := tmp_path / "mine.csv").write_text("function,algorithm,statistic,value\n" + lines)
    main(["check", str(file), "--published", str(tmp_path)])
    assert "also stand in Stoat (2019)" in " ".join(capsys.readouterr().out.split())
    assert main(["check", str(file), "--published", str(tmp_path / "nowhere")]) == 2


def test_counts_under_a_table_of_p_values(findings):
    table = (
        "Table 5. P-values of the Wilcoxon "
        "test\nFunction,Otter,Stoat\nF1,0.012,0.41\nF2,0.003,0.02\n+/=/-,{}\n"
    )
    assert findings(table.format("2/0/0,1/1/0")) == set()
    assert findings(table.format("3/0/0,2/1/0")) == {("count_total", "inconsistent")}


def test_a_test_over_thirty_functions_is_no_count_of_runs(findings):
    table = "Table 5. P-values of the Wilcoxon signed-rank test\nRival,p-value\n"
    assert (
        findings(
            table + "".join(f"Heron vs. {name},1.73E-06\n" for name in ("GA", "DE", "PSO", "GWO", "WOA")),
            runs=51,
        )
        == set()
    )
