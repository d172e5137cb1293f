import pytest

from optaudit.checks.published.report import same_label
from optaudit.checks.run import run_checks
from optaudit.errors import InputError
from optaudit.inputs.published.load import publications
from tests.checks.rows import found, row
from tests.checks.test_repeats import FUNCTIONS, honest

SOURCE = "format_version: 1\nauthors: [Heron, Otter]\nyear: 2019\ntitle: A made-up paper\nsuite: classical\n"
HEADER = "function,algorithm,statistic,printed\n"


def quoted(label, name, change=str, functions=range(1, 14), **context):
    """A column of the WOA paper."""
    (paper,) = [it for it in publications() if it.spec.year == 2016]
    printed = {(it.problem, it.statistic): it.printed for it in paper.cells if it.algorithm == label}
    return [
        row(
            f"F{k}", algorithm=name, **{it: change(printed[f"F{k}", it]) for it in ("mean", "std")}, **context
        )
        for k in functions
    ]


def traced(*rows):
    return [finding for finding in found(*rows) if finding.check == "published_column"]


def test_a_baseline_under_its_own_name_is_a_note():
    (finding,) = traced(*quoted("WOA", "WOA [12]", population=30, iterations=500))
    (earlier,) = finding.earlier
    assert finding.severity == "note"
    assert (
        finding.point
        == "26 of WOA [12]'s numbers also stand in Mirjalili and Lewis (2016), under the same name"
    )
    assert (earlier.same_label, earlier.same_protocol) == (True, True)
    assert set(finding.explains) == set(finding.cells)


def test_another_protocol_is_said():
    (finding,) = traced(*quoted("WOA", "WOA", population=50, iterations=500))
    assert (finding.severity, finding.earlier[0].same_protocol) == ("note", False)
    assert "50 members here, and 30 members there" in finding.message


@pytest.mark.parametrize(
    ("change", "relation"),
    [
        (str, "equal"),
        (lambda text: f"{float(text):.2E}", "equal"),
        (lambda text: f"{float(text) * 100:.6e}", "other_exponent"),
        (lambda text: f"{float(text) * 0.83:.3e}", "multiple"),
    ],
)
def test_a_column_under_another_name(change, relation):
    (finding,) = traced(*quoted("WOA", "Heron", change))
    (earlier,) = finding.earlier
    assert (finding.severity, earlier.label, earlier.same_label) == ("implausible", "WOA", False)
    assert sum(value.relation == relation for value in earlier.values) >= 20
    assert "not who took them from whom" in finding.message


def test_a_column_that_two_papers_print_cites_both():
    (finding,) = traced(*quoted("PSO", "Heron"))
    assert {it.citation for it in finding.earlier} == {
        "Mirjalili et al. (2014)",
        "Mirjalili and Lewis (2016)",
    }


def test_zeros_and_optima_are_no_evidence():
    assert traced(*quoted("DE", "Heron", functions=(4, 5, 6, 11, 14, 16, 18))) == []


def test_unknown_functions_are_paired_by_their_labels():
    rows = quoted("WOA", "Heron")
    unknown = [
        row(f"TF{k}", algorithm="Heron", mean=it[0].cell.printed, std=it[1].cell.printed)
        for k, it in enumerate(rows, 1)
    ]
    assert len(traced(*unknown)) == 1


def test_a_fault_in_quoted_numbers_is_not_laid_at_this_papers_door():
    (paper,) = [it for it in publications() if it.spec.year == 2014]
    printed = {(it.problem, it.statistic): it.printed for it in paper.cells if it.algorithm == "GWO"}
    rows = [
        row(f"F{k}", algorithm="GWO", mean=printed[f"F{k}", "mean"], std=printed[f"F{k}", "std"])
        for k in range(1, 8)
    ]
    impossible = [it for it in found(*rows) if it.severity == "impossible"]
    assert impossible
    assert all(it.point.endswith("the same numbers stand in Mirjalili et al. (2014)") for it in impossible)


@pytest.mark.parametrize(
    ("ours", "same"),
    [
        ("pso", True),
        ("PSO (2011)", True),
        ("Particle Swarm", True),
        ("CLPSO", False),
        ("GA", False),
    ],
)
def test_labels(ours, same):
    assert same_label(ours, "PSO") == same


def write(folder, source=SOURCE, table=HEADER + "F1,A,mean,1.5\n"):
    folder.mkdir()
    (folder / "source.yaml").write_text(source)
    (folder / "table_2.csv").write_text(table, encoding="utf-8-sig")
    return folder


def test_a_user_adds_a_paper(tmp_path):
    table = honest(5)
    lines = [
        f"{label},Stoat,{name},{text}\n" for label in FUNCTIONS for name, text in table[label, "B"].items()
    ]
    write(tmp_path / "heron", table=HEADER + "".join(lines))
    contexts = [it for label in FUNCTIONS for it in row(label, algorithm="Mine", **table[label, "B"])]
    assert not run_checks(contexts).findings
    (finding,) = run_checks(contexts, published=publications([tmp_path])).findings
    assert finding.point == "22 of Mine's numbers also stand in Heron and Otter (2019), under the name Stoat"


@pytest.mark.parametrize(
    ("files", "error"),
    [
        ({"source": SOURCE.replace(": 1", ": 2")}, "source.yaml, format_version: found 2"),
        ({"source": SOURCE.replace("year", "yaer")}, "source.yaml, year"),
        ({"source": SOURCE.replace("classical", "mine")}, "source.yaml, suite: unknown suite"),
        ({"table": ""}, "table_2.csv, line 1: expected the header"),
        ({"table": HEADER + "F1,A,mean,lots\n"}, "table_2.csv, line 2: 'lots' is not a number"),
        ({"table": HEADER + "F1,A,time,1\n"}, "table_2.csv, line 2: 'time'"),
        ({"table": HEADER + "F1,A,Ave,1\nF1,A,mean,2\n"}, "line 3: a second mean of A on F1"),
    ],
)
def test_bad_files_are_refused_with_their_place(tmp_path, files, error):
    with pytest.raises(InputError, match=error):
        publications([write(tmp_path / "heron", **files)])


def test_one_paper_may_have_a_folder_for_each_dimension(tmp_path):
    for dim in (10, 30):
        write(
            tmp_path / f"d{dim}",
            SOURCE + f"protocol: {{dim: {dim}}}",
            "printed,statistic,function,algorithm\n1.5,Ave,F1,A",
        )
    added = [it for it in publications([tmp_path, tmp_path / "d10"]) if it.spec.year == 2019]
    assert [(it.spec.protocol.dim, it.cells[0].printed) for it in added] == [(10, "1.5"), (30, "1.5")]


@pytest.mark.parametrize("name", ["", "鲸鱼算法"])
def test_a_label_that_cannot_be_compared_is_no_accusation(name):
    (finding,) = traced(*quoted("WOA", name))
    assert (finding.severity, finding.point[-18:]) == ("note", "under the name WOA")


def test_a_folder_without_a_paper_is_refused(tmp_path):
    with pytest.raises(InputError, match=r"no source\.yaml"):
        publications([tmp_path])
