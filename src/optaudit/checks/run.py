"""Run every arithmetic check on a set of cells."""

from collections.abc import Iterable, Iterator, Sequence

from optaudit.checks.context import CellContext
from optaudit.checks.contradictions import Surroundings, contradictions
from optaudit.checks.doubles import beyond_doubles
from optaudit.checks.faults import explaining_runs, faults_of
from optaudit.checks.findings import gravest_first
from optaudit.checks.multiples import constant_multiples
from optaudit.checks.noise import noise_stds
from optaudit.checks.noise_floor import below_noise_floor
from optaudit.checks.published.report import published_columns
from optaudit.checks.published.trace import trace_columns
from optaudit.checks.repeats import repeats
from optaudit.checks.run_count import implied_runs
from optaudit.checks.sample import Sample, gather
from optaudit.checks.setting_twice import settings_printed_twice
from optaudit.checks.statistic_bounds import Zeros
from optaudit.inputs.published.load import Publication, publications
from optaudit.outcome import Cell, Finding, Outcome


def run_checks(
    contexts: Iterable[CellContext],
    elsewhere: Iterable[CellContext] = (),
    published: Sequence[Publication] | None = None,
) -> Outcome:
    """Findings on `contexts`, worst first.

    `elsewhere` holds other audited papers' cells, searched for repeats. The `published` tables, by default
    those that come with optaudit, are searched for whole columns.
    """
    samples = gather(contexts)
    papers = {sample.context.cell.paper for sample in samples}
    others = gather(context for context in elsewhere if context.cell.paper not in papers)
    zeros = Zeros(samples)
    multiples = list(constant_multiples(samples))
    scaled = {cell for finding in multiples for cell in finding.cells}
    traced = [
        column
        for column in trace_columns(samples, publications() if published is None else published)
        if not (column.factor and scaled.issuperset(column.cells("multiple")))
    ]
    quoted = list(published_columns(traced))
    # A row that another run count explains is left to `implied_runs`.
    faults = (
        it for sample in samples if not explaining_runs(sample, zeros) for it in faults_of(sample, zeros)
    )
    findings = list(contradictions(faults, Surroundings(samples, quoted)))
    findings += beyond_doubles(samples, _impossible_cells(findings))
    findings += [
        *noise_stds(samples, zeros, findings),
        *below_noise_floor(samples, zeros),
        *implied_runs(samples, zeros),
        *multiples,
        *quoted,
        *repeats(samples, others, {row.sample for column in traced for row in column.rows}),
        *settings_printed_twice(samples),
    ]
    checked = tuple(cell for sample in samples for cell in _checked(sample))
    return Outcome(findings=tuple(gravest_first(findings)), checked=checked)


def _impossible_cells(findings: Iterable[Finding]) -> set[Cell]:
    return {cell for finding in findings if finding.severity == "impossible" for cell in finding.cells}


def _checked(sample: Sample) -> Iterator[Cell]:
    """Being searched for repeats does not count: a lone mean of an unknown function meets no bound."""
    bounded = sample.context.problems or len(sample.cells.keys() - {"std"}) > 1
    return (cell for name, cell in sample.cells.items() if bounded or name == "std")
