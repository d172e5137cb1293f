"""The model of paper.yaml."""

from typing import Annotated, Literal

from pydantic import Field, PositiveInt

from optaudit.inputs.paper.applications import ApplicationFigure, ApplicationTable
from optaudit.inputs.paper.base import Model, Name, Protocol, Provenance
from optaudit.inputs.paper.claims import Claim
from optaudit.inputs.paper.figures import Diagram, Landscape, RunsFigure, Sweep
from optaudit.inputs.paper.tables import (
    FunctionsTable,
    ParametersTable,
    PValuesTable,
    ResultsTable,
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
    | TextTable
    | ApplicationTable,
    Field(discriminator="kind"),
]
Figure = Annotated[Diagram | RunsFigure | Landscape | Sweep | ApplicationFigure, Field(discriminator="kind")]


class Citation(Model):
    title: str
    authors: str = ""
    venue: str = ""
    year: int | None = None
    doi: str | None = None


class Algorithm(Model):
    """How one of the paper's optimizers is run."""

    basis: Provenance  # `stated` only if the paper gives the method and all its parameters
    why: str
    optimizer: str | None = None  # our name for it, if not the key
    file: str | None = None  # a Python file in the paper's folder; it is run as code
    reading: str = "as_printed"
    parameters: dict[str, float] = {}
    parameters_by_table: dict[str, dict[str, float]] = {}
    quoted: bool = False
    rerun: bool = True  # false: only its arithmetic is checked


class Function(Model):
    """The function that a label evidently stands for. In YAML, the id alone will do."""

    id: str | None  # null: not in the catalogue
    variant: str | None = None
    variant_by_algorithm: dict[str, str] = {}
    # What else the paper could have used. `impossible` must hold under all of them. Null: every variant.
    possible_variants: list[str] | None = None
    possible_ids: list[str] = []
    basis: Provenance = "stated"
    why: str = ""


class Reading(Model):
    """One way to resolve the paper's ambiguities, other than the literal one."""

    id: Name
    summary: str  # a noun phrase that completes "With ..."
    evidence: str
    algorithms: list[str]
    of_tables: list[str] = []  # empty: every results table
    problems: list[str] = []  # empty: all
    file: str | None = None
    optimizer_reading: str | None = None
    parameters: dict[str, float] = {}
    population: PositiveInt | None = None
    iterations: PositiveInt | None = None
    evaluations: PositiveInt | None = None
    dim: PositiveInt | None = None
    variants: dict[str, str] = {}  # label -> variant
    functions: dict[str, str] = {}  # label, or "*" for all -> problem id
    single_run: list[Statistic] = []  # these statistics are read as the result of one run
    program: bool = False
    show_table: bool = False  # also regenerate the whole table under this reading


class Remark(Model):
    """A misprint that no arithmetic can find, such as one in a formula. It becomes a `note`."""

    table: str
    cell: str  # as in a spreadsheet: C4
    problem: str = ""
    algorithm: str = ""
    title: str
    message: str
    needs_pdf: bool = True


class PaperSpec(Model):
    format_version: Literal[1]
    include: list[str] = []  # further YAML files of the folder, whose lists are appended to these
    name: str  # short, as in headings
    citation: Citation
    transcription: str  # how the tables were obtained
    transcribed_by: Literal["model", "person", ""] = ""
    proposed: str
    protocol: Protocol
    algorithms: dict[str, Algorithm]
    problems: dict[str, Function]
    groups: dict[str, list[str]] = {}  # name -> problem labels
    tables: list[Table]
    figures: list[Figure] = []
    readings: list[Reading] = []
    claims: list[Claim] = []
    fair_test: Literal["full", "basic", "skip"] | None = None
    remarks: list[Remark] = []
    assumptions: list[str] = []

    @property
    def program(self) -> Reading | None:
        """The reading that follows the authors' own program, if the paper names one."""
        return next((reading for reading in self.readings if reading.program), None)
