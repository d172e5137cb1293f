"""Say what accounts for each mismatch: its column's cause, a reading, or a finding."""

from collections import defaultdict
from collections.abc import Iterable, Sequence

from optaudit.audit.verdicts.verdict import MISMATCHES
from optaudit.outcome import Cell, CellResult, ColumnResult, EarlierColumn, Explanation, Finding, Outcome
from optaudit.wording import counted, listed


def explained(audit: Outcome) -> Outcome:
    """The audit with what its steps say of each other's results."""
    columns = with_earlier_papers(audit.columns, audit.findings)
    causes = explanations(columns, audit.findings)

    def with_cause(result: CellResult) -> CellResult:
        if result.verdict not in MISMATCHES or result.cell not in causes:
            return result
        kind, words = causes[result.cell]
        if kind == "finding" and result.explained_by:
            return result
        return result.model_copy(update={"explanation": kind, "explained_by": words})

    return audit.model_copy(update={"columns": columns, "cells": tuple(map(with_cause, audit.cells))})


def explanations(
    columns: Iterable[ColumnResult], findings: Sequence[Finding]
) -> dict[Cell, tuple[Explanation, str]]:
    """A column's cause goes before a finding, and the gravest finding before the others."""
    causes: dict[Cell, tuple[Explanation, str]] = {}
    for finding in reversed(findings):
        causes |= dict.fromkeys(finding.explains, ("finding", finding.id))
    for column in columns:
        cause: tuple[Explanation, str] = ("column", f"behaves as {column.best_fit_words}")
        causes |= dict.fromkeys(
            column.explains, ("reading", column.best_fit_reading) if column.best_fit_reading else cause
        )
        if column.cause == "published_elsewhere":
            for earlier in reversed(_earlier_columns(column, findings)):
                causes |= dict.fromkeys(_shared(column, earlier), ("column", f"also in {earlier.citation}"))
    return causes


def with_earlier_papers(
    columns: Iterable[ColumnResult], findings: Sequence[Finding]
) -> tuple[ColumnResult, ...]:
    return tuple(_with_earlier(column, _earlier_columns(column, findings)) for column in columns)


def _with_earlier(column: ColumnResult, earlier: list[EarlierColumn]) -> ColumnResult:
    """Numbers that stand in an earlier paper are the cause if they cover a good part of the column."""
    cells = {cell for it in earlier for cell in _shared(column, it)}
    functions = {point.cell.problem for point in column.points} | {cell.problem for cell in cells}
    if column.verdict == "matches" or len({cell.problem for cell in cells}) <= len(functions) / 3:
        return column
    labels = defaultdict(list)
    for it in earlier:
        labels[it.citation].append(it.label)
    sources = [f"{source} (as {listed(list(dict.fromkeys(names)))})" for source, names in labels.items()]
    sentence = f"The digits of {counted(len(cells), 'result')} also stand in {listed(sources)}."
    return column.model_copy(
        update={"cause": "published_elsewhere", "evidence": f"{sentence} {column.evidence}"}
    )


def _earlier_columns(column: ColumnResult, findings: Sequence[Finding]) -> list[EarlierColumn]:
    found = [earlier for finding in findings for earlier in finding.earlier if _shared(column, earlier)]
    return sorted(found, key=lambda earlier: -len(_shared(column, earlier)))


def _shared(column: ColumnResult, earlier: EarlierColumn) -> list[Cell]:
    return [
        value.cell
        for value in earlier.values
        if (value.cell.paper, value.cell.algorithm) == (column.paper, column.algorithm)
        if value.relation != "different" and value.cell.table in column.tables
    ]
