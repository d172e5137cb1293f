"""Summaries as text: a page of Markdown that a reviewer can send, and a few lines for the console."""

import textwrap
from collections.abc import Iterator

from optaudit.audit.verdicts.verdict import MISMATCHES
from optaudit.inputs.cell_names import cell_name
from optaudit.outcome import Cell
from optaudit.report.columns import ColumnView
from optaudit.report.conclusion import caveats, conclusion
from optaudit.report.findings import weightiest
from optaudit.report.papers import PaperView
from optaudit.report.words import CLAIM_TESTS, SEVERITIES, against_control, tables_named
from optaudit.review.questions import CellPlace, Question, letter_as_markdown, markdown_text, questions_from
from optaudit.wording import counted, listed, uncapitalised

_CONSOLE_WIDTH = 100
_CELLS_AS_EXAMPLES = 3
_METHOD = (
    "Made with optaudit. The reruns use its own implementations. A control is the share of the same results "
    "that other optimizers' runs reproduce. Cells are named as in a spreadsheet, counting the table's "
    "headings."
)


def markdown_summary(paper: PaperView, notice: str) -> str:
    citation = paper.paper.spec.citation
    source = ". ".join(filter(None, (citation.title, paper.byline, citation.doi and f"doi:{citation.doi}")))
    lead, support = conclusion(paper)
    questions = [
        *(_column_question(view) for view in paper.columns if _is_in_question(view)),
        *questions_from((view.finding for view in paper.findings), _locate),
        *_claim_questions(paper),
    ]
    return letter_as_markdown(
        [f"# Audit of {markdown_text(paper.name)}", notice and f"**{notice}**", markdown_text(f"{source}.")],
        " ".join([f"**{markdown_text(lead.text)}**", *(markdown_text(it.text) for it in support)]),
        _confirmed(paper),
        questions,
        ["## Limits", markdown_text(" ".join([_METHOD, *caveats([paper])]))],
    )


def _locate(cell: Cell) -> CellPlace:
    return CellPlace(f"Table {cell.table}", cell_name(cell.row, cell.column))


def _confirmed(paper: PaperView) -> Iterator[str]:
    for view in paper.columns:
        column = view.column
        if column.verdict == "matches" and column.back is not None and column.control is not None:
            share = against_control(column.back, column.control)
            yield f"{view.name}: our runs reproduce {share} of the results."
        if column.program and column.program_verdict == "matches":
            share = against_control(column.program.back, column.program.control)
            yield (
                f"{view.name}: with the logic of the authors' program, our "
                f"runs reproduce {share} of the results."
            )
        if column.cause == "reading" and column.held_out:
            share = against_control(column.held_out.back, column.held_out.control)
            yield f"{view.name}: {view.fit} reproduces {share} of the results on held-out functions."
    if paper.passed:
        numbers = counted(paper.checked, "number")
        yield f"{paper.passed:,} of the {numbers} that arithmetic could check pass every check."
    for claim in paper.claims:
        judged = {
            test: getattr(claim, test) for test in CLAIM_TESTS if getattr(claim, test) != "not_testable"
        }
        if set(judged.values()) == {"holds"}:
            tests = listed([uncapitalised(CLAIM_TESTS[test]) for test in judged])
            yield f"{claim.claim} This holds {tests}."


def _is_in_question(view: ColumnView) -> bool:
    """Digits that also stand in an earlier paper have their finding's question."""
    column = view.column
    return column.cause != "published_elsewhere" and (column.verdict == "differs" or bool(view.fit))


def _column_question(view: ColumnView) -> Question:
    column = view.column
    cells = [result.cell for result in view.results if result.verdict in MISMATCHES] or [
        point.cell for point in column.points
    ]
    where = f"{tables_named(column.tables)}, the results of {column.algorithm}"
    if examples := [_locate(cell) for cell in cells[:_CELLS_AS_EXAMPLES] if cell.table == cells[0].table]:
        table = f" of {examples[0].table}" if column.tables[1:] else ""
        where += f", such as {listed([place.cell for place in examples])}{table}"
    return Question(
        where,
        column.evidence,
        "Which program and settings gave these results?",
        "the script that made them, or the final value of each run",
    )


def _claim_questions(paper: PaperView) -> Iterator[Question]:
    for claim in paper.claims:
        if claim.by_printed_tables == "fails":
            said = f"The paper says, in our words: {claim.claim} {claim.evidence}"
            yield Question(claim.where, said, "Which results is this based on?", "the cells that support it")


def console_summary(papers: list[PaperView], notice: str) -> str:
    lines = [notice, ""] if notice else []
    for paper in papers:
        lead, support = conclusion(paper)
        lines += [
            paper.name,
            *(line for sentence in (lead, *support[:3]) for line in _wrapped(sentence.text)),
        ]
    for paper in papers:
        for advice, places in paper.missing.items():
            lines += textwrap.wrap(f"Data missing for {paper.name}: {listed(places, None)}.", _CONSOLE_WIDTH)
            lines += [f"  {line}" for line in advice.splitlines()]
    return "\n".join(lines) + "\n"


def first_findings(papers: list[PaperView]) -> str:
    lines = ["The weightiest findings, from arithmetic alone. The report will have all of them."]
    for paper in papers:
        lines.append(paper.name)
        for view in weightiest(paper.firm_findings, 3):
            place = f"{view.place}: " if view.place else ""
            lines += _wrapped(f"{SEVERITIES[view.finding.severity].label}. {place}{view.point}")
        if not paper.firm_findings:
            lines.append(f"  No firm finding in {counted(paper.checked, 'checked number')}.")
    return "\n".join(lines) + "\n"


def _wrapped(text: str) -> list[str]:
    return textwrap.wrap(text, _CONSOLE_WIDTH, initial_indent="  ", subsequent_indent="    ")
