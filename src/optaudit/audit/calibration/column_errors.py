"""How often an honest column is said to differ, and one under a wrong label to match."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, replace
from statistics import fmean
from typing import get_args

from optaudit.audit.calibration.bench import cells_of
from optaudit.audit.calibration.cases import Case
from optaudit.audit.calibration.rates import Rate
from optaudit.audit.columns.printed import PrintedColumn, PrintedResult, Task
from optaudit.audit.columns.scoring import Scorer
from optaudit.audit.columns.verdict import ColumnScore, score_rows
from optaudit.outcome import ColumnVerdict, Exhibit, Grid

_VERDICTS = get_args(ColumnVerdict)[:3]
_HEADER = ("Columns", "Trials", *_VERDICTS, "Reproduced by the label's runs", "By other optimizers' runs")


@dataclass(frozen=True)
class Labelled:
    truth: PrintedColumn
    label: PrintedColumn
    score: ColumnScore


def under_every_label(table: list[Case], scorer: Scorer) -> Iterator[Labelled]:
    """Each column's means and stds, judged under its own label and under each of the others."""
    printed: dict[PrintedColumn, dict[Task, tuple[PrintedResult, ...]]] = defaultdict(dict)
    for case in table:
        row = case.style.row(case.values)
        cells = cells_of(case, {name: row[name] for name in ("mean", "std")})
        printed[case.column][case.row.task] = tuple(
            PrintedResult(it, 2 * len(case.column.rows)) for it in cells
        )
    for truth, results in printed.items():
        for label in printed:
            rows = [replace(row, results=results.get(row.task, ())) for row in label.rows]
            yield Labelled(truth, label, score_rows(scorer, rows))


def column_errors(tables: list[list[Case]], scorer: Scorer) -> Exhibit:
    judged = [labelled for table in tables for labelled in under_every_label(table, scorer)]
    honest = [it for it in judged if it.truth is it.label]
    swapped = [it for it in judged if it.truth is not it.label]
    accused = Rate.of((it.truth, it.score.verdict == "differs") for it in honest)
    passed = Rate.of((frozenset((it.truth, it.label)), it.score.verdict == "matches") for it in swapped)
    return Exhibit(
        id="column-errors",
        topic="calibration",
        title="Wrong verdicts on columns",
        headline=(
            f"Honest columns that were said to differ: {accused}. Columns under another optimizer's label "
            f"that were said to match: {passed}."
        ),
        paragraphs=(
            "The means and stds of each column of the honest tables were judged under the column's own "
            "label, and under each other label of its table. The last two figures are mean shares of cells.",
        ),
        grids=(Grid(rows=(_HEADER, _tally("Honest", honest), _tally("Under a wrong label", swapped))),),
    )


def _tally(name: str, judged: list[Labelled]) -> tuple[str, ...]:
    counts = [len(judged), *(sum(it.score.verdict == verdict for it in judged) for verdict in _VERDICTS)]
    shares = [(it.score.share.back, it.score.share.control) for it in judged if it.score.share]
    means = [f"{fmean(side):.0%}" for side in zip(*shares, strict=True)] or ["", ""]
    return name, *map(str, counts), *means
