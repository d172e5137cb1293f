"""What the labels of one row, or of one column, say about its numbers."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, replace

from optaudit.inputs.labels import OTHER, P_VALUE, Label, heading_role, read_label
from optaudit.inputs.notation import Number, parse
from optaudit.inputs.readers.grid import quoted
from optaudit.inputs.readers.layouts.axes import MINIMUM, Axis


@dataclass(frozen=True, slots=True)
class Meaning:
    problem: str = ""
    name: str = ""
    algorithm: str = ""
    setting: str = ""
    statistics: tuple[str, ...] = ()
    dim: int | None = None
    statistic_label: str = ""
    standings: tuple[str, ...] = ()
    quantity: str = ""
    run: str = ""
    checkpoint: str = ""
    summary: str = ""  # "mean" or "sum", if it stands where a function would and sums them up
    is_optimum: bool = False  # its numbers are the functions' optima, and are skipped
    skip: str = ""  # why its numbers are not results
    doubt: str = ""  # why its numbers cannot be trusted to be in their columns

    def crossed_with(self, across: "Meaning") -> "Meaning":
        """The meaning of a cell, from that of its row and of its column."""
        naming = across if across.statistics == (P_VALUE,) or not self.statistics else self
        ranking = max(self, across, key=lambda it: (bool(it.standings), it.standings != ("rank",)))
        return Meaning(
            problem=self.problem or across.problem,
            name=self.name or across.name,
            algorithm=self.algorithm or across.algorithm,
            setting=f"{self.setting} {across.setting}".strip(),
            statistics=naming.statistics,
            dim=self.dim or across.dim,
            statistic_label=(ranking if ranking.standings else naming).statistic_label,
            standings=ranking.standings,
            quantity=self.quantity or across.quantity,
            run=self.run or across.run,
            checkpoint=self.checkpoint or across.checkpoint,
            summary=self.summary or across.summary,
            skip=self.skip or across.skip,
        )


@dataclass(slots=True)
class Found:
    """A number whose decimal mark is still open."""

    row: int
    column: int
    meaning: Meaning
    statistic: str  # empty if no label gives it
    number: Number
    optimum: str = ""
    suspect: str = ""


def meanings(axes: Iterable[Axis], places: Iterable[int]) -> dict[int, Meaning]:
    """By row or column. A later axis overrides an earlier one."""
    found = dict.fromkeys(places, Meaning())
    for axis in axes:
        name = ""
        of_errors = any(label.quantity and label.statistics == ("mean",) for label in axis.labels())
        start = -1
        for place, text in axis.texts.items():
            if (
                axis.role == "problem" and axis.kind == "column" and text in ("f", "F")
            ):  # it has lost its number
                start = place if place in axis.own or start < 0 else start
                text = f"row {start + 1}"
            label = read_label(text)
            # Beside `mean_error`, `std_error` is the std of the errors and no standard error.
            if of_errors and label.statistics == (OTHER,) and re.search(r"(?i)std[ ._]*err", text):
                label = replace(label, statistics=("std",))
            # Under `F1 mean`, a bare `std` is F1's too, and a `Rank` or an `Error` beside `GWO` is GWO's.
            follows = axis.has_statistics or (label.quantity and not label.name)
            is_unknown = axis.has_statistics and not label.statistics and axis.kind != "section"
            if not (label.no_result or label.name in axis.asides or is_unknown):
                name = axis.name_of(label) or (name if follows else "")
            if label.standings:
                found[place] = _with_standings(found[place], axis, label, name)
            elif text:
                found[place] = _with_label(found[place], axis, label, text, name)
    return found


def _with_standings(meaning: Meaning, axis: Axis, label: Label, name: str) -> Meaning:
    recurs = len(axis.texts) < 1000 and sum(text == label.name for text in axis.texts.values()) > 1
    if axis.role == "algorithm" and (recurs or axis.has_statistics):
        meaning = replace(meaning, algorithm=name)
    return replace(
        meaning, standings=label.standings, statistic_label=label.name, dim=label.dim or meaning.dim
    )


def _with_label(meaning: Meaning, axis: Axis, label: Label, text: str, name: str) -> Meaning:
    names_things = axis.role in ("problem", "algorithm")
    bare_statistic = bool(label.statistics) and not label.rest
    if (
        axis.kind == "column"
        and parse(name).numbers
        and not name.isdecimal()
        and axis.role not in ("setting", "checkpoint")
    ):
        return replace(meaning, doubt=f"{quoted(text)} stands among the labels, so cells may have shifted")
    if label.statistics and re.search(r"\d\.\d+[eE][-+]\d", text):
        return replace(meaning, doubt=f"the label {quoted(text)} holds a number, so cells may have shifted")
    if aside := axis.asides.get(label.name):
        return replace(meaning, skip=f"{quoted(text)} {aside}", is_optimum=aside == MINIMUM)
    describes = (
        axis.role == "none" and axis.title and axis.heading != "statistic"
    )  # such as a column of units
    if (
        label.no_result
        and not describes
        and (axis.kind != "section" or not names_things or label.measure == "sum")
    ):
        return replace(
            meaning,
            skip=f"{quoted(text)} is not a statistic of the runs",
            summary="sum" if label.measure == "sum" else "",
            is_optimum=label.measure == "reference" and not re.search("(?i)range|bound|target", text),
            dim=label.dim or meaning.dim,
        )
    if (
        axis.has_statistics
        and not label.statistics
        and axis.kind != "section"
        and (label.name or label.quantity)
    ):
        return replace(meaning, skip=f"{quoted(text)} is not a statistic that optaudit knows")
    if bare_statistic and not axis.has_statistics and (names_things or axis.role == "run"):
        if label.statistics == (P_VALUE,) or axis.role == "run":
            return replace(meaning, statistics=label.statistics, statistic_label=text)
        summary = "mean" if label.statistics == ("mean",) else ""
        return replace(meaning, skip=f"{quoted(text)} names no function or optimizer", summary=summary)
    if names_things and heading_role(name) in ("dim", "setting") and len(name) > 2:
        return replace(meaning, skip=f"{quoted(text)} is a setting")
    if axis.has_statistics and label.statistics:
        meaning = replace(meaning, statistics=label.statistics, statistic_label=text)
    if label.dim:
        meaning = replace(meaning, dim=label.dim)
    if label.quantity == "errors":
        meaning = replace(meaning, quantity=label.quantity)
    match axis.role:
        case "dim" if name.isdecimal() and len(name) < 7:
            return replace(meaning, dim=int(name) or None)
        case "run" | "checkpoint" if not (label.step or parse(name).numbers):
            return replace(meaning, skip=f"{quoted(text)} is no {axis.role}")
        case "run":
            return replace(meaning, run=name)
        case "checkpoint":
            return replace(
                meaning, checkpoint=f"{axis.title} {name}".strip() if parse(name).numbers else name
            )
        case "problem" if name in axis.compounds:
            return replace(meaning, problem=axis.compounds[name][0], algorithm=axis.compounds[name][1])
        case "problem" if heading_role(name) != "problem":  # a bare `f` has lost its number
            return replace(meaning, problem=name or meaning.problem)
        case "name":
            return replace(meaning, name=name)
        case "algorithm":
            return replace(meaning, algorithm=name or meaning.algorithm)
        case "setting":
            return replace(meaning, setting=f"{meaning.setting} {name}".strip())
    return meaning
