"""What an audit step hands on. Every step returns one Outcome; the report reads nothing else of it."""

import hashlib
from collections.abc import Iterable
from pathlib import Path
from typing import Any, Literal, Self

from pydantic import BaseModel, ConfigDict, Field

from optaudit.files import write_text

Source = Literal["clean", "repaired", "doubtful", "unreadable"]
Severity = Literal["impossible", "implausible", "inconsistent", "note"]
Verdict = Literal["reproduced", "close", "printed_better", "printed_worse", "not_testable"]
Basis = Literal["stated", "assumed", "reconstructed"]
Status = Literal["regenerated", "redrawn", "transcribed", "missing_data", "not_run"]
Judgement = Literal["holds", "partly", "fails", "not_testable"]
NoVerdict = Literal[
    "coordinate",  # of a solution that is not unique
    "not_rerun",  # quoted, not implemented, or only reconstructed
    "no_number",
    "transcription",  # doubtful or unreadable
    "too_wide",  # our runs allow too much to tell
    "undecided",  # for any other reason
]
ColumnVerdict = Literal["matches", "differs", "undecided", "not_testable"]
Explanation = Literal["", "reading", "column", "finding"]
Cause = Literal["", "reading", "settings", "other_optimizer", "published_elsewhere", "unknown"]

# No test applies to such a cell. Any other without a verdict could not be decided.
NO_TEST_APPLIES: tuple[NoVerdict, ...] = ("coordinate", "not_rerun", "no_number")


def _optional(default: object) -> Any:
    """A field that is written only where it says something."""
    return Field(default=default, exclude_if=lambda value: value == default)


class _Record(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True, ser_json_inf_nan="constants")


class Cell(_Record):
    """One printed number and what it is said to be. `row` and `column` index the table's CSV from 0."""

    paper: str
    table: str
    row: int
    column: int
    problem: str = ""
    dim: int | None = None
    algorithm: str = ""
    setting: str = ""  # what the table varies, such as "iterations=100"
    statistic: str = ""
    printed: str = ""  # empty when unreadable
    source: Source = "clean"


class CellResult(_Record):
    cell: Cell
    verdict: Verdict
    basis: Basis
    reason: str  # the rule and its arithmetic, in a sentence or two
    regenerated: float | None = None  # from the paper's number of runs
    low: float | None = None  # the plausible range of the printed statistic
    high: float | None = None
    runs: int | None = None  # the runs behind the verdict
    explained_by: str = ""
    assumptions: tuple[str, ...] = ()
    command: str = ""  # the `optaudit run` command that repeats the runs
    sample: str = ""  # key into Outcome.samples
    no_verdict: NoVerdict | None = _optional(None)  # why the verdict is `not_testable`
    # What `explained_by` holds: a reading's id, the cause of the cell's column in words, or a finding's id.
    explanation: Explanation = _optional("")


class Detail(_Record):
    """The line of a finding's message that concerns these cells."""

    cells: tuple[Cell, ...]
    text: str


class EarlierValue(_Record):
    cell: Cell
    printed: str  # in the earlier paper
    relation: Literal["equal", "other_exponent", "multiple", "different"]


class EarlierColumn(_Record):
    """A column of an earlier paper, beside the printed cells."""

    citation: str  # authors and year
    label: str  # the optimizer's name there
    same_label: bool
    values: tuple[EarlierValue, ...]
    reference: str = ""  # in full
    protocol: str = ""  # in words
    same_protocol: bool | None = None  # None if either is unknown


class Finding(_Record):
    paper: str
    check: str
    severity: Severity
    title: str  # a few words
    message: str  # the inequality, with the numbers in it
    cells: tuple[Cell, ...]
    # A repeat or a lost sign may be the extraction's doing even in clean cells.
    suspect_extraction: bool = False
    point: str = _optional("")  # what it comes to, in plain words
    assumes: tuple[str, ...] = _optional(())  # the guesses that it rests on
    details: tuple[Detail, ...] = _optional(())
    earlier: tuple[EarlierColumn, ...] = _optional(())
    explains: tuple[Cell, ...] = _optional(())  # cells whose mismatch with our runs it accounts for

    @property
    def needs_pdf(self) -> bool:
        return self.suspect_extraction or any(cell.source != "clean" for cell in self.cells)

    @property
    def id(self) -> str:
        """Stable while the check and its cells are: links to a finding outlive a rerun."""
        places = sorted((cell.paper, cell.table, cell.row, cell.column) for cell in self.cells)
        digest = hashlib.sha256(repr((self.severity, places or self.title)).encode()).hexdigest()
        return f"{self.paper}-{self.check}-{digest[:6]}".replace("_", "-")


