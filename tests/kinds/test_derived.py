import numpy as np
import pytest

from optaudit.audit.config import Config
from optaudit.audit.design import Design
from optaudit.audit.kinds.kind import Reruns
from optaudit.audit.kinds.register import KINDS
from optaudit.audit.verdicts.cells import Replication
from optaudit.outcome import Outcome
from optaudit.runs.store import Curves
from tests.kinds.derived_paper import p_paper, win_paper, write_paper

MEANS = {"GWO": [1, 2, 3, 4, 5], "PSO": [2, 4, 6, 8, 10], "GA": [3, 5, 7, 9, 11], "TLBO": [4, 6, 8, 10, 12]}
PAIR = {name: MEANS[name] for name in ("GWO", "PSO")}


class KnownRuns:
    """Stands in for the store: runs that scatter around chosen means."""

    def __init__(self, means, scatter):
        self.means, self.scatter = means, scatter

    def values(self, request):
        experiment = request.experiment
        mean = self.means[experiment.algorithm][int(experiment.problem.partition(":F")[2]) - 1]
        return np.random.default_rng(experiment.run_seed(0)).normal(mean, self.scatter, request.runs)

    def curves(self, request):
        return Curves([np.array([1])] * request.runs, list(self.values(request)[:, None]))


def audit(paper, means, scatter=0.01, **settings):
    table = paper.spec.tables[1]
    reruns = Reruns(Replication(Design(paper, Config(**settings)), KnownRuns(means, scatter)))
    return Outcome.merge([KINDS[table.kind].check(paper, table), KINDS[table.kind].replicate(reruns, table)])


def verdicts(outcome):
    return [result.verdict for result in outcome.cells]


def test_counts_that_come_back(tmp_path):
    outcome = audit(win_paper(tmp_path, PAIR, ["5 (100%)", "0"], ["5", "0"]), PAIR)
    assert verdicts(outcome) == ["reproduced"] * 4
    assert (len(outcome.checked), outcome.findings) == (4, ())
    [table] = outcome.tables
    assert table.status == "regenerated"
    assert [grid.rows[1] for grid in table.grids] == [
        ("best", "5 (100.0%)", "0 (0.0%)"),
        ("best", "5 (100.0%)", "0 (0.0%)"),
        ("best", "4 to 5", "0 to 1"),  # 1 may be 1.9 cut, and 2 may be 1.5 rounded
    ]


def test_counts_that_do_not(tmp_path):
    outcome = audit(win_paper(tmp_path, PAIR, ["5", "0"]), {"GWO": [1, 1, 1, 9, 9], "PSO": [5] * 5})
    assert verdicts(outcome) == ["printed_better", "printed_worse"]
    assert [(it.regenerated, it.low, it.high, it.runs) for it in outcome.cells] == [
        (3, 3, 3, 60),
        (2, 2, 2, 60),
    ]


def test_a_count_that_chance_decides_is_not_held_against_the_paper(tmp_path):
    paper, even = win_paper(tmp_path, PAIR, ["5", "0"]), {"GWO": [5] * 5, "PSO": [5] * 5}
    outcome = audit(paper, even, scatter=1)
    assert verdicts(outcome) == ["reproduced"] * 2
    assert outcome == audit(paper, even, scatter=1)


def test_the_regenerated_count_uses_the_papers_number_of_runs(tmp_path):
    class LateFailures(KnownRuns):
        def values(self, request):
            late = np.arange(request.runs) >= 10
            return 100.0 * late if request.experiment.algorithm == "GWO" else np.ones(request.runs)

    paper = win_paper(tmp_path, PAIR, ["5", "0"])
    reruns = Reruns(Replication(Design(paper, Config()), LateFailures({}, 0)))
    outcome = KINDS["win_counts"].replicate(reruns, paper.spec.tables[1])
    assert [result.regenerated for result in outcome.cells] == [5, 0]


def test_a_count_that_rests_on_the_tie_rule_gets_no_verdict(tmp_path):
    outcome = audit(
        win_paper(tmp_path, PAIR, ["5", "5"]), {"GWO": [1e-30] * 5, "PSO": [1e-20] * 5}, scatter=0
    )
    assert verdicts(outcome) == ["reproduced", "not_testable"]
    assert outcome.cells[1].regenerated == 0


def test_a_reconstruction_is_shown_but_takes_no_win(tmp_path):
    means = PAIR | {"SLO": [0, 0, 9, 9, 9]}
    outcome = audit(win_paper(tmp_path, means, ["3", "0", "2"]), means)
    assert [result.regenerated for result in outcome.cells] == [5, 0, 2]
    assert verdicts(outcome) == ["not_testable", "reproduced", "not_testable"]
    assert "lacks SLO" in outcome.cells[0].reason
    assert outcome.cells[2].basis == "reconstructed"
    assert outcome.tables[0].grids[0].rows[0] == ("", "GWO", "PSO", "SLO (reconstruction)")


def test_a_table_that_cannot_be_rerun_is_still_checked(tmp_path):
    options = {"algorithms": {name: {"rerun": False} for name in PAIR}}
    outcome = audit(win_paper(tmp_path, PAIR, ["5 (90%)", "0"], **options), {})
    assert verdicts(outcome) == ["not_testable"] * 2
    assert [finding.check for finding in outcome.findings] == ["percentage"]
    assert outcome.tables[0].status == "transcribed"


@pytest.mark.parametrize("smoke", [False, True])
def test_p_values_are_judged_with_their_direction(tmp_path, smoke):
    ours = MEANS | {"GA": [0.5, 1, 1.5, 2, 2.5], "TLBO": [0, 0, 0, 8, 10]}
    outcome = audit(p_paper(tmp_path, MEANS, ["0.0625"] * 3), ours, smoke=smoke)
    # GA beats GWO everywhere, which gives the printed two-sided p.
    assert [result.regenerated for result in outcome.cells] == [2 / 32, 2 / 32, 26 / 32]
    assert verdicts(outcome) == ["reproduced", "printed_better", "close"]
    assert [grid.rows[3] for grid in outcome.tables[0].grids] == [("TLBO", "0.8125"), ("TLBO", "0.0625")]


def test_a_significance_that_does_not_come_back(tmp_path):
    printed = {name: [*means, means[-1] * 2] for name, means in MEANS.items()}
    ours = printed | {"PSO": [0, 4, 0, 8, 10, 20]}
    outcome = audit(p_paper(tmp_path, printed, ["0.03125"] * 3), ours)
    assert verdicts(outcome) == ["printed_better", "reproduced", "reproduced"]


def test_one_win_in_twenty_has_no_weight(tmp_path):
    printed, ours = {"GWO": [1] * 20, "PSO": [5] * 20}, {"GWO": [1] * 19 + [9], "PSO": [5] * 20}
    assert verdicts(audit(win_paper(tmp_path, printed, ["20", "3"]), ours)) == ["close", "printed_better"]


def test_p_values_of_an_unknown_test_are_only_shown(tmp_path):
    outcome = audit(p_paper(tmp_path, MEANS, ["1e-5"] * 3), MEANS)
    assert verdicts(outcome) == ["not_testable"] * 3
    assert [result.regenerated for result in outcome.cells] == [2 / 32] * 3


def test_a_table_of_words_is_transcribed(tmp_path):
    rows = [["Year", "Name"], ["2020", "EO"]]
    [table] = audit(write_paper(tmp_path, PAIR, rows, {"kind": "text"}), {}).tables
    assert (table.status, table.grids[0].rows) == ("transcribed", tuple(map(tuple, rows)))
