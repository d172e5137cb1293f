"""How many of the mismatches have an explanation, and of which kind."""

from collections import Counter

from optaudit.audit.verdicts.verdict import MISMATCHES
from optaudit.inputs.paper.load import Paper
from optaudit.outcome import CellResult, Exhibit, Grid, Outcome

_KINDS = {
    "held_out": "A fit that held on unseen functions",
    "column": "An earlier paper",
    "reading": "A reading, not tested on unseen functions",
    "finding": "A finding",
    "": "Nothing",
}


def explained_exhibit(papers: list[Paper], audit: Outcome) -> Exhibit:
    confirmed = {cell for column in audit.columns for cell in column.explains}
    mismatches = [result for result in audit.cells if result.verdict in MISMATCHES]

    def kinds(results: list[CellResult]) -> Counter[str]:
        return Counter("held_out" if it.cell in confirmed else it.explanation for it in results)

    groups = {it.spec.name: [cell for cell in mismatches if cell.cell.paper == it.id] for it in papers}
    rows = [
        (name, f"{len(results):,}", *(f"{kinds(results)[kind]:,}" for kind in _KINDS))
        for name, results in [*groups.items(), ("All", mismatches)]
    ]
    total = kinds(mismatches)
    return Exhibit(
        id="explained",
        topic="calibration",
        title="What explains the mismatches",
        headline=(
            f"Of {len(mismatches):,} mismatches, {len(mismatches) - total['']:,} have an explanation, and "
            f"{total['held_out']:,} one that was chosen on some functions and held on the others."
        ),
        paragraphs=("Each mismatch is counted once, under the first kind that applies.",),
        grids=(Grid(rows=(("Paper", "Mismatches", *_KINDS.values()), *rows)),),
    )
