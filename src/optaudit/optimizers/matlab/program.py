"""Makes an `Optimizer` of a MATLAB program."""

import math
import threading
from collections.abc import Callable
from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import Any

import numpy as np

from optaudit.engine.compile import Floats
from optaudit.errors import InputError
from optaudit.optimizers.failures import RunFailed
from optaudit.optimizers.matlab import octave
from optaudit.optimizers.matlab.call import ProgramCall, read_call
from optaudit.optimizers.matlab.source import files_beside
from optaudit.optimizers.matlab.workspace import function_name, own_files
from optaudit.optimizers.python_search import BudgetedObjective, BudgetSpent
from optaudit.optimizers.spec import Cost, Optimizer

__all__ = ["files_beside", "load_program"]

# Programs differ in the bounds that they can take. These turn a row of bounds into each form.
_SCALAR, _ROW, _COLUMN = "(1)", "", "'"
_TRIAL_ITERATIONS = 8
_TRIAL_SECONDS = 10


def load_program(name: str, path: Path) -> Optimizer:
    others = tuple(files_beside(path))
    try:
        contents = hash(tuple(file.read_bytes() for file in (path, *others)))
    except OSError as error:
        raise InputError(
            f"{error.filename}: cannot read this file beside {path.name}: {error.strerror}"
        ) from error
    return _load(name, path, others, contents)


@cache
def _load(name: str, path: Path, others: tuple[Path, ...], contents: int) -> Optimizer:
    call = read_call(path)
    counts_itself = call.takes("evaluations") and not call.takes("iterations")
    return Optimizer(
        name=name,
        title=f"The MATLAB program {path.name}",
        citation="",
        search=MatlabProgram(path, others, call),
        cost=(lambda population, _: Cost(0, population, exact=False)) if counts_itself else None,
        parameters=call.parameters,
        modifiers=("no_clipping",),
        min_population=1,
        file=path,
        other_files=(*others, *own_files()),
        missing=octave.missing,
        ends_itself=True,
    )


class MatlabProgram:
    """Is called as a Python `optimize` is. The program that ran last keeps its Octave for further runs."""

    _lock = threading.Lock()
    _serving: "tuple[MatlabProgram, octave.Octave] | None" = None

    def __init__(self, path: Path, others: tuple[Path, ...], call: ProgramCall) -> None:
        self._path, self._others, self._call = path, others, call
        self._forms: dict[tuple[bytes, bytes, int], str] = {}
        self.takes_iterations = call.takes("iterations")

    def __call__(
        self,
        f: BudgetedObjective,
        lower: Floats,
        upper: Floats,
        population: int,
        iterations: int,
        rng: np.random.Generator,
        /,
        **parameters: float,
    ) -> list[Floats]:
        box = np.array([lower, upper])
        values = {**parameters, "population": population, "iterations": iterations}
        values["evaluations"] = f.budget if f.is_exact else population * iterations
        with self._lock:
            key = lower.tobytes(), upper.tobytes(), population
            if key not in self._forms:
                self._forms[key] = self._form_of_bounds(box, values)
            return self._run(f, box, self._forms[key], values, int(rng.integers(2**32)), octave.time_limit())

    def _form_of_bounds(self, box: Floats, values: dict[str, float]) -> str:
        """The first form with which a short run works. That run has an objective of its own."""
        is_cube = bool((box == box[:, :1]).all())
        forms = [_SCALAR] * (is_cube and self._call.takes("dim")) + [_ROW, _COLUMN]
        budget = int(values["population"]) * _TRIAL_ITERATIONS
        short = values | {"iterations": _TRIAL_ITERATIONS, "evaluations": budget}
        seconds = min(octave.time_limit(), _TRIAL_SECONDS)
        # A program may also crash by chance, so each form gets a second seed.
        for seed, form in ((seed, form) for seed in (0, 1) for form in forms):
            try:
                with suppress(BudgetSpent):
                    self._run(_trial_objective(box, 3 * budget), box, form, short, seed, seconds)
                return form
            except RunFailed as failure:
                if failure.endless:
                    return form
        return forms[0]

    def _run(
        self,
        f: Callable[[Floats], Any],
        box: Floats,
        form: str,
        values: dict[str, float],
        seed: int,
        seconds: float,
    ) -> list[Floats]:
        call, dim = self._call, box.shape[1]
        bounds = (
            f"{name} = {row.tolist()}{form};" for name, row in zip(("lower", "upper"), box, strict=True)
        )
        code = [
            f"optaudit_begin({seed}, {dim}); dim = {dim};",
            f"objective = @optaudit_{'counted' if call.counter else 'objective'};",
            *bounds,
            *(f"{name} = {value!r};" for name, value in values.items()),
            f"outputs = cell(1, {call.outputs});",
            "[outputs{:}] =" if call.outputs else "",
            f"feval('{function_name(self._path)}', {call.arguments});",
        ]
        return self._octave().run(" ".join(code), dim, f, seconds)

    def _octave(self) -> octave.Octave:
        serving = MatlabProgram._serving
        if serving is None or serving[0] is not self or not serving[1].usable:
            if serving:
                serving[1].close()
            process = octave.Octave(self._path, self._others, self._call.counter)
            serving = MatlabProgram._serving = self, process
        return serving[1]


def _trial_objective(box: Floats, budget: int) -> Callable[[Floats], Any]:
    """Its least value is in a corner, so that the program's handling of both bounds is tried."""
    corner = np.where(np.arange(box.shape[1]) % 2, *box)

    def bowl(points: Floats) -> Any:
        nonlocal budget
        budget -= points.size // box.shape[1]
        if budget < 0:
            raise BudgetSpent
        with np.errstate(all="ignore"):
            return np.nan_to_num(1 + np.square(points - corner).sum(axis=-1), nan=math.inf)

    return bowl
