"""Do our runs of the named optimizer reproduce a column better than other optimizers' runs do?"""

from collections.abc import Iterable
from dataclasses import dataclass
from statistics import fmean

from optaudit.audit.columns.printed import PrintedRow, by_function
from optaudit.audit.columns.scoring import Scorer
from optaudit.audit.verdicts.verdict import AGREEING
from optaudit.outcome import ColumnVerdict, Share

MATCHING_GAIN = 0.7
DIFFERING_GAIN = 0.55
LEAST_WEIGHT = 2.0  # in functions that no other optimizer reproduces
LEAST_MISSED_FUNCTIONS = 3
MOST_UNDECIDED = 1 / 3  # of the cells of a column that matches


@dataclass(frozen=True)
class ColumnScore:
    share: Share | None  # None if no cell could be judged
    undecided: int = 0  # cells whose range is too wide to tell
    missed_functions: int = 0
    weight: float = 0.0  # a function weighs the share of its cells that the controls miss

    @property
    def gain(self) -> float:
        """How much of the way from the control to 100% our runs go.

        A cell that every optimizer reproduces adds to neither of the two distances, and so has no weight.
        """
        if self.share is None or self.share.control == 1:
            return 0.0
        return (self.share.back - self.share.control) / (1 - self.share.control)

    @property
    def verdict(self) -> ColumnVerdict:
        if self.share is None:
            return "undecided" if self.undecided else "not_testable"
        if self.gain < DIFFERING_GAIN and self.missed_functions >= LEAST_MISSED_FUNCTIONS:
            return "differs"
        mostly_decided = self.undecided <= MOST_UNDECIDED * (self.undecided + self.share.cells)
        if self.gain >= MATCHING_GAIN and self.weight >= LEAST_WEIGHT and mostly_decided:
            return "matches"
        return "undecided"


def score_rows(scorer: Scorer, rows: Iterable[PrintedRow], reading: str = "") -> ColumnScore:
    """By our runs of the named optimizer, as printed or under one of the paper's readings."""
    judged: list[tuple[bool, float]] = []
    undecided, missed_functions, weight = 0, 0, 0.0
    for its_rows in by_function(rows).values():
        cells = []
        for row in its_rows:
            for result in row.distinct if row.controls else ():
                verdict = scorer.verdict(row, result, row.readings.get(reading, row.named))
                if verdict == "not_testable":
                    undecided += 1
                else:
                    cells.append((verdict in AGREEING, scorer.control(row, result)))
        if cells:
            missed_functions += not all(back for back, _ in cells)
            weight += 1 - fmean(control for _, control in cells)
        judged += cells
    if not judged:
        return ColumnScore(None, undecided)
    back, control = (fmean(shares) for shares in zip(*judged, strict=True))
    return ColumnScore(
        Share(cells=len(judged), back=back, control=control), undecided, missed_functions, weight
    )
