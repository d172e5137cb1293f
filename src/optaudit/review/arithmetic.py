"""Put a file's numbers through the checks that the papers go through."""

import re
from collections import defaultdict
from dataclasses import dataclass
from functools import cache, lru_cache
from pathlib import Path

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
from optaudit.outcome import Cell, Finding
from optaudit.problems.problem import Problem
from optaudit.review.reading import Understood

THIS_FILE = "this file"  # no paper's folder can have this name
SEVERITIES = ("impossible", "implausible", "inconsistent", "note")
_RANK_TESTS = re.compile(r"(?i)wilcoxon|rank[ -]sum|signed[ -]rank|whitney")
_UNBOUNDED_TESTS = re.compile(r"(?i)\bt[ -]test|anova|friedman|kruskal")
_IF_MEANS = "This is impossible if these numbers are means; no label says that they are (--statistic)."


@dataclass(frozen=True)
class Checked:
    findings: list[Finding]  # worst first
    values: dict[Cell, Value]
    checked: set[Cell]
    papers: list[str]  # those searched for the same values
    assumed: list[str]


def check_numbers(understood: Understood) -> Checked:
    values = _cells(understood)
    results = {cell: value for cell, value in values.items() if cell.statistic != P_VALUE}
    papers, elsewhere, faults = _reference_papers() if results else ([], [], [])
    outcome = run_checks([_context(cell, value, understood) for cell, value in results.items()], elsewhere)
    p_values = {cell: value for cell, value in values.items() if cell.statistic == P_VALUE}
    findings = [*map(_hedged, outcome.findings), *_p_value_findings(p_values, understood)]
    findings.sort(key=lambda finding: SEVERITIES.index(finding.severity))
    assumed = _open_settings(understood, bool(results), bool(p_values)) + faults
    return Checked(findings, values, {*outcome.checked, *p_values}, papers, assumed)


def _cells(understood: Understood) -> dict[Cell, Value]:
    values = understood.table.values
    starts = {value.part: value.place for value in reversed(values)}
    # Numbers without a named statistic could be stds, unless some are negative.
    signed = {value.part for value in values if float(value.printed) < 0}
    return {
        Cell(
            paper=THIS_FILE,
            table=f"Table at {starts[value.part]}" if len(starts) > 1 else "",
            row=value.row,
            column=value.column,
            problem=value.problem,
            dim=understood.dim(value),
            algorithm=value.algorithm,
            setting=value.setting,
            statistic=value.statistic,
            printed=value.printed,
            source="doubtful" if value.statistic_assumed and value.part not in signed else "clean",
        ): value
        for value in values
    }


def _context(cell: Cell, value: Value, understood: Understood) -> CellContext:
    try:
        problems = _candidates(understood.ids(value), cell.dim)
    except InputError as error:
        raise InputError(f"{understood.file}: cell {value.place}: {error} (--dim)") from error
    return CellContext(
        cell, problems, understood.options.runs, values=understood.functions[value.part].values
    )


@cache
def _candidates(ids: tuple[str, ...], dim: int | None) -> tuple[Problem, ...]:
    return tuple(problem for id in ids for problem in candidates(id, dim))


def _hedged(finding: Finding) -> Finding:
    if finding.severity != "impossible" or all(cell.source == "clean" for cell in finding.cells):
        return finding
    return finding.model_copy(
        update={"severity": "implausible", "message": f"{finding.message}\n{_IF_MEANS}"}
    )


def _p_value_findings(p_values: dict[Cell, Value], understood: Understood) -> list[Finding]:
    groups: dict[tuple[int | None, Test | None], list[Cell]] = defaultdict(list)
    for cell, value in p_values.items():
        caption = understood.table.captions[value.part]
        if _UNBOUNDED_TESTS.search(caption):
            groups[None, None].append(cell)
        # A test over a group of functions may pool their runs, so only one on a single function is bounded.
        elif understood.ids(value) and _RANK_TESTS.search(caption):
            groups[understood.options.runs, "rank_sum"].append(cell)
        else:
            groups[understood.options.runs, None].append(cell)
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


def _open_settings(understood: Understood, has_results: bool, has_p_values: bool) -> list[str]:
    lines = []
    if understood.options.runs is None and has_results:
        lines.append(f"Any number of runs from {USUAL_RUNS[0]} to {USUAL_RUNS[1]} is allowed for (--runs).")
    if understood.options.runs is None and has_p_values:
        lines.append("Without the number of runs, p-values are only checked to lie between 0 and 1 (--runs).")
    results = (value for value in understood.table.values if value.statistic != P_VALUE)
    if any(understood.dim(value) is None and understood.has_free_dim(value) for value in results):
        lines.append("Any usual dimension is allowed for (--dim).")
    return lines
