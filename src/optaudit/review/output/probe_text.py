"""What a probe found, in a few sentences."""

import textwrap
from collections import Counter

from optaudit.audit.fair.centre_bias import THRESHOLD
from optaudit.inputs.number import show
from optaudit.review.probe import DIM, ITERATIONS, RUNS, Probe, Unclipped
from optaudit.wording import counted, times

# The first population, and a point or two an iteration, do not make a comparison unfair.
_USUAL_COST = (0.9, 1.1)


def probe_text(probe: Probe) -> str:
    heading = (
        f"{probe.file}: {probe.runs} runs with {probe.population} members and {ITERATIONS} iterations, "
        f"in {DIM} dimensions."
    )
    sentences = [_cost(probe), _box(probe), _result(probe), _seed(probe), *_failures(probe), _bias(probe)]
    filled = (textwrap.fill(text, 100, break_long_words=False, break_on_hyphens=False) for text in sentences)
    return "\n\n".join([heading, *filled, _errors(probe)])


def _cost(probe: Probe) -> str:
    if probe.cost is None:
        return "Cost: it takes its budget in evaluations, so it has no cost per iteration to measure."
    spent = f"Cost: it spends {probe.cost:.2f} evaluations per member and iteration."
    if _USUAL_COST[0] <= probe.cost <= _USUAL_COST[1]:
        return f"{spent} At equal iterations, it has the same budget as an optimizer that spends one."
    return (
        f"{spent} At equal iterations it has {probe.cost:.2g} times the budget of an optimizer that spends "
        "one, such as PSO or GWO, so only a comparison at equal evaluations is fair."
    )


def _box(probe: Probe) -> str:
    if not probe.outside and not probe.with_nan:
        return f"Box: all of its {probe.evaluations:,} points lay inside the box, and none had a nan."
    outside, with_nan = (
        f"{count:,} ({100 * count / probe.evaluations:.3g}%)" if count else "none"
        for count in (probe.outside, probe.with_nan)
    )
    text = f"Box: of its {probe.evaluations:,} points, {outside} lay outside it and {with_nan} had a nan."
    if probe.outside:
        text += " optaudit evaluates the nearest point inside."
    if probe.unclipped:
        text += f" Without that, its median result is {'; and '.join(map(_change, probe.unclipped))}."
    return text


def _change(row: Unclipped) -> str:
    text = f"{show(row.unclipped, 4)} on {row.name}, not {show(row.clipped, 4)}"
    if row.unclipped < row.minimum - 1e-6 * abs(row.minimum):
        text += f", though no point of the box is below {show(row.minimum, 4)}"
    return text


def _result(probe: Probe) -> str:
    if probe.worse_returns is None:
        return "Result: it returns no point or value, so nothing can be compared with its best."
    if not probe.worse_returns:
        return "Result: in every run it returned the best point that it had evaluated."
    return (
        f"Result: in {probe.worse_returns} of {probe.runs} runs it returned something worse than the best "
        "point that it had evaluated. optaudit credits it with that best point."
    )


def _seed(probe: Probe) -> str:
    if probe.ignores_seed:
        return (
            "Seed: other seeds gave the very same run. It draws no random numbers or sets a seed of its own, "
            "so repeating it tells nothing new."
        )
    if probe.repeatable:
        return "Seed: the same seed gave the same run."
    return (
        "Seed: the same seed gave another run. It may seed itself from the clock, or use a generator of its "
        "own, and then its results cannot be repeated exactly."
    )


def _failures(probe: Probe) -> list[str]:
    return [
        f"Left out: {counted(count, 'run')} failed with {message}"
        for message, count in Counter(probe.failures).items()
    ]


def _bias(probe: Probe) -> str:
    ratio = probe.ratio
    change = f"{times(ratio.value, 1)} larger" if ratio.value > 1.01 else "no larger"
    doubt = " That is within sampling error of the threshold." if ratio.borderline else ""
    return (
        f"Centre bias: {'yes' if ratio.biased else 'none found'}. With the minimum moved off the centre of "
        f"the box, by another amount in each coordinate, its errors are {change}. Over {THRESHOLD} times "
        f"counts as biased.{doubt}"
    )


def _errors(probe: Probe) -> str:
    rows = [(f"Mean error of {RUNS} runs", "centred", "moved", "random search, moved")]
    for row in probe.errors:
        centred, shifted, blind = (show(error, 3) for error in (row.centred, row.shifted, row.random_search))
        rows.append((row.name, centred, shifted, blind))
    lines = [f"  {name:<24}{centred:>10}{shifted:>10}{blind:>23}" for name, centred, shifted, blind in rows]
    return "\n".join([*lines, "  An error below 1e-8 counts as 1e-8. Random search has the same budget."])
