"""How much of each paper the audit reaches."""

from optaudit.inputs.paper.load import Paper
from optaudit.outcome import Exhibit, Grid, Outcome

_HEADER = (
    "Paper",
    "Printed results",
    "Cleanly transcribed",
    "Checked by arithmetic",
    "Rerun",
    "Given a verdict",
)


def coverage(papers: list[Paper], audit: Outcome) -> Exhibit:
    checked = {(cell.paper, cell.table, cell.row, cell.column) for cell in audit.checked}
    rows = []
    for paper in papers:
        results = [result for result in audit.cells if result.cell.paper == paper.id]
        counts = [
            sum(it.cell.source == "clean" for it in results),
            sum((paper.id, it.cell.table, it.cell.row, it.cell.column) in checked for it in results),
            sum(it.regenerated is not None for it in results),
            sum(it.verdict != "not_testable" for it in results),
        ]
        shares = [f"{count:,} ({count / max(len(results), 1):.0%})" for count in counts]
        rows.append((paper.spec.name, f"{len(results):,}", *shares))
    judged = sum(result.verdict != "not_testable" for result in audit.cells)
    return Exhibit(
        id="coverage",
        topic="calibration",
        title="Coverage",
        headline=f"{judged:,} of the {len(audit.cells):,} printed results have a verdict.",
        paragraphs=(
            "A cell can be rerun and still have no verdict: its transcription may be doubtful, its "
            "optimizer a reconstruction, or its value not determined by the data.",
        ),
        grids=(Grid(rows=(_HEADER, *rows)),),
    )
