"""Compare printed rows with any runs, by the rule that gives a cell its verdict."""

import numpy as np

from optaudit.audit.columns.pool import RunPool
from optaudit.audit.columns.printed import PrintedResult, PrintedRow, ReadRuns
from optaudit.audit.verdicts.verdict import AGREEING, Comparison, ReferenceSample, judge
from optaudit.outcome import Verdict
from optaudit.runs.experiment import Request
from optaudit.runs.simulate import problem_of


class Scorer:
    """Keeps each sample's repetitions, which are the costly part, for all the columns that meet it."""

    def __init__(self, pool: RunPool) -> None:
        self.pool = pool
        self._samples: dict[tuple[Request, int, bool, int], ReferenceSample | None] = {}
        self._verdicts: dict[tuple[object, ...], Verdict] = {}

    def sample(self, row: PrintedRow, request: Request, runs: int) -> ReferenceSample | None:
        """None if some run found no finite value."""
        key = (request, runs, row.as_errors, row.ddof)
        if key not in self._samples:
            ends = self.pool.ends(request)
            self._samples[key] = None
            if np.isfinite(ends.values).all():
                problem, start = problem_of(request.experiment), float(ends.starts.max())
                self._samples[key] = ReferenceSample(
                    ends.values, problem, runs, row.ddof, row.as_errors, start
                )
        return self._samples[key]

    def compare(
        self, row: PrintedRow, result: PrintedResult, ours: Request | ReadRuns, runs: int | None = None
    ) -> Comparison | None:
        """`runs` replaces the number of runs that the row is said to come from."""
        statistic, runs = result.cell.statistic, runs or row.runs
        if isinstance(ours, ReadRuns):
            runs = 1 if statistic in ours.single_run else runs
            ours = ours.request
        sample = self.sample(row, ours, runs)
        # An optimizer that leaves its box can end so far below the optimum that arithmetic overflows.
        with np.errstate(all="ignore"):
            return judge(result.number, statistic, sample, result.comparisons) if sample else None

    def verdict(
        self, row: PrintedRow, result: PrintedResult, ours: Request | ReadRuns | None, runs: int | None = None
    ) -> Verdict:
        key = (result, ours, runs)
        if key not in self._verdicts:
            comparison = ours and self.compare(row, result, ours, runs)
            self._verdicts[key] = comparison.verdict if comparison else "not_testable"
        return self._verdicts[key]

    def control(self, row: PrintedRow, result: PrintedResult) -> float:
        """The share of the row's other optimizers whose runs reproduce the result."""
        agreeing = sum(self.verdict(row, result, request) in AGREEING for request in row.controls)
        return agreeing / max(len(row.controls), 1)
