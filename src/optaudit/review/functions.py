"""Which function each label stands for. A name goes before the file's own list, and that before a number."""

import re
from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, replace
from functools import cache

from optaudit.inputs.designs import design_named
from optaudit.inputs.labels import function_number, without_function_number
from optaudit.inputs.number import is_number, widest_interval
from optaudit.inputs.readers.document import Document, ListedFunction, Value
from optaudit.problems.catalogue import get_problem, problem_ids, suite_of
from optaudit.review.names import function_named
from optaudit.review.optima import Landmark, depends_on_dimension, fit_optima, landmark_of
from optaudit.review.premises import TRUST_READING, Ground
from optaudit.review.suites import CLASSICAL, Numbering

FunctionKey = tuple[str, str]  # a label, and the name in a column beside it

_NO_NAME = re.compile(
    r"\b(?:uni|multi)-? ?modal\b|\b(?:non-?)?separable\b|\bfixed\b|\b(?:high-)?dimension(?:al)?\b"
    r"|\b(?:test|benchmark|simple|basic|functions?|problems?|generali[sz]ed|the|and)\b|['’]s\b",
    re.IGNORECASE,
)
_BY_NAME = Ground("stated", "Functions with a name are taken by that name", "--suite")
_BY_LIST = Ground("stated", "The functions are those of the file's own list", "--suite")
_BY_OPTIMUM = Ground("confirmed", "A function whose very optimum is printed is that function", "--suite")
_LISTED_OPTIMUM = Ground("guessed", "The optima in the file's own list of functions are right", TRUST_READING)
_USUAL_FORM = Ground("guessed", "Each function has the form that optaudit knows by its name", TRUST_READING)
_UNSHIFTED = Ground("guessed", "Shifting the functions has left their optima as they were", TRUST_READING)


@dataclass(frozen=True)
class TableFunction:
    ids: tuple[str, ...]  # several if the numbering is open, and none if optaudit lacks it
    ground: Ground
    listed_optimum: float | None = None  # the least that the file's own may be, where `ids` is empty
    listed_dim: int | None = None
    shifted: bool = False

    @property
    def landmark(self) -> Landmark | None:
        if self.ids:
            return min(filter(None, map(landmark_of, self.ids)), default=None)
        return Landmark(self.listed_optimum, biased=True) if self.listed_optimum else None


def key_of(value: Value) -> FunctionKey:
    return value.problem, value.problem_name


def number_of(label: str) -> int | None:
    return int(label) if label.isdecimal() and len(label) < 4 else function_number(label)


def name_of(label: str, name: str) -> str:
    """Empty if there is none, or only a word such as `unimodal`."""
    rest = label if number_of(label) is None else "" if label.isdecimal() else without_function_number(label)
    return next((text for text in (name, rest) if any(map(str.isalpha, _words(text)))), "")


class OwnList:
    """What the file says its labels stand for: its table of functions, and names beside numbers."""

    def __init__(self, document: Document, values: Iterable[Value]) -> None:
        self._entries: dict[int | str, list[ListedFunction]] = defaultdict(list)
        for entry in document.functions:
            self._entries[number_of(entry.label) or entry.name.casefold()].append(entry)
            if entry.label and entry.name:
                self._entries[entry.name.casefold()].append(entry)
        optima: dict[FunctionKey, set[str]] = defaultdict(set)
        for value in document.values:
            if value.optimum and not design_named(value.problem):  # designs have checks of their own
                optima[key_of(value)].add(value.optimum)
        for (label, beside), printed in optima.items():
            name = name_of(label, beside)
            if len(printed) == 1 and (key := number_of(label) or name.casefold()) not in self._entries:
                self._entries[key].append(ListedFunction(label, name, "", None, "", printed.pop(), False, ""))
        for label, beside in dict.fromkeys(map(key_of, values)):
            if (
                (number := number_of(label))
                and (name := name_of(label, beside))
                and number not in self._entries
            ):
                self._entries[number].append(ListedFunction(label, name, "", None, "", "", False, ""))

    def entries(self, label: str, name: str) -> list[ListedFunction]:
        return self._entries.get(number_of(label) or name_of(label, name).casefold(), [])


