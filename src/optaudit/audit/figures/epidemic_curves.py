"""Reported cases against a model's curves. Arrays are [day, (confirmed, recovered)], in persons."""

from collections.abc import Iterable, Mapping, Sequence
from datetime import date
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.dates import AutoDateLocator, ConciseDateFormatter, date2num
from matplotlib.figure import Figure
from matplotlib.ticker import EngFormatter
from numpy.typing import NDArray

from optaudit.audit.figures.style import looks_of, new_figure

Curve = NDArray[np.float64]

_SERIES = ("confirmed", "recovered")


def draw_fits(
    country: str,
    dates: Sequence[date],
    observed: Curve,
    curves: Mapping[str, Curve],
    forecast: NDArray[np.bool_],
) -> Figure:
    """Good fits hide one another, so their misses are drawn below."""
    figure = new_figure(9.0, 5.8)
    above, below = figure.subplots(2, 2, sharex=True, height_ratios=(3, 2))
    days = date2num(dates)
    _draw_cases(above, country, days, observed, curves)
    for series, axes in enumerate(below):
        shading = {"color": "#ececec", "linewidth": 0, "transform": axes.get_xaxis_transform()}
        axes.fill_between(days, 0, 1, where=forecast, label=None if series else "Forecast days", **shading)
        for name, line in _lines(curves).items():
            axes.plot(days, (curves[name] - observed)[:, series], **line)
        axes.set_ylabel("Model − reported (persons)")
    return _finished(figure, columns=6)


def draw_replays(country: str, dates: Sequence[date], observed: Curve, curves: Mapping[str, Curve]) -> Figure:
    figure = new_figure(9.0, 4.0)
    panels = figure.subplots(1, 2)
    _draw_cases(panels, country, date2num(dates), observed, curves)
    for series, axes in enumerate(panels):
        axes.set_ylim(0, 1.6 * max(observed[:, series].max(), 1))
    return _finished(figure, columns=3)


def _draw_cases(
    panels: Sequence[Axes], country: str, days: Curve, observed: Curve, curves: Mapping[str, Curve]
) -> None:
    for series, axes in enumerate(panels):
        label = None if series else "Reported (JHU CSSE)"
        axes.plot(days, observed[:, series], color="#b0b0b0", linewidth=4, label=label)
        for name, line in _lines(curves).items():
            axes.plot(days, curves[name][:, series], label=None if series else name, **line)
        axes.set_title(f"({'ab'[series]}) {country}, {_SERIES[series]}", parse_math=False)
        axes.set_ylabel("Persons")


def _lines(names: Iterable[str]) -> dict[str, dict[str, Any]]:
    looks = looks_of({name: name for name in names})
    return {name: look.line() | {"marker": "", "linewidth": 1} for name, look in looks.items()}


def _finished(figure: Figure, columns: int) -> Figure:
    for axes in figure.axes:
        locator = AutoDateLocator(maxticks=8)
        axes.xaxis.set(
            major_locator=locator, major_formatter=ConciseDateFormatter(locator, show_offset=False)
        )
        axes.yaxis.set_major_formatter(EngFormatter())
    for text in figure.legend(loc="outside lower center", ncols=columns, frameon=False).get_texts():
        text.set_parse_math(False)
    return figure
