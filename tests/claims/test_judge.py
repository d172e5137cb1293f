"""Made-up papers whose answers are known."""

from pathlib import Path

import pytest
import yaml

from optaudit.audit.claims.judge import judge_claims
from optaudit.audit.claims.scope import study_rows, validate_claims
from optaudit.audit.config import Config
from optaudit.audit.design import Design
from optaudit.errors import InputError
from optaudit.inputs.paper.load import load_paper, paper_ids
from optaudit.outcome import CellResult, Outcome
from optaudit.pipeline.plan import Plan
from tests.toy_paper import load_toy, write_toy
from tests.verdicts.made_up_runs import MadeUpRuns, algorithms

PAPERS = Path(__file__).parents[2] / "reference_tables"
MEANS = {"number": 1, "kind": "results", "title": "Means", "rows": ["problem"], "columns": ["algorithm"]}
MEANS["statistic"] = "mean"
WINS = ",GWO,TLBO\nF1,1e-30,1e-10\nF2,1e-30,1e-10\n"
SEVEN = {f"F{number}": f"classical:F{number}" for number in range(1, 8)}


def gwo_wins(it):
    return 1e-6 if it.algorithm == "GWO" else 1e-3


def judged(root, part, table=WINS, error=gwo_wins, **changes):
    claim = {"id": "c", "where": "Abstract", "claim": "Made up.", "parts": [{"tables": [1], **part}]}
    changes = {"tables": [MEANS], "problems": SEVEN | {"F16": "classical:F16"}} | changes
    paper = load_toy(root, table=table, claims=[claim], **changes)
    validate_claims(paper)
    return judge_claims(Design(paper, Config()), MadeUpRuns(error), Outcome()).claims[0]


def three_ways(result):
    return result.by_printed_tables, result.by_regenerated, result.by_fair_test


@pytest.mark.parametrize("kind", ["best", "better", "superior"])
def test_each_source_is_judged_on_its_own(tmp_path, kind):
    def centre_biased(it):
        return 1.0 if it.scatter and it.algorithm == "GWO" else gwo_wins(it)

    assert three_ways(judged(tmp_path, {"kind": kind}, error=centre_biased)) == ("holds", "holds", "fails")
    loses = WINS.replace("GWO,TLBO", "TLBO,GWO")
    assert three_ways(judged(tmp_path, {"kind": kind}, loses)) == ("fails", "holds", "holds")


@pytest.mark.parametrize(
    ("row", "best", "better"),
    [
        ("F16,-1.03,-1.0316", "holds", "fails"),  # both may be the optimum
        ("F1,0,0", "holds", "fails"),
        ("F1,1e-88,0.000", "holds", "not_testable"),
        ("F1,1e-88,0", "fails", "fails"),
        ("F1,2.5,2.49", "holds", "not_testable"),
        ("F1,2.51,2.49", "fails", "fails"),
    ],
)
def test_rounding_refutes_nothing(tmp_path, row, best, better):
    for kind, expected in (("best", best), ("better", better)):
        assert judged(tmp_path, {"kind": kind}, f",GWO,TLBO\n{row}\n").by_printed_tables == expected


def test_a_doubtful_cell_leaves_open_only_what_it_could_decide(tmp_path):
    table, sources = WINS + "F3,5.5,1.5\n", "C4,doubtful,1.5,Smeared.\n"
    result = judged(tmp_path, {"kind": "best"}, table, sources=sources)
    assert result.by_printed_tables == "not_testable" and "missing number: F3" in result.evidence
    assert (
        judged(tmp_path, {"kind": "best", "needs": "most"}, table, sources=sources).by_printed_tables
        == "holds"
    )


def test_the_evidence_has_the_numbers(tmp_path):
    result = judged(tmp_path, {"kind": "best"}, WINS + "F3,5.5,1.5\n")
    assert result.by_printed_tables == "partly"
    assert "on 2 of 3 functions. Not so: F3 (5.5 against 1.5 for TLBO). Our runs:" in result.evidence


def test_a_tie_within_noise_refutes_nothing_and_shows_nothing(tmp_path):
    def nearly_equal(it):
        return 1.005 if it.algorithm == "GWO" else 1.0

    assert judged(tmp_path, {"kind": "best"}, error=nearly_equal).by_regenerated == "holds"
    assert judged(tmp_path, {"kind": "better"}, error=nearly_equal).by_regenerated == "not_testable"


