"""Put results through the bounds again, with some of their premises left open."""

from collections.abc import Collection, Hashable, Mapping

from optaudit.checks.faults import Fault, faults_of
from optaudit.checks.sample import gather
from optaudit.checks.statistic_bounds import Zeros
from optaudit.inputs.readers.document import Value
from optaudit.review.interpret import InterpretedTable
from optaudit.review.premises import PremiseName

Results = dict[Hashable, list[Value]]  # the statistics of each set of runs
NO_OPTIMUM: tuple[PremiseName, ...] = ("suite", "values")


def result_of(value: Value) -> Hashable:
    return value.part, value.problem, value.algorithm, value.dim, value.setting


def impossible_in(
    table: InterpretedTable, results: Results, without: Mapping[Hashable, Collection[PremiseName]]
) -> dict[Hashable, list[Fault]]:
    """What is impossible in each result, with some of its premises left open."""
    found = {}
    for key, values in results.items():
        left_open = without.get(key, ())
        faults = _impossible(table, values, left_open)
        if faults and (
            "minimisation" not in left_open
            or _impossible(table, values, (*left_open, *NO_OPTIMUM), turn=True)
        ):
            found[key] = faults
    return found


def _impossible(
    table: InterpretedTable, values: list[Value], without: Collection[PremiseName], *, turn: bool = False
) -> list[Fault]:
    # A number of unknown statistic or place meets no bound.
    fatal = {"statistic", "cells"} & {*without}
    sure = (value for value in values if not (fatal and fatal & table.guesses(value).keys()))
    samples = gather(table.context(value, without, turn=turn) for value in sure)
    faults = (fault for sample in samples for fault in faults_of(sample, Zeros(())))
    return [fault for fault in faults if fault.condition.severity == "impossible"]
