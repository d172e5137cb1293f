"""Results tables in the paper's layout, with our numbers in place of the printed ones."""

from optaudit.audit.verdicts.cells import Replication
from optaudit.inputs.number import show
from optaudit.inputs.paper.model import Reading
from optaudit.inputs.paper.tables import ResultsTable
from optaudit.outcome import Grid, Status, TableResult
from optaudit.problems.catalogue import available

_DIGITS = 6


def regenerate_tables(replication: Replication) -> list[TableResult]:
    tables = replication.design.paper.spec.tables
    return [_regenerate(replication, table) for table in tables if isinstance(table, ResultsTable)]


def _regenerate(replication: Replication, table: ResultsTable) -> TableResult:
    design = replication.design
    entries = [entry for entry in design.paper.entries if entry.table is table]
    notes = list(dict.fromkeys(filter(None, map(design.obstacle, entries))))
    if not any(map(design.request, entries)):
        missing = any(entry.function.id and not available(entry.function.id) for entry in entries)
        status: Status = "missing_data" if missing else "transcribed"
        return TableResult(paper=design.paper.id, number=table.number, status=status, note=" ".join(notes))
    if names := sorted(filter(design.is_reconstructed, {entry.cell.algorithm for entry in entries})):
        notes.append(f"Reconstructed without their equations, and so not testable: {', '.join(names)}.")
    shown = [
        reading
        for reading in design.paper.spec.readings
        if reading.show_table
        and any(design.covers(reading, e) and design.request(e, reading) for e in entries)
    ]
    grids = tuple(_grid(replication, table, reading) for reading in [None, *shown])
    return TableResult(
        paper=design.paper.id, number=table.number, status="regenerated", grids=grids, note=" ".join(notes)
    )


def _grid(replication: Replication, table: ResultsTable, reading: Reading | None) -> Grid:
    design = replication.design
    top, left = len(table.columns), len(table.rows)
    rows = [
        [text if row < top or column < left else "" for column, text in enumerate(fields)]
        for row, fields in enumerate(design.paper.sheets[table.number].rows)
    ]
    for entry in (entry for entry in design.paper.entries if entry.table is table):
        cell = entry.cell
        if (reading is None or design.covers(reading, entry)) and (runs := replication.runs(entry, reading)):
            rows[cell.row][cell.column] = show(runs.regenerated(cell.statistic), _DIGITS)
        if design.is_reconstructed(cell.algorithm):
            _label_reconstruction(rows, table, cell.row, cell.column)
    title = f"Regenerated with {reading.summary}" if reading else "Regenerated"
    return Grid(title=title, rows=tuple(map(tuple, rows)), header_rows=top, label_columns=left)


def _label_reconstruction(rows: list[list[str]], table: ResultsTable, row: int, column: int) -> None:
    if "algorithm" in table.columns:
        row = table.columns.index("algorithm")
    elif "algorithm" in table.rows:
        column = table.rows.index("algorithm")
    else:
        return
    if rows[row][column] and not rows[row][column].endswith("(reconstruction)"):
        rows[row][column] += " (reconstruction)"
