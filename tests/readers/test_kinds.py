"""Numbers that are no statistics of runs are known for what they are."""

import statistics

import pytest

from optaudit.errors import InputError
from optaudit.inputs.readers.statements import statements_in
from tests.readers.samples import numbers, read

RESULTS = "\n\nTable 9. Results\nFunction,Mean,Std\nF23,7.25,7.75"
BODY = "\nFunction,GWO,PSO\nF1,14.67,18.19\nF2,3.30,5.22"


@pytest.mark.parametrize(
    ("table", "kind"),
    [
        ("Table 1. Running time in seconds" + BODY, "times"),
        ("Table 1. The number of fitness evaluations" + BODY, "other"),
        ("Table 1. Differences between the optimizers" + BODY, "other"),
        ("Table 1. Logarithms of the errors" + BODY, "other"),
        ("Table 1. A two-tailed t test" + BODY, "other"),
        ("Table 1. Parameter settings" + BODY, "parameters"),
        ("Symbol,Meaning,Value\nF1,scale,-0.5\nF2,second scale,0.9", "parameters"),
        ("Function,GWO,PSO,DE\nF1,1,2,3\nF2,2.5,2.5,1\nF3,3,1,2", "ranks"),
        ("Function,Name,Range,fmin\nF7,Sphere,[-5;5],0", "functions"),
        ("Algorithm,h,l,t,b,Cost\nGWO,0.20,3.47,9.03,0.21,1.72", "designs"),
        ("Variables,GWO,PSO\nA1-A4,4658.1,5999.9\nA5-A10,1374.1,1008.3", "designs"),
    ],
)
def test_a_table_of_other_things_gives_no_results(tmp_path, table, kind):
    document = read(tmp_path, table + RESULTS)
    assert [it.kind for it in document.tables] == [kind, "results"]
    assert {it.row for it in document.values} == set(document.tables[1].body)


@pytest.mark.parametrize(
    "text",
    [
        "Function,Min,Mean,Best\nF1,-450,2.5,1.5",
        "Function,max_fes,Mean,Best\nF1,150000,2.5,1.5",
        "Function,MeanScore,BestScore,Tempo medio (s)\nF1,2.5,1.5,0.5",
        "Function,Mean,Best,Mean distance\nF1,2.5,1.5,0.5",
        "Function,Mean,Best,,KEY\nF1,2.5,1.5,,Worst",
        "Function,Mean,Best,,\nF1,2.5,1.5,,0.9",
        "函数,平均值,最优值,时间\nF1,2.5,1.5,0.5",
        "函数,平均值,最优值\nF1,2.5,1.5".encode("gbk"),
        "Función,Media,Mejor,Tiempo\nF1,2.5,1.5,0.5",
    ],
)
def test_a_mean_and_a_best_among_other_columns(tmp_path, text):
    assert numbers(read(tmp_path, text)) == {("F1", "", "mean"): "2.5", ("F1", "", "best"): "1.5"}


def test_settings_beside_a_result(tmp_path):
    document = read(tmp_path, "Function,Optimum,w,c1,Result\nF1,-450,0.75,1.5,23.7")
    assert [(it.printed, it.optimum) for it in document.values] == [("23.7", "-450")]


def test_values_and_errors_side_by_side_are_not_paired(tmp_path):
    document = read(tmp_path, "Function,Mean,Best error\nF1,102.5,1.5")
    assert [(it.quantity, it.setting) for it in document.values] == [("", ""), ("errors", "errors")]


@pytest.mark.parametrize("head", ["Table 1. Mean and variance\nFunction,GWO", "Function,GWO M±V"])
def test_a_variance_is_no_std(tmp_path, head):
    assert numbers(read(tmp_path, head + "\nF1,323 ± 11300")) == {("F1", "GWO", "mean"): "323"}


def test_a_label_may_name_both_function_and_optimizer(tmp_path):
    assert set(numbers(read(tmp_path, ",Mean\nSphere (Kite),1.5\nSphere (Owl),2.5"))) == {
        ("Sphere", "Kite", "mean"),
        ("Sphere", "Owl", "mean"),
    }


def standings(document):
    return {(it.problem, it.statistic): it.printed for it in document.standings if it.algorithm == "PSO"}


