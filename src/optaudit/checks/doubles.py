"""Numbers that the usual formulas cannot give in double precision."""

import math
from collections.abc import Container, Iterator, Sequence

from optaudit.checks.findings import Evidence, cells_of, finding, located, one_or_many, patterns
from optaudit.checks.rules import results
from optaudit.checks.sample import LOCATIONS, Sample
from optaudit.inputs.number import show
from optaudit.outcome import Cell, Finding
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
            least = f"{show(step, 2)}/{parts} = " if parts > 1 else ""
            text = (
                f"{problems[0].name} moves in steps of {show(step, 2)}, so a {name} of {sample.runs_text} "
                f"is 0 or at least {least}{show(step / parts, 2)} in size, but it is {sample.text(name)}"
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
            f"doubles near the mean {sample.text('mean')} are {show(spacing, 2)} apart, so with "
            f"{sample.runs_text} the std is 0 or at least about {show(spacing, 2)}/√{sample.most_runs} = "
            f"{show(limit, 2)}, but it is {sample.text('std')}"
        )
        yield located(sample.pick(["mean", "std"]), text)


def beyond_doubles(samples: Sequence[Sample], covered: Container[Cell]) -> Iterator[Finding]:
    """A std that is `covered` by a graver finding is left to it."""
    for group in patterns(piece for sample in samples for piece in below_resolution(sample)):
        lead = (
            f"The function's usual formula cannot give {counted(len(group), 'value')} in double precision, "
            "because its terms cancel at the optimum. A rearranged formula or more precision could."
        )
        subject = one_or_many(len(group), "the value is", "values are")
        point = f"{subject} nearer to zero than the function's usual formula can give"
        yield finding(results.BELOW_RESOLUTION, group, point, lead, explains=cells_of(group))
    for group in patterns(
        piece for sample in samples for piece in std_below_spacing(sample) if piece.cells[1] not in covered
    ):
        lead = (
            f"Runs in double precision cannot give {counted(len(group), 'std')}: not zero, yet far smaller "
            "than if a single run differed from the rest in its last bit."
        )
        subject = one_or_many(len(group), "the standard deviation is", "standard deviations are")
        point = f"{subject} finer than ordinary computer arithmetic can resolve"
        stds = (cell for cell in cells_of(group) if cell.statistic == "std")
        yield finding(results.STD_BELOW_SPACING, group, point, lead, explains=stds)
