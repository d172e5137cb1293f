"""Mean ranks, with bars that join the optimizers that the critical difference does not separate."""

from collections.abc import Collection, Mapping, Sequence

from matplotlib.figure import Figure

from optaudit.audit.figures.style import new_figure

CAPTION = (
    "Mean rank on the shifted F1-F13; further left is better. A bar joins optimizers whose ranks differ "
    "by less than Nemenyi's critical difference (CD) at the 5% level. That test covers all pairs, so it "
    "separates fewer than the table of rivals does."
)
_BAR_STEP = 0.45


def cliques(ranks: Sequence[float], difference: float) -> list[tuple[int, int]]:
    """The first and last index of each longest run of rising ranks that lie within `difference`."""
    found: list[tuple[int, int]] = []
    for first, rank in enumerate(ranks):
        last = max(index for index, other in enumerate(ranks) if other - rank < difference)
        if last > first and (not found or last > found[-1][1]):
            found.append((first, last))
    return found


def draw_critical_difference(
    ranks: Mapping[str, float], difference: float, proposed: str, yardsticks: Collection[str]
) -> Figure:
    """`ranks` has the best first."""
    values, count = list(ranks.values()), len(ranks)
    bars, on_left = cliques(values, difference), (count + 1) // 2
    top = _BAR_STEP * len(bars) + 0.9
    figure = new_figure(7.5, 0.9 + 0.24 * (top + on_left))
    axes = figure.subplots()
    margin = 0.03 * count
    for index, (name, rank) in enumerate(ranks.items()):
        left = index < on_left
        depth, edge = top + (index if left else count - 1 - index), 1 - margin if left else count + margin
        colour = "#b34700" if name == proposed else "#0072b2" if name in yardsticks else "#333333"
        axes.plot(
            [rank, rank, edge], [0, depth, depth], color=colour, linewidth=1.8 if name == proposed else 0.9
        )
        axes.annotate(
            f"{name}{' (yardstick)' if name in yardsticks else ''}  {rank:.2f}",
            (edge, depth),
            xytext=(-4 if left else 4, 0),
            textcoords="offset points",
            ha="right" if left else "left",
            va="center",
            color=colour,
            fontweight="bold" if name == proposed else "normal",
            annotation_clip=False,
        )
    for level, (first, last) in enumerate(bars, start=1):
        ends = [values[first], values[last]]
        axes.plot(ends, [level * _BAR_STEP] * 2, color="black", linewidth=3, solid_capstyle="round")
    axes.set(xlim=(1 - margin, count + margin), ylim=(top + on_left - 0.5, 0), yticks=[])
    axes.set_xticks(range(1, count + 1))
    axes.xaxis.tick_top()
    axes.set_title(f"Mean rank (CD = {difference:.2f})")
    axes.spines[["left", "right", "bottom"]].set_visible(False)
    return figure
