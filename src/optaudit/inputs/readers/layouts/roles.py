"""Decide what each axis names."""

import re
from collections.abc import Callable
from statistics import mode

from optaudit.inputs.labels import DESIGN, FUNCTION_GROUP, P_VALUE, Vocabulary, function_number, read_label
from optaudit.inputs.readers.layouts.axes import MINIMUM, Axis
from optaudit.inputs.readers.layouts.curves import BUDGET
from optaudit.inputs.readers.translate import in_english

_LEAST_CHECKPOINTS = 8


def assign_roles(axes: list[Axis], vocabulary: Vocabulary) -> list[str]:
    """Set each axis's role, and return what had to be assumed."""
    for axis in axes:
        axis.has_statistics = _has_statistics(axis, vocabulary)
        if axis.kind == "header":
            axis.asides = _asides(axis, vocabulary)
        if axis.heading == "dim" and _share(axis, str.isdecimal) > 0.5:
            axis.role = "dim"
        elif step := _step(axis):
            axis.role, axis.has_statistics = step, False
    assumed = _choose_problems(_free(axes), vocabulary, any(axis.kind != "header" for axis in axes))
    _choose_algorithms(axes, vocabulary)
    if not any(axis.role == "algorithm" for axis in axes):
        for axis in axes:
            axis.compounds = _compounds(axis, vocabulary) if axis.role == "problem" else {}
    for axis in _free(axes):
        if any(label.statistics and not label.rest for label in axis.labels()):
            axis.has_statistics = True  # among columns that optaudit does not know
        else:
            axis.role = "none" if _adds_nothing(axis, axes) else "setting"
    return assumed


def _asides(axis: Axis, vocabulary: Vocabulary) -> dict[str, str]:
    labels = [read_label(text) for place, text in axis.texts.items() if place in axis.own]
    # In `Min | Mean | Best`, the first is the function's minimum.
    bests = [it.name for it in labels if it.statistics == ("best",) and not it.rest]
    if axis.has_statistics and len(bests) == 2 and sum("min" in it.lower() for it in bests) == 1:
        return {it: MINIMUM for it in bests if "min" in it.lower()}
    # In `Best | Mean | Mean distance`, the last is a statistic of something else.
    counted = [it for it in labels if it.statistics and not it.no_result]
    if axis.has_statistics and len(counted) > 2 and not (counted[0].rest or counted[1].rest):
        odd = [
            it
            for it in counted
            if it.rest and it.statistics != (P_VALUE,) and not vocabulary.is_optimizer(it.rest)
        ]
        if len(odd) * 2 < len(counted):
            return {it.name: "is a statistic of something else" for it in odd}
    # In `w | c1 | c2 | Result`, only the last is one.
    quantities = [it.quantity for it in labels if it.quantity and not it.name]
    others = [it.name for it in labels if it.name and not it.no_result]
    if axis.has_statistics or not quantities or len(set(quantities)) < len(quantities):
        return {}
    if any(
        vocabulary.is_optimizer(it) or vocabulary.names_function(it) or read_label(it).step for it in others
    ):
        return {}
    reason = "stands beside the column of results, so it was taken for a setting"
    return {it: reason for it in others if quantities != ["errors"] or it.islower()}


def _compounds(axis: Axis, vocabulary: Vocabulary) -> dict[str, tuple[str, str]]:
    """Only if each function comes with several optimizers."""
    names = axis.names()
    found = {name: parts for name in names[:2000] if (parts := _split(name, vocabulary))}
    functions, optimizers = ({parts[at] for parts in found.values()} for at in (0, 1))
    crossed = len(found) >= 2 * max(len(functions), 1) and (
        len(optimizers) < len(found) or len(functions) == 1
    )
    return found if crossed and len(found) == len(names) else {}


def _split(name: str, vocabulary: Vocabulary) -> tuple[str, str] | None:
    match = re.fullmatch(r"(.+?) ?\((.+)\)|(.+?)(?:_| - | ?[:/] ?)(.+)", name)
    parts = [part for part in match.groups() if part] if match else []
    functions = [part for part in parts if vocabulary.names_function(part)]
    return (functions[0], parts[parts[0] == functions[0]]) if len(functions) == 1 else None


def _step(axis: Axis) -> str | None:
    """Whether the axis counts runs, or marks the stages of a run."""
    if axis.heading in ("run", "checkpoint") and _share(axis, str.isdecimal) > 0.5:
        return axis.heading
    steps = [label.step for label in axis.labels()]
    if len(steps) > 1 and (step := mode(steps)):
        return step
    # A study of the budget tries a few; a record of convergence has many.
    counts_budget = BUDGET.match(in_english(axis.title)) and _share(axis, str.isdecimal) == 1
    return "checkpoint" if counts_budget and len(steps) >= _LEAST_CHECKPOINTS and _rises(axis) else None


def _rises(axis: Axis) -> bool:
    numbers = [int(name[:18]) for name in axis.names()[:200]]
    return numbers == sorted(numbers)