def test_ranks_and_counts(tmp_path):
    counts = read(tmp_path, "Function,GWO,PSO\nF1,1.5,2.5\nBetter,,7\nEqual,,1\nWorse,,2")
    assert standings(counts) == {("", "wins"): "7", ("", "ties"): "1", ("", "losses"): "2"}
    groups = read(
        tmp_path, "Table 6. Friedman's test\nAlgorithm,Unimodal,Multimodal\nGWO,1.57,1.2\nPSO,1.43,1.8"
    )
    assert standings(groups) == {("Unimodal", "mean_rank"): "1.43", ("Multimodal", "mean_rank"): "1.8"}


RUNS = ["5.21", "1.37", "8.05", "2.64", "3.90"]
STAGES = [[f"{float(run) + stage:.2f}" for run in RUNS] for stage in range(9, -1, -1)]


def lines(rows, between=","):
    return "\n".join(between.join(row) for row in rows)


@pytest.mark.parametrize(
    ("name", "text"),
    [
        (
            "runs.csv",
            "algorithm,function,run,fitness\n"
            + lines(["GWO", "F3", str(n), it] for n, it in enumerate(RUNS)),
        ),
        (
            "runs.csv",
            "algorithm,function,run,mean,best\n"
            + lines(["GWO", "F3", str(n), "9.5", it] for n, it in enumerate(RUNS)),
        ),
        (
            "runs.csv",
            lines([["Algorithm", "Function", *(f"Run {n}" for n in range(5))], ["GWO", "F3", *RUNS]]),
        ),
        ("OriginalGWO_best_fit.csv", "F3,F4\n" + lines([it, "1.5"] for it in RUNS)),
        ("GWO_F3.csv", lines([[f"trial_{n}" for n in range(5)], *STAGES])),
        (
            "details.csv",
            "Optimizer,objfname,ExecutionTime,Iter1,Iter2\n"
            + lines(["GWO", "F3", "0.5", "9.5", it] for it in RUNS),
        ),
        ("GWO_3_10.txt", lines(STAGES, " ")),
        ("GWO_3_10.txt", lines([*STAGES, ["200000"] * 5])),
    ],
    ids=["long", "log", "wide", "mealpy", "convergence", "EvoloPy", "CEC", "CEC-2022"],
)
def test_raw_runs_are_summarised(tmp_path, name, text):
    document = read(tmp_path, text, name=name)
    assert [it.printed for it in document.raw_runs[0]] == RUNS
    summary = {key[2]: float(it) for key, it in numbers(document).items() if key[:2] == ("F3", "GWO")}
    runs = list(map(float, RUNS))
    expected = {
        "best": 1.37,
        "worst": 8.05,
        "median": 3.9,
        "mean": statistics.mean(runs),
        "std": statistics.stdev(runs),
    }
    assert summary == pytest.approx(expected, abs=0.005)


def test_a_header_that_has_run_together_pairs_nothing(tmp_path):
    text = "Function,Best,Mean Worst,,Function,Best,Mean,Worst\nF1,1.5,2.5,3.5,F2,0.15,0.25,0.35"
    document = read(tmp_path, text)
    assert {key[::2] for key in numbers(document)} == {
        ("F1", "best"),
        ("F2", "best"),
        ("F2", "mean"),
        ("F2", "worst"),
    }
    assert [it.place for it in document.unread] == ["column C", "column D"]


def test_numbers_near_cells_that_have_run_together_are_suspect(tmp_path):
    rows = [[f"F{n}", "1.5", "0.5 0.25" if n == 1 else "0.5"] for n in range(1, 7)]
    document = read(tmp_path, "Function,Mean,Std\n" + lines(rows))
    assert {it.problem: bool(it.suspect) for it in document.values} == {
        "F2": True,
        "F3": True,
        "F4": True,
        "F5": False,
        "F6": False,
    }


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("Results on CEC'17 (D = 30, 51 runs)", {"suite": "cec2017", "dim": 30, "runs": 51}),
        ("Each was run thirty times with a population size of 50", {"runs": 30, "population": 50}),
        ("51 independent runs, evaluation D*10000 times", {"runs": 51}),
        ("MaxFEs = 10000×D", {"evaluations": "10000*D"}),
        ("独立运行30次", {"runs": 30}),
        ("Bound-constrained problems, higher is better", {"goal": "maximise"}),
        ("The constrained suite; standard error in brackets", {"constrained": True}),
    ],
)
def test_what_a_text_states(text, expected):
    assert {(it.topic, it.value) for it in statements_in(text, "caption")} == set(expected.items())


