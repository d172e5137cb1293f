"""Results on a noisy function that lie lower than the budget can reach by luck.

Each evaluation adds a random number from [0, 1), so B evaluations get below x with a chance of B x at most.
"""

import math
from collections.abc import Iterable, Iterator

from optaudit.checks.findings import Evidence, cells_of, finding, located, one_or_many, patterns
from optaudit.checks.rules import results
from optaudit.checks.sample import LOCATIONS, Sample
from optaudit.checks.statistic_bounds import Zeros
from optaudit.inputs.number import at_least, at_most
from optaudit.outcome import Finding

_ALPHA = 0.001  # for all the results together
_HIDDEN_EVALUATIONS = 10  # an optimizer may evaluate this many points for each one that a budget counts
_MOST_EVALUATIONS = 10**7  # where none are stated


def below_noise_floor(samples: Iterable[Sample], zeros: Zeros) -> Iterator[Finding]:
    noisy = [it for it in samples if it.noisy and all(problem.adds_noise for problem in it.context.problems)]
    evidence = [piece for sample in noisy for piece in _too_low(sample, zeros, _ALPHA / len(noisy))]
    for group in patterns(evidence):
        subject = one_or_many(len(group), "the result is", "results are")
        point = f"{subject} lower than the function's random noise lets a run of this length get"
        lead = (
            "Every evaluation of this function adds a random number from 0 to 1, so even at the optimum a "
            "run needs about 1/x evaluations to see a value as low as x. Without its noise the function "
            "could give this."
        )
        yield finding(results.NOISE_FLOOR, group, point, lead, explains=cells_of(group))


def _too_low(sample: Sample, zeros: Zeros, alpha: float) -> Iterator[Evidence]:
    context = sample.context
    stated = context.evaluations or (context.population or 0) * (context.iterations or 0)
    budget = _HIDDEN_EVALUATIONS * stated or _MOST_EVALUATIONS
    values = {name: zeros.interval(sample.cells[name]).high for name in LOCATIONS if name in sample.cells}
    low = [
        name
        for name, value in values.items()
        if value > 0 and _chance(name, budget * value, sample) < alpha / len(values)
    ]
    if not low:
        return
    name = low[-1]
    runs = sample.most_runs if name == "best" else 1
    needed = at_least(min(1 / (runs * values[name]), 1e300), 1)
    allowed = (
        f"{stated:,} are stated"
        if stated
        else f"the budget is not known, but few papers use over {at_most(budget)}"
    )
    text = f"a {name} of {sample.text(name)} takes about {needed} evaluations or more in each run; {allowed}"
    yield located(sample.pick(low), text)


def _chance(statistic: str, reach: float, sample: Sample) -> float:
    """An upper bound, where `reach` bounds one run's chance of getting as low."""
    if reach >= 1:
        return 1.0
    if statistic == "best":
        return sample.most_runs * reach
    runs = sample.context.runs or 2
    if statistic == "median":  # half of the runs are as low
        return min(2 * reach, math.exp(min(runs * math.log(2) + runs / 2 * math.log(reach), 0)))
    # The volume of the corner in which the runs sum to no more than n times the mean.
    return math.exp(min(runs * math.log(runs * reach) - math.lgamma(runs + 1), 0))