def test_a_reconstruction_counts_as_printed_but_never_as_run(tmp_path):
    def sgo_wins(it):
        return 0.0 if it.algorithm == "SGO" else gwo_wins(it)

    field = {"table": ",GWO,TLBO,SGO\nF1,2.5,3.5,1.5\n", "algorithms": algorithms("GWO", "TLBO", "SGO")}
    result = judged(tmp_path, {"kind": "best"}, error=sgo_wins, **field)
    assert three_ways(result) == ("fails", "holds", "holds") and "reconstructed: SGO" in result.evidence
    alone = judged(tmp_path, {"kind": "best", "rivals": ["SGO"]}, error=sgo_wins, **field)
    assert three_ways(alone) == ("fails", "not_testable", "not_testable")


def test_a_place_counts_the_rivals_ahead(tmp_path):
    field = {"table": ",GWO,TLBO,PSO\nF1,3.5,2.5,1.5\n", "algorithms": algorithms("GWO", "TLBO", "PSO")}
    places = [judged(tmp_path, {"kind": "best", "rank": rank}, **field).by_printed_tables for rank in (2, 3)]
    assert places == ["fails", "holds"]


def test_one_optimizer_can_claim_the_optimum(tmp_path):
    alone = {"table": ",GWO\nF1,1e-30\nF16,-1.0316\n", "algorithms": algorithms("GWO")}
    assert three_ways(judged(tmp_path, {"kind": "optimum"}, **alone)) == ("holds", "partly", "fails")
    assert three_ways(judged(tmp_path, {"kind": "optimum", "within": 0.01}, **alone)) == ("holds",) * 3


def test_the_fair_test_needs_a_shifted_counterpart(tmp_path):
    table = ",GWO,TLBO\nF16,-1.0316,-1.01\n"
    assert judged(tmp_path, {"kind": "best"}, table).by_fair_test == "not_testable"
    assert judged(tmp_path, {"kind": "best", "shifted": ["F9"]}, table).by_fair_test == "holds"
    mixed = judged(tmp_path, {"kind": "best"}, table + "F1,1.5,2.5\n").evidence
    assert "Only 1 of the claim's 2 functions" in mixed and "30 dimensions" in mixed


def test_a_sweep_compares_settings(tmp_path):
    sweep = {
        "tables": [MEANS | {"columns": ["iterations"], "algorithm": "GWO"}],
        "table": ",100,500\nF1,1e-3,1e-9\n",
        "error": lambda it: 1.0 * it.iterations,
    }
    more = judged(tmp_path, {"kind": "superior", "setting": "iterations=500"}, **sweep)
    assert three_ways(more) == ("holds", "fails", "not_testable")
    assert (
        judged(tmp_path, {"kind": "level", "setting": "iterations=500"}, **sweep).by_printed_tables == "fails"
    )


def test_significance_is_read_from_the_table_and_recomputed_from_runs(tmp_path):
    (tmp_path / "toy").mkdir()
    (tmp_path / "toy/table_2.csv").write_text(",all\nTLBO,0.0625\n")
    p_values = {"number": 2, "kind": "p_values", "title": "p", "test": "signed_rank", "of_tables": [1]}
    result = judged(
        tmp_path,
        {"kind": "significant", "functions": ["all"], "p_values": 2},
        ",GWO,TLBO\n" + "".join(f"{label},1.5,2.5\n" for label in SEVEN),
        error=lambda it: 1.0 if it.scatter and it.algorithm == "GWO" else gwo_wins(it),
        tables=[MEANS, p_values],
        groups={"all": list(SEVEN)},
    )
    assert three_ways(result) == ("fails", "holds", "fails")
    assert "p = 0.016 in TLBO's favour" in result.evidence  # 2 / 2^7


def test_a_reading_is_reported_and_decides_nothing(tmp_path):
    reading = {
        "id": "big",
        "summary": "99 wolves",
        "evidence": "None.",
        "algorithms": ["GWO"],
        "population": 99,
    }

    def error(it):
        return 1e-3 if it.algorithm == "TLBO" else 1e-6 if it.population == 99 else 1.0

    result = judged(tmp_path, {"kind": "best"}, error=error, readings=[reading])
    assert result.by_regenerated == "fails" and "With 99 wolves, it holds." in result.evidence


