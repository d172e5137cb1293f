"""A review as Markdown that a reviewer can send: the conclusion, what was confirmed, and questions."""

from pathlib import Path

from optaudit.outcome import Cell
from optaudit.review.output import view
from optaudit.review.output.conclusion import conclusion
from optaudit.review.premises import without_option
from optaudit.review.questions import (
    CellPlace,
    Question,
    bullets,
    letter_as_markdown,
    markdown_text,
    questions_from,
)
from optaudit.review.result import Review
from optaudit.wording import counted, listed


def as_review(review: Review) -> str:
    return letter_as_markdown(
        [f"# Check of the numbers in {markdown_text(Path(review.file).name)}"],
        markdown_text(" ".join(conclusion(review))),
        map(without_option, _confirmed(review)),
        [*_about_findings(review), *_about_columns(review)],
        ["## Limits of this check", bullets(map(without_option, _limits(review)))],
    )


def _about_findings(review: Review) -> list[Question]:
    values = {(review.table_names.get(it.part, it.table), it.row, it.column): it for it in review.values}

    def locate(cell: Cell) -> CellPlace:
        value = values[cell.table, cell.row, cell.column]
        return CellPlace(view.table_of(value, review), view.cell_of(value))

    return questions_from((placed.finding for placed in review.findings), locate)


def _about_columns(review: Review) -> list[Question]:
    return [
        Question(
            f"The results of {column.algorithm}",
            column.evidence,
            "Which implementation and settings gave these results?",
            "the code that was run, with its parameters",
            (view.settings_line(review.rerun),),
        )
        for column in (review.rerun.columns if review.rerun else ())
        if review.rerun and column.verdict == "differs"
    ]


def _confirmed(review: Review) -> list[str]:
    questioned = {
        id(it) for placed in review.findings if placed.finding.severity != "note" for it in placed.values
    }
    lines = []
    if (passed := review.cells_checked - len(questioned)) > 0:
        lines.append(
            f"Of {counted(review.cells_checked, 'number')} checked, {passed:,} met every check that "
            "applies to them. That does not show that they are right."
        )
    if review.against and (equal := sum(cell.outcome == "equal" for cell in review.against.cells)):
        lines.append(f"{Path(review.against.source).name} gives {counted(equal, 'number')} as printed.")
    for column in review.rerun.columns if review.rerun else ():
        if column.verdict == "matches":
            lines.append(view.column_line(column))
    return lines


def _limits(review: Review) -> list[str]:
    lines = [
        "A program read the file. The questions describe numbers, and say nothing of how they came about."
    ]
    if review.unread:
        lines.append(f"Not read: {listed([view.place_of(it) for it in review.unread], 8)}.")
    if review.unchecked:
        lines.append(f"No check applied to {counted(len(review.unchecked), 'number')}.")
    return lines + [f"Assumed: {line}" for line in review.assumed]
