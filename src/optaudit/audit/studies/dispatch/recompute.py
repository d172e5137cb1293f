"""Put a printed dispatch through the formulas, allowing for the rounding or truncation of every number."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from optaudit.audit.studies.cells import gap_between, interval_of
from optaudit.audit.studies.dispatch.printed import PrintedDispatch
from optaudit.audit.studies.dispatch.system import Array, System
from optaudit.inputs.number import Interval
from optaudit.outcome import Cell

# Relative gaps. Published coefficients have four or five digits, and solvers meet the balance to some
# tolerance, so less than NEGLIGIBLE is no finding. From MATERIAL on, a gap rivals those between algorithms.
NEGLIGIBLE = 1e-4
MATERIAL = 1e-3
_SAMPLES = 65


@dataclass(frozen=True)
class Comparison:
    value: float  # from the digits as they stand
    possible: Interval  # from all that the digits can stand for
    gap: float  # from there to what is printed or required, relative to the latter


@dataclass(frozen=True)
class Breach:
    cell: Cell
    limit: float
    gap: float


@dataclass(frozen=True)
class Recomputation:
    dispatch: PrintedDispatch
    system: System

    @cached_property
    def breaches(self) -> list[Breach]:
        breaches = []
        for cell, lower, upper in zip(
            self.dispatch.outputs, self.system.lower, self.system.upper, strict=True
        ):
            if cell.printed:
                excess = gap_between(interval_of(cell), Interval(lower, upper))
                if excess > NEGLIGIBLE * upper:
                    limit = upper if float(cell.printed) > upper else lower
                    breaches.append(Breach(cell, float(limit), excess / (upper or 1.0)))
        return breaches

    @cached_property
    def totals(self) -> dict[str, Comparison]:
        """Cost, emission and loss; the cost is that of the table that comes nearest to the printed one."""
        if not self.dispatch.complete:
            return {}
        system, outputs = self.system, self._outputs
        samples = np.linspace(self._box[0], self._box[1], _SAMPLES)
        costs = [
            self._compare("cost", system.cost(outputs, table), _sum_range(system.unit_costs(samples, table)))
            for table in range(len(system.cost_tables))
        ]
        printed = self.dispatch.totals.get("cost")
        if printed:
            costs.sort(key=lambda cost: (cost.gap, abs(cost.value - float(printed.printed))))
        emissions = _sum_range(system.unit_emissions(samples))
        return {
            "cost": costs[0],
            "emission": self._compare("emission", system.emission(outputs), emissions),
            "loss": self._compare("loss", system.loss(outputs), self._loss_range()),
        }

    @property
    def totals_follow(self) -> bool:
        """Whether the printed cost and emission are what these coefficients give."""
        return all(
            name in self.dispatch.totals and name in self.totals and self.totals[name].gap <= NEGLIGIBLE
            for name in ("cost", "emission")
        )

    @property
    def generation(self) -> float:
        return float(self._outputs.sum())

    @property
    def loss(self) -> float:
        """As printed, or else computed."""
        printed = self.dispatch.totals.get("loss")
        return float(printed.printed) if printed else self.totals["loss"].value

    @cached_property
    def surplus(self) -> Comparison | None:
        """Generation less demand and `loss`, in MW."""
        if not self.dispatch.complete:
            return None
        printed, demand = self.dispatch.totals.get("loss"), self.system.demand
        loss = interval_of(printed) if printed else self.totals["loss"].possible
        least, most = self._box.sum(axis=1).tolist()
        possible = Interval(least - demand - loss.high, most - demand - loss.low)
        gap = gap_between(possible, Interval(0.0, 0.0)) / demand
        return Comparison(self.generation - demand - self.loss, possible, gap)

    @property
    def feasible(self) -> bool | None:
        """None if an unreadable output leaves it open."""
        if self.breaches:
            return False
        return None if self.surplus is None else self.surplus.gap <= NEGLIGIBLE

    @cached_property
    def _outputs(self) -> Array:
        return np.array([float(cell.printed) for cell in self.dispatch.outputs])

    @cached_property
    def _box(self) -> Array:
        """[(least, most), unit]"""
        return np.array([(it.low, it.high) for it in map(interval_of, self.dispatch.outputs)]).T

    def _loss_range(self) -> Interval:
        middle, reach = self._box.mean(axis=0), (self._box[1] - self._box[0]) / 2
        first_order = float((np.abs(self.system.loss_slopes(middle)) * reach).sum())
        second_order = float((np.abs(self.system.loss_matrix) * np.outer(reach, reach)).sum())
        loss = self.system.loss(middle)
        return Interval(loss - first_order, loss + first_order + second_order)

    def _compare(self, name: str, value: float, possible: Interval) -> Comparison:
        cell = self.dispatch.totals.get(name)
        if cell is None:
            return Comparison(value, possible, 0.0)
        size = abs(float(cell.printed)) or abs(value) or 1.0
        return Comparison(value, possible, gap_between(interval_of(cell), possible) / size)


def _sum_range(values: Array) -> Interval:
    """Of a sum over units, each of which takes any of its sampled values."""
    return Interval(float(values.min(axis=0).sum()), float(values.max(axis=0).sum()))
