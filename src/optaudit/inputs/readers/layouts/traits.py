"""What a block's caption, labels and numbers are like, for telling what kind of table it is."""

import re
from dataclasses import dataclass
from functools import cached_property

from optaudit.inputs.labels import OTHER, Label, Measure, Vocabulary, is_caption, read_label, statistics_in
from optaudit.inputs.notation import parse
from optaudit.inputs.readers.layouts.axes import Axis
from optaudit.inputs.readers.layouts.blocks import TableBlock
from optaudit.inputs.readers.translate import in_english

_OF_RESULTS = re.compile(
    r"(?i)result|fitness|error|best|std|perform|compar|summary|experiment|analysis|(?<![a-z])(?:and|with)(?![a-z])|&"
)
_SAMPLE = 200  # rows are enough to tell what a table holds


@dataclass(frozen=True)
class Traits:
    block: TableBlock
    axes: list[Axis]
    columns: list[int]  # that hold values
    vocabulary: Vocabulary
    file_name: str
    told: bool  # the user has named the statistic

    @cached_property
    def subject(self) -> str:
        """The caption's first sentence, and the sheet's name. Later sentences explain marks and columns."""
        title = re.sub(
            r"(?i)^\W*Tab(?:le|\.) ?[A-Z]?\.?[\dIVX.]+[.:]? ?", "", in_english(self.block.title[:400])
        )
        sentence = re.split(r"(?<=[\w)]{3})[.;] ", title)[0]
        # A section or a file may hold several kinds of table. Its name counts if nothing names results.
        wider = in_english(self.block.grid.heading.split(" / ")[-1] or self.file_name)
        has_title = is_caption(self.block.title) or (self.block.grid.caption and not self.block.grid.heading)
        if has_title or "standing" in self.measures or _OF_RESULTS.search(f"{wider} {sentence}"):
            wider = ""
        return f"{sentence} {in_english(self.block.grid.name)} {wider}".replace("_", " ").strip()

    def speaks_of(self, pattern: str) -> str:
        """The words of the subject that match."""
        match = re.search(pattern, self.subject, re.IGNORECASE)
        return match[0] if match else ""

    @cached_property
    def titled_statistics(self) -> set[str]:
        return set(statistics_in(self.subject))

    @cached_property
    def labels(self) -> list[Label]:
        return [
            read_label(it) for axis in self.axes for it in list(dict.fromkeys(axis.texts.values()))[:_SAMPLE]
        ]

    @cached_property
    def measures(self) -> set[Measure | None]:
        return {label.measure for label in self.labels}

    @cached_property
    def statistics(self) -> set[str]:
        labels = (label for axis in self.axes if axis.has_statistics for label in axis.labels())
        return {name for label in labels for name in label.statistics} - {OTHER}

    @cached_property
    def has_functions(self) -> bool:
        axes = [axis for axis in self.axes if axis.role == "problem"]
        names = (name for axis in axes for name in axis.names()[:_SAMPLE])
        known = (
            name for name in names if name != "f0" and self.vocabulary.names_function(name)
        )  # a variable
        return any(axis.compounds for axis in axes) or any(known)

    @cached_property
    def texts(self) -> list[str]:
        rows = (self.block.grid.rows[row] for row in self.block.body[:_SAMPLE])
        return [row[column] for row in rows for column in self.columns if row[column]]

    def share(self, pattern: str) -> float:
        """Of the cells, those that match."""
        return sum(bool(re.fullmatch(pattern, text[:200])) for text in self.texts) / max(len(self.texts), 1)

    @cached_property
    def has_spreads(self) -> bool:
        forms = {parse(text).form for text in self.texts}
        return "plus_minus" in forms or ("bracketed" in forms and self.has_functions)

    @cached_property
    def numbers(self) -> list[list[float]]:
        """By row, without the rows and columns that are labelled as ranks, sums or the like."""
        columns = self._plain(self.columns, across=True)
        rows = (self.block.grid.rows[row] for row in self._plain(self.block.body[:_SAMPLE], across=False))
        return [[it.value for column in columns for it in parse(row[column]).numbers[:1]] for row in rows]

    def all_between(self, least: float, most: float) -> bool:
        return all(least <= number <= most for row in self.numbers for number in row)

    def _plain(self, places: list[int], *, across: bool) -> list[int]:
        axes = [axis for axis in self.axes if (axis.kind == "header") == across]
        labels = {place: [read_label(axis.texts[place]) for axis in axes] for place in places}
        return [
            place
            for place in places
            if not any(it.no_result or (it.statistics and not it.rest) for it in labels[place])
        ]
