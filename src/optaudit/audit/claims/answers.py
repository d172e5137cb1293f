"""What each kind of part asks of one function, or of one rival."""

from collections import Counter
from dataclasses import dataclass
from typing import Literal

import numpy as np

from optaudit.audit.claims.scores import ROUNDING_NOISE, Contest, Relation, Score, Scores, relation
from optaudit.audit.verdicts.statistics import Values
from optaudit.audit.verdicts.verdict import negligible_error
from optaudit.checks.rank_tests import SIGNED_RANK
from optaudit.inputs.number import Interval, Printed, show
from optaudit.inputs.paper.claims import (
    AtOptimum,
    BenchmarkPart,
    Best,
    CaseStudy,
    Level,
    NearBest,
    Significant,
    Superior,
)
from optaudit.thresholds import NEGLIGIBLE_ERROR, SIGNIFICANCE

_RESAMPLED_TESTS = 300


@dataclass(frozen=True)
class Answer:
    label: str
    truth: Literal["yes", "no", "close", "unknown"]
    numbers: str = ""


@dataclass(frozen=True)
class Answers:
    """`statement` and `unit` make a sentence around a count: "X's mean is best on" 3 of 7 "function"s."""

    statement: str
    unit: str
    items: list[Answer]


def answer(part: BenchmarkPart | CaseStudy, contest: Contest) -> Answers:
    subject, rivals, rows = contest.subject, contest.rivals, contest.rows.items()
    if isinstance(part, CaseStudy):
        items = [_better(label, row, subject) for label, row in rows]
        return Answers(f"{subject} is lowest in", "comparison", items)
    own = f"With {subject}, the {part.statistic}" if part.setting else f"{subject}'s {part.statistic}"
    others = f"that of {rivals[0]}" if len(rivals) == 1 else f"the {len(rivals)} others"
    if isinstance(part, Superior):
        items = [_superior(contest, rival) for rival in rivals]
        return Answers(f"{own} has more wins than losses against", "rival", items)
    if isinstance(part, Significant):
        items = [_significant(contest, rival) for rival in rivals]
        test = "the printed p" if contest.p_values else "the signed-rank test over the means"
        return Answers(f"By {test}, {subject} is significantly ahead of", "rival", items)
    if isinstance(part, AtOptimum):
        items = [_optimum(label, row[subject], part.within) for label, row in rows]
        place = f"within {show(100 * part.within)}% (or {show(part.within)}) of" if part.within else "at"
        return Answers(f"{own} is {place} the optimum on", "function", items)
    if isinstance(part, NearBest):
        items = [_near_best(label, row, subject, part.factor) for label, row in rows]
        return Answers(f"{own} has at most {show(part.factor)} times the least error on", "function", items)
    if isinstance(part, Best):
        items = [_best(label, row, subject, part.rank) for label, row in rows]
        place = "best or tied for best" if part.rank == 1 else f"among the best {part.rank}"
        return Answers(f"{own} is {place} on", "function", items)
    if isinstance(part, Level):
        return Answers(f"{own} ties with {others} on", "function", [_level(*it, subject) for it in rows])
    return Answers(f"{own} is lower than {others} on", "function", [_better(*it, subject) for it in rows])


def _relations(row: Scores, subject: str) -> dict[str, Relation]:
    return {name: relation(row[subject], score) for name, score in row.items() if name != subject}


def _numbers(row: Scores, subject: str, among: list[str]) -> str:
    """The subject's result against the lowest of `among`."""
    own, known = row[subject], {name: score for name in among if (score := row[name])}
    if own is None or not known:
        return ""
    leader = min(known, key=lambda name: known[name].value)
    return f"{own.text} against {known[leader].text} for {leader}"


def _best(label: str, row: Scores, subject: str, rank: int) -> Answer:
    relations = _relations(row, subject)
    ahead = [name for name, it in relations.items() if it == "behind"]
    if len(ahead) >= rank:
        numbers = _numbers(row, subject, ahead)
        return Answer(label, "no", numbers if rank == 1 else f"{len(ahead)} ahead; {numbers}")
    own = row[subject]
    # Whatever a damaged cell holds, it is not ahead of a result at the optimum.
    unbeatable = own and not own.doubtful and any(optimum in own.span for optimum in own.optima)
    doubtful = 0 if unbeatable else list(relations.values()).count("unknown")
    undecided = own is None or len(ahead) + doubtful >= rank
    return Answer(label, "unknown" if undecided else "yes", _numbers(row, subject, list(relations)))


