"""Does the screen's choice hold on the functions that it never saw?"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace

from optaudit.audit.columns.printed import PrintedRow, ReadRuns, by_function
from optaudit.audit.columns.scoring import Scorer
from optaudit.audit.identify.candidates import Candidate
from optaudit.audit.verdicts.verdict import AGREEING, MISMATCHES
from optaudit.outcome import Verdict
from optaudit.runs.experiment import Request

SEED = 2000
RUNS = 30
GLANCE_SEED = 3000
GLANCE_RUNS = 8
LEAST_SHARE = 0.8  # of the held-out cells
LEAST_LEAD = 0.1  # over a control, as a share of those cells
LEAST_FUNCTIONS_AHEAD = 2


@dataclass(frozen=True)
class Tally:
    """How many printed results some runs reproduce, function by function."""

    back: tuple[int, ...]
    cells: int

    @property
    def share(self) -> float:
        return sum(self.back) / self.cells

    @property
    def misses(self) -> int:
        return self.cells - sum(self.back)

    def halves_misses(self, control: "Tally") -> bool:
        """And does so on several functions."""
        pairs = zip(self.back, control.back, strict=True)
        functions_ahead = sum((ours > theirs) - (ours < theirs) for ours, theirs in pairs)
        return functions_ahead >= LEAST_FUNCTIONS_AHEAD and 2 * self.misses <= control.misses

    def clearly_beats(self, control: "Tally") -> bool:
        return self.halves_misses(control) and sum(self.back) - sum(control.back) >= LEAST_LEAD * self.cells


@dataclass(frozen=True)
class Confirmer:
    scorer: Scorer
    named: Candidate | None
    runs: int = RUNS
    seed: int = SEED

    @property
    def at_a_glance(self) -> "Confirmer":
        """With fewer runs of ours. Its ranges are wider, so it can rule a candidate out, but never in."""
        return replace(self, runs=min(self.runs, GLANCE_RUNS), seed=GLANCE_SEED)

    def runs_of(self, candidate: Candidate | None, row: PrintedRow) -> ReadRuns | None:
        """None stands for the named optimizer, even if it is only a reconstruction."""
        if candidate and candidate.declared and candidate.declared.id in row.readings:
            return row.readings[candidate.declared.id]
        if candidate is None or candidate.declared or candidate == self.named:
            return ReadRuns(row.named) if row.named else None
        return ReadRuns(Request(candidate.experiment(row, self.seed), self.runs))

    def requests(self, candidate: Candidate | None, rows: Sequence[PrintedRow]) -> list[Request]:
        return [ours.request for row in rows if (ours := self.runs_of(candidate, row))]

    def tally(
        self, candidate: Candidate | None, rows: Sequence[PrintedRow], runs: int | None = None
    ) -> Tally:
        """A cell whose range is too wide to tell is not reproduced."""
        return self._count(candidate, rows, runs, lambda verdict: verdict in AGREEING)

    def unrefuted(self, candidate: Candidate, rows: Sequence[PrintedRow], runs: int | None = None) -> Tally:
        """The benefit of the doubt: every cell counts that is no mismatch."""
        return self._count(candidate, rows, runs, lambda verdict: verdict not in MISMATCHES)

    def _count(
        self,
        candidate: Candidate | None,
        rows: Sequence[PrintedRow],
        runs: int | None,
        counts: Callable[[Verdict], bool],
    ) -> Tally:
        back = [
            sum(
                counts(self.scorer.verdict(row, result, self.runs_of(candidate, row), runs))
                for row in its_rows
                for result in row.distinct
            )
            for its_rows in by_function(rows).values()
        ]
        return Tally(tuple(back), sum(len(row.distinct) for row in rows))
