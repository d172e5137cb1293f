"""One look for all figures, and the one way to save them."""

import zlib
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any

import seaborn as sns
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.figure import Figure

from optaudit.files import atomic_path
from optaudit.outcome import Picture

# Okabe and Ito's colours without the yellow, then wine and grey. Each has a dash of its own.
_LINES: dict[str, tuple[str, tuple[float, ...]]] = {
    "black": ("#000000", ()),
    "blue": ("#0072b2", (5, 1.5)),
    "red": ("#d55e00", (5, 1.5, 1, 1.5)),
    "green": ("#009e73", (1.2, 1.2)),
    "pink": ("#cc79a7", (8, 1.5)),
    "orange": ("#e69f00", (3, 1.2)),
    "sky": ("#56b4e9", (4, 1.2, 1, 1.2, 1, 1.2)),
    "wine": ("#882255", (2, 2.5)),
    "grey": ("#777777", (8, 1.5, 2, 1.5)),
}
_MARKERS = "os^vDPX<>p*dh"
# No two have the same pair, and two that share a paper share neither half.
_KNOWN = {
    "black": {"LBO": "o", "MLBO": "d", "MTLMPA": "*", "SLOA": "h"},
    "blue": {"PSO": "s"},
    "red": {"TLBO": "^"},
    "green": {"GWO": "v", "EO": "D"},
    "pink": {"MPA": "D", "SGO": "P", "SLO": "X"},
    "orange": {"GA": "<", "SCA": ">"},
    "sky": {"GSA": "X", "CS": "P", "ICA": "*"},
    "wine": {"GOA": "P", "KH": "X", "EPO": "D", "ChOA": "v"},
    "grey": {"TSA": ">", "WOA": "<", "HOGO": "*", "RS": "o"},
}


@dataclass(frozen=True)
class Drawing:
    figure: Figure
    caption: str
    note: str = ""  # what had to be left out


@dataclass(frozen=True)
class Look:
    colour: str
    dashes: tuple[float, ...]
    marker: str

    def line(self) -> dict[str, Any]:
        """Arguments for `Axes.plot`."""
        return {
            "color": self.colour,
            "linestyle": (0, self.dashes) if self.dashes else "-",
            "marker": self.marker,
            "markersize": 8.5 if self.marker == "*" else 5.5,
            "markeredgecolor": "white",
            "markeredgewidth": 0.4,
        }


_LOOKS = {
    name: Look(*_LINES[line], marker) for line, markers in _KNOWN.items() for name, marker in markers.items()
}
DASHES = tuple(dashes for _, dashes in _LINES.values())


def looks_of(optimizers: Mapping[str, str]) -> dict[str, Look]:
    """A look for each label of one figure, given the optimizer that it stands for. No two are the same.

    A known optimizer keeps its look. Any other takes a colour and a marker that the figure has not used.
    """
    looks: dict[str, Look] = {}
    for label, name in optimizers.items():
        if name in _LOOKS and _LOOKS[name] not in looks.values():
            looks[label] = _LOOKS[name]
    for label in sorted(optimizers.keys() - looks.keys()):
        looks[label] = _freest_look(label, list(looks.values()))
    return {label: looks[label] for label in optimizers}


def _freest_look(name: str, taken: Sequence[Look]) -> Look:
    def clashes(look: Look) -> tuple[int, int, bool]:
        shared = sum((look.colour == other.colour) + (look.marker == other.marker) for other in taken)
        return taken.count(look), shared, look in _LOOKS.values()

    candidates = [Look(*line, marker) for line in _LINES.values() for marker in _MARKERS]
    start = zlib.crc32(name.encode()) % len(candidates)
    return min(candidates[start:] + candidates[:start], key=clashes)


@cache
def _set_theme() -> None:
    # A paper's labels are text, whatever dollar signs they hold. A figure that sets formulas asks for it.
    settings = {"pdf.fonttype": 42, "text.parse_math": False}
    # Matplotlib ships this font, so that a figure does not depend on what the machine has.
    sns.set_theme(context="paper", style="ticks", font="DejaVu Sans", rc=settings)


def new_figure(width: float, height: float) -> Figure:
    """An empty figure, sized in inches."""
    _set_theme()
    figure = Figure(figsize=(width, height), layout="constrained")
    FigureCanvasAgg(figure)
    return figure


def fixed_figure(width: float, height: float) -> Figure:
    """An empty figure whose axes the caller places, which draws several times faster."""
    figure = new_figure(width, height)
    figure.set_layout_engine(None)
    return figure


def save_picture(figure: Figure, results: Path, name: str, caption: str) -> Picture:
    """Write `<results>/<name>.png` and `.pdf`, the same bytes each time."""
    with atomic_path(results / f"{name}.png") as path:
        figure.savefig(path, dpi=130, metadata={"Software": None})
    # The PDF keeps the layout that was just worked out.
    figure.set_layout_engine(None)
    with atomic_path(results / f"{name}.pdf") as path:
        figure.savefig(path, dpi=200, metadata={"CreationDate": None, "Creator": None, "Producer": None})
    return Picture(path=f"{name}.png", caption=caption)
