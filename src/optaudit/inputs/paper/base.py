"""The building blocks of paper.yaml."""

from typing import Annotated, Generic, Literal, TypeVar

from pydantic import BaseModel, ConfigDict, Field, PositiveInt

# Names become parts of paths and links.
Name = Annotated[str, Field(pattern=r"^[A-Za-z0-9][A-Za-z0-9_.-]*$")]
Provenance = Literal["stated", "inferred", "assumed"]
_Value = TypeVar("_Value")


class Model(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True, coerce_numbers_to_str=True)


class Setting(Model, Generic[_Value]):
    value: _Value
    basis: Provenance
    why: str  # where the paper states it, or why we chose it


class Protocol(Model):
    """A table's protocol overrides its paper's, setting by setting."""

    runs: Setting[Annotated[int, Field(ge=2)]] | None = None
    population: Setting[PositiveInt] | None = None
    iterations: Setting[PositiveInt] | None = None
    evaluations: Setting[PositiveInt] | None = None
    dim: Setting[PositiveInt] | None = None  # of the functions whose dimension is free
    std: Setting[Literal["population", "sample"]] | None = None

    def overridden_by(self, other: "Protocol") -> "Protocol":
        given = {name: setting for name, setting in other if setting is not None}
        if given.keys() & {"iterations", "evaluations"}:
            given = {"iterations": None, "evaluations": None} | given
        return self.model_copy(update=given)


class BaseTable(Model):
    """The CSV is `table_<number>.csv`; `table_<number>.sources.csv` lists the cells that are not clean."""

    number: Name
    title: str
    page: PositiveInt | None = None
    labels: dict[str, str] = {}  # printed label -> our name, where they differ


class BaseFigure(Model):
    number: Name
    title: str
