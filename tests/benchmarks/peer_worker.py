"""Runs in the peers' environment, without optaudit: a task on each line of input, an answer for each."""

import io
import json
import random
import sys
import time
from collections.abc import Callable
from contextlib import redirect_stdout
from importlib import import_module
from typing import Any

import numpy as np

# In NumPy, as a user of these libraries would write them. Every minimum is 0.
FUNCTIONS: dict[str, Callable[[Any], float]] = {
    "Rastrigin": lambda x: (x * x - 10 * np.cos(2 * np.pi * x)).sum() + 10 * x.size,
    "Ackley": lambda x: (
        20 + np.e - 20 * np.exp(-0.2 * np.sqrt(x @ x / x.size)) - np.exp(np.cos(2 * np.pi * x).sum() / x.size)
    ),
    "Griewank": lambda x: x @ x / 4000 - np.cos(x / np.sqrt(np.arange(1, x.size + 1))).prod() + 1,
    "Rosenbrock": lambda x: (100 * (x[1:] - x[:-1] ** 2) ** 2 + (x[:-1] - 1) ** 2).sum(),
    "Schwefel": lambda x: 418.9828872724338 * x.size - x @ np.sin(np.sqrt(np.abs(x))),
}
# mealpy's SLO is sea lions, its EPC a colony of penguins and its SSA sparrows: none is ours.
MEALPY: dict[str, tuple[str, str, dict[str, float]]] = {
    "ABC": ("ABC", "OriginalABC", {"n_limits": 100}),
    "AOA": ("AOA", "OriginalAOA", {}),
    "BA": ("BA", "OriginalBA", {}),
    "CMA-ES": ("ES", "CMA_ES", {}),
    "CS": ("CSA", "OriginalCSA", {"p_a": 0.25}),
    "DE": ("DE", "OriginalDE", {"wf": 0.5, "cr": 0.9}),
    "EO": ("EO", "OriginalEO", {}),
    "FA": ("FFA", "OriginalFFA", {}),
    "GA": ("GA", "BaseGA", {"pc": 0.8, "pm": 0.05}),
    "GOA": ("GOA", "OriginalGOA", {}),
    "GWO": ("GWO", "OriginalGWO", {}),
    "HHO": ("HHO", "OriginalHHO", {}),
    "ICA": ("ICA", "OriginalICA", {}),
    "L-SHADE": ("SHADE", "L_SHADE", {}),
    "MFO": ("MFO", "OriginalMFO", {}),
    "MPA": ("MPA", "OriginalMPA", {}),
    "MVO": ("MVO", "OriginalMVO", {}),
    "PSO": ("PSO", "LDW_PSO", {"c1": 2.0, "c2": 2.0, "w_min": 0.1, "w_max": 0.9}),
    "SCA": ("SCA", "OriginalSCA", {}),
    "SSA": ("SSO", "OriginalSSO", {}),
    "TLBO": ("TLO", "OriginalTLO", {}),
    "TSA": ("TSA", "OriginalTSA", {}),
    "WOA": ("WOA", "OriginalWOA", {}),
}
Box = tuple[float, float]


class Counted:
    """An objective that counts its calls and keeps its least value."""

    def __init__(self, name: str) -> None:
        self.__name__, self._function = name, FUNCTIONS[name]
        self.evaluations, self.least = 0, np.inf

    def __call__(self, x: Any) -> float:
        value = self._function(x)
        self.evaluations += 1
        if value < self.least:
            self.least = value
        return value

    def during(self, run: Callable[[], object]) -> dict[str, float]:
        started = time.process_time()
        run()
        seconds = time.process_time() - started
        return {"seconds": seconds, "error": float(self.least), "evaluations": self.evaluations}


def _pygmo_problem(function: str, dim: int) -> Any:
    import pygmo

    return pygmo.problem(getattr(pygmo, function.lower())(dim))


