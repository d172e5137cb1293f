"""Tables 14-20 of the LBO paper against its text, cell by cell."""

import pytest

from optaudit.inputs.paper.sheet import read_sheet
from tests.studies.studies import LBO


@pytest.fixture(scope="module")
def block(material):
    lines = (material / "papers" / "lbo.txt").read_text(encoding="utf-8").split("\n")

    def rows(start, count, occurrence=0):
        first = [index for index, line in enumerate(lines) if line.startswith(start)][occurrence]
        return [line.split("\t") for line in lines[first : first + count]]

    return rows


def assert_transcribes(number, extracted, skip_labels=False):
    sheet = read_sheet(LBO / f"table_{number}.csv")
    assert [len(row) for row in sheet.rows] == [len(row) for row in extracted]
    for row, line in enumerate(extracted):
        for column, text in list(enumerate(line))[skip_labels:]:
            if damage := sheet.damage.get((row, column)):
                assert damage.extracted == text.strip(), (row, column)
            else:
                assert sheet.rows[row][column] == text.replace(",", "").replace("E - ", "E-"), (row, column)


def times_1e5(row):
    return [f"{text}e5" for text in row]


def test_systems(block):
    assert_transcribes(14, block("System\t", 4))


def test_three_units(block):
    assert_transcribes(15, block("\tLBO\tGA\t", 7), skip_labels=True)


def test_ten_units(block):
    *outputs, cost, emission, loss = block("\tLBO\tSSA\tKKO\tLFA", 14)
    loss = [text.replace("_", "-") for text in loss]
    assert_transcribes(16, [*outputs, times_1e5(cost), emission, loss], skip_labels=True)


def test_forty_units(block):
    *outputs, cost, emission, again = block("\tLBO\tSSA\tKKO\tMOMVO", 44)
    both = [f"{first} / {second}" for first, second in zip(emission, again, strict=True)]
    assert_transcribes(17, [*outputs, times_1e5(cost), both], skip_labels=True)
    kept = read_sheet(LBO / "table_17.csv").rows[-1]
    assert list(kept[1:]) == [text and f"{text}e5" for text in emission[1:]]


@pytest.mark.parametrize(("number", "occurrence"), [(18, 0), (19, 1)])
def test_parameters(block, number, occurrence):
    page = block("\t11 Feb. 2020", 24, occurrence)
    later = page[17:] + block("\t17 Nov 2020\t17 Nov 07", 11, occurrence)[1:]
    rows = [left + right[1:] for left, right in zip(page[:17], later, strict=True)]
    assert_transcribes(number, [[text.replace("$\\theta$", "θ") for text in row] for row in rows])


@pytest.mark.parametrize("number", [18, 19])
def test_a_merged_cell_keeps_the_value_that_is_not_its_neighbours(number):
    sheet = read_sheet(LBO / f"table_{number}.csv")
    merged = {
        place: it.extracted.split() for place, it in sheet.damage.items() if len(it.extracted.split()) == 2
    }
    assert merged
    for (row, column), pair in merged.items():
        before, own, after = sheet.rows[row][column - 1 : column + 2]
        # One copy of a neighbour has its last digit misread.
        assert pair == [before, own] or (pair[0], pair[1][:-1]) == (own, after[:-1])


def test_errors(block):
    header, iran, mae_1, mse_1, italy, mae_2, mse_2 = block("\tLBO\tTLBO\tPSO", 7)
    assert_transcribes(20, [["", *header], [iran[0], *mae_1], ["", *mse_1], [italy[0], *mae_2], ["", *mse_2]])
