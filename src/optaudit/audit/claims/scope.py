"""The printed cells that a part of a claim speaks of, and the refusal of a claim that refers to nothing."""

from dataclasses import dataclass
from pathlib import Path

import yaml

from optaudit.audit.kinds.p_values import read_p_values
from optaudit.audit.studies.dispatch.printed import read_dispatches, system_of
from optaudit.audit.studies.epidemic.printed import read_errors, study_of
from optaudit.audit.verdicts import gate
from optaudit.errors import InputError
from optaudit.inputs.data_files import read_text
from optaudit.inputs.paper.applications import DispatchTable
from optaudit.inputs.paper.claims import (
    AtOptimum,
    BenchmarkPart,
    BestRange,
    CaseStudy,
    Claim,
    ClaimPart,
    Significant,
    Superior,
)
from optaudit.inputs.paper.entries import Entry
from optaudit.inputs.paper.figures import Sweep
from optaudit.inputs.paper.load import Paper
from optaudit.inputs.paper.tables import PValuesTable, ResultsTable
from optaudit.outcome import Cell


@dataclass(frozen=True)
class Scope:
    """The subject and its rivals are algorithms, or the settings of a sweep."""

    subject: str
    rivals: list[str]
    rows: dict[str, dict[str, Entry]]  # function -> subject or rival -> its cell


def subject_of(paper: Paper, part: BenchmarkPart | CaseStudy) -> str:
    return part.algorithm or paper.spec.proposed


def claimed_count(paper: Paper, part: BenchmarkPart | CaseStudy) -> int:
    """How many rivals, functions or quantities the part speaks of."""
    if isinstance(part, CaseStudy):
        return len(study_rows(paper, part))
    scope = scope_of(paper, part)
    return len(scope.rivals if isinstance(part, Superior | Significant) else scope.rows)


def scope_of(paper: Paper, part: BenchmarkPart) -> Scope:
    """Raises InputError if the part names anything that its tables do not have."""
    algorithm = subject_of(paper, part)
    entries = _entries(paper, part)
    if part.setting:
        entries = [entry for entry in entries if entry.cell.algorithm == algorithm]
    rows: dict[tuple[str, str, str], dict[str, Entry]] = {}
    for entry in entries:
        cell = entry.cell
        name, setting = (cell.setting, "") if part.setting else (cell.algorithm, cell.setting)
        rows.setdefault((cell.table, cell.problem, setting), {})[name] = entry
    subject, alone = part.setting or algorithm, isinstance(part, AtOptimum)
    present = list(dict.fromkeys(name for row in rows.values() for name in row))
    rivals = [] if alone else part.rivals or [name for name in present if name != subject]
    if subject in rivals or not (rivals or alone):
        raise InputError(f"{subject} needs a rival other than itself")
    if not rows:
        raise InputError(f"table {', '.join(part.tables)} has no {part.statistic} of {algorithm}")
    for (table, problem, _), row in rows.items():
        if absent := [name for name in (subject, *rivals) if name not in row]:
            raise InputError(
                f"table {table} has no {part.statistic} of {absent[0]!r} on {problem}, only {', '.join(row)}"
            )
    problems = [problem for _, problem, _ in rows]
    repeated = len(set(problems)) < len(problems)
    labelled = {
        problem + (f" ({setting})" if setting else "") + (f" of Table {table}" if repeated else ""): row
        for (table, problem, setting), row in rows.items()
    }
    return Scope(subject, rivals, labelled)


def _entries(paper: Paper, part: BenchmarkPart) -> list[Entry]:
    entries = [
        entry
        for entry in paper.entries
        if entry.cell.table in part.tables and entry.cell.statistic == part.statistic
    ]
    for table in part.tables:
        if not paper.table(ResultsTable, table):
            raise InputError(f"{table!r} is not among the paper's results tables")
        if not any(entry.cell.table == table for entry in entries):
            raise InputError(f"table {table} prints no {part.statistic}")
    wanted = [label for name in part.functions for label in paper.spec.groups.get(name, [name])]
    present = {entry.cell.problem for entry in entries}
    if absent := [label for label in wanted if label not in present]:
        raise InputError(f"{absent[0]!r} is no group, and no function of table {', '.join(part.tables)}")
    return [entry for entry in entries if not wanted or entry.cell.problem in wanted]


