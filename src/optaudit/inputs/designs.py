"""Find the printed designs in a table of text: each one's variables and cost, in a row or in a column."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple

from optaudit.inputs.labels import plain
from optaudit.inputs.notation import Number, parse
from optaudit.inputs.readers.limits import LONGEST_LABEL

_NAMES = {
    "pressure_vessel": r"pressure[ _-]*vessel|\bPVD\b|压力容器|recipiente a presi",
    "spring": r"(?:tension|compression)[\w /–-]{0,15} ?s[pt]ring|tension\W{1,3}compression"
    r"|\bspring(?:\b|_)|\bT/?CSD?\b|弹簧",
    "welded_beam": r"weld(?:ed|ing)[ _-]*beam|\bWBD\b|焊接梁|viga soldada",
    "speed_reducer": r"(?:speed|gear)[ _-]*reducer|\breducer design|\bSRD\b|减速器|reductor de velocidad",
    "three_bar_truss": r"(?:three|(?<!\d)3)[ _–-]*bars?[ _-]*(?:planar )?truss|\bT[BT]TD\b|三杆桁架",
}
# Other problems that go by the same names.
_NAMESAKE = re.compile(r"(?i)(?:multi|bi|many)[ -]?objective|pareto|belleville|disc spring|leaf spring")
_SYMBOLS = {
    "pressure_vessel": {"ts", "th", "r", "l"},
    "spring": {"d", "n"},  # and D
    "welded_beam": {"h", "l", "t", "b"},
    "speed_reducer": {"b", "m", "z", "l1", "l2", "d1", "d2"},
    "three_bar_truss": {"a1", "a2"},
}
_SYMBOL = r"(?:[a-z]|t ?[sh]|[xyzald] ?[-−]? ?\d|x ?\(\d\))"
_VARIABLE = re.compile(
    rf"(?:best |optimal )?{_SYMBOL}\*?(?: ?[=/] ?{_SYMBOL})?(?: "
    rf"?[(\[].{{1,30}}[)\]])*|.{{2,40}}(?:\({_SYMBOL}\)|[ ,]x\d)"
    r"|.*\b(?:thickness|radius|length|diameter|coils|width|height|module|teeth|area)\b.*"
)
_NO_VARIABLE = re.compile(r"(?:[gh] ?\d+|g|f)(?: ?\(.*)?|.*\((?:s|sec|%)\)")
_HEADS_AGAIN = re.compile(r"[gx] ?\d+(?: ?\(x\))?")  # as where the constraints' values follow the point
_COST = re.compile(
    r"cost|weight|volume|fitness|objective|optim|\bbest\b|\bmin(?:imum)?\b|result|最优|最佳|成本|重量"
    r"|^f ?(?:\(.{1,3}\)|min|best|opt|val(?:ue)?)? ?\*?$"
)
_NO_COST = re.compile(
    r"mean|\bav|median|worst|\bmax|\bst(?:d|andard)|\bsd\b|error|gap|%|rank|time|comput|eval|iter|\bn?fes?\b"
    r"|known|violat|variables|optimi[sz]er"
)
# A line so named sums up the others, or gives the variables' ranges.
_NO_DESIGN = re.compile(
    r"(?:total|sum|mean|ave?(?:g|rage)?|median|std|s\.?d|standard dev\w*|min(?:imum)?|max(?:imum)?|[lu]b)\.?"
    r"|.*\b(?:bounds?|limits?|range|lower|upper|difference|improvement|error|gap)\b.*|.*%.*"
)
_MOST_NUMBERS = 7  # the speed reducer's variables


class PlacedNumber(NamedTuple):
    row: int
    column: int
    label: str
    printed: str


@dataclass(frozen=True)
class DesignLine:
    """One optimizer's design."""

    name: str
    point: tuple[PlacedNumber, ...]  # as far as it could be read
    cost: PlacedNumber | None
    damaged: tuple[tuple[int, int], ...]


@dataclass(frozen=True)
class DesignList:
    problem: str  # its id; empty if no word or symbol tells it
    lines: tuple[DesignLine, ...]


@lru_cache(maxsize=2**12)
def design_named(text: str) -> str:
    """The id of the one design that the text names, or an empty string."""
    text = text[:2000]
    found = [label for label, names in _NAMES.items() if re.search(names, text, re.IGNORECASE)]
    return f"design:{found[0]}" if len(found) == 1 and not _NAMESAKE.search(text) else ""


def find_designs(
    rows: Sequence[Sequence[str]], header: Sequence[int], body: Sequence[int], titles: Sequence[str] = ()
) -> list[DesignList]:
    """A list for each problem in the table. `titles` may name the problem, the nearest first."""
    if not body or any(map(_NAMESAKE.search, titles[:1])):
        return []
    for at, row in enumerate(body):
        if sum(bool(_HEADS_AGAIN.fullmatch(_key(text))) for text in rows[row]) > 1:
            return find_designs(rows, header, body[:at], titles) + find_designs(
                rows, [row], body[at + 1 :], titles
            )
    corner = " ".join(text for row in header for text in rows[row])
    titled = next(filter(None, map(design_named, [*titles[:1], corner, *titles[1:]])), "")
    lists = []
    for problem, part in _by_problem(rows, body):
        lines = max(_in_rows(rows, header, part), _in_columns(rows, header, part), key=_numbers_read)
        if lines:
            lists.append(DesignList(problem or titled or _by_symbols(lines), lines))
    return lists


def _by_problem(rows: Sequence[Sequence[str]], body: Sequence[int]) -> Iterator[tuple[str, list[int]]]:
    """A column may name each row's problem. A blank repeats the name above."""
    columns = range(min(2, len(rows[body[0]])))
    column = next((at for at in columns if any(design_named(rows[row][at]) for row in body[:200])), None)
    parts, label = defaultdict(list), ""
    for row in body:
        label = label if column is None else rows[row][column] or label
        parts[label].append(row)
    return ((design_named(name), part) for name, part in parts.items() if not name or design_named(name))


