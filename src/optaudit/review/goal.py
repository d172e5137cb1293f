"""Whether `best` is the least result or the greatest."""

import re
from collections import Counter, defaultdict
from itertools import combinations
from typing import NamedTuple

from optaudit.inputs.number import widest_interval
from optaudit.inputs.readers.document import Statement, Value
from optaudit.review.options import Options
from optaudit.review.premises import Ground, given

_MINIMISED, _MAXIMISED = "The problems are minimised", "The problems are maximised"
_RANKED = ("best", "mean", "median", "worst")


class Goal(NamedTuple):
    maximised: bool
    ground: Ground


def names_an_end(value: Value) -> bool:
    """`Min` is the least result whatever the goal."""
    return re.search(r"(?i)\bm(?:in|ax)|最[小大]", value.statistic_label.replace("_", " ")) is not None


def goals_of(
    values: list[Value], known: set[str], statements: list[Statement], options: Options
) -> dict[str, Goal]:
    """By label. `known` holds the labels that surely stand for benchmark functions."""
    labels = dict.fromkeys(value.problem for value in values)
    if options.goal:
        maximised = options.goal == "maximise"
        return dict.fromkeys(
            labels, Goal(maximised, given(_MAXIMISED if maximised else _MINIMISED, "--goal"))
        )
    rising, falling, whole = _directions(values)
    said = {statement.value for statement in statements if statement.topic == "goal"}
    if said == {"maximise"} and falling.total() >= rising.total():
        return dict.fromkeys(
            labels, Goal(True, Ground("stated", f"{_MAXIMISED}, as the file says", "--goal"))
        )
    told = said == {"minimise"} or (options.suite and known)
    throughout = not rising and (falling.total() > 1 or (whole and not known))
    # A benchmark function is maximised only with its sign changed.
    negated = all(float(it.printed) <= 0 for it in values if it.problem in known and it.statistic in _RANKED)
    if throughout and not told and negated:
        ground = Ground("confirmed", f"{_MAXIMISED}, since best ≥ mean ≥ worst throughout", "--goal")
        return dict.fromkeys(labels, Goal(True, ground))
    goals = {}
    for label in labels:
        if told or (label in known and not throughout):
            ground = Ground("stated", f"{_MINIMISED}, as the file says or its functions imply", "--goal")
        elif rising[label] > 0 or (rising.total() >= falling.total() and falling[label] < 2):
            ground = Ground("confirmed", f"{_MINIMISED}, as the order of the other results shows", "--goal")
        else:
            ground = Ground("guessed", _MINIMISED, "--goal")
        goals[label] = Goal(False, ground)
    return goals


def _directions(values: list[Value]) -> tuple[Counter[str], Counter[str], bool]:
    """By label, the results that rise from best to worst and those that fall; and whether any has both."""
    results: dict[tuple[object, ...], dict[str, Value]] = defaultdict(dict)
    for value in values:
        if value.statistic in _RANKED and not value.summarised and not names_an_end(value):
            results[value.problem, value.algorithm, value.dim, value.setting][value.statistic] = value
    rising: Counter[str] = Counter()
    falling: Counter[str] = Counter()
    whole = False
    for (label, *_), result in results.items():
        steps = set()
        for first, second in combinations([name for name in _RANKED if name in result], 2):
            one, other = widest_interval(result[first].printed), widest_interval(result[second].printed)
            if (first, second) != ("mean", "median") and not one.overlaps(other):
                steps.add(one.low < other.low)
        if len(steps) == 1:
            (rising if True in steps else falling)[str(label)] += 1
            whole |= {"best", "worst"} <= result.keys()
    return rising, falling, whole
