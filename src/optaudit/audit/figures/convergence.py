"""Convergence curves: the median error so far, and the middle half of the runs."""

import numpy as np
from numpy.typing import NDArray

from optaudit.audit.design import Design
from optaudit.audit.figures.error_axis import ErrorAxis, errors_of, scale_note
from optaudit.audit.figures.panels import panel_grid
from optaudit.audit.figures.series import PlottedRuns, arrange
from optaudit.audit.figures.style import Drawing
from optaudit.audit.verdicts.statistics import Values
from optaudit.inputs.paper.figures import RunsFigure
from optaudit.optimizers.registry import get_optimizer
from optaudit.optimizers.spec import Cost
from optaudit.runs.experiment import Experiment
from optaudit.runs.store import RunStore

_MARKERS_PER_CURVE = 4


def draw_convergence(design: Design, store: RunStore, spec: RunsFigure) -> Drawing:
    arrangement = arrange(design, spec)
    experiments = [request.experiment for request in arrangement.requests]
    by_iteration = all(experiment.iterations for experiment in experiments)
    figure, panels = panel_grid(
        [panel.title for panel in arrangement.panels],
        "Iteration" if by_iteration else "Function evaluations",
        "Error of the best point so far",
        arrangement.looks,
    )
    scales = []
    for axes, panel in zip(panels, arrangement.panels, strict=True):
        curves = [quartile_curves(store, series, by_iteration) for series in panel.series]
        axis = ErrorAxis.fitting(np.hstack([quartiles for _, quartiles in curves]))
        for index, (series, (x, quartiles)) in enumerate(zip(panel.series, curves, strict=True)):
            look = arrangement.looks[series.label]
            lower, median, upper = axis.place(quartiles)
            axes.fill_between(x, lower, upper, color=look.colour, alpha=0.14, linewidth=0)
            # Staggered, so that curves which coincide can all be seen.
            shares = (np.arange(_MARKERS_PER_CURVE) + (index + 1) / len(curves)) / _MARKERS_PER_CURVE
            marked = np.searchsorted(x, shares * x[-1]).clip(max=x.size - 1)
            axes.plot(x, median, markevery=marked.tolist(), linewidth=1.2, clip_on=False, **look.line())
        axis.apply(axes)
        end = max(x[-1] for x, _ in curves)
        axes.set_xlim(-0.025 * end, end)  # a steep start would hide behind the spine
        axes.locator_params(axis="x", nbins=5 if by_iteration or len(panels) < 3 else 3, integer=True)
        scales.append(axis)

    caption = (
        f"The best value so far minus the function's optimum: the median, in a band between the quartiles, "
        f"of {arrangement.source}. {scale_note(scales)}"
    )
    if by_iteration:
        if len({experiment.algorithm for experiment in experiments}) > 1:
            caption += " Optimizers may differ in how many evaluations an iteration takes."
        if uneven := sorted({it.algorithm for it in experiments if not _exact_cost(it)}):
            caption += (
                f" For {', '.join(uneven)}, iterations are estimated from the share of evaluations spent."
            )
    return Drawing(figure, caption, arrangement.note)


def quartile_curves(store: RunStore, series: PlottedRuns, by_iteration: bool) -> tuple[Values, Values]:
    """Positions along the run, and a row each for the lower quartile, the median and the upper quartile."""
    curves, experiment = store.curves(series.request), series.request.experiment
    cost = _exact_cost(experiment)
    positions = [
        _iterations(counts, experiment, cost) if by_iteration else counts.astype(np.float64)
        for counts in curves.evaluations
    ]
    x = positions[0] if by_iteration else max(positions, key=lambda own: own[-1])
    # Runs of varying cost are recorded at slightly different places, so each gives its nearest record.
    values = [
        run[np.rint(np.interp(x, own, np.arange(own.size))).astype(int)]
        for own, run in zip(positions, curves.values, strict=True)
    ]
    return x, np.quantile(errors_of(values, series.minimum), [0.25, 0.5, 0.75], axis=0)


def _exact_cost(experiment: Experiment) -> Cost | None:
    optimizer = get_optimizer(experiment.algorithm, experiment.file)
    if optimizer.cost is None:
        return None
    cost = optimizer.cost(experiment.population, optimizer.resolve(overrides=dict(experiment.parameters)))
    return cost if cost.exact else None


def _iterations(counts: NDArray[np.int64], experiment: Experiment, cost: Cost | None) -> Values:
    if cost:
        return np.maximum((counts - cost.start) / cost.per_iteration, 0.0)
    return np.interp(counts, [counts[0], counts[-1]], [0, experiment.iterations or 0])
