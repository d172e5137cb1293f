"""Who comes first in a case study, for the evaluation of claims."""

from dataclasses import dataclass, replace

from optaudit.audit.studies.dispatch.plan import dispatch_tables, system_of
from optaudit.audit.studies.dispatch.printed import read_dispatches
from optaudit.audit.studies.dispatch.recompute import Recomputation
from optaudit.audit.studies.epidemic.plan import study_of
from optaudit.audit.studies.epidemic.printed import read_errors
from optaudit.inputs.paper.load import Paper
from optaudit.outcome import Cell, Outcome


@dataclass(frozen=True)
class Standing:
    cell: Cell  # the printed one; it names the algorithm
    value: float
    feasible: bool | None  # of a dispatch; None for an epidemic's errors, or when an output is unreadable
    rerun: bool = False  # whether `value` is ours


def standings(
    paper: Paper, table: str, statistic: str, problem: str = "", outcome: Outcome | None = None
) -> list[Standing]:
    """The algorithms by rising `cost`, `emission` or `loss`, or by a country's `MAE` or `MSE`.

    With an outcome, our values replace the printed ones wherever the algorithm was rerun.
    """
    found = []
    for candidate in dispatch_tables(paper):
        if candidate.number == table:
            system = system_of(paper, candidate)
            for dispatch in read_dispatches(paper, candidate, system.size):
                feasible = Recomputation(dispatch, system).feasible
                found += [Standing(cell, float(cell.printed), feasible) for cell in dispatch.totals.values()]
    study = study_of(paper)
    is_epidemic = study is not None and study.number == table
    if study and is_epidemic:
        found = [
            Standing(it, float(it.printed), None) for it in read_errors(paper, study).values() if it.printed
        ]
    ours = {
        it.cell: it.regenerated for it in (outcome.cells if outcome else ()) if it.regenerated is not None
    }
    ranked = [
        replace(it, value=ours[it.cell], feasible=None if is_epidemic else True, rerun=True)
        if it.cell in ours
        else it
        for it in found
        if it.cell.statistic == statistic and problem in ("", it.cell.problem)
    ]
    return sorted(ranked, key=lambda standing: standing.value)
