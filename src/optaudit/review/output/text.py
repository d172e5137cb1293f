"""A review for the terminal. Long lists are cut short: JSON and the page have them whole."""

import textwrap
from collections.abc import Iterator

from optaudit.audit.verdicts.verdict import MISMATCHES
from optaudit.inputs.number import show
from optaudit.review.output import view
from optaudit.review.output.conclusion import FindingGroup, conclusion, groups_of, subject
from optaudit.review.questions import point_of
from optaudit.review.result import CrossCheck, Rerun, RerunCell, Review

_WIDTH = 110
_MOST_ITEMS = 12
_MOST_LINES = 25
_MOST_PLACES = 6
_MOST_SUMS = 4
_MOST_DERIVED = 1  # the findings of one cause share their derivation
_LONGEST_LINE = 2000


def as_text(review: Review) -> str:
    first, *rest = conclusion(review)
    lines = [*_wrapped(f"{review.file}: {first}", indent=0), *(part for it in rest for part in _wrapped(it))]
    groups = groups_of(review)
    lines += [line for group in groups[:_MOST_LINES] for line in _group(group, review)]
    if (hidden := len(groups) - _MOST_LINES) > 0:
        lines += ["", _more(hidden)]
    if review.against:
        lines += _section(f"Against {review.against.source}", _against(review, review.against))
    if review.rerun:
        lines += _section("Rerun", list(_rerun(review.rerun)))
    return "\n".join([*lines, context_as_text(review)])


def context_as_text(review: Review) -> str:
    """All but the findings: what was understood, assumed and left out."""
    about = [f"{name}: {text}" for name, text in view.understood(review, _MOST_ITEMS).items()]
    lines = _section("To check more", review.coverage.to_check_more) + _section(
        "Assumed", _cut(review.assumed)
    )
    lines += _section("Understood", about + _cut(view.premise_lines(review)))
    for heading, places in view.omissions(review).items():
        lines += _section(heading, omission_lines(places))
    return "\n".join(lines) + "\n"


def omission_lines(places: dict[str, list[str]]) -> list[str]:
    lines = [f"{view.some(where, _MOST_PLACES)}: {reason}" for reason, where in places.items()]
    return _cut(lines, _MOST_ITEMS)


def _group(group: FindingGroup, review: Review) -> Iterator[str]:
    yield from ("", f"{group.severity.upper()}  {group.title}")
    for index, placed in enumerate(group.findings[:_MOST_ITEMS]):
        yield from _wrapped(f"{point_of(placed.finding)} [{view.where(placed, review)}]")
        if (index < _MOST_DERIVED and group.severity != "note") or not placed.finding.point:
            sums = placed.finding.message.split("\n")
            if len(sums) > _MOST_SUMS + 1:
                sums[_MOST_SUMS:] = ["--format json and --html give more of these."]
            yield from (part for line in sums for part in _wrapped(line, indent=6))
    if (hidden := len(group.findings) - _MOST_ITEMS) > 0:
        yield f"  {_more(hidden)}"
    for guess in group.assumes:
        yield from _wrapped(f"This assumes: {guess}")


def _against(review: Review, against: CrossCheck) -> list[str]:
    lines = [
        f"{cell.value.place}, {subject(cell.value)}: {cell.value.statistic} {cell.value.printed} here, "
        f"{cell.theirs} in {cell.where}. {cell.note}"
        for cell in view.differences(review)
        if cell.value
    ]
    return _cut(lines) + [f"Not compared, {line}" for line in omission_lines(view.unmatched(against))]


def _rerun(rerun: Rerun) -> Iterator[str]:
    yield from view.rerun_lines(rerun)
    differing = [cell for cell in rerun.cells if cell.verdict in MISMATCHES]
    yield from _cut(
        [
            f"{cell.value.place}, {cell.value.algorithm} on {cell.value.problem}, "
            f"{cell.verdict.replace('_', ' ')}: "
            f"{cell.value.statistic} {cell.value.printed}, where our runs allow {_range(cell)}"
            for cell in sorted(differing, key=lambda cell: cell.verdict)
        ]
    )
    yield from (f"No verdict, {line}" for line in omission_lines(view.untested(rerun)))


def _range(cell: RerunCell) -> str:
    return " to ".join("∞" if end is None else show(end, 5) for end in (cell.low, cell.high))


def _section(heading: str, lines: list[str]) -> list[str]:
    return ["", heading, *(part for line in lines for part in _wrapped(line))] if lines else []


def _wrapped(line: str, indent: int = 2) -> list[str]:
    return textwrap.wrap(
        line[:_LONGEST_LINE],
        _WIDTH,
        initial_indent=" " * indent,
        subsequent_indent=" " * (indent + 2),
        break_on_hyphens=False,
        break_long_words=False,
    )


def _cut(lines: list[str], most: int = _MOST_LINES) -> list[str]:
    return lines if len(lines) <= most else [*lines[:most], _more(len(lines) - most)]


def _more(count: int) -> str:
    return f"... and {count} more; --format json and --html list them all."
