"""Where things lie in the site. People quote these addresses, so they depend on nothing but names."""

import re

from optaudit.outcome import Exhibit


def paper_page(paper: str) -> str:
    return f"papers/{paper}/index.html"


def table_page(paper: str, number: str) -> str:
    return f"papers/{paper}/table-{number}.html"


def column_page(paper: str, name: str) -> str:
    return f"papers/{paper}/column-{name}.html"


def summary_file(paper: str) -> str:
    return f"papers/{paper}/summary.md"


def runs_file(paper: str) -> str:
    return f"papers/{paper}/runs.csv"


def exhibit_anchor(exhibit: Exhibit) -> str:
    return re.sub(r"[^A-Za-z0-9.-]+", "-", f"{exhibit.topic}-{exhibit.id}")
