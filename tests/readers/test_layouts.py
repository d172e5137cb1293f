import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from optaudit.errors import InputError
from optaudit.files import csv_text
from tests.readers.samples import EXPECTED, every_number, numbers, read

LAYOUTS = {
    "a row per function and optimizer": """Function,Algorithm,Mean,Std
F1,GWO,1.50e-5,0.20
F1,PSO,3.0,0.40
F8,GWO,-5.5,0.60
F8,PSO,-7.5,0.80""",
    "statistics as sub-rows": """,,GWO,PSO
F1,Ave,1.50e-5,3.0
,SD,0.20,0.40
F8,Ave,-5.5,-7.5
,SD,0.60,0.80""",
    "statistics as sub-columns": """Function,GWO [3],,PSO [4],
,AVG,Std. Dev.,AVG,Std. Dev.
F1,1.50e-5,0.20,3.0,0.40
F8,-5.5,0.60,-7.5,0.80""",
    "statistics over optimizers": """,Mean,,Std,
,GWO,PSO,GWO,PSO
F1,1.50e-5,3.0,0.20,0.40
F8,-5.5,-7.5,0.60,0.80""",
    "functions across the top": """Algorithm,Index,F1,F8
GWO,Mean,1.50e-5,-5.5
,Std,0.20,0.60
PSO,Mean,3.0,-7.5
,Std,0.40,0.80""",
    "pairs in a cell": """Function,GWO,PSO
F1,1.50e-5 ± 0.20,3.0 (0.40)
F8,-5.5 ± 0.60,-7.5 (0.80)""",
    "stds in brackets below": """Function,GWO,PSO
F1,1.50e-5,3.0
,(0.20),(0.40)
F8,-5.5,-7.5
,(0.60),(0.80)""",
    "joined headings": """Function,GWO_mean,GWO_std,Mean (PSO),Std (PSO)
F1,1.50e-5,0.20,3.0,0.40
F8,-5.5,0.60,-7.5,0.80""",
    "a heading over the optimizers": """Functions,Performance Index,Method,
,,GWO,PSO
F1,Ave,1.50e-5,3.0
,Std,0.20,0.40
F8,Ave,-5.5,-7.5
,Std,0.60,0.80""",
    "functions on rows of their own": """,GWO,PSO
F1,,
Mean,1.50e-5,3.0
Std,0.20,0.40
F8,,
Mean,-5.5,-7.5
Std,0.60,0.80""",
    "labels at the foot of their group": """,,GWO,PSO
,Mean,1.50e-5,3.0
F1,Std,0.20,0.40
,Mean,-5.5,-7.5
F8,Std,0.60,0.80""",
    "a statistic beside each number": """,GWO,,PSO,
F1,ave,1.50e-5,ave,3.0
,std,0.20,std,0.40
F8,ave,-5.5,ave,-7.5
,std,0.60,std,0.80""",
    "two halves side by side": """Function,Index,GWO,PSO,Function,Index,GWO,PSO
F1,Mean,1.50e-5,3.0,F8,Mean,-5.5,-7.5
,Std,0.20,0.40,,Std,0.60,0.80""",
    "a page break": """,,GWO,PSO
F1,Mean,1.50e-5,3.0
,Std,0.20,0.40
F8,Mean,-5.5,-7.5
Table 2 (continued)
,,GWO,PSO
,Std,0.60,0.80""",
    "a table for each statistic": """Table 6. Mean of the best values.
Function,GWO,PSO
F1,1.50e-5,3.0
F8,-5.5,-7.5

Table 7. Standard deviation of the best values.
Function,GWO,PSO
F1,0.20,0.40
F8,0.60,0.80""",
    "a table for each function": """F1,Mean,Std
GWO,1.50e-5,0.20
PSO,3.0,0.40
F8,Mean,Std
GWO,-5.5,0.60
PSO,-7.5,0.80""",
    "one number a row, with an index": ",function,algorithm,statistic,value\n"
    + "\n".join(f"{row},{','.join(key)},{value}" for row, (key, value) in enumerate(EXPECTED.items())),
    "columns that describe the function": """Type,No.,Name,Dim,fmin,GWO,PSO
Unimodal,F1,Sphere,30,0,1.50e-5 ± 0.20,3.0 ± 0.40
Multimodal,F8,Schwefel,30,-12569.5,-5.5 ± 0.60,-7.5 ± 0.80""",
}


@pytest.mark.parametrize("name", LAYOUTS)
def test_every_layout_gives_the_same_numbers(tmp_path, name):
    table = read(tmp_path, LAYOUTS[name])
    assert numbers(table) == EXPECTED
    assert table.unread == []
    assert not any(value.statistic_assumed for value in table.values)
    assert len({value.part for value in table.values if value.problem == "F1"}) == 1


