import pytest

from optaudit.audit.figures.style import looks_of
from optaudit.inputs.paper.load import load_paper, paper_ids
from optaudit.optimizers.registry import all_optimizers
from tests.conftest import ROOT


def looks(*names):
    return looks_of({name: name for name in names})


@pytest.mark.parametrize("paper", paper_ids(ROOT / "reference_tables"))
def test_a_papers_optimizers_differ_in_colour_dashes_and_marker(paper):
    names = list(load_paper(ROOT / "reference_tables" / paper).spec.algorithms)
    for part in ("colour", "dashes", "marker"):
        assert len({getattr(look, part) for look in looks(*names).values()}) == len(names)


def test_an_optimizer_looks_the_same_in_any_company():
    together = looks(*(optimizer.name for optimizer in all_optimizers()))
    assert len(set(together.values())) == len(together)
    for name in ("PSO", "SLOA", "ChOA", "HOGO"):
        assert together[name] == looks(name)[name]


def test_unknown_optimizers_take_what_is_free_whatever_their_order():
    names = ["Mine", "PSO", "Yours", "GWO", "A", "B", "C", "D", "TLBO"]
    found = looks(*names)
    assert len({look.colour for look in found.values()}) == len({look.marker for look in found.values()}) == 9
    assert found == looks(*reversed(names))
    assert found["PSO"] == looks("PSO")["PSO"]


def test_two_labels_for_one_optimizer_differ():
    found = looks_of({"PSO": "PSO", "Tuned": "PSO"})
    assert found["PSO"].colour != found["Tuned"].colour
