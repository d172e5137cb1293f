import pytest

from optaudit.errors import InputError
from optaudit.inputs.cell_names import cell_name, cell_position
from optaudit.inputs.paper.load import load_paper
from tests.toy_paper import load_toy, write_toy


def test_blank_labels_repeat_and_fixed_dimensions_win(tmp_path):
    cell = load_toy(tmp_path).entries[-1].cell
    assert (cell.problem, cell.algorithm, cell.statistic, cell.dim) == ("F16", "TLBO", "std", 2)
    assert (cell.printed, cell_name(cell.row, cell.column)) == ("6.20e-16", "D5")


def test_a_column_of_settings_overrides_the_protocol(tmp_path):
    table = {"number": 1, "kind": "results", "title": "", "algorithm": "GWO", "statistic": "mean"}
    table |= {"rows": ["problem"], "columns": ["iterations"]}
    entry = load_toy(tmp_path, tables=[table], table=",100,500\nF1,1,2\n").entries[1]
    assert entry.cell.setting == "iterations=500"
    assert (entry.protocol.iterations.value, entry.protocol.iterations.basis) == (500, "stated")


def test_damage_is_recorded_per_cell(tmp_path):
    paper = load_toy(tmp_path, sources="C2,unreadable,1.2Se-l9,smeared\nD2,repaired,3.10e40,lost sign\n")
    assert [(it.cell.printed, it.cell.source) for it in paper.entries[:2]] == [
        ("", "unreadable"),
        ("3.10e-40", "repaired"),
    ]


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"table": ",,GWO\nF1,Ave,1.2.3\n"}, r"table_1.csv, cell C2: '1.2.3' is not a number"),
        ({"table": ",,GWO,TLBO\nF1,Ave,1\n"}, r"table_1.csv, cell D2: an empty cell"),
        ({"table": ",,GWO\nF1,Ave,1,2\n"}, r"cell D2: a second mean of GWO on F1"),
        ({"table": ",,WOLF\nF1,Ave,1\n"}, r"table_1.csv, cell C1: 'WOLF' is no algorithm"),
        ({"table": ",,GWO\nF99,Ave,1\n"}, r"cell A2: 'F99' is no problem"),
        ({"table": ""}, r"table_1.csv: expected a comma-separated table"),
        ({"sources": "Z9,doubtful,,why\n"}, r"table_1.sources.csv, cell A2: 'Z9' is not a cell"),
        ({"sources": "C2,repaired,,\n"}, r"cell D2: give the reason"),
        ({"format_version": 2}, r"paper.yaml, format_version: found 2"),
        ({"proposed": "X"}, r"paper.yaml, proposed: 'X' is not among"),
        ({"colour": "red"}, r"paper.yaml, colour: Extra inputs"),
        ({"problems": {"F1": "classical:F99"}}, r"paper.yaml, problems.F1: .*F99"),
        ({"protocol": {"runs": {"value": 20}}}, r"paper.yaml, protocol.runs.basis: Field required"),
        ({"include": ["absent.yaml"]}, r"absent.yaml: No such file"),
    ],
)
def test_a_fault_names_its_file_and_place(tmp_path, changes, message):
    with pytest.raises(InputError, match=message):
        load_toy(tmp_path, **changes)


def test_a_repeated_key_is_refused(tmp_path):
    folder = write_toy(tmp_path)
    with (folder / "paper.yaml").open("a") as file:
        file.write("proposed: TLBO\n")
    with pytest.raises(InputError, match=r"paper.yaml, line \d+: 'proposed' is repeated"):
        load_paper(folder)


def test_included_lists_are_appended(tmp_path):
    folder = write_toy(tmp_path, include=["more.yaml"], assumptions=["first"])
    (folder / "more.yaml").write_text("assumptions: [second]")
    assert load_paper(folder).spec.assumptions == ["first", "second"]


def test_cells_are_named_as_in_a_spreadsheet():
    for position, name in [((0, 0), "A1"), ((3, 25), "Z4"), ((9, 26), "AA10"), ((0, 52), "BA1")]:
        assert (cell_name(*position), cell_position(name)) == (name, position)