def test_claims_without_tables(tmp_path):
    def outcome(proposed, parts):
        claims = [{"id": "c", "where": "Abstract", "claim": "Made up.", "parts": parts}]
        paper = load_toy(
            tmp_path, proposed=proposed, claims=claims, algorithms=algorithms("GWO", "TLBO", "PSO")
        )
        return three_ways(judge_claims(Design(paper, Config()), None, Outcome()).claims[0])

    assert outcome("TLBO", [{"kind": "no_parameters"}]) == ("not_testable", "holds", "not_testable")
    assert outcome("PSO", [{"kind": "no_parameters"}])[1] == "fails"
    assert outcome("PSO", []) == ("not_testable",) * 3
    assert judge_claims(Design(load_toy(tmp_path), Config()), None, Outcome()) == Outcome()


@pytest.mark.parametrize(
    ("part", "cause"),
    [
        ({"tables": [9]}, "'9' is not among the paper's results tables"),
        ({"functions": ["F99"]}, "'F99' is no group"),
        ({"rivals": ["WOA"]}, "no mean of 'WOA'"),
        ({"rivals": ["GWO"]}, "other than itself"),
        ({"algorithm": "WOA"}, "no mean of 'WOA'"),
        ({"statistic": "median"}, "prints no median"),
        ({"setting": "P=1"}, "no mean of 'P=1'"),
        ({"needs": 3}, "only 2"),
        ({"kind": "significant", "functions": ["F1"], "p_values": 1}, "tables of p-values"),
        ({"kind": "bets"}, "bets"),
        ({"shifted": ["F14"]}, "shifted"),
    ],
)
def test_a_bad_reference_stops_the_plan_and_names_the_file_and_the_claim(tmp_path, part, cause):
    claim = {
        "id": "wrong",
        "where": "Abstract",
        "claim": "X",
        "parts": [{"kind": "best", "tables": [1]} | part],
    }
    folder = write_toy(tmp_path, include=["claims.yaml"])
    (folder / "claims.yaml").write_text(yaml.safe_dump({"claims": [claim]}))
    with pytest.raises(InputError, match=rf"claims\.yaml, .*claim wrong.*{cause}"):
        Plan(Config(reference_tables=tmp_path))


@pytest.mark.parametrize("name", paper_ids(PAPERS))
def test_the_papers_claims_refer_to_their_tables(name):
    paper = load_paper(PAPERS / name)
    validate_claims(paper)
    assert all(claim.parts for claim in paper.spec.claims)


@pytest.mark.parametrize(
    ("claim_id", "own", "others", "expected"),
    [
        ("covid-errors", (1, 2), (3, 4), "holds"),  # if the paper had defined its fits
        ("covid-errors", (3, 4), (1, 2), "fails"),
        ("covid-errors", (1, 3), (2, 4), "not_testable"),
        ("covid-errors", None, None, "not_testable"),
        ("dispatch-3", (1, 2), None, "holds"),
        ("dispatch-3", (1e6, 2e6), None, "fails"),
        ("dispatch-10", (1, 2), None, "not_testable"),  # the penalty is assumed
    ],
)
def test_a_case_study_is_judged_by_the_range_of_our_runs(claim_id, own, others, expected):
    paper = load_paper(PAPERS / "lbo")
    (claim,) = (it for it in paper.spec.claims if it.id == claim_id)
    paper.spec.claims[:] = [claim]
    cells = [
        CellResult(
            cell=cell, verdict="close", basis="assumed", reason="", regenerated=it[0], low=it[0], high=it[1]
        )
        for row in study_rows(paper, claim.parts[0]).values()
        for name, cell in row.items()
        if (it := own if name == "LBO" else others)
    ]
    (result,) = judge_claims(Design(paper, Config()), None, Outcome(cells=tuple(cells))).claims
    assert three_ways(result) == ("partly" if "dispatch" in claim_id else "holds", expected, "not_testable")
    assert ("infeasible dispatch" in result.evidence) == ("dispatch" in claim_id)
    assert result.no_test == ("by_fair_test",)


