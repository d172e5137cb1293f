"""Audit the tables that a paper derives from its results tables, and those that hold only words."""

from collections.abc import Iterable

from optaudit.audit.design import Design
from optaudit.audit.kinds.derived_p_values import our_p_value
from optaudit.audit.kinds.derived_wins import OurWins
from optaudit.checks.derived_tables import Comparison, read_p_values, read_win_counts
from optaudit.checks.p_values import check_comparisons, from_printed_means, identify_method
from optaudit.checks.rank_tests import Method
from optaudit.checks.win_counts import TIE_RULE, check_win_counts, permitted, recount
from optaudit.inputs.number import show
from optaudit.inputs.paper.entries import Entry
from optaudit.inputs.paper.tables import PValuesTable, TextTable, WinCountsTable
from optaudit.outcome import Cell, CellResult, Finding, Grid, Outcome, Status, TableResult
from optaudit.problems.catalogue import available
from optaudit.runs.store import RunStore

_P_DIGITS = 6


def audit_derived(design: Design, store: RunStore) -> Outcome:
    outcomes = []
    for table in design.paper.spec.tables:
        if isinstance(table, WinCountsTable):
            outcomes.append(_win_counts(design, store, table))
        elif isinstance(table, PValuesTable):
            outcomes.append(_p_values(design, store, table))
        elif isinstance(table, TextTable):
            outcomes.append(_text(design, table))
    return Outcome.merge(outcomes)


def _text(design: Design, table: TextTable) -> Outcome:
    result = TableResult(
        paper=design.paper.id,
        number=table.number,
        status="transcribed",
        grids=(Grid(title="Transcribed", rows=design.paper.sheets[table.number].rows),),
        note="The table holds nothing to compute. Its words are paraphrased.",
    )
    return Outcome(tables=(result,))


def _win_counts(design: Design, store: RunStore, table: WinCountsTable) -> Outcome:
    wins = read_win_counts(design.paper, table)
    ours = OurWins(design, store, wins)
    results = [ours.result(count) for count in wins.counts]

    def share(count: float | None, total: int) -> str:
        return "" if count is None else f"{count:.0f} ({100 * count / total:.1f}%)"

    regenerated = {it.cell: share(it.regenerated, len(ours.cases)) for it in results}
    recounted = {it.cell: share(recount(wins, it), len(wins.cases)) for it in wins.counts}
    ranges = {it.cell: "{} to {}".format(*permitted(wins, it)) for it in wins.counts}
    grids = [
        _grid(design, table, "Regenerated", regenerated, ours=True),
        _grid(design, table, f"Recounted from the printed {table.statistic}s", recounted),
        _grid(design, table, "The counts that the printed tables permit", ranges),
    ]
    notes = [f"The lowest {table.statistic} is best.", TIE_RULE]
    if len(ours.cases) < len(wins.cases):
        notes.append(f"Our runs cover {len(ours.cases)} of the {len(wins.cases)} functions.")
    if names := ", ".join(filter(design.is_reconstructed, wins.algorithms)):
        notes.append(f"Reconstructions ({names}) are counted against the others, but take no win from them.")
    entries = (entry for case in wins.cases for entry in case.values())
    return _outcome(design, table, entries, results, check_win_counts(wins), grids, notes)


def _p_values(design: Design, store: RunStore, table: PValuesTable) -> Outcome:
    comparisons = read_p_values(design.paper, table)
    identified = identify_method(comparisons, table.test)
    method = identified or Method(table.test, exact=True)
    results = [our_p_value(design, store, it, method, identified is not None) for it in comparisons]

    def recomputed(comparison: Comparison) -> str:
        result = from_printed_means(comparison, method)
        return show(result[0], _P_DIGITS) if result else ""

    regenerated = {
        it.cell: "" if it.regenerated is None else show(it.regenerated, _P_DIGITS) for it in results
    }
    grids = [
        _grid(design, table, "Regenerated", regenerated, ours=True),
        _grid(
            design,
            table,
            "Recomputed from the printed means",
            {it.cell: recomputed(it) for it in comparisons},
        ),
    ]
    notes = [
        f"Both versions use the two-sided {method} over one mean per function, "
        + (
            "which gives most of the printed p-values."
            if identified
            else "which does not give the printed p-values."
        ),
        "Our means tie if they differ by at most 0.01%.",
    ]
    entries = (entry for it in comparisons for pair in it.pairs for entry in pair)
    return _outcome(design, table, entries, results, check_comparisons(comparisons, table.test), grids, notes)


def _grid(
    design: Design,
    table: WinCountsTable | PValuesTable,
    title: str,
    texts: dict[Cell, str],
    ours: bool = False,
) -> Grid:
    header, *body = design.paper.sheets[table.number].rows
    rows = [list(header), *([label, *[""] * len(rest)] for label, *rest in body)]
    for cell, text in texts.items():
        rows[cell.row][cell.column] = text
    if ours:
        reconstructed = (cell for cell in texts if design.is_reconstructed(cell.algorithm))
        across = isinstance(table, WinCountsTable)
        for row, column in {(0, cell.column) if across else (cell.row, 0) for cell in reconstructed}:
            rows[row][column] += " (reconstruction)"
    return Grid(title=title, rows=tuple(map(tuple, rows)))


def _outcome(
    design: Design,
    table: WinCountsTable | PValuesTable,
    entries: Iterable[Entry],
    results: list[CellResult],
    findings: list[Finding],
    grids: list[Grid],
    notes: list[str],
) -> Outcome:
    status: Status = "regenerated"
    if all(result.regenerated is None for result in results):
        missing = any(entry.function.id and not available(entry.function.id) for entry in entries)
        status = "missing_data" if missing else "transcribed"
    result = TableResult(
        paper=design.paper.id, number=table.number, status=status, grids=tuple(grids), note=" ".join(notes)
    )
    return Outcome(
        cells=tuple(results),
        findings=tuple(findings),
        checked=tuple(it.cell for it in results if it.cell.printed),
        tables=(result,),
    )
