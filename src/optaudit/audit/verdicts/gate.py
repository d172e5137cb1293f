"""The one gate: may this cell get a verdict, whatever our runs give?"""

from dataclasses import dataclass

from optaudit.outcome import Cell, CellResult, NoVerdict
from optaudit.problems.catalogue import available, get_problem, suite_of
from optaudit.wording import CHECK_PDF


@dataclass(frozen=True)
class Obstacle:
    kind: NoVerdict
    reason: str


NO_FINITE_VALUE = Obstacle("undecided", "Some of our runs found no finite value.")


def column_of(cell: Cell) -> tuple[str, str, str]:
    """One optimizer's cells at one setting in one table."""
    return cell.table, cell.algorithm, cell.setting


def reconstruction(algorithm: str) -> Obstacle:
    return Obstacle(
        "not_rerun",
        f"Our {algorithm} is a reconstruction, since its equations could not be had. "
        "Its numbers decide nothing.",
    )


def unknown_function(label: str) -> str:
    return f"{label} is not a function that optaudit knows."


def why_not_evaluable(id: str) -> str | None:
    if not suite_of(id).runnable:
        return f"optaudit knows only the minimum of {id}, and cannot evaluate it."
    return None if available(id) else f"The data of {id} come with minionpy, which is not installed."


def why_not_runnable(id: str) -> str | None:
    """Why our runs on this function could decide nothing, if they could not."""
    if reason := why_not_evaluable(id):
        return reason
    if get_problem(id).constraints:
        return "Results on a design depend on how constraints are handled, which a paper may do otherwise."
    return None


def obstacle(cell: Cell, *further: Obstacle | None, corroborated: bool = False) -> Obstacle | None:
    """Why the cell cannot be judged, if it cannot. `further` are the caller's own reasons, in order.

    A doubtful cell is `corroborated` if an earlier paper prints the same number in a column that it follows.
    """
    if cell.source == "unreadable" or (cell.source == "doubtful" and not corroborated):
        return Obstacle("transcription", f"The transcription of this cell is {cell.source}: {CHECK_PDF}.")
    if not cell.printed:
        return Obstacle("no_number", "The paper prints no number here.")
    if first := next(filter(None, further), None):
        return first
    if cell.statistic == "std" and float(cell.printed) < 0:
        return Obstacle("undecided", "No runs can give a negative std.")
    return None


def untestable(cell: Cell, reason: str, kind: NoVerdict = "not_rerun") -> CellResult:
    return CellResult(cell=cell, verdict="not_testable", basis="assumed", reason=reason, no_verdict=kind)


def with_repair_note(cell: Cell, reason: str) -> str:
    if cell.source == "doubtful":
        return (
            f"{reason} The transcription of this cell is doubtful, but an earlier paper has the same number."
        )
    if cell.source != "repaired":
        return reason
    return f"{reason} The transcription of this cell was repaired: {CHECK_PDF}."


def gated(result: CellResult) -> CellResult:
    """A finished result as it may be shown: without a verdict if the gate is shut, or with its warning."""
    if found := obstacle(result.cell):
        kind = "coordinate" if result.no_verdict == "coordinate" else found.kind
        update = {"verdict": "not_testable", "reason": found.reason, "no_verdict": kind}
        return result.model_copy(update=update)
    if result.verdict == "not_testable":
        return result
    return result.model_copy(update={"reason": with_repair_note(result.cell, result.reason)})
