import pytest

from optaudit.audit.kinds.register import check_tables, validate_paper
from optaudit.errors import InputError
from tests.toy_paper import load_toy, write_toy
from tests.verdicts.made_up_runs import algorithms

RESULTS = {
    "number": 1,
    "kind": "results",
    "title": "",
    "rows": ["problem", "statistic"],
    "columns": ["algorithm"],
}
MEANS = ",,GWO,TLBO,PSO\nF1,Mean,1.53,2.61,3.77\nF9,Mean,11.2,29.4,46.1\n"
RANKS = {"kind": "standings", "rows": ["statistic"], "columns": ["algorithm"], "of_tables": [1]}
SPRING = {"kind": "designs", "problem": "design:spring"}
# The best known spring, and one whose wire is too thin for its coils.
SPRINGS = [("", "d", "D", "N", "Weight"), ("GWO", "0.051689", "0.356718", "11.288966", "0.012665")]
THIN = ("Other", "0.050000", "0.356718", "11.288966", "0.011851")


def checked(root, table=MEANS, second=None, text="", sources="", **changes):
    folder = write_toy(root)
    (folder / "table_2.csv").write_text(text)
    (folder / "table_2.sources.csv").write_text(f"cell,source,extracted,reason\n{sources}")
    changes = {
        "tables": [RESULTS, *([{"number": 2, "title": "", **second}] if second else [])],
        "algorithms": algorithms("GWO", "TLBO", "PSO"),
        "problems": {"F1": "classical:F1", "F9": "classical:F9"},
    } | changes
    paper = load_toy(root, table=table, **changes)
    validate_paper(paper)
    return check_tables(paper)


def as_csv(rows):
    return "".join(",".join(row) + "\n" for row in rows)


@pytest.mark.parametrize(
    ("lines", "faulty"),
    [
        ("Mean rank,1.00,2.00,3.00\nRank,1,2,3\n+/=/-,,2/0/0,1/1/0\n", set()),
        ("Mean rank,1.00,1.00,1.50\n", {"mean_rank"}),
        ("+/=/-,-,7/1/0,2/0/0\n", {"wins", "ties", "losses"}),
    ],
)
def test_ranks_and_counts_in_their_own_table_or_under_the_results(tmp_path, lines, faulty):
    apart = checked(tmp_path, second=RANKS, text=f",GWO,TLBO,PSO\n{lines}")
    beneath = checked(tmp_path, MEANS + "".join(f",{line}\n" for line in lines.splitlines()))
    for outcome in (apart, beneath):
        named = {cell.statistic for finding in outcome.findings for cell in finding.cells} - {"mean"}
        assert named <= faulty and bool(named) == bool(faulty)
        assert any(cell.statistic != "mean" and not cell.problem for cell in outcome.checked)


def test_a_rank_under_each_function_is_that_functions(tmp_path):
    table = ",,GWO,TLBO,PSO\nF1,Mean,1.53,2.61,3.77\n,Rank,1,2,3\nF9,Mean,11.2,29.4,46.1\n,Rank,2,1,3\n"
    findings = checked(tmp_path, table).findings
    assert {cell.problem for finding in findings for cell in finding.cells} == {"F9"}


def test_a_doubtful_rank_accuses_no_one(tmp_path):
    text = ",GWO,TLBO,PSO\nMean rank,1.00,1.00,1.50\n"
    assert not checked(tmp_path, second=RANKS, text=text, sources="C2,doubtful,1.00,Smeared.\n").findings


@pytest.mark.parametrize(
    ("second", "text", "cause"),
    [
        (RANKS, ",GWO,TLBO\nScore,1,2\n", r"table_2\.csv, cell B2: 'Score' is no label"),
        (RANKS, ",GWO,Who\nRank,1,2\n", "cell C2: 'Who' is no algorithm"),
        (RANKS, ",GWO,TLBO\n+/=/-,,2/0\n", "cell C2: '2/0' is not readable as wins/ties/losses"),
        (RANKS, ",GWO,TLBO\nRank,1.3,1.7\n", "cell B2: 1.3 is no place"),
        (SPRING, ",d,D,Weight\nGWO,1,2,3\n", "cell B1: expected the variables"),
        (SPRING | {"problem": "classical:F1"}, as_csv(SPRINGS), "not one of design:"),
    ],
)
def test_bad_input_names_the_place(tmp_path, second, text, cause):
    with pytest.raises(InputError, match=cause):
        checked(tmp_path, second=second, text=text)


@pytest.mark.parametrize("optimizers_in", ["rows", "columns"])
def test_a_design_that_breaks_a_limit(tmp_path, optimizers_in):
    rows = [*SPRINGS, ("",) * 5, THIN]
    text = as_csv(rows if optimizers_in == "rows" else zip(*rows, strict=True))
    outcome = checked(tmp_path, second=SPRING | {"optimizers_in": optimizers_in}, text=text)
    found = {(finding.check, finding.cells[0].algorithm) for finding in outcome.findings}
    assert found == {("design_infeasible", "Other"), ("design_below_best_known", "Other")}
    assert [row[3].split(",")[0] for row in outcome.tables[0].grids[0].rows[1:]] == [
        "yes",
        "in no known form",
    ]


def test_a_finding_on_a_doubtful_design_asks_for_the_pdf(tmp_path):
    sources = "B3,doubtful,0.05,Smeared.\nE3,doubtful,0.01,Smeared.\n"
    findings = checked(tmp_path, second=SPRING, text=as_csv([*SPRINGS, THIN]), sources=sources).findings
    assert findings and all(finding.needs_pdf for finding in findings)


def test_a_design_among_the_results_is_held_against_the_best_known(tmp_path):
    table = ",,GWO,TLBO,PSO\nVessel,Best,5412.77,5885.34,6059.71\n"
    (finding,) = checked(tmp_path, table, problems={"Vessel": "design:pressure_vessel"}).findings
    assert (finding.check, [cell.algorithm for cell in finding.cells]) == ("design_below_best_known", ["GWO"])


def test_a_newer_suite_needs_only_its_name(tmp_path):
    table = ",,GWO,TLBO,PSO\nF1,Best,250.3,301.7,412.9\n"
    (finding,) = checked(tmp_path, table, problems={"F1": "cec2022:F1"}).findings
    assert (finding.check, finding.cells[0].printed) == ("below_optimum", "250.3")


def test_a_finding_on_a_quoted_column_is_a_note(tmp_path):
    declared = algorithms("GWO", "TLBO", "PSO")
    declared["PSO"]["quoted"] = True
    own, quoted = (
        checked(tmp_path, MEANS.replace(number, f"-{number}"), algorithms=declared).findings[0]
        for number in ("1.53", "3.77")
    )
    assert (own.severity, quoted.severity) == ("impossible", "note") and "quotes" in quoted.message
