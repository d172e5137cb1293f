"""What is wrong with one line of ranks or counts, and the findings that such objections make."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from optaudit.checks.findings import Evidence, finding
from optaudit.checks.rules.check import Check
from optaudit.grouping import grouped
from optaudit.outcome import Finding

BY_RUNS = "a comparison of the single runs, which are not printed, could give them"


class Objection(NamedTuple):
    check: Check
    evidence: Evidence
    point: str
    many: str  # the point of several, after their count
    way_out: str = ""  # a usual practice that could still give the numbers, which makes it a note
    guess: str = ""  # so does this


def findings_from(objections: Iterable[Objection]) -> Iterator[Finding]:
    for group in grouped(objections, lambda it: (it.check, it.many, it.way_out, it.guess)).values():
        first = group[0]
        point = first.point if len(group) == 1 else f"{len(group):,} {first.many}"
        yield finding(
            first.check,
            [objection.evidence for objection in group],
            f"{point}, though {first.way_out}" if first.way_out else point,
            severity="note" if first.way_out or first.guess else None,
            assumes=filter(None, [first.guess]),
        )
