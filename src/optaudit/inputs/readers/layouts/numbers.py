"""Turn a block's numbers into values: results, raw runs, earlier checkpoints, ranks and counts."""

import re
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import chain

from optaudit.inputs.labels import OTHER, RUN
from optaudit.inputs.notation import DecimalMark
from optaudit.inputs.readers.document import Document, Value
from optaudit.inputs.readers.grid import quoted
from optaudit.inputs.readers.layouts.cells import BlockReading
from optaudit.inputs.readers.layouts.context import Context
from optaudit.inputs.readers.layouts.meaning import Found
from optaudit.inputs.readers.layouts.series import last_checkpoint, name_rows, series_of, summarise

_RUN_COUNT = re.compile(r"(?i)(?:#|n|num|no\.? of|number of)?[ _]?(?:runs|trials)")


@dataclass
class BlockNumbers:
    values: list[Value] = field(default_factory=list)
    standings: list[Value] = field(default_factory=list)
    raw_runs: list[list[Value]] = field(default_factory=list)
    checkpoints: list[Value] = field(default_factory=list)

    def everything(self) -> Iterator[Value]:
        return chain(self.values, self.standings, self.checkpoints, *self.raw_runs)


def subject_of(value: Value) -> tuple[object, ...]:
    return value.problem, value.algorithm, value.dim, value.setting


def collect_numbers(
    reading: BlockReading, context: Context, mark: DecimalMark | None, notes: Document
) -> BlockNumbers:
    grid = reading.block.grid
    if assumed := name_rows(reading.found, reading.axes, statistic_named=context.names_summary):
        notes.assumed.append(f"{grid.name}: {assumed}" if grid.name else assumed)
    ends = last_checkpoint(reading.found)
    counted = next(
        (it for it in range(grid.width) if _RUN_COUNT.fullmatch(reading.block.heading_of(it))), None
    )
    numbers = BlockNumbers()
    firsts: dict[tuple[object, ...], Value] = {}
    runs = defaultdict(list)
    for found in reading.found:
        value = _value(reading, found, context, mark, notes)
        if value is None:
            continue
        if counted is not None and re.fullmatch(r"[1-9]\d{0,5}", count := grid.rows[found.row][counted]):
            value.runs = int(count)
        stage = found.meaning.checkpoint
        key = (*subject_of(value), value.statistic, found.meaning.run, stage)
        if value.statistic == OTHER:
            notes.skipped.append(grid.omit(value.row, value.column, "no check uses this statistic"))
        elif (first := firsts.setdefault(key, value)) is not value:
            notes.unread.append(
                grid.omit(
                    value.row, value.column, f"it has the same labels as {first.place}; is a label missing?"
                )
            )
        elif stage and stage != ends[series_of(found)]:
            value.setting = f"{value.setting} {stage}".strip()
            numbers.checkpoints.append(value)
        elif value.statistic == RUN:
            runs[subject_of(value)].append(value)
        else:
            numbers.values.append(value)
    if unlabelled := next((value for value in numbers.values if value.statistic_assumed), None):
        notes.assumed.append(
            f"No label names the statistic of the numbers from {unlabelled.place} on: {context.guess} "
            f"(--statistic)."
        )
    printed = set(map(subject_of, numbers.values))
    numbers.raw_runs = list(runs.values())
    numbers.values += [
        it for subject, sample in runs.items() if subject not in printed for it in summarise(sample)
    ]
    for found in reading.standings:
        if value := _value(reading, found, context, mark, notes):
            value.problem = found.meaning.problem
            numbers.standings.append(value)
    return numbers


def _value(
    reading: BlockReading, found: Found, context: Context, mark: DecimalMark | None, notes: Document
) -> Value | None:
    grid, meaning = reading.block.grid, found.meaning
    place = grid.place(found.row, found.column)
    printed = getattr(found.number, mark) if mark else found.number.point or found.number.comma
    if printed is None:
        text = quoted(grid.rows[found.row][found.column])
        notes.unread.append(
            grid.omit(found.row, found.column, f"{text} is not a number with a decimal {mark} (--decimal)")
        )
        return None
    return Value(
        place=place,
        part=0,
        row=found.row,
        column=found.column,
        problem=meaning.problem or context.problem,
        problem_name=meaning.name,
        algorithm=meaning.algorithm or context.algorithm,
        statistic=RUN if meaning.run else found.statistic or context.statistic,
        dim=meaning.dim or context.dim,
        setting=meaning.setting,
        printed=printed,
        statistic_assumed=not (found.statistic or meaning.run) and bool(context.guess),
        statistic_label=meaning.statistic_label,
        quantity=meaning.quantity,
        optimum=found.optimum,
        suspect=found.suspect,
        page=grid.page_of(found.row, found.column),
        box=grid.boxes.get((found.row, found.column)),
    )
