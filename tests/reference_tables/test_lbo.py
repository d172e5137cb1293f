"""The transcription of the LBO paper's Tables 1-13, against the extracted text of the paper."""

import re
from collections import Counter
from pathlib import Path

import pytest

from optaudit.inputs.cell_names import cell_name
from optaudit.inputs.paper.load import load_paper
from optaudit.inputs.paper.sheet import read_sheet

FOLDER = Path(__file__).parents[2] / "reference_tables" / "lbo"
FUNCTIONS = {2: range(1, 10), 3: range(10, 25), 4: range(25, 52), 5: range(52, 69), 6: range(69, 79)}
STATISTICS = ("Med", "Mean", "Std.")
UPSIDE_DOWN = str.maketrans("69", "96")


@pytest.fixture(scope="module")
def lines(material):
    text = (material / "papers" / "lbo.txt").read_text(encoding="utf-8")
    return [line.split("\t") for line in text.split("\n") if "\t" in line]


def sheet(number):
    return read_sheet(FOLDER / f"table_{number}.csv")


def bare(text):
    """Without LaTeX, spaces, thousands separators and the hyphens of broken words."""
    text = text.replace(r"\pi", "π").replace("ЕО", "EO")  # Cyrillic look-alikes
    return re.sub(r"\\mathrm|[${}_ ]|(?<=\d),(?=\d{3}\b)|(?<=[a-z]{2})-", "", text)


def index_of(lines, start):
    return next(index for index, line in enumerate(lines) if line[0].strip().startswith(start))


def assert_row(table, row, extracted, columns=None):
    assert len(extracted) == len(table.rows[row])
    for column in columns or range(len(extracted)):
        damage = table.damage.get((row, column))
        where = f"{table.path.name} {cell_name(row, column)}"
        if damage:
            assert damage.extracted == extracted[column].strip(), where
        if not damage or damage.source == "doubtful":
            assert bare(table.rows[row][column]) == bare(extracted[column]), where


def test_table_1_has_the_papers_years_and_names(lines):
    printed = [line for line in lines[: index_of(lines, "No.")] if re.fullmatch(r"20\d\d", line[0])]
    expected = [(year, name.split(" [")[0].lower()) for year, name, _ in printed]
    assert [(year, name.lower()) for year, name, _ in sheet(1).rows[1:]] == expected


@pytest.mark.parametrize("number", FUNCTIONS)
def test_function_tables_match_the_text(lines, number):
    table = sheet(number)
    definitions = {bare(line[0]): line for line in lines if len(line) > 4 and "[" in line[3]}
    for row in range(1, len(table.rows)):
        assert_row(table, row, definitions[table.rows[row][0]])
    labels = [label for row in table.rows[1:] for label in row[::5] if label]
    assert sorted(int(label[1:]) for label in labels) == list(FUNCTIONS[number])


def test_table_7_and_its_declared_parameters_match_the_text(lines):
    def numbers(text):
        return [float(it) for it in re.findall(r"[=→]\s*\[?([\d.]+)", text.replace(r"\rightarrow", "→"))]

    start = index_of(lines, "Name") + 1
    table = next(table for table in load_paper(FOLDER).spec.tables if table.number == "7")
    for (name, ours), (label, printed) in zip(sheet(7).rows[1:], lines[start : start + 8], strict=True):
        assert name == label.split()[0]
        assert (
            numbers(ours) == numbers(printed) == [60, *table.printed[table.labels.get(name, name)].values()]
        )


def test_table_8_matches_the_smeared_text(lines):
    table = sheet(8)
    start = next(index for index, line in enumerate(lines) if line[1] == "Index LBO")
    assert [*table.rows[0][4:]] == lines[start][4:]
    for row in range(1, 27):
        label, first, second, _, *rest = lines[start + row]
        assert first.split()[0] == table.rows[row][1]
        assert_row(table, row, [label, first.split()[0], first, second, *rest])
        # Nothing is made up: both values stand whole in the smear.
        lbo, eo = table.rows[row][2:4]
        words = second.replace("- ", "-").split()
        assert eo == words[-1]
        assert lbo in (first.split()[1], *words[:-1])
    assert [table.source(27, column) for column in range(2, 10)] == ["unreadable"] * 8
    assert len(table.rows) == 28


@pytest.mark.parametrize("number", [9, 10, 11, 12])
def test_result_tables_match_the_text(lines, number):
    wanted = {f"f{index}" for index in FUNCTIONS[number - 6]}
    header, rows, problem, latest_header = None, [], None, None
    # The first page of Table 10 has a column of junk before the real ten.
    for line in (line[-10:] for line in lines if len(line) >= 10):
        if line[1] == "Index":
            latest_header = line
        elif line[1] in STATISTICS and (problem := bare(line[0]) or problem) in wanted:
            header = latest_header
            rows.append(line)
    table = sheet(number)
    assert len(table.rows) == 1 + len(rows) == 1 + 3 * len(wanted)
    for row, line in enumerate([header, *rows]):
        assert_row(table, row, line)


def test_table_13_matches_the_text(lines):
    start = index_of(lines, "Number of benchmark") - 1
    for row in range(3):
        assert_row(sheet(13), row, lines[start + row], columns=range(1, 9))


def test_a_repaired_result_only_regains_its_sign_or_is_turned_over():
    repairs = Counter()
    for table in map(sheet, range(9, 13)):
        for (row, column), damage in table.damage.items():
            if row and damage.source == "repaired":
                turned = damage.extracted[::-1].translate(UPSIDE_DOWN)
                repairs[{f"-{damage.extracted}": "sign", turned: "turned"}[table.rows[row][column]]] += 1
    assert repairs == {"sign": 14, "turned": 5}


def test_every_function_has_three_statistics_of_eight_optimizers():
    paper = load_paper(FOLDER)
    cells = [entry.cell for entry in paper.entries]
    assert Counter(cell.problem for cell in cells) == {f"f{index}": 24 for index in range(1, 79)}
    assert {cell.algorithm for cell in cells} == set(paper.spec.algorithms)
    assert Counter(cell.problem for cell in cells if not cell.printed) == {"f8": 2, "f9": 8}
    assert [label for group in paper.spec.groups.values() for label in group] == list(paper.spec.problems)
