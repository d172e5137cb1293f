"""A review for the terminal. Long lists are cut short: JSON and the page have them whole."""

import textwrap
from collections.abc import Iterator

from optaudit.inputs.number import show
from optaudit.review.output import view
from optaudit.review.result import PlacedFinding, Rerun, RerunCell, Review

_WIDTH = 110
_MOST_ITEMS = 12
_MOST_LINES = 25
_MOST_SUMS = 5
_LONGEST_LINE = 2000


def as_text(review: Review) -> str:
    lines = [f"{review.file}: {view.headline(review)}"]
    lines += [line for placed in review.findings[:_MOST_LINES] for line in _finding(placed)]
    if (hidden := len(review.findings) - _MOST_LINES) > 0:
        lines += ["", _more(hidden)]
    if review.rerun:
        lines += _section("Rerun", list(_rerun(review.rerun)))
    return "\n".join([*lines, context_as_text(review)])


def context_as_text(review: Review) -> str:
    """All but the findings: what was understood, assumed and left out."""
    about = [f"{name}: {text}" for name, text in view.understood(review, _MOST_ITEMS).items()]
    lines = _section("Understood", about) + _section("Assumed", _cut(review.assumed))
    for heading, places in view.omissions(review).items():
        lines += _section(heading, omission_lines(places))
    return "\n".join(lines) + "\n"


def omission_lines(places: dict[str, list[str]]) -> list[str]:
    return _cut([f"{view.some(where, _MOST_ITEMS)}: {reason}" for reason, where in places.items()])


def _finding(placed: PlacedFinding) -> Iterator[str]:
    finding = placed.finding
    yield from ("", f"{finding.severity.upper()}  {finding.title} [{view.some(placed.places, 6)}]")
    lines = finding.message.split("\n")
    if len(lines) > _MOST_SUMS + 1:
        lines[_MOST_SUMS:] = ["--format json and --html give more of these."]
    for line in lines:
        yield from _wrapped(line)


def _rerun(rerun: Rerun) -> Iterator[str]:
    yield from view.rerun_lines(rerun)
    differing = [cell for cell in rerun.cells if cell.verdict.startswith("printed_")]
    yield from _cut(
        [
            f"{cell.value.place}, {cell.value.algorithm} on {cell.value.problem}, "
            f"{cell.verdict.replace('_', ' ')}: "
            f"{cell.value.statistic} {cell.value.printed}, where our runs allow {_range(cell)}"
            for cell in sorted(differing, key=lambda cell: cell.verdict)
        ]
    )
    yield from (f"Not rerun, {line}" for line in omission_lines(view.untested(rerun)))


def _range(cell: RerunCell) -> str:
    return " to ".join("∞" if end is None else show(end, 5) for end in (cell.low, cell.high))


def _section(heading: str, lines: list[str]) -> list[str]:
    return ["", heading, *(part for line in lines for part in _wrapped(line))] if lines else []


def _wrapped(line: str) -> list[str]:
    return textwrap.wrap(
        line[:_LONGEST_LINE], _WIDTH, initial_indent="  ", subsequent_indent="    ", break_on_hyphens=False
    )


def _cut(lines: list[str]) -> list[str]:
    return lines if len(lines) <= _MOST_LINES else [*lines[:_MOST_LINES], _more(len(lines) - _MOST_LINES)]


def _more(count: int) -> str:
    return f"... and {count} more; --format json and --html list them all."
