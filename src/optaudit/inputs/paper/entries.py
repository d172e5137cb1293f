"""Read a results table into entries: each printed number with the conditions that it was measured under."""

from collections.abc import Callable
from dataclasses import dataclass

from optaudit.inputs.labels import statistic_named
from optaudit.inputs.number import is_number
from optaudit.inputs.paper.base import Protocol, Setting
from optaudit.inputs.paper.layout import LabelledPlace, PlacedLabel, labelled_places
from optaudit.inputs.paper.model import Function, PaperSpec
from optaudit.inputs.paper.sheet import Sheet
from optaudit.inputs.paper.tables import ResultsTable
from optaudit.outcome import Cell
from optaudit.problems.catalogue import dimensions, get_problem, has_free_dimension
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


def read_entries(spec: PaperSpec, table: ResultsTable, sheet: Sheet) -> list[Entry]:
    entries: dict[tuple[object, ...], Entry] = {}
    for place in labelled_places(table, sheet):
        if is_standing(spec, table, place):
            continue
        entry = _entry(spec, table, sheet, place)
        cell = entry.cell
        identity = (cell.problem, cell.algorithm, cell.setting, cell.statistic)
        if identity in entries:
            cause = f"a second {cell.statistic} of {cell.algorithm} on {cell.problem}; is a label missing?"
            raise sheet.error(place.row, place.column, cause)
        entries[identity] = entry
    return list(entries.values())


def is_standing(spec: PaperSpec, table: ResultsTable, place: LabelledPlace) -> bool:
    """A function may have any name that paper.yaml declares, even `Rank`."""
    role = place.standing
    return bool(role) and not (
        role == "problem" and place.labels[role].text in spec.problems | table.problems
    )


def _entry(spec: PaperSpec, table: ResultsTable, sheet: Sheet, place: LabelledPlace) -> Entry:
    def named(role: str, lookup: Callable[[str], str | None]) -> str:
        label = place.labels[role]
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
    settings = {role: _setting(sheet, role, label) for role, label in place.varied.items()}
    stated = {
        role: Setting(value=int(value), basis="stated", why=f"Table {table.number}")
        for role, value in settings.items()
        if ":" not in role
    }
    protocol = spec.protocol.overridden_by(table.protocol)
    if stated:
        protocol = protocol.overridden_by(Protocol().model_copy(update=stated))
    function = Function(id=table.problems[problem]) if problem in table.problems else spec.problems[problem]
    cell = sheet.cell(
        place.row,
        place.column,
        problem=problem,
        dim=_dim(function, protocol),
        algorithm=algorithm,
        setting=place.setting,
        statistic=statistic,
    )
    parameters = spec.algorithms[algorithm].parameters_by_table.get(table.number, {}) | {
        role.removeprefix("parameter:"): value for role, value in settings.items() if ":" in role
    }
    return Entry(cell, table, function, protocol, tuple(parameters.items()))


def _setting(sheet: Sheet, role: str, label: PlacedLabel) -> float:
    if ":" in role and is_number(label.text):
        return float(label.text)
    if label.text.isdecimal() and int(label.text) > 0:
        return int(label.text)
    raise sheet.error(label.row, label.column, f"{label.text!r} is not a value of {role}")


def _dim(function: Function, protocol: Protocol) -> int | None:
    if function.id and not has_free_dimension(function.id):
        return dimensions(function.id)[0]
    return protocol.dim.value if protocol.dim else None
