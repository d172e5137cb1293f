"""One run of one optimizer on one problem."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, replace
from importlib import import_module
from typing import Any, Protocol

import numpy as np

from optaudit.engine.compile import Floats, Integers, Objective
from optaudit.engine.evaluator import Evaluator
from optaudit.engine.random import new_state
from optaudit.engine.search import CompiledSearch
from optaudit.errors import InputError, MissingDataError
from optaudit.optimizers.budget import (
    UNSTATED_COST,
    Budget,
    check_budget,
    fine_marks,
    plan_budget,
    thin,
    whole_number,
)
from optaudit.optimizers.failures import RunFailed, successful_runs
from optaudit.optimizers.python_search import BudgetedObjective, run_python_search
from optaudit.optimizers.spec import Cost, Optimizer
from optaudit.optimizers.user_file import describe_error

_MAX_COORDINATES = 10**7
_TRIAL_ITERATIONS = 10
_ATTEMPTS = 5


class Target(Protocol):
    """What a run needs of a `Problem`."""

    @property
    def kernel(self) -> str: ...
    @property
    def lower(self) -> Floats: ...
    @property
    def upper(self) -> Floats: ...
    @property
    def offset(self) -> Floats: ...
    @property
    def data(self) -> Any: ...


@dataclass(frozen=True, eq=False)
class RunResult:
    value: float
    point: Floats
    evaluations: int
    curve: Floats
    """The best value so far, after each of `curve_evaluations` evaluations."""
    curve_evaluations: Integers
    outside_box: int = 0
    """How many of the points that a user's optimizer asked for lay outside the box."""
    with_nan: int = 0
    """How many others had a coordinate that is nan."""
    returned: Any = None
    """What a user's optimizer gave back. It plays no part in `value`."""


def minimise(
    optimizer: Optimizer,
    problem: Target,
    *,
    population: int,
    iterations: int | None = None,
    evaluations: int | None = None,
    parameters: Mapping[str, float] | None = None,
    seed: int,
) -> RunResult:
    """Run for so many iterations, or exactly so many evaluations. Parameters left out keep their defaults."""
    check_budget(optimizer, population, iterations, evaluations)
    population, iterations, evaluations = int(population), _plain(iterations), _plain(evaluations)
    _check_box(optimizer, problem, population)
    seed = whole_number(optimizer.name, "the seed", seed, -(2**63), 2**64 - 1) % 2**64
    resolved = optimizer.resolve(overrides=parameters)
    own = {name: resolved[name] for name in optimizer.parameters}
    setting = _Setting(optimizer, problem, population, own, frozenset(resolved.keys() - own.keys()))
    budget = setting.plan(iterations, evaluations)
    evaluator, returned = setting.run(budget, evaluations or 0, seed)
    if optimizer.ends_itself and evaluations:
        evaluator, returned = setting.lengthened(budget, seed, evaluator, returned)

    who = f"{optimizer.file}: {optimizer.name}" if optimizer.file else optimizer.name
    if not evaluator.count:
        raise InputError(f"{who} never evaluated the objective")
    if evaluator.refused and iterations and optimizer.ends_itself:
        raise RunFailed(
            f"{who} was stopped after {budget.limit:,} evaluations, far more than {iterations:,} iterations "
            "need. If it runs until it is stopped, give the budget in evaluations",
            endless=True,
        )
    if evaluator.refused and iterations and not optimizer.cost:
        raise InputError(
            f"{who} went past {budget.limit:,} evaluations in {iterations:,} iterations. If it needs over "
            f"{UNSTATED_COST} per member and iteration, or runs until stopped, set EVALUATIONS_PER_MEMBER"
        )
    curve, counts = evaluator.curve()
    if budget.marks is None:
        curve, counts = thin(curve, counts, setting.population)
    return RunResult(
        evaluator.best_value,
        evaluator.best_point,
        evaluator.count,
        curve,
        counts,
        *evaluator.strays,
        returned,
    )


def prepare(optimizer: Optimizer, problem: Target) -> None:
    """Compile or load what `minimise` will need, so that the time of a run does not include it."""
    if optimizer.file and (lack := optimizer.missing()):
        raise MissingDataError(f"{optimizer.file}: {lack}")
    _evaluator(optimizer, problem, Budget(1, 1, None), seed=0, clips=True)
    if isinstance(optimizer.search, CompiledSearch):
        with _reported(optimizer):
            _ = optimizer.search.entry.address


