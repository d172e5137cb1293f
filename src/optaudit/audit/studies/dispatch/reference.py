"""The least feasible (1 - weight) * cost + weight * emission, enclosed from both sides.

SciPy's SLSQP gives a feasible dispatch. Valve points make the cost non-convex, so that alone would not prove
that nothing does better. Lagrangian duality does. Losses are convex, hence at least their tangent plane at
any dispatch; so every feasible P has sum(delivered_i P_i) >= needed, and for any price >= 0

    sum f_i(P_i) >= price * needed + sum of min over the limits of (f_i(P) - price * delivered_i * P).

Each of those minima is over one variable, and is taken on a grid, less what the curvature could hide.
"""

from dataclasses import dataclass

import numpy as np
from scipy.optimize import minimize

from optaudit.audit.studies.dispatch.system import Array, System

_GRID_POINTS = 1001
_HALVINGS = 40


@dataclass(frozen=True)
class Solution:
    outputs: Array
    value: float
    evaluations: int


@dataclass(frozen=True)
class Blend:
    system: System
    weight: float
    cost_table: int = 0

    def unit_values(self, outputs: Array) -> Array:
        costs = self.system.unit_costs(outputs, self.cost_table)
        return (1 - self.weight) * costs + self.weight * self.system.unit_emissions(outputs)

    def value(self, outputs: Array) -> float:
        return float(self.unit_values(outputs).sum())

    def slopes(self, outputs: Array) -> Array:
        costs = self.system.cost_slopes(outputs, self.cost_table)
        return (1 - self.weight) * costs + self.weight * self.system.emission_slopes(outputs)

    def solve(self) -> Solution:
        """SLSQP from the dispatches on either side of the dual's best price, which lie in good valleys."""
        middle = self.system.balanced((self.system.lower + self.system.upper) / 2)
        smooth = self._polish(middle)
        _, starts = self._dual(smooth.outputs)
        solutions = [smooth, *(self._polish(start) for start in starts)]
        best = min(solutions, key=lambda solution: solution.value)
        return Solution(best.outputs, best.value, sum(solution.evaluations for solution in solutions))

    def lower_bound(self, near: Array) -> float:
        """No feasible dispatch goes below this. It is tightest when `near` is the optimum."""
        return self._dual(near)[0]

    def _polish(self, start: Array) -> Solution:
        system = self.system
        result = minimize(
            self.value,
            start,
            jac=self.slopes,
            method="SLSQP",
            bounds=list(zip(system.lower, system.upper, strict=True)),
            constraints={"type": "eq", "fun": system.surplus, "jac": lambda p: 1 - system.loss_slopes(p)},
            options={"ftol": 1e-9, "maxiter": 100},
        )
        # At a valve point the slope jumps, and SLSQP may stop somewhere worse than where it began.
        outputs = min(system.balanced(result.x), system.balanced(start), key=self.value)
        return Solution(outputs, self.value(outputs), result.nfev)

    def _dual(self, near: Array) -> tuple[float, tuple[Array, Array]]:
        system = self.system
        delivered = 1 - system.loss_slopes(near)
        needed = system.demand - system.loss(near)
        grid = _grid(system)
        values, deliveries, units = self.unit_values(grid), grid * delivered, np.arange(system.size)

        def cheapest(price: float) -> Array:
            return grid[np.argmin(values - price * deliveries, axis=0), units]

        low, high = 0.0, 2 * float(np.abs(self.slopes(grid) / delivered).max())
        for _ in range(_HALVINGS):
            price = (low + high) / 2
            low, high = (price, high) if (cheapest(price) * delivered).sum() < needed else (low, price)
        bound = low * needed + (values - low * deliveries).min(axis=0).sum() - self._hidden_by_grid()
        return float(bound), (cheapest(low), cheapest(high))

    def _hidden_by_grid(self) -> float:
        """Between nodes a function dips by at most its largest second derivative times spacing^2 / 8.

        The valve term adds nothing: it is concave between its kinks, and those are nodes.
        """
        system = self.system
        alpha, _, _, eta, delta = system.emission_terms
        growth = np.exp(np.maximum(delta * system.lower, delta * system.upper))
        cost = 2 * np.abs(system.cost_tables[self.cost_table][0])
        emission = 2 * np.abs(alpha) + np.abs(eta) * delta**2 * growth
        spacing = (system.upper - system.lower) / (_GRID_POINTS - 1)
        return float((((1 - self.weight) * cost + self.weight * emission) * spacing**2).sum() / 8)


def _grid(system: System) -> Array:
    """Outputs [node, unit]: even steps between the limits, and every kink of the valve term."""
    span, frequency = system.upper - system.lower, np.abs(system.valve[1])
    period = np.divide(np.pi, frequency, out=np.zeros(system.size), where=frequency > 0)
    kinks = system.lower + np.arange(1, int((span * frequency).max() / np.pi) + 1)[:, None] * period
    return np.vstack([np.linspace(system.lower, system.upper, _GRID_POINTS), np.minimum(kinks, system.upper)])
