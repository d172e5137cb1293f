"""Which suite, in which numbering, the labels of each table follow."""

from collections.abc import Iterator
from dataclasses import dataclass

from optaudit.inputs.readers.document import Document, Statement
from optaudit.problems.catalogue import all_suites
from optaudit.problems.suite import Suite
from optaudit.review.optima import OptimaFit, fit_optima, landmark_of
from optaudit.review.options import OTHER_SUITE, Options
from optaudit.review.premises import Ground, given
from optaudit.wording import listed

CLASSICAL = "classical"
NumberedRows = dict[int, list[float]]  # the function values printed under each function's number

_USUAL = "The labels follow the usual numbering of the classical functions, F1 Sphere to F23 Shekel 10"
_LEAST_OPTIMA = 2
_LEAST_BIASES = 5
_MANY_FUNCTIONS = 10
_MOST_IN_A_SUITE = 30
_NEAREST_FIRST = (("label", "caption"), ("sheet", "heading"))


@dataclass(frozen=True)
class Numbering:
    suite: Suite | None
    ids: tuple[dict[int, str], ...]  # by printed number; several if the choice is open
    ground: Ground
    foreign: bool = False  # the table is said to be of a suite that optaudit lacks

    def of(self, number: int | None) -> tuple[str, ...]:
        return tuple(dict.fromkeys(ids[number] for ids in self.ids if number in ids))

    @property
    def classical(self) -> bool:
        return self.suite is not None and self.suite.name == CLASSICAL


def numberings_of(
    document: Document, parts: dict[int, NumberedRows], options: Options
) -> dict[int, Numbering]:
    mentioned = _named([*document.statements, *(it for table in document.tables for it in table.statements)])
    also_classical = CLASSICAL in mentioned
    mentioned = [name for name in mentioned if name != CLASSICAL]
    found = {part: _stated(document, part, rows, mentioned) for part, rows in parts.items()}
    if options.suite:
        return _given_or_stated(options.suite, parts, found)
    open_parts = {part: rows for part, rows in parts.items() if not found[part]}
    fitting = {part: rows for part, rows in open_parts.items() if not _fit(_usual(), rows).contradicts}
    # A paper spreads the 23 functions over several tables. Beside other suites, only neighbours count.
    for group in _continuing(fitting) if mentioned else [list(fitting)]:
        pooled: NumberedRows = {}
        for part in group:
            for number, values in parts[part].items():
                pooled[number] = pooled.get(number, []) + values
        if _shows_classical(pooled):
            found |= dict.fromkeys(
                group, _classical(Ground("confirmed", f"{_USUAL}, as their optima show", "--suite"))
            )
    return {
        part: found[part]
        or _guessed(
            rows, [] if _named(document.statements_of(part)) == [CLASSICAL] else mentioned, also_classical
        )
        for part, rows in parts.items()
    }


def _known(name: str) -> Suite | None:
    return next((suite for suite in all_suites() if name in (suite.name, *suite.numberings)), None)


def _usual() -> dict[int, str]:
    return next(suite.numberings[CLASSICAL] for suite in all_suites() if suite.name == CLASSICAL)


def _classical(ground: Ground) -> Numbering:
    return Numbering(_known(CLASSICAL), (_usual(),), ground)


def _unknown(words: str, *, foreign: bool = True) -> Numbering:
    ground = Ground("stated" if foreign else "guessed", f"{words}, so no optimum is used", "--suite")
    return Numbering(None, (), ground, foreign)


def _fit(ids: dict[int, str], rows: NumberedRows) -> OptimaFit:
    return fit_optima((landmark_of(ids[number]), values) for number, values in rows.items() if number in ids)


def _named(statements: list[Statement]) -> list[str]:
    names = list(dict.fromkeys(str(said.value) for said in statements if said.topic == "suite"))
    return [name for name in names if name != "cec" or not any(it.startswith("cec2") for it in names)]


def _given_or_stated(
    name: str, parts: dict[int, NumberedRows], stated: dict[int, Numbering | None]
) -> dict[int, Numbering]:
    """In a file of several suites, `--suite` is for the tables that name no other."""
    others = {
        part: numbering
        for part, numbering in stated.items()
        if numbering
        and name != OTHER_SUITE
        and numbering.suite != _known(name)
        and not numbering.ground.guessed
    }
    numbered = {part for part, rows in parts.items() if rows}
    kept = others if numbered - others.keys() else {}
    return {part: kept.get(part) or _given(name, rows) for part, rows in parts.items()}


def _given(name: str, rows: NumberedRows) -> Numbering:
    suite = _known(name)
    if name == OTHER_SUITE or suite is None:
        return Numbering(None, (), given("The functions are none that optaudit has", "--suite"), foreign=True)
    ids = (suite.numberings[name],) if name != suite.name else _possible(suite, rows)
    return Numbering(suite, ids, given(f"The suite is {suite.title}", "--suite"))


