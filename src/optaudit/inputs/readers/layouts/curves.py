"""Rows that follow runs through their budget."""

import re
from itertools import pairwise

from optaudit.inputs.labels import read_label
from optaudit.inputs.notation import parse
from optaudit.inputs.readers.layouts.blocks import TableBlock
from optaudit.inputs.readers.translate import in_english

BUDGET = re.compile(r"(?i)iter|gen|eval|n?fes?\b")
_SAMPLE = 500  # rows


def marks_stages(block: TableBlock, column: int) -> bool:
    """Whether the column is a budget under which the results only fall, as they do within a run.

    A study of several budgets falls too. It has statistics, and does not stall on the very same number.
    """
    if not BUDGET.match(in_english(block.heading_of(column))):
        return False
    rows = [block.grid.rows[row] for row in block.body[:_SAMPLE]]
    labels = {at: read_label(block.heading_of(at)) for at in range(column + 1, block.grid.width)}
    results = [at for at, it in labels.items() if not it.no_result and it.statistics[:1] != ("std",)]
    steps = [
        (earlier, later)
        for earlier, later in pairwise(rows)
        if _value(later[column]) > _value(earlier[column])
        and all(later[at] in ("", earlier[at]) for at in range(column))
    ]
    pairs = [(_value(earlier[at]), _value(later[at])) for earlier, later in steps for at in results]
    if len(steps) * 2 < len(rows) or not pairs or not all(after <= before for before, after in pairs):
        return False
    stalls = any(before == after != 0 for before, after in pairs)
    return stalls or not any(labels[at].statistics for at in results)


def _value(text: str) -> float:
    numbers = parse(text).numbers
    return numbers[0].value if numbers else float("nan")
