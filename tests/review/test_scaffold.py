from pathlib import Path

import pytest

from optaudit.audit.config import Config
from optaudit.audit.design import Design
from optaudit.cli import main
from optaudit.inputs.paper.load import load_paper

TABLE = """Function,Dim,GWO,"no: #1",=1+1
F1,10,1.50 ± 0.50,2.0 ± 1.0,N/A
F16,2,-1.0316 ± 0.00,-1.03 ± 0.01,-1.0 ± 0.1
yes,10,3.5 ± 0.5,3.5 ± 0.5,3.5 ± 0.5
F1,30,4.50 ± 0.50,5.0 ± 1.0,6.0 ± 1.0
"""


@pytest.fixture(autouse=True)
def project(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("table.csv").write_text(TABLE, encoding="utf-8")


def test_the_folder_can_be_planned_as_it_is():
    assert main(["new", "fifth", "--from", "table.csv", "--runs", "20", "--evaluations", "900"]) == 0
    paper = load_paper(Path("reference_tables/fifth"))
    protocol = paper.spec.protocol
    assert (protocol.runs.basis, protocol.population.basis, protocol.iterations) == (
        "stated",
        "assumed",
        None,
    )
    assert {name: it.rerun for name, it in paper.spec.algorithms.items()} == {
        "GWO": True,
        "no: #1": False,
        "'=1+1": False,
    }
    assert paper.spec.problems["yes"].id is None
    means = [it.cell for it in paper.entries if (it.cell.algorithm, it.cell.statistic) == ("GWO", "mean")]
    assert [(it.problem, it.dim, it.printed) for it in means] == [
        ("F1", 10, "1.50"),
        ("F16", 2, "-1.0316"),
        ("yes", 10, "3.5"),
        ("F1", 30, "4.50"),
    ]
    experiments = [request.experiment for request in Design(paper, Config()).requests()]
    assert [(it.algorithm, it.dim, it.evaluations) for it in experiments] == [
        ("GWO", dim, 900) for dim in (10, 2, 30)
    ]
    assert any("E2" in line for line in paper.spec.assumptions)


def test_a_folder_is_never_overwritten(capsys):
    Path("reference_tables/fifth").mkdir(parents=True)
    assert main(["new", "fifth", "--from", "table.csv"]) == 2
    assert "exists" in capsys.readouterr().err
    assert list(Path("reference_tables/fifth").iterdir()) == []


@pytest.mark.parametrize(
    ("name", "file"), [("../up", "table.csv"), ("a b", "table.csv"), ("ok", "absent.csv")]
)
def test_a_refusal_leaves_nothing(name, file):
    assert main(["new", name, "--from", file]) == 2
    assert [path.name for path in Path().iterdir()] == ["table.csv"]


PAPER = """The population size is 40, and each algorithm was run 25 times for 200 iterations.

Table 3. Results on the classical functions (D = 10)

| Function | GWO | Mine |
|---|---|---|
| F1 (Sphere) | 1.51 ± 0.52 | 2.53 ± 0.54 |
| F2 | 1.55 ± 0.56 | 2.57 ± 0.58 |

Table 7. Errors on CEC 2022 over 30 runs

| Function | GWO | Mine |
|---|---|---|
| F2 | 3.51 ± 0.12 | 4.53 ± 0.14 |
"""


def test_a_manuscript_gives_its_table_numbers_settings_and_suites():
    Path("paper.md").write_text(PAPER, encoding="utf-8")
    assert main(["new", "fifth", "--from", "paper.md"]) == 0
    paper = load_paper(Path("reference_tables/fifth"))
    entries = {
        it.cell.table: (it.function.id, it.table.values, it.protocol.dim.value, it.protocol.population.value)
        for it in paper.entries
    }
    assert entries == {
        "3": ("classical:F2", "function_values", 10, 40),
        "7": ("cec2022:F2", "errors", 10, 40),
    }
    runs = {it.cell.table: it.protocol.runs for it in paper.entries}
    assert (runs["3"].value, runs["7"].value, runs["7"].basis) == (25, 30, "stated")


def test_numbers_that_check_doubts_are_marked_doubtful():
    Path("paper.md").write_text("All results are normalized in [0, 1]. " + PAPER, encoding="utf-8")
    assert main(["new", "fifth", "--from", "paper.md"]) == 0
    assert {it.cell.source for it in load_paper(Path("reference_tables/fifth")).entries} == {"doubtful"}
