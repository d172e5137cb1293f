import pytest

from optaudit.outcome import ClaimResult, Outcome, Share
from optaudit.report.conclusion import conclusion
from optaudit.report.papers import paper_views
from optaudit.report.summary import markdown_summary
from tests.report.made_up import column_of, finding_on

SOUND = tuple(column_of(name, "matches", best_fit=name) for name in ("GWO", "TLBO"))


@pytest.fixture
def view(made_up):
    audit, paper, _ = made_up
    return lambda **parts: paper_views(Outcome(**{"checked": audit.checked} | parts), [paper])[0]


def sentences(paper):
    lead, support = conclusion(paper)
    return [sentence.text for sentence in (lead, *support)]


def test_a_sound_paper_gets_a_clean_bill_and_no_question(view, made_up):
    paper = view(columns=SOUND, findings=(finding_on(made_up[0].checked[:1], "repeat", "note"),))
    assert sentences(paper) == [
        "We found nothing wrong: GWO's results reproduce, and pass every arithmetic check.",
        "Of the baselines, TLBO reproduces.",
    ]
    assert "## Questions to the authors\n\nNone." in markdown_summary(paper, "")


def test_any_fault_or_gap_withholds_the_clean_bill(view, made_up):
    tests = dict.fromkeys(("by_printed_tables", "by_regenerated", "by_fair_test"), "fails")
    for parts in (
        {"findings": (finding_on(made_up[0].checked[:1], suspect_extraction=True),)},
        {"columns": (SOUND[0], column_of("TLBO", "differs"))},
        {"columns": (column_of("GWO", "undecided"), SOUND[1])},
        {"claims": (ClaimResult(paper="toy", id="a", where="", claim="Best.", evidence="", **tests),)},
        {"checked": ()},
    ):
        assert "nothing wrong" not in sentences(view(**{"columns": SOUND} | parts))[0]


@pytest.mark.parametrize(
    ("program", "ending"),
    [
        (
            "matches",
            "reproduce with the logic of its authors' program, but not "
            "with the method as the paper describes it.",
        ),
        ("undecided", "(with the logic of its authors' program, we cannot tell)."),
        ("differs", "(with the logic of its authors' program, they do not reproduce)."),
    ],
)
def test_the_authors_program_stands_beside_the_printed_method(view, program, ending):
    share = Share(cells=4, back=0.9, control=0.1)
    own = column_of("GWO", "differs", program=share, program_verdict=program)
    assert sentences(view(columns=(own,)))[0].endswith(ending)


def test_a_column_only_behaves_as_another_optimizer(view):
    columns = (
        column_of("ICA", "differs", cause="other_optimizer", best_fit="AOA"),
        column_of("SLO", "not_testable", cause="other_optimizer", best_fit="MVO"),
        column_of("KH", "differs", cause="unknown"),
        column_of("EPO", "not_testable", cause="unknown"),
    )
    assert sentences(view(columns=(*SOUND, *columns)))[1:3] == [
        "Of the baselines, TLBO reproduces; KH does not, and we found no cause.",
        "The column labelled ICA behaves as AOA and the one labelled SLO as MVO.",
    ]


def test_a_finding_on_a_doubtful_cell_is_never_a_conclusion(view, made_up):
    doubtful = finding_on(made_up[0].checked[:1], suspect_extraction=True)
    assert sentences(view(findings=(doubtful,))) == [
        "Arithmetic finds no firm fault; GWO's results have not been rerun.",
        "The arithmetic flags only numbers that we may have misread: check the publisher's PDF.",
    ]


def test_tables_that_need_different_answers_get_them(view):
    columns = (column_of("GWO", "matches"), column_of("GWO", "undecided", tables=("2", "3"), cells=2))
    assert sentences(view(columns=columns))[0] == (
        "GWO's results in Table 1 reproduce with the method as the paper describes it; "
        "those in Tables 2 and 3 can be neither confirmed nor ruled out by our runs."
    )


def test_tables_with_the_same_answer_share_a_sentence(view):
    columns = (column_of("GWO", "differs"), column_of("GWO", "differs", tables=("2",), cells=2))
    assert sentences(view(columns=columns))[0].startswith("GWO's results do not reproduce")