def _has_statistics(axis: Axis, vocabulary: Vocabulary) -> bool:
    labels = axis.labels()
    found = [label for label in labels if label.statistics]
    if axis.kind == "section":  # prose such as "the best are in bold" is no label
        found = [label for label in found if len(label.rest) < 12]
    bare = {label.statistics for label in found if not label.rest}
    if len(found) * 2 > len(labels) or (bare and axis.heading == "statistic"):
        return True
    # Under a list of functions, a mean and a std are a summary.
    several = (
        len(bare) > 1
        and axis.kind == "header"
        and not any(vocabulary.is_optimizer(it.name) for it in labels[:50])
    )
    paired = several or {("mean",), ("std",)} <= bare
    return paired and not any(vocabulary.names_function(it.name) for it in labels[:50])


def _free(axes: list[Axis]) -> list[Axis]:
    """The axes that hold names and have no role yet. Odd words among bare statistics are not names."""
    return [
        axis
        for axis in axes
        if not axis.role
        and axis.names()
        and (not axis.has_statistics or any(label.rest and label.statistics for label in axis.labels()))
    ]


def _share(axis: Axis, test: Callable[[str], object]) -> float:
    names = axis.names()[:200]
    return sum(bool(test(name)) for name in names) / max(len(names), 1)


def _choose_problems(axes: list[Axis], vocabulary: Vocabulary, has_sides: bool) -> list[str]:
    numbered = [axis for axis in axes if _share(axis, function_number) >= 0.5]
    named = [axis for axis in axes if _share(axis, vocabulary.names_function) >= 0.3]
    named = named or [
        axis for axis in axes if _compounds(axis, vocabulary) or _share(axis, DESIGN.search) >= 0.3
    ]
    headed = [
        axis for axis in axes if axis.heading == "problem" and not _share(axis, vocabulary.is_optimizer)
    ]
    worded = [axis for axis in headed if _share(axis, str.isdecimal) < 1]
    chosen = numbered or named[:1] or worded[:1] or headed[:1]
    if (
        chosen and _share(chosen[0], FUNCTION_GROUP.search) == 1
    ):  # the functions' own names may stand under it
        finer = (
            it for it in axes if it.kind == chosen[0].kind == "header" and it.index == chosen[0].index + 1
        )
        chosen = [
            it for it in finer if len(it.names()) == len(it.texts) and not _share(it, vocabulary.is_optimizer)
        ] or chosen
    for axis in chosen:
        axis.role = "problem"
    for axis in axes:
        headed_name = axis in worded or in_english(axis.title).lower() == "name"
        beside = headed_name and any(other.role == "problem" and _follows(axis, other) for other in axes)
        if not axis.role and (axis in named or (beside and _describes_problems(axis, axes))):
            axis.role = "name"
    if chosen:
        return []
    others = [
        axis
        for axis in axes
        if axis.heading not in ("algorithm", "setting")
        and not _share(
            axis,
            lambda name: (
                vocabulary.is_optimizer(name) or re.search(r"\bvs\b|versus", name) or name.isdecimal()
            ),
        )
    ]
    if not others or not has_sides:  # over rows without names stand optimizers
        return []
    guess = min(others, key=lambda axis: (_share(axis, str.isupper), axis.kind == "header"))
    guess.role = "problem"
    return [f"The labels in {guess.where} were taken for functions, though none is known."]


def _choose_algorithms(axes: list[Axis], vocabulary: Vocabulary) -> None:
    candidates = [
        axis
        for axis in _free(axes)
        if axis.heading == "algorithm"
        or _share(axis, vocabulary.is_optimizer)
        or (
            axis.heading not in ("setting", "problem")
            and _share(axis, str.isdecimal) < 1
            and not _describes_problems(axis, axes)
        )
    ]
    if not candidates:
        return
    best = max(
        candidates,
        key=lambda axis: (
            axis.heading == "algorithm",
            _share(axis, vocabulary.is_optimizer),
            len(axis.names()),
        ),
    )
    for axis in candidates:  # tables side by side have a column of optimizers each
        alike = axis.kind == best.kind == "column" and _share(axis, set(best.names()).__contains__) > 0.5
        apart = alike and any(
            it.kind == "header" and min(axis.index, best.index) < column < max(axis.index, best.index)
            for it in axes
            for column in it.texts
        )
        if axis is best or axis.heading == "algorithm" or apart:
            axis.role = "algorithm"


def _describes_problems(axis: Axis, axes: list[Axis]) -> bool:
    """Such as a column that says `unimodal`."""
    return len(axis.names()) > 1 and any(other.role == "problem" and _follows(axis, other) for other in axes)


def _adds_nothing(axis: Axis, axes: list[Axis]) -> bool:
    """Whether the other labels already tell all its rows or columns apart."""
    others = [
        other
        for other in axes
        if (other.kind == "header") == (axis.kind == "header")
        and other is not axis
        and (other.role not in ("", "none") or other.has_statistics)
    ]
    seen: dict[tuple[str, ...], str] = {}
    return all(
        seen.setdefault(tuple(other.texts[place] for other in others), text) == text
        for place, text in axis.texts.items()
    )


def _follows(axis: Axis, other: Axis) -> bool:
    if (axis.kind == "header") != (other.kind == "header"):
        return False
    seen: dict[str, str] = {}
    return all(seen.setdefault(other.texts[place], text) == text for place, text in axis.texts.items())
