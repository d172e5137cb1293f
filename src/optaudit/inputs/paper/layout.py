"""Which labels apply to each number of a table."""

from collections.abc import Iterator
from dataclasses import dataclass

from optaudit.errors import InputError
from optaudit.inputs.labels import read_label
from optaudit.inputs.paper.sheet import Sheet
from optaudit.inputs.paper.tables import LabelledTable


@dataclass(frozen=True)
class PlacedLabel:
    text: str  # our name for it
    row: int
    column: int


@dataclass(frozen=True)
class LabelledPlace:
    row: int
    column: int
    labels: dict[str, PlacedLabel]  # by role

    @property
    def varied(self) -> dict[str, PlacedLabel]:
        return {
            role: it for role, it in self.labels.items() if role not in ("problem", "algorithm", "statistic")
        }

    @property
    def setting(self) -> str:
        return ";".join(f"{role.removeprefix('parameter:')}={it.text}" for role, it in self.varied.items())

    @property
    def standing(self) -> str | None:
        """The role whose label makes this a rank or a count, and not a result."""
        roles = (role for role in ("statistic", "problem") if role in self.labels)
        return next((role for role in roles if read_label(self.labels[role].text).standings), None)


def labelled_places(table: LabelledTable, sheet: Sheet) -> Iterator[LabelledPlace]:
    top, left = len(table.columns), len(table.rows)
    if not sheet.has(top, left):
        raise InputError(
            f"{sheet.path}: no numbers below {top} header row(s) and beside {left} label column(s)"
        )
    across = {
        column: {role: _label(sheet, table, row, column, 0, 1) for row, role in enumerate(table.columns)}
        for column in range(left, len(sheet.rows[0]))
    }
    for row in range(top, len(sheet.rows)):
        if not any(sheet.rows[row]):
            continue
        down = {role: _label(sheet, table, row, column, 1, 0) for column, role in enumerate(table.rows)}
        for column, header in across.items():
            labels = {role: label for role, label in (down | header).items() if role != "skip"}
            if all(label.text != "skip" for label in labels.values()):
                yield LabelledPlace(row, column, labels)


def _label(sheet: Sheet, table: LabelledTable, row: int, column: int, up: int, back: int) -> PlacedLabel:
    """The label of a row or column: a blank one repeats the nearest before it."""
    top, left = len(table.columns), len(table.rows)
    while not sheet.rows[row][column] and (row > top if up else column > left):
        row, column = row - up, column - back
    text = sheet.rows[row][column]
    return PlacedLabel(table.labels.get(text, text), row, column)
