"""A printed table in its own layout, with our numbers and all that is known of each cell."""

import math
from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import cached_property

from optaudit.grouping import grouped
from optaudit.inputs.cell_names import cell_name
from optaudit.inputs.number import Printed, is_number, show
from optaudit.inputs.paper.base import BaseTable
from optaudit.inputs.paper.load import Paper
from optaudit.inputs.paper.sheet import Damage
from optaudit.inputs.paper.tables import LabelledTable
from optaudit.outcome import Cell, CellResult, Exhibit, TableResult
from optaudit.report.addresses import table_page
from optaudit.report.findings import FindingView
from optaudit.report.words import SEVERITIES, describe

_MOST_COLUMNS_SIDE_BY_SIDE = 6


@dataclass
class CellView:
    name: str  # as in a spreadsheet, and its anchor
    text: str
    role: str  # "col" or "row" for a label, else empty
    damage: Damage | None
    span: int = 1
    reconstruction: bool = False  # a label that names one
    cell: Cell | None = None
    result: CellResult | None = None
    findings: list[FindingView] = field(default_factory=list)

    @property
    def has_evidence(self) -> bool:
        return bool(self.result or self.findings or self.damage)

    @property
    def title(self) -> str:
        return (describe(self.cell) if self.cell else "") or f"Cell {self.name}"

    @property
    def severity(self) -> str:
        """Of the gravest finding."""
        found = {view.finding.severity for view in self.findings}
        return next((severity for severity in SEVERITIES if severity in found), "")

    @property
    def printed(self) -> Printed | None:
        return Printed(self.cell.printed) if self.cell and is_number(self.cell.printed) else None

    @property
    def ours(self) -> str:
        """With about the digits that the paper shows."""
        if self.result is None or self.result.regenerated is None:
            return ""
        return show(self.result.regenerated, min(max(self.printed.digits if self.printed else 0, 3), 9))

    @property
    def interval(self) -> str:
        # A count is exact, whatever its digits.
        if self.printed is None or not (self.result and self.result.sample):
            return ""
        interval, digits = self.printed.interval, min(self.printed.digits + 2, 17)
        if interval.low == interval.high:
            return f"exactly {show(interval.low)}"
        return f"{show(interval.low, digits)} to {show(interval.high, digits)}, rounded or truncated"


@dataclass(frozen=True)
class TableView:
    paper: Paper
    spec: BaseTable
    result: TableResult
    rows: list[list[CellView]]
    header_rows: int
    label_columns: int
    exhibits: list[Exhibit]

    @property
    def address(self) -> str:
        return table_page(self.paper.id, self.spec.number)

    @cached_property
    def evidence(self) -> list[CellView]:
        return [cell for row in self.rows for cell in row if cell.has_evidence]

    @cached_property
    def results(self) -> list[CellResult]:
        return [cell.result for cell in self.evidence if cell.result]

    @property
    def findings(self) -> list[FindingView]:
        return list({view.id: view for cell in self.evidence for view in cell.findings}.values())

    @property
    def side_by_side(self) -> bool:
        return len(self.rows[-1]) - self.label_columns <= _MOST_COLUMNS_SIDE_BY_SIDE

    def samples(self, samples: dict[str, tuple[float, ...]]) -> dict[str, list[float | None]]:
        """The runs that this table's plots need. JSON has no infinity."""
        return {
            result.sample: [value if math.isfinite(value) else None for value in samples[result.sample]]
            for result in self.results
            if result.sample in samples
        }


def table_views(
    paper: Paper,
    tables: Iterable[TableResult],
    results: Iterable[CellResult],
    findings: Iterable[FindingView],
    exhibits: list[Exhibit],
) -> list[TableView]:
    ours = {table.number: table for table in tables}
    results_of = grouped(results, lambda result: result.cell.table)
    views = {}
    for spec in paper.spec.tables:
        number = spec.number
        table = ours.get(number) or TableResult(paper=paper.id, number=number, status="transcribed")
        beside = [exhibit for exhibit in exhibits if exhibit.table == number]
        views[number] = _table_view(paper, spec, table, results_of.get(number, []), beside)
    for view in findings:
        for cell in view.own_cells:
            shown = views[cell.table].rows[cell.row][cell.column]
            shown.cell = shown.cell or cell
            if not shown.findings or shown.findings[-1] is not view:
                shown.findings.append(view)
    for table_view in views.values():
        if isinstance(table_view.spec, LabelledTable):
            _join_headers(table_view)
    return list(views.values())


def _table_view(
    paper: Paper, spec: BaseTable, table: TableResult, results: list[CellResult], exhibits: list[Exhibit]
) -> TableView:
    sheet = paper.sheets[spec.number]
    top, left = 1, min((result.cell.column for result in results), default=1)
    if isinstance(spec, LabelledTable):
        top, left = len(spec.columns), len(spec.rows)
    rows = [
        [
            CellView(
                cell_name(row, column),
                text,
                role="col" if row < top else "row" if column < left else "",
                damage=sheet.damage.get((row, column)),
            )
            for column, text in enumerate(fields)
        ]
        for row, fields in enumerate(sheet.rows)
    ]
    for result in results:
        shown = rows[result.cell.row][result.cell.column]
        shown.cell, shown.result = result.cell, result
    names = {result.cell.algorithm for result in results if result.basis == "reconstructed"}
    for label in (cell for row in rows for cell in row if cell.role):
        label.reconstruction = not names.isdisjoint(spec.labels.get(label.text, label.text).split())
    return TableView(paper, spec, table, rows, top, left, exhibits)


def _join_headers(table: TableView) -> None:
    """A blank label repeats the one to its left, so that one spans both columns."""
    for row in table.rows[: table.header_rows]:
        start = None
        for cell in row[table.label_columns :]:
            if start and not cell.text and not cell.has_evidence:
                start.span, cell.span = start.span + 1, 0
            else:
                start = cell
