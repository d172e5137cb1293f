"""A verdict for every cell of a paper's results tables."""

from collections import Counter
from collections.abc import Iterable

import numpy as np

from optaudit.audit.design import Design, unshifted_problem
from optaudit.audit.verdicts.gate import (
    NO_FINITE_VALUE,
    Obstacle,
    column_of,
    obstacle,
    reconstruction,
    with_repair_note,
)
from optaudit.audit.verdicts.verdict import Comparison, ReferenceSample, judge, sample_key
from optaudit.grouping import grouped
from optaudit.inputs.number import Printed
from optaudit.inputs.paper.entries import Entry
from optaudit.inputs.paper.model import PaperReading
from optaudit.outcome import Basis, Cell, CellResult, NoVerdict
from optaudit.problems.catalogue import has_free_dimension
from optaudit.runs.experiment import Request
from optaudit.runs.store import RunStore

_SETTING_NAMES = {
    "runs": "Runs",
    "population": "Population",
    "iterations": "Iterations",
    "evaluations": "Evaluations",
    "dim": "Dimension",
}


class Replication:
    """A paper's cells beside our runs."""

    def __init__(self, design: Design, store: RunStore) -> None:
        self.design = design
        self.store = store
        self._column_sizes = Counter(column_of(entry.cell) for entry in design.paper.entries)
        self._worst_starts: dict[Request, float] = {}

    def runs(self, entry: Entry, reading: PaperReading | None = None) -> ReferenceSample | None:
        request = self.design.request(entry, reading)
        if request is None:
            return None
        values = self.store.values(request)
        single = reading is not None and entry.cell.statistic in reading.single_run
        return ReferenceSample(
            values,
            unshifted_problem(request),
            paper_runs=1 if single else min(self.design.paper_runs(entry), len(values)),
            ddof=0 if entry.protocol.std and entry.protocol.std.value == "population" else 1,
            printed_as_errors=entry.table.values == "errors",
            worst_start=self._worst_start(request),
        )

    def _worst_start(self, request: Request) -> float:
        if request not in self._worst_starts:
            self._worst_starts[request] = max(float(curve[0]) for curve in self.store.curves(request).values)
        return self._worst_starts[request]

    def compare(
        self, entries: Iterable[Entry], reading: PaperReading | None = None
    ) -> dict[Cell, Comparison]:
        """Judge the cells that can be judged."""

        def sample(entry: Entry) -> tuple[object, ...]:
            single = reading is not None and entry.cell.statistic in reading.single_run
            return *column_of(entry.cell), entry.cell.problem, single

        comparisons = {}
        testable = (entry for entry in entries if not self.obstacle(entry))
        # The statistics of one sample share its repetitions, which are the costly part.
        for group in grouped(testable, sample).values():
            runs = self.runs(group[0], reading)
            if runs is not None and np.isfinite(runs.values).all():
                for cell in (entry.cell for entry in group):
                    size = self._column_sizes[column_of(cell)]
                    comparisons[cell] = judge(Printed(cell.printed), cell.statistic, runs, size)
        return comparisons

    def obstacle(self, entry: Entry) -> Obstacle | None:
        cell, not_rerun = entry.cell, self.design.obstacle(entry)
        return obstacle(
            cell,
            Obstacle("not_rerun", not_rerun) if not_rerun else None,
            reconstruction(cell.algorithm) if self.design.is_reconstructed(cell.algorithm) else None,
            corroborated=cell in self.design.corroborated,
        )

    def result(self, entry: Entry, comparison: Comparison | None, explained_by: str) -> CellResult:
        request, runs = self.design.request(entry), self.runs(entry)
        assumptions = self._assumptions(entry) + self._failed_runs(request)
        basis: Basis = "assumed" if assumptions else "stated"
        if self.design.is_reconstructed(entry.cell.algorithm):
            basis = "reconstructed"
        no_verdict: NoVerdict | None
        if comparison is None:
            found = self.obstacle(entry) or NO_FINITE_VALUE
            reason, no_verdict = found.reason, found.kind
        else:
            reason = with_repair_note(entry.cell, comparison.reason)
            no_verdict = "too_wide" if comparison.verdict == "not_testable" else None
        return CellResult(
            cell=entry.cell,
            verdict=comparison.verdict if comparison else "not_testable",
            basis=basis,
            reason=reason,
            regenerated=runs.regenerated(entry.cell.statistic) if runs else None,
            low=comparison.plausible.low if comparison else None,
            high=comparison.plausible.high if comparison else None,
            runs=len(runs.values) if runs else None,
            explained_by=explained_by,
            explanation="reading" if explained_by else "",
            no_verdict=no_verdict,
            assumptions=assumptions,
            command=request.experiment.command(request.runs) if request else "",
            sample=sample_key(request, entry.table.values == "errors") if request else "",
        )

    def samples(self) -> dict[str, tuple[float, ...]]:
        """Our runs' values, on the scale that each table prints."""
        # The statistics of one sample share its runs, so one entry serves for them all.
        entries = {
            sample_key(request, entry.table.values == "errors"): entry
            for entry in self.design.paper.entries
            if (request := self.design.request(entry))
        }
        return {
            key: tuple(runs.as_printed.tolist()) for key, it in entries.items() if (runs := self.runs(it))
        }

    def _failed_runs(self, request: Request | None) -> tuple[str, ...]:
        """A run of a user's program that fails is replaced, and its number is skipped."""
        if request is None or not request.experiment.file:
            return ()
        tried = self.store.table(request.experiment, ["run"])["run"][request.runs - 1].as_py() + 1
        line = (
            f"Failed runs (assumed not to matter): the program crashed or hung in {tried - request.runs} of "
            f"{tried} runs, which are left out."
        )
        return (line,) * (tried > request.runs)

    def _assumptions(self, entry: Entry) -> tuple[str, ...]:
        """What we filled in for this cell."""
        cell, function = entry.cell, entry.function
        free_dimension = function.id is not None and has_free_dimension(function.id)
        lines = [
            f"{label} {setting.value} ({setting.basis}): {setting.why}"
            for name, label in _SETTING_NAMES.items()
            if (setting := getattr(entry.protocol, name)) and setting.basis != "stated"
            if name != "dim" or free_dimension
        ]
        if free_dimension and entry.protocol.dim is None:
            lines.append("Dimension (assumed): the suite's usual one.")
        algorithm = self.design.paper.spec.algorithms[cell.algorithm]
        for label, declared in ((cell.algorithm, algorithm), (cell.problem, function)):
            if declared.basis != "stated":
                lines.append(f"{label} ({declared.basis}): {declared.why}")
        return tuple(lines)
