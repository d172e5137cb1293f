"""Read a table of function definitions: each function's printed dimensions, range and minimum."""

import math
import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import TypeVar

from optaudit.inputs.number import Printed, is_number
from optaudit.inputs.paper.load import Paper
from optaudit.inputs.paper.model import Function
from optaudit.inputs.paper.sheet import Sheet
from optaudit.inputs.paper.tables import FunctionsTable, ResultsTable

_NOT_PRINTED = ("", "-", "N/A")
_DIMENSION = r"(?:[dDnNm]|[dD]im)"
_PAIR = r"\[([^\[\],]+),([^\[\],]+)\]"
_MULTIPLE_OF_PI = re.compile(r"([+-]?)(\d+(?:\.\d+)?)?(?:π|pi)(?:/([1-9]\d*))?", re.ASCII)
_Parsed = TypeVar("_Parsed")


@dataclass(frozen=True)
class Minimum:
    number: Printed
    per_dimension: bool  # as in -418.98 × d


Bound = Printed | float  # a multiple of π is exact, so it has no digits to keep
Range = tuple[tuple[Bound, Bound], ...]  # one pair for every coordinate, or a pair for each


@dataclass(frozen=True)
class PrintedFunction:
    """What is not printed, or is too damaged to read, is empty."""

    label: str
    function: Function
    row: int
    columns: dict[str, int]  # role -> column
    dims: tuple[int, ...]
    range: Range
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
        for other in paper.spec.tables
        if isinstance(other, ResultsTable)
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
        if column is None or sheet.source(row, column) == "unreadable":
            return None
        text = sheet.rows[row][column]
        if text in _NOT_PRINTED:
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
        dims=parsed("dim", _dims, "dimension such as 30, or a list such as 10, 50, 100") or (),
        range=parsed("range", _range, "range such as [-100, 100], [0, π] or [-5, 10] × [0, 15]") or (),
        minimum=parsed("minimum", _minimum, "minimum such as -3.86 or -418.98 × d"),
    )


def _dims(text: str) -> tuple[int, ...]:
    if re.fullmatch(_DIMENSION, text):
        return ()
    if not re.fullmatch(r"[1-9]\d{0,4}([,/][1-9]\d{0,4})*", text):
        raise ValueError(text)
    return tuple(map(int, re.split("[,/]", text)))


def _range(text: str) -> Range:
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
