"""From printed columns to their results: a verdict, and a cause if the column does not match."""

from collections.abc import Callable, Iterable
from dataclasses import replace

from optaudit.audit.columns.evidence import identification_words, verdict_words
from optaudit.audit.columns.pool import RunPool
from optaudit.audit.columns.printed import PrintedColumn, PrintedRow
from optaudit.audit.columns.scoring import Scorer
from optaudit.audit.columns.verdict import LEAST_MISSED_FUNCTIONS, ColumnScore, score_rows
from optaudit.audit.identify.search import Effort, Identification, identify_columns
from optaudit.audit.verdicts.verdict import AGREEING, MISMATCHES, sample_key
from optaudit.grouping import grouped
from optaudit.outcome import Cause, ColumnPoint, ColumnResult, Outcome, Share
from optaudit.runs.experiment import Request
from optaudit.runs.simulate import problem_of


def audit_columns(
    columns: Iterable[PrintedColumn],
    scorer: Scorer,
    effort: Effort | None,
    provide: Callable[[RunPool, list[Request]], None] = RunPool.provide,
) -> Outcome:
    """Without `effort` there is no search, and no cause is found."""
    scores = {part: score for column in columns for part, score in _scored_parts(scorer, column).items()}
    # Where next to nothing is missed there is nothing to explain, even if that proves little.
    open_columns = [
        column
        for column, score in scores.items()
        if column.rows
        and score.verdict != "matches"
        and (score.share is None or score.missed_functions >= LEAST_MISSED_FUNCTIONS)
    ]
    found = identify_columns(open_columns, scorer, effort, provide) if effort else {}
    samples: dict[str, tuple[float, ...]] = {}

    def keep(row: PrintedRow, request: Request | None) -> str:
        if request is None:
            return ""
        origin = problem_of(request.experiment).minimum if row.as_errors else 0
        key = sample_key(request, row.as_errors)
        samples[key] = tuple((scorer.pool.ends(request).values - origin).tolist())
        return key

    results = []
    for column, score in scores.items():
        result, identification = _judged(scorer, column, score), found.get(column)
        if column in found:
            result = _with_cause(result, scorer, column, identification)
        results.append(result.model_copy(update={"points": _points(column, identification, keep)}))
    return Outcome(columns=tuple(results), samples=samples)


def _scored_parts(scorer: Scorer, column: PrintedColumn) -> dict[PrintedColumn, ColumnScore]:
    """The whole column, or a part for each suite of functions if one of those parts differs."""
    suites = grouped(column.rows, lambda row: row.task.problem.partition(":")[0])
    if len(suites) > 1:
        parts = {_part(column, rows): score_rows(scorer, rows) for rows in suites.values()}
        if any(score.verdict == "differs" for score in parts.values()):
            return {part: score for part, score in parts.items() if part.tables}
    return {column: score_rows(scorer, column.rows)}


def _part(column: PrintedColumn, rows: list[PrintedRow]) -> PrintedColumn:
    tables = {result.cell.table for row in rows for result in row.results}
    read = {name for row in rows for name in row.readings}
    return replace(
        column,
        rows=tuple(rows),
        tables=tuple(table for table in column.tables if table in tables),
        readings=tuple(reading for reading in column.readings if reading.id in read),
    )


def _judged(scorer: Scorer, column: PrintedColumn, score: ColumnScore) -> ColumnResult:
    share, matches = score.share, score.verdict == "matches"
    programs = (score_rows(scorer, column.rows, reading.id) for reading in column.readings if reading.program)
    program = next(programs, None)
    names = (row.named.experiment.algorithm for row in column.rows if row.named)
    best_fit = next(names) if matches else ""
    return ColumnResult(
        paper=column.paper,
        algorithm=column.algorithm,
        tables=column.tables,
        cells=share.cells if share else 0,
        back=share.back if share else None,
        control=share.control if share else None,
        verdict=score.verdict,
        cause="" if matches else "unknown",
        best_fit=best_fit,
        best_fit_words=best_fit,
        evidence=verdict_words(column, score),
        proposed=column.proposed,
        program=program.share if program else None,
        program_verdict=program.verdict if program else None,
    )


def _with_cause(
    result: ColumnResult, scorer: Scorer, column: PrintedColumn, found: Identification | None
) -> ColumnResult:
    update: dict[str, object] = {"evidence": f"{result.evidence} {identification_words(column, found)}"}
    if found and found.accepted and found.tally:
        best = found.nearest
        control = max(tally.share for tally in (found.named, found.runner_up) if tally)
        update |= {
            "cause": _cause(column, found),
            "best_fit": best.optimizer,
            "best_fit_words": best.words(found.runs),
            "best_fit_reading": best.declared.id if best.declared else "",
            "held_out": Share(cells=found.tally.cells, back=found.tally.share, control=control),
            "explains": tuple(
                printed.cell
                for row, ours in found.fitting_runs.items()
                for printed in row.results
                if not column.obstacle and scorer.verdict(row, printed, row.named) in MISMATCHES
                if scorer.verdict(row, printed, ours, found.runs) in AGREEING
            ),
        }
    return result.model_copy(update=update)


def _cause(column: PrintedColumn, found: Identification) -> Cause:
    best, named = found.nearest, column.named
    if named is None or (best.optimizer, best.file) != (named.algorithm, named.file):
        return "other_optimizer"
    if best.declared:
        return "settings" if best.declared.only_settings else "reading"
    return "settings" if best.labelled else "reading"


def _points(
    column: PrintedColumn, found: Identification | None, keep: Callable[[PrintedRow, Request | None], str]
) -> tuple[ColumnPoint, ...]:
    fitting = found.fitting_runs if found else {}
    return tuple(
        ColumnPoint(
            cell=row.typical.cell,
            optimum=row.optimum,
            named_runs=keep(row, row.named),
            best_fit_runs=keep(row, fitting[row].request) if row in fitting else "",
            held_out=bool(found and row in fitting and row.task.problem in found.held_out_functions),
        )
        for row in column.rows
        if row.typical
    )
