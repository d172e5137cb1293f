"""Box plots of the runs' final errors."""

import numpy as np
from matplotlib.collections import PolyCollection
from matplotlib.colors import to_rgb

from optaudit.audit.design import Design
from optaudit.audit.figures.error_axis import ErrorAxis, errors_of, scale_note
from optaudit.audit.figures.panels import panel_grid
from optaudit.audit.figures.series import RECONSTRUCTION, arrange
from optaudit.audit.figures.style import Drawing
from optaudit.inputs.paper.figures import RunsFigure
from optaudit.runs.store import RunStore

_HALF_WIDTH = 0.36


def draw_boxplot(design: Design, store: RunStore, spec: RunsFigure) -> Drawing:
    arrangement = arrange(design, spec)
    labels = list(arrangement.looks)
    ticks = [label.replace(RECONSTRUCTION, "†") for label in labels]
    legend = {
        label.replace(RECONSTRUCTION, f"†{RECONSTRUCTION}"): look for label, look in arrangement.looks.items()
    }
    figure, panels = panel_grid(
        [panel.title for panel in arrangement.panels],
        "Optimizer",
        "Final error",
        legend,
        tick_room=0.2 + 0.075 * max(map(len, ticks)),
    )
    scales = []
    for axes, panel in zip(panels, arrangement.panels, strict=True):
        summaries = [
            np.quantile(errors_of(store.values(series.request), series.minimum), [0, 0.25, 0.5, 0.75, 1])
            for series in panel.series
        ]
        axis = ErrorAxis.fitting(summaries)
        best, lower, median, upper, worst = axis.place(summaries).T
        x = np.array([labels.index(series.label) for series in panel.series])
        looks = [arrangement.looks[series.label] for series in panel.series]
        colours = [look.colour for look in looks]
        left, right = x - _HALF_WIDTH, x + _HALF_WIDTH
        corners = np.array([[left, lower], [right, lower], [right, upper], [left, upper]]).transpose(2, 0, 1)
        tints = [0.75 + 0.25 * np.array(to_rgb(colour)) for colour in colours]
        axes.vlines(x, best, worst, colors=colours, linewidth=0.9, zorder=1)
        axes.add_collection(PolyCollection(list(corners), fc=tints, ec=colours, linewidth=0.9, zorder=2))
        for ends, reach in ((best, 0.5), (median, 1), (worst, 0.5)):
            half = reach * _HALF_WIDTH
            axes.hlines(ends, x - half, x + half, colors=colours, linewidth=0.9, zorder=3)
        for place, height, look in zip(x, median, looks, strict=True):
            axes.plot(place, height, zorder=4, **look.line())
        axis.apply(axes)
        axes.set_xticks(range(len(labels)), ticks, rotation=90, parse_math=False)
        axes.set_xlim(-0.7, len(labels) - 0.3)
        scales.append(axis)

    caption = (
        f"The final value minus the function's optimum in {arrangement.source}. A box spans the "
        "quartiles, its marker is the median, and its whiskers reach the best and the worst run. "
        f"{scale_note(scales)}"
    )
    return Drawing(figure, caption, arrangement.note)
