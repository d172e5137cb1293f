"""What `optaudit check` found. Every output is made from a `Review`, and `as_dict` gives the JSON."""

from dataclasses import asdict, dataclass
from typing import Literal

from optaudit.checks.rules import rule_of
from optaudit.inputs.readers.document import Document, Statement, Value
from optaudit.inputs.readers.grid import Omission
from optaudit.outcome import COLUMN_KEYS, ColumnResult, Finding, Verdict
from optaudit.review.premises import Certainty, PremiseName

FORMAT_VERSION = 1
Record = dict[str, object]


def cell_record(value: Value) -> Record:
    return value.describe() | {"table": value.table, "page": value.page}


@dataclass(frozen=True, eq=False)
class PlacedFinding:
    finding: Finding
    values: list[Value]  # its cells that stand in the file

    @property
    def rests_on_a_guess(self) -> bool:
        """Whether it would be impossible if its guesses were right."""
        finding = self.finding
        softened = finding.severity == "implausible" and rule_of(finding.check).severity == "impossible"
        return softened and bool(finding.assumes)


@dataclass(frozen=True)
class NamedFunction:
    label: str
    ids: list[str]
    name: str


@dataclass(frozen=True)
class Understanding:
    format: str
    layouts: list[str]
    suites: list[str]
    functions: list[NamedFunction]
    algorithms: list[str]
    statistics: list[str]
    dims: list[int]
    runs: int | None
    compared_with: list[str]  # the papers that were searched for the same values
    published: list[str]  # and the published tables, by their citations


@dataclass(frozen=True)
class HeldPremise:
    premise: PremiseName
    certainty: Certainty
    text: str  # ends with the option that settles it
    tables: list[str]


@dataclass(frozen=True)
class Coverage:
    against_optimum: int  # the numbers whose function's minimum is known
    little: bool  # at most half of the results were read and checked
    to_check_more: list[str]


@dataclass(frozen=True)
class RerunCell:
    value: Value
    verdict: Verdict
    reason: str
    regenerated: float | None = None
    low: float | None = None
    high: float | None = None
    runs: int | None = None
    command: str | None = None

    def as_dict(self) -> Record:
        return self.value.describe() | {name: it for name, it in vars(self).items() if name != "value"}


@dataclass(frozen=True)
class Rerun:
    settings: dict[str, int]
    assumed: list[str]  # the names of the settings that nothing states
    optimizers: dict[str, str]  # the title of ours, by printed name
    cells: list[RerunCell]
    columns: tuple[ColumnResult, ...] = ()
    searched: bool = False  # for what each column behaves as

    def as_dict(self) -> Record:
        cells = [cell.as_dict() for cell in self.cells]
        return {
            "settings": self.settings,
            "assumed": self.assumed,
            "optimizers": self.optimizers,
            "cells": cells,
        }


@dataclass(frozen=True)
class ComparedCell:
    value: Value | None  # None if the file has no such number
    theirs: str  # what the other source gives; empty if nothing
    outcome: Literal["equal", "different", "unmatched"]
    where: str = ""  # in the other source
    note: str = ""
    doubted: bool = False  # by the other source, so that even an equal number is news

    def as_dict(self) -> Record:
        ours = cell_record(self.value) if self.value else {}
        return ours | {name: it for name, it in vars(self).items() if name != "value"}


@dataclass(frozen=True)
class CrossCheck:
    """The file's numbers beside another source: raw runs, or a transcription in reference_tables/."""

    source: str
    conclusion: str  # a sentence or two
    cells: list[ComparedCell]

    def as_dict(self) -> Record:
        cells = [cell.as_dict() for cell in self.cells]
        return {"source": self.source, "conclusion": self.conclusion, "cells": cells}


@dataclass(frozen=True)
class Review:
    file: str
    document: Document
    values: list[Value]
    findings: list[PlacedFinding]  # worst first
    understood: Understanding
    assumed: list[str]
    unread: list[Omission]
    unchecked: list[Omission]
    skipped: list[Omission]
    premises: list[HeldPremise]
    protocol: dict[str, list[Statement]]
    coverage: Coverage
    table_names: dict[int, str]  # by part
    rerun: Rerun | None = None
    against: CrossCheck | None = None

    @property
    def cells_read(self) -> int:
        """A summary of raw runs is no number of the file."""
        return sum(not value.summarised for value in self.values)

    @property
    def cells_checked(self) -> int:
        return self.cells_read - len(self.unchecked)

    @property
    def has_impossible(self) -> bool:
        return any(placed.finding.severity == "impossible" for placed in self.findings)

    def finding_rows(self) -> list[Record]:
        """A row for each of the file's cells in each finding; the rows of one finding share an id."""
        return [
            {
                "id": number,
                "check": placed.finding.check,
                "severity": placed.finding.severity,
                **cell_record(value),
                "title": placed.finding.title,
                "message": placed.finding.message,
                "point": placed.finding.point,
                "assumes": list(placed.finding.assumes),
            }
            for number, placed in enumerate(self.findings, start=1)
            for value in placed.values
        ]

    def as_dict(self) -> Record:
        record: Record = {
            "format_version": FORMAT_VERSION,
            "file": self.file,
            "cells_read": self.cells_read,
            "cells_checked": self.cells_checked,
            "findings": self.finding_rows(),
            "understood": asdict(self.understood),
            "assumed": self.assumed,
            "unread": list(map(asdict, self.unread)),
            "unchecked": list(map(asdict, self.unchecked)),
            "skipped": list(map(asdict, self.skipped)),
            "cells": [cell_record(value) | {"summarised": value.summarised} for value in self.values],
            "protocol": {
                topic: [{"value": said.value, "page": said.page} for said in statements]
                for topic, statements in self.protocol.items()
            },
            "premises": list(map(asdict, self.premises)),
            "coverage": asdict(self.coverage),
        }
        if self.rerun:
            record["rerun"] = self.rerun.as_dict()
            record["columns"] = [
                column.model_dump(mode="json", include=set(COLUMN_KEYS)) for column in self.rerun.columns
            ]
        if self.against:
            record["against"] = self.against.as_dict()
        return record
