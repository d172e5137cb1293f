"""Read a results table into entries: each printed number with the conditions that it was measured under."""

from collections.abc import Callable
from dataclasses import dataclass

from optaudit.errors import InputError
from optaudit.inputs.labels import statistic_named
from optaudit.inputs.number import is_number
from optaudit.inputs.paper.base import Protocol, Setting
from optaudit.inputs.paper.model import Function, PaperSpec
from optaudit.inputs.paper.sheet import Sheet
from optaudit.inputs.paper.tables import ResultsTable
from optaudit.outcome import Cell
from optaudit.problems.catalogue import get_problem, has_free_dimension
from optaudit.problems.problem import Problem


@dataclass(frozen=True)
class Entry:
    cell: Cell
    table: ResultsTable
    function: Function
    protocol: Protocol  # the paper's, overridden by the table's and then by the cell's labels
    parameters: tuple[tuple[str, float], ...]  # those of this table or this cell alone

    @property
    def variant(self) -> str | None:
        return self.function.variant_by_algorithm.get(self.cell.algorithm, self.function.variant)

    @property
    def problem(self) -> Problem | None:
        return get_problem(self.function.id, self.cell.dim, self.variant) if self.function.id else None


@dataclass(frozen=True)
class _Label:
    text: str
    row: int
    column: int


def read_entries(spec: PaperSpec, table: ResultsTable, sheet: Sheet) -> list[Entry]:
    top, left = len(table.columns), len(table.rows)
    if not sheet.has(top, left):
        raise InputError(
            f"{sheet.path}: no numbers below {top} header row(s) and beside {left} label column(s)"
        )
    across = {
        column: {role: _label(sheet, table, row, column, 0, 1) for row, role in enumerate(table.columns)}
        for column in range(left, len(sheet.rows[0]))
    }
    entries: dict[tuple[object, ...], Entry] = {}
    for row in range(top, len(sheet.rows)):
        if not any(sheet.rows[row]):
            continue
        down = {role: _label(sheet, table, row, column, 1, 0) for column, role in enumerate(table.rows)}
        for column, header in across.items():
            labels = {role: label for role, label in (down | header).items() if role != "skip"}
            if any(label.text == "skip" for label in labels.values()):
                continue
            entry = _entry(spec, table, sheet, row, column, labels)
            cell = entry.cell
            identity = (cell.problem, cell.algorithm, cell.setting, cell.statistic)
            if identity in entries:
                cause = (
                    f"a second {cell.statistic} of {cell.algorithm} on {cell.problem}; is a label missing?"
                )
                raise sheet.error(row, column, cause)
            entries[identity] = entry
    return list(entries.values())


def _label(sheet: Sheet, table: ResultsTable, row: int, column: int, up: int, back: int) -> _Label:
    """The label of a row or column: a blank one repeats the nearest before it."""
    top, left = len(table.columns), len(table.rows)
    while not sheet.rows[row][column] and (row > top if up else column > left):
        row, column = row - up, column - back
    text = sheet.rows[row][column]
    return _Label(table.labels.get(text, text), row, column)


def _entry(
    spec: PaperSpec, table: ResultsTable, sheet: Sheet, row: int, column: int, labels: dict[str, _Label]
) -> Entry:
    def named(role: str, lookup: Callable[[str], str | None]) -> str:
        label = labels[role]
        name = lookup(label.text) or lookup(label.text.lower().rstrip("."))
        if name is None:
            cause = (
                f"{label.text!r} is no {role} of paper.yaml; declare it, or map it under the table's `labels`"
            )
            raise sheet.error(label.row, label.column, cause)
        return name

    problem = named("problem", {name: name for name in [*spec.problems, *table.problems]}.get)
    algorithm = table.algorithm or named("algorithm", {name: name for name in spec.algorithms}.get)
    statistic = table.statistic or named("statistic", statistic_named)
    varied = {
        role: label for role, label in labels.items() if role not in ("problem", "algorithm", "statistic")
    }
    settings = {role: _setting(sheet, role, label) for role, label in varied.items()}
    stated = {
        role: Setting(value=int(value), basis="stated", why=f"Table {table.number}")
        for role, value in settings.items()
        if ":" not in role
    }
    protocol = spec.protocol.overridden_by(table.protocol).overridden_by(Protocol().model_copy(update=stated))
    function = Function(id=table.problems[problem]) if problem in table.problems else spec.problems[problem]
    cell = sheet.cell(
        row,
        column,
        problem=problem,
        dim=_dim(function, protocol),
        algorithm=algorithm,
        setting=";".join(f"{role.removeprefix('parameter:')}={label.text}" for role, label in varied.items()),
        statistic=statistic,
    )
    parameters = spec.algorithms[algorithm].parameters_by_table.get(table.number, {}) | {
        role.removeprefix("parameter:"): value for role, value in settings.items() if ":" in role
    }
    return Entry(cell, table, function, protocol, tuple(parameters.items()))


def _setting(sheet: Sheet, role: str, label: _Label) -> float:
    if ":" in role and is_number(label.text):
        return float(label.text)
    if label.text.isdecimal() and int(label.text) > 0:
        return int(label.text)
    raise sheet.error(label.row, label.column, f"{label.text!r} is not a value of {role}")


def _dim(function: Function, protocol: Protocol) -> int | None:
    if function.id and not has_free_dimension(function.id):
        return get_problem(function.id).dim
    return protocol.dim.value if protocol.dim else None
