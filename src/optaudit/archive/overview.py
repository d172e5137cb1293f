"""The baseline's Markdown pages, in the report's own sentences."""

from urllib.parse import quote

from optaudit.inputs.paper.load import Paper
from optaudit.outcome import Outcome
from optaudit.report.conclusion import caveats, conclusion
from optaudit.report.papers import PaperView, paper_views
from optaudit.report.summary import markdown_summary
from optaudit.review.questions import bullets, markdown_text


def overview_files(audit: Outcome, papers: list[Paper], notice: str) -> dict[str, str]:
    views = paper_views(audit, papers)
    pages = {f"{view.id}/README.md": markdown_summary(view, notice) for view in views}
    return pages | {"README.md": _overview(audit, views, notice)}


def _overview(audit: Outcome, papers: list[PaperView], notice: str) -> str:
    blocks = ["# Results of the audit", notice and f"**{notice}**"]
    for paper in papers:
        lead, support = conclusion(paper)
        blocks.append(f"## [{markdown_text(paper.name)}]({quote(paper.id)}/README.md)")
        blocks.append(" ".join(markdown_text(sentence.text) for sentence in (lead, *support)))
    headlines = [exhibit.headline for exhibit in audit.exhibits if exhibit.headline and not exhibit.paper]
    blocks += [
        "## The audit as a whole",
        bullets(headlines),
        markdown_text(" ".join(caveats(papers))),
        "Each paper's folder holds its summary and all its columns, "
        "findings, claims and verdicts. `./run` makes "
        "the full report, `optaudit verify` compares that run with these files, and "
        "`optaudit verify --refresh-baseline` rewrites them.",
    ]
    return "\n\n".join(filter(None, blocks)) + "\n"
