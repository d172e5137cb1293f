"""What the checks are given: a printed cell and what is known about how it was made."""

from collections.abc import Hashable
from dataclasses import dataclass
from functools import cache
from typing import Literal

from optaudit.errors import InputError
from optaudit.outcome import Cell
from optaudit.problems import catalogue
from optaudit.problems.problem import Problem

Convention = Literal["population", "sample"]
ValueScale = Literal["function_values", "errors", "unstated"]

USUAL_DIMS = (2, 5, 10, 20, 30, 50, 100, 200, 500, 1000)
USUAL_RUNS = (2, 100)
COMMON_RUNS = (3, 5, 10, 15, 20, 25, 30, 40, 50, 51)


@dataclass(frozen=True, slots=True)
class CellContext:
    """Cells of one table that share problem, dim, algorithm and setting are statistics of the same runs."""

    cell: Cell
    problems: tuple[Problem, ...] = ()
    """Every function that the label may stand for, from `candidates`. Empty if the function is unknown."""
    runs: int | None = None
    """The stated number of runs. None stands for any from 2 to `most_runs`."""
    std: Convention | None = None
    """The stated convention. It names the run count that rows imply; `impossible` holds under both."""
    values: ValueScale = "function_values"
    protocol: Hashable | None = None
    """Equal for cells whose runs had the same settings, apart from function, dimension and algorithm.

    It pairs a table of means with a table of stds, and finds one setting printed twice. None matches nothing.
    """
    most_runs: int = USUAL_RUNS[1]
    # The next three are of one run, and None unless they are stated.
    population: int | None = None
    iterations: int | None = None
    evaluations: int | None = None
    form: Problem | None = None
    """The one of `problems` that the paper is taken to mean."""

    def __post_init__(self) -> None:
        if self.runs is not None and self.runs < 2:
            raise InputError(f"statistics need at least 2 runs, not {self.runs}")


@cache
def candidates(
    id: str, dim: int | None = None, variants: tuple[str, ...] | None = None
) -> tuple[Problem, ...]:
    """The function in the given variants, or all, and at `dim`, or at every usual dimension.

    A function that does not exist at `dim` is given at the dimensions that it has.
    """
    dims = catalogue.dimensions(id)
    if dim is not None and (not dims or dim in dims):
        dims = (dim,)
    found, refusal = [], None
    for variant in variants or catalogue.variants(id):
        for size in dims or USUAL_DIMS:
            try:
                found.append(catalogue.get_problem(id, size, variant))
            except InputError as error:  # variants may differ in their dimensions
                refusal = error
    if refusal and not found:
        raise refusal
    return tuple(found)
