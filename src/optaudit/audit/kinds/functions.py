"""Tables of functions: regenerate each from the catalogue, and note where the printed one differs."""

import math
import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from typing import TypeVar

from optaudit.audit.kinds.kind import Kind
from optaudit.audit.kinds.text import misprints
from optaudit.checks.rules import Check, definitions
from optaudit.errors import InputError
from optaudit.grouping import grouped
from optaudit.inputs.number import Printed, is_number, show
from optaudit.inputs.paper.load import Paper
from optaudit.inputs.paper.model import Function
from optaudit.inputs.paper.sheet import Sheet
from optaudit.inputs.paper.tables import FunctionsTable, ResultsTable
from optaudit.outcome import Finding, Grid, Outcome, TableResult
from optaudit.problems.catalogue import get_problem, variants
from optaudit.problems.problem import Problem

_DIMENSION = r"(?:[dDnNm]|[dD]im)"
_PAIR = r"\[([^\[\],]+),([^\[\],]+)\]"
_MULTIPLE_OF_PI = re.compile(r"([+-]?)(\d+(?:\.\d+)?)?(?:π|pi)(?:/([1-9]\d*))?", re.ASCII)
_Parsed = TypeVar("_Parsed")
_HEADER = ("Function", "Name", "Formula", "Dimension", "Range", "Minimum", "Misprints and departures")
_DIGITS = 8
# A definition's 0 may stand for a minimum as small as Brent's exp(-200).
_NEGLIGIBLE = 1e-12


@dataclass(frozen=True)
class Minimum:
    number: Printed
    per_dimension: bool  # as in -418.98 × d


Bound = Printed | float  # a multiple of π is exact, so it has no digits to keep
PrintedRange = tuple[tuple[Bound, Bound], ...]  # one pair for every coordinate, or a pair for each


@dataclass(frozen=True)
class PrintedFunction:
    """What is not printed, or is too damaged to read, is empty."""

    label: str
    function: Function
    row: int
    columns: dict[str, int]  # role -> column
    dims: tuple[int, ...]
    range: PrintedRange
    minimum: Minimum | None


def read_functions(paper: Paper, table: FunctionsTable) -> list[PrintedFunction]:
    """Block by block, so that side-by-side blocks come in the order of their labels."""
    sheet = paper.sheets[table.number]
    width = len(sheet.rows[0])
    if len(table.columns) != width:
        cause = f"the table has {width} columns, but its `columns` in paper.yaml names {len(table.columns)}"
        raise sheet.error(0, width - 1, cause)
    known = {
        label: Function(id=problem)
        for other in paper.tables(ResultsTable)
        for label, problem in other.problems.items()
    } | paper.spec.problems
    return [
        _read_function(sheet, table, known, row, columns)
        for columns in _blocks(sheet, table)
        for row in range(1, len(sheet.rows))
        if any(sheet.rows[row][column] for column in columns.values())
    ]


def _blocks(sheet: Sheet, table: FunctionsTable) -> Iterator[dict[str, int]]:
    block: dict[str, int] = {}
    for column, role in enumerate(table.columns):
        if role == "problem":
            if block:
                yield block
            block = {role: column}
        elif role != "skip":
            if not block or role in block:
                raise sheet.error(
                    0, column, f"in paper.yaml, this `{role}` needs a `problem` column before it"
                )
            block[role] = column
    if not block:
        raise sheet.error(0, 0, "the table's `columns` in paper.yaml names no `problem`")
    yield block


def _read_function(
    sheet: Sheet, table: FunctionsTable, known: dict[str, Function], row: int, columns: dict[str, int]
) -> PrintedFunction:
    def parsed(role: str, parse: Callable[[str], _Parsed], example: str) -> _Parsed | None:
        column = columns.get(role)
        if column is None or sheet.is_missing(row, column) or not (text := sheet.rows[row][column]):
            return None
        try:
            return parse(re.sub(r"\s", "", text).replace("−", "-"))
        except ValueError as error:
            if sheet.source(row, column) == "doubtful":
                return None
            raise sheet.error(row, column, f"{text!r} is not a {example}") from error

    text = sheet.rows[row][columns["problem"]]
    label = table.labels.get(text, text)
    if label not in known:
        cause = f"{label!r} is no problem of paper.yaml; declare it, or map it under the table's `labels`"
        raise sheet.error(row, columns["problem"], cause)
    return PrintedFunction(
        label,
        known[label],
        row,
        columns,
        dims=parsed("dim", _read_dims, "dimension such as 30, or a list such as 10, 50, 100") or (),
        range=parsed("range", _range, "range such as [-100, 100], [0, π] or [-5, 10] × [0, 15]") or (),
        minimum=parsed("minimum", _minimum, "minimum such as -3.86 or -418.98 × d"),
    )


