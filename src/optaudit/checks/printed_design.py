"""A table's printed designs: which problem they belong to, and how each point is to be read."""

from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cached_property

from optaudit.checks.design_points import (
    BrokenLimit,
    DesignForm,
    PointOrder,
    RoundedPoint,
    arrangements,
    forms_of,
)
from optaudit.inputs.designs import DesignLine, DesignList, PlacedNumber
from optaudit.inputs.number import Interval, last_place
from optaudit.outcome import Cell
from optaudit.problems.catalogue import get_problem, problem_ids
from optaudit.thresholds import DESIGN_SLACK

COST, VARIABLE = "cost", "variable"  # a cell's statistic
# If no cost of a table is within this factor of its point's, and no point is feasible, the table is of
# another problem, or in other units.
_SAME_PROBLEM = 1.5
# A number below this share of the best known cost is rather an error, a time or the like.
_LEAST_COST = 0.1
_LARGEST = 1e12

MakeCell = Callable[[PlacedNumber, dict[str, str]], Cell]
"""From a number, and the problem, algorithm, statistic and setting that it has."""


@dataclass(frozen=True)
class PrintedDesign:
    id: str
    point: tuple[Cell, ...]  # all the variables, or none
    cost: Cell | None  # or any statistic of costs
    usual: PointOrder | None = None  # the one that the costs of its table confirm
    exact_bounds: bool = True

    @property
    def cells(self) -> tuple[Cell, ...]:
        return (*self.point, self.cost) if self.cost else self.point

    @property
    def printed_cost(self) -> Interval:
        text = self.cost.printed if self.cost else "0"
        unit = last_place(text) if float(text) else 1.0
        return Interval(float(text) - unit, float(text) + unit)

    @cached_property
    def readings(self) -> list[RoundedPoint]:
        """Those that give the printed cost, else the table's usual one, else all that are possible."""
        printed = tuple(cell.printed for cell in self.point)
        if not printed:
            return []
        possible = arrangements(self.id, printed)
        first = RoundedPoint(self.id, printed, self.usual or possible[0], self.exact_bounds)
        if self._gives_cost(first) and first.is_near_box():
            return [first]
        points = [replace(first, arrangement=each) for each in possible]
        if fitting := list(filter(self._gives_cost, points)):
            return fitting
        return [first, *(each for each in points if each.arrangement.in_steps)] if self.usual else points

    @cached_property
    def cost_follows(self) -> bool:
        return any(map(self._gives_cost, self.readings))

    @cached_property
    def point_read(self) -> RoundedPoint:
        """The reading that is kindest to the design."""
        form = forms_of(self.id)[0]
        if self.cost and not self.cost_follows:
            printed = float(self.cost.printed)
            return min(self.readings, key=lambda point: abs(point.cost(form) - printed))
        return min(self.readings, key=lambda point: _mildest(point)[0])

    @cached_property
    def mildest(self) -> tuple[DesignForm, list[BrokenLimit]]:
        """The sound form in which it does best, with the limits that it breaks there."""
        return min(map(_mildest, self.readings), key=lambda found: found[0])[1:]

    def _gives_cost(self, point: RoundedPoint) -> bool:
        slack = DESIGN_SLACK * self.printed_cost.greatest_size
        forms = forms_of(self.id) if self.cost else ()
        return any(point.costs(form).gap_to(self.printed_cost) <= slack for form in forms)


def _mildest(point: RoundedPoint) -> tuple[float, DesignForm, list[BrokenLimit]]:
    found = []
    for form in forms_of(point.id):
        if not (broken := point.broken(form)):
            return 0.0, form, []
        found.append((broken[0].share, form, broken))
    return min(found, key=lambda each: each[0])


def is_cost(id: str, printed: str) -> bool:
    return float(printed) >= _LEAST_COST * get_problem(id).minimum


def read_designs(listed: DesignList, make_cell: MakeCell) -> list[PrintedDesign]:
    """Empty unless the numbers bear out that the table is of a problem that we know."""
    for id in [listed.problem] if listed.problem else problem_ids("design"):
        designs = [design for line in listed.lines if (design := _design(id, line, make_cell)).cells]
        priced = [design for design in designs if design.point and design.cost]
        confirmed = [design.point_read.arrangement for design in priced if design.cost_follows]
        if not listed.problem and 2 * len(confirmed) < max(len(priced), 1):
            continue
        if confirmed:
            usual = Counter(confirmed).most_common(1)[0][0]
            return [replace(design, usual=usual) for design in designs]
        if any(map(_roughly_fits, priced or designs)) and not any(
            len(line.point) > get_problem(id).dim for line in listed.lines
        ):
            return designs
    return []


def _design(id: str, line: DesignLine, make_cell: MakeCell) -> PrintedDesign:
    problem = get_problem(id)
    meaning = {"problem": problem.name, "algorithm": line.name}
    whole = len(line.point) == problem.dim and all(0 <= float(each.printed) < _LARGEST for each in line.point)
    point = [
        make_cell(each, meaning | {"statistic": VARIABLE, "setting": each.label})
        for each in line.point
        if whole
    ]
    return PrintedDesign(
        id, tuple(point), make_cell(line.cost, meaning | {"statistic": COST}) if line.cost else None
    )


def _roughly_fits(design: PrintedDesign) -> bool:
    if not design.point:
        return bool(design.cost and is_cost(design.id, design.cost.printed))
    if not design.cost:
        return any(point.is_near_box() for point in design.readings)
    computed, printed = design.point_read.cost(forms_of(design.id)[0]), float(design.cost.printed)
    return printed / _SAME_PROBLEM < computed < printed * _SAME_PROBLEM or not design.mildest[1]
