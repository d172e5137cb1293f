"""Three questions about each printed design, and one about each table. docs/designs.md explains them."""

from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from optaudit.checks.design_points import BrokenLimit, DesignForm, RoundedPoint, forms_of
from optaudit.checks.findings import Evidence, finding, located
from optaudit.checks.printed_design import PrintedDesign, is_cost
from optaudit.checks.rules.check import Check
from optaudit.checks.rules.designs import (
    DESIGN_BELOW_BEST_KNOWN,
    DESIGN_COST,
    DESIGN_EASIER_FORM,
    DESIGN_INFEASIBLE,
)
from optaudit.grouping import distinct, grouped
from optaudit.inputs.number import Interval, show
from optaudit.outcome import Finding, Outcome
from optaudit.problems.catalogue import variants
from optaudit.thresholds import BELOW_BEST_KNOWN
from optaudit.wording import counted, listed, written

_SLIGHT = 1e-3  # a smaller share makes a note
_AT_LIMIT = 5e-4  # a design within this share of a limit was stopped by it
_WELL_INSIDE = 5e-3
_NEAR_BEST = 0.03
_QUOTED = "A row that is quoted from another paper may carry that paper's misprint."
_ALLOWED = "Every known form of the problem was tried, with a unit's allowance in each last digit."
_EXACT_BOUNDS = "A short number that equals a bound, such as 0.7 beside 3.50112, lies exactly on that bound."
# What each finding is of, the rest of its point, and its lead.
_WORDS = {
    DESIGN_INFEASIBLE: (
        "design",
        "infeasible in every known form of the problem, by {sizes}",
        f"{_ALLOWED} {_QUOTED}",
    ),
    DESIGN_BELOW_BEST_KNOWN: (
        "cost",
        "{sizes} below the best that is known for any form of the problem",
        "A best known cost is not a proven minimum, but a lower one needs a feasible design to show it. "
        + _QUOTED,
    ),
    DESIGN_COST: ("cost", "{sizes} away from what the printed variables give", f"{_ALLOWED} {_QUOTED}"),
    DESIGN_EASIER_FORM: (
        "design",
        "feasible only in an easier form of the problem than the one that other rows fit",
        "Costs from different forms of a problem do not compare the optimizers.",
    ),
}


class DesignFault(NamedTuple):
    design: PrintedDesign
    share: float
    evidence: Evidence
    slight: bool


def check_designs(designs: Sequence[PrintedDesign]) -> Outcome:
    tables = grouped(designs, lambda design: (design.cells[0].paper, design.cells[0].table, design.id))
    findings = [found for table in tables.values() for found in _check_table(table)]
    return Outcome(
        findings=tuple(findings), checked=tuple(cell for design in designs for cell in design.cells)
    )


def _check_table(designs: list[PrintedDesign]) -> Iterator[Finding]:
    name = forms_of(designs[0].id)[0].problem.name.lower()
    questions: dict[Check, Callable[[PrintedDesign], DesignFault | None]] = {
        DESIGN_INFEASIBLE: infeasibility,
        DESIGN_BELOW_BEST_KNOWN: below_best_known,
        DESIGN_COST: cost_mismatch,
        DESIGN_EASIER_FORM: lambda design: easier_form(design, designs),
    }
    for check, question in questions.items():
        noun, predicate, lead = _WORDS[check]
        for faults, guesses in _grouped(designs, question):
            point = f"{_whose(faults, f'{name} {noun}')} {predicate.format(sizes=_sizes(faults))}"
            evidence = [fault.evidence for fault in faults]
            yield finding(
                check, evidence, point, lead, assumes=guesses, severity="note" if faults[0].slight else None
            )


def cost_mismatch(design: PrintedDesign) -> DesignFault | None:
    if not (design.point and design.cost) or design.cost_follows:
        return None
    printed, point = float(design.cost.printed), design.point_read
    computed = min((point.cost(form) for form in forms_of(design.id)), key=lambda cost: abs(cost - printed))
    share = abs(computed - printed) / abs(computed or printed)
    side = "lower" if printed < computed else "higher"
    text = (
        f"{_coordinates(point)} costs {show(computed, 6)}; the printed "
        f"{written(design.cost.printed)} is {percent(share)} {side}"
    )
    if printed > computed and design.mildest[1]:
        text += ", so it may include a penalty for a broken constraint"
    return _fault(design, share, text)


def infeasibility(design: PrintedDesign) -> DesignFault | None:
    if not design.point or not (broken := design.mildest[1]):
        return None
    text = f"{_coordinates(design.point_read)} breaks {listed(list(map(_by_how_much, broken)), most=3)}"
    if len(forms_of(design.id)) > 1:
        text += f", even in the form that suits it best ({_described(design.mildest[0])})"
    fault = _fault(replace(design, cost=None), broken[0].as_printed, text + _misprint_behind(design))
    return fault._replace(slight=broken[0].share < _SLIGHT)


def below_best_known(design: PrintedDesign) -> DesignFault | None:
    best, cost = _least_known(design.id), design.cost
    if not cost or not (design.point or is_cost(design.id, cost.printed)):
        return None
    if design.printed_cost.high >= best * (1 - BELOW_BEST_KNOWN):
        return None
    share, usual = 1 - float(cost.printed) / best, forms_of(design.id)[0].problem.minimum
    what = f"{cost.statistic} {written(cost.printed)}"
    text = f"the {what} is {percent(share)} below the best known, {show(best, 7)}"
    if usual > best * (1 + BELOW_BEST_KNOWN):
        text += f" in the easiest form ({show(usual, 7)} in the usual one)"
    return _fault(replace(design, point=()), share, text + _misprint_behind(design))._replace(slight=False)


