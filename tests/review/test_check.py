import csv
import io
import json
import subprocess
import sys

import pytest
from lxml import html

import optaudit
from optaudit.cli import main
from optaudit.errors import InputError
from optaudit.locations import reference_tables
from optaudit.optimizers.names import name_key, optimizer_keys
from optaudit.optimizers.registry import all_optimizers

HEADER = "Function,Algorithm,Mean,Std\n"


def found(result, severity="impossible"):
    return {(it["check"], it["cell"]) for it in result["findings"] if it["severity"] == severity}


def ids(result):
    return {it["label"]: it["ids"] for it in result["understood"]["functions"]}


def test_exit_codes_and_json(table, capsys):
    path = table(HEADER + "F18,A,2.50,0.10\nF1,A,1.50,0.50")
    assert main(["check", str(path), "--format", "json", "--suite", "classical"]) == 1
    result = json.loads(capsys.readouterr().out)
    assert result == optaudit.check(path, suite="classical")
    assert (result["cells_read"], result["cells_checked"]) == (4, 4)
    expected = {
        "check": "below_optimum",
        "problem": "F18",
        "algorithm": "A",
        "statistic": "mean",
        "printed": "2.50",
    }
    assert expected.items() <= result["findings"][0].items()
    assert main(["check", str(table(HEADER + "F1,A,1.50,0.50"))]) == 0
    assert main(["check", str(table("no table"))]) == 2


def test_an_unknown_function_gets_the_checks_that_need_no_optimum(table):
    result = optaudit.check(
        table("Function,Algorithm,Mean,Std\nMine,A,-9.5,-0.50\nF99,A,-9.5,\nF1,A,1.5,0.5")
    )
    assert found(result) == {("negative_std", "D2")}
    assert [it["place"] for it in result["unchecked"]][-1] == "C3"
    assert [it["place"] for it in result["unread"]] == ["D3"]


def test_without_runs_or_dim_only_what_holds_for_any_is_reported(table):
    # √20 × 1.02 < 7.01 < √100 × 1.01, and −418.98 × 30 > −20000 > −418.98 × 50.
    path = table(HEADER + "Sphere,A,1.01,7.01\nSchwefel 2.26,A,-20000.0,5.00")
    assert found(optaudit.check(path)) == set()
    checks = {it["check"] for it in optaudit.check(path, runs=20, dim=30)["findings"]}
    assert checks == {"std_too_large", "below_optimum"}


def test_numbers_that_could_be_stds_are_not_called_impossible(table):
    path = table("Function,A\nF18,2.50\nF1,4.50")
    assert found(optaudit.check(path, suite="classical")) == set()
    assert found(optaudit.check(path, suite="classical"), "implausible") == {("below_optimum", "B2")}
    assert found(optaudit.check(path, statistic="mean", suite="classical")) == {("below_optimum", "B2")}
    assert optaudit.check(path, statistic="std")["findings"] == []


def test_errors_above_the_optimum(table):
    rows = "F1,A,1.5e3,9.5\nF3,A,2.50,0.50\nF5,A,50.5,9.50"
    path = table(HEADER + rows)
    assert found(optaudit.check(path, suite="cec2017")) == set()
    assert ("below_optimum", "C4") in found(optaudit.check(path, suite="cec2017", values="function_values"))
    assert optaudit.check(table("Table 1. Errors on CEC-2017\n" + HEADER + rows))["findings"] == []
    raw = table(HEADER + "F1,A,150.5,9.5\nF3,A,310.5,5.5\nF5,A,450.5,9.5")
    assert found(optaudit.check(raw, suite="cec2017")) == {("below_optimum", "C4")}


def test_both_numberings_of_cec2017(table):
    path = table(HEADER + "F1,A,150.5,9.5\nF2,A,310.5,5.5\nF3,A,350.5,9.5")
    assert ids(optaudit.check(path, suite="cec2017"))["F3"] == ["cec2017:F3", "cec2017:F4"]
    assert found(optaudit.check(path, suite="cec2017")) == set()
    assert found(optaudit.check(path, suite="cec2017-consecutive")) == {("below_optimum", "C4")}


def test_a_name_goes_before_a_number(table):
    labels = ["TF1", "F2 (Rastrigin)", "F6: Zakharov", "F8 Schwefel", "Ackley's function"]
    result = optaudit.check(table(HEADER + "\n".join(f"{label},A,1.5,0.5" for label in labels)))
    assert list(ids(result).values()) == [
        ["classical:F1"],
        ["classical:F9"],
        [],
        ["classical:F8"],
        ["classical:F10"],
    ]


