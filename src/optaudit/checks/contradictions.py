"""Report the samples that break a bound, with one finding for each cause."""

import math
from collections import defaultdict
from collections.abc import Callable, Hashable, Iterable, Iterator, Sequence
from typing import NamedTuple

from optaudit.checks.bounds import POINTS
from optaudit.checks.coincidence import recurs_by_nature
from optaudit.checks.faults import CERTAIN, IF_FUNCTION_VALUES, Fault
from optaudit.checks.findings import cells_of, finding
from optaudit.checks.published.report import also_published
from optaudit.checks.rules import results
from optaudit.checks.sample import Sample
from optaudit.grouping import grouped
from optaudit.inputs.number import Printed
from optaudit.outcome import Cell, Finding
from optaudit.wording import counted, listed, times

_ON_THE_MINIMUM = (
    results.BELOW_OPTIMUM,
    results.STD_TOO_LARGE,
    results.MEAN_BELOW_MEDIAN,
    results.MEAN_AND_EXTREMES,
)
_IF_MOVED = (
    "One of these numbers also stands in another cell for the same function, as if it had slipped there."
)

_Scope = Callable[[Cell], Hashable]
# In this order: where a cause may lie, and how many results there must break the same bound to show it.
_CAUSES: tuple[tuple[_Scope, int], ...] = (
    (lambda cell: (cell.table, cell.problem, cell.dim), 3),
    (lambda cell: cell.algorithm, 3),
    (lambda cell: cell.table, 5),
    (lambda cell: (cell.table, cell.problem, cell.dim), 2),
    (lambda cell: None, 5),
)


class _Standing(NamedTuple):
    """What keeps faults apart even in one row or column."""

    clean: bool
    moved: bool  # a cell may have been displaced
    published: str  # the paper in which the same numbers stand


class Surroundings:
    """What the rest of a paper, and other papers, say about a faulty result's numbers."""

    def __init__(self, samples: Iterable[Sample], findings: Iterable[Finding]) -> None:
        self._published = also_published(findings)
        # The optimizers and statistics under which each text stands on each function.
        self._places: dict[Hashable, set[tuple[str, str]]] = defaultdict(set)
        for sample in samples:
            for cell in sample.cells.values():
                self._places[_key(cell)].add((cell.algorithm, cell.statistic))

    def of(self, fault: Fault) -> _Standing:
        citations = [self._published.get(cell, "") for cell in fault.evidence.cells]
        published, clean = citations[0] if all(citations) else "", fault.evidence.clean
        return _Standing(
            clean, clean and not published and fault.condition == CERTAIN and self._moved(fault), published
        )

    def _moved(self, fault: Fault) -> bool:
        """Whether a mean is also another optimizer's std, or the reverse, as when cells slip."""
        return any(
            algorithm != cell.algorithm and (statistic == "std") != (cell.statistic == "std")
            for cell in fault.evidence.cells
            if Printed(cell.printed).digits > 1 and not recurs_by_nature(fault.sample, cell.statistic)
            for algorithm, statistic in self._places[_key(cell)]
        )


def contradictions(faults: Iterable[Fault], surroundings: Surroundings) -> Iterator[Finding]:
    kinds = grouped(
        faults, lambda it: (it.sample.column[0], it.breach.check, it.condition, surroundings.of(it))
    )
    for (*_, standing), kind in kinds.items():
        yield from (_finding(group, standing) for group in _by_cause(kind, standing))


def _by_cause(faults: list[Fault], standing: _Standing) -> Iterator[list[Fault]]:
    condition = faults[0].condition
    if condition == IF_FUNCTION_VALUES:
        causes: Sequence[tuple[_Scope, int]] = [(lambda cell: cell.table, 1)]
    elif condition != CERTAIN or standing.published or not standing.clean:
        causes = [(lambda cell: None, 1)]
    else:
        causes = _CAUSES
    for scope, least in causes:
        groups: dict[Hashable, list[Fault]] = defaultdict(list)
        for fault in faults:
            groups[scope(fault.evidence.cells[0])].append(fault)
        yield from (group for group in groups.values() if len(group) >= least)
        faults = [it for it in faults if len(groups[scope(it.evidence.cells[0])]) < least]
    yield from ([fault] for fault in faults)


def _key(cell: Cell) -> Hashable:
    return cell.paper, cell.problem, cell.dim, cell.printed


def _finding(faults: list[Fault], standing: _Standing) -> Finding:
    check, condition = faults[0].breach.check, faults[0].condition
    evidence = [fault.evidence for fault in faults]
    title, point, lead = check.title + condition.title, _point(faults) + condition.point, [condition.lead]
    if len(faults) > 1:
        cells = counted(len(cells_of(evidence)), "cell")
        lead.insert(0, f"{len(faults)} results ({cells}) break the same bound.")
        title += f" ({len(faults)} results)"
    if standing.published:
        point += f"; the same numbers stand in {standing.published}"
        lead.append(f"They also stand in {standing.published}. If they are quoted here, the fault is older.")
    if check in _ON_THE_MINIMUM:
        problems = (problem for fault in faults for problem in fault.sample.context.problems)
        if bugs := list(dict.fromkeys(it.library_fault for it in problems if it.library_fault)):
            if all(any(it.library_fault for it in fault.sample.context.problems) for fault in faults):
                point += "; a known fault in a library can give such values"
            lead.append(f"{listed(bugs, 2)}.")
    return finding(
        check,
        evidence,
        point,
        " ".join(filter(None, [*lead, _IF_MOVED if standing.moved else ""])),
        severity=condition.severity,
        title=title,
        suspect_extraction=standing.moved,
        assumes=filter(None, [condition.assumes]),
        explains=_explained(faults),
    )


def _point(faults: list[Fault]) -> str:
    if len(faults) == 1:
        return faults[0].breach.point
    point = f"{len(faults):,} {POINTS[faults[0].breach.check]}"
    if sizes := [fault.breach.sizes for fault in faults if fault.breach.sizes]:
        point += f", by up to {times(*max(sizes, key=lambda it: math.log(it[0]) - math.log(it[1])))}"
    return point


def _explained(faults: list[Fault]) -> Iterator[Cell]:
    """No honest runs give these cells together. Where a std is among them, the others may well be right."""
    for fault in faults:
        cells = fault.evidence.cells
        stds = [cell for cell in cells if cell.statistic == "std"]
        yield from stds or cells
        if fault.breach.check == results.BELOW_OPTIMUM and fault.condition.severity == "inconsistent":
            yield from (cell for cell in fault.sample.cells.values() if cell not in cells)
