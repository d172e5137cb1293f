"""A column that a file prints again in another table is no repeat, even under another name."""

import re
from collections import defaultdict

from optaudit.checks.rules.results import REPEAT
from optaudit.inputs.readers.document import Value
from optaudit.outcome import Finding
from optaudit.review.interpret import InterpretedTable
from optaudit.review.names import is_optimizer


def without_reprints(table: InterpretedTable, findings: list[Finding]) -> list[Finding]:
    columns: dict[int, set[str]] = defaultdict(set)
    for value in table.results:
        columns[value.part].add(value.algorithm)

    def reprinted(values: list[Value]) -> bool:
        """`values` are one result's numbers, and then those that they repeat."""
        one, other = values[0], values[-1]
        if one.summarised or other.summarised:  # of a file of runs, in which deterministic methods agree
            return True
        same_dim = one.dim == other.dim or None in (one.dim, other.dim)
        return (
            one.part != other.part
            and same_dim
            and _same_function(one, other)
            and _renamed(one, other, columns)
        )

    return [
        finding
        for finding in findings
        if finding.check != REPEAT.name
        or not all(reprinted([table.value_of[cell] for cell in it.cells]) for it in finding.details)
    ]


def _same_function(one: Value, other: Value) -> bool:
    return one.problem == other.problem or any(re.fullmatch(r"row \d+", it.problem) for it in (one, other))


def _renamed(one: Value, other: Value, columns: dict[int, set[str]]) -> bool:
    """Two names are two optimizers if one table has both, or if optaudit knows both."""
    if one.algorithm == other.algorithm:
        return True
    together = one.algorithm in columns[other.part] or other.algorithm in columns[one.part]
    return not together and not (is_optimizer(one.algorithm) and is_optimizer(other.algorithm))
