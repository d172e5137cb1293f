"""The runs that stand behind each cell of a paper."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import cached_property

from optaudit.audit.arithmetic import corroborated_cells
from optaudit.audit.config import Config
from optaudit.audit.verdicts.gate import unknown_function, why_not_runnable
from optaudit.errors import InputError
from optaudit.grouping import distinct
from optaudit.inputs.paper.entries import Entry
from optaudit.inputs.paper.load import Paper
from optaudit.inputs.paper.model import PaperReading
from optaudit.optimizers.registry import get_optimizer
from optaudit.outcome import Cell
from optaudit.problems.catalogue import available, get_problem, has_free_dimension
from optaudit.problems.problem import Problem
from optaudit.runs.define import define
from optaudit.runs.experiment import Request

_LITERAL = PaperReading(id="as_printed", summary="", evidence="", algorithms=[])


def unshifted_problem(request: Request) -> Problem:
    return get_problem(request.experiment.problem, request.experiment.dim, request.experiment.variant)


@dataclass(frozen=True)
class Design:
    paper: Paper
    config: Config
    _requests: dict[tuple[object, ...], Request | None] = field(default_factory=dict, compare=False)

    @cached_property
    def corroborated(self) -> set[Cell]:
        return corroborated_cells(self.paper)

    def is_reconstructed(self, algorithm: str) -> bool:
        declared = self.paper.spec.algorithms[algorithm]
        if not declared.rerun or declared.file:
            return False
        return get_optimizer(self.paper.optimizer_name(algorithm)).reconstructed

    def paper_runs(self, entry: Entry) -> int:
        """The number of runs behind the printed statistic."""
        if entry.protocol.runs is None:
            raise self._error(entry, "the protocol gives no `runs`")
        return entry.protocol.runs.value

    def obstacle(self, entry: Entry) -> str | None:
        """Why this cell cannot be rerun, if it cannot."""
        cell = entry.cell
        if not self.paper.spec.algorithms[cell.algorithm].rerun:
            return f"{cell.algorithm} is not implemented here."
        if entry.function.id is None:
            return unknown_function(cell.problem)
        return why_not_runnable(entry.function.id)

    def obstacles(self, entries: Iterable[Entry]) -> list[str]:
        return distinct(map(self.obstacle, entries))

    def covers(self, reading: PaperReading, entry: Entry) -> bool:
        cell = entry.cell
        return (
            cell.algorithm in reading.algorithms
            and (not reading.of_tables or cell.table in reading.of_tables)
            and (not reading.problems or cell.problem in reading.problems)
        )

    def request(self, entry: Entry, reading: PaperReading | None = None) -> Request | None:
        """The runs for a cell, under the reading if that covers it; None if the cell cannot be rerun."""
        cell, reading = entry.cell, reading if reading and self.covers(reading, entry) else None
        key = (cell.table, cell.problem, cell.algorithm, cell.setting, reading and reading.id)
        if key not in self._requests:
            self._requests[key] = None if self.obstacle(entry) else self._request(entry, reading or _LITERAL)
        return self._requests[key]

    def requests(self) -> list[Request]:
        """Everything that the verdicts and the readings need."""
        readings = [None, *self.paper.spec.readings]
        return distinct(self.request(entry, reading) for entry in self.paper.entries for reading in readings)

    def _request(self, entry: Entry, reading: PaperReading) -> Request | None:
        cell, protocol = entry.cell, entry.protocol
        declared = self.paper.spec.algorithms[cell.algorithm]
        if protocol.population is None or (protocol.iterations is None) == (protocol.evaluations is None):
            raise self._error(entry, "the protocol needs `population`, and `iterations` or `evaluations`")
        population = reading.population or protocol.population.value
        iterations = protocol.iterations.value if protocol.iterations else None
        evaluations = protocol.evaluations.value if protocol.evaluations else None
        if reading.iterations or reading.evaluations:
            iterations, evaluations = reading.iterations, reading.evaluations
        replacement = reading.functions.get(cell.problem, reading.functions.get("*"))
        problem = replacement or str(entry.function.id)
        runs = self.config.reference_runs(
            self.paper_runs(entry), judged=not self.is_reconstructed(cell.algorithm)
        )
        if reading.file:  # another program, which shares no parameter with the declared one
            declared, own = declared.model_copy(update={"reading": _LITERAL.id}), {}
        else:
            own = declared.parameters | dict(entry.parameters)
        try:
            if not available(problem):
                return None
            experiment = define(
                self.paper.optimizer_name(cell.algorithm),
                problem,
                dim=(reading.dim or cell.dim) if has_free_dimension(problem) else None,
                variant=reading.variants.get(cell.problem, None if replacement else entry.variant),
                population=population,
                iterations=iterations and self.config.iterations(iterations),
                evaluations=evaluations and self.config.evaluations(evaluations, population),
                reading=reading.optimizer_reading or declared.reading,
                parameters=own | reading.parameters,
                file=self.paper.optimizer_file(cell.algorithm, reading),
            )
        except InputError as error:
            raise self._error(entry, f"reading {reading.id}: {error}") from error
        return Request(experiment, runs)

    def _error(self, entry: Entry, cause: str) -> InputError:
        cell = entry.cell
        return InputError(
            f"{self.paper.folder / 'paper.yaml'}, table {cell.table}, {cell.algorithm} on {cell.problem}: "
            f"{cause}"
        )
