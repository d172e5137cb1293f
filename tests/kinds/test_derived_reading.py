import re

import pytest

from optaudit.audit.kinds.register import validate_paper
from optaudit.audit.kinds.win_counts import read_win_counts
from optaudit.errors import InputError
from tests.kinds.derived_paper import write_paper

MEANS = {"A": [1, 2], "B": [2, 1]}
WINS = {"kind": "win_counts", "of_tables": [1]}
P_VALUES = {"kind": "p_values", "test": "rank_sum", "of_tables": [1]}


@pytest.mark.parametrize(
    ("table", "rows", "message"),
    [
        (WINS, ",A,B/best,1,many", "table_2.csv, cell C2: 'many' is not a count"),
        (WINS, ",A,B/best,,1", "cell B2: '' is not a count"),
        (WINS, ",A,X/best,1,1", "cell C1: 'X' is not one of A, B"),
        (WINS, ",A,A/best,1,1", "cell C1: A appears a second time"),
        (WINS, ",A/best,1", "cell B1: win counts need at least two"),
        (WINS, ",A,B/wins,1,1", "cell A2: 'wins' is not one of best, sole_best"),
        (
            WINS | {"statistic": "median"},
            ",A,B/best,1,1",
            "cell B1: the tables in `of_tables` have no median of A on F1",
        ),
        (WINS | {"of_tables": []}, ",A,B/best,1,1", "paper.yaml, table 2: `of_tables` holds no results"),
        (P_VALUES, ",all/B,<0.05", "cell B2: '<0.05' is not a p-value"),
        (P_VALUES, ",some/B,0.5", "cell B1: 'some' is not one of all"),
        (P_VALUES, ",all/A,0.5", "cell A2: 'A' is not one of B"),
    ],
)
def test_a_broken_table_names_its_cell(tmp_path, table, rows, message):
    paper = write_paper(tmp_path, MEANS, [row.split(",") for row in rows.split("/")], table)
    with pytest.raises(InputError, match=re.escape(message)):
        validate_paper(paper)


def test_labels_rename_and_skip(tmp_path):
    rows = [["", "Ours", "B"], ["Wins", "1 (50%)", "-"], ["", "", ""], ["Rank", "first", "last"]]
    paper = write_paper(
        tmp_path, MEANS, rows, WINS | {"labels": {"Ours": "A", "Wins": "best", "Rank": "skip"}}
    )
    counts = read_win_counts(paper, paper.spec.tables[1]).counts
    assert [(it.cell.algorithm, it.cell.printed, it.percentage) for it in counts] == [
        ("A", "1", "50"),
        ("B", "", ""),
    ]
