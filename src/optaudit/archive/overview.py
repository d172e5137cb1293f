"""The baseline's Markdown pages, in the report's own sentences."""

from urllib.parse import quote

from optaudit.inputs.paper.load import Paper
from optaudit.outcome import Outcome
from optaudit.report.answers import answers, caveats
from optaudit.report.findings import finding_views
from optaudit.report.papers import PaperView
from optaudit.report.summary import _text, markdown_summary
from optaudit.report.words import READING_CAVEAT


def overview_files(audit: Outcome, papers: list[Paper], notice: str) -> dict[str, str]:
    findings = finding_views(audit.findings, papers)
    views = [
        PaperView(it, audit, [view for view in findings if view.finding.paper == it.id]) for it in papers
    ]
    pages = {f"{view.id}/README.md": markdown_summary(view, notice) for view in views}
    return pages | {"README.md": _overview(audit, views, notice)}


def _overview(audit: Outcome, papers: list[PaperView], notice: str) -> str:
    questions = [answer.question for answer in answers(papers[0])]
    rows = [["Paper", *questions], ["---"] * (1 + len(questions))]
    rows += [
        [f"[{_text(paper.name)}]({quote(paper.id)}/README.md)", *(_text(it.lead) for it in answers(paper))]
        for paper in papers
    ]
    limits = [*caveats(papers), *[READING_CAVEAT] * any(paper.best_reading for paper in papers)]
    blocks = [
        "# Results of the audit",
        notice and f"**{notice}**",
        "\n".join(f"| {' | '.join(row)} |" for row in rows),
        "\n".join(f"- {_text(it.headline)}" for it in audit.exhibits if it.headline and not it.paper),
        _text(" ".join(limits)),
        "Each paper's folder holds its summary and all its findings, claims and verdicts. `./run` makes the "
        "full report, `optaudit verify` compares that run with these files, and "
        "`optaudit verify --refresh-baseline` rewrites them.",
    ]
    return "\n\n".join(filter(None, blocks)) + "\n"
