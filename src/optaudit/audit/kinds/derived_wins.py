"""Win counts from our runs."""

import numpy as np

from optaudit.audit.design import Design
from optaudit.audit.kinds.derived_runs import (
    TIE_RULES,
    Spread,
    fewest_runs,
    judge,
    repetitions,
    ties,
    untestable,
    why_reconstructed,
)
from optaudit.audit.verdicts.statistics import Values
from optaudit.checks.derived_tables import Count, WinCounts
from optaudit.inputs.number import Interval
from optaudit.outcome import CellResult
from optaudit.runs.store import RunStore

_FUNCTIONS_PER_NEGLIGIBLE_WIN = 20


class OurWins:
    """Reconstructions are counted against the others, but take no win from them."""

    def __init__(self, design: Design, store: RunStore, wins: WinCounts) -> None:
        self._design, self._wins = design, wins
        statistic = wins.table.statistic
        rerun = [name for name in wins.algorithms if design.paper.spec.algorithms[name].rerun]
        self._field = [name for name in rerun if not design.is_reconstructed(name)]
        self.cases = [
            case
            for case in wins.cases
            if rerun and all(design.request(case[name, statistic]) for name in rerun)
        ]
        # By algorithm: a row per function, a column per repetition.
        self._results = {
            name: np.array([repetitions(design, store, case[name, statistic]) for case in self.cases])
            for name in rerun
        }
        self._runs = fewest_runs(
            design, [case[name, statistic] for case in self.cases for name in self._field]
        )

    def result(self, count: Count) -> CellResult:
        cell, wins = count.cell, self._wins
        rivals = [name for name in self._field if name != cell.algorithm]
        if cell.algorithm not in self._results:
            return untestable(cell, f"{cell.algorithm} is not implemented here.")
        if not (self.cases and rivals):
            return untestable(cell, "No function can be rerun with a rival.")
        own, others = self._results[cell.algorithm], np.min([self._results[name] for name in rivals], axis=0)
        counts = [_count(own, others, rule, count.sole) for rule in TIE_RULES]
        reconstructed = cell.algorithm not in self._field
        doubt = ""
        if reconstructed:
            doubt = why_reconstructed(cell.algorithm)
        elif len(self.cases) < len(wins.cases):
            doubt = f"The paper counts over {len(wins.cases)} functions, and the rest cannot be rerun."
        absent = ", ".join(name for name in wins.algorithms if name not in self._field)
        spread = Spread(
            regenerated=float(counts[0][0]),
            draws=counts,
            runs=self._runs,
            account=(
                f"By the {wins.table.statistic} of our runs, {cell.algorithm} is "
                f"best{' alone' * count.sole} on {counts[0][0]:.0f} of {len(self.cases)} functions."
            ),
            higher_is_better=True,
            doubt=doubt,
            margin=len(self.cases) // _FUNCTIONS_PER_NEGLIGIBLE_WIN,
            excuse_if_lower=absent and f"Our field lacks {absent}, which may have taken those wins.",
        )
        printed = float(cell.printed or "nan")
        return judge(
            cell, spread, Interval(printed, printed), "reconstructed" if reconstructed else "assumed"
        )


def _count(own: Values, others: Values, rule: tuple[float, float], sole: bool) -> Values:
    tied = ties(own, others, rule)
    won = (own < others) & ~tied if sole else (own < others) | tied
    return won.sum(axis=0).astype(np.float64)
