"""Each optimizer's centre bias, on one logarithmic axis."""

from collections.abc import Sequence

from matplotlib.figure import Figure
from matplotlib.lines import Line2D

from optaudit.audit.fair.centre_bias import THRESHOLD, Bias
from optaudit.audit.figures.style import new_figure

CAPTION = (
    "How many times larger the error becomes when the optimum is moved off the centre. A large mark is the "
    "geometric mean over F1-F13, and a small tick is one function. Proposed optimizers are in bold."
)
_LOOKS = {
    f"biased (above {THRESHOLD})": {"marker": "D", "color": "#d55e00"},
    "not biased": {"marker": "o", "color": "#0072b2"},
    "reconstruction": {"marker": "s", "color": "#666666", "markerfacecolor": "white"},
}


def draw_centre_bias(biases: Sequence[Bias]) -> Figure:
    figure = new_figure(7, 1.3 + 0.23 * len(biases))
    axes = figure.subplots()
    biased, unbiased, reconstruction = _LOOKS
    shown = set()
    for row, bias in enumerate(biases):
        look = reconstruction if bias.basis == "reconstructed" else biased if bias.biased else unbiased
        shown.add(look)
        ratios = bias.ratio.by_function
        axes.plot(ratios, [row] * len(ratios), "|", color="#999999", markersize=5, markeredgewidth=0.8)
        axes.add_line(_mark([bias.ratio.value], [row], look))
    axes.axvline(THRESHOLD, color="black", linestyle="--", linewidth=0.8)
    axes.set(xscale="log", xlabel="Shifted error / unshifted error", ylim=(len(biases) - 0.4, -0.6))
    axes.set_yticks(range(len(biases)), [bias.label for bias in biases], parse_math=False)
    for label, bias in zip(axes.get_yticklabels(), biases, strict=True):
        label.set_fontweight("bold" if bias.proposed else "normal")
    axes.grid(axis="y", color="#eeeeee")
    axes.spines[["top", "right"]].set_visible(False)
    handles = [_mark([], [], look) for look in _LOOKS if look in shown]
    figure.legend(handles=handles, loc="outside upper center", ncols=3, frameon=False)
    return figure


def _mark(x: list[float], y: list[float], look: str) -> Line2D:
    line = Line2D(x, y, linestyle="", markersize=6, markeredgewidth=1, zorder=3, label=look)
    line.update(_LOOKS[look])
    return line
