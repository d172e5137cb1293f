"""Tables of p-values: the test that they come from, and what our runs give."""

import math
from dataclasses import dataclass
from functools import partial

import numpy as np

from optaudit.audit.kinds.derived import (
    TIE_RULES,
    Resamples,
    derived_outcome,
    entry_of,
    fewest_runs,
    judge,
    labels_of,
    problem_of,
    repetitions,
    results_counted,
    ties,
)
from optaudit.audit.kinds.kind import Kind, Reruns
from optaudit.audit.verdicts import gate
from optaudit.audit.verdicts.gate import untestable
from optaudit.audit.verdicts.statistics import Values
from optaudit.checks.p_values import check_p_values
from optaudit.checks.rank_tests import METHODS, RankTest, Test
from optaudit.checks.rules import derived
from optaudit.grouping import grouped
from optaudit.inputs.number import Printed, is_number, show
from optaudit.inputs.paper.entries import Entry
from optaudit.inputs.paper.load import Paper
from optaudit.inputs.paper.tables import PValuesTable
from optaudit.outcome import Cell, CellResult, Finding, Outcome
from optaudit.thresholds import SIGNIFICANCE

# Two tests can agree on a few p-values by chance, above all on 1.
_LEAST_MATCHES = 3
_DIGITS = 6


@dataclass(frozen=True)
class PValueCell:
    """One p-value, with the proposed optimizer's and its rival's mean on each function of the group."""

    cell: Cell
    pairs: list[tuple[Entry, Entry]]


def read_p_values(paper: Paper, table: PValuesTable) -> list[PValueCell]:
    sheet, spec = paper.sheets[table.number], paper.spec
    groups = labels_of(sheet, spec.groups, across=True)
    rivals = labels_of(sheet, [name for name in spec.algorithms if name != spec.proposed], across=False)
    cases = results_counted(paper, table)
    comparisons = []
    for row, rival in rivals.items():
        for column, group in groups.items():
            text = sheet.rows[row][column]
            if not (sheet.is_missing(row, column) or is_number(text)):
                raise sheet.error(row, column, f"{text!r} is not a p-value such as 0.0156 or 3.02e-11")
            mean = partial(entry_of, statistic="mean", sheet=sheet, row=row, column=0)
            pairs = [
                (mean(it, spec.proposed), mean(it, rival))
                for it in cases
                if problem_of(it) in spec.groups[group]
            ]
            if not pairs:
                raise sheet.error(
                    0, column, f"the tables in `of_tables` have no function of the group {group}"
                )
            cell = sheet.cell(row, column, problem=group, algorithm=rival, statistic="p_value")
            comparisons.append(PValueCell(cell, pairs))
    return comparisons


def check(paper: Paper, table: PValuesTable) -> Outcome:
    comparisons = read_p_values(paper, table)
    checked = tuple(comparison.cell for comparison in comparisons if comparison.cell.printed)
    return Outcome(findings=tuple(check_comparisons(comparisons, table.test)), checked=checked)


def replicate(reruns: Reruns, table: PValuesTable) -> Outcome:
    comparisons, sheet = read_p_values(reruns.paper, table), reruns.paper.sheets[table.number]
    identified = identify_method(comparisons, table.test)
    method = identified or RankTest(table.test, exact=True)
    results = [our_p_value(reruns, it, method, identified is not None) for it in comparisons]
    regenerated = {it.cell: show(it.regenerated, _DIGITS) for it in results if it.regenerated is not None}
    recomputed = {it.cell: show(p[0], _DIGITS) for it in comparisons if (p := from_printed_means(it, method))}
    rebuilt = [(it.cell.row, 0) for it in comparisons if reruns.design.is_reconstructed(it.cell.algorithm)]
    grids = [
        sheet.with_values("Regenerated", regenerated, reconstructed=rebuilt),
        sheet.with_values("Recomputed from the printed means", recomputed),
    ]
    gives = "gives most of" if identified else "does not give"
    notes = [
        f"Both versions use the two-sided {method} over one mean per function, which {gives} the printed "
        "p-values. Our means tie if they differ by at most 0.01%."
    ]
    entries = [entry for comparison in comparisons for pair in comparison.pairs for entry in pair]
    return derived_outcome(sheet, entries, results, grids, notes)


def from_printed_means(comparison: PValueCell, method: RankTest) -> tuple[float, bool] | None:
    """The p-value and whether the proposed optimizer ranks lower; None if a mean is unreadable."""
    texts = [(ours.cell.printed, theirs.cell.printed) for ours, theirs in comparison.pairs]
    if not all(map(all, texts)):
        return None
    return method([float(ours) for ours, _ in texts], [float(theirs) for _, theirs in texts])


def identify_method(comparisons: list[PValueCell], named: Test) -> RankTest | None:
    """The test over the printed means that gives the most printed p-values, if that is over half."""
    readable = _readable(comparisons)
    best = max(METHODS, key=lambda method: (len(_matches(readable, method)), method.test == named))
    matches = _matches(readable, best)
    telling = [it for it in matches if 0 < float(it.cell.printed) < 1]
    return best if len(telling) >= _LEAST_MATCHES and 2 * len(matches) > len(readable) else None


