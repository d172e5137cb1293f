"""Evidence against a premise: where most results fail, the fault is likelier ours than the table's."""

from collections import Counter
from typing import NamedTuple

from optaudit.grouping import grouped
from optaudit.inputs.readers.document import Value
from optaudit.review.interpret import DoubtScope, InterpretedTable
from optaudit.review.optima import fit_optima
from optaudit.review.premises import TRUST_READING, Ground, PremiseName
from optaudit.review.retest import NO_OPTIMUM, Results, impossible_in


class _Threshold(NamedTuple):
    results: int
    functions: int

    def reached_by(self, failing: list[Value]) -> bool:
        return len(failing) >= self.results and len({value.problem for value in failing}) >= self.functions


_MANY = _Threshold(3, 2)
_VERY_MANY = _Threshold(6, 4)  # to doubt a suite that the user has given
_MISLABELLED = _Threshold(6, 1)
_OTHER_SCALE = _Threshold(3, 3)


def weigh_evidence(table: InterpretedTable, results: Results, failing: Results) -> None:
    """Adds to the table's doubts. `failing` holds the results that are impossible as they were read."""
    regardless = impossible_in(table, failing, dict.fromkeys(failing, NO_OPTIMUM))
    by_optimum = [values for key, values in failing.items() if key not in regardless]
    below = [values for values in by_optimum if any(map(table.lies_below_optimum, values))]
    rules = (
        (_doubt_labels, _table, [failing[key] for key in regardless]),
        (_doubt_suite, _table, by_optimum),
        (_doubt_function, _function, below),
        (_doubt_scale, _column, below),
    )
    for rule, scope_of, found in rules:
        totals = Counter(scope_of(values[0]) for values in results.values()) if found else Counter()
        for scope, values in grouped((first for first, *_ in found), scope_of).items():
            if doubts := rule(table, values, totals[scope]):
                table.doubts[scope] = table.doubts.get(scope, {}) | doubts


def _table(value: Value) -> DoubtScope:
    return DoubtScope(value.part)


def _function(value: Value) -> DoubtScope:
    return DoubtScope(value.part, value.problem)


def _column(value: Value) -> DoubtScope:
    return DoubtScope(value.part, algorithm=value.algorithm)


def _doubt_labels(table: InterpretedTable, failing: list[Value], total: int) -> dict[PremiseName, Ground]:
    if not _MISLABELLED.reached_by(failing) or 2 * len(failing) <= total:
        return {}
    words = f"The labels were read rightly, although {len(failing)} of the table's {total} results then fail"
    return {"cells": Ground("guessed", words, TRUST_READING)}


def _doubt_suite(table: InterpretedTable, failing: list[Value], total: int) -> dict[PremiseName, Ground]:
    reading = table.parts[failing[0].part]
    by_user = reading.numbering.ground.by_user
    if by_user and reading.quantity.ground.by_user:
        return {}
    if not (_VERY_MANY if by_user else _MANY).reached_by(failing) or 2 * len(failing) < total:
        return {}
    words = (
        f"The functions are the ones meant, although {len(failing)} of the table's {total} results then fail"
    )
    option = "--suite" if "suite" in table.guesses(failing[0]) and table.ids(failing[0]) else TRUST_READING
    return dict.fromkeys(NO_OPTIMUM, Ground("guessed", words, option))


def _doubt_function(table: InterpretedTable, failing: list[Value], total: int) -> dict[PremiseName, Ground]:
    """If most optimizers get below one function's minimum, it is another function, or another form of it."""
    first, reading = failing[0], table.parts[failing[0].part]
    # No other function has negative errors either, and a guess needs no doubting.
    if (
        reading.numbering.ground.by_user
        or table.quantity(first) == "errors"
        or "suite" in table.guesses(first)
    ):
        return {}
    if first.problem in reading.misplaced:
        words = "The numbering is the usual one throughout, although an optimum shows under another label"
        return dict.fromkeys(NO_OPTIMUM, Ground("guessed", words, "--suite"))
    # One optimizer is enough if another function's optimum is missing: the two may have changed places.
    if 2 * len(failing) <= total or (len(failing) < 2 and not reading.off_optimum - {first.problem}):
        return {}
    words = "Each function is the one meant, even where most of its results lie below its minimum"
    return dict.fromkeys(NO_OPTIMUM, Ground("guessed", words, TRUST_READING))


def _doubt_scale(table: InterpretedTable, failing: list[Value], total: int) -> dict[PremiseName, Ground]:
    """A column that is quoted from elsewhere may hold errors, beside columns of function values."""
    first, function = failing[0], table.function(failing[0])
    if table.options.values or "values" in table.guesses(first) or table.quantity(first) == "errors":
        return {}
    if function and function.landmark and function.landmark.biased:
        like_errors = _OTHER_SCALE.reached_by(failing) and 4 * len(failing) >= total
    else:
        column = [
            value for value in table.results if _column(value) == _column(first) and value.statistic != "std"
        ]
        fit = fit_optima(
            (it.landmark, [float(value.printed)]) for value in column if (it := table.function(value))
        )
        like_errors = fit.missed > 0 and not fit.met and all(float(value.printed) >= 0 for value in column)
    words = "Every column holds function values, even one whose numbers look like errors"
    return {"values": Ground("guessed", words, "--values")} if like_errors else {}
