"""Put a paper's results tables through the arithmetic checks."""

from collections.abc import Iterable
from typing import TypeVar

from optaudit.checks.context import CellContext, candidates
from optaudit.checks.designs import check_designs
from optaudit.checks.printed_design import PrintedDesign
from optaudit.checks.published.report import also_published, published_columns
from optaudit.checks.published.trace import trace_columns
from optaudit.checks.run import run_checks
from optaudit.checks.sample import LOCATIONS, gather
from optaudit.inputs.paper.base import Setting
from optaudit.inputs.paper.entries import Entry
from optaudit.inputs.paper.load import Paper
from optaudit.inputs.published.load import Publication, publications, users_folders
from optaudit.outcome import Cell, Outcome
from optaudit.problems.catalogue import problem_ids
from optaudit.problems.definition import STANDARD
from optaudit.problems.problem import Problem

_Value = TypeVar("_Value")


def check_paper(paper: Paper, other_papers: Iterable[Paper] = ()) -> Outcome:
    elsewhere = [context for other in other_papers if other.id != paper.id for context in contexts_of(other)]
    designs = problem_ids("design")
    costs = [
        PrintedDesign(str(entry.function.id), (), entry.cell)
        for entry in paper.entries
        if entry.function.id in designs and entry.table.values != "errors"
        if entry.cell.printed and entry.cell.statistic in LOCATIONS
    ]
    return Outcome.merge(
        [run_checks(contexts_of(paper), elsewhere, _publications(paper)), check_designs(costs)]
    )


def corroborated_cells(paper: Paper) -> set[Cell]:
    """Doubtful cells whose very number stands in a published column that theirs follows."""
    if all(entry.cell.source != "doubtful" for entry in paper.entries):
        return set()
    findings = published_columns(trace_columns(gather(contexts_of(paper)), _publications(paper)))
    return {cell for cell in also_published(findings) if cell.source == "doubtful"}


def _publications(paper: Paper) -> tuple[Publication, ...]:
    return publications(users_folders(paper.folder.parent))


def contexts_of(paper: Paper) -> list[CellContext]:
    return [_context(entry) for entry in paper.entries]


def _context(entry: Entry) -> CellContext:
    """Only what the paper states narrows a check: an inferred setting is ours, and may be wrong."""
    protocol, problems = entry.protocol, _problems(entry)
    settings = (protocol.population, protocol.iterations, protocol.evaluations)
    return CellContext(
        cell=entry.cell,
        problems=problems,
        runs=_stated(protocol.runs),
        std=_stated(protocol.std),
        values=entry.table.values,
        protocol=(*(setting and setting.value for setting in settings), entry.parameters),
        population=_stated(protocol.population),
        iterations=_stated(protocol.iterations),
        evaluations=_stated(protocol.evaluations),
        form=_form(entry, problems),
    )


def _stated(setting: Setting[_Value] | None) -> _Value | None:
    return setting.value if setting and setting.basis == "stated" else None


def _form(entry: Entry, problems: tuple[Problem, ...]) -> Problem | None:
    meant = (entry.function.id, entry.variant or STANDARD)
    return next((problem for problem in problems if (problem.id, problem.variant) == meant), None)


def _problems(entry: Entry) -> tuple[Problem, ...]:
    function, stated_dim = entry.function, _stated(entry.protocol.dim)
    if function.id is None:
        return ()
    variants = None
    if function.possible_variants is not None:
        variants = tuple(dict.fromkeys([entry.variant or STANDARD, *function.possible_variants]))
    others = (problem for id in function.possible_ids for problem in candidates(id, stated_dim))
    return (*candidates(function.id, stated_dim, variants), *others)
