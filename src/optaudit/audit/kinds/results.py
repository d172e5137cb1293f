"""Tables of results: a verdict for each cell, and our numbers in the printed layout."""

from optaudit.audit.kinds.kind import Kind, Reruns
from optaudit.audit.kinds.standings import check_lines, read_standings
from optaudit.inputs.number import show
from optaudit.inputs.paper.entries import Entry
from optaudit.inputs.paper.model import PaperReading
from optaudit.inputs.paper.tables import ResultsTable
from optaudit.outcome import Grid, Outcome, Status, TableResult
from optaudit.problems.catalogue import available

_DIGITS = 6


def judge_results(reruns: Reruns) -> Outcome:
    """The verdicts of all results tables at once, since a reading may span them."""
    from optaudit.audit.columns.of_paper import cell_controls
    from optaudit.audit.columns.pool import RunPool
    from optaudit.audit.columns.scoring import Scorer
    from optaudit.audit.figures.reading_fit import CAPTION, draw_reading_fit
    from optaudit.audit.verdicts.reading_exhibit import reading_exhibit
    from optaudit.audit.verdicts.readings import explanations, fit_reading

    paper, replication = reruns.paper, reruns.replication
    literal = replication.compare(paper.entries)
    fits = [fit_reading(replication, reading, literal) for reading in paper.spec.readings]
    explained_by = explanations(fits)
    control = cell_controls(reruns.design, Scorer(RunPool(replication.store)))
    exhibits = []
    for fit in sorted(fits, key=lambda fit: -len(fit.explained)):
        name = f"readings/{fit.reading.id}"
        pictures = (reruns.picture(draw_reading_fit(fit), name, CAPTION),) if fit.pairs else ()
        exhibits.append(reading_exhibit(replication, fit, control, pictures))
    cells = tuple(
        replication.result(entry, literal.get(entry.cell), explained_by.get(entry.cell, ""))
        for entry in paper.entries
    )
    return Outcome(cells=cells, exhibits=tuple(exhibits), samples=replication.samples())


def replicate(reruns: Reruns, table: ResultsTable) -> Outcome:
    design, paper = reruns.design, reruns.paper
    entries = [entry for entry in paper.entries if entry.table is table]
    notes = design.obstacles(entries)
    status, grids = status_without_runs(entries), []
    if any(map(design.request, entries)):
        if names := sorted(filter(design.is_reconstructed, {entry.cell.algorithm for entry in entries})):
            notes.append(f"Reconstructed without their equations, and so not testable: {', '.join(names)}.")
        status, grids = "regenerated", [_grid(reruns, table, entries, None)]
        for reading in (reading for reading in paper.spec.readings if reading.show_table):
            if any(design.covers(reading, entry) and design.request(entry, reading) for entry in entries):
                grids.append(_grid(reruns, table, entries, reading))
    result = TableResult(
        paper=paper.id, number=table.number, status=status, grids=tuple(grids), note=" ".join(notes)
    )
    return Outcome(tables=(result,))


def status_without_runs(entries: list[Entry]) -> Status:
    missing = any(entry.function.id and not available(entry.function.id) for entry in entries)
    return "missing_data" if missing else "transcribed"


def _grid(reruns: Reruns, table: ResultsTable, entries: list[Entry], reading: PaperReading | None) -> Grid:
    design = reruns.design
    texts = {
        entry.cell: show(runs.regenerated(entry.cell.statistic), _DIGITS)
        for entry in entries
        if reading is None or design.covers(reading, entry)
        if (runs := reruns.replication.runs(entry, reading))
    }
    rebuilt = [entry.cell for entry in entries if design.is_reconstructed(entry.cell.algorithm)]
    labels = []
    if "algorithm" in table.columns:
        labels = [(table.columns.index("algorithm"), cell.column) for cell in rebuilt]
    elif "algorithm" in table.rows:
        labels = [(cell.row, table.rows.index("algorithm")) for cell in rebuilt]
    title = f"Regenerated with {reading.summary}" if reading else "Regenerated"
    return reruns.paper.sheets[table.number].with_values(
        title, texts, header_rows=len(table.columns), label_columns=len(table.rows), reconstructed=labels
    )


KIND = Kind(read_standings, check_lines, replicate)
