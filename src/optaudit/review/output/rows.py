"""A review as CSV: a row for each cell of each finding, then one for each verdict of a rerun."""

from optaudit.files import csv_text
from optaudit.review.result import Review

_COLUMNS = (
    "check",
    "severity",
    "problem",
    "algorithm",
    "statistic",
    "printed",
    "message",
    "id",
    "cell",
    "dim",
    "setting",
)
_RERUN_COLUMNS = ("verdict", "regenerated", "low", "high")
_LAST_COLUMNS = ("table", "page", "point", "assumes")


def as_csv(review: Review) -> str:
    rows, columns = review.finding_rows(), list(_COLUMNS)
    for row, placed in zip(rows, (it for it in review.findings for _ in it.values), strict=True):
        row["assumes"] = " ".join(placed.finding.assumes)
    if review.rerun:
        rows += [cell.as_dict() | {"check": "rerun", "message": cell.reason} for cell in review.rerun.cells]
        columns += _RERUN_COLUMNS
    columns += _LAST_COLUMNS
    return csv_text([columns, *([row.get(column) for column in columns] for row in rows)])
