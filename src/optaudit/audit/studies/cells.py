"""The printed cells of case studies, and their comparison with our runs."""

from collections.abc import Mapping, Sequence

from optaudit.inputs.number import Interval, Printed, is_number
from optaudit.inputs.paper.base import BaseTable
from optaudit.inputs.paper.load import Paper
from optaudit.inputs.paper.sheet import Sheet
from optaudit.outcome import Cell, Grid, Verdict


def label_at(paper: Paper, table: BaseTable, row: int, column: int) -> str:
    sheet = paper.sheets[table.number]
    text = sheet.rows[row][column]
    if not text:
        raise sheet.error(row, column, "a label is missing")
    return table.labels.get(text, text)


def read_cell(
    paper: Paper, table: BaseTable, row: int, column: int, *, algorithm: str, statistic: str, **names: str
) -> Cell:
    """`names` may give the problem and the setting."""
    sheet = paper.sheets[table.number]
    text, source = sheet.rows[row][column], sheet.source(row, column)
    if source == "unreadable" or text in ("-", "N/A"):
        text = ""
    elif not is_number(text):
        what = repr(text) if text else "an empty cell"
        cause = f"{what} is not a number such as -3.86 or 1.41e-30; write N/A where the paper prints none"
        raise sheet.error(row, column, cause)
    return Cell(
        paper=paper.id,
        table=table.number,
        row=row,
        column=column,
        problem=names.get("problem", ""),
        algorithm=algorithm,
        setting=names.get("setting", ""),
        statistic=statistic,
        printed=text,
        source=source,
    )


def interval_of(cell: Cell) -> Interval:
    return Printed(cell.printed).interval


def gap_between(first: Interval, second: Interval) -> float:
    return max(first.low - second.high, second.low - first.high, 0.0)


def absence(cell: Cell) -> str:
    """Why a cell without a number cannot be tested."""
    return "The cell is unreadable." if cell.source == "unreadable" else "The paper prints no value."


def verdict_in_range(cell: Cell, values: Sequence[float], tolerance: float) -> Verdict:
    """Where a printed value, of which less is better, lies against the range of our runs."""
    printed, ours = interval_of(cell), Interval(min(values), max(values))
    if printed.overlaps(ours):
        return "reproduced"
    if gap_between(printed, ours) <= tolerance * abs(float(cell.printed)):
        return "close"
    return "printed_better" if printed.high < ours.low else "printed_worse"


def shaped_like(
    sheet: Sheet, title: str, texts: Mapping[tuple[int, int], str], label_columns: int = 1
) -> Grid:
    """The sheet's labels around our own numbers."""
    rows = tuple(
        tuple(
            text if row == 0 or column < label_columns else texts.get((row, column), "")
            for column, text in enumerate(line)
        )
        for row, line in enumerate(sheet.rows)
    )
    return Grid(title=title, rows=rows, label_columns=label_columns)
