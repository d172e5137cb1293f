"""Score each declared reading against the printed columns, and say which cells it explains."""

from dataclasses import dataclass
from functools import cached_property
from statistics import fmean

from optaudit.audit.verdicts.cells import Replication, column_of
from optaudit.audit.verdicts.verdict import AGREEING, MISMATCHES, Comparison
from optaudit.grouping import grouped
from optaudit.inputs.paper.model import PaperReading
from optaudit.outcome import Cell

SHARE_OF_GAP_TO_CLOSE = 0.9


@dataclass(frozen=True)
class Pair:
    """One cell, taken literally and under a reading."""

    cell: Cell
    literal: Comparison
    read: Comparison

    @property
    def unexplained_literally(self) -> bool:
        return self.literal.verdict in MISMATCHES

    @property
    def mended(self) -> bool:
        # Errors above two different minima do not compare, so the values themselves must come nearer too.
        if self.read.minimum != self.literal.minimum:
            printed = float(self.cell.printed)
            if abs(self.read.regenerated - printed) >= abs(self.literal.regenerated - printed):
                return False
        reproduces = self.read.verdict in AGREEING and self.read.gap < self.literal.gap
        return self.unexplained_literally and (
            reproduces or self.read.gap < (1 - SHARE_OF_GAP_TO_CLOSE) * self.literal.gap
        )


@dataclass(frozen=True)
class ColumnFit:
    pairs: tuple[Pair, ...]

    @property
    def literal_gap(self) -> float:
        return fmean(pair.literal.gap for pair in self.pairs)

    @property
    def gap(self) -> float:
        """The mean distance from the printed column, in orders of magnitude."""
        return fmean(pair.read.gap for pair in self.pairs)

    @property
    def fits_better(self) -> bool:
        return self.gap < self.literal_gap

    @property
    def reproduces_most(self) -> bool:
        """Most cells, and more than as printed. Otherwise the cells that it mends may be chance."""
        back = sum(pair.read.verdict in AGREEING for pair in self.pairs)
        return back > max(len(self.pairs) / 2, sum(pair.literal.verdict in AGREEING for pair in self.pairs))

    @property
    def explained(self) -> list[Pair]:
        fits = self.fits_better and self.reproduces_most
        return [pair for pair in self.pairs if pair.mended] if fits else []


@dataclass(frozen=True)
class ReadingFit:
    reading: PaperReading
    pairs: tuple[Pair, ...]

    @cached_property
    def columns(self) -> dict[tuple[str, str, str], ColumnFit]:
        groups = grouped(self.pairs, lambda pair: column_of(pair.cell))
        return {column: ColumnFit(tuple(pairs)) for column, pairs in groups.items()}

    @property
    def explained(self) -> list[Pair]:
        return [pair for column in self.columns.values() for pair in column.explained]


def fit_reading(
    replication: Replication, reading: PaperReading, literal: dict[Cell, Comparison]
) -> ReadingFit:
    design = replication.design
    entries = [
        entry for entry in design.paper.entries if design.covers(reading, entry) and entry.cell in literal
    ]
    # A cell that the reading leaves as it is would only dilute the score.
    changed = [
        entry
        for entry in entries
        if design.request(entry, reading) != design.request(entry)
        or entry.cell.statistic in reading.single_run
    ]
    read = replication.compare(changed, reading)
    pairs = [
        Pair(entry.cell, literal[entry.cell], read[entry.cell]) for entry in changed if entry.cell in read
    ]
    return ReadingFit(reading, tuple(pairs))


def explanations(fits: list[ReadingFit]) -> dict[Cell, str]:
    """For each explained cell, the reading that leaves the least of its column's gap."""
    columns = [
        (column, fit.reading.id) for fit in fits for column in fit.columns.values() if column.explained
    ]
    columns.sort(key=lambda item: item[0].gap / item[0].literal_gap, reverse=True)
    return {pair.cell: name for column, name in columns for pair in column.explained}
