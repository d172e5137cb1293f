"""Every check is declared once, and the docs list exactly what is declared."""

import re
from pathlib import Path

from optaudit.checks.rules import CHECKS

ROOT = Path(__file__).parents[2]


def test_no_two_checks_share_a_name():
    assert len({check.name for check in CHECKS}) == len(CHECKS)


def test_the_docs_list_exactly_the_register():
    manual = (ROOT / "docs" / "checks.md").read_text(encoding="utf-8")
    section = manual.split("## The list of checks")[1].split("\n## ")[0]
    rows = re.findall(r"^\| `(\w+)` \| (\w+) \| (.+) \|$", section, re.MULTILINE)
    declared = [(check.name, check.severity, check.rule.replace("|", r"\|")) for check in CHECKS]
    assert rows == declared
