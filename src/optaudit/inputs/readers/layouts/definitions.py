"""The file's own table of functions."""

import re

from optaudit.inputs.labels import function_number, is_caption, plain, read_label, without_function_number
from optaudit.inputs.notation import parse
from optaudit.inputs.readers.document import ListedFunction
from optaudit.inputs.readers.grid import TextGrid
from optaudit.inputs.readers.limits import LONGEST_LABEL
from optaudit.inputs.readers.translate import in_english

_HEADINGS = {
    "shift": r"shift",
    "formula": r"formula|equation|expression|definition",
    "bounds": r"range|bound|domain|search (?:space|area)|interval|limits|^[lu]b$|^s$",
    "optimum": r"optim(?:um|al?)\b|min(?:imum)?\b|f ?_?(?:min|opt|i? ?\^?[*∗]|\(x ?\^?[*∗]\))|bias"
    r"|^best(?: value)?$",
    "dim": r"^(?:d|n|v ?_?no|dim\w*)\.?(?: ?\(\w\))?$|variables",
    "label": r"^(?:no|id|#|f|fn|func?|number|label|code|index|s\.? ?no)\.?$|\b(?:no|id|number)\b",
    "name": r"name|description|function|problem|benchmark",
    "type": r"type|class|categor|characteristic|propert|modal|separab|group|feature|^c$",
}
_HEADING_PATTERNS = {role: re.compile(pattern, re.IGNORECASE) for role, pattern in _HEADINGS.items()}
_RANGE = re.compile(r"[\[(] ?[-−–]? ?[\d.π]+ ?[,，;] ?\+?[\d.π]+ ?[\])]")
_FORMULA = re.compile(r"[=∑Σ∏]|\\sum")
_DEFINED = re.compile(r"\W{0,3}(T?[fF])[ _]*(\d{1,2}) ?(?:\([^()]{1,4}\))? ?=")
_NAMED = re.compile(r"CEC ?[-−–]? ?(\d{1,2}) ?[=:] ?([A-Za-z].*)")
_OF_RESULTS = re.compile(
    r"(?i)result|compar|rank|mean|average|best|error|value|time|evalu|success|\bon\b|\bfor\b"
)
_MOST_ROWS = 1000


def defines_functions(grid: TextGrid, header: list[int], body: list[int]) -> bool:
    """Whether the rows describe functions and give no results."""
    if not header or not body or len(body) > _MOST_ROWS or grid.width > 30:
        return False
    texts = [text for row in header + body for text in grid.rows[row] if text]
    if any({"mean", "std"} & set(read_label(text).statistics) for text in texts if len(text) < 30):
        return False
    roles = _roles(grid, header)
    if _is_titled(grid, body) and grid.width < 10:
        return True
    strong = bool({"formula", "bounds"} & set(roles)) or sum(bool(_RANGE.match(text)) for text in texts) > 2
    if not (strong or "optimum" in roles) and not {"label", "name"} <= set(roles):
        return False
    if re.search(
        r"(?i)\b(?:param|algorithm|optimi[sz]er|method|strateg|策略)",
        in_english(" ".join(text for row in header for text in grid.rows[row])),
    ):
        return False
    for column, role in enumerate(roles):
        cells = [grid.rows[row][column] for row in body if grid.rows[row][column]]
        heading = "".join(grid.rows[row][column] for row in header)
        headed = heading and not (strong and (heading.islower() or len(heading) == 1))
        if headed and not role and sum(bool(parse(text).numbers) for text in cells) * 2 > len(cells):
            return False  # an optimizer's column, beside the optimum
    is_result = not strong and any(
        re.fullmatch(r"(?i)best|min", text) for row in header for text in grid.rows[row]
    )
    return not is_result and (strong or "name" in roles or "label" in roles)


