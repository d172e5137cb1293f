"""What a new paper's folder will hold: its tables, their settings and their functions."""

import re
from collections import Counter, defaultdict
from collections.abc import Hashable
from dataclasses import dataclass, field
from typing import NamedTuple

from optaudit.checks.context import ValueScale
from optaudit.checks.design_points import forms_of
from optaudit.grouping import grouped
from optaudit.inputs.paper.base import Provenance
from optaudit.inputs.readers.document import Value
from optaudit.problems.catalogue import available, dimensions, suite_of
from optaudit.review.designs import design_of, printed_designs
from optaudit.review.interpret import InterpretedTable
from optaudit.review.options import USUAL_SETTINGS
from optaudit.review.premises import without_option

_UNNAMED = "unnamed"
_LONGEST_TITLE = 200


class DraftSetting(NamedTuple):
    value: int
    basis: Provenance
    why: str


class DraftFunction(NamedTuple):
    ids: tuple[str, ...]
    basis: Provenance
    why: str


@dataclass
class DraftTable:
    """It has one protocol."""

    number: str
    title: str
    page: int | None
    quantity: ValueScale
    protocol: dict[str, DraftSetting]
    values: list[Value]
    labels: dict[str, str] = field(default_factory=dict)  # of functions that another table labels alike


class DraftDesigns(NamedTuple):
    number: str
    title: str
    page: int | None
    problem: str
    rows: list[list[str]]


def safe_name(label: str) -> str:
    """The label, unless a spreadsheet would run it or the paper's reader would pass over it."""
    return f"'{label}" if label.startswith(("=", "+", "-", "@")) or label == "skip" else label or _UNNAMED


def draft_tables(table: InterpretedTable) -> list[DraftTable]:
    """One for each of the file's tables, setting and dimension, under the file's number where it has one."""
    captions = {it.part: it for it in reversed(table.document.tables)}
    printed_numbers = {it.number for it in table.document.tables}
    drafts: list[DraftTable] = []
    for values in _groups(table):
        first, source = values[0], captions[values[0].part]
        title = _title(source.caption)
        quantities = {table.quantity(value) for value in values}
        drafts.append(
            DraftTable(
                _number(source.number, {draft.number for draft in drafts}, printed_numbers),
                f"{title or 'Results'} {first.setting}".strip(),
                first.page,
                quantities.pop() if len(quantities) == 1 else "unstated",
                _protocol(table, next(filter(table.has_free_dim, values), first)),
                values,
            )
        )
    return drafts


def draft_designs(table: InterpretedTable, results: list[DraftTable]) -> list[DraftDesigns]:
    """One for each table of designs and its problem."""
    groups = grouped(printed_designs(table), lambda design: (design.cells[0].table, design.id))
    sources = {f"Table {source.number}": source for source in table.document.tables if source.number}
    reserved = {source.number for source in sources.values()}
    taken, drafts = {draft.number for draft in results}, []
    for (name, id), designs in groups.items():
        variables, source = forms_of(id)[0].constraints.variables, sources.get(name)
        rows = [["Optimizer", *variables, "Cost"]]
        for design in designs:
            point = design.point_read.texts if design.point else ["N/A"] * len(variables)
            rows.append(
                [safe_name(design.cells[0].algorithm), *point, design.cost.printed if design.cost else "N/A"]
            )
        taken.add(number := _number(source.number if source else "", taken, reserved))
        title, page = _title(source.caption if source else ""), table.value_of[designs[0].cells[0]].page
        drafts.append(DraftDesigns(number, title or "Designs", page, id, rows))
    return drafts


def _title(caption: str) -> str:
    return re.sub(r"(?i)^\W*tab(?:le|\.) ?\w{1,5}\b[ .:]*", "", caption)[:_LONGEST_TITLE]


def shared_protocol(drafts: list[DraftTable]) -> dict[str, DraftSetting]:
    """The commonest protocol becomes the paper's, and each table keeps what differs from it."""
    if not drafts:
        return {
            name: DraftSetting(value, "assumed", "Nothing is rerun.")
            for name, value in USUAL_SETTINGS.items()
        }
    shared = dict(Counter(tuple(draft.protocol.items()) for draft in drafts).most_common(1)[0][0])
    for draft in drafts:
        draft.protocol = {name: it for name, it in draft.protocol.items() if shared.get(name) != it}
    return shared


