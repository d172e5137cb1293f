"""Each optimizer's centre bias, on one logarithmic axis."""

import math
from collections.abc import Sequence

import pandas as pd
import seaborn as sns
from matplotlib.figure import Figure

from optaudit.audit.fair.centre_bias import THRESHOLD, Bias
from optaudit.audit.figures.error_axis import power_of_ten
from optaudit.audit.figures.style import new_figure

CAPTION = (
    "How many times larger the error becomes when the optimum is moved off the centre. A large mark is the "
    "geometric mean over F1-F13, and a small tick is one function. Proposed optimizers are in bold."
)
_LOOKS = pd.DataFrame(
    {"marker": ["D", "o", "s"], "colour": ["#d55e00", "#0072b2", "#aaaaaa"]},
    index=[f"biased (above {THRESHOLD})", "not biased", "reconstruction"],
)


def draw_centre_bias(biases: Sequence[Bias]) -> Figure:
    figure = new_figure(7, 1.3 + 0.23 * len(biases))
    axes = figure.subplots()
    biased, unbiased, reconstruction = _LOOKS.index
    rows = pd.DataFrame(
        {
            "ratio": bias.ratio.value,
            "by_function": bias.ratio.by_function,
            "look": reconstruction
            if bias.basis == "reconstructed"
            else biased
            if bias.ratio.biased
            else unbiased,
        }
        for bias in biases
    ).reset_index()
    ticks = rows.explode("by_function")
    sns.scatterplot(ticks, x="by_function", y="index", marker="|", color="0.6", linewidth=0.8, ax=axes)
    looks = {"palette": _LOOKS.colour.to_dict(), "markers": _LOOKS.marker.to_dict()}
    sns.scatterplot(rows, x="ratio", y="index", hue="look", style="look", s=45, zorder=3, ax=axes, **looks)
    axes.axvline(THRESHOLD, color="black", linestyle="--", linewidth=0.8)
    axes.set(
        xscale="log", xlabel="Shifted error / unshifted error", ylabel="", ylim=(len(biases) - 0.4, -0.6)
    )
    axes.xaxis.set_major_formatter(lambda ratio, _: power_of_ten(round(math.log10(ratio))))
    axes.tick_params(which="minor", labelbottom=False)
    axes.set_yticks(range(len(biases)), [bias.label for bias in biases])
    for label, bias in zip(axes.get_yticklabels(), biases, strict=True):
        label.set_fontweight("bold" if bias.proposed else "normal")
    axes.grid(axis="y", color="#eeeeee")
    sns.despine(ax=axes)
    sns.move_legend(axes, "lower center", bbox_to_anchor=(0.5, 1), ncols=3, title=None, frameon=False)
    return figure