def _is_titled(grid: TextGrid, body: list[int]) -> bool:
    """Whether the caption names the functions and nothing else, and no number is what a run would give."""
    caption = in_english(grid.caption[:500])
    if not re.search(r"(?i)(?:test|benchmark|CEC\S*) ?functions?", caption) or _OF_RESULTS.search(caption):
        return False
    numbers = [text for row in body for text in grid.rows[row] if parse(text).numbers]
    return (
        bool(numbers)
        and all(re.fullmatch(r"[-−]?\d*00|[1-9]\d?", it) for it in numbers)
        and any(it.endswith("00") for it in numbers)
    )


def opening_header(grid: TextGrid) -> tuple[list[int], list[int]]:
    """The first row of headings and the rows under it, if the grid holds one table."""
    filled = [index for index, row in enumerate(grid.rows[: _MOST_ROWS + 9]) if any(row)]
    start = next(
        (at for at, row in enumerate(filled[:4]) if not is_caption(next(filter(None, grid.rows[row])))), None
    )
    if start is None or any(is_caption(grid.rows[row][0]) for row in filled[start + 1 : -2]):
        return [], []
    return filled[start : start + 1], filled[start + 1 :]


def _roles(grid: TextGrid, header: list[int]) -> list[str | None]:
    headings = (
        " ".join(grid.rows[row][column][:LONGEST_LABEL] for row in header) for column in range(grid.width)
    )
    return [
        next((role for role, pattern in _HEADING_PATTERNS.items() if pattern.search(text)), None)
        for text in map(in_english, map(plain, headings))
    ]


def listed_dimensions(grid: TextGrid, header: list[int], body: list[int]) -> list[int]:
    """Those of all rows, even of rows whose labels cannot be read."""
    columns = [column for column, role in enumerate(_roles(grid, header)) if role == "dim"]
    texts = (grid.rows[row][column] for column in columns for row in body if (row, column) not in grid.doubts)
    return [int(text) for text in texts if text.isdecimal() and len(text) < 6]


def list_functions(grid: TextGrid, header: list[int], body: list[int]) -> list[ListedFunction]:
    roles = _roles(grid, header)
    listed = []
    for row in body:
        cells = [
            (role, text[:1000])
            for column, (role, text) in enumerate(zip(roles, grid.rows[row], strict=True))
            if text and (row, column) not in grid.doubts
        ]
        label, name = _label_and_name(cells)
        # In a row that has shifted, only what can be told by its form is kept.
        by_role = {} if row in grid.misaligned else dict(reversed(cells))
        optimum = parse(by_role.get("optimum", ""))
        dim = by_role.get("dim", "")
        if label or name:
            listed.append(
                ListedFunction(
                    label=label,
                    name=name,
                    formula=by_role.get("formula")
                    or next((it for _, it in cells if _FORMULA.search(it)), ""),
                    dim=int(dim) if dim.isdecimal() and len(dim) < 6 else None,
                    bounds=next(
                        (it for _, it in cells if _RANGE.match(plain(it))), by_role.get("bounds", "")
                    ),
                    optimum=(optimum.numbers[0].point or "") if optimum.form == "number" else "",
                    shifted=bool(
                        re.search(r"[1-9]", by_role.get("shift", "")) or re.search(r"(?i)shift|rotat", name)
                    ),
                    place=grid.place(row),
                    page=grid.page_of(row, next(at for at, text in enumerate(grid.rows[row]) if text)),
                )
            )
    return listed


def _label_and_name(cells: list[tuple[str | None, str]]) -> tuple[str, str]:
    label = name = ""
    for role, text in cells:
        if defined := _DEFINED.match(plain(text)):
            label = label or defined[1] + defined[2]
        elif named := _NAMED.fullmatch(text):
            label, name = label or f"F{named[1]}", name or named[2]
        elif role not in ("label", "name", None) or _FORMULA.search(text):
            continue
        elif (number := function_number(text)) and not label:
            rest = without_function_number(text)
            label, name = (f"F{number}" if rest else plain(text)), name or rest
        elif text.isdecimal() and role and not label:
            label = text
        elif role and re.search(r"[^\W\d_]{4}", text):
            name = name or text
    return label, name
