"""What a review comes to, in a few sentences. None is stronger than its evidence."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass

from optaudit.checks.rules import rule_of
from optaudit.grouping import distinct, grouped
from optaudit.inputs.readers.document import Value
from optaudit.outcome import Cell, ColumnResult, Severity
from optaudit.review.questions import cause_of, name_results
from optaudit.review.result import PlacedFinding, Review
from optaudit.wording import counted, listed, uncapitalised

_MOST_NAMED = 3


@dataclass(frozen=True)
class FindingGroup:
    """The findings of one cause."""

    findings: list[PlacedFinding]

    @property
    def severity(self) -> Severity:
        return self.findings[0].finding.severity

    @property
    def assumes(self) -> tuple[str, ...]:
        return self.findings[0].finding.assumes

    @property
    def title(self) -> str:
        first = self.findings[0].finding
        if len(self.findings) == 1:
            return first.title
        return f"{rule_of(first.check).title} ({counted(_results(self.findings), 'result')})"


def groups_of(review: Review) -> list[FindingGroup]:
    causes = grouped(review.findings, lambda placed: cause_of(placed.finding))
    return list(map(FindingGroup, causes.values()))


def conclusion(review: Review) -> list[str]:
    """The first sentence can stand alone."""
    against = [review.against.conclusion] if review.against else []
    arithmetic = _arithmetic(review)
    leading = [*arithmetic, *against] if review.has_impossible else [*against, *arithmetic]
    return [*leading, *_reproduction(review), _extent(review)]


def _results(findings: Iterable[PlacedFinding]) -> int:
    return len(_first_cells(findings))


def _first_cells(findings: Iterable[PlacedFinding]) -> list[Cell]:
    """One of each result. A finding's details give its results, and one that it repeats is not among them."""
    cells = (
        cell
        for placed in findings
        for cell in [detail.cells[0] for detail in placed.finding.details] or placed.finding.cells
    )
    return list({(it.table, it.problem, it.algorithm, it.dim, it.setting): it for it in cells}.values())


def _arithmetic(review: Review) -> list[str]:
    impossible = [placed for placed in review.findings if placed.finding.severity == "impossible"]
    guessed = [placed for placed in review.findings if placed.rests_on_a_guess]
    others = [
        group
        for group in groups_of(review)
        if group.severity in ("implausible", "inconsistent") and not group.findings[0].rests_on_a_guess
    ]
    sentences = []
    if impossible:
        sentences.append(
            f"{counted(_results(impossible), 'result')} cannot be true as printed{_whose(impossible)}."
        )
    if guessed:
        count = counted(_results(guessed), "more result" if impossible else "result")
        sentences.append(f"{count} would be impossible if what optaudit had to guess is right.")
    if others:
        titles = dict.fromkeys(rule_of(group.findings[0].finding.check).title for group in others)
        kinds = "; ".join(map(uncapitalised, list(titles)[:_MOST_NAMED]))
        kinds += f"; and {len(titles) - _MOST_NAMED} more" if len(titles) > _MOST_NAMED else ""
        sentences.append(f"{'Also worth' if sentences else 'Worth'} a question: {kinds}.")
    if impossible or guessed:
        return sentences
    if review.coverage.little:
        return [
            "Too little could be checked for a conclusion.",
            *(sentences or ["No findings in that part."]),
        ]
    if sentences or review.findings:
        return ["Nothing impossible was found.", *sentences]
    return ["No findings: the numbers met every check that applies to them."]


def _whose(findings: list[PlacedFinding]) -> str:
    """Only if a few words say it."""
    cells = _first_cells(findings)
    if len(cells) <= _MOST_NAMED and all(cell.algorithm or cell.problem for cell in cells):
        return f": {name_results(cells, _MOST_NAMED)}"
    counts = Counter(cell.algorithm for cell in cells)
    if len(counts) > _MOST_NAMED or "" in counts:
        return ""
    if len(counts) == 1:
        return f", all of {cells[0].algorithm}"
    return f": {listed([f'{count} of {name}' for name, count in counts.most_common()])}"


def subject(value: Value) -> str:
    return " on ".join(filter(None, (value.algorithm, value.problem)))


def _reproduction(review: Review) -> list[str]:
    if not review.rerun:
        return []
    columns = grouped(review.rerun.columns, lambda column: str(column.verdict))
    phrases = {
        "matches": "The results printed for {} reproduce.",
        "differs": "The results printed for {} do not reproduce with the settings below.",
        "undecided": "For {} our runs could not decide.",
    }
    sentences = [
        text.format(listed(distinct(column.algorithm for column in columns[verdict])))
        for verdict, text in phrases.items()
        if verdict in columns
    ]
    return sentences + [_behaves_as(it) for it in review.rerun.columns if it.cause == "other_optimizer"]


def _behaves_as(column: ColumnResult) -> str:
    label = f" labelled {column.algorithm}" if column.algorithm else ""
    return f"The column{label} behaves as {column.best_fit}."


def _extent(review: Review) -> str:
    text = f"{counted(review.cells_read, 'number')} read, {review.cells_checked:,} checked"
    if 0 < (bounded := review.coverage.against_optimum) < review.cells_checked:
        text += f", {bounded:,} of them against a function's minimum"
    elif review.cells_checked and not bounded:
        text += ", none of them against a function's minimum"
    return text + (f"; {counted(len(review.unread), 'place')} could not be read." if review.unread else ".")
