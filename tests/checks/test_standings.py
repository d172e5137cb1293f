import pytest

from optaudit.checks.standings.lines import Standings
from optaudit.checks.standings.run import check_standings
from optaudit.outcome import Cell

MEANS = {"F1": "2.7e-3 4.1e-1 6.3", "F2": "5.8e-2 3.2 14", "F9": "12 29 46", "F10": "2.1 1.2 8.5"}


def line(statistic, texts, problem="", **labels):
    """One number for each of A, B, C and on. A dash leaves one out."""
    return [
        Cell(
            paper="p",
            table="1",
            row=0,
            column=k,
            problem=problem,
            algorithm="ABCDEF"[k],
            statistic=statistic,
            printed=text,
            **labels,
        )
        for k, text in enumerate(texts.split())
        if text != "-"
    ]


def results(rows=MEANS, statistic="mean"):
    return [cell for problem, texts in rows.items() for cell in line(statistic, texts, problem)]


def with_stds(share):
    stds = {
        problem: " ".join(f"{share * float(it):.2e}" for it in row.split()) for problem, row in MEANS.items()
    }
    return results() + results(stds, "std")


def counts(*triples):
    """B's, then C's, against A."""
    columns = zip(*(triple.split("/") for triple in triples), strict=True)
    return [
        cell
        for kind, row in zip(("wins", "ties", "losses"), columns, strict=True)
        for cell in line(kind, "- " + " ".join(row))
    ]


def findings(*given, **known):
    return check_standings(Standings(*given, **known)).findings


def kinds(*given, **known):
    return [(finding.check, finding.severity) for finding in findings(*given, **known)]


@pytest.mark.parametrize("ranks", ["1.25 1.75 3.00", "1.3 1.8 3", "2.75 2.25 1.00", "1.2500 1.7500 3.0000"])
def test_mean_ranks_that_follow(ranks):
    assert kinds(line("mean_rank", ranks), results()) == []


def test_the_sum():
    (finding,) = findings(line("mean_rank", "1.00 1.20 1.50"), results())
    assert (finding.check, finding.severity) == ("rank_total", "inconsistent")
    assert finding.point == "the mean ranks of 3 optimizers must sum to 6, but sum to 3.7"


def test_a_sum_without_results():
    assert kinds(line("mean_rank", "1.33 1.83 2.83")) == []
    assert kinds(line("mean_rank", "1.93 2.43 2.83")) == [("rank_total", "inconsistent")]
    assert kinds(line("mean_rank", "1.13 1.43 2.83")) == [("rank_total", "note")]
    assert kinds(line("mean_rank", "1.13 1.43 2.83"), friedman=True) == [("rank_total", "inconsistent")]
    assert kinds(line("mean_rank", "21.3 33.1 52.1")) == []  # aligned ranks


def test_more_optimizers_may_have_been_ranked():
    wider = results({"F1": "1 2 3 4"})
    assert kinds(line("mean_rank", "1.93 2.43 2.83"), others=[wider]) == []


@pytest.mark.parametrize("ranks", ["1.25 1.75 3.00", "1.00 1.50 3.00", "1.00 1.50 2.50", "1.5 1.5 3"])
def test_each_treatment_of_ties(ranks):
    assert kinds(line("mean_rank", ranks), results({"F1": "0 0 6.3", "F2": "1.1 3.2 14"})) == []


def test_rounding_may_hide_the_order():
    assert kinds(line("rank", "2 1 3", "F1"), results({"F1": "0.398 0.398 0.41"})) == []


def test_ranks_of_the_single_runs_need_runs_that_overlap():
    ranks = line("mean_rank", "1.84 1.93 2.23")
    assert kinds(ranks, results()) == kinds(ranks, with_stds(2)) == []
    assert kinds(ranks, with_stds(0.01)) == [("rank_results", "inconsistent")]


def test_the_steps():
    tied = results(dict.fromkeys(MEANS, "3.1 3.1 3.1"))
    assert kinds(line("mean_rank", "1.8750 2.0000 2.1250"), tied, runs=5) == []
    assert kinds(line("mean_rank", "1.8250 2.0000 2.1750"), tied, runs=5) == []
    (finding,) = findings(line("mean_rank", "1.8371 2.0000 2.1629"), tied, runs=5)
    assert "multiple of 1/8" in finding.message


