"""The declaration of a check, and the one place where a finding is made."""

from collections.abc import Iterable
from dataclasses import dataclass

from optaudit.outcome import Cell, Finding, Severity


@dataclass(frozen=True)
class Check:
    name: str  # part of its findings' ids, so it never changes
    severity: Severity  # the gravest that it gives
    title: str
    rule: str

    def finding(
        self,
        cells: Iterable[Cell],
        message: str,
        *,
        severity: Severity | None = None,
        title: str = "",
        suspect_extraction: bool = False,
    ) -> Finding:
        """A finding on the paper of the first cell."""
        cells = tuple(cells)
        return Finding(
            paper=cells[0].paper,
            check=self.name,
            severity=severity or self.severity,
            title=title or self.title,
            message=message,
            cells=cells,
            suspect_extraction=suspect_extraction,
        )