def _read_dims(text: str) -> tuple[int, ...]:
    if re.fullmatch(_DIMENSION, text):
        return ()
    if not re.fullmatch(r"[1-9]\d{0,4}([,/][1-9]\d{0,4})*", text):
        raise ValueError(text)
    return tuple(map(int, re.split("[,/]", text)))


def _range(text: str) -> PrintedRange:
    if not re.fullmatch(rf"{_PAIR}([×x*]{_PAIR})*(ⁿ|ᵈ|ᴰ|\^{_DIMENSION})?", text):
        raise ValueError(text)
    return tuple((_bound(low), _bound(high)) for low, high in re.findall(_PAIR, text))


def _bound(text: str) -> Bound:
    if is_number(text):
        return Printed(text)
    match = _MULTIPLE_OF_PI.fullmatch(text)
    if not match:
        raise ValueError(text)
    sign, factor, divisor = match.groups()
    return float(sign + (factor or "1")) * math.pi / int(divisor or 1)


def _minimum(text: str) -> Minimum:
    number, factors = re.subn(rf"[×x*]?{_DIMENSION}$", "", text)
    return Minimum(Printed(number), per_dimension=bool(factors))


@dataclass(frozen=True)
class _Form:
    """One variant of a function, at each printed dimension that it has."""

    problems: tuple[Problem, ...]
    algorithms: tuple[str, ...] = ()  # those that run on it; empty if all do


def check(paper: Paper, table: FunctionsTable) -> Outcome:
    remarks = misprints(paper, table.number)
    rows: list[tuple[str, ...]] = [_HEADER]
    findings: list[Finding] = []
    functions = read_functions(paper, table)
    for printed in functions:
        forms = _forms_used(paper, printed)
        found = list(_findings(paper, table, printed, forms)) if forms else []
        findings += found
        marks = " ".join(
            finding.message
            for finding in [*found, *remarks]
            if finding.cells[0].row == printed.row and finding.cells[0].column in printed.columns.values()
        )
        if not forms:
            rows.append((printed.label, "Not a function that optaudit knows", "", "", "", "", marks))
        rows += [(*_describe(printed, form), "" if index else marks) for index, form in enumerate(forms)]
    result = TableResult(
        paper=paper.id,
        number=table.number,
        status="regenerated" if any(printed.function.id for printed in functions) else "transcribed",
        grids=(Grid(title="The functions as optaudit defines them", rows=tuple(rows)),),
        note="The reruns use these definitions. A misprinted one is never a reason to fail a result.",
    )
    return Outcome(tables=(result,), findings=tuple(findings))


def _forms_used(paper: Paper, printed: PrintedFunction) -> list[_Form]:
    function, id = printed.function, printed.function.id
    if id is None:
        return []
    variant_of = function.variant_by_algorithm.get
    users = grouped(
        paper.spec.algorithms, lambda it: get_problem(id, variant=variant_of(it, function.variant)).variant
    )
    return [
        _Form(_at_printed_dims(paper, printed, id, variant), tuple(names) if len(users) > 1 else ())
        for variant, names in users.items()
    ]


def _at_printed_dims(
    paper: Paper, printed: PrintedFunction, id: str, variant: str | None
) -> tuple[Problem, ...]:
    protocol_dim = paper.spec.protocol.dim
    problems = []
    for dim in printed.dims or ([protocol_dim.value] if protocol_dim else []):
        try:
            problems.append(get_problem(id, dim, variant))
        except InputError:
            continue  # the function does not exist in this dimension
    return tuple(problems) or (get_problem(id, variant=variant),)


def _describe(printed: PrintedFunction, form: _Form) -> tuple[str, ...]:
    first = form.problems[0]
    return (
        f"{printed.label} ({', '.join(form.algorithms)})" if form.algorithms else printed.label,
        first.name,
        first.formula,
        _dims(form.problems),
        _box(first),
        _minima(form.problems),
    )


def _dims(problems: Sequence[Problem]) -> str:
    return ", ".join(str(problem.dim) for problem in problems)


def _box(problem: Problem) -> str:
    pairs = [
        f"[{show(low, 6)}, {show(high, 6)}]" for low, high in zip(problem.lower, problem.upper, strict=True)
    ]
    return pairs[0] if len(set(pairs)) == 1 else " × ".join(pairs)