def test_ranks_over_functions_that_the_means_contradict():
    (finding,) = findings(line("mean_rank", "2.125 1.125 2.750"), results())
    assert (finding.check, finding.severity) == ("rank_results", "inconsistent")
    assert "1.25 for A (printed 2.125)" in finding.message


def test_the_ranks_may_be_over_other_results():
    ranks = line("mean_rank", "1.84 1.93 2.23")
    assert kinds(ranks, with_stds(0.01), others=[with_stds(2)]) == []
    assert kinds(ranks, with_stds(0.01), guess="They rank Table 2.") == [("rank_results", "note")]


def places(last="2 1 3"):
    return [
        cell
        for problem, row in zip(MEANS, ["1 2 3"] * 3 + [last], strict=True)
        for cell in line("rank", row, problem)
    ]


def test_ranks_on_each_function():
    assert kinds(places(), results()) == []
    (finding,) = findings(places("1 2 3"), with_stds(0.01))
    assert (finding.check, finding.severity) == ("rank_order", "inconsistent")
    assert "B is ranked 2 and A is ranked 1, but their means are 1.2 and 2.1" in finding.message
    assert kinds(places("1 2 3"), with_stds(2)) == [("rank_order", "note")]
    assert kinds(places("1 2 3"), results() + line("median", "0.1 1.2 8.5", "F10")) == []


def test_totals_of_the_printed_ranks():
    assert kinds(places() + line("mean_rank", "1.25 1.75 3") + line("rank_sum", "5 7 12")) == []
    (finding,) = findings(places() + line("rank_sum", "4 7 12"))
    assert "give 5 for A (printed 4)" in finding.message


def test_the_final_order():
    means = line("mean_rank", "1.25 1.75 3")
    assert kinds(means + line("rank", "1 2 3")) == []
    assert kinds(means + line("rank", "1 3 2")) == [("rank_order", "inconsistent")]


@pytest.mark.parametrize("triples", [("3/0/1", "4/0/0"), ("1/0/3", "0/0/4"), ("2/2/0", "3/1/0")])
def test_counts_that_follow(triples):
    assert kinds(counts(*triples), results()) == []


def test_counts_that_do_not_add_up():
    (finding,) = findings(counts("7/1/0", "5/0/2"), results())
    assert finding.point == "the wins, ties and losses exceed the 4 functions that there are"
    assert kinds(counts("7/1/0", "5/0/2")) == [("count_total", "inconsistent")]
    assert kinds(counts("7/1/0", "6/0/2")) == []


def test_a_win_where_the_results_show_a_loss():
    claimed = counts("4/0/0", "4/0/0")
    assert kinds(claimed, with_stds(0.01), by_test=True) == [("count_results", "inconsistent")]
    assert kinds(claimed, with_stds(2), by_test=True) == []
    assert kinds(claimed, with_stds(2)) == [("count_results", "note")]


def test_a_clear_loss_is_no_tie_on_many_runs():
    claimed = counts("3/1/0", "4/0/0")
    assert kinds(claimed, with_stds(0.001), runs=5) == []
    assert kinds(claimed, with_stds(0.001), runs=30) == [("count_results", "inconsistent")]


def test_each_optimizer_against_all_the_others():
    rows = (("wins", "3 1 0"), ("ties", "0 0 0"), ("losses", "1 3 4"))
    assert kinds([cell for row in rows for cell in line(*row)], with_stds(0.001), runs=30) == []


def test_a_doubtful_cell_decides_nothing():
    doubtful = [
        it.model_copy(update={"source": "doubtful"}) if it.problem == "F10" else it for it in results()
    ]
    assert kinds(places("1 2 3"), doubtful) == []


def test_runs_that_split_evenly_on_one_function():
    ranks = line("rank", "1.5000 1.5000 3.0000", "F1") + line("rank", "1.1000 1.9000 3.0000", "F2")
    assert kinds(ranks, results()) == []
