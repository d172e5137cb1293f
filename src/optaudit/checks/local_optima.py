"""Values on which independent runs end by nature: optima, local optima and plateaus."""

import math

from optaudit.checks.sample import Sample
from optaudit.inputs.number import Interval
from optaudit.problems.catalogue import suite_of
from optaudit.problems.problem import Problem
from optaudit.thresholds import NEGLIGIBLE_ERROR

NOISE = 1e-12  # a share of a value's size that rounding alone can account for
DIGITS_KNOWN = 1e-4
# One step between doubles away from a minimiser such as (1, …, 1), and squared.
_SQUARED_ROUNDING = Interval(1e-33, 1e-25)


def is_natural_end_value(sample: Sample, statistic: str) -> bool:
    """Whether a best, median, mean or worst is a value that run after run may end on."""
    value, interval = float(sample.text(statistic)), sample.interval(statistic)
    problems, values = sample.context.problems, sample.context.values
    if value in (0, NEGLIGIBLE_ERROR):
        return True
    if problems and all(problem.noisy for problem in problems):
        return False
    # The origin and the corners, where optimizers gather, give round values: Rosenbrock 29, Step 7.5.
    if (4 * value).is_integer() and abs(value) < 1e6:
        return True
    if value in _SQUARED_ROUNDING:
        return True
    if not problems:
        return 1e-17 < abs(value) < NOISE
    return any(
        (values != "errors" and _ends_there(problem, interval))
        or (values != "function_values" and _ends_there(problem, interval.moved(problem.minimum)))
        for problem in problems
    )


def is_noise(sample: Sample) -> bool:
    """Whether the std is no more than the rounding error of the values that it describes."""
    std = sample.interval("std").high
    if "mean" not in sample.cells:
        return std < 10 * NOISE
    mean = sample.interval("mean").greatest_size
    return std < NOISE * mean or (std < 10 * NOISE and is_natural_end_value(sample, "mean"))


def _ends_there(problem: Problem, interval: Interval) -> bool:
    cancels = problem.resolution > 0 or problem.allowance > 0
    reach = NOISE * max(1.0, abs(problem.minimum)) if cancels else 0.0
    if problem.id:  # a competition's runs may stop as soon as their error counts as none
        reach = max(reach, suite_of(problem.id).zero_below)
    if interval.overlaps(Interval(problem.lower_bound - reach, problem.minimum + reach)):
        return True
    if problem.integer_valued and (
        interval.high - interval.low >= 1 or math.ceil(interval.low) <= interval.high
    ):
        return True
    if problem.minimum < 0 and interval.greatest_size < NOISE:  # the flat land around a well, as in Easom
        return True
    if problem.plateau and interval.overlaps(Interval(*problem.plateau)):
        return True
    return any(
        interval.low - DIGITS_KNOWN * abs(value) <= value <= interval.high + DIGITS_KNOWN * abs(value)
        for value in problem.local_minima
    )