def test_ranks_and_counts_are_kept_apart_and_the_rest_is_skipped_aloud(tmp_path):
    table = read(
        tmp_path,
        """Table 3. Results, D = 30, 51 runs
,,GWO,PSO,Winner
F1,Mean,1.50e-5,3.0,GWO
,Std,0.20,0.40,
,Rank,1,2,
,Time (s),0.5,0.7,
F8,Mean,-5.5,-7.5,PSO
,Std,0.60,0.80,
Mean rank,,1.5,1.5,
+/=/-,,1/0/1,1/0/1,
Average,,-2.7,-2.2,
The best values are in bold.""",
    )
    assert numbers(table) == EXPECTED
    assert {value.dim for value in table.values} == {30}
    rows = {f"row {number}" for number in (1, 6, 11, 12)}
    assert [(it.problem, it.statistic) for it in table.standings if it.algorithm == "GWO"][:4] == [
        ("", name) for name in ("mean_rank", "wins", "ties", "losses")
    ]
    assert {it.place for it in table.skipped} == rows | {"column E"}


def test_each_unusable_cell_is_named(tmp_path):
    table = read(tmp_path, "Function,Index,GWO,PSO\nF1,Mean,N/A,3.0\n,Std,,0.4.0\nF2,Mean,abc,def\n,Std,1,2")
    assert [it.place for it in table.unread] == ["C2", "C3", "D3", "C4", "D4"]
    assert numbers(table) == {
        ("F1", "PSO", "mean"): "3.0",
        ("F2", "GWO", "std"): "1",
        ("F2", "PSO", "std"): "2",
    }


def test_a_lost_label_does_not_lend_its_numbers_to_the_function_above(tmp_path):
    table = read(tmp_path, ",,GWO\nF1,Mean,1.5\n,Std,0.5\n,Mean,-9.5\n,Std,0.1")
    assert numbers(table) == {("F1", "GWO", "mean"): "1.5", ("F1", "GWO", "std"): "0.5"}
    assert [it.place for it in table.unread] == ["C4", "C5"]


@pytest.mark.parametrize("row", ["F8,-11,080.1,0.5,3.5,0.1", "F8,0.5,3.5,0.1"])
def test_a_row_of_the_wrong_length_is_not_read(tmp_path, row):
    table = read(tmp_path, f",GWO,,PSO,\n,Mean,Std,Mean,Std\nF1,1.5,0.5,2.5,0.5\n{row}\nF9,1.5,0.5,2.5,0.5")
    assert {value.problem for value in table.values} == {"F1", "F9"}
    assert "row 4" in [it.place for it in table.unread]


@pytest.mark.parametrize(
    "text",
    [
        "Function,Dim,GWO mean\nF1,10,1.5\n,30,2.5",
        "GWO,D=10,D=30\n,Mean,Mean\nF1,1.5,2.5",
        "Function,Dimension,\n,10,30\nF1,1.5,2.5",
        "Function,GWO\nD = 10,\nF1,1.5\nD = 30,\nF1,2.5",
    ],
)
def test_dimensions(tmp_path, text):
    assert [(it.problem, it.dim, it.printed) for it in read(tmp_path, text).values] == [
        ("F1", 10, "1.5"),
        ("F1", 30, "2.5"),
    ]


def test_two_tables_of_means_are_not_taken_for_the_same_runs(tmp_path):
    means = "Function,GWO\nF1,1.5\nF2,2.5\n"
    table = read(tmp_path, f"Table 1. Means\n{means}Table 2. Means, shifted\n{means}Table 3. Std\n{means}")
    assert [(it.statistic, it.part) for it in table.values[::2]] == [("mean", 1), ("mean", 2), ("std", 2)]


def test_an_unnamed_statistic_is_an_assumption_that_an_option_settles(tmp_path):
    text = "Function,GWO,PSO\nF1,1.5,2.5"
    guessed, told = read(tmp_path, text), read(tmp_path, text, statistic="std")
    assert "B2" in guessed.assumed[0] and "--statistic" in guessed.assumed[0]
    assert [(it.statistic, it.statistic_assumed) for it in guessed.values] == [("mean", True)] * 2
    assert [(it.statistic, it.statistic_assumed) for it in told.values] == [("std", False)] * 2


def test_ranks_in_brackets_are_not_stds(tmp_path):
    table = read(tmp_path, "Function,GWO,PSO\nF1,1.5 (1),2.5 (2)\nF2,4.5 (2),3.5 (1)")
    assert {value.statistic for value in table.values} == {"mean"}
    assert "ranks" in table.skipped[0].reason


def test_an_optimizer_may_be_named_like_a_statistic(tmp_path):
    table = read(tmp_path, ",,DE/best/1,GWO,PSO\nF1,Mean,1.5,2.5,3.5")
    assert [value.algorithm for value in table.values] == ["DE/best/1", "GWO", "PSO"]


def test_p_values_beside_results(tmp_path):
    table = read(tmp_path, "Function,GWO,PSO,p-value\nF1,1.5 ± 0.1,2.5 ± 0.1,3.02e-11")
    assert [value.statistic for value in table.values] == ["mean", "std", "mean", "std", "p_value"]


