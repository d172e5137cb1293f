"""The workflow's settings."""

from pathlib import Path
from typing import Annotated, Any

from pydantic import BaseModel, ConfigDict, Field, PositiveInt, field_validator

from optaudit.inputs.data_files import validated

SMOKE_NOTICE = "Smoke run: a miniature that tests the machinery. This is no audit."
FINDINGS_ONLY_NOTICE = "Arithmetic only: no optimizer was rerun, and no claim tested. ./run adds the rest."

_LEAST_ITERATIONS = 6
_SMOKE_RUNS = 5


class Config(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True)

    papers: tuple[str, ...] = ()  # empty: every folder of `reference_tables`
    reference_tables: Path = Path("reference_tables")
    results: Path = Path("results")
    reports: Path = Path("reports")
    logs: Path = Path("logs")
    offline: bool = False
    smoke: bool = False
    findings_only: bool = False  # the arithmetic alone, with no simulation
    audit_runs: Annotated[int, Field(ge=20)] = 60
    runs_factor: PositiveInt = 1

    @field_validator("papers", mode="before")
    @classmethod
    def _split_names(cls, value: Any) -> Any:
        if isinstance(value, list | tuple):
            return value
        return [name.strip() for name in str(value).split(",") if name.strip()]

    @property
    def notice(self) -> str:
        """What every page must say, if this is less than a whole audit."""
        notices = [(SMOKE_NOTICE, self.smoke), (FINDINGS_ONLY_NOTICE, self.findings_only)]
        return " ".join(text for text, applies in notices if applies)

    def runs(self, wanted: int) -> int:
        """How many runs to make where the full audit makes `wanted`."""
        return (min(wanted, _SMOKE_RUNS) if self.smoke else wanted) * self.runs_factor

    def reference_runs(self, printed: int, *, judged: bool = True) -> int:
        """How many runs to hold against `printed` ones. Without a verdict, as many are enough."""
        return self.runs(max(printed, self.audit_runs) if judged else printed)

    def iterations(self, wanted: int) -> int:
        return min(wanted, max(wanted // 100, _LEAST_ITERATIONS)) if self.smoke else wanted

    def evaluations(self, wanted: int, population: int) -> int:
        return min(wanted, max(wanted // 100, _LEAST_ITERATIONS * population)) if self.smoke else wanted


def read_config(settings: dict[str, Any]) -> Config:
    return validated(Config, "config", settings)
