"""The cell that a finding about a definition points at."""

from optaudit.inputs.number import is_number
from optaudit.inputs.paper.load import Paper
from optaudit.outcome import Cell


def cell_at(
    paper: Paper,
    table: str,
    row: int,
    column: int,
    problem: str = "",
    algorithm: str = "",
    statistic: str = "",
) -> Cell:
    """`printed` must read as a number, so it is empty for a formula or a range."""
    sheet = paper.sheets[table]
    text = sheet.rows[row][column]
    return Cell(
        paper=paper.id,
        table=table,
        row=row,
        column=column,
        problem=problem,
        algorithm=algorithm,
        statistic=statistic,
        printed=text if is_number(text) else "",
        source=sheet.source(row, column),
    )
