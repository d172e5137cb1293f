"""Run every arithmetic check on a set of cells."""

from collections.abc import Iterable, Iterator
from typing import get_args

from optaudit.checks.context import CellContext
from optaudit.checks.contradictions import contradictions
from optaudit.checks.doubles import beyond_doubles
from optaudit.checks.noise import noise_stds
from optaudit.checks.repeats import repeats
from optaudit.checks.run_count import implied_runs
from optaudit.checks.sample import Sample, gather
from optaudit.checks.setting_twice import settings_printed_twice
from optaudit.checks.statistic_bounds import Zeros
from optaudit.outcome import Cell, Outcome, Severity


def run_checks(contexts: Iterable[CellContext], elsewhere: Iterable[CellContext] = ()) -> Outcome:
    """Findings on `contexts`, worst first. `elsewhere` holds other papers' cells, searched for repeats."""
    samples = gather(contexts)
    papers = {sample.context.cell.paper for sample in samples}
    others = gather(context for context in elsewhere if context.cell.paper not in papers)
    zeros = Zeros(samples)
    findings = [*contradictions(samples, zeros), *beyond_doubles(samples)]
    findings += [
        *noise_stds(samples, zeros, findings),
        *implied_runs(samples),
        *repeats(samples, others),
        *settings_printed_twice(samples),
    ]
    findings.sort(key=lambda finding: (get_args(Severity).index(finding.severity), finding.needs_pdf))
    return Outcome(findings=tuple(findings), checked=tuple(cell for it in samples for cell in _checked(it)))


def _checked(sample: Sample) -> Iterator[Cell]:
    """Being searched for repeats does not count: a lone mean of an unknown function meets no bound."""
    bounded = sample.context.problems or len(sample.cells.keys() - {"std"}) > 1
    return (cell for name, cell in sample.cells.items() if bounded or name == "std")
