"""Turn evidence into findings: what has one cause is reported once, and damaged cells apart."""

from collections.abc import Iterable, Sequence
from typing import Any, NamedTuple, get_args

from optaudit.checks.rules.check import Check
from optaudit.grouping import distinct, grouped
from optaudit.outcome import Cell, Detail, Finding, Severity
from optaudit.wording import capitalised, listed

# Every cell's line in findings.csv repeats the message, so a message must stay bounded.
LINES_SHOWN = 12


class Evidence(NamedTuple):
    """The arithmetic of one sample or one match."""

    cells: tuple[Cell, ...]
    text: str

    @property
    def clean(self) -> bool:
        return all(cell.source == "clean" for cell in self.cells)


def place(cells: Iterable[Cell]) -> str:
    """Where one sample stands: "Tables 6 and 7, CS on TF8"."""
    cells = list(cells)
    cell = cells[0]
    subject = " on ".join(filter(None, (cell.algorithm, cell.problem)))
    return ", ".join(filter(None, (tables_of(cells), subject, cell.setting)))


def tables_of(cells: Iterable[Cell]) -> str:
    tables = distinct(cell.table for cell in cells)
    # A file that is checked alone has a name or a sheet where a paper has a number.
    numbered = all(len(table) <= 4 and any(map(str.isdigit, table)) for table in tables)
    label = ("Tables " if len(tables) > 1 else "Table ") if tables and numbered else ""
    return label + listed(tables)


def located(cells: tuple[Cell, ...], text: str, *labels: str) -> Evidence:
    """`text` after its place. Cells that are not of one sample give their table, and `labels` the rest."""
    where = ", ".join(filter(None, (tables_of(cells[:1]), *labels))) if labels else place(cells)
    return Evidence(cells, f"{where}: {text}." if where else f"{capitalised(text)}.")


def cells_of(evidence: Iterable[Evidence]) -> tuple[Cell, ...]:
    return tuple({id(cell): cell for piece in evidence for cell in piece.cells}.values())


def finding(check: Check, evidence: Sequence[Evidence], point: str, lead: str = "", **more: Any) -> Finding:
    """The message is the lead, then a line of arithmetic for each piece of evidence."""
    lines = [lead, *(piece.text for piece in evidence[:LINES_SHOWN])]
    if len(evidence) > LINES_SHOWN:
        lines.append(f"The other {len(evidence) - LINES_SHOWN} are among this finding's cells.")
    details = (Detail(cells=piece.cells, text=piece.text) for piece in evidence)
    message = "\n".join(filter(None, lines))
    return check.finding(cells_of(evidence), message, point=point, details=details, **more)


def patterns(evidence: Iterable[Evidence]) -> Iterable[list[Evidence]]:
    """One list for each paper's clean evidence, and one for what rests on damaged cells."""
    return grouped(evidence, lambda piece: (piece.cells[0].paper, piece.clean)).values()


def gravest_first(findings: Iterable[Finding]) -> list[Finding]:
    return sorted(findings, key=lambda it: (get_args(Severity).index(it.severity), it.needs_pdf))


def one_or_many(count: int, one: str, many: str) -> str:
    """`many` follows the count."""
    return one if count == 1 else f"{count:,} {many}"