def _minima(problems: Sequence[Problem], digits: int = _DIGITS) -> str:
    return ", ".join(
        dict.fromkeys(show(float(show(problem.minimum, digits)), _DIGITS) for problem in problems)
    )


def _findings(
    paper: Paper, table: FunctionsTable, printed: PrintedFunction, forms: list[_Form]
) -> Iterator[Finding]:
    label, sheet = printed.label, paper.sheets[table.number]

    def note(check: Check, role: str, message: str, point: str, title: str = "") -> Finding:
        cell = sheet.any_cell(printed.row, printed.columns[role], problem=label, statistic=role)
        return check.finding([cell], message, point=point, title=title)

    def as_printed(role: str) -> str:
        name = "dimension" if role == "dim" else role
        return f"{label} is printed with the {name} {sheet.rows[printed.row][printed.columns[role]]}"

    used = forms[0].problems
    departures = [
        f"{label}{' for ' + ', '.join(form.algorithms) if form.algorithms else ''}: {form.problems[0].note}"
        for form in forms
        if form.problems[0].note
    ]
    if printed.dims and printed.dims != tuple(problem.dim for problem in used):
        message = f"{as_printed('dim')}, but the function used has {_dims(used)}."
        point = f"the function has the dimension {_dims(used)}, not the printed one"
        yield note(
            definitions.PRINTED_RANGE, "dim", message, point, "The printed dimension is not the function's"
        )
    if printed.range and not any(_has_range(printed, form.problems) for form in forms):
        message = f"{as_printed('range')}, but is run on {_box(used[0])}."
        message += _other_fits(paper, printed, _has_range) + ("" if departures else _why(printed))
        yield note(
            definitions.PRINTED_RANGE,
            "range",
            message,
            "the printed range is not the one that we take it to be run on",
        )
    if printed.minimum and not any(_has_minimum(printed, form.problems) for form in forms):
        proven = all(problem.lower_bound == problem.minimum for problem in used)
        ours = "the minimum of" if proven else "the least value found on"
        least = _minima(used, max(printed.minimum.number.digits + 1, 3))
        message = f"{as_printed('minimum')}, but {ours} the function used is {least}."
        message += _other_fits(paper, printed, _has_minimum)
        point = f"the printed minimum is not {ours} the function, which is {least}"
        yield note(definitions.PRINTED_OPTIMUM, "minimum", message, point)
    if departures:
        role = next(role for role in ("formula", "name", "problem") if role in printed.columns)
        message = " ".join(departures) + _why(printed)
        yield note(
            definitions.FUNCTION_FORM,
            role,
            message,
            "the function has more than one form or name, or a quirk that affects its results",
        )


def _why(printed: PrintedFunction) -> str:
    function = printed.function
    return f" Reason for the form used ({function.basis}): {function.why}" if function.why else ""


def _other_fits(
    paper: Paper, printed: PrintedFunction, fits: Callable[[PrintedFunction, Sequence[Problem]], bool]
) -> str:
    """A sentence on the first form that has what is printed, for when no form in use has."""
    for id in [str(printed.function.id), *printed.function.possible_ids]:
        for variant, description in variants(id).items():
            if fits(printed, _at_printed_dims(paper, printed, id, variant)):
                other = description if id == printed.function.id else f"{id}, {description}"
                return f" What is printed fits another form ({other})."
    return ""


def _has_range(printed: PrintedFunction, problems: Sequence[Problem]) -> bool:
    for problem in problems:
        pairs = printed.range * problem.dim if len(printed.range) == 1 else printed.range
        if len(pairs) != problem.dim or not all(
            _stands_for(low, lower) and _stands_for(high, upper)
            for (low, high), lower, upper in zip(pairs, problem.lower, problem.upper, strict=True)
        ):
            return False
    return True


def _has_minimum(printed: PrintedFunction, problems: Sequence[Problem]) -> bool:
    minimum = printed.minimum
    return minimum is not None and all(
        _stands_for(minimum.number, problem.minimum / (problem.dim if minimum.per_dimension else 1))
        for problem in problems
    )


def _stands_for(number: Bound, value: float) -> bool:
    if not isinstance(number, Printed):
        return math.isclose(number, value)
    if math.isclose(number.value, value, abs_tol=_NEGLIGIBLE):
        return True
    interval = number.interval
    if abs(value) >= max(abs(interval.low), abs(interval.high)):
        return False  # the interval is closed, but 2 is not truncated to 1
    # Minima are copied from paper to paper, and rounded again: -0.9635348, -0.963535, -0.96354.
    return value in interval or float(show(value, number.digits + 1)) in interval


KIND = Kind(read_functions, check)
