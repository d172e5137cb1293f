"""The report's names for the audit's vocabulary. Every colour has a sign and a word beside it."""

from typing import NamedTuple

from optaudit.outcome import Cell


class Term(NamedTuple):
    sign: str
    label: str
    meaning: str


VERDICTS = {
    "reproduced": Term("✓", "Reproduced", "The printed value is a plausible outcome of the paper's runs."),
    "close": Term("≈", "Close", "It is outside sampling error, but the difference has no practical weight."),
    "printed_better": Term("B", "Printed is better", "It is better than our runs make plausible."),
    "printed_worse": Term("W", "Printed is worse", "It is worse than our runs make plausible."),
    "not_testable": Term("–", "Not testable", "No verdict can be given, and the cell says why."),
}
SEVERITIES = {
    "impossible": Term("‼", "Impossible", "No sample can give it, whether the paper rounded or truncated."),
    "implausible": Term(
        "!", "Implausible", "Possible in principle, but not from independent runs as described."
    ),
    "inconsistent": Term("≠", "Inconsistent", "The paper disagrees with itself."),
    "note": Term("i", "Note", "A misprint or an oddity that changes no verdict."),
}
JUDGEMENTS = {
    "holds": Term("✓", "Holds", ""),
    "partly": Term("≈", "Partly", ""),
    "fails": Term("×", "Does not hold", ""),
    "not_testable": Term("–", "Not testable", ""),
}
BASES = {
    "stated": Term("", "Stated settings", "The paper gives the method and its settings."),
    "assumed": Term("", "Assumed settings", "We filled gaps in the paper, and a verdict may depend on how."),
    "reconstructed": Term(
        "", "Reconstruction", "The method's equations could not be had, so there is no verdict."
    ),
}
STATUSES = {
    "regenerated": "Regenerated",
    "redrawn": "Redrawn",
    "transcribed": "Transcribed only",
    "missing_data": "Data missing",
}
CLAIM_TESTS = {
    "by_printed_tables": "By the paper's tables",
    "by_regenerated": "By our reruns",
    "by_fair_test": "By the fair test",
}
READING_CAVEAT = "A reading which fits is evidence, not proof, of what was run."


def describe(cell: Cell) -> str:
    """What a cell is said to be: "mean of GWO on F1, D = 30"."""
    subject = " on ".join(filter(None, (cell.algorithm, cell.problem)))
    what = " of ".join(filter(None, (cell.statistic.replace("_", " "), subject)))
    dim = f"D = {cell.dim}" if cell.dim and "dim=" not in cell.setting else ""
    return ", ".join(filter(None, (what, dim, cell.setting.replace("=", " = ").replace(";", ", "))))
