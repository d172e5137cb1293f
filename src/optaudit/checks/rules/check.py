"""The declaration of a check, and the one place where a finding is made."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Literal

from optaudit.outcome import Cell, Detail, EarlierColumn, Finding, Severity

# "suite" is which function each label stands for, and "values" whether numbers are its values or errors.
Premise = Literal["suite", "dimension", "statistic", "values", "minimisation", "runs"]


@dataclass(frozen=True)
class Check:
    name: str  # part of its findings' ids, so it never changes
    severity: Severity  # the gravest that it gives
    title: str
    rule: str
    question: str  # to the authors, in neutral words
    settled_by: str  # what would answer the question
    needs: tuple[Premise, ...] = ()  # the most that one of its findings can rest on

    def finding(
        self,
        cells: Iterable[Cell],
        message: str,
        *,
        point: str = "",
        severity: Severity | None = None,
        title: str = "",
        suspect_extraction: bool = False,
        assumes: Iterable[str] = (),
        details: Iterable[Detail] = (),
        earlier: Iterable[EarlierColumn] = (),
        explains: Iterable[Cell] = (),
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
            point=point,
            assumes=tuple(assumes),
            details=tuple(details),
            earlier=tuple(earlier),
            explains=tuple(explains),
        )
