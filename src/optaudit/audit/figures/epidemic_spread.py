"""How far equally good fits disagree on each parameter of each window."""

from collections.abc import Sequence
from datetime import date

import numpy as np
from matplotlib import colormaps
from matplotlib.figure import Figure
from numpy.typing import NDArray

from optaudit.audit.figures.style import new_figure


def draw_spread(parameters: Sequence[str], last_days: Sequence[date], shares: NDArray[np.float64]) -> Figure:
    """`shares` is [window, parameter], from 0 to 1; nan where there are too few fits to tell."""
    figure = new_figure(8.0, 4.4)
    axes = figure.subplots()
    colours = colormaps["viridis"].with_extremes(bad="#e6e6e6")
    mesh = axes.pcolormesh(shares.T, cmap=colours, vmin=0, vmax=1)
    axes.set_xticks(np.arange(len(last_days)) + 0.5, [day.isoformat() for day in last_days], rotation=90)
    axes.set_yticks(np.arange(len(parameters)) + 0.5, parameters)
    axes.set(xlabel="Last day of the window", ylabel="Parameter")
    axes.invert_yaxis()
    figure.colorbar(mesh, label="Spread, as a share of the searched range")
    return figure
