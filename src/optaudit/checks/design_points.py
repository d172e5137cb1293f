"""The designs that a printed point may stand for, and how they fare in each form of their problem."""

import itertools
import math
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from decimal import Decimal
from functools import cache, cached_property
from statistics import median_high, median_low
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from optaudit.inputs.number import Interval, last_digit, last_place, significant_digits
from optaudit.problems.catalogue import get_problem, variants
from optaudit.problems.constraints import Constraints
from optaudit.problems.problem import Problem, Vector
from optaudit.thresholds import DESIGN_SLACK

_SURE_DIGITS = 3
_ROOM = 0.25  # a value further outside its range than this share is some other variable


class DesignForm(NamedTuple):
    problem: Problem
    constraints: Constraints


class BrokenLimit(NamedTuple):
    share: float  # the least that rounding allows
    limit: str
    as_printed: float  # the share at the printed point itself


@cache
def forms_of(id: str, misprints: bool = False) -> tuple[DesignForm, ...]:
    """The sound forms, or else the misprinted ones. The standard one is first."""
    problems = (get_problem(id, variant=variant) for variant in variants(id))
    forms = (DesignForm(problem, problem.constraints) for problem in problems if problem.constraints)
    return tuple(form for form in forms if form.constraints.misprint == misprints)


@cache
def binding_bounds(id: str) -> tuple[frozenset[int], frozenset[int]]:
    """The variables whose lower, and whose upper, bound holds the cost up. Papers differ in the others."""
    problems = [form.problem for form in forms_of(id)]
    lower = np.any([problem.minimiser == problem.lower for problem in problems], axis=0)
    upper = np.any([problem.minimiser == problem.upper for problem in problems], axis=0)
    return frozenset(np.flatnonzero(lower).tolist()), frozenset(np.flatnonzero(upper).tolist())


class PointOrder(NamedTuple):
    """How a table prints a point."""

    order: tuple[int, ...]  # the printed place of each variable
    in_steps: bool = False  # thicknesses are given as numbers of plates


@dataclass(frozen=True)
class RoundedPoint:
    """All points within a unit of each last digit."""

    id: str
    printed: tuple[str, ...]  # in the table's order
    arrangement: PointOrder
    exact_bounds: bool = True  # 0.7 beside 3.50112 is 0.70000 if 0.7 is a bound

    @cached_property
    def _scale(self) -> Vector:
        steps = _steps(self.id) if self.arrangement.in_steps else np.zeros(len(self.printed))
        return np.where(steps, steps, 1.0)

    @property
    def texts(self) -> list[str]:
        return [self.printed[place] for place in self.arrangement.order]

    @cached_property
    def values(self) -> Vector:
        return np.array([float(text) for text in self.texts]) * self._scale

    @cached_property
    def on_bounds(self) -> list[bool]:
        ends = [end for problem, _ in forms_of(self.id) for end in (problem.lower, problem.upper)]
        return (self.values == np.array(ends)).any(axis=0).tolist()

    @cached_property
    def units(self) -> Vector:
        free = [text for text, bound in zip(self.texts, self.on_bounds, strict=True) if not bound]
        pairs = zip(self.texts, self.on_bounds, strict=True)
        return self._scale * [_unit(text, free, on_bound, self.exact_bounds) for text, on_bound in pairs]

    def is_near_box(self) -> bool:
        return bool(_near_box(self.id, self.values).all())

    def cost(self, form: DesignForm) -> float:
        return float(form.constraints.evaluate(self.values)[0])

    def costs(self, form: DesignForm) -> Interval:
        costs = form.constraints.evaluate(self._grid)[0]
        return Interval(float(costs.min()), float(costs.max()))

    def excess(self, form: DesignForm) -> Vector:
        """At the printed point itself."""
        return form.constraints.evaluate(self.values)[1]

    def broken(self, form: DesignForm) -> list[BrokenLimit]:
        """The limits that no such point keeps. The worst is first."""
        if form.problem not in self._broken:
            limits = [*self._constraints(form), *self._bounds(form)]
            found = (limit for limit in limits if limit.share > DESIGN_SLACK)
            self._broken[form.problem] = sorted(found, reverse=True)
        return self._broken[form.problem]

    @cached_property
    def _broken(self) -> dict[Problem, list[BrokenLimit]]:
        return {}

    def _constraints(self, form: DesignForm) -> Iterator[BrokenLimit]:
        everywhere = form.constraints.evaluate(self._grid)[1]
        least = np.where(np.isnan(everywhere), math.inf, everywhere).min(axis=1)
        printed = np.fmax(least, self.excess(form))
        return map(BrokenLimit, least.tolist(), form.constraints.limits, printed.tolist())

    def _bounds(self, form: DesignForm) -> Iterator[BrokenLimit]:
        (problem, constraints), (lower, upper) = form, binding_bounds(self.id)
        for at, name in enumerate(constraints.variables):
            value, low, high = self.values[at], problem.lower[at], problem.upper[at]
            gaps = []  # each with its scale
            if at in lower:
                gaps.append((low - value, low, f"the bound {name} ≥ {low:g}"))
            if at in upper:
                gaps.append((value - high, high, f"the bound {name} ≤ {high:g}"))
            if constraints.steps and (step := constraints.steps[at]):
                gap = abs(value - step * round(value / step))
                gaps.append((gap, max(value, step), f"the rule that {name} is a multiple of {step:g}"))
            for gap, scale, limit in gaps:
                yield BrokenLimit((gap - self.units[at]) / scale, limit, gap / scale)

    @cached_property
    def _grid(self) -> Vector:
        """The corners and mid-points, a column each. Over so small a box the extremes are among them."""
        low = np.maximum(self.values - self.units, np.minimum(self.values, 1e-9))
        levels = np.column_stack([low, self.values, self.values + self.units])
        return np.array(np.meshgrid(*levels)).reshape(len(levels), -1)


