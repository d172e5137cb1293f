"""A reviewer's four questions, answered in plain sentences from the results."""

from collections import Counter
from typing import NamedTuple

from optaudit.report.papers import PaperView
from optaudit.report.words import CLAIM_TESTS
from optaudit.wording import CHECK_PDF, counted, listed


class Answer(NamedTuple):
    question: str
    lead: str
    detail: str


class Answers(NamedTuple):
    truth: Answer
    replication: Answer
    explanation: Answer
    claims: Answer


def answers(paper: PaperView) -> Answers:
    return Answers(
        Answer("Can its numbers be true?", *_truth(paper)),
        Answer("Do they come back?", *_replication(paper)),
        Answer("What explains them?", *_explanation(paper)),
        Answer("Do its claims hold?", *_claims(paper)),
    )


def _truth(paper: PaperView) -> tuple[str, str]:
    grave = [view for view in paper.findings if view.finding.severity != "note"]
    clean = [view for view in grave if not view.finding.needs_pdf]
    severities = Counter(view.finding.severity for view in clean)
    if not paper.checked and not grave:
        return "No number could be checked.", ""
    if impossible := severities["impossible"]:
        lead = f"Not all: {counted(impossible, 'finding')} of impossible values."
    elif any(view.finding.severity == "impossible" for view in grave):
        lead = "Nothing impossible in the cleanly transcribed cells."
    else:
        lead = "Nothing impossible was found."
    sentences = []
    if own := sum(bool(view.proposed) for view in clean if view.finding.severity == "impossible"):
        sentences.append(f"{own} of them concern{'s' * (own == 1)} {paper.proposed} itself.")
    others = [f"{severities[name]} {name}" for name in ("implausible", "inconsistent") if severities[name]]
    if others:
        sentences.append(f"Other findings: {listed(others)}.")
    if doubtful := len(grave) - len(clean):
        sentences.append(f"{counted(doubtful, 'further finding')} may come from the extraction: {CHECK_PDF}.")
    cells = {(cell.table, cell.row, cell.column) for cell in paper.audit.checked if cell.paper == paper.id}
    passed = cells - {(cell.table, cell.row, cell.column) for view in grave for cell in view.own_cells}
    sentences.append(f"{len(passed):,} of {counted(len(cells), 'checked number')} pass every check.")
    return lead, " ".join(sentences)


def _replication(paper: PaperView) -> tuple[str, str]:
    parts: list[str] = []
    for proposed, whose in ((True, f"{paper.proposed}'s"), (False, "the baselines'")):
        if group := [tally for tally in paper.tallies if tally.proposed == proposed]:
            share = _percent(sum(it.back for it in group), sum(it.tested for it in group))
            parts.append(f"{share} of {whose}" + ("" if parts else " results"))
    lead = f"{listed(parts)} come back." if parts else "No result could be tested."
    untested = sum(result.verdict == "not_testable" for result in paper.results)
    if not untested:
        return lead, ""
    detail = f"{counted(untested, 'cell')} could not be tested"
    if names := paper.reconstructions:
        detail += f", among them those of {listed(names)} (reconstruction{'s' * (len(names) > 1)})"
    return lead, f"{detail}."


def _percent(part: int, whole: int) -> str:
    """Only none is 0%, and only all is 100%."""
    return f"{min(max(round(100 * part / whole), part > 0), 100 - (part < whole))}%"


def _explanation(paper: PaperView) -> tuple[str, str]:
    differing, tried = paper.differing, len(paper.readings)
    if not differing:
        return "No difference was found to explain.", ""
    if not tried:
        return "No other reading of the paper was tried.", ""
    if paper.best_reading is None:
        return f"No reading explains the differences ({tried} tried).", ""
    explained = sum(bool(result.explained_by) for result in differing)
    lead = f"Other readings explain {explained:,} of the {counted(len(differing), 'difference')}."
    return lead, paper.best_reading.exhibit.headline


def _claims(paper: PaperView) -> tuple[str, str]:
    claims = paper.claims
    if not claims:
        return "No claim was tested.", ""
    judged = [{getattr(claim, test) for test in CLAIM_TESTS} - {"not_testable"} for claim in claims]
    testable = [judgements for judgements in judged if judgements]
    if not testable:
        return f"None of its {counted(len(claims), 'claim')} could be tested.", ""
    holding = testable.count({"holds"})
    lead = (
        f"{holding} of {counted(len(testable), 'testable claim')} hold{'s' * (holding == 1)} in every test."
    )
    sentences = []
    for test, label in CLAIM_TESTS.items():
        counts = Counter(getattr(claim, test) for claim in claims)
        if tested := len(claims) - counts["not_testable"]:
            partly = f", {counts['partly']} partly" if counts["partly"] else ""
            sentences.append(f"{label}: {counts['holds']} of {tested}{partly}.")
    return lead, " ".join(sentences)


def caveats(papers: list[PaperView]) -> list[str]:
    """What a reader must know before quoting anything. A paper's `transcription` says how it was obtained."""
    by_model = [
        paper.name for paper in papers if "model-transcribed" in paper.paper.spec.transcription.lower()
    ]
    sentences = []
    if by_model:
        whose = "" if len(by_model) == len(papers) else f" of {listed(by_model)}"
        source = "PDFs" if len(by_model) > 1 else "PDF"
        sentences.append(
            f"The tables{whose} were model-transcribed from extracted text, not from the {source}."
        )
    else:
        sentences.append("The audit reads transcriptions of the tables.")
    if any(paper.figures for paper in papers):
        sentences.append(
            "Figures were regenerated from their captions and could not be compared with the originals."
        )
    return [*sentences, "A discrepancy says nothing about intent."]
