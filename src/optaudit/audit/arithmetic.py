"""Put a paper's results tables through the arithmetic checks."""

from collections.abc import Iterable

from optaudit.checks.context import CellContext, candidates
from optaudit.checks.run import run_checks
from optaudit.inputs.paper.entries import Entry
from optaudit.inputs.paper.load import Paper
from optaudit.outcome import Outcome
from optaudit.problems.problem import Problem


def check_paper(paper: Paper, other_papers: Iterable[Paper] = ()) -> Outcome:
    elsewhere = [context for other in other_papers if other.id != paper.id for context in contexts_of(other)]
    return run_checks(contexts_of(paper), elsewhere)


def contexts_of(paper: Paper) -> list[CellContext]:
    return [_context(entry) for entry in paper.entries]


def _context(entry: Entry) -> CellContext:
    """Only what the paper states narrows a check: an inferred setting is ours, and may be wrong."""
    protocol = entry.protocol
    settings = (protocol.population, protocol.iterations, protocol.evaluations)
    return CellContext(
        cell=entry.cell,
        problems=_problems(entry),
        runs=protocol.runs.value if protocol.runs and protocol.runs.basis == "stated" else None,
        std=protocol.std.value if protocol.std and protocol.std.basis == "stated" else None,
        values=entry.table.values,
        protocol=(*(setting and setting.value for setting in settings), entry.parameters),
    )


def _problems(entry: Entry) -> tuple[Problem, ...]:
    function, dim = entry.function, entry.protocol.dim
    if function.id is None:
        return ()
    stated_dim = dim.value if dim and dim.basis == "stated" else None
    variants = None
    if function.possible_variants is not None:
        variants = tuple(dict.fromkeys([entry.variant or "standard", *function.possible_variants]))
    others = (problem for id in function.possible_ids for problem in candidates(id, stated_dim))
    return (*candidates(function.id, stated_dim, variants), *others)
