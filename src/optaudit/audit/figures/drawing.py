"""What each kind of figure returns."""

from dataclasses import dataclass

from matplotlib.figure import Figure


@dataclass(frozen=True)
class Drawing:
    figure: Figure
    caption: str
    note: str = ""  # what had to be left out


class MissingDataError(Exception):
    """Nothing of a figure can be drawn. The message says why, for the report's reader."""
