"""Printed against regenerated errors, taken literally and under one reading."""

import numpy as np
from matplotlib.figure import Figure
from matplotlib.ticker import FixedLocator, FuncFormatter, NullLocator

from optaudit.audit.figures.style import new_figure
from optaudit.audit.verdicts.readings import ReadingFit
from optaudit.audit.verdicts.verdict import AGREEING

_EXPONENTS = np.array([-300, -100, -30, -10, -3, 0, 3, 10, 30])
_MARGINS = np.array([-0.2, 0.2])
_STYLES = {True: ("reproduced", "o", "#0072b2"), False: ("not reproduced", "x", "#d55e00")}

CAPTION = (
    "Each point is a cell: its printed error above the optimum against ours. Points on the diagonal agree. "
    "The axes compress large exponents. An exact zero, or a value below the optimum, is drawn at the least "
    "error that the function can return."
)


def draw_reading_fit(fit: ReadingFit) -> Figure:
    figure = new_figure(8, 4.4)
    panels = {
        "As printed": [pair.literal for pair in fit.pairs],
        f"Reading {fit.reading.id}": [pair.read for pair in fit.pairs],
    }
    exponents = [
        value for cells in panels.values() for c in cells for value in (c.printed_log_error, c.our_log_error)
    ]
    limits = np.sinh(np.arcsinh(np.array([min(exponents), max(exponents)]) / 3) + _MARGINS) * 3
    ticks = _EXPONENTS if np.ptp(limits) > 12 else np.arange(np.floor(limits[0]), limits[1], 2)
    for axes, (title, comparisons) in zip(figure.subplots(1, 2), panels.items(), strict=True):
        axes.set_xscale("asinh", linear_width=3)
        axes.set_yscale("asinh", linear_width=3)
        axes.plot(limits, limits, color="0.7", linewidth=0.8, zorder=0)
        for agrees, (label, marker, colour) in _STYLES.items():
            shown = [c for c in comparisons if (c.verdict in AGREEING) == agrees]
            x, y = [c.printed_log_error for c in shown], [c.our_log_error for c in shown]
            axes.scatter(x, y, s=20, marker=marker, color=colour, alpha=0.7, label=label)
        for axis in (axes.xaxis, axes.yaxis):
            axis.set_major_locator(FixedLocator(ticks.tolist()))
            axis.set_minor_locator(NullLocator())
            axis.set_major_formatter(FuncFormatter(lambda exponent, _: f"$10^{{{exponent:.0f}}}$"))
        axes.tick_params(axis="x", labelrotation=45)
        axes.set(xlim=limits, ylim=limits, title=title, xlabel="Printed error", ylabel="Regenerated error")
        axes.legend(loc="upper center", bbox_to_anchor=(0.5, -0.22), ncols=2, frameon=False)
    return figure
