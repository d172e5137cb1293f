"""The identity of a set of runs, from which their seeds derive."""

import hashlib
import json
import shlex
from dataclasses import asdict, dataclass, replace
from functools import cached_property
from typing import Any


@dataclass(frozen=True)
class Experiment:
    """Make one with `runs.define.define`, so that equal settings are equal here."""

    algorithm: str
    problem: str
    dim: int
    variant: str
    population: int
    iterations: int | None
    evaluations: int | None
    parameters: tuple[tuple[str, float], ...]  # those that differ from the optimizer's defaults, sorted
    shift: float
    seed: int
    file: str | None  # a user's optimizer
    scatter: int = 0

    @cached_property
    def key(self) -> str:
        return hashlib.sha256(self.to_json().encode()).hexdigest()[:16]

    @cached_property
    def _seed_text(self) -> str:
        # Where a user's file lies is no part of what is run.
        return replace(self, file=None).to_json()

    def run_seed(self, run: int) -> int:
        return int.from_bytes(hashlib.sha256(f"{self._seed_text}#{run}".encode()).digest()[:8], "little")

    def to_json(self) -> str:
        fields = asdict(self)
        if not self.scatter:  # this text makes the seeds, so a later field stays out of it unless it is used
            del fields["scatter"]
        return json.dumps(fields, sort_keys=True)

    @classmethod
    def from_json(cls, text: str) -> "Experiment":
        fields: dict[str, Any] = json.loads(text)
        fields["parameters"] = tuple(map(tuple, fields["parameters"]))
        return cls(**fields)

    def command(self, runs: int) -> str:
        """The command that makes these runs again."""
        options = {
            "--dim": self.dim,
            "--population": self.population,
            "--iterations": self.iterations,
            "--evaluations": self.evaluations,
            "--runs": runs,
            "--variant": None if self.variant == "standard" else self.variant,
            "--shift": self.shift or None,
            "--scatter": self.scatter or None,
            "--seed": self.seed or None,
            "--file": self.file,
        }
        words = ["optaudit", "run", self.algorithm, self.problem]
        words += [str(word) for option in options.items() if option[1] is not None for word in option]
        words += [word for name, value in self.parameters for word in ("--set", f"{name}={value!r}")]
        return shlex.join(words)


@dataclass(frozen=True)
class Request:
    """The first `runs` runs of an experiment."""

    experiment: Experiment
    runs: int
