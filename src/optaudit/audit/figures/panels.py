"""A grid of panels, placed by hand: with dozens of them, automatic layout takes most of the drawing time."""

import math
import textwrap
from collections.abc import Mapping, Sequence
from typing import TypeVar

from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.lines import Line2D

from optaudit.audit.config import Config
from optaudit.audit.figures.style import Look, fixed_figure

_Panels = TypeVar("_Panels", bound=dict)
_SMOKE_PANELS = 2
# Inches.
_LEFT, _RIGHT, _TITLE, _LABEL, _LEGEND_ROW, _CHARACTER = 0.62, 0.2, 0.32, 0.26, 0.21, 0.07


def drawn_panels(panels: _Panels, obstacles: str, config: Config) -> tuple[_Panels, str]:
    """Those that this run draws, and a note on what the figure lacks."""
    notes = [f"Not all could be drawn. {obstacles}"] if obstacles else []
    if config.smoke and len(panels) > _SMOKE_PANELS:
        notes.append(f"A smoke run draws {_SMOKE_PANELS} of the {len(panels)} panels.")
        panels = type(panels)(list(panels.items())[:_SMOKE_PANELS])
    return panels, " ".join(notes)


def columns_for(panels: int) -> int:
    return panels if panels <= 3 else 2 if panels == 4 else 3 if panels in (5, 6, 9) else 4


def panel_grid(
    titles: Sequence[str], x_label: str, y_label: str, legend: Mapping[str, Look], tick_room: float = 0.3
) -> tuple[Figure, list[Axes]]:
    """Panels that share their axis labels and a legend. `tick_room` is the height of the x ticks' text."""
    columns = columns_for(len(titles))
    rows = math.ceil(len(titles) / columns)
    width, height = {1: (5.2, 3.0), 2: (3.3, 2.3), 3: (2.4, 1.8), 4: (1.85, 1.45)}[columns]
    cell_width, cell_height = _LEFT + width + _RIGHT, _TITLE + height + tick_room
    full_width = _LABEL + columns * cell_width
    entry_width = 0.75 + _CHARACTER * max(map(len, legend), default=0)
    legend_rows = math.ceil(len(legend) / max(1, int(full_width / entry_width)))
    foot = legend_rows * _LEGEND_ROW + (0.12 if legend else 0)
    full_height = foot + _LABEL + rows * cell_height
    figure = fixed_figure(full_width, full_height)

    panels = []
    for index, title in enumerate(titles):
        row, column = divmod(index, columns)
        left = _LABEL + column * cell_width + _LEFT
        bottom = full_height - row * cell_height - _TITLE - height
        axes = figure.add_axes(
            (left / full_width, bottom / full_height, width / full_width, height / full_height)
        )
        # A given `y` spares matplotlib the search for room above the ticks.
        shown = shortened(title, width + _LEFT)
        axes.set_title(shown, y=1, fontsize=8.5 if columns > 2 else 9.5)
        axes.spines[["top", "right"]].set_visible(False)
        axes.tick_params(length=3, pad=2, labelsize=8 if columns > 2 else 9)
        panels.append(axes)

    middle = (_LABEL + _LEFT + full_width - _RIGHT) / 2 / full_width
    centre = (foot + _LABEL + tick_room + full_height - _TITLE) / 2 / full_height
    figure.text(middle, (foot + 0.1) / full_height, x_label, ha="center")
    figure.text(0.1 / full_width, centre, y_label, va="center", rotation=90)
    if legend:
        handles = [Line2D([], [], **look.line()) for look in legend.values()]
        across = math.ceil(len(legend) / legend_rows)
        figure.legend(
            handles, list(legend), loc="lower center", ncols=across, frameon=False, handlelength=3.4
        )
    return figure, panels


def shortened(text: str, inches: float) -> str:
    return textwrap.shorten(text, int(inches / _CHARACTER), placeholder=" …")
