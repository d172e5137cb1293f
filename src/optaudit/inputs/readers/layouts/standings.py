"""Ranks, and counts of wins, ties and losses."""

import re
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace

from optaudit.inputs.labels import FUNCTION_GROUP
from optaudit.inputs.notation import Number, parse
from optaudit.inputs.readers.grid import Omission, quoted
from optaudit.inputs.readers.layouts.blocks import TableBlock
from optaudit.inputs.readers.layouts.crossing import LabelledCell
from optaudit.inputs.readers.layouts.meaning import Found

_SUMMARIES = {"mean": "mean_rank", "sum": "rank_sum"}


def read_standings(
    block: TableBlock, cells: list[LabelledCell], ranked: list[LabelledCell], unread: list[Omission]
) -> list[Found]:
    """`ranked` are those of the block's `cells` that hold ranks or counts."""
    problems = len({cell.meaning.problem for cell in cells} - {""})
    found = []
    for cell in ranked:
        text = block.grid.rows[cell.row][cell.column]
        numbers = _numbers(text)
        statistics = _statistics(block, cell)
        fault = block.grid.doubts.get((cell.row, cell.column))
        if not fault and len(numbers) == len(statistics):
            found += [
                Found(cell.row, cell.column, cell.meaning, *pair)
                for pair in zip(statistics, numbers, strict=True)
            ]
        elif fault or re.search(r"\d", text):  # the proposed optimizer has no count against itself
            reason = fault or f"{quoted(text)} is not readable as {'/'.join(statistics).replace('_', ' ')}"
            unread.append(block.grid.omit(cell.row, cell.column, reason))
    if not any(it.meaning.algorithm for it in found) and problems == len(
        {it.meaning.problem for it in found}
    ):
        # Names that were taken for functions, and that have one rank each, are optimizers.
        for it in found:
            it.meaning = replace(it.meaning, algorithm=it.meaning.problem, problem="")
    _free_from_last_function(found, problems)
    for it in found:
        if not (it.meaning.algorithm or it.meaning.problem):
            unread.append(block.grid.omit(it.row, it.column, "no label says whose rank or count it is"))
    return list(_settled([it for it in found if it.meaning.algorithm or it.meaning.problem]))


def _numbers(text: str) -> list[Number]:
    contents = [parse(part.strip()) for part in re.split(r"[/|]", text.strip("()"))[:4]]
    return [it.numbers[0] for it in contents] if all(it.form == "number" for it in contents) else []


def _statistics(block: TableBlock, cell: LabelledCell) -> tuple[str, ...]:
    meaning = cell.meaning
    if meaning.summary:
        return (_SUMMARIES[meaning.summary],)
    titled_mean = re.search(r"(?i)(mean|average) (friedman )?rank", block.title)
    return meaning.standings or (("mean_rank",) if titled_mean and not meaning.problem else ("rank",))


def _free_from_last_function(found: list[Found], problems: int) -> None:
    """A row under the last function is that function's only if the others have such a row too."""
    functions = defaultdict(set)
    for it in found:
        functions[it.statistic, it.meaning.statistic_label].add(it.meaning.problem)
    seen = set()
    for it in found:
        key = it.statistic, it.meaning.problem, it.meaning.algorithm, it.meaning.dim, it.meaning.setting
        rare = len(functions[it.statistic, it.meaning.statistic_label]) * 2 <= problems
        if (rare and it.meaning.standings) or key in seen:
            it.meaning = replace(it.meaning, problem="", name="")
        seen.add(key)


def _settled(found: list[Found]) -> Iterator[Found]:
    """`Friedman rank` and `Total rank` may be places, means or sums. Their numbers tell which."""
    lines = defaultdict(list)
    for it in found:
        if it.statistic == "rank" and (not it.meaning.problem or FUNCTION_GROUP.search(it.meaning.problem)):
            lines[it.meaning.problem, it.meaning.statistic_label, it.meaning.dim, it.meaning.setting].append(
                it
            )
        else:
            yield it
    for line in lines.values():
        numbers = [it.number.value for it in line]
        if all((2 * number).is_integer() for number in numbers):
            statistic = (
                "rank_sum"
                if min(numbers) > len(numbers) and "total" in line[0].meaning.statistic_label.lower()
                else "rank"
            )
        else:
            statistic = "mean_rank"
        yield from (replace(it, statistic=statistic) for it in line)