def printed_p_values(paper: Paper, part: Significant, rivals: list[str]) -> dict[str, str]:
    """Each rival's p-value as printed; empty where it cannot be trusted."""
    if not (table := paper.table(PValuesTable, part.p_values)):
        raise InputError(f"{part.p_values!r} is not among the paper's tables of p-values")
    (group,) = part.functions
    cells = {it.cell.algorithm: it.cell for it in read_p_values(paper, table) if it.cell.problem == group}
    if absent := [rival for rival in rivals if rival not in cells]:
        raise InputError(f"table {table.number} has no p-value for {absent[0] if cells else group!r}")
    return {rival: "" if gate.obstacle(cells[rival]) else cells[rival].printed for rival in rivals}


def study_rows(paper: Paper, part: CaseStudy) -> dict[str, dict[str, Cell]]:
    """Quantity -> algorithm -> its cell. An algorithm for which the paper prints none is left out."""
    cells: list[Cell] = []
    if table := paper.table(DispatchTable, part.table):
        dispatches = read_dispatches(paper, table, system_of(paper, table).size)
        cells = [cell for dispatch in dispatches for cell in dispatch.cells]
    if (study := study_of(paper)) and study.number == part.table:
        cells = list(read_errors(paper, study).values())
    if not cells:
        raise InputError(f"{part.table!r} is not among the paper's tables of dispatches or epidemic errors")
    subject = subject_of(paper, part)
    rows: dict[str, dict[str, Cell]] = {}
    for statistic in part.statistics:
        found = [it for it in cells if it.statistic == statistic and (it.printed or it.source != "clean")]
        if not found:
            raise InputError(f"table {part.table} prints no {statistic}")
        for cell in found:
            rows.setdefault(f"{statistic} for {cell.problem}", {})[cell.algorithm] = cell
    for label, row in rows.items():
        if subject not in row or len(row) < 2:
            raise InputError(f"table {part.table} does not compare {subject!r} with a rival on {label}")
    return rows


def sweep_of(paper: Paper, part: BestRange) -> tuple[Sweep, list[float]]:
    """The figure, and those of its values that the claim calls best."""
    figure = next((it for it in paper.spec.figures if it.number == part.figure), None)
    if not isinstance(figure, Sweep):
        raise InputError(f"{part.figure!r} is not among the paper's figures of the kind `sweep`")
    inside = sorted({value for value in figure.values if min(part.between) <= value <= max(part.between)})
    if not 0 < len(inside) < len(set(figure.values)):
        raise InputError(f"figure {figure.number} needs `values` both inside and outside of `between`")
    return figure, inside


def validate_claims(paper: Paper) -> None:
    faults = []
    for claim in paper.spec.claims:
        for part in claim.parts:
            try:
                _validate(paper, part)
            except InputError as error:
                faults.append(f"{_file_of(paper, claim)}, claim {claim.id}: {error}")
    if faults:
        raise InputError("\n".join(faults))


def _validate(paper: Paper, part: ClaimPart) -> None:
    if isinstance(part, BestRange):
        sweep_of(paper, part)
    if isinstance(part, Significant):
        printed_p_values(paper, part, scope_of(paper, part).rivals)
    if isinstance(part, BenchmarkPart | CaseStudy):
        available = claimed_count(paper, part)
        if isinstance(part.needs, int) and part.needs > available:
            raise InputError(f"it needs {part.needs}, but there are only {available}")


def _file_of(paper: Paper, claim: Claim) -> Path:
    for path in (paper.folder / name for name in paper.spec.include):
        if any(str(it["id"]) == claim.id for it in yaml.safe_load(read_text(path)).get("claims", [])):
            return path
    return paper.folder / "paper.yaml"
