"""A review for the terminal. Long lists are cut short: JSON and the page have them whole."""

import textwrap
from collections.abc import Iterator
from typing import Any

from optaudit.inputs.number import show
from optaudit.review.output import view

_WIDTH = 110
_MOST_ITEMS = 12
_MOST_LINES = 25
_MOST_SUMS = 5
_LONGEST_LINE = 2000


def as_text(result: view.Result) -> str:
    lines = [f"{result['file']}: {view.headline(result)}"]
    lines += [line for rows in view.findings(result)[:_MOST_LINES] for line in _finding(rows)]
    if (hidden := len(view.findings(result)) - _MOST_LINES) > 0:
        lines += ["", _more(hidden)]
    if "rerun" in result:
        lines += _section("Rerun", list(_rerun(result["rerun"])))
    return "\n".join([*lines, context_as_text(result)])


def context_as_text(result: view.Result) -> str:
    """All but the findings: what was understood, assumed and left out."""
    about = [f"{name}: {text}" for name, text in view.understood(result, _MOST_ITEMS).items()]
    lines = _section("Understood", about) + _section("Assumed", _cut(result["assumed"]))
    for key, heading in view.OMISSIONS.items():
        lines += _section(heading, omission_lines(view.by_reason(result[key])))
    return "\n".join(lines) + "\n"


def omission_lines(places: dict[str, list[str]]) -> list[str]:
    return _cut([f"{view.some(where, _MOST_ITEMS)}: {reason}" for reason, where in places.items()])


def _finding(rows: list[dict[str, Any]]) -> Iterator[str]:
    first = rows[0]
    cells = view.some(list(dict.fromkeys(row["cell"] for row in rows)), 6)
    yield from ("", f"{first['severity'].upper()}  {first['title']} [{cells}]")
    lines = first["message"].split("\n")
    if len(lines) > _MOST_SUMS + 1:
        lines[_MOST_SUMS:] = ["--format json and --html give more of these."]
    for line in lines:
        yield from _wrapped(line)


def _rerun(rerun: dict[str, Any]) -> Iterator[str]:
    yield from view.rerun_lines(rerun)
    differing = [cell for cell in rerun["cells"] if cell["verdict"].startswith("printed_")]
    yield from _cut(
        [
            f"{cell['cell']}, {cell['algorithm']} on {cell['problem']}, {cell['verdict'].replace('_', ' ')}: "
            f"{cell['statistic']} {cell['printed']}, where our runs allow {_range(cell)}"
            for cell in sorted(differing, key=lambda cell: cell["verdict"])
        ]
    )
    yield from (f"Not rerun, {line}" for line in omission_lines(view.untested(rerun)))


def _range(cell: dict[str, Any]) -> str:
    return " to ".join("∞" if cell[end] is None else show(cell[end], 5) for end in ("low", "high"))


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
