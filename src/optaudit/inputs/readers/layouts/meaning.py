"""What the labels of one row, or of one column, say about its numbers."""

from collections.abc import Iterable
from dataclasses import dataclass, replace

from optaudit.inputs.labels import read_label
from optaudit.inputs.notation import parse
from optaudit.inputs.readers.grid import quoted
from optaudit.inputs.readers.layouts.axes import Axis


@dataclass(frozen=True, slots=True)
class Meaning:
    problem: str = ""
    name: str = ""
    algorithm: str = ""
    setting: str = ""
    statistics: tuple[str, ...] = ()
    dim: int | None = None
    skip: str = ""  # why its numbers are not results
    doubt: str = ""  # why its numbers cannot be trusted to be in their columns


def meanings(
    axes: Iterable[Axis], places: Iterable[int], start: dict[int, Meaning] | None = None
) -> dict[int, Meaning]:
    """By row or column. A later axis overrides an earlier one."""
    found = dict(start) if start else dict.fromkeys(places, Meaning())
    for axis in axes:
        name = ""
        for place, text in axis.texts.items():
            label = read_label(text)
            # Under `F1 mean`, a bare `std` is F1's too.
            name = axis.name_of(label) or (name if axis.has_statistics else "")
            if text:
                found[place] = _with_label(found[place], axis, text, name)
    return found


def _with_label(meaning: Meaning, axis: Axis, text: str, name: str) -> Meaning:
    label = read_label(text)
    names_things = axis.role in ("problem", "algorithm")
    bare_statistic = bool(label.statistics) and not label.rest
    if axis.kind == "column" and parse(name).numbers and not name.isdecimal():
        return replace(meaning, doubt=f"{quoted(text)} stands among the labels, so cells may have shifted")
    if label.no_result and (axis.kind != "section" or not names_things):
        return replace(meaning, skip=f"{quoted(text)} is not a statistic of the runs")
    if axis.has_statistics and not label.statistics and label.name and axis.kind != "section":
        return replace(meaning, skip=f"{quoted(text)} is not a statistic that optaudit knows")
    if bare_statistic and not axis.has_statistics and names_things:
        if label.statistics == ("p_value",):
            return replace(meaning, statistics=label.statistics)
        return replace(meaning, skip=f"{quoted(text)} names no function or optimizer")
    if axis.has_statistics and label.statistics:
        meaning = replace(meaning, statistics=label.statistics)
    if label.dim:
        meaning = replace(meaning, dim=label.dim)
    match axis.role:
        case "dim" if name.isdecimal() and len(name) < 7:
            return replace(meaning, dim=int(name) or None)
        case "problem":
            return replace(meaning, problem=name or meaning.problem)
        case "name":
            return replace(meaning, name=name)
        case "algorithm":
            return replace(meaning, algorithm=name or meaning.algorithm)
        case "setting":
            return replace(meaning, setting=f"{meaning.setting} {name}".strip())
    return meaning