def identify(
    rows: dict[FunctionKey, list[float]], numbering: Numbering, own: OwnList, *, shifted: bool
) -> dict[FunctionKey, TableFunction]:
    """`rows` holds the function values that one table prints for each label."""
    found = {key: _function(*key, numbering, own, rows[key]) for key in rows}
    if numbering.ground.by_user:
        return found
    unnamed = [key for key in rows if not name_of(*key)]
    renumbered = sum(
        bool(found[key].ids) and not {*found[key].ids} & {*numbering.of(number)}
        for key in rows
        if (number := number_of(key[0])) and (numbering.classical and numbering.ground.guessed)
    )
    fit = fit_optima((found[key].landmark, rows[key]) for key in unnamed if found[key].ground == _BY_LIST)
    for key in unnamed:
        landmark = found[key].landmark
        if found[key].ids and found[key].ground.guessed and landmark and landmark.hit_by(rows[key]):
            found[key] = replace(found[key], ground=_BY_OPTIMUM)
        elif renumbered > 1 and found[key].ground == numbering.ground:
            words = "The file numbers its functions in its own way, so those without a name get no optimum"
            found[key] = TableFunction((), Ground("guessed", words, "--suite"))
        elif fit.contradicts and found[key].ground == _BY_LIST:
            found[key] = replace(found[key], ground=replace(_BY_LIST, certainty="guessed"))
    if shifted and not (numbering.suite and numbering.suite.biased):
        found = {key: replace(function, ground=_UNSHIFTED, shifted=True) for key, function in found.items()}
    return found


def misplaced(
    rows: dict[FunctionKey, list[float]], functions: dict[FunctionKey, TableFunction]
) -> frozenset[str]:
    """The bare labels whose classical function may stand elsewhere in the table, or have been left out."""
    marks = {
        key: landmark
        for key, function in functions.items()
        if function.ids and (landmark := function.landmark) and not landmark.biased and not name_of(*key)
    }
    unplaced = [rows[key] for key in rows if not (key in marks and marks[key].met_by(rows[key]))]
    ids = {id for function in functions.values() for id in function.ids}
    labels = set()
    for key, landmark in marks.items():
        moved = not landmark.met_by(rows[key]) and any(map(landmark.met_by, unplaced))
        # If the table ends early, a function may have been dropped and the next ones moved up.
        order = problem_ids(suite_of(functions[key].ids[0]).name)
        following = order[order.index(functions[key].ids[0]) + 1 :][:1]
        closed_up = order[-1] not in ids and any(
            later.met_by([min(rows[key], default=0)]) for later in filter(None, map(landmark_of, following))
        )
        if moved or (closed_up and not landmark.hit_by(rows[key])):
            labels.add(key[0])
    return frozenset(labels)


def _function(
    label: str, beside: str, numbering: Numbering, own: OwnList, numbers: list[float]
) -> TableFunction:
    by_number = numbering.of(number_of(label))
    name = name_of(label, beside)
    if numbering.foreign:
        return TableFunction((), numbering.ground)
    function = _by_name(name, by_number, numbering) if name else TableFunction(by_number, numbering.ground)
    firm_suite = numbering.suite and not numbering.classical and not numbering.ground.guessed
    entries = [] if firm_suite else own.entries(label, beside)
    if not entries:
        return function
    readings = [_with_entry(function, entry, bool(name), numbering, numbers) for entry in entries]
    if len({(it.ids, it.listed_optimum) for it in readings}) == 1:
        return readings[0]
    # Two lists use this label, as for a classical suite and a CEC one.
    if name or not numbering.ground.guessed:
        return function
    return TableFunction(
        (), Ground("guessed", "Labels that the file defines twice get no optimum", "--suite")
    )


