"""Turn evidence into findings: what has one cause is reported once, and damaged cells apart."""

from collections import defaultdict
from collections.abc import Hashable, Iterable, Iterator, Sequence
from typing import NamedTuple

from optaudit.checks.rules import rule_of
from optaudit.outcome import Cell, Finding, Severity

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
    cell, tables = cells[0], list(dict.fromkeys(it.table for it in cells if it.table))
    # A file that is checked alone has a name or a sheet where a paper has a number.
    numbered = all(len(table) <= 4 and any(map(str.isdigit, table)) for table in tables)
    label = ("Tables " if len(tables) > 1 else "Table ") if tables and numbered else ""
    parts = (label + " and ".join(tables), " on ".join(filter(None, (cell.algorithm, cell.problem))))
    return ", ".join(filter(None, (*parts, cell.setting)))


def located(cells: tuple[Cell, ...], text: str) -> Evidence:
    return Evidence(cells, f"{place(cells)}: {text}.")


def finding(
    check: str,
    evidence: Sequence[Evidence],
    lead: str = "",
    severity: Severity | None = None,
    title: str = "",
    suspect_extraction: bool = False,
) -> Finding:
    """The message is the lead, then a line of arithmetic for each piece of evidence."""
    lines = [lead, *(piece.text for piece in evidence[:LINES_SHOWN])]
    if len(evidence) > LINES_SHOWN:
        lines.append(f"The other {len(evidence) - LINES_SHOWN} are among this finding's cells.")
    cells = tuple({id(cell): cell for piece in evidence for cell in piece.cells}.values())
    message = "\n".join(filter(None, lines))
    return rule_of(check).finding(
        cells, message, severity=severity, title=title, suspect_extraction=suspect_extraction
    )


def patterns(evidence: Iterable[Evidence]) -> Iterator[list[Evidence]]:
    """One list for each paper's clean evidence, and one for what rests on damaged cells."""
    groups: dict[Hashable, list[Evidence]] = defaultdict(list)
    for piece in evidence:
        groups[piece.cells[0].paper, piece.clean].append(piece)
    yield from groups.values()