def check_comparisons(comparisons: list[PValueCell], named: Test) -> list[Finding]:
    single = all(len(comparison.pairs) == 1 for comparison in comparisons)
    findings = []
    for size, group in grouped(comparisons, _pooled_runs).items():
        findings += check_p_values([it.cell for it in group], size, named, over_runs=single)
    method = identify_method(comparisons, named)
    if method is None:
        return findings
    readable = _readable(comparisons)
    matches = _matches(readable, method)
    if method.test != named:
        as_named = max(len(_matches(readable, other)) for other in METHODS if other.test == named)
        name = named.replace("_", "-")
        message = (
            f"The paper names the {name} test. The {method} over each group's printed means gives "
            f"{len(matches)} of the {len(readable)} p-values to the printed digits; a {name} test over them "
            f"gives {as_named}. These p-values compare one mean per function, and say nothing of the spread "
            "between runs."
        )
        point = f"{len(matches)} p-values are those of another test than the one named, taken over the means"
        findings.append(derived.P_VALUE_TEST.finding([it.cell for it in matches], message, point=point))
    if others := [it for it in readable if it not in matches]:
        message = (
            f"The {method} gives the other p-values from the printed means, but not these. "
            f"Means before rounding may give them. {' '.join(_mismatch(it, method) for it in others)}"
        )
        point = "the test that gives the other p-values from the printed means does not give these"
        findings.append(derived.P_VALUE_RECOMPUTED.finding([it.cell for it in others], message, point=point))
    return findings


def _pooled_runs(comparison: PValueCell) -> int | None:
    """The most values a side that the test can have had: every run on every function of the group."""
    total = 0
    for pair in comparison.pairs:
        stated = [
            it.protocol.runs.value for it in pair if it.protocol.runs and it.protocol.runs.basis == "stated"
        ]
        if len(stated) < len(pair):
            return None
        total += max(stated)
    return total


def _readable(comparisons: list[PValueCell]) -> list[PValueCell]:
    return [it for it in comparisons if it.cell.printed and from_printed_means(it, METHODS[0])]


def _matches(comparisons: list[PValueCell], method: RankTest) -> list[PValueCell]:
    return [
        it
        for it in comparisons
        if (result := from_printed_means(it, method)) and result[0] in Printed(it.cell.printed).interval
    ]


def _mismatch(comparison: PValueCell, method: RankTest) -> str:
    cell = comparison.cell
    p, _ = from_printed_means(comparison, method) or (math.nan, False)
    undecided = sum(
        Printed(ours.cell.printed).interval.overlaps(Printed(theirs.cell.printed).interval)
        for ours, theirs in comparison.pairs
    )
    return (
        f"{cell.algorithm} on {cell.problem}: {cell.printed} against {show(p)}, with the two means within "
        f"rounding of each other on {undecided} of {len(comparison.pairs)} functions."
    )


def our_p_value(reruns: Reruns, comparison: PValueCell, method: RankTest, identified: bool) -> CellResult:
    """`method` over our means. Unless it is `identified` as the paper's own, the result is only shown."""
    design, cell, proposed = reruns.design, comparison.cell, reruns.paper.spec.proposed
    entries = [entry for pair in comparison.pairs for entry in pair]
    if obstacles := design.obstacles(entries):
        return untestable(cell, obstacles[0])
    means = np.array([repetitions(reruns, entry) for entry in entries]).T
    ours, theirs = means[:, ::2], means[:, 1::2]
    rivals = [np.where(ties(ours, theirs, rule), ours, theirs) for rule in TIE_RULES]
    p, lower = method(ours[0].tolist(), rivals[0][0].tolist())
    account = (
        f"The {method} over our means gives {show(p)}: {proposed} is lower on "
        f"{(ours[0] < rivals[0][0]).sum()} and higher on {(ours[0] > rivals[0][0]).sum()} "
        f"of {len(comparison.pairs)} functions."
    )
    printed_p, printed_lower = from_printed_means(comparison, method) or (1.0, True)
    favoured = printed_lower if printed_p < 1 else None
    reversed_ = favoured is not None and p < 1 and lower != favoured
    if reversed_:
        account += " The printed means point the other way; a resample that points our way counts as p = 1."
    reconstructed = list(filter(design.is_reconstructed, (proposed, cell.algorithm)))
    doubt = None
    if reconstructed:
        doubt = gate.reconstruction(reconstructed[0])
    elif not identified:
        doubt = gate.Obstacle(
            "undecided",
            "No test over the printed means gives the printed p-values: what the paper tested is unknown.",
        )
    resamples = Resamples(
        regenerated=p,
        draws=[] if doubt else [_draws(method, ours, rival, favoured) for rival in rivals],
        runs=fewest_runs(design, entries),
        account=account,
        higher_is_better=favoured is False,
        doubt=doubt,
        level=None if reversed_ else SIGNIFICANCE,
    )
    return judge(cell, resamples, basis="reconstructed" if reconstructed else "assumed")


def _draws(method: RankTest, ours: Values, theirs: Values, favoured: bool | None) -> Values:
    """A two-sided p is as small when the rival wins, which is no reproduction."""
    results = (method(first, second) for first, second in zip(ours.tolist(), theirs.tolist(), strict=True))
    return np.array([p if favoured in (None, lower) else 1.0 for p, lower in results])


KIND = Kind(read_p_values, check, replicate)
