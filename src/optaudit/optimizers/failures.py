"""Runs of a user's program may fail. One that does must not lose the others."""

import sys
from collections.abc import Callable, Iterator
from itertools import count
from typing import TypeVar

from optaudit.errors import InputError

Made = TypeVar("Made")
# So many failures are borne even where fewer runs are wanted.
_LEAST_FAILURES_BORNE = 8


class RunFailed(InputError):
    """One run of a user's program crashed, or was `endless`. Runs with other seeds may succeed."""

    def __init__(self, message: str, *, endless: bool = False) -> None:
        super().__init__(message)
        self.endless = endless


def attempts(make: Callable[[int], Made]) -> Iterator[Made | RunFailed]:
    """What `make(0)`, `make(1)`, ... give, or their failures. Two endless runs at the start are an error."""
    endless = 0
    for number in count():
        try:
            yield make(number)
        except RunFailed as failure:
            endless += failure.endless
            if (number, endless) == (1, 2):
                raise
            yield failure


def warn_of(number: int, failure: RunFailed) -> None:
    print(f"optaudit: run {number + 1} failed and is left out: {failure}", file=sys.stderr)


def successful_runs(
    make: Callable[[int], Made], runs: int, report: Callable[[int, RunFailed], None] = warn_of
) -> Iterator[tuple[int, Made]]:
    """The first so many runs that succeed, with their numbers. Too many failures are an error."""
    outcomes, made, failed = attempts(make), 0, 0
    while made < runs:
        number, outcome = made + failed, next(outcomes)
        if not isinstance(outcome, RunFailed):
            made += 1
            yield number, outcome
        elif (failed := failed + 1) > max(runs, _LEAST_FAILURES_BORNE):
            raise RunFailed(f"{outcome} ({failed} of {made + failed} runs failed)", endless=outcome.endless)
        else:
            report(number, outcome)
