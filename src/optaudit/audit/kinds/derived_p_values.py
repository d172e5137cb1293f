"""P-values from our runs."""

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
from optaudit.checks.derived_tables import Comparison
from optaudit.checks.p_values import from_printed_means
from optaudit.checks.rank_tests import Method
from optaudit.inputs.number import show
from optaudit.outcome import CellResult
from optaudit.runs.store import RunStore
from optaudit.thresholds import SIGNIFICANCE


def our_p_value(
    design: Design, store: RunStore, comparison: Comparison, method: Method, identified: bool
) -> CellResult:
    """`method` over our means. Unless it is `identified` as the paper's own, the result is only shown."""
    cell, proposed = comparison.cell, design.paper.spec.proposed
    entries = [entry for pair in comparison.pairs for entry in pair]
    if obstacle := next(filter(None, map(design.obstacle, entries)), None):
        return untestable(cell, obstacle)
    means = np.array([repetitions(design, store, entry) for entry in entries]).T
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
    doubt = ""
    if reconstructed:
        doubt = why_reconstructed(reconstructed[0])
    elif not identified:
        doubt = "No test over the printed means gives the printed p-values: what the paper tested is unknown."
    spread = Spread(
        regenerated=p,
        draws=[] if doubt else [_draws(method, ours, rival, favoured) for rival in rivals],
        runs=fewest_runs(design, entries),
        account=account,
        higher_is_better=favoured is False,
        doubt=doubt,
        level=None if reversed_ else SIGNIFICANCE,
    )
    return judge(cell, spread, basis="reconstructed" if reconstructed else "assumed")


def _draws(method: Method, ours: Values, theirs: Values, favoured: bool | None) -> Values:
    """A two-sided p is as small when the rival wins, which is no reproduction."""
    results = (method(first, second) for first, second in zip(ours.tolist(), theirs.tolist(), strict=True))
    return np.array([p if favoured in (None, lower) else 1.0 for p, lower in results])
