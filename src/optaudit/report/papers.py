"""Everything that the report says of one paper."""

from collections import Counter
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from optaudit.inputs.paper.load import Paper
from optaudit.outcome import CellResult, ClaimResult, Exhibit, FigureResult, Outcome
from optaudit.report.addresses import paper_page
from optaudit.report.findings import FindingView, weightiest
from optaudit.report.tables import TableView, table_views
from optaudit.report.tally import DIFFER, Tally, tallies


class ReadingView(NamedTuple):
    exhibit: Exhibit
    explained: int
    explained_of_proposed: int


class FigureView(NamedTuple):
    title: str
    result: FigureResult


@dataclass(frozen=True)
class PaperView:
    paper: Paper
    audit: Outcome
    findings: list[FindingView]

    @property
    def id(self) -> str:
        return self.paper.id

    @property
    def name(self) -> str:
        return self.paper.spec.name

    @property
    def proposed(self) -> str:
        return self.paper.spec.proposed

    @property
    def address(self) -> str:
        return paper_page(self.id)

    @property
    def byline(self) -> str:
        citation = self.paper.spec.citation
        return ", ".join(map(str, filter(None, (citation.authors, citation.venue, citation.year))))

    @cached_property
    def results(self) -> list[CellResult]:
        return [result for result in self.audit.cells if result.cell.paper == self.id]

    @cached_property
    def tallies(self) -> list[Tally]:
        return tallies(self.results, self.proposed)

    @property
    def differing(self) -> list[CellResult]:
        return [result for result in self.results if result.verdict in DIFFER]

    @property
    def reconstructions(self) -> list[str]:
        names = {result.cell.algorithm for result in self.results if result.basis == "reconstructed"}
        return [name for name in self.paper.spec.algorithms if name in names]

    @property
    def checked(self) -> int:
        return len({(it.table, it.row, it.column) for it in self.audit.checked if it.paper == self.id})

    @cached_property
    def weightiest(self) -> list[FindingView]:
        return weightiest(self.findings)

    @property
    def claims(self) -> list[ClaimResult]:
        return [claim for claim in self.audit.claims if claim.paper == self.id]

    @cached_property
    def exhibits(self) -> list[Exhibit]:
        return [exhibit for exhibit in self.audit.exhibits if exhibit.paper == self.id]

    @property
    def analyses(self) -> list[Exhibit]:
        return [exhibit for exhibit in self.exhibits if exhibit.topic != "readings"]

    @cached_property
    def readings(self) -> list[ReadingView]:
        """Best first: by the cells that they explain, of which the proposed optimizer's count twice."""
        explained = Counter(result.explained_by for result in self.differing)
        of_proposed = Counter(it.explained_by for it in self.differing if it.cell.algorithm == self.proposed)
        views = [
            ReadingView(exhibit, explained[exhibit.id], of_proposed[exhibit.id])
            for exhibit in self.exhibits
            if exhibit.topic == "readings"
        ]
        return sorted(views, key=lambda view: -view.explained - view.explained_of_proposed)

    @property
    def best_reading(self) -> ReadingView | None:
        return next((view for view in self.readings if view.explained), None)

    def reading(self, id: str) -> Exhibit | None:
        return next((view.exhibit for view in self.readings if view.exhibit.id == id), None)

    @cached_property
    def tables(self) -> list[TableView]:
        ours = (table for table in self.audit.tables if table.paper == self.id)
        return table_views(self.paper, ours, self.results, self.findings, self.exhibits)

    @cached_property
    def figures(self) -> list[FigureView]:
        ours = {figure.number: figure for figure in self.audit.figures if figure.paper == self.id}
        return [FigureView(it.title, ours[it.number]) for it in self.paper.spec.figures if it.number in ours]

    @property
    def missing(self) -> dict[str, list[str]]:
        """What could not be made for want of data, under the advice that goes with it."""
        places: dict[str, list[str]] = {}
        for table in self.tables:
            if table.result.status == "missing_data":
                places.setdefault(table.result.note, []).append(f"Table {table.spec.number}")
        for _, figure in self.figures:
            if figure.status == "missing_data":
                places.setdefault(figure.note, []).append(f"Figure {figure.number}")
        return places
