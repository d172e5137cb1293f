"""Whatever stands on a page, the reader gives grids or a clear refusal."""

import contextlib
import random

import pytest

from optaudit.errors import InputError
from optaudit.inputs.readers.formats.pdf.read import read_pdf
from optaudit.inputs.readers.grid import LOST
from tests.pdf.typeset import PROSE, Paper

CELLS = [
    *["1.5", "−2.25E−03", "30", "7", "0", "(0.4)", "1.2 ± 0.3", "1.1E−", "E−05", "−", "N/A", "2 × 10^−3"] * 3,
    *["F1", "F2", "Mean", "Std", "Rank", "GWO", "PSO", "Function", "Dim", "Range", "[−5, 5]", "f3(x) = x^2"],
    *["D = 30", "Unimodal functions", "and so", "Table 9", "Fig. 2. A plot", PROSE, "", "", "", ""],
]
CAPTIONS = ["", "Table 1. Results.", "Table 1. Cont.", "Table 2. Benchmark functions."]


def disorder(seed):
    rng = random.Random(seed)
    paper = Paper()
    for _ in range(2):
        for y in rng.sample([40, 200, 400], 2):
            width = rng.randint(1, 6)
            rows = [
                "|".join(rng.choices(CELLS, k=rng.choice([1, width, width])))
                for _ in range(rng.randint(1, 8))
            ]
            style = {name: rng.random() < 0.5 for name in ("below", "ruled", "centred")}
            paper.table(rng.choice(CAPTIONS), rows, y=y, pitch=rng.choice([30, 50, 80]), **style)
            for cell in rng.choices(CELLS, k=rng.randrange(4)):
                paper.text(rng.uniform(30, 400), y + rng.uniform(0, 90), cell)
        paper.page()
    return paper.content()


@pytest.mark.parametrize("seed", range(25))
def test_every_cell_of_any_page_has_its_box(seed):
    for grid in read_pdf(disorder(seed)).grids:
        filled = {
            (row, column) for row, texts in enumerate(grid.rows) for column, text in enumerate(texts) if text
        }
        assert filled <= grid.boxes.keys()


@pytest.mark.parametrize("seed", range(10))
def test_a_damaged_file_gives_no_unmarked_garbage(seed):
    rng = random.Random(seed)
    content = bytearray(
        Paper().table("Table 1. Results.", ["F|GWO|PSO", "F1|1.5|2.5", "F2|3.5|4.5"]).content()
    )
    start = rng.randrange(len(content) - 600)
    content[start : start + 500] = bytes(500)
    with contextlib.suppress(InputError):
        for grid in read_pdf(bytes(content)).grids:
            assert all(
                (row, column) in grid.doubts for (row, column) in grid.boxes if LOST in grid.rows[row][column]
            )
