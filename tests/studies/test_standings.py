from optaudit.audit.studies.standings import standings
from optaudit.inputs.paper.load import load_paper
from optaudit.outcome import CellResult, Outcome
from tests.studies.studies import LBO


def test_the_printed_winners():
    paper = load_paper(LBO)
    wanted = [("15", "cost"), ("16", "emission"), ("17", "emission"), ("20", "MAE", "Italy")]
    winners = [standings(paper, *question)[0] for question in wanted]
    assert [(it.cell.algorithm, it.value, it.feasible) for it in winners] == [
        ("LBO", 25453.99, False),
        ("SSA", 3922.6781, False),
        ("LBO", 169348, False),
        ("LBO", 3.0045e-4, None),
    ]


def test_our_value_replaces_the_printed_one():
    paper = load_paper(LBO)
    cell = standings(paper, "15", "cost")[0].cell
    result = CellResult(cell=cell, verdict="printed_better", basis="assumed", reason="", regenerated=26000)
    *quoted, last = standings(paper, "15", "cost", outcome=Outcome(cells=(result,)))
    assert (last.cell.algorithm, last.value, last.feasible, last.rerun) == ("LBO", 26000, True, True)
    assert not any(it.rerun for it in quoted)
