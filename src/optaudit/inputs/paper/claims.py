"""A paper's checkable claims, each made of parts of a few kinds. docs/claims.md has the rules."""

from typing import Annotated, Any, Literal, Self

from pydantic import (
    Field,
    ModelWrapValidatorHandler,
    PositiveFloat,
    PositiveInt,
    ValidationError,
    model_validator,
)

from optaudit.inputs.data_files import invalid_keys
from optaudit.inputs.paper.base import Model, Name
from optaudit.inputs.paper.tables import Statistic

Quantity = Literal["all", "most"] | PositiveInt


class BenchmarkPart(Model):
    """A statement about cells of results tables."""

    tables: Annotated[list[str], Field(min_length=1)]
    functions: list[str] = []
    """Labels or groups. Empty for all that the tables have."""
    statistic: Statistic = "mean"
    algorithm: str | None = None
    """The proposed one, unless named."""
    setting: str | None = None
    """One of a sweep's settings, such as `iterations=1000`. The rivals are then its other settings."""
    rivals: list[str] = []
    """Empty for all others in the tables."""
    needs: Quantity = "all"
    """`most` is over half; a number is the least that will do."""
    shifted: list[Annotated[str, Field(pattern=r"^F([1-9]|1[0-3])$")]] | None = None
    """Those of F1-F13 that stand in for it in the fair test. Null for its own, where they are among them."""


class Best(BenchmarkPart):
    """Fewer than `rank` rivals are ahead, on the functions that it `needs`."""

    kind: Literal["best"]
    rank: PositiveInt = 1


class Better(BenchmarkPart):
    """Ahead of every rival, on the functions that it `needs`."""

    kind: Literal["better"]


class Level(BenchmarkPart):
    """Neither ahead of a rival nor behind one, on the functions that it `needs`."""

    kind: Literal["level"]


class AtOptimum(BenchmarkPart):
    """At the function's minimum, on the functions that it `needs`."""

    kind: Literal["optimum"]
    within: PositiveFloat | None = None
    """The error allowed, as a share of the minimum or of 1, whichever is larger."""


class NearBest(BenchmarkPart):
    """Its error is at most `factor` times the least error of a rival, on the functions that it `needs`."""

    kind: Literal["near_best"]
    factor: Annotated[float, Field(gt=1)] = 10


class Superior(BenchmarkPart):
    """Ahead on more functions than behind, against the rivals that it `needs`."""

    kind: Literal["superior"]


class Significant(BenchmarkPart):
    """Ahead with p < 0.05 over one group of functions, against the rivals that it `needs`."""

    kind: Literal["significant"]
    functions: Annotated[list[str], Field(min_length=1, max_length=1)]
    """One group."""
    p_values: str
    """The table that prints them."""


class CaseStudy(Model):
    """The lowest cost, emission, loss or error in a case study's table."""

    kind: Literal["case_study"]
    table: str
    statistics: Annotated[list[Literal["cost", "emission", "loss", "MAE", "MSE"]], Field(min_length=1)]
    algorithm: str | None = None
    needs: Quantity = "all"


class BestRange(Model):
    """In a figure's sweep, no value of the parameter does better than those `between` two limits."""

    kind: Literal["best_range"]
    figure: str
    between: tuple[float, float]


class NoParameters(Model):
    """The proposed optimizer has nothing to tune but its population and its budget."""

    kind: Literal["no_parameters"]


ClaimPart = (
    Best
    | Better
    | Level
    | AtOptimum
    | NearBest
    | Superior
    | Significant
    | CaseStudy
    | BestRange
    | NoParameters
)


class Claim(Model):
    """One of the paper's conclusions."""

    id: Name
    where: str
    """Its place in the paper."""
    claim: str
    """In your own words."""
    parts: list[Annotated[ClaimPart, Field(discriminator="kind")]] = []
    """All must hold. Without any, the claim is only listed."""

    @model_validator(mode="wrap")
    @classmethod
    def _name_the_claim(cls, content: Any, validate: ModelWrapValidatorHandler[Self]) -> Self:
        try:
            return validate(content)
        except ValidationError as error:
            if not isinstance(content, dict) or "id" not in content:
                raise
            raise ValueError(f"claim {content['id']}, {'; '.join(invalid_keys(error))}") from error
