"""A paper does not answer for numbers that it quotes from another article."""

from collections.abc import Collection

from optaudit.outcome import Finding


def allow_for_quoting(finding: Finding, quoted: Collection[str]) -> Finding:
    """A finding on `quoted` columns alone becomes a note that says so."""
    if not finding.cells or any(cell.algorithm not in quoted for cell in finding.cells):
        return finding
    source = "The paper quotes these numbers from another article, which was not consulted."
    update = {
        "severity": "note",
        "title": f"{finding.title} (quoted)",
        "message": f"{finding.message} {source}",
    }
    return finding.model_copy(update=update)
