"""How an optimizer's points gather over one real run, above the steps that move them."""

import textwrap
from collections.abc import Mapping

import numpy as np

from optaudit.audit.figures.style import Drawing, fixed_figure, looks_of
from optaudit.audit.figures.trace import BOUND, MINIMISER, bowl, trace
from optaudit.optimizers.spec import Choice, Loop, Optimizer, Step, Steps
from optaudit.wording import capitalised

_POPULATION, _EVALUATIONS = 30, 600
_MOMENTS = (0, 0.1, 0.25, 1)  # shares of the run
_WIDTH, _LINE_HEIGHT = 10.0, 0.165  # inches


def draw_population_schematic(optimizer: Optimizer, parameters: Mapping[str, float]) -> Drawing:
    population = max(_POPULATION, optimizer.min_population)
    log = trace(optimizer, parameters, population, max(_EVALUATIONS, 10 * population))
    lines = outline(optimizer.steps)
    foot = len(lines) * _LINE_HEIGHT + 0.15
    height = foot + 3.35
    figure = fixed_figure(_WIDTH, height)
    frame = {"left": 0.06, "right": 0.985, "bottom": (foot + 0.8) / height, "top": 1 - 0.45 / height}
    panels = figure.subplots(1, len(_MOMENTS), sharey=True, gridspec_kw=frame | {"wspace": 0.1})
    look = looks_of({optimizer.name: optimizer.name})[optimizer.name]
    x, y = np.meshgrid(*[np.linspace(-BOUND, BOUND, 60)] * 2)
    for letter, axes, share in zip("abcd", panels, _MOMENTS, strict=True):
        start = max(0, min(round(share * len(log)), len(log) - population))
        end = min(start + population, len(log))
        axes.contour(x, y, bowl(x, y), levels=np.arange(1, 12) ** 2, colors="0.82", linewidths=0.7)
        style = look.line() | {"linestyle": "none", "clip_on": False}
        latest, best = log[start:end, :2], log[np.argsort(log[:end, 2], kind="stable")[:population], :2]
        axes.plot(*latest.T, label="Points just evaluated", **style)
        ring = {"fillstyle": "none", "markersize": 8, "mew": 0.8, "clip_on": False, "zorder": 1.9}
        axes.plot(*best.T, "o", color="#d55e00", label=f"The best {population} so far", **ring)
        axes.plot(*MINIMISER, "+", color="#0072b2", markersize=17, mew=1, label="Minimum")
        axes.set(xlim=(-BOUND, BOUND), ylim=(-BOUND, BOUND), aspect="equal", xlabel="x₁")
        on_edge = np.count_nonzero((np.abs(latest) == BOUND).any(axis=1))
        axes.set_title(f"({letter}) Evaluations {start + 1}–{end}\n{on_edge} on the edge of the box", size=9)
    panels[0].set_ylabel("x₂")
    handles, labels = panels[0].get_legend_handles_labels()
    figure.legend(
        handles, labels, loc="lower center", bbox_to_anchor=(0.5, foot / height), ncols=3, frameon=False
    )
    figure.text(0.06, (foot - 0.05) / height, "\n".join(lines), va="top", size=8.5)
    caption = (
        f"One real run of {optimizer.name} with {population} members at the start, on a quadratic bowl whose "
        f"minimum is off centre. Each panel shows {population} consecutive points that it evaluated, whether "
        "or not it kept them, and the best so far, over the bowl's contours. Points may coincide."
    )
    return Drawing(figure, caption + (" Its implemented steps are listed below." if lines else ""))


def outline(steps: Steps, depth: int = 0) -> list[str]:
    """The steps as indented lines."""

    def line(text: str) -> list[str]:
        return ["      " * depth + part for part in textwrap.wrap(text, 130 - 4 * min(depth, 10))]

    lines = []
    for step in steps:
        match step:
            case Step(text, equations):
                lines += line(f"{text} ({equations})" if equations else text)
            case Loop(text, body):
                lines += line(f"{capitalised(text)}:") + outline(body, depth + 1)
            case Choice(text, yes, no):
                lines += line(f"{text} If so:") + outline(yes, depth + 1)
                lines += line("If not:") + outline(no, depth + 1) if no else []
    return lines
