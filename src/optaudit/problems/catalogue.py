"""Look up benchmark functions by id or by name. Nothing here imports a kernel, or Numba."""

import re
import unicodedata
from functools import lru_cache
from numbers import Integral
from typing import Any

import numpy as np

from optaudit.errors import InputError
from optaudit.problems import cec_data, suites
from optaudit.problems.definition import EVERYWHERE, ROUNDING, STANDARD, Definition
from optaudit.problems.problem import Problem, Vector
from optaudit.problems.shift import scattered, shifted
from optaudit.problems.suite import Suite

_SUITES = {suite.name: suite for suite in suites.ALL}
SUITES = tuple(suite.name for suite in suites.ALL if suite.runnable)
"""The suites whose functions can be evaluated. `all_suites` also has those known for checks alone."""
DEFAULT_DIM = 30
_KERNELS = "optaudit.problems.kernels"


def all_suites() -> tuple[Suite, ...]:
    return suites.ALL


def get_suite(name: str) -> Suite:
    if name not in _SUITES:
        raise InputError(f"unknown suite {name!r}; the suites are {', '.join(_SUITES)}")
    return _SUITES[name]


def suite_of(id: str) -> Suite:
    return get_suite(id.partition(":")[0])


def get_problem(
    id: str, dim: int | None = None, variant: str | None = None, shift: float = 0.0, scatter: int = 0
) -> Problem:
    """The function `id`, such as "classical:F9".

    A shift gives f(x + shift × range) on the same box. `scatter`, unless it is 0, is the seed of a shift that
    differs from one coordinate to the next.
    """
    id, definition = _look_up(id)
    variant = variant or STANDARD
    forms = definition.forms()
    if variant not in forms:
        raise InputError(f"{id} has no variant {variant!r}; it has {', '.join(forms)}")
    form = forms[variant]
    problem = _build(id, variant, form, _checked_dim(id, form, dim))
    if shift and scatter:
        raise InputError(f"{id}: give a shift or a scatter, not both")
    if scatter:
        return scattered(problem, form.holds_on, scatter)
    return shifted(problem, form.holds_on, shift) if shift else problem


def problem_ids(suite: str) -> list[str]:
    """The suite's ids, in the order of their numbers."""
    return [f"{suite}:{label}" for label in get_suite(suite).functions]


def variants(id: str) -> dict[str, str]:
    """Each variant's name and description, the default first."""
    return {name: form.description for name, form in _look_up(id)[1].forms().items()}


def dimensions(id: str) -> tuple[int, ...]:
    """The dimensions at which the function exists, the default first. Empty if any will do."""
    return _look_up(id)[1].dims


def has_free_dimension(id: str) -> bool:
    """Whether there is a dimension to choose: any at all, or one of a CEC suite's few."""
    return len(dimensions(id)) != 1


def find_by_name(suite: str, text: str) -> str | None:
    """The id of the one function of the suite that goes by this name, or None."""
    wanted = _name_key(text)
    found = [
        f"{suite}:{label}"
        for label, definition in get_suite(suite).functions.items()
        if wanted in map(_name_key, (definition.name, *definition.aliases))
    ]
    return found[0] if len(found) == 1 else None


def available(id: str) -> bool:
    """Whether the function can be evaluated on this machine. Its metadata can always be read."""
    definition = _look_up(id)[1]
    return bool(definition.kernel) and (not definition.needs_cec_data or cec_data.installed())


def refuse_unless_runnable(id: str) -> None:
    if not _look_up(id)[1].kernel:
        raise InputError(f"{id} cannot be evaluated: optaudit knows only its minimum, for checking tables")


def kernel_module(id: str) -> str:
    """The module that holds the kernels of all the function's variants."""
    return f"{_KERNELS}.{_look_up(id)[1].kernel.partition(':')[0]}"


def unavailable() -> list[str]:
    """The ids of the functions that need data which this machine lacks."""
    return [id for suite in SUITES for id in problem_ids(suite) if not available(id)]


def _look_up(id: str) -> tuple[str, Definition]:
    """The id as the catalogue spells it (the letter's case is free), and its definition."""
    suite, colon, label = str(id).partition(":")
    if not colon:
        raise InputError(f"unknown problem {id!r}; write suite:label, as in classical:F9 or lbo:f52")
    functions = get_suite(suite).functions
    for spelling in (label.upper(), label.lower()):
        if spelling in functions:
            return f"{suite}:{spelling}", functions[spelling]
    first, *_, last = functions
    known = f"{first} to {last}" if get_suite(suite).numberings else ", ".join(functions)
    raise InputError(f"unknown problem {id!r}; {suite} has {known}")


@lru_cache(maxsize=2**12)
def _name_key(text: str) -> str:
    """Drop what varies between spellings: "Generalized Schwefel's Problem 2.26" is "schwefel226"."""
    plain = "".join(c for c in unicodedata.normalize("NFKD", text.lower()) if not unicodedata.combining(c))
    plain = re.sub(r"['’]s\b|\b(?:the|function|problem|generali[sz]ed)\b|\bno?(?=[.\s]*\d)", "", plain)
    return re.sub(r"[\W_]", "", plain)


def _checked_dim(id: str, form: Definition, dim: int | None) -> int:
    if dim is None:
        return form.dims[0] if form.dims else DEFAULT_DIM
    if isinstance(dim, bool) or not isinstance(dim, Integral):
        raise InputError(f"{id}: the dimension must be a whole number, not {dim!r}")
    if form.dims and dim not in form.dims:
        raise InputError(f"{id} exists only in dimension {', '.join(map(str, form.dims))}, not {dim}")
    if dim < form.least_dim:
        raise InputError(f"{id} needs a dimension of at least {form.least_dim}, not {dim}")
    return int(dim)


def _build(id: str, variant: str, form: Definition, dim: int) -> Problem:
    def at_dim(value: Any) -> Any:
        return value(dim) if callable(value) else value

    def per_coordinate(value: Any) -> Vector:
        return np.broadcast_to(at_dim(value), dim).astype(np.float64)

    def minimiser() -> Vector:
        refuse_unless_runnable(id)
        return per_coordinate(form.minimiser)

    def data() -> Vector:
        refuse_unless_runnable(id)
        return np.concatenate([np.ravel(at_dim(form.constants)), np.zeros(form.scratch * dim)])

    minimum = float(at_dim(form.minimum))
    return Problem(
        id=id,
        name=form.name,
        formula=form.formula,
        dim=dim,
        variant=variant,
        lower=per_coordinate(form.box[0]),
        upper=per_coordinate(form.box[1]),
        minimum=minimum,
        minimiser=minimiser,
        kernel=f"{_KERNELS}.{form.kernel}",
        data=data,
        noisy=form.noisy,
        adds_noise=form.adds_noise,
        allowance=ROUNDING * abs(minimum) if form.allowance is None else form.allowance,
        lower_bound=minimum if form.lower_bound is None else form.lower_bound,
        resolution=form.resolution,
        integer_valued=form.integer_valued,
        multimodal=form.multimodal,
        local_minima=form.local_minima,
        plateau=form.plateau,
        scalable=not form.dims,
        lower_outside_box=form.holds_on != EVERYWHERE and form.lower_bound is None,
        constraints=form.constraints,
        note=form.note,
        library_fault=form.library_fault,
    )
