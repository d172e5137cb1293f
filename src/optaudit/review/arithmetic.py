"""Put a file's numbers through the checks that the papers go through."""

from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path

from optaudit.audit.arithmetic import contexts_of
from optaudit.checks.context import CellContext
from optaudit.checks.run import run_checks
from optaudit.errors import InputError
from optaudit.inputs.paper.load import load_paper, paper_ids
from optaudit.inputs.published.load import publications, users_folders
from optaudit.locations import reference_tables
from optaudit.outcome import Cell, Finding, Outcome
from optaudit.review.certainty import settle, with_guesses
from optaudit.review.designs import check_printed_designs
from optaudit.review.interpret import InterpretedTable
from optaudit.review.p_values import check_p_value_tables
from optaudit.review.reprints import without_reprints
from optaudit.review.standings import check_ranks_and_counts

# Of what is no statistic of runs.
_OTHER_CHECKS = (check_p_value_tables, check_ranks_and_counts, check_printed_designs)


@dataclass(frozen=True)
class Checked:
    findings: list[Finding]
    checked: set[Cell]
    papers: list[str]  # those searched for the same values
    published: list[str]  # and the published tables, by their citations
    remarks: list[str]


def check_numbers(table: InterpretedTable, itself: str = "") -> Checked:
    """`itself` names the folder that transcribes this very file, which is not searched for repeats."""
    papers, elsewhere, faults = _reference_papers(itself) if table.results else ([], [], [])
    published = publications([*users_folders(reference_tables()), *table.options.published_folders])
    results = run_checks([table.context(value) for value in table.results], elsewhere, published)
    citations = [publication.spec.citation for publication in published if table.results]
    findings = without_reprints(table, settle(table, results.findings))
    others = Outcome.merge(check(table) for check in _OTHER_CHECKS)
    findings += [with_guesses(table, finding) for finding in others.findings]
    return Checked(findings, {*results.checked, *others.checked}, papers, citations, faults)


def _reference_papers(itself: str) -> tuple[list[str], list[CellContext], list[str]]:
    names, contexts, faults = [], [], []
    for name in (it for it in paper_ids(reference_tables()) if it != itself):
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
