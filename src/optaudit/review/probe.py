"""Short runs of a user's optimizer, which show what its paper would not."""

import math
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

import numpy as np

from optaudit.audit.fair.centre_bias import Ratio, bias_ratio
from optaudit.audit.fair.errors import floored
from optaudit.engine.compile import Floats
from optaudit.engine.search import CompiledSearch
from optaudit.optimizers.failures import RunFailed, successful_runs
from optaudit.optimizers.registry import get_optimizer
from optaudit.optimizers.run import RunResult, minimise, prepare
from optaudit.optimizers.spec import Optimizer
from optaudit.problems.catalogue import get_problem
from optaudit.problems.problem import Problem

DIM, POPULATION, ITERATIONS, RUNS = 10, 30, 60, 4
# Their minimum is at the centre of the box.
CENTRED = ("classical:F1", "classical:F9", "classical:F10")
# It falls below its minimum outside the box, so a search that leaves the box gains by it.
OPEN_ENDED = "classical:F8"
_OPEN_ENDED_RUNS = 2
MOST_RUNS = 2 * len(CENTRED) * RUNS + RUNS + 2 * _OPEN_ENDED_RUNS + 1
_ROUNDING = 1e-12
_ENDLESS_COST = 100

ProbeRun = tuple[Problem, int, RunResult]


@dataclass(frozen=True)
class FunctionErrors:
    """Mean errors on one function. Random search has the shifted function, and equally many evaluations."""

    problem: str
    name: str
    centred: float
    shifted: float
    random_search: float


@dataclass(frozen=True)
class Unclipped:
    """The median best value on one function, from the same seeds with and without our clipping."""

    problem: str
    name: str
    minimum: float
    clipped: float
    unclipped: float


@dataclass(frozen=True)
class Probe:
    file: str
    population: int
    runs: int
    evaluations: int
    """Of all these runs."""
    cost: float | None
    """Evaluations per member and iteration, with the first population's. None if it takes no iterations."""
    outside: int
    with_nan: int
    unclipped: tuple[Unclipped, ...]
    worse_returns: int | None
    """In how many runs it returned something worse than its best. None if it returns no result."""
    repeatable: bool
    ignores_seed: bool
    ratio: Ratio
    errors: tuple[FunctionErrors, ...]
    failures: tuple[str, ...]

    def to_json(self) -> dict[str, Any]:
        return {
            "format_version": 1,
            "file": self.file,
            "protocol": {"dim": DIM, "population": self.population, "iterations": ITERATIONS, "runs": RUNS},
            "evaluations_per_member_iteration": self.cost,
            "outside_box": (self.outside + self.with_nan) / self.evaluations,
            "nan": self.with_nan / self.evaluations,
            "without_clipping": [_finite(vars(row)) for row in self.unclipped],
            "returns_its_best": None if self.worse_returns is None else not self.worse_returns,
            "repeatable": self.repeatable,
            "ignores_seed": self.ignores_seed,
            "centre_bias": {
                "ratio": self.ratio.value,
                "biased": self.ratio.biased,
                "low": self.ratio.low,
                "high": self.ratio.high,
                "errors": [vars(row) for row in self.errors],
            },
            "failures": list(self.failures),
        }


@dataclass
class _Runner:
    optimizer: Optimizer
    population: int
    on_run: Callable[[], object]
    failures: list[str] = field(default_factory=list)

    def once(self, problem: Problem, seed: int, **parameters: float) -> RunResult:
        return minimise(
            self.optimizer,
            problem,
            population=self.population,
            iterations=ITERATIONS,
            parameters=parameters,
            seed=seed,
        )

    def sample(self, id: str, runs: int, *, shifted: bool = False) -> list[ProbeRun]:
        """Each run has a shift of its own, so no one point or direction can serve them all."""

        def make(number: int) -> ProbeRun:
            problem = get_problem(id, DIM, scatter=number + 1 if shifted else 0)
            seed = 1000 * (2 * int(id.partition("F")[2]) + shifted) + number
            result = self.once(problem, seed)
            self.on_run()
            return problem, seed, result

        made = successful_runs(make, runs, lambda _, failure: self.failures.append(str(failure)))
        return [run for _, run in made]

    def again(self, run: ProbeRun, **parameters: float) -> RunResult | None:
        problem, seed, _ = run
        try:
            return self.once(problem, seed, **parameters)
        except RunFailed as failure:
            self.failures.append(str(failure))
            return None
        finally:
            self.on_run()