def draft_functions(table: InterpretedTable, drafts: list[DraftTable]) -> dict[str, DraftFunction]:
    """By label. A label that stands for another function in a later table is renamed there."""
    functions: dict[str, DraftFunction] = {}
    for draft in drafts:
        for value in {value.problem: value for value in draft.values}.values():
            label, function = safe_name(value.problem), _function(table, value)
            if functions.setdefault(label, function).ids != function.ids:
                renamed = (
                    it
                    for it, known in functions.items()
                    if it.startswith(f"{label} of Table ") and known == function
                )
                draft.labels[label] = next(renamed, f"{label} of Table {draft.number}")
                functions[draft.labels[label]] = function
    return functions


def _groups(table: InterpretedTable) -> list[list[Value]]:
    values = [value for value in table.results if not table.maximised(value)]
    numbers = {it.part: it.number for it in table.document.tables}

    def dim_of(value: Value) -> int | None:
        return table.dim(value) if table.has_free_dim(value) else value.dim

    dims = defaultdict(set)
    for value in values:
        dims[value.part, value.problem].add(dim_of(value))
    free_dims = {it.part: dim_of(it) for it in reversed(values) if table.has_free_dim(it)}
    groups: dict[Hashable, list[Value]] = defaultdict(list)
    times: Counter[Hashable] = Counter()
    for value in values:
        matters = table.has_free_dim(value) or len(dims[value.part, value.problem]) > 1
        dim = dim_of(value) if matters else free_dims.get(value.part)
        key = (
            numbers[value.part] or value.part,
            value.setting,
            dim,
            value.runs,
            table.quantity(value) == "errors",
        )
        # The pieces of a table that is continued join up, unless they give one result twice.
        times[cell := (key, value.problem, value.algorithm, value.statistic)] += 1
        groups[key, times[cell]].append(value)
    return list(groups.values())


def _number(printed: str, taken: set[str], reserved: set[str]) -> str:
    if not re.fullmatch(r"[A-Za-z0-9][\w.-]*", printed, re.ASCII):
        return next(it for it in map(str, range(1, len(taken | reserved) + 2)) if it not in taken | reserved)
    names = (printed, *(f"{printed}-{part}" for part in range(2, len(taken) + 3)))
    return next(name for name in names if name not in taken)


def _protocol(table: InterpretedTable, value: Value) -> dict[str, DraftSetting]:
    settings, protocol = table.settings(value), {}
    for name, number in settings.values.items():
        stated = table.stated(value, name)
        from_text = stated.belongs and number == stated.values(settings.values["dim"])[0]
        if getattr(table.options, name) == number:
            protocol[name] = DraftSetting(number, "stated", "Given when this folder was made.")
        elif name in settings.assumed and not from_text:
            protocol[name] = DraftSetting(number, "assumed", "A usual value; the paper's was not found.")
        elif name in settings.assumed or (name == "dim" and table.dim(value) is None):
            source = stated.source if from_text else "the table of functions"
            protocol[name] = DraftSetting(
                number, "inferred", f"From {source}; the paper gives other values too."
            )
        elif from_text:
            protocol[name] = DraftSetting(number, "stated", f"From {stated.source}.")
        else:
            protocol[name] = DraftSetting(number, "stated", "The file's own tables.")
    return protocol


def _function(table: InterpretedTable, value: Value) -> DraftFunction:
    function, ids = table.function(value), table.ids(value)
    if design := design_of(value, table):
        return DraftFunction((design,), "stated", "")
    if not function or not ids:
        return DraftFunction((), "stated", "")
    dims = dimensions(ids[0])
    lacks_dim = len(dims) > 1 and table.settings(value).values["dim"] not in dims
    lacks_data = suite_of(ids[0]).runnable and not available(ids[0])
    if function.shifted or table.doubted(value) or lacks_dim or lacks_data:
        return DraftFunction((), "assumed", f"It may be {ids[0]}, but not in a form that optaudit can run.")
    if len(ids) > 1:
        return DraftFunction(ids, "assumed", "The numbering is open.")
    bases: dict[str, Provenance] = {"stated": "stated", "confirmed": "inferred", "guessed": "assumed"}
    return DraftFunction(ids, bases[function.ground.certainty], without_option(function.ground.sentence))
