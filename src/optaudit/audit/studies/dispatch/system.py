"""A power system, its formulas, and the job of solving it. No printed result is part of them."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from optaudit.audit.studies.search import StudyOptimizer

Array = NDArray[np.float64]
# The methods of a run file besides the optimizers.
REFERENCE = "SLSQP"  # at the job's penalty
FRONT = "SLSQP front"
BOUND = "dual bound"


@dataclass(frozen=True, eq=False)
class System:
    """Outputs are in MW, with the units along the last axis."""

    demand: float
    lower: Array
    upper: Array
    cost_tables: Array  # [table, (a, b, c), unit]; the first is the one that is solved
    valve: Array  # [(g, h), unit]
    emission_terms: Array  # [(alpha, beta, gamma, eta, delta), unit]
    loss_matrix: Array  # symmetric and positive semidefinite, in 1/MW

    @property
    def size(self) -> int:
        return self.lower.size

    def unit_costs(self, outputs: Array, table: int = 0) -> Array:
        (a, b, c), (g, h) = self.cost_tables[table], self.valve
        return (a * outputs + b) * outputs + c + np.abs(g * np.sin(h * (self.lower - outputs)))

    def unit_emissions(self, outputs: Array) -> Array:
        alpha, beta, gamma, eta, delta = self.emission_terms
        return (alpha * outputs + beta) * outputs + gamma + eta * np.exp(delta * outputs)

    def cost_slopes(self, outputs: Array, table: int = 0) -> Array:
        (a, b, _), (g, h) = self.cost_tables[table], self.valve
        angle = h * (outputs - self.lower)
        return 2 * a * outputs + b + np.abs(g) * h * np.cos(angle) * np.sign(np.sin(angle))

    def emission_slopes(self, outputs: Array) -> Array:
        alpha, beta, _, eta, delta = self.emission_terms
        return 2 * alpha * outputs + beta + eta * delta * np.exp(delta * outputs)

    def loss_slopes(self, outputs: Array) -> Array:
        return 2 * (self.loss_matrix * outputs).sum(axis=1)

    def cost(self, outputs: Array, table: int = 0) -> float:
        return float(self.unit_costs(outputs, table).sum())

    def emission(self, outputs: Array) -> float:
        return float(self.unit_emissions(outputs).sum())

    def loss(self, outputs: Array) -> float:
        return float((self.loss_slopes(outputs) * outputs).sum() / 2)

    def surplus(self, outputs: Array) -> float:
        """Generation less demand and losses: zero when the dispatch is balanced."""
        return float(outputs.sum()) - self.demand - self.loss(outputs)

    def balanced(self, outputs: Array) -> Array:
        """Move every unit the same share of the way to a limit, so that the surplus is zero."""
        outputs = np.clip(outputs, self.lower, self.upper)
        surplus = self.surplus(outputs)
        if surplus == 0:
            return outputs
        room = (self.upper if surplus < 0 else self.lower) - outputs
        slope = float((room * (1 - self.loss_slopes(outputs))).sum())
        root = np.sqrt(slope * slope + 4 * self.loss(room) * surplus)
        return np.clip(outputs + room * (2 * abs(surplus) / (abs(slope) + root)), self.lower, self.upper)

    def max_max_penalty(self) -> float:
        """Rank the units by cost over emission at full output; the ratio of the one that meets the demand."""
        ratios = self.unit_costs(self.upper) / self.unit_emissions(self.upper)
        order = np.argsort(ratios)
        return float(ratios[order[np.searchsorted(np.cumsum(self.upper[order]), self.demand)]])


@dataclass(frozen=True)
class DispatchJob:
    table: str
    system: System
    penalty: float
    methods: tuple[StudyOptimizer, ...]

    @property
    def problem_id(self) -> str:
        return f"dispatch:{self.table}"
