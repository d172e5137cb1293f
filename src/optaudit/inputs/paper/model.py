"""The model of paper.yaml."""

from typing import Annotated, Literal

from pydantic import Field, PositiveInt

from optaudit.inputs.paper.applications import ApplicationFigure, ApplicationTable
from optaudit.inputs.paper.base import Model, Name, Protocol, Provenance
from optaudit.inputs.paper.claims import Claim
from optaudit.inputs.paper.figures import Diagram, Landscape, RunsFigure, Sweep
from optaudit.inputs.paper.tables import (
    DesignsTable,
    FunctionsTable,
    ParametersTable,
    PValuesTable,
    ResultsTable,
    StandingsTable,
    Statistic,
    TextTable,
    WinCountsTable,
)

Table = Annotated[
    ResultsTable
    | FunctionsTable
    | ParametersTable
    | PValuesTable
    | WinCountsTable
    | StandingsTable
    | DesignsTable
    | TextTable
    | ApplicationTable,
    Field(discriminator="kind"),
]
Figure = Annotated[Diagram | RunsFigure | Landscape | Sweep | ApplicationFigure, Field(discriminator="kind")]


class Citation(Model):
    """The paper."""

    title: str
    authors: str = ""
    venue: str = ""
    year: int | None = None
    doi: str | None = None


class Algorithm(Model):
    """How one of the paper's optimizers is run."""

    basis: Provenance
    """`stated` only if the paper gives the method and all its parameters."""
    why: str
    optimizer: str | None = None
    """Its name in `optaudit list`, if that is not the key."""
    file: str | None = None
    """A Python or MATLAB file in the paper's folder. It is run as code."""
    reading: str = "as_printed"
    """One of the optimizer's own readings, which `optaudit list` shows."""
    parameters: dict[str, float] = {}
    """Values that replace the defaults."""
    parameters_by_table: dict[str, dict[str, float]] = {}
    """Table to the values that hold there alone."""
    quoted: bool = False
    """The paper says that it took these results from elsewhere, so findings on them are notes."""
    rerun: bool = True
    """If false, only its arithmetic is checked."""


class Function(Model):
    """The function that a label evidently stands for. In YAML, the id alone will do."""

    id: str | None
    """Such as `classical:F9`. Null for a function that optaudit lacks."""
    variant: str | None = None
    """The form to run."""
    variant_by_algorithm: dict[str, str] = {}
    """For optimizers that were evidently run on another form."""
    possible_variants: list[str] | None = None
    """The forms that the paper could have used; null for all. `impossible` must hold for each."""
    possible_ids: list[str] = []
    """Other functions that it could have used."""
    basis: Provenance = "stated"
    why: str = ""


class PaperReading(Model):
    """Another way to read the paper than the literal one. It may explain a cell, and never decides it."""

    id: Name
    summary: str
    """A noun phrase that completes "With ..."."""
    evidence: str
    """Why it is worth trying."""
    algorithms: list[str]
    """Whom it concerns."""
    of_tables: list[str] = []
    """Empty for every results table."""
    problems: list[str] = []
    """Empty for all."""
    file: str | None = None
    """Another program to run for these optimizers, such as the authors' `.m` file."""
    optimizer_reading: str | None = None
    """One of the optimizer's own readings."""
    parameters: dict[str, float] = {}
    population: PositiveInt | None = None
    iterations: PositiveInt | None = None
    evaluations: PositiveInt | None = None
    dim: PositiveInt | None = None
    variants: dict[str, str] = {}
    """Label to the form of its function."""
    functions: dict[str, str] = {}
    """Label, or `"*"` for all, to another function."""
    single_run: list[Statistic] = []
    """These statistics are read as the result of one run."""
    program: bool = False
    """This is the program that the paper names. Its result is shown beside the literal one."""
    show_table: bool = False
    """Also regenerate the whole table under this reading."""


class Remark(Model):
    """A misprint that no arithmetic can find, such as one in a formula. It becomes a `note`."""

    table: str
    cell: str
    """As in a spreadsheet: C4."""
    problem: str = ""
    algorithm: str = ""
    title: str
    message: str
    needs_pdf: bool = True
    """The transcription may be at fault."""


class PaperSpec(Model):
    """The top level of the file."""

    format_version: Literal[1]
    include: list[str] = []
    """Further YAML files of the folder, whose lists are appended to these."""
    name: str
    """Short, as in headings."""
    citation: Citation
    transcription: str
    """How the tables were obtained."""
    transcribed_by: Literal["model", "person", ""] = ""
    """Whether a model or a person copied them."""
    proposed: str
    """The paper's own optimizer, a key of `algorithms`."""
    protocol: Protocol
    algorithms: dict[str, Algorithm]
    """By the paper's names for them."""
    problems: dict[str, Function]
    """By the paper's labels for them."""
    groups: dict[str, list[str]] = {}
    """A name for a list of labels of functions."""
    tables: list[Table]
    figures: list[Figure] = []
    readings: list[PaperReading] = []
    claims: list[Claim] = []
    fair_test: Literal["full", "basic", "skip"] | None = None
    """`basic` leaves out L-SHADE and CMA-ES. By default `full` if there are claims, else `basic`."""
    remarks: list[Remark] = []
    assumptions: list[str] = []
    """Sentences for the report."""

    @property
    def program(self) -> PaperReading | None:
        """The reading that follows the authors' own program, if the paper names one."""
        return next((reading for reading in self.readings if reading.program), None)
