"""What a compiled optimizer works with: its `Run`, the objective, and memory."""

import inspect
from collections.abc import Callable, Mapping
from contextlib import suppress
from typing import Any, NamedTuple

from optaudit.engine.compile import EntryPoint, Floats, Integers, Kernel, Words, array_kernel, kernel
from optaudit.engine.evaluator import MAX_ARRAYS, CompiledRunEnded, Evaluator, states_at
from optaudit.engine.pointers import address_of, array_maker, call_entry, floats_at, free, words_at

_new_floats = array_maker("float64")
_new_integers = array_maker("int64")


class Run(NamedTuple):
    population: int
    dim: int
    iterations: int
    """T: as given, or the fewest iterations that use up a budget of evaluations."""
    evaluations: int
    """The budget of evaluations, or 0 if the budget is in iterations."""
    lower: Floats
    upper: Floats
    best: Floats
    """The best point so far. It changes as soon as a better one is evaluated; never write to it."""
    rng: Words
    address: int
    """Of the evaluator's state."""
    clips: bool = True
    """False under the modifier `no_clipping`."""
    remembers: bool = True
    """False under the modifier `no_memory`: a move is then kept even if it made things worse."""


@kernel
def _call_evaluator(address: int, points: int, rows: int, values: int, aside: int) -> float:
    return call_entry(states_at(address, 1)[0]["evaluator"], (address, points, rows, values, aside))


@kernel
def evaluate(run: Run, x: Floats) -> float:
    """The objective at a contiguous vector: inf instead of nan. Asking past the budget ends the run."""
    return _call_evaluator(run.address, address_of(x), 1, 0, 0)


@kernel
def evaluate_aside(run: Run, x: Floats) -> float:
    """Like `evaluate`, for a landmark that the algorithm never reports: it counts, but cannot be the best."""
    return _call_evaluator(run.address, address_of(x), 1, 0, 1)


@kernel
def evaluate_all(run: Run, x: Floats, values: Floats) -> None:
    """Put the objective at each row of x into `values`."""
    _call_evaluator(run.address, address_of(x), len(x), address_of(values), 0)


@kernel
def best_value(run: Run) -> float:
    return states_at(run.address, 1)[0]["best_value"]


@kernel
def evaluations_used(run: Run) -> int:
    return states_at(run.address, 1)[0]["count"]


@kernel
def progress(run: Run, iterations_done: int) -> float:
    """The share of the budget that is spent. With a varying cost per iteration, loop while it is below 1."""
    if run.evaluations:
        return evaluations_used(run) / run.evaluations
    return iterations_done / run.iterations


@kernel
def _own(state_address: int, address: int) -> None:
    state = states_at(state_address, 1)[0]
    if address == 0 or state["array_count"] == MAX_ARRAYS:
        raise MemoryError("too many or too large arrays: make them before the loop")
    state["arrays"][state["array_count"]] = address
    state["array_count"] += 1


@array_kernel
def zeros(run: Run, shape: int | tuple[int, ...]) -> Floats:
    """A new array that lasts until the run ends. Make arrays before the loop: a run may have MAX_ARRAYS."""
    array = _new_floats(shape)
    _own(run.address, address_of(array))
    return array


@array_kernel
def integer_zeros(run: Run, shape: int | tuple[int, ...]) -> Integers:
    array = _new_integers(shape)
    _own(run.address, address_of(array))
    return array


class CompiledSearch:
    """A compiled `search(run, parameter, ...)`. It reaches objectives by address, so it compiles once."""

    def __init__(self, function: Callable[..., None]) -> None:
        self.py_func = function
        self.parameter_names = tuple(inspect.signature(function).parameters)[1:]
        search = Kernel(function)

        def entry(
            address: int,
            population: int,
            iterations: int,
            evaluations: int,
            clips: int,
            remembers: int,
            *parameters: Any,
        ) -> float:
            state = states_at(address, 1)[0]
            dim = state["dim"]
            lower, upper = floats_at(state["lower"], dim), floats_at(state["upper"], dim)
            best, rng = floats_at(state["best"], dim), words_at(state["rng"], 1)
            run = Run(
                population,
                dim,
                iterations,
                evaluations,
                lower,
                upper,
                best,
                rng,
                address,
                clips != 0,
                remembers != 0,
            )
            search(run, *parameters)
            return 0.0

        self.entry = EntryPoint(entry, [int] * 6 + [float] * len(self.parameter_names), function)

    def run(
        self,
        evaluator: Evaluator,
        population: int,
        iterations: int,
        evaluations: int,
        parameters: Mapping[str, float],
        *,
        clips: bool = True,
        remembers: bool = True,
    ) -> None:
        values = [parameters[name] for name in self.parameter_names]
        state = evaluator.state
        state["interrupts"] = True
        try:
            with suppress(CompiledRunEnded):
                self.entry(evaluator.address, population, iterations, evaluations, clips, remembers, *values)
        finally:
            for address in state["arrays"][: state["array_count"]].tolist():
                free(address)
            state["array_count"] = 0


def compiled_search(function: Callable[..., None]) -> CompiledSearch:
    return CompiledSearch(function)
