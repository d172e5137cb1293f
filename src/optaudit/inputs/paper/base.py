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
    """A value with its source, as in `{value: 20, basis: stated, why: Section 4.}`."""

    value: _Value
    basis: Provenance
    """`stated` by the paper, `inferred` from its numbers, or `assumed` by us."""
    why: str
    """Where the paper states it, or why it was chosen."""


class Protocol(Model):
    """A table's protocol overrides its paper's, setting by setting."""

    runs: Setting[Annotated[int, Field(ge=2)]] | None = None
    """The runs behind each printed statistic."""
    population: Setting[PositiveInt] | None = None
    iterations: Setting[PositiveInt] | None = None
    """Give this or `evaluations`."""
    evaluations: Setting[PositiveInt] | None = None
    dim: Setting[PositiveInt] | None = None
    """Of the functions whose dimension is free."""
    std: Setting[Literal["population", "sample"]] | None = None
    """`population` divides by n, and `sample` by n − 1."""

    def overridden_by(self, other: "Protocol") -> "Protocol":
        given = {name: setting for name, setting in other if setting is not None}
        if given.keys() & {"iterations", "evaluations"}:
            given = {"iterations": None, "evaluations": None} | given
        return self.model_copy(update=given)


class BaseTable(Model):
    """The CSV is `table_<number>.csv`; `table_<number>.sources.csv` lists the cells that are not clean."""

    number: Name
    """As in the paper. It names the file `table_<number>.csv`."""
    title: str
    page: PositiveInt | None = None
    """The page of the PDF on which the table starts, from 1."""
    labels: dict[str, str] = {}
    """Printed label to our name, where they differ. `skip` drops a row or column."""


class BaseFigure(Model):
    number: Name
    title: str
