"""The runs that stand behind each figure of a paper."""

from dataclasses import dataclass, replace

from optaudit.audit.design import Design
from optaudit.errors import InputError
from optaudit.inputs.paper.entries import Entry
from optaudit.inputs.paper.figures import RunsFigure, Sweep
from optaudit.inputs.paper.model import PaperReading
from optaudit.optimizers.registry import get_optimizer
from optaudit.runs.experiment import Request

_SMOKE_SWEEP_PROBLEMS = 6


@dataclass(frozen=True)
class FigureRuns:
    """One optimizer on one problem at one setting. `request` is None if it cannot be rerun."""

    entry: Entry
    request: Request | None


def columns(design: Design, figure: RunsFigure) -> list[FigureRuns]:
    """In the tables' order, each with the paper's own number of runs."""
    found: dict[tuple[object, ...], FigureRuns] = {}
    for entry in _entries(design, figure.of_tables, figure.problems, figure.algorithms):
        cell, request = entry.cell, design.request(entry)
        if request:
            request = replace(request, runs=min(request.runs, design.paper_runs(entry)))
        key = (cell.problem, cell.algorithm, request.experiment if request else cell.setting)
        found.setdefault(key, FigureRuns(entry, request))
    return list(found.values())


def sweep_readings(design: Design, figure: Sweep) -> list[PaperReading | None]:
    """The literal reading, and the authors' program where it is a form of the same optimizer."""
    program = design.paper.spec.program
    return (
        [None, program] if program and figure.algorithm in program.algorithms and not program.file else [None]
    )


def sweep_rows(
    design: Design, figure: Sweep, reading: PaperReading | None = None
) -> list[tuple[Entry, list[Request]]]:
    """For each problem, a request per value of the parameter; none if the problem cannot be rerun."""
    where = f"{design.paper.folder / 'paper.yaml'}, figure {figure.number}"
    if len(set(figure.values)) < 2 or figure.runs < 2:
        raise InputError(f"{where}: a sweep needs at least two different `values` and two `runs`")
    rows: dict[tuple[str, int | None], tuple[Entry, list[Request]]] = {}
    for entry in _entries(design, figure.of_tables, [], [figure.algorithm]):
        key = (entry.cell.problem, entry.cell.dim)
        if key not in rows:
            try:
                rows[key] = (entry, _swept(design, figure, entry, reading))
            except InputError as error:
                raise InputError(f"{where}: {error}") from error
    return list(rows.values())[: _SMOKE_SWEEP_PROBLEMS if design.config.smoke else None]


def sweep_values(figure: Sweep) -> list[float]:
    return sorted(set(figure.values))


def requests(design: Design) -> list[Request]:
    wanted: list[Request] = []
    for figure in design.paper.spec.figures:
        if isinstance(figure, RunsFigure):
            wanted += [column.request for column in columns(design, figure) if column.request]
        elif isinstance(figure, Sweep):
            for reading in sweep_readings(design, figure):
                wanted += [request for _, row in sweep_rows(design, figure, reading) for request in row]
    return wanted


def _entries(design: Design, tables: list[str], problems: list[str], algorithms: list[str]) -> list[Entry]:
    return [
        entry
        for entry in design.paper.entries
        if entry.cell.table in tables
        and (not problems or entry.cell.problem in problems)
        and (not algorithms or entry.cell.algorithm in algorithms)
    ]


def _swept(design: Design, figure: Sweep, entry: Entry, reading: PaperReading | None) -> list[Request]:
    if not (request := design.request(entry, reading)):
        return []
    base = request.experiment
    optimizer = get_optimizer(base.algorithm, base.file)
    swept = []
    for value in sweep_values(figure):
        resolved = optimizer.resolve(overrides=dict(base.parameters) | {figure.parameter: value})
        changed = sorted((name, it) for name, it in resolved.items() if it != optimizer.parameters[name])
        swept.append(Request(replace(base, parameters=tuple(changed)), design.config.runs(figure.runs)))
    return swept
