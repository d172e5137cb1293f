"""Printed against regenerated errors, taken literally and under one reading."""

import numpy as np
import pandas as pd
import seaborn as sns
from matplotlib.figure import Figure

from optaudit.audit.figures.error_axis import power_of_ten
from optaudit.audit.figures.style import new_figure
from optaudit.audit.verdicts.readings import ReadingFit
from optaudit.audit.verdicts.verdict import AGREEING

_EXPONENTS = np.array([-300, -100, -30, -10, -3, 0, 3, 10, 30])
_MARGINS = np.array([-0.2, 0.2])
_AGREES, _DIFFERS = "reproduced", "not reproduced"
_LOOKS = {"palette": {_AGREES: "#0072b2", _DIFFERS: "#d55e00"}, "markers": {_AGREES: "o", _DIFFERS: "X"}}

CAPTION = (
    "Each point is a cell: its printed error above the optimum against ours. Points on the diagonal agree. "
    "The axes compress large exponents. An exact zero, or a value below the optimum, is drawn at the least "
    "error that the function can return."
)


def draw_reading_fit(fit: ReadingFit) -> Figure:
    figure = new_figure(8, 4.4)
    cells = pd.DataFrame(
        (
            (title, it.printed_log_error, it.our_log_error, _AGREES if it.verdict in AGREEING else _DIFFERS)
            for pair in fit.pairs
            for title, it in (("As printed", pair.literal), (f"Reading {fit.reading.id}", pair.read))
        ),
        columns=["panel", "printed", "ours", "verdict"],
    ).astype({"verdict": pd.CategoricalDtype([_AGREES, _DIFFERS])})
    exponents = cells[["printed", "ours"]].stack()
    limits = np.sinh(np.arcsinh(np.array([exponents.min(), exponents.max()]) / 3) + _MARGINS) * 3
    ticks = _EXPONENTS if np.ptp(limits) > 12 else np.arange(np.floor(limits[0]), limits[1], 2)
    labels = [power_of_ten(int(exponent)) for exponent in ticks]
    for axes, (title, shown) in zip(figure.subplots(1, 2), cells.groupby("panel"), strict=True):
        sns.scatterplot(shown, x="printed", y="ours", hue="verdict", style="verdict", ax=axes, **_LOOKS)
        axes.set_xscale("asinh", linear_width=3)
        axes.set_yscale("asinh", linear_width=3)
        axes.plot(limits, limits, color="0.7", linewidth=0.8, zorder=0)
        axes.set_xticks(ticks, labels, rotation=45)
        axes.set_yticks(ticks, labels)
        axes.minorticks_off()
        axes.set(xlim=limits, ylim=limits, title=title, xlabel="Printed error", ylabel="Regenerated error")
        sns.move_legend(axes, "upper center", bbox_to_anchor=(0.5, -0.22), ncols=2, title=None, frameon=False)
    return figure
