"""What a block's labels leave open and its title, its corner or its sheet's name says."""

import re
from collections import Counter
from dataclasses import dataclass

from optaudit.inputs.labels import (
    DESIGN,
    OTHER,
    P_VALUE,
    Vocabulary,
    dimension_in,
    function_number,
    heading_role,
    read_label,
    statistic_named,
    statistics_in,
)
from optaudit.inputs.notation import parse
from optaudit.inputs.readers.layouts.blocks import TableBlock
from optaudit.inputs.readers.layouts.meaning import Found
from optaudit.inputs.readers.translate import in_english

_COMPETITION_FILE = re.compile(r"(.+)_[Ff]?(\d{1,2})_[Dd]?(2|5|10|15|20|30|50|100)[Dd]?")


@dataclass(frozen=True)
class Context:
    problem: str
    algorithm: str
    dim: int | None
    statistic: str
    guess: str  # why the statistic is only assumed; empty if something names it
    best_is_statistic: bool  # the sheet or the user calls them `best`, and nothing more

    @property
    def names_summary(self) -> bool:
        """Whether the numbers are said to be statistics. A file of `best fitness` may be of single runs."""
        return not self.guess and (self.statistic != "best" or self.best_is_statistic)


def read_context(
    block: TableBlock, found: list[Found], file_name: str, statistic: str | None, vocabulary: Vocabulary
) -> Context:
    corner = next((block.grid.rows[row][0] for row in block.header if block.grid.rows[row][0]), "")
    is_over_numbers = (
        parse(block.grid.rows[block.body[0]][0]).numbers and not block.grid.rows[block.body[0]][0].isdecimal()
    )
    if (
        heading_role(corner)
        or is_over_numbers
        or any(it.column == 0 for it in found)
        or corner.rpartition(".")[0] == file_name
    ):
        corner = ""
    sheet = "" if re.fullmatch(r"(?i)(sheet|table|tabelle|feuil) ?\d*", block.grid.name) else block.grid.name
    near = [corner[:500], block.title, sheet]
    # Competitions name a file of runs by its optimizer, function and dimension.
    entry = _COMPETITION_FILE.fullmatch(file_name) if any(it.meaning.run for it in found) else None
    around = [*near, *reversed(block.grid.heading.split(" / "))]
    problem = next((text for text in map(_name, around) if vocabulary.names_function(text)), "")
    if len(problem) > 30:
        problem = f"F{function_number(problem)}"
    if not problem and (design := DESIGN.search(block.title)):
        problem = design[0]
    if not problem and len(numbered := re.findall(r"(?<![^\W_])F\d{1,2}(?![^\W_])", file_name)) == 1:
        problem = numbered[0]
    if not problem:
        words = re.split(r"[_ -]", file_name)
        problem = (
            f"F{int(entry[2])}" if entry else next((it for it in words if vocabulary.is_function(it)), "")
        )
    named, guess = (statistic, "") if statistic else _statistic([*near, file_name], found)
    return Context(
        problem=problem,
        algorithm=entry[1] if entry else _algorithm(near, file_name, vocabulary),
        dim=next(filter(None, map(dimension_in, map(in_english, around))), int(entry[3]) if entry else None),
        statistic=named,
        guess=guess,
        best_is_statistic=bool(statistic or statistic_named(sheet)),
    )


def _name(text: str) -> str:
    return read_label(text).rest


def _algorithm(near: list[str], file_name: str, vocabulary: Vocabulary) -> str:
    corner, _, sheet = map(_name, near)
    if corner and not vocabulary.names_function(corner):
        return corner
    if vocabulary.is_optimizer(sheet):
        return sheet
    for text in (*near, file_name):
        known = {
            word
            for word in re.findall(r"[^\W_]+(?:-\w+)*", text)
            if word.isupper() and vocabulary.is_optimizer(word)
        } | set(
            re.findall(r"^(?:Original|Base|Dev)([A-Z]\w*?)_(?:best_fit|convergence)$", text)
        )  # mealpy's names
        if len(known) == 1:
            return known.pop()
    return sheet if sheet.isupper() and len(sheet) > 1 and not vocabulary.names_function(sheet) else ""


def _statistic(texts: list[str], found: list[Found]) -> tuple[str, str]:
    if any(it.statistic == "std" for it in found):
        return "mean", ""
    numbers = [it.number.value for it in found if not it.statistic]
    for text in texts:
        named = statistics_in(text)
        # A test that a caption names may have given marks or sums of ranks, and not these numbers.
        if named == (P_VALUE,) and sum(0 <= number <= 1 for number in numbers) * 2 < len(numbers):
            break
        # "The mean of the best values" is a mean, and "the std of the mean error" a std.
        if len(named) == 1 or (named and not re.search(r"(?i)\band\b|[,&±/]", text)):
            return next((it for it in named if it not in ("best", "worst")), named[0]), ""
        if named[:1] == (OTHER,):
            return OTHER, ""
        if named and OTHER not in named:
            break
    if numbers and all(0 <= number <= 1 for number in numbers):
        if all(
            re.search(r"(?i)\b(vs|versus)\b", f"{it.meaning.algorithm} {it.meaning.problem}") for it in found
        ):
            return P_VALUE, ""
        # A rank test gives the same least p-value wherever one optimizer wins every run.
        commonest, times = Counter(numbers).most_common(1)[0]
        if times > 2 and 0 < commonest < 0.05 and 0 not in numbers:
            return P_VALUE, "they lie between 0 and 1 and one recurs, so they were read as p-values"
    return "mean", "they were read as means"