def test_a_log_of_iterations_ends_in_its_result(tmp_path):
    table = read(tmp_path, "GWO,F1,F2\n0,1.5,2.5\n1,1.4,2.4\n2,1.3,2.3")
    assert numbers(table) == {("F1", "GWO", "mean"): "1.3", ("F2", "GWO", "mean"): "2.3"}
    assert len(table.checkpoints) == 4


FUZZ = settings(derandomize=True, deadline=None, suppress_health_check=[HealthCheck.function_scoped_fixture])


@settings(FUZZ, max_examples=150)
@given(
    order=st.permutations([0, 1, 2]),
    down=st.integers(1, 2),
    merged=st.booleans(),
    title=st.booleans(),
    labels=st.tuples(
        st.lists(st.sampled_from(["F1", "f_2", "TF3", "F04", "Sphere"]), min_size=2, unique=True),
        st.lists(st.sampled_from(["GWO", "PSO", "NEW", "m-SCA", "Ours"]), min_size=1, unique=True),
        st.lists(st.sampled_from(["mean", "std", "best", "worst", "median"]), min_size=1, unique=True),
    ),
)
def test_any_arrangement_of_the_three_axes(tmp_path, order, down, merged, title, labels):
    def lines(axes):
        found = [()]
        for axis in axes:
            found = [(*line, label) for line in found for label in labels[axis]]
        return found

    def written(found):
        return [
            [
                "" if merged and row and found[row - 1][: at + 1] == line[: at + 1] else text
                for at, text in enumerate(line)
            ]
            for row, line in enumerate(found)
        ]

    rows, columns = lines(order[:down]), lines(order[down:])
    grid = [[""] * down + list(header) for header in zip(*written(columns), strict=True)]
    expected = {}
    for row, start in zip(rows, written(rows), strict=True):
        for column in columns:
            key = tuple(label for _, label in sorted(zip(order, row + column, strict=True)))
            start.append(expected.setdefault(key, f"{len(expected)}.50"))
        grid.append(start)
    table = read(tmp_path, "Table 1. Results\n" * title + csv_text(grid))
    assert numbers(table) == {(key[0].replace("_", ""), *key[1:]): value for key, value in expected.items()}


WORDS = [
    "",
    "",
    "F1",
    "F2",
    "GWO",
    "Mean",
    "Std",
    "Rank",
    "Dim",
    "30",
    "N/A",
    "x y",
    "Function",
    "-",
    "#",
    "#",
]


@settings(FUZZ, max_examples=400)
@given(st.lists(st.lists(st.sampled_from(WORDS), max_size=5), max_size=7), st.sampled_from(",\t "))
def test_no_number_vanishes_from_any_grid(tmp_path, rows, delimiter):
    """Each # becomes a number of its own, which must be read, or lie in a place that is reported."""
    planted = {}
    for row, cells in enumerate(rows):
        for column, text in enumerate(cells):
            if text == "#":
                cells[column] = f"{row}.{column}5"
                planted[cells[column]] = row + 1
    try:
        table = read(tmp_path, "\n".join(delimiter.join(cells) for cells in rows))
    except InputError:
        return
    reported = set()
    for place in (it.place for it in table.skipped + table.unread):
        ends = [int(word.lstrip("ABCDEFGH")) for word in place.split() if word[-1].isdigit()] or [1, 7]
        reported |= set(range(ends[0], ends[-1] + 1))
    read_numbers = {value.printed for value in every_number(table)}
    assert all(number in read_numbers or row in reported for number, row in planted.items())


def test_labels_may_stand_right_of_their_numbers(tmp_path):
    lines = LAYOUTS["a row per function and optimizer"].splitlines()
    assert numbers(read(tmp_path, "\n".join(",".join(line.split(",")[::-1]) for line in lines))) == EXPECTED


def test_an_accountant_s_negative_is_not_read_as_positive(tmp_path):
    table = read(tmp_path, ",,GWO,PSO\nF8,Mean,(5.5),(7.5)\n,Best,6.5-,8.5-\n,Std,0.5,0.5")
    assert [it.place for it in table.unread] == ["C2", "D2", "C3", "D3"]
    marked = read(tmp_path, ",,GWO,PSO\nF1,Mean,6.5-,8.5+")
    assert [value.printed for value in marked.values] == ["6.5", "8.5"]


def test_unknown_columns_beside_a_mean_are_skipped(tmp_path):
    table = read(tmp_path, "Function,Algorithm,Mean,Skew,Kurtosis\nF1,GWO,1.5,0.5,3.5")
    assert numbers(table) == {("F1", "GWO", "mean"): "1.5"}
    assert [it.place for it in table.skipped] == ["column D", "column E"]


def test_mean_ranks_are_not_means(tmp_path):
    table = read(tmp_path, "Table 7. Friedman mean ranks\nFunction,GWO,PSO\nF17,1.2,1.8\nF18,1.5,1.5")
    assert (table.values, len(table.standings)) == ([], 4)