def _unit(text: str, free: Sequence[str], on_bound: bool, exact_bounds: bool) -> float:
    """One in the last digit. Zeros after the third digit may be padding.

    A bound is known as well as the row's `free` numbers are: 0.7 beside 3.50112 has dropped its zeros.
    """
    number, printed = Decimal(text), last_digit(text)
    if not number:
        return printed
    unit = min(last_place(text), 10.0 ** (number.adjusted() + 1 - _SURE_DIGITS))
    if not (on_bound and free):
        return max(printed, unit)
    by_digits = 10.0 ** (number.adjusted() + 1 - max(1, median_low(map(significant_digits, free))))
    as_the_row = max(by_digits, median_high(map(last_place, free)))
    dropped_zeros = exact_bounds and not re.search(r"\.\d*0$|[eE]", text)
    return min(printed, as_the_row) if dropped_zeros else max(printed, min(unit, as_the_row))


def arrangements(id: str, printed: Sequence[str]) -> list[PointOrder]:
    """The printed order first, then every other that keeps the values near their ranges."""
    places, values = range(len(printed)), np.array([float(text) for text in printed])
    found = [PointOrder(tuple(places))]
    fitting = np.array([_near_box(id, np.full(len(values), value)) for value in values]).T
    orders = itertools.product(*(np.flatnonzero(row).tolist() for row in fitting))
    found += [
        PointOrder(order) for order in orders if len(set(order)) == len(order) and order != found[0].order
    ]
    if _steps(id).any() and values[_steps(id) > 0].min() > 2:
        found.append(PointOrder(tuple(places), in_steps=True))
    return found


def _steps(id: str) -> Vector:
    stepped = (form.constraints.steps for form in forms_of(id) if form.constraints.steps)
    return np.array(next(stepped, np.zeros(forms_of(id)[0].problem.dim)))


def _near_box(id: str, values: Vector) -> NDArray[np.bool_]:
    problem = forms_of(id)[0].problem
    room = _ROOM * np.minimum(problem.upper - problem.lower, problem.lower)
    return (values >= problem.lower - room) & (
        values <= problem.upper + _ROOM * (problem.upper - problem.lower)
    )
