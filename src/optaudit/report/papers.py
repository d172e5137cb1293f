"""Everything that the report says of one paper."""

from collections import Counter
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from optaudit.audit.verdicts.verdict import MISMATCHES
from optaudit.inputs.paper.load import Paper
from optaudit.outcome import CellResult, ClaimResult, Exhibit, FigureResult, Outcome
from optaudit.report.addresses import paper_page
from optaudit.report.columns import ColumnView, column_views
from optaudit.report.findings import FindingView, finding_views, weightiest
from optaudit.report.tables import TableView, table_views
from optaudit.report.words import verdict_of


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
    def columns(self) -> list[ColumnView]:
        own = [column for column in self.audit.columns if column.paper == self.id]
        return column_views(own, self.results, self.findings)

    @property
    def baselines(self) -> list[ColumnView]:
        return [view for view in self.columns if not view.column.proposed]

    def columns_in(self, table: str, algorithm: str | None = None) -> list[ColumnView]:
        return [
            view
            for view in self.columns
            if table in view.column.tables and algorithm in (None, view.column.algorithm)
        ]

    @property
    def is_unfinished(self) -> bool:
        return any(table.result.status == "not_run" for table in self.tables)

    @property
    def counts(self) -> Counter[str]:
        """Cells by verdict. The coordinates of solutions are no results, and count apart."""
        return Counter(
            "coordinate" if result.no_verdict == "coordinate" else verdict_of(result)
            for result in self.results
        )

    @property
    def pooled(self) -> tuple[int, float, float] | None:
        """The results of all judged columns, the share that our runs reproduce, and its control."""
        shares = [
            (column.cells, column.back, column.control)
            for column in (view.column for view in self.columns)
            if column.cells and column.back is not None and column.control is not None
        ]
        if not (total := sum(cells for cells, _, _ in shares)):
            return None
        return (
            total,
            sum(cells * back for cells, back, _ in shares) / total,
            sum(cells * control for cells, _, control in shares) / total,
        )

    @property
    def grave_findings(self) -> list[FindingView]:
        return [view for view in self.findings if view.finding.severity != "note"]

    @property
    def firm_findings(self) -> list[FindingView]:
        """Those that rest on no guess, and on no cell that we may have misread."""
        return [view for view in self.grave_findings if not (view.finding.needs_pdf or view.finding.assumes)]

    @property
    def differing(self) -> list[CellResult]:
        return [result for result in self.results if result.verdict in MISMATCHES]

    @property
    def reconstructions(self) -> list[str]:
        names = {result.cell.algorithm for result in self.results if result.basis == "reconstructed"}
        return [name for name in self.paper.spec.algorithms if name in names]

    @cached_property
    def _checked(self) -> set[tuple[str, int, int]]:
        return {(cell.table, cell.row, cell.column) for cell in self.audit.checked if cell.paper == self.id}

    @property
    def checked(self) -> int:
        return len(self._checked)

    @property
    def passed(self) -> int:
        flagged = (cell for view in self.grave_findings for cell in view.own_cells)
        return len(self._checked - {(cell.table, cell.row, cell.column) for cell in flagged})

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


def paper_views(audit: Outcome, papers: list[Paper]) -> list[PaperView]:
    findings = finding_views(audit.findings, papers)
    return [
        PaperView(paper, audit, [view for view in findings if view.finding.paper == paper.id])
        for paper in papers
    ]
