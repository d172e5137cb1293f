"""Where a printed cost and emission lie against all feasible dispatches."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from optaudit.audit.studies.cells import interval_of
from optaudit.audit.studies.dispatch.printed import PrintedDispatch
from optaudit.audit.studies.dispatch.recompute import NEGLIGIBLE
from optaudit.audit.studies.store import Run
from optaudit.inputs.number import show
from optaudit.outcome import Cell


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


def beyond_front(dispatch: PrintedDispatch, bounds: Sequence[Run]) -> Excess | None:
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
