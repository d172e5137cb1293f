"""Settle what holds for each table of a file: its functions, quantity, goals and settings."""

import re
from dataclasses import dataclass, replace

from optaudit.checks.sample import LOCATIONS
from optaudit.grouping import grouped
from optaudit.inputs.designs import design_named
from optaudit.inputs.labels import read_label
from optaudit.inputs.readers.document import Document, Value
from optaudit.review.functions import (
    FunctionKey,
    OwnList,
    TableFunction,
    identify,
    key_of,
    misplaced,
    number_of,
)
from optaudit.review.goal import Goal, goals_of
from optaudit.review.optima import fit_optima
from optaudit.review.options import Options
from optaudit.review.protocol import StatedSetting, settings_of
from optaudit.review.quantity import TableQuantity, beside_errors, quantity_of
from optaudit.review.suites import Numbering, numberings_of

_LEAST_AT_OPTIMA = 3
_REFERENCE = re.compile(r"(?:\[\d[\d, –-]*\]|\b(?:19|20)\d\d[a-z]?\))$")


@dataclass(frozen=True)
class PartReading:
    """What holds for the numbers of one table."""

    numbering: Numbering
    functions: dict[FunctionKey, TableFunction]
    quantity: TableQuantity
    goals: dict[str, Goal]
    settings: dict[str, StatedSetting]
    signed: bool  # some numbers without a named statistic are negative, or at an optimum, and so no stds
    constrained: bool
    misplaced: frozenset[str]  # the labels whose function's optimum shows under another label
    quoted: frozenset[str]  # the optimizers whose results may come from other papers, with other settings
    off_optimum: frozenset[str]  # the labels whose numbers do not look like their function's values


def read_parts(document: Document, options: Options) -> dict[int, PartReading]:
    values = grouped(document.values + document.standings, lambda value: value.part)
    rows = {part: _function_values(found) for part, found in values.items()}
    numberings = numberings_of(document, {part: _by_number(found) for part, found in rows.items()}, options)
    unclaimed = [value for value in document.values if numberings[value.part].ground.guessed]
    own = OwnList(document, unclaimed)
    parts = {}
    for part, numbering in numberings.items():
        said = document.statements_of(part) + [it for it in document.statements if it.origin == "file"]
        functions = identify(rows[part], numbering, own, shifted=any(it.topic == "shifted" for it in said))
        quantity = quantity_of(rows[part], functions, numbering, said, options)
        known = {label for (label, _), it in functions.items() if it.ids and not it.ground.guessed}
        known |= {label for label, _ in functions if design_named(label)}
        unnamed = [float(value.printed) for value in values[part] if value.statistic_assumed]
        fit = fit_optima((it.landmark, rows[part][key]) for key, it in functions.items())
        parts[part] = PartReading(
            numbering,
            functions,
            quantity,
            goals_of(values[part], known, said, options),
            settings_of(document, part),
            signed=min(unnamed, default=0) < 0 or fit.met >= _LEAST_AT_OPTIMA,
            constrained=any(it.topic == "constrained" for it in said),
            off_optimum=frozenset(
                key[0] for key, it in functions.items() if fit_optima([(it.landmark, rows[part][key])]).missed
            ),
            misplaced=misplaced(rows[part], functions),
            quoted=_cited(document, part),
        )
    of_errors = {it.numbering.suite for it in parts.values() if it.quantity.values == "errors"}
    for part, reading in parts.items():
        if (suite := reading.numbering.suite) and suite.biased and suite in of_errors:
            parts[part] = replace(reading, quantity=beside_errors(reading.quantity))
    return parts


def _cited(document: Document, part: int) -> frozenset[str]:
    """The labels that carry a reference, as in `CS [25]` or `CS (Yang, 2009)`."""
    rows = (
        it.grid.rows[row] for it in document.tables if it.part == part for row in it.header + it.body[:500]
    )
    return frozenset(read_label(text).name for row in rows for text in row if _REFERENCE.search(text))


def _function_values(values: list[Value]) -> dict[FunctionKey, list[float]]:
    rows: dict[FunctionKey, list[float]] = {}
    for value in values:
        numbers = rows.setdefault(key_of(value), [])
        if value.statistic in LOCATIONS and value.quantity != "errors":
            numbers.append(float(value.printed))
    return rows


def _by_number(rows: dict[FunctionKey, list[float]]) -> dict[int, list[float]]:
    numbered: dict[int, list[float]] = {}
    for (label, _), numbers in rows.items():
        if number := number_of(label):
            numbered.setdefault(number, []).extend(numbers)
    return numbered
