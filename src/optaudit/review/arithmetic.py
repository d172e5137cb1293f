"""Put a file's numbers through the checks that the papers go through."""

import re
from collections import defaultdict
from dataclasses import dataclass
from functools import cache, lru_cache
from pathlib import Path
from typing import get_args

from optaudit.audit.arithmetic import contexts_of
from optaudit.checks.context import USUAL_RUNS, CellContext, candidates
from optaudit.checks.p_values import check_p_values
from optaudit.checks.rank_tests import Test
from optaudit.checks.run import run_checks
from optaudit.errors import InputError
from optaudit.inputs.labels import P_VALUE
from optaudit.inputs.paper.load import load_paper, paper_ids
from optaudit.inputs.readers.document import Value
from optaudit.locations import reference_tables
from optaudit.outcome import Cell, Finding, Severity
from optaudit.problems.problem import Problem
from optaudit.review.interpret import InterpretedTable

_RANK_TESTS = re.compile(r"(?i)wilcoxon|rank[ -]sum|signed[ -]rank|whitney")
_UNBOUNDED_TESTS = re.compile(r"(?i)\bt[ -]test|anova|friedman|kruskal")
_IF_MEANS = "This is impossible if these numbers are means; no label says that they are (--statistic)."


@dataclass(frozen=True)
class Checked:
    findings: list[Finding]  # worst first
    checked: set[Cell]
    papers: list[str]  # those searched for the same values
    assumed: list[str]


def check_numbers(table: InterpretedTable) -> Checked:
    results = {table.cell(value): value for value in table.results}
    p_values = {table.cell(value): value for value in table.document.values if value.statistic == P_VALUE}
    papers, elsewhere, faults = _reference_papers() if results else ([], [], [])
    outcome = run_checks([_context(cell, value, table) for cell, value in results.items()], elsewhere)
    # Numbers without a named statistic could be stds, unless some are negative.
    signed = {value.part for value in table.results if float(value.printed) < 0}
    unnamed = {
        cell for cell, value in results.items() if value.statistic_assumed and value.part not in signed
    }
    findings = [*(_hedged(it, unnamed) for it in outcome.findings), *_p_value_findings(p_values, table)]
    findings.sort(key=lambda finding: get_args(Severity).index(finding.severity))
    assumed = _open_settings(table, bool(results), bool(p_values)) + faults
    return Checked(findings, {*outcome.checked, *p_values}, papers, assumed)


def _context(cell: Cell, value: Value, table: InterpretedTable) -> CellContext:
    try:
        problems = _candidates(table.ids(value), cell.dim)
    except InputError as error:
        raise InputError(f"{table.file}: cell {value.place}: {error} (--dim)") from error
    return CellContext(cell, problems, table.options.runs, values=table.quantity(value))


@cache
def _candidates(ids: tuple[str, ...], dim: int | None) -> tuple[Problem, ...]:
    return tuple(problem for id in ids for problem in candidates(id, dim))


def _hedged(finding: Finding, unnamed: set[Cell]) -> Finding:
    if finding.severity != "impossible" or unnamed.isdisjoint(finding.cells):
        return finding
    return finding.model_copy(
        update={"severity": "implausible", "message": f"{finding.message}\n{_IF_MEANS}"}
    )


def _p_value_findings(p_values: dict[Cell, Value], table: InterpretedTable) -> list[Finding]:
    groups: dict[tuple[int | None, Test | None], list[Cell]] = defaultdict(list)
    for cell, value in p_values.items():
        caption = table.document.captions[value.part]
        if _UNBOUNDED_TESTS.search(caption):
            groups[None, None].append(cell)
        # A test over a group of functions may pool their runs, so only one on a single function is bounded.
        elif table.ids(value) and _RANK_TESTS.search(caption):
            groups[table.options.runs, "rank_sum"].append(cell)
        else:
            groups[table.options.runs, None].append(cell)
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


def _open_settings(table: InterpretedTable, has_results: bool, has_p_values: bool) -> list[str]:
    lines = []
    if table.options.runs is None and has_results:
        lines.append(f"Any number of runs from {USUAL_RUNS[0]} to {USUAL_RUNS[1]} is allowed for (--runs).")
    if table.options.runs is None and has_p_values:
        lines.append("Without the number of runs, p-values are only checked to lie between 0 and 1 (--runs).")
    results = (value for value in table.document.values if value.statistic != P_VALUE)
    if any(table.dim(value) is None and table.has_free_dim(value) for value in results):
        lines.append("Any usual dimension is allowed for (--dim).")
    return lines
