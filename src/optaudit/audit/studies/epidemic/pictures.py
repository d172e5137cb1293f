"""An epidemic study's pictures. Curves are [day, (confirmed, recovered)]."""

from collections.abc import Mapping, Sequence

import numpy as np
import pandas as pd
import seaborn as sns
from matplotlib.axes import Axes
from matplotlib.dates import AutoDateLocator, ConciseDateFormatter, date2num
from matplotlib.figure import Figure
from matplotlib.ticker import EngFormatter

from optaudit.audit.figures.style import looks_of, new_figure
from optaudit.audit.kinds.kind import Reruns
from optaudit.audit.studies.epidemic.fits import Fits
from optaudit.audit.studies.epidemic.job import PARAMETERS
from optaudit.audit.studies.epidemic.outbreak import Outbreak
from optaudit.engine.compile import Floats
from optaudit.outcome import Picture

_CREDIT = "Data: JHU CSSE COVID-19 Data, CC BY 4.0."
_SERIES = ("confirmed", "recovered")


def draw_fits(reruns: Reruns, number: str, fits: Fits) -> Picture:
    """Good fits hide one another, so their misses are drawn below."""
    outbreak, calendar = fits.outbreak, fits.job.calendar
    curves = {label: runs[fits.typical_run(label)] for label, runs in fits.curves.items()}
    figure = new_figure(9.0, 5.8)
    above, below = figure.subplots(2, 2, sharex=True, height_ratios=(3, 2))
    days = date2num(calendar.dates[1:])
    _draw_cases(above, outbreak, curves)
    for series, axes in enumerate(below):
        shading = {"color": "#ececec", "linewidth": 0, "transform": axes.get_xaxis_transform()}
        label = None if series else "Forecast days"
        axes.fill_between(days, 0, 1, where=outbreak.is_test_day, label=label, **shading)
        _draw_lines(axes, _persons(outbreak, curves, series).sub(outbreak.counts[1:, series], axis="index"))
        axes.set_ylabel("Model − reported (persons)")
    caption = (
        f"SIDARTHE fitted to {outbreak.country}'s counts, by each method's run with the median error. "
        f"Each window restarts from the reported counts, is fitted for {calendar.fit_days} days and "
        f"forecasts {calendar.test_days}. {_CREDIT}"
    )
    return reruns.picture(_finished(figure, columns=6), f"epidemic/figure_{number}", caption)


def draw_replays(reruns: Reruns, number: str, outbreak: Outbreak, curves: Mapping[str, Floats]) -> Picture:
    figure = new_figure(9.0, 4.0)
    panels = figure.subplots(1, 2)
    _draw_cases(panels, outbreak, curves)
    for series, axes in enumerate(panels):
        axes.set_ylim(0, 1.6 * max(outbreak.counts[1:, series].max(), 1))
    caption = f"Table {number}'s parameters under each reading. Curves may leave the frame. {_CREDIT}"
    return reruns.picture(_finished(figure, columns=3), f"epidemic/replay_{number}", caption)


def draw_spread(reruns: Reruns, number: str, fits: Fits) -> Picture:
    calendar = fits.job.calendar
    shares = pd.DataFrame(
        [np.where(spread.open, np.nan, spread.share) for spread in fits.spreads],
        index=pd.Index(calendar.dates[calendar.length :: calendar.length], name="Last day of the window"),
        columns=pd.Index(PARAMETERS, name="Parameter"),
    )
    figure = new_figure(8.0, 4.4)
    axes = figure.add_subplot(facecolor="#e6e6e6")
    scale = {"label": "Spread, as a share of the searched range"}
    sns.heatmap(shares.T, vmin=0, vmax=1, cmap="viridis", cbar_kws=scale, xticklabels=1, ax=axes)
    axes.tick_params(axis="y", rotation=0)
    caption = (
        f"The range of each parameter over equally good fits to {fits.outbreak.country}'s counts. Dark: "
        "the fits agree. Grey: too few fits to tell."
    )
    return reruns.picture(figure, f"epidemic/spread_{number}", caption)


def _draw_cases(panels: Sequence[Axes], outbreak: Outbreak, curves: Mapping[str, Floats]) -> None:
    days = date2num(outbreak.calendar.dates[1:])
    for series, axes in enumerate(panels):
        label = None if series else "Reported (JHU CSSE)"
        axes.plot(days, outbreak.counts[1:, series], color="#b0b0b0", linewidth=4, label=label)
        _draw_lines(axes, _persons(outbreak, curves, series), in_legend=not series)
        axes.set_title(f"({'ab'[series]}) {outbreak.country}, {_SERIES[series]}")
        axes.set_ylabel("Persons")


def _persons(outbreak: Outbreak, curves: Mapping[str, Floats], series: int) -> pd.DataFrame:
    """A column for each curve, by day."""
    fractions = {name: curve[:, series] for name, curve in curves.items()}
    return pd.DataFrame(fractions, index=date2num(outbreak.calendar.dates[1:])) * outbreak.population


def _draw_lines(axes: Axes, lines: pd.DataFrame, in_legend: bool = False) -> None:
    looks = looks_of({name: name for name in lines}).values()
    colours, dashes = [look.colour for look in looks], [look.dashes or "" for look in looks]
    sns.lineplot(lines, palette=colours, dashes=dashes, linewidth=1, legend=in_legend, ax=axes)
    axes.legend([], []).remove()  # the figure has one for all its panels


def _finished(figure: Figure, columns: int) -> Figure:
    for axes in figure.axes:
        locator = AutoDateLocator(maxticks=8)
        axes.xaxis.set(
            major_locator=locator, major_formatter=ConciseDateFormatter(locator, show_offset=False)
        )
        axes.yaxis.set_major_formatter(EngFormatter())
    figure.legend(loc="outside lower center", ncols=columns, frameon=False)
    return figure