def test_the_last_checkpoint_is_the_result_wherever_it_stands(tmp_path):
    document = read(tmp_path, "Function,Dim,Iter10,Iter2\n-,-,-,-\nF1,30.0,1.5,9.5")
    assert [(it.printed, it.dim) for it in document.values] == [("1.5", 30)]


def test_a_row_of_counts_under_an_unknown_label_holds_no_p_values(tmp_path):
    rows = "".join(f"F{number},0.01,0.5\n" for number in range(1, 5))
    document = read(tmp_path, f"Table 3. p-values\nFunction,GWO,PSO\n{rows}Score,9,10")
    assert {it.printed for it in document.values} == {"0.01", "0.5"}


def test_a_difference_is_told_from_a_hybrid(tmp_path):
    text = "Function,GWO,PSO,GWO-PSO,PSO-GWO,GWO/PSO\nF1,1.5,2.5,-1.0,0.25,0.6\nF9,3.5,5.5,-2.0,0.75,0.64"
    assert {it.algorithm for it in read(tmp_path, text).values} == {"GWO", "PSO", "PSO-GWO"}


def test_a_name_may_say_that_its_column_holds_errors(tmp_path):
    document = read(tmp_path, "Function,GWO value,GWO error\nF18,3.01,0.01")
    assert [(it.algorithm, it.quantity) for it in document.values] == [("GWO", ""), ("GWO", "errors")]


@pytest.mark.parametrize(("middle", "results"), [("2.5", ["2.5"]), ("3.5", ["5.5", "3.5", "2.5"])])
def test_a_curve_that_stalls_is_no_study_of_budgets(tmp_path, middle, results):
    document = read(tmp_path, f"Function,FES,Mean\nF1,1e3,5.5\nF1,1e4,{middle}\nF1,1e5,2.5")
    assert [it.printed for it in document.values] == results


def test_the_name_of_a_file_or_a_section_may_say_that_it_holds_times(tmp_path):
    with pytest.raises(InputError, match="runtimes"):
        read(tmp_path, BODY, name="runtimes.csv")
    assert read(tmp_path, BODY, name="results_and_runtimes.csv").values
    table = "\n\n|Function|GWO|\n|-|-|\n|F18|{}|\n\n"
    document = read(
        tmp_path, "## Running time\n\nOn a laptop." + table.format(0.5) + "## Values" + table.format(3.5)
    )
    assert [it.printed for it in document.values] == ["3.5"]


def test_a_slash_divides_the_statistics_that_its_label_names(tmp_path):
    document = read(tmp_path, "Function,GWO mean/std,PSO mean\nF1,1.6E+03/2.7E+02,1.5/0.5")
    assert numbers(document) == {("F1", "GWO", "mean"): "1.6E+03", ("F1", "GWO", "std"): "2.7E+02"}
    assert [it.place for it in document.unread] == ["C2"]


def test_the_numbers_of_cec_functions_are_no_years(tmp_path):
    document = read(tmp_path, "Function,Mean\nCEC05,1.5\nCEC06,2.5")
    assert [it.value for it in document.statements_of(1)] == ["cec"]


def test_numbers_of_no_named_statistic_are_not_paired_with_the_best(tmp_path):
    document = read(tmp_path, f"Table 1. Best values{BODY}\nTable 2. More{BODY}")
    assert {(it.statistic, it.part) for it in document.values} == {("best", 1), ("mean", 2)}


def test_every_number_of_a_badly_damaged_table_is_suspect(tmp_path):
    document = read(
        tmp_path, "Function,Mean,Std\n" + lines([f"F{n}", "1.13E:04", "-84"] for n in range(1, 9))
    )
    assert {bool(it.suspect) for it in document.values} == {True}


@pytest.mark.parametrize(
    "text",
    [
        "Table 7. Wilcoxon's test (+/-/=)\nAlgorithm,Unimodal,Multimodal\nGWO,5/1/1,4/2/0\nPSO,4/2/1,6/0/0",
        ",,Unimodal,Multimodal\nRank-sum test (+/-/=),GWO,5/1/1,4/2/0\n,PSO,4/2/1,6/0/0",
    ],
)
def test_the_order_of_counts_may_stand_in_a_caption_or_a_long_label(tmp_path, text):
    counts = standings(read(tmp_path, text))
    assert [counts["Unimodal", name] for name in ("wins", "losses", "ties")] == ["4", "2", "1"]
