"""What a file says, and what could not be read in it. Nothing here is judged or looked up."""

from dataclasses import dataclass, field
from typing import Literal

from optaudit.inputs.readers.grid import Omission, PageBox, TextGrid

TableKind = Literal[
    "results",
    "runs",  # one number for each run
    "p_values",
    "ranks",
    "counts",  # wins, ties and losses
    "times",
    "parameters",
    "functions",  # their definitions
    "designs",  # the variables and cost of engineering designs
    "other",
]
Topic = Literal[
    "suite",  # "classical", "cec2014", "bbob", ...; "cec" if no year is given
    "dim",
    "runs",
    "population",
    "iterations",
    "evaluations",  # a count, or a text such as "10000*D"
    "values",  # "errors" or "function_values"
    "goal",  # "maximise" or "minimise"
    "constrained",  # True; bounds on the variables are no constraints
    "shifted",  # True: the functions are shifted or rotated
    "normalised",  # True: the results are rescaled, perhaps each statistic by itself
]
Origin = Literal["label", "caption", "heading", "sheet", "file", "prose"]


@dataclass(frozen=True, slots=True)
class Statement:
    """Something that the file says of its experiments. Two statements may disagree."""

    topic: Topic
    value: str | int | bool
    origin: Origin
    words: str  # those that say it
    page: int | None = None
    sentence: str = ""  # in which they stand


@dataclass(slots=True)
class Value:
    """One number and what the table says it is."""

    place: str  # as a reader finds it: "C4", or "Sheet2 C4"
    part: int  # values of one part may describe the same runs
    row: int
    column: int
    problem: str
    problem_name: str  # from a column of names beside the labels
    algorithm: str
    statistic: str
    dim: int | None
    setting: str
    printed: str
    statistic_assumed: bool = False
    statistic_label: str = ""  # the printed words that name the statistic
    quantity: str = ""  # "errors" or "function_values", if its own labels say so
    runs: int | None = None  # if its own row gives their number, or it summarises them
    summarised: bool = False  # computed from the file's raw runs, and not printed there
    optimum: str = ""  # the optimum or best known value that the table prints beside it
    suspect: str = ""  # why it may have slipped from another row, though it reads well
    table: str = ""  # the table's printed number, else the name of its grid
    page: int | None = None
    box: PageBox | None = None

    def describe(self) -> dict[str, object]:
        """Under the names that the outputs use."""
        names = ("problem", "algorithm", "statistic", "printed", "dim", "setting")
        return {name: getattr(self, name) for name in names} | {"cell": self.place}


@dataclass
class DocumentTable:
    """One header with the rows under it, whatever they hold."""

    kind: TableKind
    grid: TextGrid  # which other tables may share
    header: list[int]  # rows of the grid
    body: list[int]
    caption: str
    number: str = ""  # as printed: "7" or "IV"
    part: int = 0  # of its values, standings and runs; 0 if it has none
    statements: list[Statement] = field(default_factory=list)  # of this table alone


@dataclass(frozen=True, slots=True)
class ListedFunction:
    """A row of the file's own table of functions. What it leaves out is empty."""

    label: str  # "F7"
    name: str
    formula: str
    dim: int | None
    bounds: str  # as printed
    optimum: str  # a number that float() reads
    shifted: bool
    place: str
    page: int | None = None


@dataclass
class Document:
    format: str = ""
    values: list[Value] = field(default_factory=list)  # statistics of runs, and p-values
    # Each is a rank, mean_rank, rank_sum, wins, ties or losses. Without a problem, it is over all of them.
    standings: list[Value] = field(default_factory=list)
    # Each list holds the single runs of one optimizer on one function. `values` has their summary.
    raw_runs: list[list[Value]] = field(default_factory=list)
    # Numbers from before the end of a run. The last checkpoint is the result, and is in `values`.
    checkpoints: list[Value] = field(default_factory=list)
    tables: list[DocumentTable] = field(default_factory=list)
    functions: list[ListedFunction] = field(default_factory=list)
    statements: list[Statement] = field(default_factory=list)  # of the file's name and its prose
    layouts: list[str] = field(default_factory=list)
    captions: dict[int, str] = field(default_factory=dict)  # by part: its titles, notes and headings
    assumed: list[str] = field(default_factory=list)
    skipped: list[Omission] = field(default_factory=list)  # titles, times, parameters: not results
    unread: list[Omission] = field(default_factory=list)  # stand where results do, but could not be used

    def statements_of(self, part: int) -> list[Statement]:
        """What the tables of one part say of themselves."""
        return [said for table in self.tables if table.part == part for said in table.statements]
