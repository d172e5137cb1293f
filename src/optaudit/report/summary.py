"""Summaries as text: a page of Markdown for a review, and a few lines for the console."""

import re
import textwrap

from optaudit.report.answers import answers, caveats
from optaudit.report.findings import FindingView
from optaudit.report.papers import PaperView
from optaudit.report.words import CLAIM_TESTS, JUDGEMENTS, READING_CAVEAT, SEVERITIES
from optaudit.wording import CHECK_PDF, listed

_LONGEST_MESSAGE = 320


def markdown_summary(paper: PaperView, notice: str) -> str:
    truth, replication, explanation, claims = answers(paper)
    citation = paper.paper.spec.citation
    source = ". ".join(filter(None, (citation.title, paper.byline, citation.doi and f"doi:{citation.doi}")))
    tallies = [
        f"- {_text(tally.who)}, {tally.basis} settings: {tally.back:,} of {tally.tested:,} come back; "
        f"{tally.counts['printed_better']:,} are printed better and {tally.counts['printed_worse']:,} worse."
        for tally in paper.tallies
    ]
    blocks = [
        f"# Audit of {_text(paper.name)}",
        notice and f"**{notice}**",
        _text(f"{source}."),
        _answer(*truth),
        "\n".join(map(_finding, paper.weightiest)),
        _answer(*replication),
        "\n".join(tallies),
        _answer(*explanation) + (f" {READING_CAVEAT}" if paper.best_reading else ""),
        _answer(*claims),
        _claims(paper),
        _text(" ".join(["Made with optaudit, from its own implementations.", *caveats([paper])])),
    ]
    return "\n\n".join(filter(None, blocks)) + "\n"


def _answer(question: str, lead: str, detail: str) -> str:
    return f"**{question}** {_text(f'{lead} {detail}')}"


def _finding(view: FindingView) -> str:
    """Whole lines only: a cut could drop the condition that a finding states."""
    finding, lines = view.finding, view.lines[:1]
    if len(" ".join(view.lines[:2])) <= _LONGEST_MESSAGE:
        lines = view.lines[:2]
    label = SEVERITIES[finding.severity].label + (f" ({CHECK_PDF})" if finding.needs_pdf else "")
    more = " […]" if len(lines) < len(view.lines) else ""
    return f"- *{label}.* {_text(' '.join([finding.title + '.', *lines]) + more)} (`{view.id}`)"


def _claims(paper: PaperView) -> str:
    if not paper.claims:
        return ""
    rows = [["Claim", *CLAIM_TESTS.values()], ["---"] * (1 + len(CLAIM_TESTS))]
    rows += [
        [_text(claim.claim), *(JUDGEMENTS[getattr(claim, test)].label for test in CLAIM_TESTS)]
        for claim in paper.claims
    ]
    return "\n".join(f"| {' | '.join(row)} |" for row in rows)


def _text(text: str) -> str:
    """Text that Markdown shows as it is."""
    escaped = re.sub(r"[\\`*_\[\]|~$]|<(?! )|&(?=#?\w+;)|^[#>+-]", r"\\\g<0>", " ".join(text.split()))
    return re.sub(r"^(\d+)([.)] )", r"\1\\\2", escaped)


def console_summary(papers: list[PaperView], notice: str) -> str:
    lines = [notice] if notice else []
    for paper in papers:
        truth, replication, _, claims = answers(paper)
        lines += [paper.name, *(f"  {it.question:<25} {it.lead}" for it in (truth, replication, claims))]
    for paper in papers:
        for advice, places in paper.missing.items():
            lines += textwrap.wrap(f"Data missing for {paper.name}: {listed(places, None)}.", 100)
            lines += [f"  {line}" for line in advice.splitlines()]
    return "\n".join(lines) + "\n"
