"""Findings as neutral questions to a paper's authors, for `check --format review` and a report's summary."""

import re
from collections.abc import Callable, Hashable, Iterable
from dataclasses import dataclass
from typing import NamedTuple

from optaudit.checks.rules import rule_of
from optaudit.grouping import distinct, grouped
from optaudit.outcome import Cell, Finding
from optaudit.review.premises import without_option
from optaudit.wording import capitalised, counted, listed

_MOST_CELLS = 6
_MOST_LABELS = 12


class CellPlace(NamedTuple):
    table: str  # "Table 3", or empty if the file has no other
    cell: str  # "C18", or empty if its readers have no spreadsheet before them


@dataclass(frozen=True)
class Question:
    where: str
    observation: str
    ask: str
    settled_by: str
    caveats: tuple[str, ...] = ()


def questions_from(findings: Iterable[Finding], locate: Callable[[Cell], CellPlace]) -> list[Question]:
    """One for the findings of each cause, in their order. A note asks nothing."""
    causes = grouped((finding for finding in findings if finding.severity != "note"), cause_of)
    return [_question(group, locate) for group in causes.values()]


def cause_of(finding: Finding) -> Hashable:
    """Equal for findings that one explanation would answer."""
    sources = tuple(column.citation for column in finding.earlier)
    return finding.check, finding.severity, finding.assumes, finding.needs_pdf, sources


def point_of(finding: Finding) -> str:
    """What the finding comes to, as a sentence."""
    point = finding.point or finding.title
    return capitalised(point) + ("" if point.endswith(".") else ".")


def _question(findings: list[Finding], locate: Callable[[Cell], CellPlace]) -> Question:
    first, *others = findings
    rule = rule_of(first.check)
    observation = point_of(first)
    if others:
        observation += f" The same check fails in {counted(len(others), 'more place')}."
    caveats = [f"This assumes: {without_option(guess)}" for guess in first.assumes]
    if first.needs_pdf:
        caveats.append("We worked from extracted text, so please compare these cells with the original.")
    cells = dict.fromkeys(cell for finding in findings for cell in finding.cells if cell.paper == first.paper)
    return Question(_where(list(cells), locate), observation, rule.question, rule.settled_by, tuple(caveats))


def _where(cells: list[Cell], locate: Callable[[Cell], CellPlace]) -> str:
    """As in "Table 3, cells C4 and C5 (GWO on F1)"."""
    parts = []
    for table, found in grouped(cells, lambda cell: locate(cell).table).items():
        names = distinct(locate(cell).cell for cell in found)
        if not names:
            parts.append(": ".join(filter(None, [table, name_results(found, _MOST_LABELS)])))
            continue
        text = f"{'cells' if len(names) > 1 else 'cell'} {listed(names, _MOST_CELLS)}"
        text = f"{table}, {text}" if table else capitalised(text)
        subject = _subject(found)
        parts.append(f"{text} ({subject})" if subject else text)
    return "; ".join(parts)


def _subject(cells: list[Cell]) -> str:
    """As in "GWO and PSO on F1"."""
    algorithms, problems = distinct(it.algorithm for it in cells), distinct(it.problem for it in cells)
    return " on ".join(filter(None, [listed(algorithms, 3), listed(problems, 3)]))


def name_results(cells: Iterable[Cell], most: int) -> str:
    """As in "GWO on F1 and F2, DE on F15"."""
    own = grouped(cells, lambda cell: cell.algorithm)
    alike = grouped(own, lambda algorithm: listed(distinct(cell.problem for cell in own[algorithm]), most))
    phrases = [" on ".join(filter(None, [listed(distinct(names), most), on])) for on, names in alike.items()]
    if len(phrases) > most:
        phrases[most:] = ["and others"]
    return ", ".join(filter(None, phrases))


def letter_as_markdown(
    opening: list[str],
    conclusion: str,
    confirmed: Iterable[str],
    questions: list[Question],
    limits: list[str],
) -> str:
    """What a reviewer can send. `confirmed` is plain text; the other texts are blocks of Markdown."""
    blocks = [
        *opening,
        *("## Conclusion", conclusion),
        *("## What was confirmed", bullets(confirmed) or "Nothing could be confirmed."),
        *("## Questions to the authors", _numbered(questions) or "None."),
        *limits,
    ]
    return "\n\n".join(filter(None, blocks)) + "\n"


def bullets(lines: Iterable[str]) -> str:
    return "\n".join(f"- {markdown_text(line)}" for line in lines)


def _numbered(questions: Iterable[Question]) -> str:
    items = []
    for number, question in enumerate(questions, start=1):
        words = [question.observation, question.ask, f"What would settle it: {question.settled_by}."]
        where = f"**{markdown_text(question.where)}.** " if question.where else ""
        items.append(f"{number}. {where}{markdown_text(' '.join([*words, *question.caveats]))}")
    return "\n".join(items)


def markdown_text(text: str) -> str:
    """Text that Markdown shows as it is."""
    escaped = re.sub(r"[\\`*_\[\]|~$]|<(?! )|&(?=#?\w+;)|^[#>+-]", r"\\\g<0>", " ".join(text.split()))
    return re.sub(r"^(\d+)([.)] )", r"\1\\\2", escaped)
