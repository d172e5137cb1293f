"""A result with its uncertainty, and how two of them compare."""

import math
from dataclasses import dataclass, field
from typing import Literal

import numpy as np

from optaudit.audit.verdicts import gate
from optaudit.audit.verdicts.statistics import Values, statistic_of
from optaudit.inputs.number import Interval, Printed, show
from optaudit.inputs.paper.load import Paper
from optaudit.outcome import Cell, Judgement
from optaudit.thresholds import TIE_TOLERANCE
from optaudit.wording import written

RESAMPLES = 2000
LEVEL = 0.001  # the share of resamples that may disagree with a difference that we call real
ROUNDING_NOISE = 1e-12  # relative to the values, in their std
_WORST = 1e300  # stands for a run that found no finite value

# `equal`: shown to be the same. `close`: rounding or sampling error hides the order. `unknown`: no number.
Relation = Literal["ahead", "behind", "equal", "close", "unknown"]


@dataclass(frozen=True, eq=False)
class Score:
    """Less is better."""

    value: float
    text: str
    span: Interval  # what rounding or sampling error allows
    optima: tuple[float, ...] = ()  # the values that would mean no error
    minimum: float = 0.0  # the function's, which sets the size of a negligible error
    draws: Values | None = None  # the statistic of each resample of the runs
    noise: float = 0.0  # a difference up to this size may come from the order of a sum
    repaired: bool = False
    doubtful: bool = False  # then `span` covers all the candidates for the printed number


Scores = dict[str, Score | None]


@dataclass(frozen=True)
class Contest:
    """What one source of evidence has on one part of a claim."""

    subject: str
    rivals: list[str]
    rows: dict[str, Scores]
    uncertainty: str  # what can hide a difference
    notes: list[str] = field(default_factory=list)
    p_values: dict[str, str] | None = None  # as printed, by rival
    at_best: Judgement = "holds"  # the judgement if the numbers agree with the claim


class NoContest(Exception):
    """Why a source of evidence does not bear on a part."""


class Undecided(NoContest):
    """Why a source of evidence that does bear on a part cannot decide it."""


def printed_score(
    paper: Paper, cell: Cell, optima: tuple[float, ...] = (), minimum: float = 0.0
) -> Score | None:
    if gate.obstacle(cell):
        damage = paper.sheets[cell.table].damage.get((cell.row, cell.column))
        if not (damage and damage.candidates):
            return None
        numbers = [Printed(text) for text in (*damage.candidates, cell.printed) if text]
        spans = [number.padded_interval for number in numbers]
        span = Interval(min(it.low for it in spans), max(it.high for it in spans))
        return Score(numbers[0].value, " or ".join(damage.candidates), span, optima, minimum, doubtful=True)
    number = Printed(cell.printed)
    return Score(
        number.value,
        written(number.text),
        number.padded_interval,
        optima,
        minimum,
        repaired=cell.source == "repaired",
    )


def sampled_score(values: Values, statistic: str, minimum: float, seed: int) -> Score:
    values = np.minimum(values, _WORST)
    picks = np.random.default_rng(seed).integers(len(values), size=(RESAMPLES, len(values)))
    draws = statistic_of(statistic, values[picks])
    value = float(statistic_of(statistic, values))
    low, high = np.quantile(draws, [LEVEL, 1 - LEVEL])
    is_std = statistic == "std"
    return Score(
        value,
        show(value, 5 if minimum and not is_std else 3),
        Interval(float(low), float(high)),
        optima=(0.0 if is_std else minimum,),
        minimum=minimum,
        draws=draws,
        noise=ROUNDING_NOISE * abs(float(np.median(values))) if is_std else 0.0,
    )


def relation(own: Score | None, rival: Score | None) -> Relation:
    if own is None or rival is None:
        return "unknown"
    if own.doubtful or rival.doubtful:
        lower, higher = sorted((own.span, rival.span), key=lambda span: span.low)
        if lower.overlaps(higher) or math.isclose(lower.high, higher.low, rel_tol=TIE_TOLERANCE):
            return "unknown"
    if own.draws is not None and rival.draws is not None:
        return _sampled_relation(own.draws, rival.draws, max(own.noise, rival.noise))
    if any(optimum in own.span and optimum in rival.span for optimum in own.optima):
        return "equal"
    if own.span.overlaps(rival.span):
        return "close"
    if own.optima and math.isclose(own.value, rival.value, rel_tol=TIE_TOLERANCE):
        return "equal"
    return "ahead" if own.value < rival.value else "behind"


def _sampled_relation(own: Values, rival: Values, noise: float) -> Relation:
    margin = TIE_TOLERANCE * np.maximum(np.abs(own), np.abs(rival))
    lead = rival - own
    outcomes: dict[Relation, np.ndarray] = {
        "ahead": lead > margin + noise,
        "behind": -lead > margin + noise,
        "equal": np.abs(lead) <= margin,
    }
    return next((name for name, agree in outcomes.items() if agree.mean() >= 1 - LEVEL), "close")
