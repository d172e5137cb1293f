"""`optaudit check`, as a function."""

from collections.abc import Iterable
from dataclasses import asdict
from pathlib import Path
from typing import Any

from optaudit.errors import InputError
from optaudit.inputs.readers.document import Value
from optaudit.inputs.readers.grid import Omission
from optaudit.problems.catalogue import get_problem
from optaudit.review.arithmetic import Checked, check_numbers
from optaudit.review.options import Options
from optaudit.review.reading import Understood, understand

FORMAT_VERSION = 1


def check(file: str | Path, *, rerun: bool = False, **options: Any) -> dict[str, Any]:
    """Check the results table in `file`, and return what `optaudit check --format json` prints.

    The options are the command's: suite, runs, dim, values, statistic, decimal and, for `rerun`, population
    and iterations or evaluations. Input that cannot be used raises InputError.
    """
    return review(file, Options(**options), rerun=rerun)


def review(file: str | Path, options: Options, *, rerun: bool = False) -> dict[str, Any]:
    if not rerun and (options.population or options.iterations or options.evaluations):
        raise InputError("--population, --iterations and --evaluations have no effect without --rerun")
    understood = understand(file, options)
    numbers = check_numbers(understood)
    unchecked = [value for cell, value in numbers.values.items() if cell not in numbers.checked]
    result = {
        "format_version": FORMAT_VERSION,
        "file": understood.file,
        "cells_read": len(numbers.values),
        "cells_checked": len(numbers.values) - len(unchecked),
        "findings": _findings(numbers),
        "understood": _summary(understood, numbers),
        "assumed": understood.assumed + numbers.assumed,
        "unread": list(map(asdict, understood.table.unread)),
        "unchecked": [asdict(_why_unchecked(value, understood)) for value in unchecked],
        "skipped": list(map(asdict, understood.table.skipped)),
    }
    if rerun:
        from optaudit.review.rerun import rerun_cells

        result["rerun"] = rerun_cells(understood)
    return result


def _findings(numbers: Checked) -> list[dict[str, Any]]:
    """A row for each of the file's cells in each finding; the rows of one finding share an id."""
    return [
        {
            "id": number,
            "check": finding.check,
            "severity": finding.severity,
            **numbers.values[cell].describe(),
            "title": finding.title,
            "message": finding.message,
        }
        for number, finding in enumerate(numbers.findings, start=1)
        for cell in finding.cells
        if cell in numbers.values
    ]


def _summary(understood: Understood, numbers: Checked) -> dict[str, Any]:
    values = understood.table.values
    functions = dict.fromkeys((value.problem, understood.ids(value)) for value in values if value.problem)
    return {
        "format": understood.table.format,
        "layouts": understood.table.layouts,
        "suites": _distinct(it.suite for it in understood.functions.values()),
        "functions": [
            {"label": label, "ids": list(ids), "name": " or ".join(get_problem(id).name for id in ids)}
            for label, ids in functions
        ],
        "algorithms": _distinct(value.algorithm for value in values),
        "statistics": _distinct(value.statistic for value in values),
        "dims": _distinct(understood.dim(value) for value in values),
        "runs": understood.options.runs,
        "compared_with": numbers.papers,
    }


def _distinct(items: Iterable[Any]) -> list[Any]:
    return list(filter(None, dict.fromkeys(items)))


def _why_unchecked(value: Value, understood: Understood) -> Omission:
    if understood.ids(value):
        return Omission(value.place, f"no check applies to this {value.statistic} alone")
    return Omission(
        value.place, f"the function is unknown, and this {value.statistic} has nothing to be compared with"
    )
