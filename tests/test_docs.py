import re
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[1]
PAGES = [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))]


def words_of(text):
    return " ".join(text.replace("\\", "").split())


def test_the_readmes_results_are_the_baselines_own_sentences():
    results = (ROOT / "README.md").read_text().partition("## Results")[2].partition("\n## ")[0]
    quoted = re.findall(r"^- \*\*[^*]+\*\* (.+?)(?=\n-|\n\n|\Z)", results, re.MULTILINE | re.DOTALL)
    baseline = words_of((ROOT / "reports/baseline/README.md").read_text())
    assert len(quoted) > 4
    assert [text for text in quoted if words_of(text) not in baseline] == []


def anchors_of(page):
    headings = re.findall(r"^#+ (.+)", page.read_text(), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    broken = []
    for name, anchor in re.findall(r"\]\((?!http)([^)#\s]*)#?([^)\s]*)\)", page.read_text()):
        target = page.parent / name if name else page
        if not target.exists() or (anchor and anchor not in anchors_of(target)):
            broken.append(f"{name}#{anchor}")
    assert broken == []
