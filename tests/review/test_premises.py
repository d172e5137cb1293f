"""`impossible` rests on no guess, and caution loses no fault that is sure."""

import random
import statistics

import pytest

import optaudit
from optaudit.cli import main
from optaudit.problems.catalogue import get_problem

HEADER = "Function,Algorithm,Mean,Std\n"
ENDS = "Function,Algorithm,Best,Mean,Worst\n"


def verdicts(path, **options):
    """By function: the severity, and the options that its guesses name."""
    return {
        it["problem"]: (it["severity"], *(guess[guess.rindex("(") + 1 : -2] for guess in it["assumes"]))
        for it in optaudit.check(path, **options)["findings"]
    }


def honest_rows(suite, numbers, algorithms="AB", *, errors=False, label="F{}"):
    """By function and optimizer: the mean and std of 30 made-up runs just above each minimum."""
    rng = random.Random(f"{numbers} {algorithms}")
    rows = {}
    for number in numbers:
        minimum = get_problem(f"{suite}:F{number}").minimum
        for name in algorithms:
            gaps = [rng.random() * (abs(minimum) * 0.01 or 1) for _ in range(30)]
            mean = statistics.mean(gaps) + (0 if errors else minimum)
            rows[label.format(number), name] = f"{mean:.6e},{statistics.stdev(gaps):.4e}"
    return rows


def text_of(rows, caption=""):
    return caption + HEADER + "\n".join(f"{label},{name},{cells}" for (label, name), cells in rows.items())


def test_the_23_functions_confirm_their_own_numbering(table):
    rows = honest_rows("classical", range(1, 24))
    assert verdicts(table(text_of(rows))) == {}
    rows |= {("F3", "A"): "2.1e-30,4.0e-05", ("F18", "B"): "2.41,0.011", ("F21", "A"): "-11.31,0.21"}
    path = table(text_of(rows))
    assert verdicts(path) == dict.fromkeys(["F3", "F18", "F21"], ("impossible",))
    assert main(["check", str(path)]) == 1


def test_one_table_confirms_those_that_it_continues(table):
    first = honest_rows("classical", range(1, 8)) | {("F3", "A"): "-0.52,0.11"}
    later = honest_rows("classical", range(8, 24))
    assert verdicts(table(text_of(first))) == {"F3": ("implausible", "--suite")}
    both = text_of(first, "Table 1. Unimodal\n") + "\n\n" + text_of(later, "Table 2. Multimodal\n")
    assert verdicts(table(both)) == {"F3": ("impossible",)}


def test_a_guess_does_not_change_the_exit_status(table):
    path = table(HEADER + "F1,A,-1.52,0.51\nF2,A,1.53,0.52")
    assert main(["check", str(path)]) == 0
    assert main(["check", str(path), "--suite", "classical"]) == 1
    assert verdicts(path, suite="other") == {}


def test_a_fault_that_needs_no_function_needs_no_suite(table):
    path = table(ENDS + "F1,A,1.11,9.52,4.23\nF2,A,1.12,2.53,4.24")
    assert verdicts(path) == verdicts(path, suite="other") == {"F1": ("impossible",)}
    assert "Sphere" not in optaudit.check(path)["findings"][0]["message"]


def test_two_functions_that_have_changed_places(table):
    rows = honest_rows("classical", range(1, 24), "A")
    rows["F7", "A"], rows["F8", "A"] = rows["F8", "A"], rows["F7", "A"]
    assert verdicts(table(text_of(rows))) == {"F7": ("implausible", "--trust-reading")}


def test_a_function_that_every_optimizer_undercuts_is_another_form(table):
    rows = honest_rows("classical", range(1, 24)) | {("F6", "A"): "-449.1,0.31", ("F6", "B"): "-448.2,0.57"}
    path = table(text_of(rows))
    assert verdicts(path) == {"F6": ("implausible", "--trust-reading")}
    assert verdicts(path, trust_reading=True) == {"F6": ("impossible",)}


def test_when_most_of_a_table_fails_the_reading_is_suspected(table):
    rows = "\n".join(f"F{number},A,{number}.11,{number + 20}.52,{number + 3}.23" for number in range(1, 8))
    path = table(ENDS + rows)
    assert set(verdicts(path).values()) == {("implausible", "--trust-reading")}
    assert set(verdicts(path, trust_reading=True).values()) == {("impossible",)}


