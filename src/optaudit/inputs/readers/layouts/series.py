"""Numbers that are single runs, or the stages of a run, and not statistics."""

import math
import operator
import re
import statistics
from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from decimal import Decimal
from itertools import pairwise

from optaudit.grouping import grouped
from optaudit.inputs.notation import parse
from optaudit.inputs.readers.document import Value
from optaudit.inputs.readers.grid import Omission
from optaudit.inputs.readers.layouts.axes import Axis
from optaudit.inputs.readers.layouts.blocks import TableBlock
from optaudit.inputs.readers.layouts.meaning import Found

_LEAST_CHECKPOINTS, _LEAST_RUNS = 8, 5
_MOST_DIGITS = 12  # of a summary: fewer than a double holds, so that our own rounding does not show


def name_rows(found: list[Found], axes: list[Axis], *, statistic_named: bool) -> str | None:
    """Say what rows are that no label tells apart, and return what had to be assumed."""
    sides = [axis for axis in axes if axis.kind == "column"]
    rows = {it.row for it in found}
    if len(rows) < 2 or any(axis.has_statistics for axis in axes):
        return None
    if any(it.meaning.run for it in found):
        return _name_rows_of_runs(found, sides)
    if any(axis.role in ("problem", "algorithm") for axis in sides):
        return None if statistic_named else _number_repeats(found, sides)
    if any(
        axis.role in ("dim", "checkpoint")
        or any(label.dim for label in axis.labels())
        or not all(map(str.isdecimal, axis.names()))
        or axis.heading == "setting"
        for axis in sides
    ):
        return None
    has_functions = any(it.meaning.problem for it in found)
    if statistic_named or any(it.statistic for it in found):
        role = "setting" if has_functions else "problem"
        assumed = "The rows have no names, so each was taken for an experiment of its own."
    elif _never_rises(found):
        role, assumed = (
            "checkpoint",
            "The rows have no names and only fall, so they were taken for iterations.",
        )
    else:
        role, assumed = "run", "The rows have no names, so they were taken for runs."
    for it in found:
        if sides:  # a column of row numbers was taken for settings
            it.meaning = replace(it.meaning, setting="")
        it.meaning = replace(it.meaning, **{role: f"row {it.row + 1}"})  # type: ignore[arg-type]
    return assumed


def _name_rows_of_runs(found: list[Found], sides: list[Axis]) -> str | None:
    """Under columns that are runs, rows without names are the stages of each, or else functions."""
    if any(
        axis.role not in ("", "none", "setting") or not all(map(str.isdecimal, axis.names()))
        for axis in sides
    ):
        return None
    falls = _never_rises(found)
    for it in found:
        name = f"row {it.row + 1}"
        it.meaning = (
            replace(it.meaning, setting="", checkpoint=name)
            if falls
            else replace(it.meaning, problem=it.meaning.setting or name, setting="")
        )
    return (
        f"The columns were taken for runs, and the rows for {'their checkpoints' if falls else 'functions'}."
    )


def is_record(block: TableBlock) -> bool:
    """Whether it is a bare matrix in which no column rises, as competitions record their runs."""
    return _falling_rows(block) == len(block.body) >= _LEAST_CHECKPOINTS


def _falling_rows(block: TableBlock) -> int:
    if block.header or block.grid.width < _LEAST_RUNS:
        return 0
    last = [math.inf] * block.grid.width
    for count, row in enumerate(block.body):
        numbers = [
            it.numbers[0].value if it.form == "number" else math.nan
            for it in map(parse, block.grid.rows[row])
        ]
        if not all(map(operator.le, numbers, last)):
            return count
        last = numbers
    return len(block.body)


def trim_record(block: TableBlock) -> list[Omission]:
    """A record may end with a row of the evaluations that each run took, or with lines of summary."""
    count = _falling_rows(block)
    if count < _LEAST_CHECKPOINTS:
        return []
    for row in block.body[count:]:
        contents = list(map(parse, block.grid.rows[row]))
        is_summary = contents[0].form == "text" or row in block.grid.misaligned
        if not (is_summary or all(it.numbers and it.numbers[0].value.is_integer() for it in contents)):
            return []
    rest, block.body = block.body[count:], block.body[:count]
    return [block.grid.omit(row, None, "it follows the last checkpoint of the runs") for row in rest]


def _number_repeats(found: list[Found], sides: list[Axis]) -> str | None:
    """In a log, the same labels are written out again for each run."""
    times = Counter(it.meaning for it in found)
    written = all(
        it.row in axis.own for axis in sides if axis.role in ("problem", "algorithm") for it in found
    )
    has_functions = any(axis.role == "problem" for axis in sides) or len({it.column for it in found}) == 1
    is_log = any(it.meaning.checkpoint for it in found) or (has_functions and min(times.values()) > 2)
    if not (written and is_log) or max(times.values()) < 2 or any(it.statistic for it in found):
        return None
    for it in found:
        it.meaning = replace(it.meaning, run=f"row {it.row + 1}")
    return "Rows with the same labels were taken for runs."


def _never_rises(found: list[Found]) -> bool:
    columns = grouped(found, lambda it: it.column).values()
    steps = [b.number.value - a.number.value for column in columns for a, b in pairwise(column)]
    return bool(steps) and max(steps) <= 0 and min(steps) < 0


def last_checkpoint(found: list[Found]) -> dict[tuple[object, ...], str]:
    """The checkpoint at which each series ends."""
    stages = sorted(
        (it for it in found if it.meaning.checkpoint), key=lambda it: _stage(it.meaning.checkpoint)
    )
    return {series_of(it): it.meaning.checkpoint for it in stages}


def _stage(checkpoint: str) -> float:
    """The 1000 of `FEs = 1,000`."""
    digits = re.search(r"\d+(?:\.\d+)?(?:[eE]\+?\d+)?(?=\D*$)", checkpoint.replace(",", ""))
    return float(digits[0]) if digits else 0.0


def series_of(found: Found) -> tuple[object, ...]:
    it = found.meaning
    return it.problem, it.algorithm, it.dim, it.setting, it.run


def summarise(runs: list[Value]) -> Iterator[Value]:
    """The statistics of raw runs, to no more digits than the runs have."""
    ordered = sorted(runs, key=lambda run: float(run.printed))
    numbers = [Decimal(run.printed) for run in ordered]
    whole = replace(
        runs[0], place=f"{runs[0].place}:{runs[-1].place.split()[-1]}", runs=len(runs), summarised=True
    )
    for name, run in (("best", ordered[0]), ("worst", ordered[-1])):
        yield replace(run, statistic=name, runs=len(runs), summarised=True)
    if len(runs) < 2:
        return
    # A bare 0 or 3 is written so because it is exact, and does not coarsen the rest.
    units = [
        int(it.as_tuple().exponent)
        for it, run in zip(numbers, ordered, strict=True)
        if it and not run.printed.lstrip("-").isdecimal()
    ]
    computed = {
        "mean": statistics.mean(numbers),
        "median": statistics.median(numbers),
        "std": statistics.stdev(numbers),
    }
    for name, number in computed.items():
        unit = max(max(units, default=-_MOST_DIGITS), number.adjusted() - _MOST_DIGITS + 1)
        # The leading digit stays: without it, a small number would read as an exact zero.
        rounded = number.quantize(Decimal(1).scaleb(min(unit, number.adjusted()))) if number else Decimal(0)
        yield replace(whole, statistic=name, printed=f"{rounded:g}")