def _misprint_behind(design: PrintedDesign) -> str:
    """A sentence, if the design is what a search finds in a misprinted form."""
    cost = design.printed_cost
    for slip in forms_of(design.id, misprints=True) if design.cost else ():
        near = Interval(
            slip.problem.minimum, min(slip.problem.minimum * (1 + _NEAR_BEST), _least_known(design.id))
        )
        if cost.overlaps(near) and not (design.point and design.point_read.broken(slip)):
            return f". A misprinted form that circulates would allow it: the one {_described(slip)}"
    return ""


def _by_how_much(broken: BrokenLimit) -> str:
    text = f"{broken.limit} by {percent(broken.as_printed)}"
    if broken.share < 0.8 * broken.as_printed:
        text += f" (at least {percent(broken.share)} within rounding)"
    return text


def easier_form(design: PrintedDesign, table: Sequence[PrintedDesign]) -> DesignFault | None:
    """It beats all that a harder form allows, and a rival's design shows that it was held to that form."""
    if not _is_sound(design):
        return None
    point, forms = design.point_read, forms_of(design.id)
    own = max((form for form in forms if not point.broken(form)), key=lambda form: form.problem.minimum)
    found = []
    for form in forms:
        cheaper = point.costs(form).high < form.problem.minimum * (1 - BELOW_BEST_KNOWN)
        if cheaper and (broken := point.broken(form)) and broken[0].share > _SLIGHT:
            rivals = [rival for rival in table if _is_sound(rival) and _held_to(rival.point_read, form, own)]
            found.append((rivals, form, broken[0]))
    rivals, harder, limit = max(found, key=lambda each: len(each[0]), default=([], own, None))
    if not rivals or not limit:
        return None
    text = (
        f"its design is feasible {_described(own)}, where the best known "
        f"cost is {show(own.problem.minimum, 6)}. "
        f"The table also has {listed(_names(rivals)) or 'designs'} at the "
        f"limits of the form {_described(harder)}, "
        f"where it is {show(harder.problem.minimum, 6)} and this design breaks {_by_how_much(limit)}"
    )
    return _fault(design, limit.share, text)._replace(slight=True)


def _is_sound(design: PrintedDesign) -> bool:
    return bool(design.point) and not design.mildest[1] and (design.cost_follows or not design.cost)


def _held_to(point: RoundedPoint, harder: DesignForm, easier: DesignForm) -> bool:
    """Whether the design stops at a limit of the harder form, where the easier one would let it go on."""
    if point.broken(harder):
        return False
    if harder.constraints.steps and not easier.constraints.steps:
        return np.array_equal(harder.constraints.snapped(point.values), point.values)
    hard, easy = harder.problem, easier.problem
    on_bound = (point.values == hard.lower) & (hard.lower > easy.lower)
    on_bound |= (point.values == hard.upper) & (hard.upper < easy.upper)
    stopped = (abs(point.excess(harder)) < _AT_LIMIT) & (point.excess(easier) < -_WELL_INSIDE)
    return bool(on_bound.any() or (stopped.any() and point.cost(harder) < hard.minimum * (1 + _NEAR_BEST)))


def _least_known(id: str) -> float:
    return min(form.problem.minimum for form in forms_of(id))


def _fault(design: PrintedDesign, share: float, text: str) -> DesignFault:
    evidence = located(design.cells, text, design.cells[0].algorithm)
    return DesignFault(design, share, evidence, slight=share < _SLIGHT)


def _grouped(
    designs: list[PrintedDesign], question: Callable[[PrintedDesign], DesignFault | None]
) -> Iterator[tuple[list[DesignFault], tuple[str, ...]]]:
    """What is slight, or rests on damaged cells or on a guess, is reported apart."""
    groups = defaultdict(list)
    for design in designs:
        if fault := question(design):
            guesses = () if question(replace(design, exact_bounds=False)) else (_EXACT_BOUNDS,)
            groups[fault.slight, fault.evidence.clean, guesses].append(fault)
    for (_, _, guesses), faults in sorted(groups.items(), key=lambda group: group[0]):
        yield sorted(faults, key=lambda fault: -fault.share), guesses


def _names(designs: Sequence[PrintedDesign]) -> list[str]:
    return distinct(design.cells[0].algorithm for design in designs)


def _whose(faults: list[DesignFault], noun: str) -> str:
    """As in "the spring design of GWO is", or "3 spring designs (GWO, PSO and GA) are"."""
    names = listed(_names([fault.design for fault in faults]))
    if len(faults) == 1:
        return f"the {noun} of {names} is" if names else f"a {noun} is"
    return f"{counted(len(faults), noun)} ({names}) are" if names else f"{counted(len(faults), noun)} are"


def _sizes(faults: list[DesignFault]) -> str:
    return " to ".join(dict.fromkeys([percent(faults[-1].share), percent(faults[0].share)]))


def percent(share: float) -> str:
    if share > 100:
        return "over 10,000%"
    return f"{float(show(100 * share, 2)):,g}%"


def _coordinates(point: RoundedPoint) -> str:
    names = forms_of(point.id)[0].constraints.variables
    where = f"({', '.join(names)}) = ({', '.join(map(written, point.texts))})"
    return f"{where}, with thicknesses in sixteenths," if point.arrangement.in_steps else where


def _described(form: DesignForm) -> str:
    return variants(form.problem.id)[form.problem.variant]
