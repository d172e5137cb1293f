"""What was read from a file, and what was not."""

from dataclasses import dataclass, field


@dataclass(slots=True)
class Value:
    """One number and what the table says it is."""

    place: str  # as a reader finds it: "C4", or "Sheet2 C4"
    part: int  # values of one part may describe the same runs
    row: int
    column: int
    problem: str
    problem_name: str  # from a column of names beside the labels
    algorithm: str
    statistic: str
    dim: int | None
    setting: str
    printed: str
    statistic_assumed: bool = False

    def describe(self) -> dict[str, object]:
        """Under the names that the outputs use."""
        names = ("problem", "algorithm", "statistic", "printed", "dim", "setting")
        return {name: getattr(self, name) for name in names} | {"cell": self.place}


@dataclass(frozen=True, slots=True)
class Omission:
    place: str
    reason: str


@dataclass
class Table:
    format: str = ""
    values: list[Value] = field(default_factory=list)
    layouts: list[str] = field(default_factory=list)
    captions: dict[int, str] = field(default_factory=dict)  # by part: its titles, notes and headings
    assumed: list[str] = field(default_factory=list)
    skipped: list[Omission] = field(default_factory=list)  # titles, ranks, times: not results
    unread: list[Omission] = field(default_factory=list)  # stand where results do, but could not be used
