"""Tell a table of results from one of times, ranks, parameters or designs."""

import re

from optaudit.inputs.labels import DESIGN, P_VALUE, Measure, Vocabulary, read_label, statistics_in
from optaudit.inputs.notation import parse
from optaudit.inputs.readers.document import TableKind
from optaudit.inputs.readers.layouts.axes import Axis
from optaudit.inputs.readers.layouts.blocks import TableBlock
from optaudit.inputs.readers.layouts.series import is_record
from optaudit.inputs.readers.translate import in_english

# What a caption says is measured. It counts only where no row or column is labelled so.
_SUBJECTS: list[tuple[Measure, TableKind, str]] = [
    (
        "time",
        "times",
        r"(?<![\w-])(?<!each )(?<!real )(?:(?:run|cpu|running|execution|computation\w*|elapsed|wall\S*"
        r"|average|mean) ?"
        r"times?|time|timings?|complexity)\b(?![ -](?:limit|budget|series|delay|var))|^"
        r"(?:Table \S+ )?times\b",
    ),
    (
        "effort",
        "other",
        r"(?<!maximum )(?<!max )(?<!same )(?:\b(?:average|mean|number of) (?:number of )?(?:function "
        r"|func\. )?"
        r"(?:evaluations|evals|n?fes)|\bsuccess rates?)\b(?! ?(?:[=:]|is|of \d))",
    ),
    (
        "derived",
        "other",
        r"(?<!significant )\bdifferences? (?:between|in|of|from|to)\b|\b(?:ratios? (?:of|to|between)"
        r"|improvements? (?:of|over|in)"
        r"|speed-?ups?|log10|logarithms?|log-scaled?|normali[sz]ed|percentage)\b",
    ),
]
_VARIABLE = re.compile(r"(?:[xX] ?_?\d|[a-zA-Z][a-z\d]?)(?: ?\(.{1,6}\))?")
_COST = re.compile(r"(?i)cost|weight|volume|^f ?(?:\(x\)|_?(?:min|best|cost))?$|optim(?:um|al)")
_TIME = re.compile(r"[\d.]+ ?m?s")
_SAMPLE = 200  # rows are enough to tell what a table holds


def kind_of(
    block: TableBlock, axes: list[Axis], columns: list[int], vocabulary: Vocabulary, *, told: bool
) -> tuple[TableKind, str]:
    """The kind, and why the table is not read, if it is not. `told`: the user has named its statistic."""
    if is_record(block):
        return "results", ""
    about = _subject(block)
    labels = [
        read_label(text) for axis in axes for text in list(dict.fromkeys(axis.texts.values()))[:_SAMPLE]
    ]
    measures = {label.measure for label in labels}
    statistics = {
        name for axis in axes if axis.has_statistics for it in axis.labels() for name in it.statistics
    }
    has_functions = any(
        vocabulary.names_function(name)
        for it in axes
        if it.role == "problem"
        for name in it.names()[:_SAMPLE]
    )
    rows = [[block.grid.rows[row][column] for column in columns] for row in block.body[:_SAMPLE]]
    texts = [text for row in rows for text in row if text]
    has_spreads = any(len(parse(text).numbers) == 2 for text in texts)
    if not statistics & {"mean", "std", "median"} and not has_functions and _is_design(block, about, axes):
        return "designs", "it lists designs"
    if sum(bool(_TIME.fullmatch(text)) for text in texts) * 2 > len(texts):
        return "times", "its numbers are times"
    for measure, kind, pattern in _SUBJECTS:
        says_otherwise = measure in measures or (measure == "derived" and (statistics or has_spreads))
        if not says_otherwise and (said := re.search(pattern, about, re.IGNORECASE)):
            return kind, f'its title speaks of "{said[0]}"'
    if statistics - {P_VALUE} or (has_spreads and "standing" in measures):
        return "results", _unlabelled(block, axes)
    header = in_english(" ".join(map(block.line, block.header)))
    if (
        not has_functions
        and not statistics
        and re.search(r"(?i)param|\bsettings?\b|configuration", f"{about} {header}")
    ):
        return "parameters", "it lists parameters"
    numbers = _plain_numbers(block, axes, columns)
    if re.search(
        r"(?i)\brank(?:s|ings?)?\b(?![ -](?:sum|test))|friedman", f"{about} {block.heading_of(0)}"
    ) and P_VALUE not in statistics_in(about):
        most = max(len(columns), len(block.body)) if "standing" in measures else 100
        if all(1 <= number <= most for row in numbers for number in row) and not has_spreads:
            return "ranks", ""
        if ("standing" not in measures or not has_functions) and not has_spreads and not statistics_in(about):
            return "ranks", "its title speaks of ranks, but these are no ranks of optimizers"
    if len(numbers) > 2 and all(map(_is_ranking, numbers)):
        return "ranks", ""
    whole = any(numbers) and all(
        number.is_integer() and 0 <= number < 1000 for row in numbers for number in row
    )
    named = has_functions or statistics or told or statistics_in(about) or "standing" in measures
    if whole and not named and all(text.isdecimal() for text in texts):
        return "counts", "it holds small whole numbers and names no function or statistic, so they are counts"
    is_labelled = len(columns) < 3 or any(axis.kind == "column" for axis in axes)
    known = (
        has_functions or statistics or has_spreads or told or "standing" in measures or statistics_in(about)
        or any(axis.heading in ("problem", "algorithm") or axis.role == "run" for axis in axes)
        or any(DESIGN.search(label.name) for label in labels)
        or (any(label.quantity for label in labels) and is_labelled)
        or any(vocabulary.is_optimizer(label.name) for label in labels)
    )  # fmt: skip
    if not known and block.header:
        return "other", "no label names a function, an optimizer or a statistic (--statistic)"
    return "results", _unlabelled(block, axes)