def _better(label: str, row: Scores, subject: str) -> Answer:
    relations = _relations(row, subject)
    if unbeaten := [name for name, it in relations.items() if it in ("behind", "equal")]:
        return Answer(label, "no", _numbers(row, subject, unbeaten))
    numbers = _numbers(row, subject, list(relations))
    if "unknown" in relations.values():
        return Answer(label, "unknown", numbers)
    return Answer(label, "close" if "close" in relations.values() else "yes", numbers)


def _level(label: str, row: Scores, subject: str) -> Answer:
    relations = _relations(row, subject)
    if apart := [name for name, it in relations.items() if it in ("ahead", "behind")]:
        return Answer(label, "no", _numbers(row, subject, apart))
    truth: Literal["unknown", "yes"] = "unknown" if "unknown" in relations.values() else "yes"
    return Answer(label, truth, _numbers(row, subject, list(relations)))


def _near_best(label: str, row: Scores, subject: str, factor: float) -> Answer:
    own = row[subject]
    if own is None or own.doubtful or not own.optima:
        return Answer(label, "unknown")
    optimum = own.optima[0]

    def too_far(value: float, rival: float) -> bool:
        return value - optimum > factor * max(rival - optimum, NEGLIGIBLE_ERROR)

    # A result below the optimum sets no standard.
    rivals = {name: it for name, it in row.items() if name != subject and it and it.span.high >= optimum}
    if ahead := [name for name, it in rivals.items() if too_far(own.span.low, it.span.high)]:
        return Answer(label, "no", _numbers(row, subject, ahead))
    numbers = _numbers(row, subject, list(rivals))
    if any(it is None or it.doubtful for it in row.values()) and too_far(own.value, optimum):
        return Answer(label, "unknown", numbers)
    return Answer(
        label, "close" if any(too_far(own.value, it.value) for it in rivals.values()) else "yes", numbers
    )


def _optimum(label: str, score: Score | None, within: float | None) -> Answer:
    if score is None or score.doubtful or not score.optima:
        return Answer(label, "unknown")
    allowed = within * max(abs(score.minimum), 1) if within else negligible_error(score.minimum)
    allowed *= 1 + ROUNDING_NOISE
    targets = [Interval(optimum - allowed, optimum + allowed) for optimum in score.optima]
    numbers = f"{score.text}; the minimum is {show(score.optima[0], 5)}"
    if not any(target.overlaps(score.span) for target in targets):
        return Answer(label, "no", numbers)
    shown = score.draws is None or any(score.value in target for target in targets)
    return Answer(label, "yes" if shown else "close", numbers)


def _superior(contest: Contest, rival: str) -> Answer:
    count = Counter(relation(row[contest.subject], row[rival]) for row in contest.rows.values())
    lead, close, unknown = count["ahead"] - count["behind"], count["close"], count["unknown"]
    numbers = f"{count['ahead']} won, {count['behind']} lost, {close + count['equal']} tied"
    if unknown:
        numbers += f", {unknown} unknown"
    if lead > unknown:
        return Answer(rival, "yes", numbers)
    if lead + close + unknown <= 0:
        return Answer(rival, "no", numbers)
    return Answer(rival, "close" if lead + close > unknown else "unknown", numbers)


def _significant(contest: Contest, rival: str) -> Answer:
    rows = [(row[contest.subject], row[rival]) for row in contest.rows.values()]
    pairs = [(own, other) for own, other in rows if own and other and not (own.doubtful or other.doubtful)]
    p, lower = _signed_rank(np.array([[own.value, other.value] for own, other in pairs]).reshape(-1, 2))
    if contest.p_values is not None:
        if not (text := contest.p_values[rival]):
            return Answer(rival, "unknown")
        reversed_ = p < SIGNIFICANCE and not lower
        significant = Printed(text).interval.low < SIGNIFICANCE and not reversed_
        evidence = f"p = {text} for {rival}" if reversed_ else f"p = {text}"
        return Answer(rival, "yes" if significant else "no", evidence)
    if len(pairs) < len(rows):
        return Answer(rival, "unknown")
    numbers = f"p = {show(p, 2)}" + (f" in {rival}'s favour" if p < 1 and not lower else "")
    if lower and p < SIGNIFICANCE:
        return Answer(rival, "yes", numbers)
    resamples = np.array([[own.draws, other.draws] for own, other in pairs])[..., :_RESAMPLED_TESTS]
    tests = map(_signed_rank, np.moveaxis(resamples, -1, 0))
    return Answer(rival, "close" if any(low and it < SIGNIFICANCE for it, low in tests) else "no", numbers)


def _signed_rank(pairs: Values) -> tuple[float, bool]:
    own, other = pairs.T
    return SIGNED_RANK(own.tolist(), np.where(np.isclose(own, other, ROUNDING_NOISE, 0), own, other).tolist())
