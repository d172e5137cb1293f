"""Numbers that the usual formulas cannot give in double precision."""

import math
from collections.abc import Iterator, Sequence

from optaudit.checks.findings import Evidence, finding, located, patterns
from optaudit.checks.sample import LOCATIONS, Sample
from optaudit.inputs.number import show
from optaudit.outcome import Finding
from optaudit.wording import counted

# Half for a mean just above a power of two, where the doubles below lie closer; the rest is margin.
_SPACING_MARGIN = 4


def below_resolution(sample: Sample) -> Iterator[Evidence]:
    """A single run is a multiple of the formula's step, a median of half of it, a mean of an nth of it."""
    problems = sample.context.problems
    if not problems or (sample.context.values != "errors" and any(problem.minimum for problem in problems)):
        return
    step = min(problem.resolution for problem in problems)
    for name in LOCATIONS:
        if not step or name not in sample.cells:
            continue
        parts = {"mean": sample.most_runs, "median": 2}.get(name, 1)
        if sample.interval(name).least_size > 0 and sample.interval(name).greatest_size < step / parts:
            least = f"{show(step)}/{parts} = " if parts > 1 else ""
            text = (
                f"{problems[0].name} moves in steps of {show(step)}, so a {name} of {sample.runs_text} "
                f"is 0 or at least {least}{show(step / parts)} in size, but it is {sample.text(name)}"
            )
            yield located(sample.pick([name]), text)


def std_below_spacing(sample: Sample) -> Iterator[Evidence]:
    """A deviation from the computed mean is 0 or at least one spacing, whether or not that mean is exact."""
    if not {"mean", "std"} <= sample.cells.keys() or sample.interval("std").low <= 0:
        return
    spacing = math.ulp(sample.interval("mean").least_size)
    limit = spacing / math.sqrt(sample.most_runs)
    if sample.interval("std").high * _SPACING_MARGIN < limit:
        text = (
            f"doubles near the mean {sample.text('mean')} are {show(spacing)} apart, so with "
            f"{sample.runs_text} the std is 0 or at least about {show(spacing)}/√{sample.most_runs} = "
            f"{show(limit)}, but it is {sample.text('std')}"
        )
        yield located(sample.pick(["mean", "std"]), text)


def beyond_doubles(samples: Sequence[Sample]) -> Iterator[Finding]:
    for group in patterns(piece for sample in samples for piece in below_resolution(sample)):
        lead = (
            f"The function's usual formula cannot give {counted(len(group), 'value')} in double precision, "
            "because its terms cancel at the optimum. A rearranged formula or more precision could."
        )
        yield finding("below_resolution", group, lead)
    for group in patterns(piece for sample in samples for piece in std_below_spacing(sample)):
        lead = (
            f"Runs in double precision cannot give {counted(len(group), 'std')}: not zero, yet far smaller "
            "than if a single run differed from the rest in its last bit."
        )
        yield finding("std_below_spacing", group, lead)
