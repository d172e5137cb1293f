"""Is a range of a parameter best? Counting functions answers that without any normalisation of ours."""

import numpy as np
import pandas as pd
from scipy.stats import binomtest

from optaudit.audit.claims.answers import Answer, Answers
from optaudit.audit.claims.scope import sweep_of
from optaudit.audit.claims.scores import NoContest
from optaudit.audit.design import Design
from optaudit.audit.figures.plan import sweep_readings, sweep_rows, sweep_values
from optaudit.inputs.paper.claims import BestRange
from optaudit.inputs.paper.model import PaperReading
from optaudit.runs.store import RunStore
from optaudit.thresholds import SIGNIFICANCE, TIE_TOLERANCE


def range_answers(design: Design, store: RunStore, part: BestRange, reading: PaperReading | None) -> Answers:
    figure, inside = sweep_of(design.paper, part)
    rows = sweep_rows(design, figure, reading if reading in sweep_readings(design, figure) else None)
    means = pd.DataFrame(
        [[store.values(request)[: figure.runs].mean() for request in row] for _, row in rows if row],
        columns=sweep_values(figure),
    )
    if means.empty or design.is_reconstructed(figure.algorithm):
        raise NoContest(f"{figure.algorithm} cannot be rerun for Figure {figure.number}.")
    outside = means.columns.drop(inside)
    items = []
    for value in outside:
        # A value refutes the claim only if it beats even the range's strongest answer to it.
        p, won, lost, own = max((*_sign_test(means[own], means[value]), own) for own in inside)
        numbers = f"{own:g} is ahead on {won} functions and behind on {lost}"
        items.append(Answer(f"{value:g}", "no" if p * len(outside) < SIGNIFICANCE else "yes", numbers))
    statement = f"A {figure.parameter} of {inside[0]:g} to {inside[-1]:g} is not significantly behind"
    return Answers(statement, "other value", items)


def _sign_test(own: pd.Series, rival: pd.Series) -> tuple[float, int, int]:
    """The p of being behind, and the functions won and lost."""
    apart = ~np.isclose(own, rival, rtol=TIE_TOLERANCE, atol=0)
    won, lost = int((own < rival)[apart].sum()), int((own > rival)[apart].sum())
    return binomtest(lost, won + lost, alternative="greater").pvalue if won + lost else 1.0, won, lost
