"""The tables and figures of case studies."""

from datetime import date
from typing import Annotated, Literal, Self

from pydantic import Field, NonNegativeFloat, PositiveFloat, PositiveInt, model_validator

from optaudit.inputs.paper.base import BaseFigure, BaseTable, Model, Name, Setting


class StudySearch(Model):
    """How the optimizers are run on a case study."""

    runs: Setting[Annotated[int, Field(ge=2)]]
    population: Setting[PositiveInt]
    evaluations: Setting[PositiveInt]
    readings: dict[str, list[str]] = {}
    """Optimizer to its readings that are run besides the declared one. They decide no verdict."""


class DispatchSystemsTable(BaseTable):
    """One power system a row: its name, its number of units and its demand."""

    kind: Literal["dispatch_systems"]
    described: list[Name]
    """The dispatch table of each row."""


class DispatchTable(BaseTable):
    """One algorithm a column. The rows are the units' outputs, then cost, emission and, if printed, loss."""

    kind: Literal["dispatch"]
    algorithm: str
    """The column that is rerun. The others count as quoted from elsewhere."""
    demand: PositiveFloat
    """In MW."""
    units: str
    """A CSV of limits and coefficients, in the paper's folder."""
    losses: str | None = None
    """A CSV of the loss matrix."""
    provenance: str
    """Where the coefficients come from. It is shown beside every finding that uses them."""
    penalty: Setting[NonNegativeFloat | Literal["max_max"]]
    """The objective is cost + penalty × emission."""
    search: StudySearch


class Integration(Model):
    """One way to turn a window's parameters into curves."""

    start: Literal["restart", "continuous"]
    """From each window's first counts, or on from the last state."""
    observed: Literal["all_cases", "diagnosed"]
    """Confirmed cases are 1 − S, or the diagnosed compartments only."""
    method: Literal["rk4", "euler"]
    steps_per_day: PositiveInt
    seed_cases: dict[Literal["I", "D", "A", "R", "T"], PositiveFloat]
    """The persons in each compartment on the first day, or at a restart that finds no active case."""


class Replay(Integration):
    """One way to run the printed parameters."""

    summary: str


class EpidemicErrorsTable(BaseTable):
    """Two label columns (country; MAE or MSE), then one algorithm a column. It also defines the study."""

    kind: Literal["epidemic_errors"]
    algorithms: Annotated[list[str], Field(min_length=1)]
    populations: Annotated[dict[str, PositiveInt], Field(min_length=1)]
    """By JHU's name of the country."""
    first_day: date
    windows: PositiveInt
    fit_days: Annotated[int, Field(ge=2)]
    test_days: PositiveInt
    checksum: Annotated[str, Field(pattern=r"^[0-9a-f]{64}$")]
    """Of the counts that the study uses."""
    fit: Setting[Integration]
    largest_rate: Setting[PositiveFloat]
    """Each parameter is sought between 0 and this, per day."""
    scored_days: Setting[Literal["all", "test"]]
    search: StudySearch
    replays: list[Replay] = []  # ways to run the printed parameters
    quoted_leads: dict[str, PositiveFloat] = {}
    """Country to the lead in MAE of the best optimizer over the second, in persons, as the text has it."""

    @model_validator(mode="after")
    def _fits_restart(self) -> Self:
        if self.fit.value.start != "restart":
            raise ValueError("fit.value.start must be `restart`: each window is fitted on its own")
        return self


class EpidemicParametersTable(BaseTable):
    """One of SIDARTHE's 16 parameters a row, labelled by its Greek letter, and one window a column."""

    kind: Literal["epidemic_parameters"]
    country: str
    algorithm: str


class EpidemicFigure(BaseFigure):
    """A country's counts and the fits."""

    kind: Literal["epidemic_fit"]
    country: str


ApplicationTable = DispatchSystemsTable | DispatchTable | EpidemicErrorsTable | EpidemicParametersTable
ApplicationFigure = EpidemicFigure