def _subject(block: TableBlock) -> str:
    """The caption's first sentence, and the sheet's name. Later sentences explain marks and columns."""
    title = re.sub(r"^\W*Tab\w*\.? ?\S+ ", "", in_english(block.title[:400]), flags=re.IGNORECASE)
    sentence = re.split(r"(?<=[\w)]{3})[.;] ", title)[0]
    return f"{sentence} {in_english(block.grid.name)}".replace("_", " ")


def _unlabelled(block: TableBlock, axes: list[Axis]) -> str:
    labelled = any(axis.has_statistics for axis in axes) and any(axis.role == "problem" for axis in axes)
    return "" if block.header or labelled else "numbers without a header"


def _is_design(block: TableBlock, about: str, axes: list[Axis]) -> bool:
    for axis in axes:
        texts = set(axis.texts.values()) | (
            {block.heading_of(it) for it in axis.texts} if axis.kind == "header" else set()
        )
        variables = [text for text in texts if _VARIABLE.fullmatch(text)]
        costed = any(map(_COST.search, texts))
        if len(variables) > 1 and (costed or DESIGN.search(f"{block.title} {block.grid.heading}")):
            return True
    return bool(DESIGN.search(about) and not any(axis.has_statistics for axis in axes))


def _plain_numbers(block: TableBlock, axes: list[Axis], columns: list[int]) -> list[list[float]]:
    """By row, without the rows and columns that are labelled as ranks, sums or the like."""

    def plain(kind: str, places: list[int]) -> list[int]:
        named = [axis for axis in axes if (axis.kind == "header") == (kind == "header")]
        labels = {place: [read_label(axis.texts[place]) for axis in named] for place in places}
        return [
            place
            for place in places
            if not any(it.no_result or (it.statistics and not it.rest) for it in labels[place])
        ]

    kept = plain("header", columns)
    rows = (
        [parse(block.grid.rows[row][column]) for column in kept]
        for row in plain("column", block.body[:_SAMPLE])
    )
    return [[it.numbers[0].value for it in row if it.numbers] for row in rows]


def _is_ranking(numbers: list[float]) -> bool:
    count = len(numbers)
    return (
        count > 2
        and sum(numbers) == count * (count + 1) / 2
        and all((2 * it).is_integer() and it >= 1 for it in numbers)
    )