def probe(function: str, point: list[float]) -> dict[str, Any]:
    native = _pygmo_problem(function, len(point))
    values = [native.fitness(point)[0], FUNCTIONS[function](np.array(point))]
    return {"values": values, "box": [bound[0] for bound in native.get_bounds()]}


def run_pygmo(
    algorithm: str, function: str, box: Box, dim: int, population: int, steps: int, seed: int
) -> Any:
    import pygmo

    problem = _pygmo_problem(function, dim)
    if algorithm == "GWO":
        method = pygmo.algorithm(pygmo.gwo(gen=steps, seed=seed))
    elif algorithm == "DE":
        # Variant 7 is rand/1/bin. Without tolerances it makes all its generations.
        method = pygmo.algorithm(pygmo.de(gen=steps, F=0.5, CR=0.9, variant=7, ftol=0, xtol=0, seed=seed))
    elif algorithm == "ABC":
        # It has a food source for each member, and so two evaluations.
        method = pygmo.algorithm(pygmo.bee_colony(gen=steps // 2, limit=100, seed=seed))
    else:
        # The inertia form with one global best, which is ours.
        constants = {"omega": 0.7298, "eta1": 1.49618, "eta2": 1.49618, "max_vel": 0.1}
        method = pygmo.algorithm(pygmo.pso(gen=steps, variant=1, neighb_type=1, seed=seed, **constants))
    started = time.process_time()
    final = method.evolve(pygmo.population(problem, population, seed=seed))
    seconds = time.process_time() - started
    return {"seconds": seconds, "error": final.champion_f[0], "evaluations": final.problem.get_fevals()}


def run_mealpy(
    algorithm: str, function: str, box: Box, dim: int, population: int, steps: int, seed: int
) -> Any:
    import mealpy

    module, name, parameters = MEALPY[algorithm]
    model = getattr(getattr(mealpy, module), name)(epoch=steps, pop_size=population, **parameters)
    f = Counted(function)
    bounds = mealpy.FloatVar(lb=[box[0]] * dim, ub=[box[1]] * dim)
    problem = mealpy.Problem(bounds=bounds, minmax="min", obj_func=f, log_to=None)
    np.random.seed(seed)  # L_SHADE draws from SciPy's distributions.
    return f.during(lambda: model.solve(problem, seed=seed))


def run_niapy(
    algorithm: str, function: str, box: Box, dim: int, population: int, steps: int, seed: int
) -> Any:
    from niapy.algorithms.basic import CuckooSearch, GreyWolfOptimizer
    from niapy.problems import Problem
    from niapy.task import Task

    f = Counted(function)

    class Wrapped(Problem):
        def _evaluate(self, x: Any) -> float:
            return f(x)

    kind, per_member = {"CS": (CuckooSearch, 2), "GWO": (GreyWolfOptimizer, 1)}[algorithm]
    # Its GWO takes its schedule from the budget of evaluations.
    task = Task(problem=Wrapped(dim, *box), max_evals=population * (1 + per_member * steps))
    return f.during(lambda: kind(population_size=population, seed=seed).run(task))


def run_evolopy(
    algorithm: str, function: str, box: Box, dim: int, population: int, steps: int, seed: int
) -> Any:
    optimize = getattr(import_module(f"EvoloPy.optimizers.{algorithm}"), algorithm)
    f = Counted(function)
    random.seed(seed)
    np.random.seed(seed)
    return f.during(lambda: optimize(f, *box, dim, population, steps))


TASKS: dict[str, Callable[..., Any]] = {
    "probe": probe,
    "pygmo": run_pygmo,
    "mealpy": run_mealpy,
    "niapy": run_niapy,
    "EvoloPy": run_evolopy,
}

if __name__ == "__main__":
    for line in sys.stdin:
        task, arguments = json.loads(line)
        with redirect_stdout(io.StringIO()):
            answer = TASKS[task](**arguments)
        print(json.dumps(answer), flush=True)