@dataclass(frozen=True)
class _Setting:
    optimizer: Optimizer
    problem: Target
    population: int
    parameters: dict[str, float]
    modifiers: frozenset[str]

    def plan(self, iterations: int | None, evaluations: int | None) -> Budget:
        budget = plan_budget(self.cost(bool(evaluations)), self.population, iterations, evaluations)
        if "stalled_schedule" in self.modifiers:
            # As if the iterations were counted against the budget of evaluations, which still ends the run.
            return replace(budget, iterations=budget.limit)
        return budget

    def cost(self, in_evaluations: bool) -> Cost:
        if self.optimizer.cost and (in_evaluations or not self.optimizer.ends_itself):
            return self.optimizer.cost(self.population, self.parameters)
        return self.measure_cost() if in_evaluations else self.generous_cost()

    def run(self, budget: Budget, evaluations: int, seed: int) -> tuple[Evaluator, Any]:
        """The evaluator after the run, and what the optimizer returned."""
        clips = "no_clipping" not in self.modifiers
        evaluator = _evaluator(self.optimizer, self.problem, budget, seed, clips)
        search, box = self.optimizer.search, (self.problem.lower, self.problem.upper)
        with _reported(self.optimizer):
            if not isinstance(search, CompiledSearch):
                f = BudgetedObjective(evaluator, is_exact=bool(evaluations))
                return evaluator, run_python_search(
                    search, f, box, self.population, budget.iterations, seed, self.parameters
                )
            if "stalled_schedule" in self.modifiers and evaluations:
                evaluations *= self.cost(in_evaluations=True).per_iteration
            search.run(
                evaluator,
                self.population,
                budget.iterations,
                evaluations,
                self.parameters,
                # Of a user's optimizer, `no_clipping` takes away our clipping and leaves its own.
                clips=clips or self.optimizer.file is not None,
                remembers="no_memory" not in self.modifiers,
            )
        return evaluator, None

    def lengthened(
        self, budget: Budget, seed: int, evaluator: Evaluator, returned: Any
    ) -> tuple[Evaluator, Any]:
        """If a program whose cost varies ends short of its budget, start again with more iterations."""
        for _ in range(_ATTEMPTS):
            if not 0 < evaluator.count < budget.limit:
                break
            longer = int(budget.iterations * min(1.03 * budget.limit / evaluator.count, 2)) + 1
            budget = replace(budget, iterations=longer)
            again = self.run(budget, budget.limit, seed)
            if again[0].count <= evaluator.count:  # It has a stopping rule of its own.
                break
            evaluator, returned = again
        return evaluator, returned

    def generous_cost(self) -> Cost:
        per_member = UNSTATED_COST
        if self.optimizer.ends_itself:
            # Enough to try every pair of members and every coordinate: only an endless loop needs more.
            per_member = 10 * UNSTATED_COST + self.population + 2 * len(self.problem.lower)
        return Cost(per_member * self.population, per_member * self.population, exact=False)

    def trial(self, iterations: int) -> Evaluator:
        budget = plan_budget(self.generous_cost(), self.population, iterations, None)
        ((_, (evaluator, _)),) = successful_runs(
            lambda seed: self.run(budget, 0, seed), 1, report=lambda *_: None
        )
        return evaluator

    def measure_cost(self) -> Cost:
        """From two short trials, so that a schedule over T iterations ends when the budget does."""
        short, long = self.trial(_TRIAL_ITERATIONS), self.trial(2 * _TRIAL_ITERATIONS)
        per_iteration = (long.count - short.count) // _TRIAL_ITERATIONS
        if long.refused or per_iteration < 1:
            return Cost(0, self.population, exact=False)
        return Cost(max(0, 2 * short.count - long.count), per_iteration, exact=False)


@contextmanager
def _reported(optimizer: Optimizer) -> Iterator[None]:
    """An error in a user's optimizer is bad input; one in ours keeps its traceback."""
    try:
        yield
    except (Exception, SystemExit) as error:
        if optimizer.file is None or (isinstance(error, InputError) and optimizer.ends_itself):
            raise
        raise InputError(describe_error(error, optimizer.file)) from error


def _evaluator(optimizer: Optimizer, problem: Target, budget: Budget, seed: int, clips: bool) -> Evaluator:
    module, _, name = problem.kernel.partition(":")
    objective = getattr(import_module(module), name)
    if not isinstance(objective, Objective):
        raise TypeError(f"{problem.kernel} is not an @objective")
    watched = optimizer.file is not None or not isinstance(optimizer.search, CompiledSearch)
    return Evaluator(
        objective,
        data=problem.data,
        lower=problem.lower,
        upper=problem.upper,
        offset=problem.offset,
        rng=new_state(seed),
        limit=budget.limit,
        marks=fine_marks() if budget.marks is None else budget.marks,
        confined=watched and clips,
        watched=watched,
    )


def _plain(number: int | None) -> int | None:
    """NumPy's small integers would overflow in the budget's arithmetic."""
    return None if number is None else int(number)


def _check_box(optimizer: Optimizer, problem: Target, population: int) -> None:
    lower, upper = np.asarray(problem.lower), np.asarray(problem.upper)
    if lower.ndim != 1 or not lower.size or not lower.shape == upper.shape == np.shape(problem.offset):
        raise InputError(f"{problem.kernel}: its bounds and offset must be vectors of one length")
    if not (np.isfinite(lower) & np.isfinite(upper) & (lower <= upper)).all():
        raise InputError(
            f"{problem.kernel}: its bounds must be finite, with none of the lower above the upper"
        )
    if population * lower.size > _MAX_COORDINATES:
        raise InputError(
            f"{optimizer.name}: a population of {population:,} in {lower.size:,} dimensions has more than "
            f"{_MAX_COORDINATES:,} coordinates"
        )
