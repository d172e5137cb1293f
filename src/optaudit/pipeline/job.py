"""What a step is given."""

from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from optaudit.audit.config import Config
from optaudit.audit.design import Design
from optaudit.inputs.paper.load import Paper, load_paper
from optaudit.outcome import Outcome
from optaudit.runs.store import RunStore


@dataclass(frozen=True)
class Job:
    config: Config  # its `papers` are the ones that this job is about
    output: Path
    inputs: list[Path]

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

    @property
    def run_files(self) -> list[Path]:
        return sorted({path for path in self.inputs if path.suffix == ".parquet"})

    @cached_property
    def store(self) -> RunStore:
        return RunStore(path for path in self.run_files if path.parent.name == "benchmarks")

    @cached_property
    def outcome(self) -> Outcome:
        """The Outcome files among the inputs, merged."""
        return Outcome.merge(Outcome.read(path) for path in self.inputs if path.suffix == ".json")

    def picture_folder(self, name: str) -> str:
        """Make a folder for pictures, and return it relative to the results."""
        folder = f"figures/{name}"
        (self.config.results / folder).mkdir(parents=True, exist_ok=True)
        return folder
