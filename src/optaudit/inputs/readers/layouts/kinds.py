"""Tell a table of results from one of times, ranks, parameters or designs. The first rule to fit decides."""

import re
from typing import NamedTuple

from optaudit.inputs.designs import find_designs
from optaudit.inputs.labels import DESIGN, P_VALUE, Measure
from optaudit.inputs.notation import COUNTS
from optaudit.inputs.readers.document import TableKind
from optaudit.inputs.readers.layouts.blocks import TableBlock
from optaudit.inputs.readers.layouts.series import is_record
from optaudit.inputs.readers.layouts.traits import Traits
from optaudit.inputs.readers.translate import in_english

LISTS_DESIGNS = "it lists designs"
_WIDEST_DESIGNS = 40  # columns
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
        r"|fitness |func\. )?"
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
_VARIABLE = re.compile(r"(?:[xX] ?_?\d|[a-zA-Z] ?[a-z\d]?|A\d+ ?[-–~] ?A\d+)(?: ?\(.{1,6}\))?")
_VARIABLES = re.compile(r"(?i)(?:design |decision )?variables?\b|element|member|变量")
_COST = re.compile(r"(?i)cost|weight|volume|^f ?(?:\(x\)|_?(?:min|best|cost))?$|optim(?:um|al)")
_TEST = r"wilcoxon|whitney|kruskal|anova|holm|\b(?:t|f|z|ks|mw|kw|sum|sign|signed.rank)[ -]tests?\b"


class Sorting(NamedTuple):
    kind: TableKind
    obstacle: str = ""  # why its numbers are not read as results
    has_standings: bool = False  # its labelled ranks, counts and p-values are read all the same


def kind_of(table: Traits) -> Sorting:
    if is_record(table.block):
        return Sorting("results")
    rules = (_designs, _other_subject, _parameters, _test, _labelled_results, _ranks, _counts, _unknown)
    return next(filter(None, (rule(table) for rule in rules)), None) or _results(table)


def _designs(table: Traits) -> Sorting | None:
    if table.has_functions:
        return None
    about = f"{table.block.title} {table.block.grid.heading}"
    is_about_one = bool(DESIGN.search(about) or table.speaks_of(r"design problem|bar truss|optimal design"))
    is_summary = bool(table.statistics & {"mean", "std", "median"})
    for axis in table.axes:
        texts = set(axis.texts.values())
        if axis.kind == "header":
            texts |= set(map(table.block.heading_of, axis.texts))
        has_variables = sum(bool(_VARIABLE.fullmatch(text)) for text in texts) > 1
        is_costed = is_about_one or any(map(_COST.search, texts))
        if has_variables and (_VARIABLES.match(axis.title) or (is_costed and not is_summary)):
            return Sorting("designs", LISTS_DESIGNS)
    if not is_summary and _lists_points(table.block):
        return Sorting("designs", LISTS_DESIGNS)
    named = table.statistics or table.titled_statistics or "standing" in table.measures
    return Sorting("designs", LISTS_DESIGNS) if DESIGN.search(table.subject) and not named else None


def _lists_points(block: TableBlock) -> bool:
    """Whether a design's variables are named in words, or stand together in one cell."""
    if block.grid.width > _WIDEST_DESIGNS:
        return False
    return any(
        listed.problem or line.point[0][:2] == line.point[1][:2]
        for listed in find_designs(block.grid.rows, block.header, block.body[:20], [block.title])
        for line in listed.lines
        if len(line.point) > 1 and line.cost
    )


def _other_subject(table: Traits) -> Sorting | None:
    if table.share(r"[\d.]+ ?m?s") > 0.5:
        return Sorting("times", "its numbers are times")
    for measure, kind, pattern in _SUBJECTS:
        has_statistics = table.statistics or table.has_spreads
        says_otherwise = measure in table.measures or (measure == "derived" and has_statistics)
        if not says_otherwise and (words := table.speaks_of(pattern)):
            return Sorting(kind, f'its title speaks of "{words}"')
    return None


def _parameters(table: Traits) -> Sorting | None:
    header = in_english(" ".join(map(table.block.line, table.block.header)))
    titled = table.speaks_of(
        r"^\W*(?:the )?(?:\w+ )?parameters?(?:['’]s?)? (?:settings?|values?|presentation|used)"
    )
    hinted = re.search(r"(?i)param|\bsettings?\b|configuration", f"{table.subject} {header}")
    if table.speaks_of(r"configura\w+ of parameter|parameter configurations?") and not table.has_functions:
        return Sorting("parameters", "it lists parameters")
    if not table.statistics and re.search(r"(?i)\b(?:symbol|notation|meaning|abbreviation)s?\b", header):
        return Sorting("parameters", "it explains symbols")
    if table.has_spreads or len(table.statistics) > 1:
        return None
    if titled or (hinted and not table.has_functions and not table.statistics):
        return Sorting("parameters", "it lists parameters")
    return None


