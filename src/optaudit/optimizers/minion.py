"""Runs one of minionpy's optimizers on our evaluator."""

import struct
from collections.abc import Mapping
from importlib import import_module
from importlib.util import find_spec
from itertools import starmap

import numpy as np

from optaudit.engine.compile import Floats
from optaudit.errors import MissingDataError
from optaudit.optimizers.python_search import BudgetedObjective
from optaudit.optimizers.spec import Cost

# The library weighs differences of values, which an infinity would turn into nan.
_WORST = 1e300


def installed() -> bool:
    return find_spec("minionpy") is not None


def missing() -> str:
    return (
        ""
        if installed()
        else "minionpy is not installed (pip install minionpy). "
        "It exists for Linux on x86-64, macOS on ARM and Windows"
    )


def cost(population: int, _: Mapping[str, float]) -> Cost:
    """The library sizes its own population. Ours only turns iterations into a budget."""
    return Cost(start=0, per_iteration=population)


def spend_budget(
    method: str, f: BudgetedObjective, lower: Floats, upper: Floats, rng: np.random.Generator
) -> None:
    """Run the class `method` with its defaults, and start it afresh whenever it converges early."""
    if lack := missing():
        raise MissingDataError(f"{method} cannot be run: {lack}")
    library_optimizer = getattr(import_module("minionpy"), method)
    row = struct.Struct(f"{lower.size}d")

    def values_of(points: list[list[float]]) -> list[float]:
        # Packing lists is some times faster than NumPy's reading of them.
        matrix = np.frombuffer(b"".join(starmap(row.pack, points))).reshape(-1, lower.size)
        return np.minimum(f.batch(matrix), _WORST).tolist()

    while (used := f.used) < f.budget:
        search = library_optimizer(
            func=values_of,
            bounds=list(zip(lower.tolist(), upper.tolist(), strict=True)),
            # A random start, so that the centre of the box is no better a guess than any other point.
            x0=[rng.uniform(lower, upper).tolist()],
            maxevals=f.budget - used,
            seed=int(rng.integers(2**31)),
        )
        search.optimize()
        # It refers to itself through C++, where the garbage collector cannot follow.
        vars(search).clear()
        if f.used == used:
            return
