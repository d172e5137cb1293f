"""Sort the runs of a figure into panels and series, and name them."""

from dataclasses import dataclass, replace

import numpy as np
from matplotlib import colormaps
from matplotlib.colors import to_hex

from optaudit.audit.design import Design, unshifted_problem
from optaudit.audit.figures.panels import drawn_panels
from optaudit.audit.figures.plan import columns
from optaudit.audit.figures.style import DASHES, Look, looks_of
from optaudit.errors import MissingDataError
from optaudit.grouping import grouped
from optaudit.inputs.paper.entries import Entry
from optaudit.inputs.paper.figures import RunsFigure
from optaudit.runs.experiment import Request

RECONSTRUCTION = " (reconstruction)"


@dataclass(frozen=True)
class PlottedRuns:
    label: str
    request: Request
    minimum: float


@dataclass(frozen=True)
class Panel:
    title: str
    series: list[PlottedRuns]


@dataclass(frozen=True)
class Arrangement:
    panels: list[Panel]
    looks: dict[str, Look]  # by label
    tables: list[str]
    note: str

    @property
    def requests(self) -> list[Request]:
        return [series.request for panel in self.panels for series in panel.series]

    @property
    def source(self) -> str:
        """Such as "the 30 runs behind our Table 2"."""
        counts = sorted({request.runs for request in self.requests})
        runs = f"{counts[0]} to {counts[-1]}" if counts[1:] else counts[0]
        return f"the {runs} runs behind our Table{'s' if self.tables[1:] else ''} {', '.join(self.tables)}"


def arrange(design: Design, figure: RunsFigure) -> Arrangement:
    """A panel per problem and dimension, and a series per optimizer and setting."""
    wanted = columns(design, figure)
    reasons = " ".join(design.obstacles(it.entry for it in wanted))
    runnable = [(it.entry, it.request) for it in wanted if it.request]
    if not runnable:
        raise MissingDataError(reasons or "Its tables have no result for these functions and optimizers.")
    by_function = grouped(runnable, lambda pair: (pair[0].cell.problem, pair[1].experiment.dim))
    drawn, note = drawn_panels(by_function, reasons, design.config)

    panels, identities = [], {}
    for (label, dim), members in drawn.items():
        pairs = [(entry.cell.algorithm, _setting(entry)) for entry, _ in members]
        series = []
        for (entry, request), (algorithm, setting) in zip(members, pairs, strict=True):
            if pairs.count((algorithm, setting)) > 1:
                setting = ", ".join(filter(None, [setting, f"Table {entry.cell.table}"]))
            name = ", ".join(filter(None, [algorithm_label(design, algorithm), setting]))
            identities[name] = (algorithm, setting)
            problem = unshifted_problem(request)
            series.append(PlottedRuns(name, request, problem.minimum))
        panels.append(Panel(f"{label} {problem.name}, D = {dim}", series))
    tables = list(dict.fromkeys(entry.cell.table for members in drawn.values() for entry, _ in members))
    return Arrangement(panels, _looks(design, identities), tables, note)


def algorithm_label(design: Design, algorithm: str) -> str:
    return algorithm + RECONSTRUCTION if design.is_reconstructed(algorithm) else algorithm


def _setting(entry: Entry) -> str:
    """The dimension is in the panel's title."""
    parts = [part for part in entry.cell.setting.split(";") if part and not part.startswith("dim=")]
    return ", ".join(part.replace("=", " = ") for part in parts)


def _looks(design: Design, identities: dict[str, tuple[str, str]]) -> dict[str, Look]:
    """Settings differ by their dashes, and, where there is only one optimizer, from dark to light."""
    own = looks_of(
        {algorithm: design.paper.optimizer_name(algorithm) for algorithm, _ in identities.values()}
    )
    settings = list(dict.fromkeys(setting for _, setting in identities.values()))
    shades = [to_hex(shade) for shade in colormaps["inferno"](np.linspace(0, 0.78, len(settings)))]
    looks = {}
    for label, (algorithm, setting) in identities.items():
        look, index = own[algorithm], settings.index(setting)
        if len(settings) > 1:
            colour = shades[index] if len(own) == 1 else look.colour
            look = replace(look, colour=colour, dashes=DASHES[index % len(DASHES)])
        looks[label] = look
    return looks
