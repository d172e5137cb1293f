"""All that solving a power system needs. No printed result is part of it."""

from dataclasses import dataclass

from optaudit.audit.studies.dispatch.system import System
from optaudit.audit.studies.search import Method

# The methods of a run file besides the optimizers.
REFERENCE = "SLSQP"  # at the job's penalty
FRONT = "SLSQP front"
BOUND = "dual bound"


@dataclass(frozen=True)
class DispatchJob:
    table: str
    system: System
    penalty: float
    methods: tuple[Method, ...]

    @property
    def problem_id(self) -> str:
        return f"dispatch:{self.table}"