def probe(file: str | Path, on_run: Callable[[], object] = lambda: None) -> Probe:
    """`on_run` is called after each run, of which there are about MOST_RUNS."""
    optimizer = get_optimizer(Path(file).stem, file)
    prepare(optimizer, get_problem(CENTRED[0], DIM))
    runner = _Runner(optimizer, max(POPULATION, optimizer.min_population), on_run)
    _lift_limit(runner)
    centred, shifted = (
        [runner.sample(id, RUNS, shifted=is_shifted) for id in CENTRED] for is_shifted in (False, True)
    )
    open_ended = runner.sample(OPEN_ENDED, _OPEN_ENDED_RUNS)
    runs = [run for sample in (*centred, *shifted, open_ended) for run in sample]
    results = [result for _, _, result in runs]
    evaluations = sum(result.evaluations for result in results)
    repeated = runner.again(shifted[0][0])
    returns = [verdict for run in runs if (verdict := _returns_its_best(run)) is not None]
    errors = [np.array([_errors(sample) for sample in samples]) for samples in (centred, shifted)]
    has_iterations = getattr(optimizer.search, "takes_iterations", True)
    return Probe(
        file=str(file),
        population=runner.population,
        runs=len(runs),
        evaluations=evaluations,
        cost=evaluations / (len(runs) * runner.population * ITERATIONS) if has_iterations else None,
        outside=sum(result.outside_box for result in results),
        with_nan=sum(result.with_nan for result in results),
        unclipped=tuple(row for sample in (shifted[0], open_ended) if (row := _unclipped(runner, sample))),
        worse_returns=returns.count(False) if returns else None,
        repeatable=repeated is not None and _are_same(shifted[0][0][2], repeated),
        ignores_seed=all(_are_same(open_ended[0][2], result) for _, _, result in open_ended[1:]),
        ratio=bias_ratio(errors[1], errors[0]),
        errors=tuple(map(_function_errors, centred, shifted)),
        failures=tuple(runner.failures),
    )


def _lift_limit(runner: _Runner) -> None:
    """Let a Python optimizer run its whole loop, whatever cost it states, unless that loop has no end."""
    stated = runner.optimizer
    if stated.ends_itself or isinstance(stated.search, CompiledSearch):
        return
    runner.optimizer = replace(stated, ends_itself=True)
    try:
        used: float = runner.once(get_problem(CENTRED[0], DIM), seed=0).evaluations
    except RunFailed:
        used = math.inf
    if used > _ENDLESS_COST * runner.population * ITERATIONS:
        runner.optimizer = stated


def _errors(sample: list[ProbeRun]) -> Floats:
    return floored(np.array([result.value - problem.minimum for problem, _, result in sample]))


def _function_errors(centred: list[ProbeRun], shifted: list[ProbeRun]) -> FunctionErrors:
    blind = [
        (problem, seed, minimise(get_optimizer("RS"), problem, population=2, evaluations=budget, seed=seed))
        for problem, seed, result in shifted
        for budget in [max(2, result.evaluations)]
    ]
    problem = centred[0][0]
    means = (float(_errors(sample).mean()) for sample in (centred, shifted, blind))
    return FunctionErrors(problem.id, problem.name, *means)


def _unclipped(runner: _Runner, sample: list[ProbeRun]) -> Unclipped | None:
    if not any(result.outside_box for _, _, result in sample):
        return None
    pairs = [(run[2].value, free.value) for run in sample if (free := runner.again(run, no_clipping=1))]
    problem = sample[0][0]
    if not pairs:
        return None
    return Unclipped(problem.id, problem.name, problem.minimum, *np.median(pairs, axis=0).tolist())


def _are_same(first: RunResult, second: RunResult) -> bool:
    parts = ("point", "curve", "curve_evaluations", "outside_box", "with_nan")
    return all(np.array_equal(getattr(first, part), getattr(second, part)) for part in parts)


def _returns_its_best(run: ProbeRun) -> bool | None:
    """Judged by the point that it returned, or else by a number. Their sizes tell them from a curve."""
    problem, _, result = run
    arrays = list(_arrays_in(result.returned))
    points = [array for array in arrays if array.size == DIM]
    values = [problem(np.clip(point, problem.lower, problem.upper)) for point in points]
    if values:
        return any(value <= result.value + _ROUNDING * abs(result.value) for value in values)
    numbers = [float(array[0]) for array in arrays if array.size == 1]
    return any(math.isclose(n, result.value, rel_tol=_ROUNDING) for n in numbers) if numbers else None


def _arrays_in(returned: Any) -> Iterator[Floats]:
    if isinstance(returned, Mapping):
        returned = tuple(returned.values())
    is_point = isinstance(returned, list | tuple) and len(returned) == DIM and all(map(np.isscalar, returned))
    if isinstance(returned, list | tuple) and not is_point:
        for part in returned:
            yield from _arrays_in(part)
    elif (array := np.asarray(returned)).dtype.kind in "fiu":
        yield array.astype(np.float64).ravel()


def _finite(row: dict[str, Any]) -> dict[str, Any]:
    """JSON has no infinity."""
    return {key: None if value in (math.inf, -math.inf) else value for key, value in row.items()}
