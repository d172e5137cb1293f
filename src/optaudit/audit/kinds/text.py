"""Tables of words, and the misprints that were noticed in any table."""

from optaudit.audit.kinds.kind import Kind
from optaudit.checks.rules.definitions import MISPRINT
from optaudit.inputs.cell_names import cell_position
from optaudit.inputs.paper.load import Paper
from optaudit.inputs.paper.model import Remark
from optaudit.inputs.paper.tables import TextTable
from optaudit.outcome import Finding, Grid, Outcome, TableResult


def check(paper: Paper, table: TextTable) -> Outcome:
    grid = Grid(title="Transcribed", rows=paper.sheets[table.number].rows)
    note = "The table holds nothing to compute. Its words are paraphrased."
    result = TableResult(paper=paper.id, number=table.number, status="transcribed", grids=(grid,), note=note)
    return Outcome(tables=(result,))


def misprints(paper: Paper, only_in: str | None = None) -> list[Finding]:
    """Remarks on one cell make one finding, because a finding's id comes from its check and its cells."""
    by_cell: dict[tuple[str, int, int], list[Remark]] = {}
    for remark in paper.spec.remarks:
        if only_in in (None, remark.table) and (position := cell_position(remark.cell)):
            by_cell.setdefault((remark.table, *position), []).append(remark)
    return [
        MISPRINT.finding(
            [
                paper.sheets[table].any_cell(
                    row, column, problem=remarks[0].problem, algorithm=remarks[0].algorithm
                )
            ],
            " ".join(remark.message for remark in remarks),
            point="; ".join(_as_clause(remark.title) for remark in remarks),
            title="; ".join(remark.title for remark in remarks),
            suspect_extraction=any(remark.needs_pdf for remark in remarks),
        )
        for (table, row, column), remarks in by_cell.items()
    ]


def _as_clause(title: str) -> str:
    """A name such as GOA or F5 keeps its capital."""
    first, space, rest = title.rstrip(".").partition(" ")
    return (first.lower() if first.isalpha() and first.istitle() else first) + space + rest


KIND = Kind(check=check)
