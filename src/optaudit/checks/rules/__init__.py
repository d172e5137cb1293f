"""The register of checks. Each is declared once, as a constant in the module of its topic."""

from optaudit.checks.rules import definitions, derived, designs, results, standings, studies
from optaudit.checks.rules.check import Check

CHECKS = tuple(
    declared
    for topic in (results, derived, standings, designs, definitions, studies)
    for declared in vars(topic).values()
    if isinstance(declared, Check)
)
_BY_NAME = {check.name: check for check in CHECKS}


def rule_of(name: str) -> Check:
    return _BY_NAME[name]
