"""One optimizer's column that is a constant multiple of another's in the same table."""

import math
from collections import defaultdict
from collections.abc import Hashable, Iterable, Iterator

import numpy as np

from optaudit.checks.coincidence import recurs_by_nature
from optaudit.checks.findings import Evidence, cells_of, finding, place
from optaudit.checks.proportion import (
    COARSEST,
    LEAST_FUNCTIONS,
    TOLERANCES,
    CellRatio,
    Proportion,
    best_proportion,
    ratios_of,
)
from optaudit.checks.rules import results
from optaudit.checks.sample import Sample
from optaudit.inputs.number import show
from optaudit.outcome import Finding
from optaudit.wording import counted

_ALPHA = 0.01  # for all the pairs of columns together

_Column = dict[Hashable, Sample]  # by row


def constant_multiples(samples: Iterable[Sample]) -> Iterator[Finding]:
    tables: dict[Hashable, dict[str, _Column]] = defaultdict(lambda: defaultdict(dict))
    for sample in samples:
        cell = sample.context.cell
        tables[cell.paper, cell.table][cell.algorithm].setdefault(
            (cell.problem, cell.dim, cell.setting), sample
        )
    pairs = sum(math.comb(len(columns), 2) for columns in tables.values())
    for columns in tables.values():
        reported: set[int] = set()
        for later, earlier in _candidates(list(columns.values())):
            if id(later) in reported:  # the multiples of one column are multiples of each other
                continue
            ratios = [
                ratio
                for key, sample in later.items()
                if (other := earlier.get(key))
                for ratio in ratios_of(sample, other, (name for name in sample.cells if name in other.cells))
            ]
            proportion = best_proportion(ratios)
            if proportion and proportion.log_chance + math.log(pairs) < math.log(_ALPHA):
                reported.add(id(later))
                yield _finding(proportion, len(ratios))


def _candidates(columns: list[_Column]) -> Iterator[tuple[_Column, _Column]]:
    """The pairs with a few ratios close together, which spares most pairs the full test."""
    places: dict[Hashable, int] = {}
    entries = [
        (index, places.setdefault((key, name), len(places)), math.log(size))
        for index, column in enumerate(columns)
        for key, sample in column.items()
        for name in sample.cells
        if (size := abs(float(sample.text(name)))) and not recurs_by_nature(sample, name)
    ]
    logs = np.full((len(columns), len(places)), np.nan)
    for index, position, log in entries:
        logs[index, position] = log
    span = LEAST_FUNCTIONS - 1
    for index in range(1, len(columns)):
        ratios = np.sort(logs[index] - logs[:index], axis=1)
        low, high = ratios[:, :-span], ratios[:, span:]
        close = (high - low <= 2 * (COARSEST + max(TOLERANCES))) & (low * high > 0)
        yield from ((columns[index], columns[other]) for other in np.flatnonzero(close.any(axis=1)))


def _finding(proportion: Proportion, compared: int) -> Finding:
    rows: dict[Sample, list[CellRatio]] = defaultdict(list)
    for ratio in proportion.ratios:
        rows[ratio.sample].append(ratio)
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
