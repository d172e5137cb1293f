"""Whether printed numbers lie where the optima of some functions would put them."""

from collections.abc import Iterable, Sequence
from functools import cache
from typing import NamedTuple

from optaudit.problems.catalogue import get_problem, suite_of

_AT_OPTIMUM = 0.02  # the usual optima are printed to two or three digits
_ABOVE_BIAS = 1.25  # runs on a CEC function end above its bias, but some come this near
_SAME_DIGITS = 5e-4
_FAR_BELOW = 0.5
_DEEP = -100  # of the classical functions only Schwefel 2.26 goes below this


class Landmark(NamedTuple):
    """An optimum that is not zero. One of zero looks the same under any numbering, and as an error."""

    minimum: float
    biased: bool = False
    grows: bool = False  # with the dimension

    def met_by(self, numbers: Sequence[float]) -> bool:
        if self.grows:
            return self.minimum < 0 and any(number < _DEEP for number in numbers)
        reach = _AT_OPTIMUM * abs(self.minimum)
        high = self.minimum * _ABOVE_BIAS if self.biased and self.minimum > 0 else self.minimum + reach
        return any(self.minimum - reach <= number <= high for number in numbers)

    def hit_by(self, numbers: Sequence[float]) -> bool:
        """Whether one of them is this optimum to more digits than chance gives."""
        telling = not (self.biased or self.grows or float(self.minimum).is_integer())
        return telling and any(abs(number / self.minimum - 1) < _SAME_DIGITS for number in numbers)

    def missed_by(self, numbers: Sequence[float]) -> bool:
        """Whether they look like another function's values, or like errors."""
        if self.minimum < 0:
            return all(number >= 0 for number in numbers)
        return sum(number < _FAR_BELOW * self.minimum for number in numbers) * 2 > len(numbers)


class OptimaFit(NamedTuple):
    met: int  # functions
    missed: int
    share_below: float  # of the numbers, below a positive optimum

    @property
    def contradicts(self) -> bool:
        return self.missed >= 2 and self.missed > self.met


@cache
def landmark_of(id: str) -> Landmark | None:
    problem = get_problem(id)
    if abs(problem.minimum) < 1e-4:
        return None
    return Landmark(problem.minimum, suite_of(id).biased, depends_on_dimension(id))


@cache
def depends_on_dimension(id: str) -> bool:
    """Whether the function's minimum does."""
    problem = get_problem(id)
    return problem.scalable and abs(get_problem(id, 10).minimum - problem.minimum) > 1e-3


def fit_optima(rows: Iterable[tuple[Landmark | None, Sequence[float]]]) -> OptimaFit:
    """Each row is a function's optimum, and the best, median, mean and worst values printed for it."""
    met = missed = below = count = 0
    for landmark, numbers in rows:
        if landmark and numbers:
            far = landmark.missed_by(numbers)
            missed += far
            met += not far and landmark.met_by(numbers)
            below += sum(0 <= number < (1 - _AT_OPTIMUM) * landmark.minimum for number in numbers)
            count += len(numbers)
    return OptimaFit(met, missed, below / max(count, 1))
