"""The kinds of table, and the three things that are done with a paper's tables."""

from collections.abc import Iterable

from optaudit.audit.arithmetic import check_paper
from optaudit.audit.claims.scope import validate_claims
from optaudit.audit.kinds import (
    designs,
    dispatch,
    epidemic,
    functions,
    p_values,
    parameters,
    results,
    standings,
    text,
    win_counts,
)
from optaudit.audit.kinds.kind import Kind, Reruns
from optaudit.audit.kinds.quoted import allow_for_quoting
from optaudit.inputs.paper.load import Paper
from optaudit.outcome import Outcome

KINDS: dict[str, Kind] = {
    "results": results.KIND,
    "functions": functions.KIND,
    "parameters": parameters.KIND,
    "p_values": p_values.KIND,
    "win_counts": win_counts.KIND,
    "standings": standings.KIND,
    "designs": designs.KIND,
    "text": text.KIND,
    "dispatch": dispatch.KIND,
    "dispatch_systems": dispatch.SYSTEMS,
    "epidemic_errors": epidemic.ERRORS,
    "epidemic_parameters": epidemic.PARAMETERS,
}


def validate_paper(paper: Paper) -> None:
    """Raise InputError at the first cell or setting that cannot be used."""
    for table in paper.spec.tables:
        KINDS[table.kind].read(paper, table)
    epidemic.validate_figures(paper)
    validate_claims(paper)


def check_tables(paper: Paper, other_papers: Iterable[Paper] = ()) -> Outcome:
    """Everything that needs no runs."""
    tables = (KINDS[table.kind].check(paper, table) for table in paper.spec.tables)
    arithmetic = check_paper(paper, other_papers)
    quoted = [name for name, declared in paper.spec.algorithms.items() if declared.quoted]
    findings = tuple(allow_for_quoting(finding, quoted) for finding in arithmetic.findings)
    misprints = Outcome(findings=tuple(text.misprints(paper)))
    return Outcome.merge([arithmetic.model_copy(update={"findings": findings}), *tables, misprints])


def replicate_tables(reruns: Reruns) -> Outcome:
    tables = (KINDS[table.kind].replicate(reruns, table) for table in reruns.paper.spec.tables)
    return Outcome.merge([results.judge_results(reruns), *tables])
