"""The columns of a paper's results tables."""

from collections import Counter, defaultdict
from collections.abc import Callable

from optaudit.audit.columns.controls import requests_of, with_controls
from optaudit.audit.columns.printed import (
    DeclaredReading,
    PrintedColumn,
    PrintedResult,
    PrintedRow,
    ReadRuns,
    Task,
)
from optaudit.audit.columns.scoring import Scorer
from optaudit.audit.design import Design
from optaudit.audit.verdicts.gate import column_of, obstacle, reconstruction, why_not_runnable
from optaudit.grouping import grouped
from optaudit.inputs.paper.entries import Entry
from optaudit.inputs.paper.model import PaperReading
from optaudit.outcome import Cell
from optaudit.runs.experiment import Request


def printed_columns(design: Design) -> list[PrintedColumn]:
    entries = grouped(design.paper.entries, lambda entry: entry.cell.algorithm)
    sizes = Counter(column_of(entry.cell) for entry in design.paper.entries)
    columns = (_column(design, algorithm, its_entries, sizes) for algorithm, its_entries in entries.items())
    return with_controls(columns, design.config)


def control_requests(design: Design) -> list[Request]:
    return requests_of(printed_columns(design))


def cell_controls(design: Design, scorer: Scorer) -> Callable[[Cell], float]:
    """For any judged cell, the share of other optimizers whose runs reproduce it."""
    rows = [row for column in printed_columns(design) for row in column.rows]
    places = {result.cell: (row, result) for row in rows for result in row.results}
    return lambda cell: scorer.control(*places[cell])


def _column(
    design: Design, algorithm: str, entries: list[Entry], sizes: Counter[tuple[str, str, str]]
) -> PrintedColumn:
    spec = design.paper.spec
    readings = [reading for reading in spec.readings if algorithm in reading.algorithms]
    samples: dict[tuple[object, ...], list[Entry]] = defaultdict(list)
    for entry in entries if spec.algorithms[algorithm].rerun else ():
        if task := _task(design, entry):
            runs = design.paper_runs(entry)
            samples[task, design.request(entry), runs, entry.table.values == "errors"].append(entry)
    why_not = "" if any(map(design.request, entries)) else design.obstacle(entries[0]) or ""
    return PrintedColumn(
        paper=design.paper.id,
        algorithm=algorithm,
        tables=tuple(dict.fromkeys(entry.cell.table for entry in entries)),
        rows=tuple(_row(design, group, readings, sizes) for group in samples.values()),
        obstacle=reconstruction(algorithm).reason if design.is_reconstructed(algorithm) else why_not,
        proposed=algorithm == spec.proposed,
        readings=tuple(
            DeclaredReading(reading.id, reading.summary, _only_settings(reading), reading.program)
            for reading in readings
        ),
    )


def _task(design: Design, entry: Entry) -> Task | None:
    """None if the function cannot be run, or the protocol is incomplete."""
    protocol, config, problem = entry.protocol, design.config, entry.problem
    if problem is None or why_not_runnable(problem.id) or not protocol.runs or not protocol.population:
        return None
    population, iterations, evaluations = protocol.population.value, protocol.iterations, protocol.evaluations
    if (iterations is None) == (evaluations is None):
        return None
    return Task(
        problem.id,
        problem.dim,
        problem.variant,
        population,
        config.iterations(iterations.value) if iterations else None,
        config.evaluations(evaluations.value, population) if evaluations else None,
    )


def _row(
    design: Design, entries: list[Entry], readings: list[PaperReading], sizes: Counter[tuple[str, str, str]]
) -> PrintedRow:
    first = entries[0]
    task, runs = _task(design, first), design.paper_runs(first)
    assert task
    return PrintedRow(
        task,
        runs=min(runs, design.config.runs(runs)),
        results=tuple(
            PrintedResult(entry.cell, sizes[column_of(entry.cell)])
            for entry in entries
            if not obstacle(entry.cell, corroborated=entry.cell in design.corroborated)
        ),
        named=design.request(first),
        readings={
            reading.id: ReadRuns(request, tuple(reading.single_run))
            for reading in readings
            for entry in reversed(entries)
            if design.covers(reading, entry) and (request := design.request(entry, reading))
        },
        swept=all(map(_sweeps_a_parameter, entries)),
        as_errors=first.table.values == "errors",
        ddof=0 if first.protocol.std and first.protocol.std.value == "population" else 1,
    )


def _sweeps_a_parameter(entry: Entry) -> bool:
    return any(role.startswith("parameter:") for role in (*entry.table.rows, *entry.table.columns))


def _only_settings(reading: PaperReading) -> bool:
    changes = (reading.optimizer_reading, reading.parameters, reading.variants, reading.functions)
    return not any(changes) and not reading.single_run and not reading.file
