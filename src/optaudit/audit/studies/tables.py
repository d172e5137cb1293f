"""What the tables of case studies share: their optimizers, and their comparison with our runs."""

from collections.abc import Callable, Sequence

from optaudit.audit.config import Config
from optaudit.audit.studies.search import StudyOptimizer
from optaudit.audit.verdicts import gate
from optaudit.errors import InputError
from optaudit.inputs.number import Interval, Printed
from optaudit.inputs.paper.applications import DispatchTable, EpidemicErrorsTable
from optaudit.inputs.paper.load import Paper
from optaudit.outcome import Cell, CellResult, NoVerdict, Verdict


def methods_of(
    paper: Paper, table: DispatchTable | EpidemicErrorsTable, config: Config
) -> tuple[StudyOptimizer, ...]:
    """Each algorithm as the paper declares it, followed by its other readings."""
    algorithms = [table.algorithm] if isinstance(table, DispatchTable) else table.algorithms
    search = table.search
    if unknown := sorted(search.readings.keys() - set(algorithms)):
        raise paper.error(table.number, f"search.readings names {unknown[0]}, which is not run here")
    methods = []
    for algorithm in algorithms:
        declared = paper.spec.algorithms[algorithm]
        readings = {algorithm: declared.reading}
        readings |= {f"{algorithm} ({name})": name for name in search.readings.get(algorithm, [])}
        for label, reading in readings.items():
            method = StudyOptimizer(
                label=label,
                optimizer_name=paper.optimizer_name(algorithm),
                file=paper.optimizer_file(algorithm),
                reading=reading,
                parameters=tuple(sorted(declared.parameters.items())),
                population=search.population.value,
                evaluations=config.evaluations(search.evaluations.value, search.population.value),
                runs=config.runs(search.runs.value),
            )
            try:
                method.optimizer.resolve(reading, declared.parameters)
            except InputError as error:
                raise paper.error(table.number, str(error)) from error
            methods.append(method)
    return tuple(methods)


def budget_text(method: StudyOptimizer) -> str:
    return f"{method.runs} runs of {method.evaluations:,} evaluations, population {method.population}"


def interval_of(cell: Cell) -> Interval:
    return Printed(cell.printed).interval


def beside_runs(
    cell: Cell,
    values: list[float],
    shown: float,
    rule: Callable[[Cell, list[float]], tuple[Verdict, str]],
    assumptions: tuple[str, ...],
    otherwise: NoVerdict = "undecided",
) -> CellResult:
    """`rule` gives the verdict and its reason, and is asked only of a cell that the gate lets through."""
    verdict: Verdict
    verdict, reason = ("not_testable", "") if gate.obstacle(cell) else rule(cell, values)
    result = CellResult(
        cell=cell,
        verdict=verdict,
        no_verdict=otherwise if verdict == "not_testable" else None,
        basis="assumed",
        reason=reason,
        regenerated=shown,
        low=min(values),
        high=max(values),
        runs=len(values),
        assumptions=assumptions,
    )
    return gate.gated(result)


def verdict_in_range(cell: Cell, values: Sequence[float], tolerance: float) -> Verdict:
    """Where a printed value, of which less is better, lies against the range of our runs."""
    printed, ours = interval_of(cell), Interval(min(values), max(values))
    if printed.overlaps(ours):
        return "reproduced"
    if printed.gap_to(ours) <= tolerance * abs(float(cell.printed)):
        return "close"
    return "printed_better" if printed.high < ours.low else "printed_worse"
