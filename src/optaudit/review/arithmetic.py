"""Put a file's numbers through the checks that the papers go through."""

import re
from collections import defaultdict
from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path

from optaudit.audit.arithmetic import contexts_of
from optaudit.checks.context import CellContext
from optaudit.checks.p_values import check_p_values
from optaudit.checks.rank_tests import Test
from optaudit.checks.run import run_checks
from optaudit.errors import InputError
from optaudit.inputs.labels import P_VALUE
from optaudit.inputs.paper.load import load_paper, paper_ids
from optaudit.inputs.readers.document import Value
from optaudit.locations import reference_tables
from optaudit.outcome import Cell, Finding, Outcome
from optaudit.review.certainty import settle, with_guesses
from optaudit.review.designs import check_printed_designs
from optaudit.review.interpret import InterpretedTable

_RANK_TESTS = re.compile(r"(?i)wilcoxon|rank[ -]sum|signed[ -]rank|whitney")
_UNBOUNDED_TESTS = re.compile(r"(?i)\bt[ -]test|anova|friedman|kruskal")


@dataclass(frozen=True)
class Checked:
    findings: list[Finding]
    checked: set[Cell]
    papers: list[str]  # those searched for the same values
    remarks: list[str]


def check_numbers(table: InterpretedTable) -> Checked:
    papers, elsewhere, faults = _reference_papers() if table.results else ([], [], [])
    results = run_checks([table.context(value) for value in table.results], elsewhere)
    findings = settle(table, results.findings)
    others = Outcome.merge(check(table) for check in _OTHER_CHECKS)
    findings += [with_guesses(table, finding) for finding in others.findings]
    return Checked(findings, {*results.checked, *others.checked}, papers, faults)


def _check_p_values(table: InterpretedTable) -> Outcome:
    p_values = {table.cell(value): value for value in table.document.values if value.statistic == P_VALUE}
    return Outcome(findings=tuple(_p_value_findings(p_values, table)), checked=tuple(p_values))


# Of what is no statistic of runs.
_OTHER_CHECKS = (_check_p_values, check_printed_designs)


def _p_value_findings(p_values: dict[Cell, Value], table: InterpretedTable) -> list[Finding]:
    groups: dict[tuple[int | None, Test | None], list[Cell]] = defaultdict(list)
    for cell, value in p_values.items():
        caption = table.document.captions[value.part]
        if _UNBOUNDED_TESTS.search(caption):
            groups[None, None].append(cell)
        # A test over a group of functions may pool their runs, so only one on a single function is bounded.
        elif table.ids(value) and _RANK_TESTS.search(caption):
            groups[table.most_runs(value), "rank_sum"].append(cell)
        else:
            groups[table.most_runs(value), None].append(cell)
    return [
        finding for (runs, test), cells in groups.items() for finding in check_p_values(cells, runs, test)
    ]


def _reference_papers() -> tuple[list[str], list[CellContext], list[str]]:
    names, contexts, faults = [], [], []
    for name in paper_ids(reference_tables()):
        folder = reference_tables() / name
        try:
            contexts += _paper_contexts(folder, max(file.lstat().st_mtime_ns for file in folder.iterdir()))
            names.append(name)
        except InputError as error:  # a folder that someone is still editing
            faults.append(f"The paper {name} was not searched for repeats: {str(error).splitlines()[0]}")
    return names, contexts, faults


@lru_cache(maxsize=32)
def _paper_contexts(folder: Path, last_edit: int) -> list[CellContext]:
    """Read once for all the files that one process checks."""
    return contexts_of(load_paper(folder))
