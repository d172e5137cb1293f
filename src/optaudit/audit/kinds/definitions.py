"""Audit what a paper defines rather than measures: its functions, its parameters and its misprints."""

from optaudit.audit.kinds.definition_cells import cell_at
from optaudit.audit.kinds.function_definitions import audit_functions
from optaudit.audit.kinds.parameter_definitions import algorithm_rows, audit_parameters
from optaudit.audit.kinds.printed_functions import read_functions
from optaudit.inputs.paper.load import Paper
from optaudit.inputs.paper.model import Remark
from optaudit.inputs.paper.sheet import cell_position
from optaudit.inputs.paper.tables import FunctionsTable, ParametersTable
from optaudit.outcome import Finding, Outcome


def validate_definitions(paper: Paper) -> None:
    """Raise InputError for a cell that the audit could not read."""
    for table in paper.spec.tables:
        if isinstance(table, FunctionsTable):
            read_functions(paper, table)
        elif isinstance(table, ParametersTable):
            algorithm_rows(paper, table)


def audit_definitions(paper: Paper) -> Outcome:
    misprints = _misprints(paper)
    outcomes = []
    for table in paper.spec.tables:
        in_table = [finding for finding in misprints if finding.cells[0].table == table.number]
        if isinstance(table, FunctionsTable):
            outcomes.append(audit_functions(paper, table, in_table))
        elif isinstance(table, ParametersTable):
            outcomes.append(audit_parameters(paper, table, in_table))
    return Outcome.merge([*outcomes, Outcome(findings=tuple(misprints))])


def _misprints(paper: Paper) -> list[Finding]:
    """Remarks on one cell make one finding, because a finding's id comes from its check and its cells."""
    by_cell: dict[tuple[str, int, int], list[Remark]] = {}
    for remark in paper.spec.remarks:
        position = cell_position(remark.cell)
        assert position is not None, "load_paper checks every remark's cell"
        by_cell.setdefault((remark.table, *position), []).append(remark)
    return [
        Finding(
            paper=paper.id,
            check="misprint",
            severity="note",
            title="; ".join(remark.title for remark in remarks),
            message=" ".join(remark.message for remark in remarks),
            cells=(cell_at(paper, *place, problem=remarks[0].problem, algorithm=remarks[0].algorithm),),
            suspect_extraction=any(remark.needs_pdf for remark in remarks),
        )
        for place, remarks in by_cell.items()
    ]
