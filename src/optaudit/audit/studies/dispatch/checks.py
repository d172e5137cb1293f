"""Findings on printed dispatches.

None is `impossible`: a solver can return an unbalanced dispatch, and the coefficients and limits are not the
paper's own. A finding that needs them is more than a note only where printed totals confirm them.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from optaudit.audit.kinds.quoted import allow_for_quoting
from optaudit.audit.studies.dispatch.recompute import MATERIAL, NEGLIGIBLE, Recomputation, beyond_front
from optaudit.audit.studies.search import StudyRun
from optaudit.checks.rules import Check, studies
from optaudit.inputs.number import show
from optaudit.inputs.paper.applications import DispatchTable
from optaudit.outcome import Cell, Finding, Severity
from optaudit.wording import listed

_CONFIRMING_COLUMNS = 2


@dataclass(frozen=True)
class DispatchChecks:
    table: DispatchTable
    columns: Sequence[Recomputation]

    def findings(self) -> Iterator[Finding]:
        for column in self.columns:
            yield from (*self.infeasibility(column), *self._totals(column))

    def infeasibility(self, column: Recomputation) -> list[Finding]:
        return [*self._balance(column), *self._limits(column)]

    def checked(self) -> Iterator[Cell]:
        for column in self.columns:
            dispatch = column.dispatch
            yield from (cell for cell in dispatch.outputs if cell.printed)
            if dispatch.complete:
                yield from dispatch.totals.values()

    @property
    def confirming(self) -> list[str]:
        return [column.dispatch.algorithm for column in self.columns if column.totals_follow]

    @property
    def provenance(self) -> str:
        names = ", ".join(self.confirming) or "no column"
        return f"{self.table.provenance} They give the printed cost and emission of {names}."

    def _balance(self, column: Recomputation) -> Iterator[Finding]:
        surplus, dispatch = column.surplus, column.dispatch
        if surplus is None or surplus.gap <= NEGLIGIBLE:
            return
        loss = dispatch.totals.get("loss")
        needs_coefficients = loss is None and self.table.losses is not None
        severity: Severity = "inconsistent" if surplus.gap > MATERIAL else "note"
        if needs_coefficients:
            severity = _severity(surplus.gap, column.totals_follow)
        direction = "short of" if surplus.value < 0 else "over"
        message = (
            f"The outputs sum to {show(column.generation, 9)} MW. Less the demand of "
            f"{show(self.table.demand, 9)} and the {'printed ' if loss else ''}loss of "
            f"{loss.printed if loss else show(column.loss, 6)}, that leaves {surplus.value:+.4f} MW where "
            f"the balance requires 0. Rounding or truncation allows {surplus.possible.low:+.4f} to "
            f"{surplus.possible.high:+.4f}. "
        )
        message += self.provenance if needs_coefficients else "This uses the paper's own numbers only."
        size = show(abs(surplus.value), 2)
        title = f"{dispatch.algorithm}'s dispatch is {size} MW {direction} demand plus losses"
        yield self._finding(
            studies.DISPATCH_BALANCE, severity, title, message, [*dispatch.outputs, *filter(None, [loss])]
        )

    def _limits(self, column: Recomputation) -> Iterator[Finding]:
        if not (breaches := column.breaches):
            return
        clauses = [
            f"{breach.cell.statistic} = {breach.cell.printed} MW is "
            f"{'above its upper' if float(breach.cell.printed) > breach.limit else 'below its lower'} "
            f"limit of {show(breach.limit, 6)} MW"
            for breach in breaches
        ]
        within = sum(not other.breaches for other in self.columns)
        message = (
            f"{'; '.join(clauses)}. {within} of the table's {len(self.columns)} columns keep within all "
            "limits. " + self.provenance
        )
        severity = _severity(max(breach.gap for breach in breaches), column.totals_follow)
        title = f"{column.dispatch.algorithm}'s dispatch breaks a generator's published limit"
        point = f"with the published limits, {listed(clauses)}"
        yield self._finding(
            studies.DISPATCH_LIMITS, severity, title, message, [breach.cell for breach in breaches], point
        )

    def _totals(self, column: Recomputation) -> Iterator[Finding]:
        dispatch = column.dispatch
        off = {name: total for name, total in column.totals.items() if total.gap > NEGLIGIBLE}
        if not off:
            return
        sentences = [
            f"The printed outputs give the {name} {show(total.value, 8)} ({show(total.possible.low, 8)} to "
            f"{show(total.possible.high, 8)} with rounding or truncation); the printed "
            f"{dispatch.totals[name].printed} lies {total.gap:.2%} outside that range."
            for name, total in off.items()
        ]
        sentences += ["The column may rest on other coefficients, or on other outputs.", self.provenance]
        confirmed = len(self.confirming) >= _CONFIRMING_COLUMNS
        severity = _severity(max(total.gap for total in off.values()), confirmed)
        title = f"{dispatch.algorithm}'s outputs do not give its totals ({', '.join(off)})"
        # The finding rests on every output too, so a damaged one must send the reader to the PDF.
        damaged = [cell for cell in dispatch.outputs if cell.source != "clean"]
        cells = [*(dispatch.totals[name] for name in off), *damaged]
        yield self._finding(studies.DISPATCH_TOTALS, severity, title, " ".join(sentences), cells)

    def front(self, bounds: Sequence[StudyRun]) -> Iterator[Finding]:
        """The one check that needs our solutions."""
        for column in self.columns:
            if excess := beyond_front(column.dispatch, bounds):
                title = f"{column.dispatch.algorithm}'s result lies beyond the feasible front"
                severity, message = _severity(excess.gap, column.totals_follow), f"{excess} {self.provenance}"
                yield self._finding(studies.DISPATCH_FRONT, severity, title, message, excess.cells)

    def _finding(
        self,
        check: Check,
        severity: Severity,
        title: str,
        message: str,
        cells: Sequence[Cell],
        point: str = "",
    ) -> Finding:
        message = f"Table {self.table.number}, {cells[0].algorithm}'s column: {message}"
        finding = check.finding(cells, message, severity=severity, title=title, point=point or title)
        return allow_for_quoting(
            finding, {it.dispatch.algorithm for it in self.columns} - {self.table.algorithm}
        )


def _severity(gap: float, coefficients_confirmed: bool) -> Severity:
    return "implausible" if gap > MATERIAL and coefficients_confirmed else "note"
