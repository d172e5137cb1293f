"""Ranks and counts of wins, in a table of their own or beside the results that they are taken over."""

import re
from collections import defaultdict
from collections.abc import Iterator

from optaudit.audit.kinds.kind import Kind
from optaudit.checks.standings.lines import Standings
from optaudit.checks.standings.run import check_standings
from optaudit.inputs.labels import read_label
from optaudit.inputs.number import is_number
from optaudit.inputs.paper.entries import is_standing
from optaudit.inputs.paper.layout import LabelledPlace, labelled_places
from optaudit.inputs.paper.load import Paper
from optaudit.inputs.paper.tables import ResultsTable, StandingsTable
from optaudit.outcome import Cell, Outcome, TableResult


def read_standings(paper: Paper, table: ResultsTable | StandingsTable) -> list[Cell]:
    places = list(labelled_places(table, paper.sheets[table.number]))
    if isinstance(table, ResultsTable):
        places = [place for place in places if is_standing(paper.spec, table, place)]
    functions = defaultdict(set)
    for place in places:
        functions[_label(table, place)].add(_text(place, "problem"))
    return [
        cell
        for place in places
        for cell in _cells(paper, table, place, recurs=len(functions[_label(table, place)]) > 1)
    ]


def _text(place: LabelledPlace, role: str) -> str:
    return place.labels[role].text if role in place.labels else ""


def _label(table: ResultsTable | StandingsTable, place: LabelledPlace) -> str:
    return _text(place, place.standing or "statistic") or table.statistic or ""


def _cells(
    paper: Paper, table: ResultsTable | StandingsTable, place: LabelledPlace, recurs: bool
) -> Iterator[Cell]:
    """Unless its label `recurs` for other functions, a line under the last one is over them all."""
    sheet, row, column = paper.sheets[table.number], place.row, place.column
    label, algorithm = _label(table, place), table.algorithm or _text(place, "algorithm")
    if not (statistics := read_label(label).standings):
        cause = f"{label!r} is no label such as Mean rank, Rank or +/=/-; map it under the table's `labels`"
        raise sheet.error(row, column, cause)
    if algorithm not in paper.spec.algorithms:
        raise sheet.error(row, column, f"{algorithm!r} is no algorithm of paper.yaml; declare it, or map it")
    text = sheet.rows[row][column]
    missing = sheet.is_missing(row, column)
    if sheet.source(row, column) == "clean" and (missing or not text) and "rank" not in statistics[0]:
        return  # the proposed optimizer has no count against itself
    numbers = [""] * len(statistics) if missing else re.split(r" ?[/|] ?", text.strip("()"))
    if not missing and (len(numbers) != len(statistics) or not all(map(is_number, numbers))):
        wanted = "/".join(statistics).replace("_", " ")
        raise sheet.error(row, column, f"{text!r} is not readable as {wanted}; write N/A where there is none")
    function = place.labels.get("problem")
    named_here = function and (function.row == row or function.column == column)
    problem = function.text if function and place.standing != "problem" and (recurs or named_here) else ""
    if statistics == ("rank",) and not problem and not missing and 2 * float(numbers[0]) % 1:
        raise sheet.error(row, column, f"{text} is no place; if it is a mean, map {label!r} to Mean rank")
    if problem and problem not in {
        *paper.spec.problems,
        *paper.spec.groups,
        *(it.cell.problem for it in paper.entries),
    }:
        raise sheet.error(
            row, column, f"{problem!r} is no problem or group of paper.yaml; declare it, or map it"
        )
    ranked = _results(paper, table.of_tables if isinstance(table, StandingsTable) else [table.number])
    dims = {cell.dim for cell in ranked if (cell.problem, cell.setting) == (problem, place.setting)}
    dim = dims.pop() if len(dims) == 1 else None
    meaning = {"problem": problem, "algorithm": algorithm, "dim": dim, "setting": place.setting}
    for statistic, number in zip(statistics, numbers, strict=True):
        yield sheet.cell(row, column, number, statistic=statistic, **meaning)


def check_lines(paper: Paper, table: ResultsTable) -> Outcome:
    """Those of a table of results. A line at its foot may also sum up the tables before it."""
    if not (cells := read_standings(paper, table)):
        return Outcome()
    numbers = [other.number for other in paper.tables(ResultsTable)]
    end = numbers.index(table.number) + 1
    others = [_results(paper, numbers[start:end]) for start in range(end - 1)]
    friedman = any("friedman" in text.lower() for row in paper.sheets[table.number].rows for text in row)
    results = _results(paper, [table.number])
    return check_standings(Standings(cells, results, others, friedman=friedman, by_test=True))


def check(paper: Paper, table: StandingsTable) -> Outcome:
    cells, results = read_standings(paper, table), _results(paper, table.of_tables)
    found = check_standings(Standings(cells, results, friedman=table.friedman, by_test=table.by_test))
    note = "Ranks and counts are checked by arithmetic, and are not regenerated."
    result = TableResult(paper=paper.id, number=table.number, status="transcribed", note=note)
    return found.model_copy(update={"tables": (result,)})


def _results(paper: Paper, tables: list[str]) -> list[Cell]:
    return [entry.cell for entry in paper.entries if entry.cell.table in tables]


KIND = Kind(read_standings, check)
