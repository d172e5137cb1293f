"""Put rows of known truth through the same checks and verdicts as a paper's."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass

from optaudit.audit.calibration.printing import Style
from optaudit.audit.calibration.trials import Trial
from optaudit.audit.verdicts.statistics import Values
from optaudit.audit.verdicts.verdict import ReferenceSample, judge
from optaudit.checks.context import CellContext, candidates
from optaudit.checks.run import run_checks
from optaudit.inputs.number import Printed
from optaudit.outcome import Cell, Severity, Verdict

Row = Mapping[str, str]  # statistic -> printed


@dataclass(frozen=True, eq=False)
class Case:
    trial: Trial
    style: Style
    values: Values  # the fresh runs
    reference: ReferenceSample  # the runs that the paper's own cell is judged against
    comparisons: int
    rival_values: Values | None  # another optimizer's runs on the same function
    other_dim_values: Values | None


@dataclass(frozen=True)
class Audited:
    case: Case
    statistic: str
    verdict: Verdict | None
    severities: frozenset[Severity]

    @property
    def alarm(self) -> bool:
        return self.verdict in ("printed_better", "printed_worse") or bool(self.severities - {"note"})


def audit_rows(rows: Iterable[tuple[Case, Row]]) -> list[Audited]:
    """Audit the rows as one table, a cell at a time."""
    contexts, cases = [], []
    for index, (case, row) in enumerate(rows):
        experiment = case.trial.fresh.experiment
        for column, (statistic, printed) in enumerate(row.items()):
            cell = Cell(
                paper="calibration",
                table="1",
                row=index,
                column=column,
                problem=experiment.problem,
                dim=experiment.dim,
                algorithm=experiment.algorithm,
                setting=f"{experiment.key}",
                statistic=statistic,
                printed=printed,
            )
            if printed:
                problems = candidates(experiment.problem, experiment.dim, (experiment.variant,))
                contexts.append(CellContext(cell, problems, runs=len(case.values)))
                cases.append(case)
    severities: dict[Cell, set[Severity]] = {context.cell: set() for context in contexts}
    for finding in run_checks(contexts).findings:
        for cell in finding.cells:
            severities[cell].add(finding.severity)
    audited = []
    for case, cell in zip(cases, (context.cell for context in contexts), strict=True):
        printed_number = Printed(cell.printed)
        testable = cell.statistic != "std" or printed_number.value >= 0
        verdict = (
            judge(printed_number, cell.statistic, case.reference, case.comparisons).verdict
            if testable
            else None
        )
        audited.append(Audited(case, cell.statistic, verdict, frozenset(severities[cell])))
    return audited
