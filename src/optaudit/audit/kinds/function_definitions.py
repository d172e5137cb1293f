"""Regenerate a table of functions from the catalogue, and note where the printed one differs."""

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass

from optaudit.audit.kinds.definition_cells import cell_at
from optaudit.audit.kinds.printed_functions import Bound, PrintedFunction, read_functions
from optaudit.errors import InputError
from optaudit.inputs.number import Printed, show
from optaudit.inputs.paper.load import Paper
from optaudit.inputs.paper.tables import FunctionsTable
from optaudit.outcome import Finding, Grid, Outcome, TableResult
from optaudit.problems.catalogue import get_problem, variants
from optaudit.problems.problem import Problem

_HEADER = ("Function", "Name", "Formula", "Dimension", "Range", "Minimum", "Misprints and departures")
_DIGITS = 8
# A definition's 0 may stand for a minimum as small as Brent's exp(-200).
_NEGLIGIBLE = 1e-12


@dataclass(frozen=True)
class _Form:
    """One variant of a function, at each printed dimension that it has."""

    problems: tuple[Problem, ...]
    algorithms: tuple[str, ...] = ()  # those that run on it; empty if all do


def audit_functions(paper: Paper, table: FunctionsTable, remarks: Sequence[Finding]) -> Outcome:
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
    function = printed.function
    if function.id is None:
        return []
    users: dict[str | None, list[str]] = {}
    for algorithm in paper.spec.algorithms:
        variant = function.variant_by_algorithm.get(algorithm, function.variant)
        users.setdefault(get_problem(function.id, variant=variant).variant, []).append(algorithm)
    return [
        _Form(_at_printed_dims(paper, printed, function.id, variant), tuple(names) if len(users) > 1 else ())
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


def _minima(problems: Sequence[Problem]) -> str:
    return ", ".join(dict.fromkeys(show(problem.minimum, _DIGITS) for problem in problems))


def _findings(
    paper: Paper, table: FunctionsTable, printed: PrintedFunction, forms: list[_Form]
) -> Iterator[Finding]:
    label, texts = printed.label, paper.sheets[table.number].rows[printed.row]

    def note(check: str, role: str, title: str, message: str) -> Finding:
        cell = cell_at(paper, table.number, printed.row, printed.columns[role], problem=label, statistic=role)
        return Finding(
            paper=paper.id, check=check, severity="note", title=title, message=message, cells=(cell,)
        )

    def as_printed(role: str) -> str:
        name = "dimension" if role == "dim" else role
        return f"{label} is printed with the {name} {texts[printed.columns[role]]}"

    used = forms[0].problems
    departures = [
        f"{label}{' for ' + ', '.join(form.algorithms) if form.algorithms else ''}: {form.problems[0].note}"
        for form in forms
        if form.problems[0].note
    ]
    if printed.dims and printed.dims != tuple(problem.dim for problem in used):
        message = f"{as_printed('dim')}, but the function used has {_dims(used)}."
        yield note("printed_range", "dim", "The printed dimension is not the function's", message)
    if printed.range and not any(_has_range(printed, form.problems) for form in forms):
        message = f"{as_printed('range')}, but is run on {_box(used[0])}."
        message += _other_fits(paper, printed, _has_range) + ("" if departures else _why(printed))
        yield note("printed_range", "range", "The printed range is not the one used", message)
    if printed.minimum and not any(_has_minimum(printed, form.problems) for form in forms):
        proven = all(problem.lower_bound == problem.minimum for problem in used)
        ours = "the minimum of" if proven else "the least value found on"
        message = f"{as_printed('minimum')}, but {ours} the function used is {_minima(used)}."
        message += _other_fits(paper, printed, _has_minimum)
        yield note("printed_optimum", "minimum", "The printed minimum is not the function's", message)
    if departures:
        role = next(role for role in ("formula", "name", "problem") if role in printed.columns)
        message = " ".join(departures) + _why(printed)
        yield note("function_form", role, "The form of the function used", message)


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
