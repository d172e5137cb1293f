"""Box plots of the runs' final errors."""

from typing import Any

import pandas as pd
import seaborn as sns

from optaudit.audit.design import Design
from optaudit.audit.figures.error_axis import ErrorAxis, errors_of, scale_note
from optaudit.audit.figures.panels import panel_grid
from optaudit.audit.figures.series import RECONSTRUCTION, arrange
from optaudit.audit.figures.style import Drawing
from optaudit.inputs.paper.figures import RunsFigure
from optaudit.runs.store import RunStore

_QUANTILES = {"whislo": 0, "q1": 0.25, "med": 0.5, "q3": 0.75, "whishi": 1}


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
        errors = pd.DataFrame(
            {it.label: pd.Series(errors_of(store.values(it.request), it.minimum)) for it in panel.series}
        )
        summaries = errors.quantile(list(_QUANTILES.values())).set_axis(list(_QUANTILES))
        axis = ErrorAxis.fitting(summaries)
        for label, box in summaries.apply(axis.place).items():
            look, place = arrangement.looks[label], labels.index(label)
            lines: dict[str, Any] = {
                f"{part}props": {"color": look.colour} for part in ("whisker", "cap", "median")
            }
            face = {"edgecolor": look.colour, "facecolor": sns.light_palette(look.colour, 5)[1]}
            # seaborn's boxplot calls this too, but with an argument that Matplotlib is about to drop.
            axes.bxp([box], [place], widths=0.72, showfliers=False, patch_artist=True, boxprops=face, **lines)
            axes.plot(place, box["med"], zorder=4, **look.line())
        axis.apply(axes)
        axes.set_xticks(range(len(labels)), ticks, rotation=90)
        axes.set_xlim(-0.7, len(labels) - 0.3)
        scales.append(axis)

    caption = (
        f"The final value minus the function's optimum in {arrangement.source}. A box spans the "
        "quartiles, its marker is the median, and its whiskers reach the best and the worst run. "
        f"{scale_note(scales)}"
    )
    return Drawing(figure, caption, arrangement.note)
