"""Read the tables that a paper derives from its results tables: win counts and p-values."""

import re
from collections.abc import Collection
from dataclasses import dataclass

from optaudit.errors import InputError
from optaudit.inputs.number import is_number
from optaudit.inputs.paper.entries import Entry
from optaudit.inputs.paper.load import Paper
from optaudit.inputs.paper.sheet import Sheet
from optaudit.inputs.paper.tables import PValuesTable, WinCountsTable
from optaudit.outcome import Cell

Case = dict[tuple[str, str], Entry]
"""The results on one function under one setting, by algorithm and statistic."""

_COUNT = re.compile(r"(\d{1,9})(?:\s*\(\s*(\d{1,9}(?:\.\d+)?)\s*%\s*\))?", re.ASCII)
_NOT_PRINTED = ("-", "N/A")


@dataclass(frozen=True)
class Count:
    cell: Cell
    sole: bool
    percentage: str  # empty if none is printed


@dataclass(frozen=True)
class WinCounts:
    table: WinCountsTable
    algorithms: list[str]
    counts: list[Count]
    cases: list[Case]


@dataclass(frozen=True)
class Comparison:
    """One p-value, with the proposed optimizer's and its rival's mean on each function of the group."""

    cell: Cell
    pairs: list[tuple[Entry, Entry]]


def validate_derived(paper: Paper) -> None:
    """Raise InputError if a derived table cannot be read."""
    for table in paper.spec.tables:
        if isinstance(table, WinCountsTable):
            read_win_counts(paper, table)
        elif isinstance(table, PValuesTable):
            read_p_values(paper, table)


def read_win_counts(paper: Paper, table: WinCountsTable) -> WinCounts:
    sheet = paper.sheets[table.number]
    algorithms = _names(sheet, table, paper.spec.algorithms, across=True)
    kinds = _names(sheet, table, ("best", "sole_best"), across=False)
    if len(algorithms) < 2:
        raise sheet.error(0, 1, "win counts need at least two algorithms")
    cases = _cases(paper, table)
    for column, algorithm in algorithms.items():
        for case in cases:
            _entry(case, algorithm, table.statistic, sheet, 0, column)
    counts = []
    for row, kind in kinds.items():
        for column, algorithm in algorithms.items():
            text = _text(sheet, row, column)
            match = _COUNT.fullmatch(text or "")
            if text is not None and not match:
                raise sheet.error(row, column, f"{text!r} is not a count such as 58 or 58 (74.4%)")
            count, percentage = match.groups("") if match else ("", "")
            cell = _cell(
                paper, table, row, column, algorithm=algorithm, statistic=f"{kind}_count", printed=count
            )
            counts.append(Count(cell, kind == "sole_best", percentage))
    return WinCounts(table, list(algorithms.values()), counts, cases)


def read_p_values(paper: Paper, table: PValuesTable) -> list[Comparison]:
    sheet, spec = paper.sheets[table.number], paper.spec
    groups = _names(sheet, table, spec.groups, across=True)
    rivals = _names(sheet, table, [name for name in spec.algorithms if name != spec.proposed], across=False)
    cases = _cases(paper, table)
    comparisons = []
    for row, rival in rivals.items():
        for column, group in groups.items():
            text = _text(sheet, row, column)
            if text is not None and not is_number(text):
                raise sheet.error(row, column, f"{text!r} is not a p-value such as 0.0156 or 3.02e-11")
            pairs = [
                (
                    _entry(case, spec.proposed, "mean", sheet, row, 0),
                    _entry(case, rival, "mean", sheet, row, 0),
                )
                for case in cases
                if problem_of(case) in spec.groups[group]
            ]
            if not pairs:
                raise sheet.error(
                    0, column, f"the tables in `of_tables` have no function of the group {group}"
                )
            cell = _cell(
                paper,
                table,
                row,
                column,
                problem=group,
                algorithm=rival,
                statistic="p_value",
                printed=text or "",
            )
            comparisons.append(Comparison(cell, pairs))
    return comparisons


def _names(
    sheet: Sheet, table: WinCountsTable | PValuesTable, known: Collection[str], *, across: bool
) -> dict[int, str]:
    """Our names for the header's labels, or for the first column's, by their index."""
    names: dict[int, str] = {}
    for index in range(1, len(sheet.rows[0] if across else sheet.rows)):
        row, column = (0, index) if across else (index, 0)
        text = sheet.rows[row][column]
        name = table.labels.get(text, text)
        if name == "skip" or not any(sheet.rows[row]):
            continue
        if name not in known:
            choices = ", ".join(known) or "the `groups`"
            cause = f"{text!r} is not one of {choices}; map it under the table's `labels`"
            raise sheet.error(row, column, cause)
        if name in names.values():
            raise sheet.error(row, column, f"{name} appears a second time")
        names[index] = name
    return names


def _cases(paper: Paper, table: WinCountsTable | PValuesTable) -> list[Case]:
    cases: dict[tuple[object, ...], Case] = {}
    for entry in paper.entries:
        cell = entry.cell
        if cell.table in table.of_tables:
            key = (cell.problem, entry.function.id, cell.dim, cell.setting)
            cases.setdefault(key, {}).setdefault((cell.algorithm, cell.statistic), entry)
    if not cases:
        raise InputError(f"{paper.folder / 'paper.yaml'}, table {table.number}: `of_tables` holds no results")
    return list(cases.values())


def problem_of(case: Case) -> str:
    return next(iter(case.values())).cell.problem


def _entry(case: Case, algorithm: str, statistic: str, sheet: Sheet, row: int, column: int) -> Entry:
    if (algorithm, statistic) not in case:
        cause = f"the tables in `of_tables` have no {statistic} of {algorithm} on {problem_of(case)}"
        raise sheet.error(row, column, cause)
    return case[algorithm, statistic]


def _text(sheet: Sheet, row: int, column: int) -> str | None:
    text = sheet.rows[row][column]
    return None if sheet.source(row, column) == "unreadable" or text in _NOT_PRINTED else text


def _cell(paper: Paper, table: WinCountsTable | PValuesTable, row: int, column: int, **fields: str) -> Cell:
    source = paper.sheets[table.number].source(row, column)
    place = {"paper": paper.id, "table": table.number, "row": row, "column": column, "source": source}
    return Cell.model_validate(place | fields)
