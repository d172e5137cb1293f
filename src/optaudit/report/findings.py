"""Findings with their links, and the choice of the weightiest."""

import math
from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass
from typing import NamedTuple

from optaudit.grouping import distinct
from optaudit.inputs.cell_names import cell_name
from optaudit.inputs.paper.load import Paper
from optaudit.outcome import Cell, Finding
from optaudit.report.addresses import table_page
from optaudit.report.words import SEVERITIES, describe, tables_named
from optaudit.review.questions import point_of
from optaudit.wording import listed

_SEVERITY_WEIGHT = {"impossible": 10, "implausible": 6, "inconsistent": 5, "note": -5}
_CLEAN_WEIGHT = 7
_PROPOSED_WEIGHT = 3
_ONLY_PROPOSED_WEIGHT = 1
_SAME_KIND_PENALTY = 4


class CellLink(NamedTuple):
    text: str
    address: str  # empty if the cell is in a paper that this report leaves out


@dataclass(frozen=True)
class FindingView:
    finding: Finding
    id: str
    paper_name: str
    proposed: str  # the proposed optimizer's name, if the finding concerns it
    own_cells: tuple[Cell, ...]
    links: tuple[CellLink, ...]

    @property
    def address(self) -> str:
        return f"findings.html#{self.id}"

    @property
    def lines(self) -> list[str]:
        return self.finding.message.splitlines()

    @property
    def point(self) -> str:
        return point_of(self.finding)

    def lines_about(self, cell: Cell) -> list[str]:
        """The derivation for this cell, or else its start."""
        return [detail.text for detail in self.finding.details if cell in detail.cells] or self.lines[:1]

    @property
    def algorithms(self) -> list[str]:
        return distinct(cell.algorithm for cell in self.own_cells)

    @property
    def tables(self) -> list[str]:
        return list(dict.fromkeys(cell.table for cell in self.own_cells))

    @property
    def subject(self) -> str:
        problems = distinct(cell.problem for cell in self.own_cells)
        who = listed(self.algorithms) if len(self.algorithms) <= 3 else f"{len(self.algorithms)} optimizers"
        return " on ".join(filter(None, (who, listed(problems) if len(problems) <= 2 else "")))

    @property
    def place(self) -> str:
        return ", ".join(filter(None, (tables_named(self.tables) if self.tables else "", self.subject)))

    @property
    def weight(self) -> float:
        """Each tenfold in the number of cells counts two points."""
        return (
            _SEVERITY_WEIGHT[self.finding.severity]
            + _CLEAN_WEIGHT * (not self.finding.needs_pdf)
            + _PROPOSED_WEIGHT * bool(self.proposed)
            + _ONLY_PROPOSED_WEIGHT * (self.algorithms == [self.proposed])
            + 2 * math.log10(max(len(self.own_cells), 1))
        )


def finding_views(findings: Iterable[Finding], papers: list[Paper]) -> list[FindingView]:
    by_id = {paper.id: paper for paper in papers}
    seen: Counter[str] = Counter()
    views = []
    for finding in (finding for finding in findings if finding.paper in by_id):
        spec = by_id[finding.paper].spec
        own = tuple(cell for cell in finding.cells if cell.paper == finding.paper)
        seen[finding.id] += 1
        views.append(
            FindingView(
                finding,
                id=finding.id + (f"-{seen[finding.id]}" if seen[finding.id] > 1 else ""),
                paper_name=spec.name,
                proposed=spec.proposed if any(cell.algorithm == spec.proposed for cell in own) else "",
                own_cells=own,
                links=tuple(_link(cell, finding, by_id) for cell in finding.cells),
            )
        )
    return in_order(views)


def in_order(views: Iterable[FindingView]) -> list[FindingView]:
    """Gravest first, and those that need the PDF after all others."""
    order = list(SEVERITIES)
    return sorted(views, key=lambda it: (it.finding.needs_pdf, order.index(it.finding.severity), -it.weight))


def _link(cell: Cell, finding: Finding, papers: dict[str, Paper]) -> CellLink:
    paper, name = papers.get(cell.paper), cell_name(cell.row, cell.column)
    elsewhere = "" if cell.paper == finding.paper else paper.spec.name if paper else cell.paper
    place = ", ".join(filter(None, (elsewhere, f"Table {cell.table}", describe(cell) or f"cell {name}")))
    address = f"{table_page(cell.paper, cell.table)}#{name}" if paper else ""
    return CellLink(f"{place}: {cell.printed}" if cell.printed else place, address)


def weightiest(views: Iterable[FindingView], count: int = 5) -> list[FindingView]:
    """A check counts for less each time that it is chosen, so that the list shows different things."""
    rest = list(views)
    chosen: list[FindingView] = []
    kinds: Counter[str] = Counter()
    while rest and len(chosen) < count:
        scores = [view.weight - _SAME_KIND_PENALTY * kinds[view.finding.check] for view in rest]
        chosen.append(rest.pop(scores.index(max(scores))))
        kinds[chosen[-1].finding.check] += 1
    return chosen
