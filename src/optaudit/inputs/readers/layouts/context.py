"""What a block's labels leave open and its title, its corner or its sheet's name says."""

import re
from collections import Counter
from dataclasses import dataclass

from optaudit.inputs.labels import (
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
from optaudit.inputs.readers.layouts.blocks import TableBlock
from optaudit.inputs.readers.layouts.kinds import DESIGN
from optaudit.inputs.readers.layouts.meaning import Found
from optaudit.inputs.readers.translate import in_english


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
    corner = "" if heading_role(corner) or any(corner == it.meaning.algorithm for it in found) else corner
    sheet = "" if re.fullmatch(r"(?i)(sheet|table|tabelle|feuil) ?\d*", block.grid.name) else block.grid.name
    near = [corner[:500], block.title, sheet]
    problem = next((text for text in map(_name, near) if vocabulary.names_function(text)), "")
    if len(problem) > 30:
        problem = f"F{function_number(problem)}"
    if not problem and (design := DESIGN.search(block.title)):
        problem = design[0]
    if not problem and len(numbered := re.findall(r"(?<![^\W_])F\d{1,2}(?![^\W_])", file_name)) == 1:
        problem = numbered[0]
    named, guess = (statistic, "") if statistic else _statistic([*near, file_name], found)
    return Context(
        problem=problem,
        algorithm=_algorithm(near, file_name, vocabulary),
        dim=next(filter(None, map(dimension_in, map(in_english, near))), None),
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
        }
        if len(known) == 1:
            return known.pop()
    return sheet if sheet.isupper() else ""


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
            return named[0], ""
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