@pytest.mark.parametrize("label", ["F7 (Katsuura)", "F7: Rastrigin Separable Shifted"])
def test_an_unknown_name_is_not_our_function_of_that_number(table, label):
    assert verdicts(table(HEADER + f"{label},A,-3.52,0.51"), suite="classical") == {}


def test_the_files_own_list_goes_before_ours(table):
    listing = 'Table 1. Functions\nNo.,Name,Range,Optimum\nF1,Sphere,"[-100,100]",{}\nF2,Ridge,"[-5,5]",0\n\n'
    results = (
        "Table 2. Results\n" + HEADER + "F1,A,-3.52,0.51\nF1,B,1.52,0.53\nF2,A,1.1e-9,0.54\nF2,B,1.55,0.55"
    )
    assert verdicts(table(listing.format(0) + results)) == dict.fromkeys(["F1", "F2"], ("impossible",))
    assert verdicts(table(listing.format(-450) + results)) == {"F2": ("impossible",)}


def test_the_run_count(table):
    # std/mean is 20, which takes 400 runs; 2,000 would take more runs than anyone makes.
    rows = (
        HEADER
        + "Sphere,A,1.001,20.01\nAckley,A,1.002,2001.0\nStep,A,1.3,0.4\n"
        + "Griewank,A,1.4,0.5\nRastrigin,A,1.5,0.6"
    )
    assert verdicts(table(rows)) == {"Sphere": ("implausible", "--runs"), "Ackley": ("impossible",)}
    assert verdicts(table("Table 1. Results of 30 runs\n" + rows))["Sphere"] == ("impossible",)
    assert "Sphere" not in verdicts(table("Table 1. Results of 500 runs\n" + rows))


@pytest.mark.parametrize(
    ("prose", "expected"),
    [
        ("We made 30 independent runs.", {"Sphere": ("impossible",)}),
        ("We made 30 independent runs. Later we made 100 independent runs.", {}),
        (
            "We made 100 independent runs. Table 1 gives the results of 30 independent runs.",
            {"Sphere": ("impossible",)},
        ),
        ("We made 30 runs. We ran the rivals to solve each one of the ten test functions for 70 times.", {}),
        ("Each engineering design had 30 independent runs.", {}),
    ],
)
def test_a_finding_holds_for_every_count_that_may_belong(table, prose, expected):
    rows = "| Function | Mean | Std |\n|---|---|---|\n| Sphere | 1.001 | 8.01 |\n| Ackley | 1.52 | 0.51 |"
    assert verdicts(table(f"{prose}\n\nTable 1. Results\n\n{rows}\n", "paper.md")) == expected


def test_maximisation_keeps_the_checks_that_hold_either_way(table):
    rows = "Problem,Algorithm,Best,Mean,Worst,Std\nBags,A,412,391.4,367,11.8\nBags,B,405,377.9,341,961.2"
    (finding, *_) = optaudit.check(table(rows))["findings"]
    assert (finding["algorithm"], finding["severity"]) == ("B", "impossible")
    assert "best 405" in finding["message"]
    assert {it["check"] for it in optaudit.check(table(rows), goal="minimise")["findings"]} == {"order"}


def test_one_falling_pair_is_no_proof_either_way(table):
    assert verdicts(table("Problem,Algorithm,Mean,Worst\nBags,A,391.4,367.1")) == {
        "Bags": ("implausible", "--goal")
    }
    assert verdicts(table("Problem,Algorithm,Mean,Max\nBags,A,391.4,367.1")) == {"Bags": ("impossible",)}


@pytest.mark.parametrize("errors", [False, True])
def test_the_numbers_tell_values_from_errors(table, errors):
    rows = honest_rows("cec2014", range(1, 31), errors=errors)
    assert verdicts(table(text_of(rows), "cec2014.csv")) == {}
    rows["F5", "A"] = "-2.51,0.11" if errors else "471.3,0.11"
    assert verdicts(table(text_of(rows), "cec2014.csv")) == {"F5": ("impossible",)}


def test_a_column_of_errors_among_function_values(table):
    rows = honest_rows("cec2014", range(1, 11), "ABC") | honest_rows(
        "cec2014", range(1, 11), "D", errors=True
    )
    assert set(verdicts(table(text_of(rows), "cec2014.csv")).values()) == {("implausible", "--values")}


