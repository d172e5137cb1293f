"""The kinds of table that a benchmark paper prints."""

from typing import Annotated, Literal

from pydantic import Field

from optaudit.inputs.paper.base import BaseTable, Model, Protocol

# What the labels in one header row or label column name. `parameter:P` is the optimizer's parameter P.
Role = Annotated[
    str,
    Field(
        pattern=r"^(problem|algorithm|statistic|skip|dim|population|iterations|evaluations|parameter:\w+)$"
    ),
]
Statistic = Literal["mean", "std", "median", "best", "worst"]


class LabelledTable(BaseTable):
    rows: list[Role]
    """What each label column names: `problem`, `algorithm`, `statistic`, `dim`, `population`, `iterations`,
    `evaluations`, `parameter:NAME` or `skip`. A blank label repeats the one above it."""
    columns: list[Role]
    """The same for each header row. A blank label repeats the one to its left."""
    algorithm: str | None = None
    """If no label names it."""


class ResultsTable(LabelledTable):
    """Statistics of runs. It may have lines of ranks or counts, labelled as in a table of standings."""

    kind: Literal["results"]
    statistic: Statistic | None = None
    """If no label names it."""
    protocol: Protocol = Protocol()
    """What differs from the paper's."""
    problems: dict[str, str] = {}
    """Label to function, where this table's labels differ from the paper's."""
    values: Literal["function_values", "errors", "unstated"] = "function_values"
    """`errors` are above the optimum. `unstated`: the text implies function values, but does not say."""


class FunctionsTable(BaseTable):
    """Definitions of functions, under one header row. Each `problem` column starts a block."""

    kind: Literal["functions"]
    columns: list[Literal["problem", "name", "formula", "dim", "range", "minimum", "skip"]]


class ParametersTable(BaseTable):
    """The optimizers' parameters as free text, with the optimizer in the first column."""

    kind: Literal["parameters"]
    printed: dict[str, dict[str, float]]
    """Optimizer to the numbers in its row, under the names that `optaudit list` gives them."""


class PValuesTable(BaseTable):
    """The proposed optimizer against one rival a row, on one group of functions a column."""

    kind: Literal["p_values"]
    test: Literal["rank_sum", "signed_rank"]
    """As the paper names it."""
    of_tables: list[str]
    """The results that were tested."""


class QuotedShare(Model):
    """A percentage that the text gives for the proposed optimizer."""

    where: str
    row: Literal["best", "sole_best"]
    percent: Annotated[str, Field(pattern=r"^\d+(\.\d+)?$")]


class WinCountsTable(BaseTable):
    """One algorithm a column; the rows are labelled `best` and `sole_best`; a cell reads `58 (73.3%)`."""

    kind: Literal["win_counts"]
    of_tables: list[str]
    """The results that were counted."""
    statistic: Literal["mean", "median", "best", "worst"] = "mean"
    """The one that the recount compares."""
    in_text: list[QuotedShare] = []
    """The percentages that the text quotes."""


class StandingsTable(LabelledTable):
    """Ranks, or counts of wins, ties and losses, under labels such as `Mean rank`, `Rank` and `+/=/-`."""

    kind: Literal["standings"]
    statistic: str | None = None
    """Such a label, if the table has none."""
    of_tables: list[str] = []
    """The results that were ranked or counted, if the paper prints them."""
    friedman: bool = False
    """The ranks are those of Friedman's test."""
    by_test: bool = True
    """A statistical test decided the wins. If false, the printed results did."""


class DesignsTable(BaseTable):
    """One engineering design for each optimizer: its variables and its cost, under one header row."""

    kind: Literal["designs"]
    problem: str
    """Such as `design:welded_beam`."""
    optimizers_in: Literal["rows", "columns"] = "rows"
    cost: str | None = None
    """The label of the cost; the last one if left out. The other labels are the variables, in order."""


class TextTable(BaseTable):
    """Words only, paraphrased, under one header row: there is nothing to compute."""

    kind: Literal["text"]
