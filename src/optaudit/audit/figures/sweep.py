"""One parameter against the normalised result, averaged over problems."""

from collections.abc import Sequence

import numpy as np
from scipy.stats import rankdata

from optaudit.audit.design import Design
from optaudit.audit.figures.panels import panel_grid
from optaudit.audit.figures.plan import sweep_readings, sweep_rows, sweep_values
from optaudit.audit.figures.series import algorithm_label
from optaudit.audit.figures.style import Drawing, Look, looks_of
from optaudit.audit.verdicts.statistics import Values
from optaudit.errors import MissingDataError
from optaudit.inputs.paper.figures import Sweep
from optaudit.inputs.paper.model import PaperReading
from optaudit.optimizers.registry import get_optimizer
from optaudit.runs.store import RunStore

_USED = Look("#777777", (1.2, 1.2), "")


def draw_sweep(design: Design, store: RunStore, spec: Sweep) -> Drawing:
    rows = sweep_rows(design, spec)
    reasons = " ".join(design.obstacles(entry for entry, _ in rows))
    ran = [(entry, requests) for entry, requests in rows if requests]
    if not ran:
        raise MissingDataError(reasons or f"Its tables have no result of {spec.algorithm}.")
    results = _results(design, store, spec, None)
    if not results:
        raise MissingDataError("No function has finite results that differ, so none can be normalised.")

    literal = design.request(ran[0][0])
    assert literal
    optimizer = get_optimizer(literal.experiment.algorithm, literal.experiment.file)
    used = optimizer.resolve(overrides=dict(literal.experiment.parameters))[spec.parameter]
    label = algorithm_label(design, spec.algorithm)
    series = {label: results}
    for program in filter(None, sweep_readings(design, spec)):
        if values := _results(design, store, spec, program):
            series[f"{label}, the authors' program"] = values
    looks = looks_of(dict.fromkeys(series, optimizer.name))
    figure, panels = panel_grid(
        ["(a) Scaled by value", "(b) Scaled by rank"],
        f"Parameter {spec.parameter}",
        "Mean normalised result (lower is better)",
        {**looks, f"Value in the tables, {used:g}": _USED},
    )
    for axes, by_rank in zip(panels, (False, True), strict=True):
        axes.axvline(used, **_USED.line())
        for name, values in series.items():
            mean, error = normalised_mean(list(map(_ranks, values)) if by_rank else values)
            axes.errorbar(
                sweep_values(spec), mean, 2 * error, capsize=2, elinewidth=0.8, **looks[name].line()
            )

    caption = (
        f"{label}, otherwise as in our tables, with {results[0].shape[1]} runs for each value of "
        f"{spec.parameter} on each function. A "
        "function's results, over all runs and values, are scaled from 0 (the best) to 1 (the worst): in "
        "(a) by their values, in (b) by their ranks, where one poor run weighs less. Points are means over "
        f"{len(results)} functions. Bars are ±2 standard errors from the spread between runs."
    )
    if len(series) > 1:
        caption += " Each line is scaled by itself, so compare their shapes and not their heights."
    if flat := len(ran) - len(results):
        caption += f" Left out, because their results are all the same or not all finite: {flat} more."
    return Drawing(figure, caption, reasons and f"Not all functions could be run. {reasons}")


def _results(design: Design, store: RunStore, spec: Sweep, reading: PaperReading | None) -> list[Values]:
    """For each problem whose results can be normalised, [value of the parameter, run]."""
    results = []
    for entry, requests in sweep_rows(design, spec, reading):
        values = np.array([store.values(request)[: spec.runs] for request in requests])
        finite = requests and np.isfinite(values).all()
        if finite and entry.problem and np.ptp(values) > entry.problem.allowance:
            results.append(values)
    return results


def _ranks(values: Values) -> Values:
    return rankdata(values).reshape(values.shape)


def normalised_mean(results: Sequence[Values]) -> tuple[Values, Values]:
    """For each value of the parameter, the mean and its standard error. The problems count as fixed."""
    scaled = np.array([(values - values.min()) / np.ptp(values) for values in results])
    problems, _, runs = scaled.shape
    return scaled.mean(axis=(0, 2)), np.sqrt(scaled.var(axis=2, ddof=1).sum(axis=0) / runs) / problems
