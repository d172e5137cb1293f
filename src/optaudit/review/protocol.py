"""The settings that a file states, and which of them belong to a table."""

import re
from collections import Counter
from dataclasses import dataclass
from functools import cached_property

from optaudit.inputs.readers.document import Document, Statement
from optaudit.inputs.readers.layouts.definitions import listed_dimensions

SETTINGS = ("runs", "dim", "population", "iterations", "evaluations")
# Running text has smaller numbers beside these words too: "a 2-D plot", "100 evaluations later".
_LEAST_IN_PROSE = {"runs": 2, "dim": 5, "population": 4, "iterations": 10, "evaluations": 1000}
_OTHER_EXPERIMENT = re.compile(
    r"(?i)engineering|design problem|real[- ]world|welded|vessel|spring|truss|reducer"
    r"|feature selection|case stud"
)
_EXAMPLE = re.compile(r"(?i)\be\.g\.|for (?:example|instance)")
_TABLES = re.compile(r"\b(?:Tables?|TABLES?|Tab\.) ?((?:[A-Z]?\d+|[IVX]+\b)(?:(?:,? and|,|[-–]| to) ?\d+)*)")


@dataclass(frozen=True)
class StatedSetting:
    """What a file gives for one setting of one table."""

    statements: tuple[Statement, ...] = ()  # the likeliest first
    belongs: bool = False  # whether one of them clearly holds for the table

    def values(self, dim: int = 1) -> tuple[int, ...]:
        """`dim` is for a budget such as 10000*D."""
        return self._values if dim == 1 else self._values_at(dim)

    @cached_property
    def _values(self) -> tuple[int, ...]:
        return self._values_at(1)

    def _values_at(self, dim: int) -> tuple[int, ...]:
        return tuple(dict.fromkeys(_count(said, dim) for said in self.statements))

    @property
    def settled(self) -> bool:
        return self.belongs and len(self.values()) == 1

    @property
    def source(self) -> str:
        said = self.statements[0]
        places = {"file": "the file's name", "prose": "the text", "label": "a table"}
        return places.get(said.origin, f"the {said.origin}") + (f" on page {said.page}" if said.page else "")


def stated_protocol(document: Document) -> dict[str, list[Statement]]:
    """Every value that the file gives for each setting, once for each page."""
    protocol: dict[str, dict[object, Statement]] = {topic: {} for topic in SETTINGS}
    for said in [*document.statements, *(it for table in document.tables for it in table.statements)]:
        if _is_setting(said):
            protocol[said.topic].setdefault((said.value, said.page), said)
    for said in _listed_dimension(document):
        protocol["dim"].setdefault((said.value, said.page), said)
    return {topic: sorted(found.values(), key=lambda it: it.page or 0) for topic, found in protocol.items()}


def _listed_dimension(document: Document) -> list[Statement]:
    """The commonest in the tables of functions is that of the scalable ones."""
    listed = [
        Statement("dim", dim, "label", str(dim), table.grid.page)
        for table in document.tables
        if table.kind == "functions"
        for dim in listed_dimensions(table.grid, table.header, table.body)
        if dim >= _LEAST_IN_PROSE["dim"]
    ]
    commonest = Counter(said.value for said in listed).most_common(1)
    return [said for said in listed if said.value == commonest[0][0]][:1]


def settings_of(document: Document, part: int) -> dict[str, StatedSetting]:
    tables = [table for table in document.tables if table.part == part]
    number, page = next(((table.number, table.grid.page) for table in tables), ("", None))
    general = (
        document.statements
        + _listed_dimension(document)
        + [said for table in document.tables if table.kind == "parameters" for said in table.statements]
    )
    of_others = [said for table in document.tables if table.part != part for said in table.statements]
    return {
        topic: _setting(
            *(
                [it for it in found if it.topic == topic and _is_setting(it)]
                for found in (document.statements_of(part), general, of_others)
            ),
            number=number,
            page=page,
        )
        for topic in SETTINGS
    }


def _setting(
    own: list[Statement],
    general: list[Statement],
    of_others: list[Statement],
    *,
    number: str,
    page: int | None,
) -> StatedSetting:
    near = own or [said for said in general if said.origin == "file"]
    if near := near or [said for said in general if number and number in _tables_named(said)]:
        return StatedSetting(tuple(near), belongs=True)

    def may_belong(said: Statement) -> bool:
        # An experiment is described before its table, which may float to the top of an earlier page.
        later = page is not None and said.page is not None and said.page > page + 1
        about_another = number and _tables_named(said)
        return not (
            later
            or about_another
            or _EXAMPLE.search(said.sentence)
            or _OTHER_EXPERIMENT.search(said.sentence)
        )

    fitting = list(filter(may_belong, general))
    pages = Counter(value for value, _ in {(said.value, said.page) for said in fitting})

    def unlikeliness(said: Statement) -> tuple[int, ...]:
        """A table of parameters also gives single optimizers' own settings."""
        pages_after = (said.page or 0) - (page or 0)
        return pages_after > 0, -pages[said.value], said.origin != "prose", abs(pages_after)

    fitting.sort(key=unlikeliness)
    # Whatever else the file gives may hold too, unless it is said of another kind of experiment.
    rest = [said for said in general + of_others if not _OTHER_EXPERIMENT.search(said.sentence)]
    return StatedSetting(tuple(dict.fromkeys(fitting + rest)), belongs=bool(fitting))


def _tables_named(said: Statement) -> set[str]:
    """Those whose results the sentence speaks of. A table of settings or functions is not meant."""
    sentence = said.sentence
    if not re.search(r"(?i)result|report|statistic", sentence):
        return set()
    named = set()
    for listing in _TABLES.findall(sentence):
        named |= set(re.findall(r"[A-Z]?\d+|[IVX]+", listing))
        for first, last in re.findall(r"(\d{1,3}) ?(?:[-–]|to) ?(\d{1,3})\b", listing):
            named |= set(map(str, range(int(first), int(last))))
    return named


def _is_setting(said: Statement) -> bool:
    if said.topic not in SETTINGS:
        return False
    least = _LEAST_IN_PROSE[said.topic] if said.origin == "prose" else 2 if said.topic == "runs" else 1
    return isinstance(said.value, str) or said.value >= least


def _count(said: Statement, dim: int) -> int:
    return int(said.value.removesuffix("*D")) * dim if isinstance(said.value, str) else said.value
