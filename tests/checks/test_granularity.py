import statistics
from itertools import combinations_with_replacement

from optaudit.problems.catalogue import get_problem
from tests.checks.rows import found, kinds, row

STEPINT = "lbo:f15"
NOT_WHOLE = [("granularity", "impossible")]


def test_grim():
    assert kinds(row(STEPINT, runs=20, mean="-132.15")) == []
    (finding,) = found(row(STEPINT, runs=20, mean="-132.1711"))
    assert "-2644/20 = -132.2 and -2643/20 = -132.15" in finding.message


def test_grim_allows_truncation_and_any_unstated_count():
    assert kinds(row(STEPINT, runs=30, mean="-132.16")) == []
    assert kinds(row(STEPINT, runs=None, mean="-132.17")) == []
    assert kinds(row(STEPINT, runs=None, mean="-132.003")) == NOT_WHOLE


def test_single_runs_are_whole():
    assert kinds(row(STEPINT, best="-132", median="-120.5")) == []
    assert kinds(row(STEPINT, best="-132.5")) == NOT_WHOLE
    assert kinds(row(STEPINT, median="-120.3")) == NOT_WHOLE


def test_a_variant_without_the_floor_switches_it_off():
    assert kinds(row("F6", runs=20, mean="0.4435")) == []


def test_the_form_that_a_paper_is_taken_to_mean():
    floored = get_problem("classical:F6", 30)
    assert kinds(row("F6", runs=20, mean="20.25", std="0.55", form=floored)) == []
    (finding,) = found(row("F6", runs=20, mean="20.25", std="7.56e-4", form=floored))
    assert (finding.check, finding.severity, len(finding.assumes)) == ("granularity", "implausible", 1)


def test_a_common_run_count_that_explains_a_row_is_the_finding():
    # -47, -46 and -37
    assert kinds(row(STEPINT, runs=3, mean="-43.333", std="5.5075")) == []
    (finding,) = found(row(STEPINT, runs=30, mean="-43.333", std="5.5075"))
    assert (finding.check, finding.severity) == ("implied_runs", "implausible")
    assert finding.point == "1 result of A could come from 3 runs, but not from the stated 30"


def test_grimmer_against_every_sample_of_three():
    samples = [it for it in combinations_with_replacement(range(-8, 9), 3) if sum(it) == 1]
    possible = [std(it) for it in samples for std in (statistics.stdev, statistics.pstdev)]
    verdicts = {True: [], False: []}
    for hundredths in (k for k in range(1, 300) if k % 10):
        std = hundredths / 100
        fits = any(std - 0.005 <= it <= std + 0.01 for it in possible)
        verdicts[fits].append(kinds(row(STEPINT, runs=3, mean="0.3333", std=f"{std:.2f}")) != [])
    assert verdicts[True]
    assert not any(verdicts[True])
    assert statistics.mean(verdicts[False]) > 0.8  # the condition is necessary, and not quite sufficient
