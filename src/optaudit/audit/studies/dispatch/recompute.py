"""Put a printed dispatch through the formulas, allowing for the rounding or truncation of every number."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from optaudit.audit.studies.dispatch.printed import PrintedDispatch, read_dispatches, system_of
from optaudit.audit.studies.dispatch.system import Array, System
from optaudit.audit.studies.search import StudyRun
from optaudit.audit.studies.tables import interval_of
from optaudit.inputs.number import Interval, show
from optaudit.inputs.paper.applications import DispatchTable
from optaudit.inputs.paper.load import Paper
from optaudit.outcome import Cell

# Relative gaps. Published coefficients have four or five digits, and solvers meet the balance to some
# tolerance, so less than NEGLIGIBLE is no finding. From MATERIAL on, a gap rivals those between algorithms.
NEGLIGIBLE = 1e-4
MATERIAL = 1e-3
_SAMPLES = 65


@dataclass(frozen=True)
class RecomputedTotal:
    value: float  # from the digits as they stand
    possible: Interval  # from all that the digits can stand for
    gap: float  # from there to what is printed or required, relative to the latter


@dataclass(frozen=True)
class LimitBreach:
    cell: Cell
    limit: float
    gap: float


@dataclass(frozen=True)
class Recomputation:
    dispatch: PrintedDispatch
    system: System

    @cached_property
    def breaches(self) -> list[LimitBreach]:
        breaches = []
        for cell, lower, upper in zip(
            self.dispatch.outputs, self.system.lower, self.system.upper, strict=True
        ):
            if cell.printed:
                excess = interval_of(cell).gap_to(Interval(lower, upper))
                if excess > NEGLIGIBLE * upper:
                    limit = upper if float(cell.printed) > upper else lower
                    breaches.append(LimitBreach(cell, float(limit), excess / (upper or 1.0)))
        return breaches

    @cached_property
    def totals(self) -> dict[str, RecomputedTotal]:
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
    def surplus(self) -> RecomputedTotal | None:
        """Generation less demand and `loss`, in MW."""
        if not self.dispatch.complete:
            return None
        printed, demand = self.dispatch.totals.get("loss"), self.system.demand
        loss = interval_of(printed) if printed else self.totals["loss"].possible
        least, most = self._box.sum(axis=1).tolist()
        possible = Interval(least - demand - loss.high, most - demand - loss.low)
        gap = possible.gap_to(Interval(0.0, 0.0)) / demand
        return RecomputedTotal(self.generation - demand - self.loss, possible, gap)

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

    def _compare(self, name: str, value: float, possible: Interval) -> RecomputedTotal:
        cell = self.dispatch.totals.get(name)
        if cell is None:
            return RecomputedTotal(value, possible, 0.0)
        size = abs(float(cell.printed)) or abs(value) or 1.0
        return RecomputedTotal(value, possible, interval_of(cell).gap_to(possible) / size)


def _sum_range(values: Array) -> Interval:
    """Of a sum over units, each of which takes any of its sampled values."""
    return Interval(float(values.min(axis=0).sum()), float(values.max(axis=0).sum()))


@dataclass(frozen=True)
class Excess:
    """A weighted sum of printed totals that is lower than that of any feasible dispatch."""

    weight: float
    cells: tuple[Cell, ...]
    printed: float  # the most that the digits can stand for
    bound: float

    @property
    def gap(self) -> float:
        return (self.bound - self.printed) / (abs(self.bound) or 1.0)

    def __str__(self) -> str:
        if len(self.cells) == 1:
            (cell,) = self.cells
            name, scale, terms = cell.statistic, 1.0, cell.printed
        else:
            cost, emission = self.cells
            price, scale = show(self.weight / (1 - self.weight), 6), 1 / (1 - self.weight)
            name, terms = f"cost + {price} × emission", f"{cost.printed} + {price} × {emission.printed}"
        return (
            f"No feasible dispatch has {name} below {self.bound * scale:.2f} (a bound by Lagrangian "
            f"duality), but the printed {terms} is at most {self.printed * scale:.2f}, which is "
            f"{self.gap:.2%} less."
        )


def beyond_front(dispatch: PrintedDispatch, bounds: Sequence[StudyRun]) -> Excess | None:
    """The bound that the printed totals undercut the most, if they undercut one."""
    excesses = []
    for bound in bounds:
        weight = bound.weight or 0.0
        shares = {name: share for name, share in (("cost", 1 - weight), ("emission", weight)) if share}
        if shares.keys() <= dispatch.totals.keys():
            cells = tuple(dispatch.totals[name] for name in shares)
            printed = math.fsum(shares[cell.statistic] * interval_of(cell).high for cell in cells)
            excesses.append(Excess(weight, cells, printed, bound.value))
    return max((it for it in excesses if it.gap > NEGLIGIBLE), key=lambda it: it.gap, default=None)


def recompute_table(paper: Paper, table: DispatchTable) -> list[Recomputation]:
    system = system_of(paper, table)
    return [Recomputation(dispatch, system) for dispatch in read_dispatches(paper, table, system.size)]
