"""Build the checks' input from printed numbers."""

from itertools import count

from optaudit.checks.context import CellContext, candidates
from optaudit.checks.run import run_checks
from optaudit.outcome import Cell

_ROWS = count()
_CONTEXT = ("values", "protocol", "form", "population", "iterations", "evaluations")


def row(problem="F1", *, algorithm="A", table="1", paper="p", dim=30, runs=30, damaged=(), **given):
    """`problem` is a classical label, a catalogue id, or anything else for an unknown function."""
    context = {key: given.pop(key) for key in _CONTEXT if key in given}
    id = problem if ":" in problem else f"classical:{problem}" if problem[1:].isdigit() else None
    return [
        CellContext(
            Cell(
                paper=paper,
                table=table,
                row=next(_ROWS),
                column=0,
                problem=problem,
                dim=dim,
                algorithm=algorithm,
                statistic=statistic,
                printed=text,
                source="doubtful" if statistic in damaged else "clean",
            ),
            candidates(id, dim) if id else (),
            runs,
            **context,
        )
        for statistic, text in given.items()
    ]


def found(*rows, elsewhere=()):
    return run_checks([context for it in rows for context in it], elsewhere).findings


def kinds(*rows):
    return [(finding.check, finding.severity) for finding in found(*rows)]
