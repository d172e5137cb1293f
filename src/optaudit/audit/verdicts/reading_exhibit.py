"""Put a reading's fit into words and a table."""

from collections.abc import Callable, Iterable

import numpy as np
import pandas as pd

from optaudit.audit.frames import grid_of
from optaudit.audit.verdicts.cells import Replication, column_of
from optaudit.audit.verdicts.readings import Pair, ReadingFit
from optaudit.audit.verdicts.verdict import AGREEING, Comparison
from optaudit.inputs.number import Printed, show
from optaudit.outcome import Cell, Exhibit, Grid, Picture

Control = Callable[[Cell], float]  # the share of other optimizers whose runs reproduce a cell


def reading_exhibit(
    replication: Replication, fit: ReadingFit, control: Control, pictures: tuple[Picture, ...] = ()
) -> Exhibit:
    reading = fit.reading
    paragraphs = [_tally(fit), f"Why it was tried: {reading.evidence}"]
    shape = _best_against_mean(replication, fit) if "best" in reading.single_run else []
    tables = {pair.cell.table for pair in fit.pairs}
    return Exhibit(
        id=reading.id,
        topic="readings",
        paper=replication.design.paper.id,
        table=tables.pop() if len(tables) == 1 else "",
        title=f"With {reading.summary}",
        headline=" ".join([_headline(fit, control), *shape]),
        paragraphs=tuple(paragraphs),
        grids=(_scores(fit, control),) if fit.pairs else (),
        pictures=pictures,
    )


def _agreeing(comparisons: Iterable[Comparison]) -> int:
    return sum(comparison.verdict in AGREEING for comparison in comparisons)


def _by_others(pairs: Iterable[Pair], control: Control) -> int:
    return round(sum(control(pair.cell) for pair in pairs))


def _headline(fit: ReadingFit, control: Control) -> str:
    summary = fit.reading.summary
    if not fit.pairs:
        return f"With {summary}, no cell could be tested."
    if not fit.explained:
        return f"With {summary}, no further cell is explained."
    pair = max(fit.explained, key=_telling)
    cell = pair.cell
    return (
        f"As printed, {cell.algorithm} gives a {cell.statistic} of {show(pair.literal.regenerated, 3)} on "
        f"{cell.problem} where Table {cell.table} has {cell.printed}; it gives "
        f"{show(pair.read.regenerated, 3)} with {summary}. Of the {len(fit.pairs)} cells that this changes, "
        f"{_agreeing(it.read for it in fit.pairs)} then reproduce, against "
        f"{_agreeing(it.literal for it in fit.pairs)} as printed and {_by_others(fit.pairs, control)} with "
        "other optimizers' runs."
    )


def _telling(pair: Pair) -> tuple[bool, bool, bool, float]:
    """The clearest example is a large gap in a typical value; a gap to zero is set by the floor alone."""
    typical = pair.cell.statistic in ("mean", "median")
    visible = show(pair.literal.regenerated, 3) != show(pair.read.regenerated, 3)
    return visible, typical, float(pair.cell.printed) != 0, pair.literal.gap - pair.read.gap


def _tally(fit: ReadingFit) -> str:
    open_cells = sum(pair.unexplained_literally for pair in fit.pairs)
    better = sum(column.fits_better for column in fit.columns.values())
    return (
        f"Columns that this reading fits better: {better} of {len(fit.columns)}. It explains "
        f"{len(fit.explained)} of the {open_cells} cells that do not reproduce as printed."
    )


def _scores(fit: ReadingFit, control: Control) -> Grid:
    scores = pd.DataFrame(
        {
            "Cells": len(column.pairs),
            "Reproduced as printed": _agreeing(pair.literal for pair in column.pairs),
            "Reproduced with this reading": _agreeing(pair.read for pair in column.pairs),
            "Reproduced by other optimizers' runs": _by_others(column.pairs, control),
            "Mean gap as printed (orders of magnitude)": f"{column.literal_gap:.2f}",
            "Mean gap with this reading": f"{column.gap:.2f}",
            "Cells explained": len(column.explained),
        }
        for column in fit.columns.values()
    )
    scores.index = [", ".join(filter(None, (f"Table {table}", *rest))) for table, *rest in fit.columns]
    return grid_of(scores, "Column", "Fit by column")


def _best_against_mean(replication: Replication, fit: ReadingFit) -> list[str]:
    """A test that does not need our runs to match the printed ones in size, only in shape."""
    design = replication.design
    entries = {
        (column_of(entry.cell), entry.cell.problem, entry.cell.statistic): entry
        for entry in design.paper.entries
        if design.covers(fit.reading, entry) and entry.cell.source == "clean" and entry.cell.printed
    }
    rows, observed, expected = 0, 0, 0.0
    for (column, problem, statistic), best in entries.items():
        mean = entries.get((column, problem, "mean"))
        if statistic == "best" and mean and (runs := replication.runs(best)):
            printed_mean = Printed(mean.cell.printed).interval
            printed_best = Printed(best.cell.printed).interval
            if not printed_best.overlaps(printed_mean):
                rows += 1
                observed += printed_best.low > printed_mean.high
                expected += float(np.mean(runs.values > runs.values.mean()))
    if not rows:
        return []
    return [
        f"In {rows} rows the printed best and mean differ beyond rounding, and in {observed} of them the "
        f"best is the worse of the two. A true best never is. A single run would be in about {expected:.0f} "
        "of those rows, judging by how often one of our runs is worse than our mean."
    ]