def _in_rows(rows: Sequence[Sequence[str]], header: Sequence[int], body: list[int]) -> tuple[DesignLine, ...]:
    columns = range(len(rows[body[0]]))
    labels = {column: [rows[row][column] for row in header] for column in columns}
    naming = _label_columns(rows, body)
    places = [
        (_name(rows[row][at] for at in naming or columns), {at: (row, at) for at in columns}) for row in body
    ]
    return _lines(rows, {at: texts for at, texts in labels.items() if at not in naming}, places)


def _in_columns(
    rows: Sequence[Sequence[str]], header: Sequence[int], body: list[int]
) -> tuple[DesignLine, ...]:
    naming = _label_columns(rows, body)
    places = [
        (_name(rows[row][column] for row in header[-1:]), {row: (row, column) for row in body})
        for column in range(len(naming), len(rows[body[0]]))
    ]
    return _lines(rows, {row: [rows[row][at] for at in naming] for row in body}, places)


def _label_columns(rows: Sequence[Sequence[str]], body: list[int]) -> range:
    """Those before the first that holds mostly numbers, a count of the rows apart."""
    width = len(rows[body[0]])
    for column in range(width):
        texts = [rows[row][column] for row in body]
        counts_rows = column == 0 and texts == [str(number + 1) for number in range(len(body))]
        if not counts_rows and 2 * sum(bool(_numbers_in(text)) for text in texts) > sum(map(bool, texts)):
            return range(column)
        if column and any("." in text and _numbers_in(text) for text in texts):
            return range(column)
    return range(width)


def _name(texts: Iterator[str]) -> str:
    words = [plain(text) for text in texts if re.search(r"[^\W\d_]", text) and parse(text).form == "text"]
    words = [text for text in words if not design_named(text)]
    return re.sub(r" ?(?:\[[\d, –-]*\]|\^\d+)$", "", words[0]) if words else ""


def _lines(
    rows: Sequence[Sequence[str]],
    labels: dict[int, list[str]],
    places: list[tuple[str, dict[int, tuple[int, int]]]],
) -> tuple[DesignLine, ...]:
    def text_at(place: tuple[int, int]) -> str:
        return rows[place[0]][place[1]]

    last = {at: next(filter(None, reversed(texts)), "") for at, texts in labels.items()}
    vectors = [at for at in labels if any(len(_numbers_in(text_at(line[at]))) > 1 for _, line in places)]
    variables = vectors[:1] or [at for at, label in last.items() if _is_variable(label)]
    costs = [at for at in labels if at not in variables and _is_cost(last[at])]
    cost = next((at for at in costs if "best" in last[at].lower()), costs[0] if costs else None)
    wanted = variables + ([] if cost is None else [cost])
    numbers = {line[at]: _numbers_in(text_at(line[at])) for _, line in places for at in wanted}
    comma = any(each.point is None and each.comma for found in numbers.values() for each in found)

    def read(line: dict[int, tuple[int, int]], at: int) -> list[PlacedNumber]:
        texts = [number.comma if comma else number.point for number in numbers[line[at]]]
        return [PlacedNumber(*line[at], last[at], text) for text in texts if text] if all(texts) else []

    lines = []
    for name, line in places:
        point = tuple(number for at in variables for number in read(line, at))
        price = read(line, cost) if cost is not None else []
        damaged = [line[at] for at in wanted if not read(line, at) and re.search(r"\d", text_at(line[at]))]
        if (point or price) and not _NO_DESIGN.fullmatch(_key(name)):
            lines.append(DesignLine(name, point, price[0] if len(price) == 1 else None, tuple(damaged)))
    return tuple(lines)


def _numbers_in(text: str) -> tuple[Number, ...]:
    """One number, or a whole point such as `(0.7887, 0.4082)`."""
    if (content := parse(text)).form == "number":
        return content.numbers
    if len(text) > LONGEST_LABEL or not re.fullmatch(r"[(\[].*[)\]]|.*\d[,;] \d.*", text):
        return ()
    inside = text.strip("()[] ")
    parts = [parse(part) for part in re.split(r"[,;] |; ?| " if " " in inside else "[,;]", inside) if part]
    whole = 1 < len(parts) <= _MOST_NUMBERS and all(part.form == "number" for part in parts) and "." in text
    return tuple(part.numbers[0] for part in parts) if whole else ()


def _key(label: str) -> str:
    return re.sub(r"[_{}$\\]", "", plain(label[:LONGEST_LABEL])).lower().strip()


def _is_variable(label: str) -> bool:
    return bool(_VARIABLE.fullmatch(_key(label)) and not _NO_VARIABLE.fullmatch(_key(label)))


def _is_cost(label: str) -> bool:
    return bool(_COST.search(_key(label)) and not _NO_COST.search(_key(label)))


def _numbers_read(lines: tuple[DesignLine, ...]) -> int:
    return sum(len(line.point) * (len(line.point) > 1) + bool(line.cost) for line in lines)


def _by_symbols(lines: tuple[DesignLine, ...]) -> str:
    point = max((line.point for line in lines), key=len)
    labels = [re.sub(r"(?<=\b\w) (?=\w\b)", "", _key(number.label)) for number in point]
    words = (re.findall(r"(?<![a-z])[a-z][\dsh]?(?![a-z])", label) for label in labels)
    symbols = {next((word for word in found if word[0] != "x"), "") for found in words}
    return next((f"design:{label}" for label, wanted in _SYMBOLS.items() if symbols == wanted), "")
