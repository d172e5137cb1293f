"""One optimizer's column that is a constant multiple of another's in the same table."""

import math
from collections import defaultdict
from collections.abc import Hashable, Iterable, Iterator
from itertools import islice

from optaudit.checks.findings import Evidence, cells_of, finding, place
from optaudit.checks.proportion import (
    CellRatio,
    Proportion,
    best_proportion,
    log_ratios,
    may_be_proportional,
    ratios_of,
)
from optaudit.checks.rules import results
from optaudit.checks.sample import Sample
from optaudit.grouping import grouped
from optaudit.inputs.number import show
from optaudit.outcome import Finding
from optaudit.wording import counted

_ALPHA = 0.01  # for all the pairs of columns together
# In a table of more columns, each is compared with a few before it, so that time grows only with the table.
_MOST_COLUMNS, _NEIGHBOURS = 40, 5

_Column = dict[Hashable, Sample]  # by row


def constant_multiples(samples: Iterable[Sample]) -> Iterator[Finding]:
    tables: dict[Hashable, dict[str, _Column]] = defaultdict(lambda: defaultdict(dict))
    for sample in samples:
        cell = sample.context.cell
        tables[cell.paper, cell.table][cell.algorithm].setdefault(
            (cell.problem, cell.dim, cell.setting), sample
        )
    pairs = sum(math.comb(len(columns), 2) for columns in tables.values())
    for table in tables.values():
        columns = list(table.values())
        reach = _MOST_COLUMNS if len(columns) <= _MOST_COLUMNS else _NEIGHBOURS
        for index, column in enumerate(columns):
            # The first is enough: the multiples of one column are multiples of each other.
            earlier = columns[max(index - reach, 0) : index]
            yield from islice((it for other in earlier for it in _compare(column, other, pairs)), 1)


def _compare(column: _Column, other: _Column, pairs: int) -> Iterator[Finding]:
    rows = [(sample, other[key]) for key, sample in column.items() if key in other]
    if may_be_proportional(log_ratios(rows)):
        ratios = [
            it
            for ours, theirs in rows
            for it in ratios_of(ours, theirs, filter(theirs.cells.__contains__, ours.cells))
        ]
        proportion = best_proportion(ratios)
        if proportion and proportion.log_chance + math.log(pairs) < math.log(_ALPHA):
            yield _finding(proportion, len(ratios))


def _finding(proportion: Proportion, compared: int) -> Finding:
    rows = grouped(proportion.ratios, lambda ratio: ratio.sample)
    evidence = [_evidence(ratios) for ratios in rows.values()]
    first, count = proportion.ratios[0], len(proportion.ratios)
    ours, theirs = first.sample.context.cell.algorithm, first.other.context.cell.algorithm
    point = f"{count} of {ours}'s numbers are {theirs}'s times {proportion.factor}"
    lead = (
        f"Of {counted(compared, 'pair')} of numbers that are no zeros or optima, {count} stand in this one "
        "ratio. Between independent runs the ratio changes from function to function. The numbers do not "
        "say which column came first."
    )
    return finding(results.CONSTANT_MULTIPLE, evidence, point, lead, explains=cells_of(evidence))


def _evidence(ratios: list[CellRatio]) -> Evidence:
    sample, other = ratios[0].sample, ratios[0].other
    names = [ratio.statistic for ratio in ratios]
    sums = ", ".join(
        f"{it.statistic} {sample.text(it.statistic)}/{other.text(it.statistic)} = {show(math.exp(it.log), 3)}"
        for it in ratios
    )
    cells = sample.pick(names)
    return Evidence(cells + other.pick(names), f"{place(cells)} over {other.context.cell.algorithm}: {sums}.")
