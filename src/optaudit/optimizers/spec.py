"""What is known about an optimizer besides its code: parameters, readings, cost and steps."""

import hashlib
import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from optaudit import fingerprint
from optaudit.engine.search import CompiledSearch
from optaudit.errors import InputError

AS_PRINTED = "as_printed"
# Common slips in programs. Each is a switch beside an optimizer's parameters. One that is off is left out of
# them, so that it changes no seed.
MODIFIERS = {
    "stalled_schedule": "a stalled schedule",
    "no_memory": "no memory step",
    "no_clipping": "no clipping to the box",
}


@dataclass(frozen=True)
class Reading:
    """One named way to resolve what a paper leaves open: values that replace the default parameters."""

    summary: str
    parameters: Mapping[str, float] = field(default_factory=dict)


@dataclass(frozen=True)
class Step:
    """A box of the flowchart. `equations` names those of the cited paper, such as "Eqs. 3-5"."""

    text: str
    equations: str = ""


@dataclass(frozen=True)
class Loop:
    """Steps that repeat; `text` says over what, such as "for each member"."""

    text: str
    steps: "Steps"


@dataclass(frozen=True)
class Choice:
    """A question, and the steps that follow each answer before the paths join again."""

    text: str
    yes: "Steps"
    no: "Steps" = ()


Steps = tuple[Step | Loop | Choice, ...]


@dataclass(frozen=True)
class Cost:
    """Evaluations before the loop and in each iteration. If they vary, give the most and `exact=False`."""

    start: int
    per_iteration: int
    exact: bool = True


@dataclass(frozen=True, kw_only=True, eq=False)
class Optimizer:
    name: str
    title: str
    citation: str
    search: CompiledSearch | Callable[..., Any]
    """A `@compiled_search`, or a plain `optimize(f, lower, upper, population, iterations, rng, ...)`."""
    cost: Callable[[int, Mapping[str, float]], Cost] | None = None
    """From the population and the parameters. None if unknown: it is then measured when needed."""
    parameters: Mapping[str, float] = field(default_factory=dict)
    limits: Mapping[str, tuple[float, float]] = field(default_factory=dict)
    """The least and greatest value of those parameters that cannot be any number."""
    switches: tuple[str, ...] = ()
    """The parameters that are 0 or 1."""
    modifiers: tuple[str, ...] = ()
    """Those of MODIFIERS that change its runs."""
    readings: Mapping[str, Reading] = field(default_factory=dict)
    steps: Steps = ()
    min_population: int = 2
    evaluates_aside: bool = False
    """It evaluates landmarks that never join its population, and that it therefore cannot report."""
    reconstructed: bool = False
    """Its equations could not be had, so its results say nothing about the original."""
    yardstick: bool = False
    """It is in no paper, and serves to put the papers' optimizers in proportion."""
    file: Path | None = None
    """Where a user's optimizer was loaded from."""
    other_files: tuple[Path, ...] = ()
    """What else its runs read."""
    missing: Callable[[], str] = lambda: ""
    """Says what this machine lacks to run it, or gives no text."""
    ends_itself: bool = False
    """Given iterations, it runs its whole loop, whatever that costs."""

    def __post_init__(self) -> None:
        object.__setattr__(
            self, "parameters", {name: float(value) for name, value in self.parameters.items()}
        )
        literal = Reading("The equations and parameters as published.")
        object.__setattr__(self, "readings", {AS_PRINTED: literal, **self.readings})
        if isinstance(self.search, CompiledSearch) and set(self.search.parameter_names) != set(
            self.parameters
        ):
            raise InputError(
                f"{self.name}: its search takes the parameters {list(self.search.parameter_names)}, "
                f"but it declares {list(self.parameters)}"
            )
        for reading in self.readings:
            self.resolve(reading)

    @property
    def module(self) -> str:
        """The module with its code. For a user's optimizer that is the loader, and `file` has the rest."""
        if self.file and self.file.suffix != ".m":
            return "optaudit.optimizers.user_file"
        return (self.search.py_func if isinstance(self.search, CompiledSearch) else self.search).__module__

    @property
    def fingerprint(self) -> str:
        """A hash that changes with any source that its runs depend on, the objective's apart."""
        shared = fingerprint.source_hash(self.module, "optaudit.optimizers.run")
        if not self.file:
            return shared
        own = hashlib.sha256(fingerprint.file_hash(self.file).encode())
        for path in self.other_files:
            # Git may check a file out with either line ending.
            own.update(repr((path.name, path.read_bytes().replace(b"\r\n", b"\n"))).encode())
        return shared[:32] + own.hexdigest()[:32]

    def resolve(
        self, reading: str = AS_PRINTED, overrides: Mapping[str, Any] | None = None
    ) -> dict[str, float]:
        """Every parameter's value: the default, replaced by the reading's and then by the override."""
        if reading not in self.readings:
            raise InputError(f"{self.name} has no reading {reading!r}; it has {', '.join(self.readings)}")
        chosen = {**self.parameters, **self.readings[reading].parameters, **(overrides or {})}
        checked = {name: self._checked(name, value) for name, value in chosen.items()}
        return {name: value for name, value in checked.items() if value or name in self.parameters}

    def _checked(self, name: str, value: Any) -> float:
        is_modifier = name in MODIFIERS and name not in self.parameters
        if is_modifier and name not in self.modifiers:
            raise InputError(f"{self.name} cannot be run with {MODIFIERS[name]} ({name})")
        if name not in self.parameters and not is_modifier:
            known = ", ".join(self.parameters) or "none"
            raise InputError(f"{self.name} has no parameter {name!r}; it has {known}")
        try:
            number = float(value)
        except (TypeError, ValueError, OverflowError):
            number = math.nan
        if not math.isfinite(number):
            raise InputError(f"{self.name}: {name} must be a finite number, not {value!r}")
        if (is_modifier or name in self.switches) and number not in (0, 1):
            raise InputError(f"{self.name}: {name} is a switch and must be 0 or 1, not {value!r}")
        low, high = self.limits.get(name, (-math.inf, math.inf))
        if not low <= number <= high:
            allowed = f"at least {low:g}" if high == math.inf else f"between {low:g} and {high:g}"
            raise InputError(f"{self.name}: {name} must be {allowed}, not {value!r}")
        return number
