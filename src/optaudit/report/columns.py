"""What the report shows of one printed optimizer."""

import re
from collections import Counter
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from optaudit.outcome import CellResult, ColumnResult, EarlierColumn, EarlierValue
from optaudit.report.addresses import column_page
from optaudit.report.findings import FindingView
from optaudit.report.words import tables_named, verdict_of
from optaudit.wording import listed


class FitRow(NamedTuple):
    """A line of a paper's picture."""

    label: str
    back: float | None
    control: float | None
    verdict: str  # empty where the line only supports the one above
    note: str = ""


@dataclass(frozen=True)
class ColumnView:
    column: ColumnResult
    slug: str
    is_minor: bool  # most of this optimizer's results are in other tables, which need another answer
    results: list[CellResult]
    findings: list[FindingView]

    @property
    def address(self) -> str:
        return column_page(self.column.paper, self.slug)

    @property
    def name(self) -> str:
        column = self.column
        return f"{column.algorithm} in {tables_named(column.tables)}" if self.is_minor else column.algorithm

    @cached_property
    def earlier(self) -> list[EarlierColumn]:
        """The earlier papers' columns that this one shares digits with, cut to its own cells."""
        own = {result.cell for result in self.results}
        sources = (source for view in self.findings for source in view.finding.earlier)
        cut = (
            source.model_copy(update={"values": tuple(value for value in source.values if value.cell in own)})
            for source in sources
        )
        return [source for source in cut if source.values]

    @property
    def fit(self) -> str:
        """What the column behaves as, if that is not simply its label."""
        return (self.column.best_fit_words or self.column.best_fit) if self.column.cause else ""

    @property
    def cause(self) -> str:
        if self.column.cause == "published_elsewhere":
            sources = list(dict.fromkeys(source.citation for source in self.earlier))
            return f"Shares digits with {listed(sources, 1) or 'an earlier paper'}"
        if self.column.cause == "unknown":
            return "Cause unknown" if self.column.verdict == "differs" else "No optimizer was found to fit"
        return f"Behaves as {self.fit}" if self.column.cause else ""

    @property
    def rows(self) -> list[FitRow]:
        column = self.column
        rows = [FitRow(self.name, column.back, column.control, column.verdict, self.cause)]
        if share := column.program:
            verdict = column.program_verdict or ""
            rows.append(
                FitRow("authors' program", share.back, share.control, verdict, "At the paper's settings")
            )
        if self.fit and (share := column.held_out):
            rows.append(
                FitRow("best fit", share.back, share.control, "", "On functions that did not choose it")
            )
        return rows

    @property
    def counts(self) -> Counter[str]:
        return Counter(map(verdict_of, self.results))


def column_views(
    columns: list[ColumnResult], results: list[CellResult], findings: list[FindingView]
) -> list[ColumnView]:
    """The proposed optimizer first."""
    main = {column.algorithm: column for column in sorted(columns, key=lambda column: column.cells)}
    slugs: Counter[str] = Counter()
    views = []
    for column in sorted(columns, key=lambda column: not column.proposed):
        own = [
            result
            for result in results
            if result.cell.algorithm == column.algorithm and result.cell.table in column.tables
        ]
        cells = {result.cell for result in own}
        slug = re.sub(r"[^a-z0-9]+", "-", column.algorithm.lower()).strip("-")
        slugs[slug] += 1
        views.append(
            ColumnView(
                column,
                slug=f"{slug}.{slugs[slug]}" if slugs[slug] > 1 else slug,
                is_minor=main[column.algorithm] is not column,
                results=own,
                findings=[view for view in findings if not cells.isdisjoint(view.own_cells)],
            )
        )
    return views


def marked_digits(number: str, value: EarlierValue) -> tuple[str, str]:
    """The part of a printed number that the other paper has too, and the rest."""
    if value.relation == "other_exponent":
        digits, *exponent = re.split(r"(?=[eE])", number, maxsplit=1)
        return digits, "".join(exponent)
    return (number, "") if value.relation == "equal" else ("", number)
