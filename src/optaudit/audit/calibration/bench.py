"""Put rows of known truth through the same checks and verdicts as a paper's."""

from collections import Counter
from collections.abc import Iterable, Mapping
from dataclasses import dataclass

from optaudit.audit.calibration.cases import Case
from optaudit.audit.verdicts.gate import obstacle
from optaudit.audit.verdicts.verdict import MISMATCHES, judge
from optaudit.checks.context import CellContext, candidates
from optaudit.checks.run import run_checks
from optaudit.inputs.number import Printed
from optaudit.outcome import Cell, Severity, Verdict

Row = Mapping[str, str]  # statistic -> printed


@dataclass(frozen=True)
class Audited:
    case: Case
    statistic: str
    verdict: Verdict
    severities: frozenset[Severity]

    @property
    def alarm(self) -> bool:
        return self.verdict in MISMATCHES or bool(self.severities - {"note"})


def cells_of(case: Case, row: Row, index: int = 0) -> list[Cell]:
    task = case.row.task
    return [
        Cell(
            paper="calibration",
            table="1",
            row=index,
            column=column,
            problem=task.problem,
            dim=task.dim,
            algorithm=case.column.algorithm,
            statistic=statistic,
            printed=printed,
        )
        for column, (statistic, printed) in enumerate(row.items())
        if printed
    ]


def audit_rows(rows: Iterable[tuple[Case, Row]]) -> list[Audited]:
    """Audit the rows as one table, a cell at a time."""
    cases = {cell: case for index, (case, row) in enumerate(rows) for cell in cells_of(case, row, index)}
    severities: dict[Cell, set[Severity]] = {cell: set() for cell in cases}
    for finding in run_checks([_context(cell, case) for cell, case in cases.items()]).findings:
        for cell in finding.cells:
            severities[cell].add(finding.severity)
    sizes = Counter(cell.algorithm for cell in cases)

    def verdict(cell: Cell, case: Case) -> Verdict:
        if obstacle(cell):
            return "not_testable"
        return judge(Printed(cell.printed), cell.statistic, case.reference, sizes[cell.algorithm]).verdict

    return [
        Audited(case, cell.statistic, verdict(cell, case), frozenset(severities[cell]))
        for cell, case in cases.items()
    ]


def _context(cell: Cell, case: Case) -> CellContext:
    task = case.row.task
    return CellContext(cell, candidates(task.problem, task.dim, (task.variant,)), runs=len(case.values))
