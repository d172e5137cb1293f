"""How much of each paper the audit reaches."""

from optaudit.inputs.paper.load import Paper
from optaudit.outcome import NO_TEST_APPLIES, Exhibit, Grid, Outcome

_HEADER = (
    "Paper",
    "Printed results",
    "Cleanly transcribed",
    "Checked by arithmetic",
    "Rerun",
    "Given a verdict",
    "Could not be decided",
    "No test applies",
    "Coordinates, counted apart",
)


def coverage(papers: list[Paper], audit: Outcome) -> Exhibit:
    checked = {(cell.paper, cell.table, cell.row, cell.column) for cell in audit.checked}
    rows = []
    for paper in papers:
        cells = [result for result in audit.cells if result.cell.paper == paper.id]
        results = [result for result in cells if result.no_verdict != "coordinate"]
        counts = [
            sum(it.cell.source == "clean" for it in results),
            sum((paper.id, it.cell.table, it.cell.row, it.cell.column) in checked for it in results),
            sum(it.regenerated is not None for it in results),
            sum(it.verdict != "not_testable" for it in results),
            sum(it.verdict == "not_testable" and it.no_verdict not in NO_TEST_APPLIES for it in results),
            sum(it.no_verdict in NO_TEST_APPLIES for it in results),
        ]
        shares = [f"{count:,} ({count / max(len(results), 1):.0%})" for count in counts]
        rows.append((paper.spec.name, f"{len(results):,}", *shares, f"{len(cells) - len(results):,}"))
    judged = sum(result.verdict != "not_testable" for result in audit.cells)
    total = sum(result.no_verdict != "coordinate" for result in audit.cells)
    return Exhibit(
        id="coverage",
        topic="calibration",
        title="Coverage",
        headline=f"{judged:,} of the {total:,} printed results have a verdict.",
        paragraphs=(
            "A result could not be decided if its transcription is doubtful, or our runs allow too wide a "
            "range to tell. No test applies if we do not have its optimizer, or only a reconstruction. The "
            "coordinates of a solution that is not unique are no results: another solution is as good.",
        ),
        grids=(Grid(rows=(_HEADER, *rows)),),
    )