class Grid(_Record):
    """A table of text."""

    title: str = ""
    rows: tuple[tuple[str, ...], ...]
    header_rows: int = 1
    label_columns: int = 1


class Picture(_Record):
    """A PNG, relative to the results folder. A PDF of the same name lies beside it."""

    path: str
    caption: str


class TableResult(_Record):
    """Our version of a printed table. If it has verdicts, the first grid has the printed one's shape."""

    paper: str
    number: str
    status: Status
    grids: tuple[Grid, ...] = ()
    note: str = ""


class FigureResult(_Record):
    paper: str
    number: str
    status: Status
    picture: Picture | None = None
    note: str = ""


class Exhibit(_Record):
    """An analysis of ours that has no number in a paper. Without `paper`, it concerns the whole audit."""

    id: str
    topic: Literal["readings", "analysis", "fair_test", "calibration"]
    title: str
    paper: str = ""
    table: str = ""  # the printed table that it belongs beside
    headline: str = ""  # one plain sentence, for a summary
    paragraphs: tuple[str, ...] = ()
    grids: tuple[Grid, ...] = ()
    pictures: tuple[Picture, ...] = ()


class ClaimResult(_Record):
    paper: str
    id: str
    where: str
    claim: str
    by_printed_tables: Judgement
    by_regenerated: Judgement
    by_fair_test: Judgement
    evidence: str
    no_test: tuple[str, ...] = _optional(())  # the `by_` fields that are `not_testable` as no test applies
    by_program: Judgement | None = _optional(None)  # by our runs under the reading of the authors' program


class Share(_Record):
    """The shares of `cells` printed results that some runs reproduce, and that other optimizers' runs do."""

    cells: int
    back: float
    control: float


class ColumnPoint(_Record):
    """A column's typical value on one function, beside runs. The runs are keys into Outcome.samples."""

    cell: Cell
    optimum: float  # on the scale that the table prints
    named_runs: str = ""
    best_fit_runs: str = ""
    held_out: bool = False  # the best fit was chosen without this function


# The public fields of a column, which columns.csv and the JSON of `check` share.
COLUMN_KEYS = (
    *("paper", "algorithm", "tables", "cells", "back", "control"),
    *("verdict", "cause", "best_fit", "evidence"),
)


class ColumnResult(_Record):
    """All that a paper prints for one optimizer."""

    paper: str
    algorithm: str
    tables: tuple[str, ...]
    cells: int  # that could be judged; a result that is printed twice counts once
    back: float | None
    control: float | None
    verdict: ColumnVerdict
    cause: Cause = ""
    best_fit: str = ""  # as `optaudit list` names it
    evidence: str = ""
    proposed: bool = False  # the paper's own optimizer
    program: Share | None = None  # under the reading that follows the authors' program
    program_verdict: ColumnVerdict | None = None
    best_fit_words: str = ""  # completes "behaves as", as in "EO with a stalled schedule and 3 runs"
    best_fit_reading: str = ""  # the id of the paper's reading, if the best fit is one
    held_out: Share | None = None  # of the best fit; the control is the better of runner-up and named
    points: tuple[ColumnPoint, ...] = ()
    explains: tuple[Cell, ...] = ()  # the mismatches that the best fit reproduces


class Outcome(_Record):
    format_version: Literal[1] = 1
    cells: tuple[CellResult, ...] = ()
    findings: tuple[Finding, ...] = ()
    checked: tuple[Cell, ...] = ()  # the cells that at least one arithmetic check applied to
    tables: tuple[TableResult, ...] = ()
    figures: tuple[FigureResult, ...] = ()
    exhibits: tuple[Exhibit, ...] = ()
    claims: tuple[ClaimResult, ...] = ()
    columns: tuple[ColumnResult, ...] = _optional(())
    samples: dict[str, tuple[float, ...]] = {}  # our runs' best values, in run order

    @classmethod
    def merge(cls, outcomes: Iterable["Outcome"]) -> Self:
        parts = list(outcomes)
        lists = {
            name: tuple(item for part in parts for item in getattr(part, name))
            for name in cls.model_fields
            if name not in ("format_version", "samples")
        }
        samples = {key: values for part in parts for key, values in part.samples.items()}
        return cls.model_validate({**lists, "samples": samples})

    @classmethod
    def read(cls, path: Path) -> Self:
        return cls.model_validate_json(path.read_bytes())

    def write(self, path: Path) -> None:
        write_text(path, self.model_dump_json())