def _possible(suite: Suite, rows: NumberedRows) -> tuple[dict[int, str], ...]:
    """The numberings that the labels allow. CEC-2017's F2 was withdrawn: papers keep the gap, or close it."""
    official, *others = suite.numberings.values()
    left_out = [number for number, id in official.items() if any(id not in it.values() for it in others)]
    if any(number not in rows and {number - 1, number + 1} <= rows.keys() for number in left_out):
        return (official,)
    return (official, *(ids for ids in others if rows.keys() & official.keys() <= ids.keys()))


def _stated(document: Document, part: int, rows: NumberedRows, mentioned: list[str]) -> Numbering | None:
    """None if nothing near the table names a suite but the classical one, whose numbering varies."""
    own = document.statements_of(part)
    of_file = [said for said in document.statements if said.origin == "file"]
    levels = [*([said for said in own if said.origin in origins] for origins in _NEAREST_FIRST), of_file]
    near = next((level for level in levels if _named(level)), [])
    names = _named(near)
    if _shows_classical(rows):
        return None
    if any(said.topic == "constrained" for said in own + of_file) and rows:
        return _unknown("The problems are said to be constrained")
    if names in ([], [CLASSICAL]):
        all_23 = any("23" in said.words for said in near if said.topic == "suite")
        agrees = not _fit(_usual(), rows).missed and len(rows) >= _MANY_FUNCTIONS
        return (
            _classical(Ground("stated", f"{_USUAL}, as the file says", "--suite"))
            if all_23 and agrees
            else None
        )
    if names == ["cec"] and len(mentioned) == 1 and (suite := _known(mentioned[0])):
        return _mentioned(suite, rows)
    if len(names) > 1 or not (suite := _known(names[0])):
        return _unknown(
            f"The file names {listed([name.upper() for name in names])}, which optaudit cannot identify here"
        )
    if not rows.keys() <= {number for ids in suite.numberings.values() for number in ids}:
        ground = Ground("guessed", f"The suite is {suite.title}, though some labels lie beyond it", "--suite")
    else:
        ground = Ground("stated", f"The suite is {suite.title}, as the file says", "--suite")
    return Numbering(suite, _possible(suite, rows), ground)


def _shows_classical(rows: NumberedRows) -> bool:
    fit = _fit(_usual(), rows)
    if fit.met >= _LEAST_OPTIMA and fit.met > 2 * fit.missed:
        return True
    # F1 to F13 have one landmark: the numbers are negative at F8, and nowhere else.
    negative = {number for number, values in rows.items() if values and max(values) < 0}
    return len(rows) >= _MANY_FUNCTIONS and max(rows) <= 13 and fit.met == 1 and negative == {8}


def _shows_biases(suite: Suite, rows: NumberedRows) -> bool:
    fits = (_fit(ids, rows) for ids in _possible(suite, rows))
    return any(fit.met >= _LEAST_BIASES and not fit.missed and fit.share_below <= 0.1 for fit in fits)


def _continuing(parts: dict[int, NumberedRows]) -> Iterator[list[int]]:
    """Runs of tables whose labels take up where the last table's ended."""
    group: list[int] = []
    for part, rows in parts.items():
        if not rows:
            continue
        if group and min(rows) != max(parts[group[-1]]) + 1 and min(rows) != max(parts[group[-1]]):
            yield group
            group = []
        group.append(part)
    yield group


def _mentioned(suite: Suite, rows: NumberedRows) -> Numbering:
    if _shows_biases(suite, rows):
        ground = Ground(
            "confirmed", f"The suite is {suite.title}, as the text and the optima show", "--suite"
        )
    else:
        ground = Ground("guessed", f"The suite is {suite.title}, which the file names elsewhere", "--suite")
    return Numbering(suite, _possible(suite, rows), ground)


def _guessed(rows: NumberedRows, mentioned: list[str], also_classical: bool) -> Numbering:
    covering = [
        suite
        for suite in all_suites()
        if suite.biased and any(rows.keys() <= ids.keys() for ids in suite.numberings.values())
    ]
    named = [suite for suite in covering if suite.name in mentioned]
    if rows and len(mentioned) == 1 and named and not also_classical:
        return _mentioned(named[0], rows)
    if len(fitting := [suite for suite in named if _shows_biases(suite, rows)]) == 1:
        return _mentioned(fitting[0], rows)
    if any(len(_usual()) < number <= _MOST_IN_A_SUITE for number in rows):
        return _unknown("The labels run on past the 23 classical functions", foreign=False)
    if _fit(_usual(), rows).contradicts or any(_shows_biases(suite, rows) for suite in covering):
        return _unknown("The numbers do not fit the classical functions", foreign=False)
    if rows and mentioned:
        return _unknown("The file speaks of several suites, and this table names none", foreign=False)
    return _classical(Ground("guessed", _USUAL, "--suite"))