def _by_name(name: str, by_number: tuple[str, ...], numbering: Numbering) -> TableFunction:
    suite = numbering.suite if numbering.suite and not numbering.ground.guessed else None
    named = function_named(suite.name if suite else CLASSICAL, name)
    ground = numbering.ground if suite and (numbering.ground.by_user or suite.biased) else _BY_NAME
    if named and by_number and suite and suite.biased and named != by_number[0]:
        # Some libraries renumber a CEC suite, and give each function the bias of its new number.
        return TableFunction((named, by_number[0]), ground)
    if named in by_number and named:
        return TableFunction((named,), ground)
    # "F21 Shekel" is Shekel 5. A CEC function's name varies more: "Shifted and fully rotated Zakharov".
    words = _words(name)
    agreeing = tuple(
        id
        for id in by_number
        if (words & _name_words(id) if suite and suite.biased else words <= _name_words(id))
    )
    if named or agreeing:
        return TableFunction(tuple(filter(None, (*agreeing, named))), ground if named else numbering.ground)
    if suite and not numbering.classical:
        return TableFunction((), ground)
    bare = re.sub(r" ?\([^()]*\)", "", name)
    similar = function_named(CLASSICAL, bare) or function_named("lbo", bare)
    return TableFunction((similar,), _USUAL_FORM) if similar else TableFunction((), _BY_NAME)


def _with_entry(
    function: TableFunction, entry: ListedFunction, named: bool, numbering: Numbering, numbers: list[float]
) -> TableFunction:
    seen = bool(function.landmark and function.landmark.met_by(numbers))
    if not named and name_of("", entry.name):
        listed = _by_name(entry.name, function.ids, numbering)
        # An odd name in the list does not outweigh optima that the numbers show.
        if listed.ids or numbering.ground.guessed or entry.shifted:
            function = replace(listed, ground=_BY_LIST if listed.ground == _BY_NAME else listed.ground)
    optimum = widest_interval(entry.optimum).low if is_number(entry.optimum) else None
    if optimum is not None and float(entry.optimum) == 0:
        optimum = 0.0
    if function.ids and optimum is not None and not (seen and not function.ground.guessed):
        agrees = any(_agrees(id, float(entry.optimum)) for id in function.ids)
        if (
            function.ground.guessed
            and agrees
            and (function.ground == _USUAL_FORM or _same_box(function, entry))
        ):
            function = replace(function, ground=_BY_LIST)
        elif not agrees or function.ground.guessed:
            function = replace(function, ids=())
    if not function.ids and optimum is not None:
        certain = optimum == 0 and not (numbers and max(numbers) < 0)
        function = TableFunction((), _BY_LIST if certain else _LISTED_OPTIMUM, optimum)
    elif entry.shifted and (optimum != 0 or function.landmark) and not seen:
        function = replace(function, ground=_UNSHIFTED)
    return replace(function, listed_dim=entry.dim or None, shifted=entry.shifted)


def _agrees(id: str, optimum: float) -> bool:
    """Lists round their optima freely, and give Schwefel's for any dimension or for one."""
    minimum = get_problem(id).minimum
    if depends_on_dimension(id):
        return optimum < 0
    return abs(optimum - minimum) <= 0.05 * abs(minimum) + 1e-4


def _same_box(function: TableFunction, entry: ListedFunction) -> bool:
    """Without a name, the same number, optimum and bounds make it our function."""
    sizes = [float(text) for text in re.findall(r"\d+(?:\.\d+)?", entry.bounds)[:2]]
    problem = get_problem(function.ids[0])
    return bool(function.landmark) or sizes == [abs(problem.lower[0]), abs(problem.upper[0])]


def _words(name: str) -> frozenset[str]:
    return frozenset(re.findall(r"[^\W\d_]{3,}|\d+(?:\.\d+)?", _NO_NAME.sub(" ", name[:200]).casefold()))


@cache
def _name_words(id: str) -> frozenset[str]:
    return _words(get_problem(id).name)
