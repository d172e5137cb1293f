"""Tables in pandas. Import this only where runs are analysed: `check` and the plan must start without it."""

import pandas as pd

from optaudit.outcome import Grid


def grid_of(frame: pd.DataFrame, corner: str, title: str = "") -> Grid:
    """The index gives the labels of the rows, under the heading `corner`."""
    return Grid(title=title, rows=((corner, *frame.columns), *frame.astype(str).itertuples(name=None)))
