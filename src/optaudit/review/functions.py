"""Which function each label stands for, and whether the numbers are its values or errors."""

import re
from dataclasses import dataclass
from functools import lru_cache

from optaudit.checks.context import Values
from optaudit.errors import InputError
from optaudit.inputs.labels import P_VALUE, function_number, without_function_number
from optaudit.inputs.readers.document import Value
from optaudit.inputs.readers.grid import quoted
from optaudit.problems.catalogue import get_problem, problem_ids
from optaudit.review.names import function_named, is_function
from optaudit.review.options import Options

_CEC = re.compile(r"(?<![a-z])cec(?:[ '’_-]*(?:c06[ _-]*)?(?:20(\d\d)|(1[3-9]|2\d))(?!\d))?", re.IGNORECASE)
_ERRORS = re.compile(r"(?<!standard )(?<!std )(?<![a-z])errors?(?![a-z])", re.IGNORECASE)


@dataclass(frozen=True)
class Functions:
    """Of one part of a file."""

    suite: str | None
    ids: dict[tuple[str, str], tuple[str, ...]]  # by label and name; several if the numbering is open
    values: Values
    assumed: list[str]

    def of(self, value: Value) -> tuple[str, ...]:
        return self.ids[value.problem, value.problem_name]


def identify(values: list[Value], caption: str, options: Options) -> Functions:
    assumed: list[str] = []
    firsts = {(it.problem, it.problem_name): it for it in reversed(values)}
    numbered = {number: it for (label, _), it in firsts.items() if (number := _number(label))}
    suite = options.suite or _suite(" ".join([caption, *(label for label, _ in firsts)]), numbered, assumed)
    shifts = _cec2017_shifts(suite, numbered, assumed) if suite and suite.startswith("cec2017") else (0,)
    suite = suite and suite.partition("-")[0]
    ids = {key: _ids(suite, *key, shifts, assumed) if suite else () for key in reversed(firsts)}
    if suite and numbered and not any(ids.values()):
        assumed = [f"No label is a function of the {suite} suite, so no optimum is used (--suite)."]
    kind = options.values or _kind_of_values(values, ids, suite, caption, assumed)
    matters = any(it.statistic != P_VALUE for it in values)
    return Functions(suite, ids, kind, assumed if matters else [])


def _number(label: str) -> int | None:
    return int(label) if label.isdecimal() and len(label) < 4 else function_number(label)


def _suite(words: str, numbered: dict[int, Value], assumed: list[str]) -> str | None:
    if mentions := _CEC.findall(words):
        years = {f"cec20{long or short}" for long, short in mentions if long or short}
        if years in ({"cec2017"}, {"cec2019"}):
            assumed.append(f"The suite is {min(years)}, as the table's text says (--suite).")
            return min(years)
        assumed.append(
            "The table speaks of a CEC suite that optaudit cannot identify, so no optimum is used (--suite)."
        )
        return None
    last = len(problem_ids("classical"))
    if last in numbered and last + 1 in numbered:
        beyond = numbered[last + 1]
        raise InputError(
            f"cell {beyond.place}: {quoted(beyond.problem)} runs on past the {last} classical functions; "
            "say with --suite which functions these are"
        )
    assumed.append("The functions are the classical ones, from F1 Sphere to F23 Shekel 10 (--suite).")
    return "classical"


def _cec2017_shifts(suite: str, numbered: dict[int, Value], assumed: list[str]) -> tuple[int, ...]:
    """The organisers withdrew F2. Some papers keep the gap, and others number the rest from 1 to 29."""
    if suite != "cec2017":
        return (0,) if suite.endswith("official") else (1,)
    if 30 in numbered or (2 not in numbered and {1, 3} <= numbered.keys()) or max(numbered, default=1) < 2:
        return (0,)
    assumed.append(
        "F3 may be the official F3 or, with F2 withdrawn, the official F4, and so on; only what holds under "
        "both is reported (--suite cec2017-official or cec2017-consecutive)."
    )
    return (0, 1)


def _ids(suite: str, label: str, name: str, shifts: tuple[int, ...], assumed: list[str]) -> tuple[str, ...]:
    number = _number(label)
    name = name or (without_function_number(label) if number else label)
    by_name = function_named(suite, name) if is_function(name) else None
    known = _numbered_ids(suite)
    numbers = dict.fromkeys(number + shift * (number > 1) for shift in shifts) if number else {}
    by_number = tuple(known[it] for it in numbers if it in known)
    if by_name in by_number and by_name:
        return (by_name,)
    if not is_function(name) or (not by_name and any(_share_a_word(name, id) for id in by_number)):
        return by_number
    if by_number:
        assumed.append(
            f"{label} is named {quoted(name)}, which is not {suite}'s F{number}; the name decides."
        )
    return (by_name,) if by_name else ()


@lru_cache
def _numbered_ids(suite: str) -> dict[int, str]:
    return {int(id.partition(":")[2][1:]): id for id in problem_ids(suite)}


def _share_a_word(name: str, id: str) -> bool:
    return any(word in get_problem(id).name.lower() for word in re.findall(r"[a-z]{4,}", name.lower()))


def _kind_of_values(
    values: list[Value],
    ids: dict[tuple[str, str], tuple[str, ...]],
    suite: str | None,
    caption: str,
    assumed: list[str],
) -> Values:
    minima = {key: get_problem(found[0]).minimum for key, found in ids.items() if found}
    pairs = [
        (float(it.printed), minimum)
        for it in values
        if it.statistic not in ("std", P_VALUE) and (minimum := minima.get((it.problem, it.problem_name)))
    ]
    if not pairs:  # where the optimum is 0, the two are the same
        return "function_values"
    negative = any(number < 0 and minimum < 0 for number, minimum in pairs)
    if _ERRORS.search(caption) and not negative:
        assumed.append("The numbers are errors above the optimum, as the table's text says (--values).")
        return "errors"
    if suite in ("cec2017", "cec2019"):
        # Errors scatter on both sides of an optimum such as 500; function values gather just above it.
        above = [number / minimum for number, minimum in pairs if number >= minimum]
        evident = len(above) * 3 >= len(pairs) * 2 and min(above) < 1.25
    else:
        evident = negative or len({minimum for _, minimum in pairs if minimum < 0}) < 3
    if evident:
        assumed.append("The numbers are function values, not errors above the optimum (--values).")
        return "function_values"
    assumed.append(
        "The numbers may be function values or errors above the optimum; only what fails as both is "
        "called impossible (--values)."
    )
    return "unstated"
