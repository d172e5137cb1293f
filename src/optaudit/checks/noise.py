"""Stds of the size of rounding noise, where independent runs must differ."""

from collections.abc import Iterable, Iterator

from optaudit.checks.findings import Evidence, cells_of, finding, located, one_or_many, patterns
from optaudit.checks.local_optima import NOISE, is_natural_end_value
from optaudit.checks.rules import results
from optaudit.checks.sample import Sample
from optaudit.checks.statistic_bounds import Zeros
from optaudit.grouping import grouped
from optaudit.inputs.number import at_most, show
from optaudit.outcome import Finding
from optaudit.thresholds import UNDERFLOW
from optaudit.wording import counted

# A multimodal function has more local optima than we list, so it counts only in a column that has the
# habit: on this many functions that leave no doubt, or on many functions and most of its rows.
_SURE_FUNCTIONS = 2
_MANY_FUNCTIONS = 4
_MOST_ROWS = 0.75


def noise_stds(samples: Iterable[Sample], zeros: Zeros, earlier: Iterable[Finding] = ()) -> Iterator[Finding]:
    """A pattern is dropped if `earlier` findings already cover every one of its results."""
    covered = {id(cell) for it in earlier for cell in it.cells}
    known = (it for it in samples if it.context.problems and {"mean", "std"} <= it.cells.keys())
    columns = grouped((it for it in known if not is_natural_end_value(it, "mean")), lambda it: it.column)
    flagged = [sample for column in columns.values() for sample in _flagged(column, zeros)]
    flagged.sort(key=lambda sample: not sample.noisy)  # the plainest cases lead the message
    for group in patterns(_evidence(sample, zeros) for sample in flagged):
        if all(not covered.isdisjoint(map(id, piece.cells)) for piece in group):
            continue
        lead = (
            f"In {counted(len(group), 'result')} the std is below {show(NOISE)} of the mean, away from any "
            "optimum, known local optimum or plateau. The runs would have to agree to twelve digits, as one "
            "run repeated does and independent runs do not."
        )
        subject = one_or_many(len(group), "the standard deviation is", "standard deviations are")
        point = f"{subject} as small as if one run had been repeated"
        stds = (cell for cell in cells_of(group) if cell.statistic == "std")
        yield finding(results.NOISE_STD, group, point, lead, explains=stds)


def _flagged(column: list[Sample], zeros: Zeros) -> list[Sample]:
    small = [sample for sample in column if _share(sample, zeros) < NOISE]
    sure = [sample for sample in small if _must_differ(sample)]
    habit = _functions(sure) >= _SURE_FUNCTIONS or (
        _functions(small) >= _MANY_FUNCTIONS and len(small) >= _MOST_ROWS * len(column)
    )
    return small if habit else sure


def _share(sample: Sample, zeros: Zeros) -> float:
    """The most that std/|mean| can be."""
    std, mean = zeros.interval(sample.cells["std"]).high, sample.interval("mean").least_size
    return (std + UNDERFLOW) / mean if std > 0 and mean > 0 else 1.0


def _must_differ(sample: Sample) -> bool:
    return sample.noisy or all(it.scalable and not it.multimodal for it in sample.context.problems)


def _functions(samples: list[Sample]) -> int:
    return len({sample.context.cell.problem for sample in samples})


def _evidence(sample: Sample, zeros: Zeros) -> Evidence:
    share = at_most(_share(sample, zeros), 2)
    text = f"std/|mean| = {sample.text('std')}/{sample.text('mean').lstrip('-')} ≤ {share}"
    if sample.noisy:
        text += ", though every evaluation draws a random number"
    return located(sample.pick(["mean", "std"]), text)
