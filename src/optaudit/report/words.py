"""The report's names for the audit's vocabulary. Every colour has a sign and a word beside it."""

from collections.abc import Sequence
from typing import NamedTuple

from optaudit.outcome import NO_TEST_APPLIES, Cell, CellResult, ClaimResult
from optaudit.wording import listed


class Legend(NamedTuple):
    sign: str
    label: str
    meaning: str


_UNDECIDED = Legend("~", "Could not be decided", "A test applies, but the evidence is too weak to tell.")
_NO_TEST = Legend("–", "No test applies", "There is nothing here that our runs could test.")
VERDICTS = {
    "reproduced": Legend("✓", "Reproduced", "The printed value is a plausible outcome of the paper's runs."),
    "close": Legend(
        "≈", "Close", "It is outside sampling error, but the difference has no practical weight."
    ),
    "printed_better": Legend("B", "Printed is better", "It is better than our runs make plausible."),
    "printed_worse": Legend("W", "Printed is worse", "It is worse than our runs make plausible."),
    "undecided": _UNDECIDED,
    "no_test": _NO_TEST,
}
COLUMN_VERDICTS = {
    "matches": Legend(
        "✓", "Reproduces", "Our runs of this optimizer fit clearly better than other optimizers' runs."
    ),
    "differs": Legend("×", "Does not reproduce", "Our runs of this optimizer miss too much of the column."),
    "undecided": _UNDECIDED,
    "not_testable": _NO_TEST,
}
SEVERITIES = {
    "impossible": Legend("‼", "Impossible", "No sample can give it, whether the paper rounded or truncated."),
    "implausible": Legend(
        "!", "Implausible", "Possible in principle, but not from independent runs as described."
    ),
    "inconsistent": Legend("≠", "Inconsistent", "The paper disagrees with itself."),
    "note": Legend("i", "Note", "A misprint or an oddity that changes no verdict."),
}
JUDGEMENTS = {
    "holds": Legend("✓", "Holds", ""),
    "partly": Legend("≈", "Partly", ""),
    "fails": Legend("×", "Does not hold", ""),
    "not_carried": Legend("×", "Does not carry over", ""),
    "undecided": _UNDECIDED,
    "no_test": _NO_TEST,
}
BASES = {
    "stated": Legend("", "Stated settings", "The paper gives the method and its settings."),
    "assumed": Legend(
        "", "Assumed settings", "We filled gaps in the paper, and a verdict may depend on how."
    ),
    "reconstructed": Legend(
        "", "Reconstruction", "The method's equations could not be had, so there is no verdict."
    ),
}
STATUSES = {
    "regenerated": "Regenerated",
    "redrawn": "Redrawn",
    "transcribed": "Transcribed only",
    "missing_data": "Data missing",
    "not_run": "Not rerun yet",
}
CLAIM_TESTS = {
    "by_printed_tables": "By the paper's tables",
    "by_regenerated": "By our reruns",
    "by_fair_test": "On shifted functions",
}
FIT_CAVEAT = "A fit is evidence, not proof, of what was run."


def verdict_of(result: CellResult) -> str:
    """A key of VERDICTS."""
    if result.verdict != "not_testable":
        return result.verdict
    return (
        "no_test" if result.no_verdict in NO_TEST_APPLIES or result.basis == "reconstructed" else "undecided"
    )


def judgement_of(claim: ClaimResult, test: str) -> str:
    """A key of JUDGEMENTS."""
    judgement: str = getattr(claim, test)
    if judgement == "not_testable":
        return "no_test" if test in claim.no_test else "undecided"
    return "not_carried" if (test, judgement) == ("by_fair_test", "fails") else judgement


def percent(share: float) -> str:
    """Only none is 0%, and only all is 100%."""
    return f"{min(max(round(100 * share), share > 0), 100 - (share < 1))}%"


def against_control(back: float, control: float) -> str:
    """The one way in which the report writes a share."""
    return f"{percent(back)} (control {percent(control)})"


def tables_named(numbers: Sequence[str]) -> str:
    return f"{'Tables' if len(numbers) > 1 else 'Table'} {listed(numbers, None)}"


def describe(cell: Cell) -> str:
    """What a cell is said to be: "mean of GWO on F1, D = 30"."""
    subject = " on ".join(filter(None, (cell.algorithm, cell.problem)))
    what = " of ".join(filter(None, (cell.statistic.replace("_", " "), subject)))
    dim = f"D = {cell.dim}" if cell.dim and "dim=" not in cell.setting else ""
    return ", ".join(filter(None, (what, dim, cell.setting.replace("=", " = ").replace(";", ", "))))