def _test(table: Traits) -> Sorting | None:
    """What a test gives besides p-values, such as t, is no result."""
    words = table.speaks_of(_TEST)
    if not words or table.has_spreads or table.told or _has_more_than_a_test(table):
        return None
    pools_runs = table.speaks_of(r"kruskal|\b(?:kw|mw)\b")  # so its mean ranks are not of optimizers
    return Sorting("other", f'its title speaks of a test, "{words}"', has_standings=not pools_runs)


def _has_more_than_a_test(table: Traits) -> bool:
    """Whether the numbers that no label calls p-values are results, or p-values after all."""
    if table.statistics - {P_VALUE}:
        return table.has_functions or bool(table.speaks_of(r"\b(?:and|with)\b"))
    if table.speaks_of(r"\b(?:mean|average|error)s?\b(?! (?:of the )?rank)"):
        return True
    if any(label.statistics == (P_VALUE,) for label in table.labels):
        return False
    fractions = [0 <= number <= 1 for row in table.numbers for number in row]
    are_p_values = sum(fractions) * 2 >= len(fractions) and P_VALUE in table.titled_statistics
    return are_p_values or table.share(r".*\d ?[eE×].*") > 0.3


def _labelled_results(table: Traits) -> Sorting | None:
    has_statistics = table.statistics - {P_VALUE} or (table.has_spreads and "standing" in table.measures)
    return _results(table) if has_statistics else None


def _ranks(table: Traits) -> Sorting | None:
    about = f"{table.subject} {table.block.heading_of(0)}"
    is_labelled = "standing" in table.measures
    titled = re.search(r"(?i)\brank(?:s|ings?)?\b(?![ -](?:sum|test))|friedman", about)
    if titled and P_VALUE not in table.titled_statistics and not table.has_spreads:
        if (
            not is_labelled
            and any(label.statistics == (P_VALUE,) for label in table.labels)
            and len(table.columns) < 4
        ):
            return Sorting("other", "it gives the statistic of a test", has_standings=True)
        if table.all_between(1, max(len(table.columns), len(table.block.body)) if is_labelled else 100):
            return Sorting("ranks")
        if not (is_labelled and table.has_functions) and not table.titled_statistics:
            obstacle = "its title speaks of ranks, but these are no ranks of optimizers"
            return Sorting("ranks", obstacle, has_standings=is_labelled)
    return Sorting("ranks") if len(table.numbers) > 2 and all(map(_is_ranking, table.numbers)) else None


def _is_ranking(numbers: list[float]) -> bool:
    count = len(numbers)
    return (
        count > 2
        and sum(numbers) == count * (count + 1) / 2
        and all((2 * it).is_integer() and it >= 1 for it in numbers)
    )


def _counts(table: Traits) -> Sorting | None:
    if "standing" in table.measures:
        return None
    if table.share(COUNTS.pattern) > 0.5:
        return Sorting("counts", "it holds counts, and no label says of what")
    named = table.has_functions or table.statistics or table.told or table.titled_statistics
    if not named and table.share(r"\d{1,3}") == 1:
        return Sorting(
            "counts", "it holds small whole numbers and names no function or statistic, so they are counts"
        )
    return None


def _unknown(table: Traits) -> Sorting | None:
    is_labelled = len(table.columns) < 3 or any(axis.kind == "column" for axis in table.axes)
    clues = (
        table.has_functions or table.statistics or table.has_spreads or table.told or table.titled_statistics,
        "standing" in table.measures,
        any(axis.heading in ("problem", "algorithm") or axis.role == "run" for axis in table.axes),
        any(table.vocabulary.is_optimizer(it.name) or DESIGN.search(it.name) for it in table.labels),
        is_labelled
        and re.search(r"(?i)fitness|objective|\berr", " ".join(map(table.block.line, table.block.header))),
    )
    if any(clues) or not table.block.header:
        return None
    return Sorting("other", "no label names a function, an optimizer or a statistic (--statistic)")


def _results(table: Traits) -> Sorting:
    labelled = table.statistics and any(axis.role == "problem" for axis in table.axes)
    return (
        Sorting("results")
        if table.block.header or labelled
        else Sorting(
            "other", "numbers without a header; add a first line that names each column, as F1 or Run 1"
        )
    )
