from dataclasses import replace

import pytest

from optaudit.audit.columns.audit import audit_columns
from optaudit.audit.columns.controls import with_controls
from optaudit.audit.columns.of_paper import printed_columns
from optaudit.audit.columns.scoring import Scorer
from optaudit.audit.columns.verdict import score_rows
from optaudit.audit.config import Config
from optaudit.audit.design import Design
from optaudit.audit.identify.candidates import Candidate
from tests.columns.made_up import FUNCTIONS, MadeUpPool, column, result, typical_error
from tests.toy_paper import load_toy

GWO, DE = Candidate("GWO"), Candidate("DE")


def scored(truth, pool, **options):
    (printed,) = with_controls([column("GWO", truth, pool, **options)], Config())
    return score_rows(Scorer(pool), printed.rows)


def test_shares_by_hand():
    """GWO and one of its three controls end at 1, on every function. Two of ten are printed as DE's."""
    pool = MadeUpPool(lambda it: {"GWO": 1, "PSO": 1, "DE": 1e3}.get(it.algorithm, 1e6))
    score = scored([GWO] * 8 + [DE] * 2, pool)
    assert (score.share.cells, score.share.back) == (20, 0.8)
    assert score.share.control == pytest.approx(0.8 / 3)
    assert score.gain == pytest.approx((0.8 - 0.8 / 3) / (1 - 0.8 / 3))


@pytest.mark.parametrize(("wrong", "verdict"), [(0, "matches"), (4, "undecided"), (6, "differs")])
def test_the_verdict_follows_the_share_that_is_missed(wrong, verdict):
    assert scored([GWO] * (10 - wrong) + [DE] * wrong, MadeUpPool()).verdict == verdict


def test_cells_that_any_optimizer_reproduces_carry_no_weight():
    easy = FUNCTIONS[3:]
    pool = MadeUpPool(lambda it: 1.0 if it.problem in easy else typical_error(it))
    wrong, alone = scored(DE, pool), scored(DE, pool, functions=FUNCTIONS[:3])
    assert (wrong.share.back, wrong.verdict) == (0.7, "differs")
    assert wrong.gain == pytest.approx(alone.gain)
    all_easy = scored(GWO, pool, functions=easy)
    assert (all_easy.share.back, all_easy.verdict) == (1, "undecided")


def test_a_result_that_is_printed_twice_counts_once():
    row = column("GWO", GWO, MadeUpPool()).rows[0]
    printed = [result("GWO", FUNCTIONS[0], "mean", text) for text in ("1.2", "1.234", "7.5")]
    assert [it.cell.printed for it in replace(row, results=tuple(printed)).distinct] == ["1.234", "7.5"]


def test_controls_are_the_tables_other_optimizers_and_then_stand_ins(tmp_path):
    columns = printed_columns(Design(load_toy(tmp_path), Config()))
    controls = {
        it.algorithm: [(r.experiment.algorithm, r.runs) for r in it.rows[0].controls] for it in columns
    }
    assert controls == {
        "GWO": [("PSO", 30), ("SCA", 30), ("TLBO", 60)],
        "TLBO": [("GWO", 60), ("PSO", 30), ("SCA", 30)],
    }


def test_the_authors_program_is_judged_beside_the_printed_method(tmp_path):
    labels = ["F1", "F2", "F3", "F4"]
    program = {"id": "code", "summary": "", "evidence": "", "algorithms": ["GWO"], "population": 7}
    paper = load_toy(
        tmp_path,
        table=",,GWO\n" + "".join(f"{label},Ave,5.0\n" for label in labels),
        problems={label: f"classical:{label}" for label in labels},
        readings=[program | {"program": True}],
    )
    pool = MadeUpPool(lambda it: 5.0 if it.population == 7 else 500.0)
    outcome = audit_columns(printed_columns(Design(paper, Config())), Scorer(pool), None)
    (found,) = outcome.columns
    assert (found.verdict, found.back, found.program_verdict, found.program.back) == (
        "differs",
        0,
        "matches",
        1,
    )
    assert "reproduce 0% of 4 results, and other optimizers' runs 0%" in found.evidence
    assert [len(outcome.samples[point.named_runs]) for point in found.points] == [60] * 4