def test_another_suite_is_not_taken_for_the_classical_one(table):
    assert ids(optaudit.check(table(HEADER + "F23,A,1.5,0.5\nF24,A,1.5,0.5"))) == {"F23": [], "F24": []}
    assert ids(optaudit.check(table("Table 1. CEC 2008\n" + HEADER + "F18,A,1.5,0.5"))) == {"F18": []}


def test_p_values_are_checked_against_the_runs(table):
    # No rank test on 10 runs a side gives less than 1 / C(20, 10) = 5.4e-6.
    path = table("Table 4. Wilcoxon rank-sum test\nFunction,GWO,PSO\nF1,3.02e-11,0.25\nF2,1.20,0.5")
    assert found(optaudit.check(path)) == found(optaudit.check(path, runs=30)) == {("p_value_range", "B4")}
    assert ("least_p_value", "B3") in found(optaudit.check(path, runs=10))


def test_a_t_test_has_no_least_p_value(table):
    path = table("Table 4. p-values of the t-test\nFunction,GWO,PSO\nF1,3.02e-41,0.25\nF2,1.20,0.5")
    assert found(optaudit.check(path, runs=10)) == {("p_value_range", "B4")}


def test_values_from_a_reference_paper_are_pointed_out(table):
    text = (reference_tables() / "sloa" / "table_2.csv").read_text(encoding="utf-8")
    result = optaudit.check(table(text.replace("GSA", "Mine")))
    repeats = [it for it in result["findings"] if it["check"] == "repeat_across_papers"]
    assert any(it["algorithm"] == "Mine" and "sloa" in it["message"].lower() for it in repeats)


def test_labels_stay_text(table, tmp_path, capsys):
    path = table(HEADER + "F1,<script>alert(1)</script>,1.5,-0.5\nF1,=1+1,1.5,-0.5")
    main(["check", str(path), "--format", "csv", "--html", str(tmp_path / "page.html")])
    fields = [field for row in csv.reader(io.StringIO(capsys.readouterr().out)) for field in row]
    assert "'=1+1" in fields
    assert not any(field.startswith("=") for field in fields)
    page = html.parse(tmp_path / "page.html").getroot()
    assert not page.xpath("//script | //*[@src] | //*[@href]")
    assert "<script>alert(1)</script>" in page.text_content()


def test_the_page_does_not_replace_the_table(table):
    path = table(HEADER + "F1,A,1.5,0.5")
    assert main(["check", str(path), "--html", str(path)]) == 2
    assert path.read_text().startswith(HEADER)


@pytest.mark.parametrize("options", [{"runs": 1}, {"dim": "30"}, {"suite": "cec"}, {"population": 30}])
def test_bad_options(table, options):
    with pytest.raises(InputError, match=f"--{next(iter(options))}"):
        optaudit.check(table(HEADER + "F1,A,1.5,0.5"), **options)


def test_standard_input_is_checked_without_the_heavy_libraries():
    script = (
        "import sys; from optaudit.cli import main; main(['check', '-', '--suite', 'classical']);"
        "print({'numba', 'scipy', 'pandas', 'matplotlib'} & sys.modules.keys())"
    )
    pasted = "GWO PSO\nF9 Mean − 4.46 1.2 × 10−5\n"
    done = subprocess.run([sys.executable, "-c", script], input=pasted.encode(), capture_output=True)
    assert b"IMPOSSIBLE" in done.stdout
    assert done.stdout.strip().endswith(b"set()")


def test_a_rerun_tells_honest_numbers_from_invented_ones(table, capsys):
    settings = {"dim": 5, "population": 10, "iterations": 20, "runs": 10}
    honest = sum(optaudit.run("GWO", "classical:F9", seed=1, **settings)["values"]) / 10
    path = table(f"Function,Algorithm,Mean\nF9,GWO,{honest:.3f}\nF1,GWO,1.0e-90\nF1,Mine,1.5\nOther,GWO,1.5")
    rerun = optaudit.check(path, rerun=True, **settings)["rerun"]
    assert [it["verdict"] for it in rerun["cells"]] == [
        "reproduced",
        "printed_better",
        "not_testable",
        "not_testable",
    ]
    assert rerun["assumed"] == []
    assert "GWO on classical:" in capsys.readouterr().err


def test_published_result_files(material):
    # The workbook's second sheet has a convergence curve of 500 points for each function.
    for name, count in (("table(WOA).csv", 36 * 4), ("EvoloPy_Result.xlsx", 23 * (4 + 500))):
        result = optaudit.check(material / "data" / "result_files" / name)
        assert (result["cells_read"], result["unread"]) == (count, [])


def test_the_optimizers_known_by_name_are_those_of_the_register():
    assert optimizer_keys() == {name_key(optimizer.name) for optimizer in all_optimizers()}
