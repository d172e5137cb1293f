"""What a step is given."""

from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from typing import Any

from optaudit.audit.config import Config
from optaudit.audit.design import Design
from optaudit.inputs.paper.load import Paper, load_paper
from optaudit.outcome import Outcome
from optaudit.runs.store import RunStore


@dataclass(frozen=True)
class Job:
    config: Config  # its `papers` are the ones that this job is about
    inputs: dict[str, list[Path]]  # under the names that the rule gives them
    outputs: dict[str, Path]
    options: dict[str, Any] = field(default_factory=dict)

    @cached_property
    def papers(self) -> list[Paper]:
        return [load_paper(self.config.reference_tables / name) for name in self.config.papers]

    @property
    def paper(self) -> Paper:
        (paper,) = self.papers
        return paper

    @cached_property
    def design(self) -> Design:
        return Design(self.paper, self.config)

    def input(self, name: str) -> Path:
        (path,) = self.inputs[name]
        return path

    @cached_property
    def store(self) -> RunStore:
        """The run files of the input `runs`."""
        return RunStore(sorted(set(self.inputs["runs"])))

    @cached_property
    def outcome(self) -> Outcome:
        """The Outcome files of the input `parts`, merged."""
        return Outcome.merge(map(Outcome.read, self.inputs["parts"]))

    def picture_folder(self) -> str:
        """Make the output `pictures`, and return it relative to the results."""
        self.outputs["pictures"].mkdir(parents=True, exist_ok=True)
        return self.outputs["pictures"].relative_to(self.config.results).as_posix()