def test_fits_that_get_no_verdict_refute_no_claim():
    paper = load_paper(PAPERS / "lbo")
    paper.spec.claims[:] = [claim for claim in paper.spec.claims if claim.id == "covid-errors"]
    cells = [
        CellResult(
            cell=cell, verdict="not_testable", no_verdict="undecided", basis="assumed", reason=""
        ).model_copy(update=dict.fromkeys(("regenerated", "low", "high"), 9.0 if name == "LBO" else 1.0))
        for row in study_rows(paper, paper.spec.claims[0].parts[0]).values()
        for name, cell in row.items()
    ]
    (result,) = judge_claims(Design(paper, Config()), None, Outcome(cells=tuple(cells))).claims
    assert result.by_regenerated == "not_testable" and "by_regenerated" not in result.no_test


@pytest.mark.parametrize(
    ("candidates", "expected"), [("7.5 75", "holds"), ("0.75 7.5", "not_testable"), ("", "not_testable")]
)
def test_a_claim_is_judged_where_no_candidate_for_a_doubtful_cell_changes_it(tmp_path, candidates, expected):
    (write_toy(tmp_path) / "table_1.sources.csv").write_text(
        f"cell,source,extracted,reason,candidates\nC4,doubtful,7.5,Smeared.,{candidates}\n"
    )
    assert judged(tmp_path, {"kind": "better"}, WINS + "F3,5.5,7.5\n").by_printed_tables == expected


def test_no_unreadable_rival_can_beat_the_optimum(tmp_path):
    lost = {"table": ",GWO,TLBO\nF1,0,\nF2,0,0\n", "sources": "C2,unreadable,,A blot.\n"}
    assert judged(tmp_path, {"kind": "best"}, **lost).by_printed_tables == "holds"
    assert judged(tmp_path, {"kind": "level"}, **lost).by_printed_tables == "not_testable"


def test_a_close_rival_does_not_make_up_the_number_that_a_claim_needs(tmp_path):
    result = judged(tmp_path, {"kind": "better", "needs": 3}, WINS + "F3,2.5,2.49\n")
    assert result.by_printed_tables == "not_testable"


@pytest.mark.parametrize(
    ("row", "expected"),
    [
        ("F3,9.5,1.0", "holds"),
        ("F3,15.5,1.01", "partly"),
        ("F3,1e-9,1e-90", "holds"),
        ("F3,5.0,-7.0", "holds"),
    ],
)
def test_within_an_order_of_magnitude_of_the_best(tmp_path, row, expected):
    assert judged(tmp_path, {"kind": "near_best"}, f"{WINS}{row}\n").by_printed_tables == expected


def test_the_authors_program_stands_beside_the_literal_reading(tmp_path):
    reading = {"id": "code", "summary": "the program", "evidence": "Named.", "algorithms": ["LBO"]}
    reading |= {"optimizer_reading": "matlab", "program": True}

    def error(it):
        return 1e-3 if it.algorithm == "TLBO" else 1e-6 if it.parameters and not it.scatter else 1.0

    paper = {"algorithms": algorithms("LBO", "TLBO"), "proposed": "LBO", "readings": [reading]}
    result = judged(tmp_path, {"kind": "best"}, WINS.replace("GWO", "LBO"), error, **paper)
    assert (result.by_regenerated, result.by_program, result.by_fair_test) == ("fails", "holds", "fails")
    assert result.evidence.endswith("With the program, it does not carry over to shifted functions.")


@pytest.mark.parametrize(("best", "expected"), [(2, "holds"), (3, "fails")])
def test_the_best_range_of_a_sweep(tmp_path, best, expected):
    figure = {"number": 1, "kind": "sweep", "title": "", "algorithm": "GWO", "parameter": "a_start"}
    figure |= {"values": [1, 2, 3], "of_tables": [1], "runs": 5}
    part = {"kind": "best_range", "figure": 1, "between": [0, 2.5]}
    paper = load_toy(
        tmp_path,
        table=",GWO,TLBO\n" + "".join(f"{label},1.5,2.5\n" for label in SEVEN),
        tables=[MEANS],
        problems=SEVEN,
        figures=[figure],
        claims=[{"id": "c", "where": "Abstract", "claim": "Made up.", "parts": [part]}],
    )
    validate_claims(paper)
    runs = MadeUpRuns(lambda it: 1 + abs(dict(it.parameters).get("a_start", 2) - best))
    (result,) = judge_claims(Design(paper, Config()), runs, Outcome()).claims
    assert (result.by_regenerated, result.no_test) == (expected, ("by_printed_tables", "by_fair_test"))