def test_a_function_accuses_only_if_all_its_forms_fail(table):
    # The common MATLAB port of CEC-2019 lacks the + 1 on F4.
    path = table(HEADER + "F4,A,0.513,0.11\nF5,A,1.21,0.12\nF6,A,1.11,0.03")
    assert verdicts(path, suite="cec2019", values="function_values") == {}


def test_a_column_under_two_names_is_no_repeat(table):
    ours = honest_rows("classical", range(1, 8), ["Ours", "GWO"])
    again = {(label, "Full"): cells for (label, name), cells in ours.items() if name == "Ours"}
    first = text_of(ours, "Table 1. Results\n") + "\n\n"
    assert verdicts(table(first + text_of(again, "Table 2. Ablation\n"))) == {}
    assert len(verdicts(table(text_of(ours | again)))) == 7


def test_little_checked_is_said_with_what_would_check_more(table, capsys):
    main(["check", str(table("Function,A,B\nF29,1.51,2.52\nF30,3.53,4.54"))])
    text = " ".join(capsys.readouterr().out.split())
    assert "Too little could be checked" in text
    assert "4 numbers read, 0 checked" in text
    assert "--suite" in text.partition("To check more")[2]


def test_a_quoted_column_may_have_had_other_runs(table):
    rows = "Table 1. Results of 30 runs\n" + HEADER + "Sphere,{},1.001,8.01\nAckley,A,1.52,0.51"
    assert verdicts(table(rows.format("CS"))) == {"Sphere": ("impossible",)}
    assert verdicts(table(rows.format("CS [25]"))) == {}


def test_normalised_results_meet_no_bound_for_sure(table):
    rows = (
        "Table 1. Results\n\n| Function | Best | Mean | Worst "
        "|\n|---|---|---|---|\n| Sphere | 1.71 | 2.33 | 1.00 |\n"
    )
    assert verdicts(table(rows, "paper.md")) == {"Sphere": ("impossible",)}
    text = "The results are normalized in [0, 1] to compare them.\n\n" + rows
    assert verdicts(table(text, "paper.md")) == {"Sphere": ("implausible", "--trust-reading")}


def test_one_table_of_errors_puts_the_next_in_doubt(table):
    values = honest_rows("cec2014", range(1, 31)) | {("F5", "A"): "471.3,0.11"}
    errors = honest_rows("cec2014", range(1, 21), errors=True)
    text = text_of(errors, "Table 1. D = 10\n") + "\n\n" + text_of(values, "Table 2. D = 30\n")
    assert verdicts(table(text, "cec2014.csv")) == {"F5": ("implausible", "--values")}


def test_a_benchmark_is_maximised_only_with_its_sign_changed(table):
    rows = ENDS + "Sphere,A,9.12,5.13,1.14\nAckley,A,8.15,4.16,2.17"
    assert set(verdicts(table(rows)).values()) == {("implausible", "--goal")}
    assert verdicts(table(ENDS + "Sphere,A,-1.14,-5.13,-9.12\nAckley,A,-2.17,-4.16,-8.15")) == {}


def test_your_suite_is_for_the_tables_that_name_no_other(table):
    first = text_of(honest_rows("classical", range(1, 4)) | {("F3", "A"): "-0.52,0.11"}, "Table 1. Results\n")
    second = text_of(honest_rows("cec2014", range(14, 20), errors=True), "Table 2. CEC 2014\n")
    result = optaudit.check(table(first + "\n\n" + second), suite="classical")
    assert result["understood"]["suites"] == ["classical", "cec2014"]
    assert [(it["problem"], it["severity"]) for it in result["findings"]] == [("F3", "impossible")]


def test_an_optimum_under_another_label_puts_the_number_in_doubt(table):
    rows = honest_rows("classical", range(1, 24), "A")
    swapped = rows | {("F3", "A"): rows["F18", "A"], ("F18", "A"): rows["F3", "A"]}
    assert verdicts(table(text_of(swapped))) == {"F18": ("implausible", "--suite")}
    rows["F22", "A"] = rows.pop(("F23", "A"))
    assert verdicts(table(text_of(rows))) == {"F22": ("implausible", "--suite")}
